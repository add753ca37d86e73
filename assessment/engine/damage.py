"""Recording damage never improves a result."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import combinations

from inventory.descriptions import Damage

from .outcome import Outcome, check_key, rank
from .result import message

# Beyond this number, trying every selection would take too long.
_ALL_SELECTIONS_UP_TO = 4


def with_damage(rater: Callable[[tuple[Damage, ...]], Outcome], damage: tuple[Damage, ...]) -> Outcome:
    """Rates the damaged bridge, and lets each check of a less damaged one stand where that is lower."""
    outcome = rater(damage)
    for selection in _lesser_selections(damage):
        if outcome.is_blocked:
            break
        lesser = rater(tuple(damage[index] for index in selection))
        if lesser.is_blocked:
            lesser.warnings.append(message("damage_would_help"))
            return lesser
        _keep_lower(
            outcome, lesser, left_out=[index for index in range(len(damage)) if index not in selection]
        )
    if any(entry.check.damage_left_out for entry in outcome.entries):
        outcome.assumptions.append(message("damage_would_help"))
    return outcome


def _lesser_selections(damage: tuple[Damage, ...]) -> Iterator[tuple[int, ...]]:
    count = len(damage)
    for size in range(count) if count <= _ALL_SELECTIONS_UP_TO else (0, 1):
        yield from combinations(range(count), size)


def _keep_lower(outcome: Outcome, lesser: Outcome, left_out: list[int]) -> None:
    others = {check_key(entry): entry for entry in lesser.entries}
    kept = []
    for entry in outcome.entries:
        # A method that the less damaged bridge may not use is not opened by damage.
        if (other := others.get(check_key(entry))) is not None:
            lower = rank(other) < rank(entry)
            kept.append(
                replace(other, check=replace(other.check, damage_left_out=tuple(left_out)))
                if lower
                else entry
            )
    outcome.entries = kept
