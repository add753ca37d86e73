"""Influence lines, and what a train does to them at given positions.

A line is straight between its nodes and zero beyond its ends. Two nodes at the same x make a jump, so a
position has a side: it stands just left or just right of its x.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..arrays import Bools, Floats, Ints
from .trains import Gap, Train

# Far below any node spacing, far above rounding.
_ASIDE_M = 1e-7
# Rows of a table up to which a full matrix product is the faster one.
_DENSE_UP_TO = 200
# Nodes × lines up to which a sweep is worth its memory.
_KEPT_UP_TO = 100_000


@dataclass(frozen=True)
class Positions:
    x_m: Floats
    side: Floats

    def __getitem__(self, index: Ints | slice) -> "Positions":
        return Positions(self.x_m[index], self.side[index])


@dataclass(frozen=True, eq=False)
class Lines:
    """Many lines on the same nodes. Arrays run over nodes, then lines. A positive ordinate is adverse."""

    x_m: Floats
    ordinates: Floats
    # Where wheels spread before they reach the structure, their ordinates differ from those of area loads.
    wheel_ordinates: Floats | None = None
    # False: the line load acts on every ordinate, adverse or not.
    adverse_only: bool = True

    @property
    def under_wheels(self) -> Floats:
        return self.ordinates if self.wheel_ordinates is None else self.wheel_ordinates

    @cached_property
    def unit_effects(self) -> dict[tuple[Train, bytes], Floats]:
        """Filled by `sweep`."""
        return {}

    @cached_property
    def negated(self) -> "Lines":
        wheel_ordinates = None if self.wheel_ordinates is None else -self.wheel_ordinates
        return replace(self, ordinates=-self.ordinates, wheel_ordinates=wheel_ordinates)

    @cached_property
    def adverse_under_wheels(self) -> Floats:
        return np.maximum(self.under_wheels, 0.0)

    @cached_property
    def area_table(self) -> Floats:
        return _area_table(self.x_m, np.maximum(self.ordinates, 0.0) if self.adverse_only else self.ordinates)


@dataclass(frozen=True, eq=False)
class Companions:
    """Effects that act together with those of `lines`. Arrays run over nodes, lines, then effects."""

    lines: Lines
    ordinates: Floats
    wheel_ordinates: Floats | None = None

    @property
    def under_wheels(self) -> Floats:
        return self.ordinates if self.wheel_ordinates is None else self.wheel_ordinates

    @cached_property
    def area_table(self) -> Floats:
        return _area_table(self.lines.x_m, self.ordinates * (self.lines.ordinates > 0)[:, :, None])


def sweep(train: Train, lines: Lines, positions: Positions) -> Floats:
    """The effect on every line at every position: positions × lines."""
    if train.gaps and lines.ordinates.size <= _KEPT_UP_TO and len(lines.x_m) <= _DENSE_UP_TO:
        return _from_unit_loads(train, lines, positions)
    effects = _of_axles(train, lines, positions)
    if train.gaps:
        effects += _of_area(train, lines, positions)
    elif train.line_kn_m:
        effects += train.line_kn_m * lines.area_table[-1]
    return effects


def axle_places(train: Train, x_m: Floats, centres_m: Floats) -> tuple[Floats, Floats]:
    """Positions × axles, and the axles' loads. Of a convoy, all vehicles that may reach these nodes."""
    if train.pitch_m is None:
        return centres_m[:, None] + train.offsets_m, np.array(train.axles_kn)
    reach_m = max(map(abs, train.offsets_m)) + 2 * _ASIDE_M
    count = vehicles_within(train, x_m)
    first_m = centres_m - train.pitch_m * np.floor((centres_m - x_m[0] + reach_m) / train.pitch_m)
    offsets_m = np.add.outer(train.pitch_m * np.arange(count), train.offsets_m).ravel()
    return first_m[:, None] + offsets_m, np.tile(train.axles_kn, count)


def vehicles_within(train: Train, x_m: Floats) -> int:
    """The most that stand on these nodes at once, if only with one axle."""
    if train.pitch_m is None:
        return 1
    reach_m = max(map(abs, train.offsets_m)) + 2 * _ASIDE_M
    return int((x_m[-1] - x_m[0] + 2 * reach_m) // train.pitch_m) + 1


def written_out(train: Train, x_m: Floats, centre_m: float) -> Train:
    """A convoy at one position, as a train that has the axles of all its vehicles near these nodes."""
    if train.pitch_m is None:
        return train
    at_m, axles_kn = axle_places(train, x_m, np.array([centre_m]))
    offsets_m = tuple((at_m[0] - centre_m).tolist())
    return replace(train, offsets_m=offsets_m, axles_kn=tuple(axles_kn.tolist()), pitch_m=None)


def acting_axles(train: Train, lines: Lines, positions: Positions) -> Bools:
    """Which axles stay on, with one position for each line: lines × axles."""
    return _acting(train, lines, *_axle_terms(train, lines.x_m, positions))


def _acting(train: Train, lines: Lines, nodes: Ints, weights: Floats) -> Bools:
    if train.whole:
        return np.asarray(weights.sum(axis=2) > 0)
    line = np.arange(len(nodes))[:, None, None]
    return np.asarray((weights * lines.under_wheels[nodes, line]).sum(axis=2) > 0)


def effects_together(train: Train, companions: Companions, positions: Positions) -> Floats:
    """With one position for each line, and the loads that are adverse for that line: lines × effects."""
    lines = companions.lines
    line = np.arange(len(positions.x_m))[:, None]
    nodes, weights = _axle_terms(train, lines.x_m, positions)
    weights = weights * _acting(train, lines, nodes, weights)[:, :, None]
    effects: Floats = np.einsum("lak,lake->le", weights, companions.under_wheels[nodes, line[:, :, None]])
    if train.line_kn_m:
        rows, weights = _area_terms(train, lines.x_m, positions)
        effects += np.einsum("lk,lke->le", weights, companions.area_table[rows, line])
    return effects


def node_shares(x_m: Floats, at_m: Floats, side: float) -> Floats:
    """A unit load at each point, as loads on the nodes: points × nodes."""
    node, fraction, is_on = _locate(x_m, at_m, side)
    shares, row = np.zeros((len(at_m), len(x_m))), np.arange(len(at_m))
    shares[row, node], shares[row, node + 1] = is_on * (1 - fraction), is_on * fraction
    return shares


def node_integrals(x_m: Floats, from_m: Floats, to_m: Floats) -> Floats:
    """A unit line load on each stretch, as loads on the nodes: stretches × nodes."""
    lengths_m = x_m[1:] - x_m[:-1]
    ends = (np.array([from_m, to_m])[:, :, None] - x_m[:-1]) / np.maximum(lengths_m, _ASIDE_M)
    start, end = np.minimum(np.maximum(ends, 0.0), 1.0)
    loaded_m, middle = (end - start) * lengths_m, (start + end) / 2
    integrals = np.zeros((len(from_m), len(x_m)))
    integrals[:, 1:] = loaded_m * middle
    integrals[:, :-1] += loaded_m * (1 - middle)
    return integrals


def _from_unit_loads(train: Train, lines: Lines, positions: Positions) -> Floats:
    """Load models differ mostly by their weights, so the effects of unit loads are kept for the next."""

    def kept(unit: Train, effects_of: Callable[[Train, Lines, Positions], Floats]) -> Floats:
        key = (unit, positions.x_m.tobytes() + positions.side.tobytes())
        if key not in lines.unit_effects:
            lines.unit_effects[key] = effects_of(unit, lines, positions)
        return lines.unit_effects[key]

    size_kn = max(train.axles_kn, default=0.0) or 1.0
    shares = tuple(round(load_kn / size_kn, 12) for load_kn in train.axles_kn)
    effects = size_kn * kept(replace(train, axles_kn=shares, line_kn_m=0.0, gaps=()), _of_axles)
    effects += train.line_kn_m * lines.area_table[-1]
    for gap in train.gaps:
        effects += gap.line_kn_m * kept(Train(gaps=(Gap(gap.length_m, 1.0),)), _of_area)
    return effects


def _of_axles(train: Train, lines: Lines, positions: Positions) -> Floats:
    table = lines.under_wheels if train.whole else lines.adverse_under_wheels
    return _product(*_axle_terms(train, lines.x_m, positions), table)


def _of_area(train: Train, lines: Lines, positions: Positions) -> Floats:
    return _product(*_area_terms(train, lines.x_m, positions), lines.area_table)


def _area_table(x_m: Floats, ordinates: Floats) -> Floats:
    """The ordinates, followed by their running integral."""
    count = len(x_m)
    table = np.empty((2 * count, *ordinates.shape[1:]))
    table[:count] = ordinates
    table[count] = 0.0
    halves = (np.diff(x_m) / 2).reshape(-1, *[1] * (ordinates.ndim - 1))
    np.cumsum((ordinates[:-1] + ordinates[1:]) * halves, axis=0, out=table[count + 1 :])
    return table


def _locate(x_m: Floats, at_m: Floats, side: Floats | float) -> tuple[Ints, Floats, Bools]:
    """The node before each point, the fraction of the way to the next, and whether it is on the line."""
    after = np.searchsorted(x_m, at_m + side * _ASIDE_M)
    node = np.minimum(np.maximum(after - 1, 0), len(x_m) - 2)
    start_m = x_m[node]
    fraction = (at_m - start_m) / np.maximum(x_m[node + 1] - start_m, _ASIDE_M)
    return node, np.minimum(np.maximum(fraction.round(7), 0.0), 1.0), after == node + 1


def _axle_terms(train: Train, x_m: Floats, positions: Positions) -> tuple[Ints, Floats]:
    """Each axle as loads on its two nodes: positions × axles × 2."""
    at_m, axles_kn = axle_places(train, x_m, positions.x_m)
    node, fraction, is_on = _locate(x_m, at_m, positions.side[:, None])
    loads_kn = is_on * axles_kn
    return np.stack([node, node + 1], axis=2), np.stack(
        [loads_kn * (1 - fraction), loads_kn * fraction], axis=2
    )


def _area_terms(train: Train, x_m: Floats, positions: Positions) -> tuple[Ints, Floats]:
    """The line load as weights on the rows of an area table: its whole integral, less that over each gap."""
    count = len(x_m)
    ends_m = [sign * gap.length_m / 2 for gap in train.gaps for sign in (-1, 1)]
    loads_kn_m = np.array([-sign * gap.line_kn_m for gap in train.gaps for sign in (-1, 1)])
    node, fraction, _ = _locate(x_m, positions.x_m[:, None] + ends_m, 0.0)
    partial = loads_kn_m * fraction * (x_m[node + 1] - x_m[node])
    whole = np.ones((len(node), 1))
    rows = np.hstack([node, node + 1, node + count, (2 * count - 1) * whole.astype(np.intp)])
    weights = [
        partial * (1 - fraction / 2),
        partial * fraction / 2,
        loads_kn_m * whole,
        train.line_kn_m * whole,
    ]
    return rows, np.hstack(weights)


def _product(rows: Ints, weights: Floats, table: Floats) -> Floats:
    rows, weights = rows.reshape(len(rows), -1), weights.reshape(len(rows), -1)
    if len(table) <= _DENSE_UP_TO:
        cells = rows + len(table) * np.arange(len(rows))[:, None]
        dense = np.bincount(cells.ravel(), weights.ravel(), minlength=len(rows) * len(table))
        return np.asarray(dense.reshape(len(rows), -1) @ table)
    # Imported here, since most ratings never need it and it is slow to load.
    from scipy.sparse import csr_array

    used = weights != 0
    starts = np.concatenate([[0], np.cumsum(used.sum(axis=1))])
    return np.asarray(csr_array((weights[used], rows[used], starts), shape=(len(rows), len(table))) @ table)
