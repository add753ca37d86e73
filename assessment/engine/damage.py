"""Recording damage never improves a result."""

from collections.abc import Callable
from dataclasses import replace
from itertools import combinations

from inventory.descriptions import Damage

from .outcome import Outcome, check_key, rank
from .result import message
from .verdict import lowest_of_each_method, modes_by_load_model

# These leave the statics as they are: they only narrow a width, lower a limit or close a method.
_NEVER_HELPS = frozenset({"longitudinal_crack", "spandrel_detached", "transverse_crack", "deformed_ring"})
# Beyond this number, trying every selection would take too long.
_ALL_SELECTIONS_UP_TO = 4


def with_damage(rater: Callable[[tuple[Damage, ...]], Outcome], damage: tuple[Damage, ...]) -> Outcome:
    """Rates the damaged bridge, and lets each check of a less damaged one stand where that is lower."""
    outcome = rater(damage)
    if outcome.reasons and damage and not rater(()).is_blocked:
        outcome.reasons.append(message("damage_is_the_cause"))
    for left_out in _omissions([index for index, each in enumerate(damage) if each.type not in _NEVER_HELPS]):
        if outcome.is_blocked:
            break
        lesser = rater(tuple(each for index, each in enumerate(damage) if index not in left_out))
        if lesser.is_blocked and _carries_nothing(outcome):
            continue
        if lesser.is_blocked:
            # It gives no class, but must not hide what fails with the damage.
            damaged = {check_key(entry): entry for entry in outcome.entries}
            lesser.entries = [
                min(damaged.get(check_key(each), each), each, key=rank) for each in lesser.entries
            ]
            lesser.warnings.append(message("damage_would_help"))
            return lesser
        _keep_lower(outcome, lesser, left_out)
    if any(entry.check.damage_left_out for entry in outcome.entries):
        outcome.assumptions.append(message("damage_would_help"))
    return outcome


def _carries_nothing(outcome: Outcome) -> bool:
    models = modes_by_load_model(lowest_of_each_method(outcome.entries)).values()
    return bool(models) and all(modes.deciding and rank(modes.deciding[0]) < 1 for modes in models)


def _omissions(places: list[int]) -> list[tuple[int, ...]]:
    """A long list is tried as it stood before each later entry, so that a new entry never helps."""
    first = places[:_ALL_SELECTIONS_UP_TO]
    kept = [each for size in range(len(first) + 1) for each in combinations(first, size)]
    kept += [tuple(places[:count]) for count in range(len(first) + 1, len(places))]
    return [tuple(place for place in places if place not in each) for each in kept if len(each) < len(places)]


def _keep_lower(outcome: Outcome, lesser: Outcome, left_out: tuple[int, ...]) -> None:
    others = {check_key(entry): entry for entry in lesser.entries}
    kept = []
    for entry in outcome.entries:
        # A method that the less damaged bridge may not use is not opened by damage.
        if (other := others.get(check_key(entry))) is not None:
            lower = rank(other) < rank(entry)
            kept.append(
                replace(other, check=replace(other.check, damage_left_out=left_out)) if lower else entry
            )
    outcome.entries = kept
