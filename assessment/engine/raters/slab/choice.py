"""Chooses, from the estimates, the sites that may govern."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ...arrays import Bools, Floats
from .survey import AMPLE, Surveyed

# Of a check that may decide its mode, so many peaks are searched, if they come this close to the lowest.
PEAKS, CLOSE = 4, 0.06
_MAY_DECIDE = 0.15
# An estimate below this share of the factor found is searched too, as long as that factor matters.
_DOUBT, _IN_DOUBT_UP_TO = 0.95, 2.1
# A site that is searched anyway stands for one whose estimate is lower by no more than this.
_ALIKE, _ALIKE_IF_AMPLE = 3e-3, 0.02
# Estimates that agree so well are those of mirrored sites.
_MIRRORED, _MOST_MIRRORED = 2e-5, 16


@dataclass(frozen=True)
class Choice:
    surveyed: Surveyed
    cut: int
    mix: int


def choose(
    surveyed: Sequence[Surveyed], apart_m: float, found: Mapping[tuple[str, str], Floats] | None = None
) -> list[Choice]:
    """For each check and load model the lowest site, and its rivals.

    With the factors `found` by check and method, it is instead the sites whose estimates are still lower.
    """
    groups = defaultdict(list)
    deciding: dict[tuple[str, str], Floats] = {}
    for number, each in enumerate(surveyed):
        method = each.sites.mode, each.sites.method
        for check, ranked, mixes in each.by_check():
            groups[method, check].append((number, ranked, mixes))
            deciding[method] = np.minimum(ranked.min(axis=1), deciding.get(method, np.inf))
    chosen: dict[tuple[int, int, int], None] = {}
    for (method, check), parts in groups.items():
        numbers, all_ranked, all_mixes = zip(*parts, strict=True)
        cuts = [surveyed[number].sites.cuts for number in numbers]
        places = [
            (number, cut) for number, each in zip(numbers, cuts, strict=True) for cut in range(len(each))
        ]
        at_m = np.concatenate([np.column_stack([each.s_m, each.y_m]) for each in cuts])
        taken = np.zeros(len(places), dtype=bool)
        for row, (ranked, mixes) in enumerate(zip(np.hstack(all_ranked), np.hstack(all_mixes), strict=True)):
            if found is None:
                count, up_to = _rivals(float(ranked.min()), deciding[method][row])
            elif 0 < (factor := found[check, method[1]][row]) < _IN_DOUBT_UP_TO:
                count, up_to = 3 * PEAKS, _DOUBT * factor
            else:
                continue
            for site in _peaks(ranked, at_m, apart_m, taken, count, up_to):
                taken[site] = True
                chosen[*places[site], int(mixes[site])] = None
    return [Choice(surveyed[number], cut, mix) for number, cut, mix in chosen]


def _rivals(least: float, deciding: float) -> tuple[int, float]:
    """How many, and up to which estimate. A shortfall gives the factor 0 wherever it is."""
    count = PEAKS if least <= (1 + _MAY_DECIDE) * deciding else PEAKS // 2
    return 1 if least < 0 else count if least < AMPLE else count // 2, least + CLOSE * abs(least)


def _peaks(
    ranked: Floats, at_m: Floats, apart_m: float, taken: Bools, count: int, up_to: float
) -> Iterator[int]:
    scale, alike = abs(ranked.min()), _ALIKE if ranked.min() < AMPLE else _ALIKE_IF_AMPLE
    left = np.flatnonzero(ranked <= up_to)
    for _ in range(count):
        if not len(left):
            return
        above = ranked[left] - ranked[left].min()
        mirrored = left[above <= _MIRRORED * scale]
        yield int(next(iter(left[(above <= alike * scale) & taken[left]]), mirrored[0]))
        distances_m = np.abs(at_m[left, None] - at_m[mirrored[:_MOST_MIRRORED]]).max(axis=2).min(axis=1)
        left = left[(distances_m > apart_m) & (above > _MIRRORED * scale)]
