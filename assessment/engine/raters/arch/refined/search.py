"""The worst placing of the traffic for a method that is not linear.

Such a method has no influence lines. But each solution yields them for the ways of failing that are near it.
A few trial loads collect these. The common search then places each load on all of them, and the method solves
the worst placing, which yields further lines, until none promises a lower factor. A further load model thus
costs one or two solutions, whatever its number of axles.
"""

from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

import numpy as np

from ....arrays import Bools, Floats
from ....loads.influence import Companions, Lines, node_integrals, node_shares
from ....loads.search import Worst, acting_together, standing_axles, worst_on_lines
from ..ring import Ring
from ..strips import Family

_State = TypeVar("_State")

# A line must promise this much less than the lowest factor so far to be tried.
_WORTH_TRYING = 0.998
_MOST_TRIES = 40
# Loads that differ by less than this share lead to much the same state.
_ALIKE = 0.3
# Trial loads are of the size of real ones.
_TRIAL_KN = 100.0


@dataclass(frozen=True)
class UnitLoads:
    """A unit load on each road node in a method's own terms: as area load, and as each kind of axle."""

    x_m: Floats
    area: Floats
    axles: Mapping[float, Floats]


@dataclass(frozen=True)
class Failure(Generic[_State]):
    """It sets in where `weights` · load reaches 1, under that permanent case. It was found in `state`."""

    weights: Floats
    case: int
    state: _State


@dataclass(frozen=True)
class Solution(Generic[_State]):
    factor: float
    case: int
    state: _State
    # Each replaces an earlier one of its name.
    failures: Mapping[Hashable, Failure[_State]]


# Solves a load, near a failure if one is named. Without one, the load is a trial.
Solver = Callable[[Floats, tuple[Hashable, Failure[_State]] | None], Solution[_State]]


@dataclass(frozen=True)
class Placed(Generic[_State]):
    """A family of loads at its worst."""

    family: Family
    line: Lines
    worst: Worst
    load: Floats
    solution: Solution[_State]

    def axles(self, share: float) -> list[tuple[float, float]]:
        return standing_axles(self.family.train.scaled(share), self.line, self.worst, 0)

    @property
    def under_area_load(self) -> Bools:
        return (self.line.ordinates[:, 0] > 0) & (self.family.train.line_kn_m > 0)


def worst_placings(
    families: Sequence[Family],
    unit: UnitLoads,
    trials: Sequence[Floats],
    solve: Solver[_State],
    doubt: float = 0.0,
) -> list[Placed[_State]]:
    """A line that promises under `doubt` times the lowest factor is tried too, unless a like load was."""
    failures: dict[Hashable, Failure[_State]] = {}
    for load in trials:
        failures |= solve(load, None).failures
    return [_worst_placing(family, unit, failures, solve, doubt) for family in families]


def trial_loads(unit: UnitLoads, ring: Ring, places: int) -> Iterator[Floats]:
    """An axle at so many places, three at half as many, then loads over a third of the span and all of it.

    Vehicles drive both ways, so one half of a symmetric ring tells all.
    """
    left_m, right_m = ring.joints.centre_m[[0, -1], 0]
    span_m, last = right_m - left_m, 0.5 + 1e-9 if ring.is_symmetric else 1.0
    along = (np.arange(places) + 0.5) / places
    axles = node_shares(unit.x_m, left_m + span_m * along[along <= last], 0.0)
    axle = unit.axles[min(unit.axles)]
    yield from _TRIAL_KN * axles @ axle
    # Three axles in a row, as under most vehicles.
    for centre_m in left_m + span_m * along[along <= last][::-2]:
        yield (
            _TRIAL_KN * node_shares(unit.x_m, centre_m + np.array([-1.5, 0.0, 1.5]), 0.0).mean(axis=0) @ axle
        )
    stretches = [(start, start + 1 / 3) for start in np.linspace(0, 2 / 3, 5) if start + 1 / 6 <= last]
    from_m, to_m = left_m + span_m * np.array([*stretches, (0.0, 1.0)]).T
    yield from _TRIAL_KN * (node_integrals(unit.x_m, from_m, to_m) / (to_m - from_m)[:, None]) @ unit.area


def _worst_placing(
    family: Family,
    unit: UnitLoads,
    failures: dict[Hashable, Failure[_State]],
    solve: Solver[_State],
    doubt: float,
) -> Placed[_State]:
    """Adds to `failures` what it finds."""
    train, axle = family.train, unit.axles[family.contact_length_m]
    tried: list[Placed[_State]] = []
    while len(tried) < _MOST_TRIES:
        lowest = min((placed.solution.factor for placed in tried), default=np.inf)
        named = list(failures.items())
        weights = np.array([failure.weights for _, failure in named]).T
        lines = Lines(unit.x_m, unit.area @ weights, axle @ weights)
        worst = worst_on_lines((train, lines))
        promised = 1 / np.maximum(worst.effect, 1e-12)
        for index in np.argsort(promised, kind="stable")[
            : np.sum(promised < max(doubt, _WORTH_TRYING) * lowest)
        ]:
            line = Lines(unit.x_m, lines.ordinates[:, [index]], lines.under_wheels[:, [index]])
            load = acting_together(
                train, Companions(line, unit.area[:, None], axle[:, None]), worst.of_line(index)
            )[0]
            if promised[index] < _WORTH_TRYING * lowest:
                is_new = _distance(load, [p for p in tried if p.solution.case == named[index][1].case]) > 1e-6
            else:
                is_new = _distance(load, tried) > _ALIKE
            if is_new:
                solution = solve(load, named[index])
                failures |= solution.failures
                tried.append(Placed(family, line, worst.of_line(index), load, solution))
                break
        else:
            return min(tried, key=lambda placed: placed.solution.factor)
    raise ArithmeticError("The search for the worst placing did not end.")


def _distance(load: Floats, tried: Sequence[Placed[_State]]) -> float:
    """From the nearest, as a share of the load."""
    return min((float(np.abs(load - each.load).sum() / np.abs(load).sum()) for each in tried), default=np.inf)
