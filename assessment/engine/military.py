"""Finds the four military classes, by rating the bridge for a few of their load models at a time."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from .case import Case
from .extra_loads import rate_extra
from .loads.military import (
    CROSSINGS,
    Crossing,
    assumed_sizes_m,
    class_numbers,
    least_carriageway_m,
    military_model,
)
from .military_search import Factors, below_any_failure, next_to_try, passes
from .outcome import Outcome
from .result import Check, Message, MilitaryClass, MilitaryProof, message
from .rule_set import CostlyMethods, RuleReader
from .verdict import Modes, lowest_of_each_method, modes_by_load_model, verdict


@dataclass(frozen=True)
class _Trial:
    """One class under one way of crossing."""

    # The governing one. None: the class was not decided.
    check: Check | None
    # What the rater says about this load model.
    assumptions: Sequence[Message]
    warnings: Sequence[Message]


_Trials = dict[Crossing, dict[int, _Trial]]


def military_classes(
    case: Case, outcome: Outcome, rules: RuleReader
) -> tuple[MilitaryClass, dict[str, MilitaryProof]]:
    """Adds to the outcome what the classes rest on. Whatever bars the bridge class bars them too."""
    carriageway_m = case.structure.carriageway_width_m if case.structure else None
    if outcome.is_blocked or carriageway_m is None:
        return MilitaryClass(None, None, None, None), {}
    trials: _Trials = {crossing: {} for crossing in CROSSINGS}
    _search(case, trials, carriageway_m, rules, "none")
    if outcome.costly_modes:
        # Such a method is only needed for what the others cannot verify.
        trials = {crossing: _settled(tried, outcome.costly_modes) for crossing, tried in trials.items()}
        _search(case, trials, carriageway_m, rules, "admitted")
    gap_m, group = rules["military.convoy_gap_m"], rules["military.partial_factor_as"]
    outcome.assumptions.append(message("military_traffic", gap_m=gap_m, group=group))
    found, proofs = {}, {}
    for crossing, tried in trials.items():
        number = max(_possible(crossing, trials, carriageway_m, rules), default=None)
        above = next((each for each in class_numbers(crossing, rules) if each > (number or 0)), None)
        failing = tried[above].check if above in tried and not passes(_factors(tried)[above]) else None
        found[crossing.key] = number
        proofs[crossing.key] = MilitaryProof(
            verified=tried[number].check if number else None,
            limit=_limit(crossing, above, tried, carriageway_m, rules),
            failing=replace(failing, steps=()) if failing and number else failing,
        )
        if number:
            outcome.assumptions += tried[number].assumptions
            outcome.warnings += tried[number].warnings
        if shown := number or (failing and above):
            outcome.assumptions += [
                message(f"military_assumed_{name.removesuffix('_m')}", number=str(shown), size_m=size_m)
                for name, size_m in assumed_sizes_m(crossing, shown, rules).items()
            ]
    return MilitaryClass(**found), proofs


def _search(
    case: Case, trials: _Trials, carriageway_m: float, rules: RuleReader, costly_methods: CostlyMethods
) -> None:
    """The four searches keep step, so that each model of the structure serves them all."""
    while wanted := {
        (crossing, number): military_model(crossing, number, rules)
        for crossing, tried in trials.items()
        for number in next_to_try(_possible(crossing, trials, carriageway_m, rules), _factors(tried))
    }:
        models = list(wanted.values())
        rated = rate_extra(case, models, rules, costly_methods)
        found = dict(_trials(rated, [model.name for model in models]))
        for (crossing, number), model in wanted.items():
            trials[crossing][number] = found[model.name]


def _settled(tried: dict[int, _Trial], open_modes: set[str]) -> dict[int, _Trial]:
    """Those that pass, or fail in another mode."""
    return {
        number: trial
        for number, trial in tried.items()
        if trial.check and (passes(trial.check.rating_factor) or trial.check.mode not in open_modes)
    }


def _possible(crossing: Crossing, trials: _Trials, carriageway_m: float, rules: RuleReader) -> list[int]:
    """The classes that nothing rules out so far. What rules out one convoy also rules out two."""
    both = (crossing, replace(crossing, convoys=1))
    numbers = class_numbers(crossing, rules)
    without_room = {
        number: None for each in both for number in numbers if not _fits(each, number, carriageway_m, rules)
    }
    return below_any_failure(numbers, without_room, *(_factors(trials[each]) for each in both))


def _fits(crossing: Crossing, number: int, carriageway_m: float, rules: RuleReader) -> bool:
    least_m = least_carriageway_m(crossing, number, rules)
    return least_m is not None and least_m <= carriageway_m + 1e-9


def _factors(tried: dict[int, _Trial]) -> Factors:
    return {number: trial.check.rating_factor if trial.check else None for number, trial in tried.items()}


def _trials(outcome: Outcome, names: Iterable[str]) -> Iterator[tuple[str, _Trial]]:
    models = modes_by_load_model(lowest_of_each_method(outcome.entries))
    for name in names:
        modes, check = models.get(name, Modes((), False)), None
        if verdict(modes, is_blocked=outcome.is_blocked, proved_by=None).passed is not None:
            check = replace(modes.deciding[0].check, steps=tuple(modes.deciding[0].explain()))
        yield name, _Trial(check, _about(name, outcome.assumptions), _about(name, outcome.warnings))


def _about(name: str, messages: Iterable[Message]) -> list[Message]:
    """Those that name this load model, less the others that they name."""
    return [
        replace(each, params={**each.params, key: name})
        for each in messages
        for key in ("name", "names")
        if name in str(each.params.get(key)).split(", ")
    ]


def _limit(
    crossing: Crossing, above: int | None, tried: dict[int, _Trial], carriageway_m: float, rules: RuleReader
) -> Message:
    """Why the class above is not issued."""
    if above is None or (least_m := least_carriageway_m(crossing, above, rules)) is None:
        return message("military_no_higher_class")
    number = str(above)
    if not _fits(crossing, above, carriageway_m, rules):
        return message("military_too_narrow", number=number, least_m=least_m, width_m=carriageway_m)
    if above in tried and tried[above].check is None:
        return message("military_not_decided", number=number)
    if above in tried and not passes(_factors(tried)[above]):
        return message("military_fails", number=number)
    return message("military_not_one_way", number=number)
