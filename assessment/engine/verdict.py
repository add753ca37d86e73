"""From checks to verdicts, and from verdicts to the class."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence

from .outcome import Entry, rank
from .result import Verdict
from .rule_set import RuleReader


def lowest_of_each_method(entries: Iterable[Entry]) -> list[Entry]:
    """For each load model, mode and method. Of equal factors the first counts."""
    methods: dict[tuple[str, str, str], list[Entry]] = defaultdict(list)
    for entry in entries:
        methods[entry.check.load_model, entry.check.mode, entry.check.method].append(entry)
    return [min(group, key=rank) for group in methods.values()]


def deciding_entries(lowest: Sequence[Entry]) -> dict[str, list[Entry]]:
    """For each load model, the best admitted method of each mode, the worst mode first.

    The list is empty where a mode has no admitted method.
    """
    models: dict[str, dict[str, list[Entry]]] = defaultdict(lambda: defaultdict(list))
    for entry in lowest:
        admitted = models[entry.check.load_model][entry.check.mode]
        if entry.check.admitted:
            admitted.append(entry)
    return {
        name: sorted((max(methods, key=rank) for methods in modes.values()), key=rank)
        if all(modes.values())
        else []
        for name, modes in models.items()
    }


def verdict(deciding: Sequence[Entry]) -> Verdict:
    if not deciding:
        return Verdict(None, None, None, None)
    check = deciding[0].check
    return Verdict(rank(deciding[0]) >= 1, check.rating_factor, check.method, check.check)


def bridge_class(verdicts: Mapping[str, Verdict], rules: RuleReader) -> str | None:
    """The first class that passes along with all later ones whose single axle it would otherwise hide."""
    order, must_follow = rules["classes.order"], rules["classes.must_also_pass"]
    for index, name in enumerate(order):
        needed = [name, *(later for later in order[index + 1 :] if later in must_follow)]
        if all(verdicts[each].passed for each in needed):
            return str(name)
    return None
