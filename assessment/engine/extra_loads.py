"""Rates load models that come with the case instead of the rule set.

They get a pass of their own through the same raters. A rater shares its grids and estimates among the load
models of a pass, so only then can they never move the class.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from .case import Case
from .damage import with_damage
from .loads.models import LoadModel, load_model
from .outcome import Entry, Outcome
from .raters import RATERS
from .result import Message, Step, message
from .rule_set import CostlyMethods, RuleReader


def run_rater(case: Case, rules: RuleReader) -> Outcome:
    structure = case.structure
    if structure is None:
        return Outcome(missing=[message("missing_description", field="structure")])
    return with_damage(lambda damage: RATERS[structure.kind](structure, damage, rules), case.all_damage)


def rate_extra(
    case: Case, models: Sequence[LoadModel], rules: RuleReader, costly_methods: CostlyMethods = "all"
) -> Outcome:
    """Just these load models. Their names must differ from each other and from those of the rule set."""
    names = {model.name for model in models}
    outcome = run_rater(case, rules.rating(models, costly_methods))
    if any(each.code == "model_does_not_explain" for each in outcome.reasons):
        # Whether a line of thrust explains why a ring stands is judged by the lightest class.
        lightest = load_model(rules["classes.order"][-1], rules)
        outcome = run_rater(case, rules.rating([*models, lightest], costly_methods))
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


def only_one(outcome: Outcome, kept: str, names: Sequence[str], name: str) -> Outcome:
    """Of the load models `names`, just `kept` remains, and is called `name`."""

    def renamed(entry: Entry) -> Entry:
        def explain() -> Iterator[Step]:
            return (replace(step, symbol=step.symbol.replace(kept, name)) for step in entry.explain())

        return replace(entry, check=replace(entry.check, load_model=name), explain=explain)

    def of_kept(messages: Iterable[Message]) -> Iterator[Message]:
        for each in messages:
            naming = {key: text for key, text in each.params.items() if any(n in str(text) for n in names)}
            if all(kept in str(text) for text in naming.values()):
                yield replace(each, params={**each.params, **dict.fromkeys(naming, name)})

    def drawn(part: Mapping[str, Any]) -> dict[str, Any]:
        return {
            name if key == kept else key: drawn(value) if isinstance(value, Mapping) else value
            for key, value in part.items()
            if key == kept or key not in names
        }

    return replace(
        outcome,
        entries=[renamed(entry) for entry in outcome.entries if entry.check.load_model == kept],
        conditions=[
            replace(each, condition=text) for each in outcome.conditions for text in of_kept([each.condition])
        ],
        reasons=list(of_kept(outcome.reasons)),
        assumptions=list(of_kept(outcome.assumptions)),
        warnings=list(of_kept(outcome.warnings)),
        drawing=drawn(outcome.drawing),
        proofs={},
    )


def _merged(first: Mapping[str, Any], second: Mapping[str, Any]) -> dict[str, Any]:
    merged = dict(first)
    for key, value in second.items():
        if isinstance(merged.setdefault(key, value), Mapping) and key in first:
            merged[key] = _merged(first[key], value)
    return merged
