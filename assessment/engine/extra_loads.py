"""Rates load models that come with the case instead of the rule set.

They get a pass of their own through the same raters. A rater shares its grids and estimates among the load
models of a pass, so only then can they never move the class.
"""

from collections.abc import Mapping, Sequence
from typing import Any

from .case import Case
from .damage import with_damage
from .loads.models import LoadModel, load_model
from .outcome import Outcome
from .raters import RATERS
from .result import message
from .rule_set import RuleReader


def run_rater(case: Case, rules: RuleReader) -> Outcome:
    structure = case.structure
    if structure is None:
        return Outcome(missing=[message("missing_description", field="structure")])
    return with_damage(lambda damage: RATERS[structure.kind](structure, damage, rules), case.all_damage)


def rate_extra(case: Case, models: Sequence[LoadModel], rules: RuleReader) -> Outcome:
    """Just these load models. Their names must differ from each other and from those of the rule set."""
    names = {model.name for model in models}
    if case.structure and case.structure.kind == "arch":
        # Whether the model explains why the ring stands is judged by the lightest class.
        models = [*models, load_model(rules["classes.order"][-1], rules)]
    outcome = run_rater(case, rules.rating(models))
    outcome.entries = [entry for entry in outcome.entries if entry.check.load_model in names]
    return outcome


def add_extra(outcome: Outcome, extra: Outcome) -> None:
    """Whatever blocks the extra load models leaves them undecided, and the class as it is."""
    if extra.is_blocked and not outcome.is_blocked:
        outcome.warnings += [*extra.reasons, *extra.missing]
        return
    outcome.entries += extra.entries
    outcome.conditions += [each for each in extra.conditions if each not in outcome.conditions]
    outcome.assumptions += extra.assumptions
    outcome.warnings += extra.warnings
    outcome.drawing = _merged(outcome.drawing, extra.drawing)


def _merged(first: Mapping[str, Any], second: Mapping[str, Any]) -> dict[str, Any]:
    merged = dict(first)
    for key, value in second.items():
        if isinstance(merged.setdefault(key, value), Mapping) and key in first:
            merged[key] = _merged(first[key], value)
    return merged
