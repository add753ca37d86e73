"""Merges what a file says of one bridge into its records. Nothing is saved here."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

from inventory.descriptions import InvalidDescription, parse_input
from inventory.inspections.validation import clean_finding_values, clean_observation_values
from inventory.models import Finding, Inspection, Observation

from ..visits import Sighting, Visit
from .ledger import Ledger, Records
from .matching import match_inspections
from .numbering import Numbering


@dataclass(frozen=True)
class _Seen:
    row: int | None
    observation: Observation
    # What the row says of the finding itself.
    own: Mapping[str, Any]
    before: Mapping[str, Any]


def merge_history(records: Records, visits: Sequence[Visit], ledger: Ledger) -> Counter[str]:
    """Counts each finding of an inspection, and each inspection of which the file gives none."""
    outcomes: Counter[str] = Counter()
    numbering = Numbering(records, visits)
    by_number: defaultdict[int, list[_Seen]] = defaultdict(list)
    for match in match_inspections(records, visits, ledger):
        inspection = match.inspection
        outcome = _report(records, ledger, match.row, inspection, match.before)
        if not match.sightings or outcome == "updated":
            outcomes[outcome] += 1
        rows: dict[int, int | None] = {}
        for sighting in match.sightings:
            try:
                own = clean_finding_values(sighting.finding, records.bridge)
                number = own.pop("number", None) or numbering.number_of(sighting, taken=rows)
                if number in rows:
                    message = _("Finding %(number)s of this inspection already stands in row %(row)s.")
                    raise ValidationError({"number": message % {"number": number, "row": rows[number]}})
                rows[number] = sighting.row
                observed = _observe(records, ledger, inspection, number, sighting, own)
                by_number[number].append(observed)
            except ValidationError as error:
                ledger.refuse(sighting.row, error)
    for number, seen in by_number.items():
        finding = records.findings[number]
        before = _follow(finding, seen, records, ledger)
        for each in seen:
            own_before = before if each is seen[-1] else {}
            outcomes[_report(records, ledger, each.row, each.observation, {**each.before, **own_before})] += 1
        _warn_of_reuse(records.observations[number], seen, ledger)
    _check_ratable(records, ledger)
    return outcomes


def _observe(
    records: Records,
    ledger: Ledger,
    inspection: Inspection,
    number: int,
    sighting: Sighting,
    own: Mapping[str, Any],
) -> _Seen:
    stored = next((each for each in records.observations[number] if each.inspection is inspection), None)
    values = clean_observation_values(sighting.observation, stored)
    if stored:
        return _Seen(sighting.row, stored, own, ledger.change(stored, values, sighting.row))
    if number not in records.findings:
        records.findings[number] = Finding(bridge=records.bridge, number=number)
        ledger.add(records.findings[number])
    observation = Observation(finding=records.findings[number], inspection=inspection, **values)
    records.observations[number].append(observation)
    ledger.add(observation)
    return _Seen(sighting.row, observation, own, dict.fromkeys(values))


def _follow(finding: Finding, seen: Sequence[_Seen], records: Records, ledger: Ledger) -> dict[str, Any]:
    """Of damage and repair, the latest row that gives one counts. Returns what they were, if changed."""
    values = {name: value for each in seen for name, value in each.own.items()}
    row, column = seen[-1].row, ledger.header("repaired_on")
    observations = records.observations[finding.number]
    if (day := values.get("repaired_on")) and day != finding.repaired_on:
        knowing = [each.observation for each in seen if each.own.get("repaired_on") == day]
        if day < min(each.inspection.first_day for each in observations):
            ledger.log.error(row, column, _("A finding cannot be repaired before it was found."))
        elif any(each.inspection.first_day > day and each not in knowing for each in observations):
            del values["repaired_on"]
            _warn_seen_again(finding, row, ledger)
    if finding.repaired_on and "repaired_on" not in values:
        new = [each.observation for each in seen if each.observation.pk is None]
        if any(each.inspection.first_day > finding.repaired_on for each in new):
            _warn_seen_again(finding, row, ledger)
            return ledger.change(finding, values, row) | ledger.reopen(finding)
    return ledger.change(finding, values, row)


def _warn_seen_again(finding: Finding, row: int | None, ledger: Ledger) -> None:
    message = _("Finding %(number)s was seen again after its repair, and so is open.")
    ledger.log.warn(row, ledger.header("number"), message, number=finding.number)


def _warn_of_reuse(observations: Sequence[Observation], seen: Sequence[_Seen], ledger: Ledger) -> None:
    for earlier, later in pairwise(sorted(observations, key=lambda each: each.inspection.first_day)):
        if earlier.component_group != later.component_group:
            rows = [each.row for each in seen if each.observation in (earlier, later)]
            message = _(
                "Finding %(number)s is of the group “%(earlier)s” in %(first)s, but of “%(later)s” in "
                "%(second)s. If these are two defects, give one of them another number."
            )
            for row in rows[-1:]:
                ledger.log.warn(
                    row,
                    ledger.header("component_group"),
                    message,
                    number=later.finding.number,
                    earlier=earlier.get_component_group_display(),
                    later=later.get_component_group_display(),
                    first=earlier.inspection.year,
                    second=later.inspection.year,
                )


def _check_ratable(records: Records, ledger: Ledger) -> None:
    """A reopened finding may carry a damage that no longer fits, and only so many can carry one."""
    acting = [each for each in records.findings.values() if each.damage and not each.repaired_on]
    findings = [{"number": each.number, "stability": 0, "damage": each.damage} for each in acting]
    try:
        if findings:
            parse_input({"structure": records.bridge.structure, "findings": findings})
    except InvalidDescription as invalid:
        ledger.log.error(
            None, ledger.header("damage"), f"{records.bridge.number}: {invalid.problems[0].text(_)}"
        )


def _report(records: Records, ledger: Ledger, row: int | None, record: Any, before: Mapping[str, Any]) -> str:
    outcome = "created" if record.pk is None else "updated" if before else "unchanged"
    if ledger.log.has_room_for(outcome):
        if isinstance(record, Inspection):
            name, holders = _("Inspection %(year)s") % {"year": record.year}, [record]
        else:
            facts = {"number": record.finding.number, "year": record.inspection.year}
            name, holders = _("Finding %(number)s in %(year)s") % facts, [record, record.finding]
        after = {key: getattr(each, key) for key in before for each in holders if hasattr(each, key)}
        ledger.log.change(row, records.bridge.number, outcome, before, after, name=name)
    return outcome
