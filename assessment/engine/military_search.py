"""Which military classes to try next, so that a few of them find the highest that holds.

The factor of one class says about where the limit is, since a class number is a weight. Classes are tried
around that place until one passes and the next does not.
"""

import math
from collections.abc import Mapping, Sequence

# The factor of each class that was tried. None: it was not decided.
Factors = Mapping[int, float | None]

_FIRST = 50
# A heavier vehicle is also wider and longer, so it can do less harm than a lighter one. Below a class that
# passes with this factor, none is tried.
AMPLE = 1.15


def passes(factor: float | None) -> bool:
    return factor is not None and factor >= 1


def below_any_failure(numbers: Sequence[int], *tried: Factors) -> list[int]:
    """A class admits all lighter vehicles, so none is issued above one that does not pass."""
    failing = [number for factors in tried for number, factor in factors.items() if not passes(factor)]
    return [number for number in numbers if number < min(failing, default=math.inf)]


def next_to_try(numbers: Sequence[int], factors: Factors) -> list[int]:
    """`numbers` are the classes that may still be issued, in rising order. Empty once the last one holds."""
    if not numbers:
        return []
    passed = [number for number in numbers if number in factors]
    if open_numbers := [number for number in numbers if number > max(passed, default=0)]:
        if not factors:
            return [_at_most(open_numbers, _FIRST)]
        index = open_numbers.index(_at_most(open_numbers, _limit(factors, open_numbers)))
        return open_numbers[index : index + 2]
    for number in reversed(numbers):
        if number not in factors:
            return [number]
        if (factors[number] or 0.0) >= AMPLE:
            break
    return []


def _at_most(numbers: Sequence[int], limit: float) -> int:
    return max((number for number in numbers if number <= limit), default=numbers[0])


def _limit(factors: Factors, open_numbers: Sequence[int]) -> float:
    """The class number at which the factor would be 1, from the two tried that are nearest to it."""
    known = sorted(
        ((math.log(number), math.log(factor)) for number, factor in factors.items() if factor),
        key=lambda point: abs(point[1]),
    )
    if not known:
        return 0.0
    if None in factors.values():
        return open_numbers[(len(open_numbers) - 1) // 2]
    (size, factor), *others = known
    slope = (factor - others[0][1]) / (others[0][0] - size) if others else 1.0
    return math.exp(size + factor / min(max(slope, 0.2), 1.5))
