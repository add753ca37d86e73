"""What open findings mean for a rating, apart from the damage that they carry."""

from collections.abc import Iterable

from inventory.descriptions import OpenFinding

from .outcome import Outcome
from .result import message
from .rule_set import RuleReader


def note_findings(findings: Iterable[OpenFinding], outcome: Outcome, rules: RuleReader) -> None:
    for finding in findings:
        facts = {"number": str(finding.number), "stability": str(finding.stability)}
        if finding.stability >= rules["findings.no_class_from_stability"]:
            outcome.reasons.append(message("finding_bars_class", **facts))
        elif finding.damage is None and finding.stability >= rules["findings.warning_from_stability"]:
            if finding.needs_no_damage:
                outcome.assumptions.append(message("finding_needs_no_damage", **facts))
            else:
                outcome.warnings.append(message("finding_not_calculated", **facts))
