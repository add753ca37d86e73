"""From checks to verdicts, and from verdicts to the class."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from .outcome import Entry, rank
from .result import Verdict
from .rule_set import RuleReader


@dataclass(frozen=True)
class Modes:
    """Under one load model: the best admitted method of each mode, the worst mode first."""

    deciding: Sequence[Entry]
    each_has_a_method: bool


def lowest_of_each_method(entries: Iterable[Entry]) -> list[Entry]:
    """For each load model, mode and method. Of equal factors the first counts."""
    methods: dict[tuple[str, str, str], list[Entry]] = defaultdict(list)
    for entry in entries:
        methods[entry.check.load_model, entry.check.mode, entry.check.method].append(entry)
    return [min(group, key=rank) for group in methods.values()]


def modes_by_load_model(lowest: Sequence[Entry]) -> dict[str, Modes]:
    models: dict[str, dict[str, list[Entry]]] = defaultdict(lambda: defaultdict(list))
    for entry in lowest:
        admitted = models[entry.check.load_model][entry.check.mode]
        if entry.check.admitted:
            admitted.append(entry)
    return {
        name: Modes(
            sorted((max(each, key=rank) for each in modes.values() if each), key=rank), all(modes.values())
        )
        for name, modes in models.items()
    }


def verdict(modes: Modes, *, is_blocked: bool, proved_by: str | None) -> Verdict:
    """One failing mode fails a load model, but it takes all of them to pass it."""
    worst = modes.deciding[0].check if modes.deciding else None
    calculated = worst is not None and worst.rating_factor >= 1 and modes.each_has_a_method
    if proved_by and not calculated and not is_blocked:
        return Verdict(True, None, proved_by, None)
    if worst is not None and (worst.rating_factor < 1 or (calculated and not is_blocked)):
        return Verdict(worst.rating_factor >= 1, worst.rating_factor, worst.method, worst.check)
    return Verdict(None, None, None, None)


def carries_nothing(entries: Iterable[Entry]) -> bool:
    """Whether every load model fails, whatever a mode that was not checked would show."""
    models = modes_by_load_model(lowest_of_each_method(entries)).values()
    return bool(models) and all(modes.deciding and rank(modes.deciding[0]) < 1 for modes in models)


def leaves_class_open(entries: Iterable[Entry], rules: RuleReader) -> bool:
    """Whether a class has a mode without an admitted method, and fails in no other."""
    models, order = modes_by_load_model(lowest_of_each_method(entries)), rules["classes.order"]
    return any(
        verdict(modes, is_blocked=False, proved_by=None).passed is None
        for name, modes in models.items()
        if name in order
    )


def bridge_class(verdicts: Mapping[str, Verdict], rules: RuleReader) -> str | None:
    """The first class that passes along with all later ones whose single axle it would otherwise hide."""
    order, must_follow = rules["classes.order"], rules["classes.must_also_pass"]
    for index, name in enumerate(order):
        needed = [name, *(later for later in order[index + 1 :] if later in must_follow)]
        if all(verdicts[each].passed for each in needed):
            return str(name)
    return None
