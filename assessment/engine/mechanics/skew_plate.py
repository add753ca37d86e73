"""A Mindlin plate in the shape of a parallelogram, with two free edges, on parallel lines of springs.

y runs across, square to the free edges. s runs along them and is constant on a support: x = s + skew · y.
Deflections are positive downwards, sagging moments are positive, and v_x = ∂m_x/∂x + ∂m_xy/∂y.

Deflection and rotations are tensor products of B-splines. Each rotation is one degree lower in its own
direction, so that a thin plate does not lock. An influence surface is the deflection under the load that is
dual to its effect, so one factorisation serves them all.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from ..arrays import Floats, Ints
from .block_band import BlockBand
from .splines import Basis, gauss_points

# What an effect is combined from. The moments and shears are per metre, in the axes x and y.
RESULTANTS = ("m_x", "m_y", "m_xy", "v_x", "v_y", "w")
DEGREE_ALONG, DEGREE_ACROSS = 4, 5
_LOADED_AT_ONCE = 10
_SHEAR_AREA = 5 / 6
_W, _TURN_S, _TURN_Y = range(3)
# What the strains are made of: a field, and how often it is derived along and across.
_TERMS = (
    (_TURN_S, 1, 0),
    (_TURN_S, 0, 1),
    (_TURN_Y, 1, 0),
    (_TURN_Y, 0, 1),
    (_W, 1, 0),
    (_W, 0, 1),
    (_TURN_S, 0, 0),
    (_TURN_Y, 0, 0),
    (_W, 0, 0),
)


@dataclass(frozen=True)
class PlateSection:
    thickness_m: float
    modulus_kpa: float
    poisson: float

    @property
    def rigidity_knm(self) -> float:
        return self.modulus_kpa * self.thickness_m**3 / (12 * (1 - self.poisson**2))


@dataclass(frozen=True)
class Cuts:
    """Effects are the means over these parts of the plate, each of which may be a line or a point."""

    from_s_m: Floats
    to_s_m: Floats
    from_y_m: Floats
    to_y_m: Floats

    def __len__(self) -> int:
        return len(self.from_s_m)

    def __getitem__(self, index: slice | Ints) -> "Cuts":
        return Cuts(self.from_s_m[index], self.to_s_m[index], self.from_y_m[index], self.to_y_m[index])

    @property
    def s_m(self) -> Floats:
        return (self.from_s_m + self.to_s_m) / 2

    @property
    def y_m(self) -> Floats:
        return (self.from_y_m + self.to_y_m) / 2


@dataclass(frozen=True)
class Influences:
    # Of a unit load, as factors on the products of `along` and `across`: cuts × effects × along × across.
    coefficients: Floats
    # Of a sagging curvature of 1/m square to the supports, which a single span takes freely: cuts × effects.
    of_curvature: Floats


class SkewPlate:
    def __init__(
        self,
        knots_s_m: Sequence[float] | Floats,
        knots_y_m: Sequence[float] | Floats,
        supports_s_m: Sequence[float],
        *,
        skew: float,
        section: PlateSection,
        spring_kn_m2: float,
    ) -> None:
        """Every support must be on a knot."""
        knots_s_m = np.concatenate([knots_s_m, np.repeat(supports_s_m, DEGREE_ALONG)])
        self.along, self.across = Basis(knots_s_m, DEGREE_ALONG), Basis(knots_y_m, DEGREE_ACROSS)
        self._along = (self.along, Basis(knots_s_m, DEGREE_ALONG - 1), self.along)
        self._across = (self.across, self.across, Basis(knots_y_m, DEGREE_ACROSS - 1))
        # The functions along of all fields are numbered as they begin, which keeps the band narrow.
        starts_m = np.concatenate([basis.starts_m for basis in self._along])
        ends_m = np.concatenate([basis.ends_m for basis in self._along])
        order = np.lexsort((ends_m, starts_m))
        self._rows = np.split(np.argsort(order), np.cumsum([basis.count for basis in self._along])[:-1])
        self._starts_m, self._ends_m = starts_m[order], ends_m[order]
        self._shape = (len(order), self.across.count)

        strains, elastic = _strains(skew), _elasticity(section)
        self._resultants = np.vstack([elastic @ strains, np.eye(len(_TERMS))[-1]])
        springs_kn_m2 = spring_kn_m2 * np.hypot(1, skew)
        along, across = self._factors(strains.T @ elastic @ strains, supports_s_m, springs_kn_m2)
        self._band = _factorised(along, across, _block_limits(self._starts_m, self._ends_m))

        curvature = np.array([1, skew**2, -2 * skew, 0, 0]) / (1 + skew**2)
        self._locked_in = np.append(elastic @ curvature, 0.0)
        whole = Cuts(*(basis.breaks_m[[end]] for basis in (self.along, self.across) for end in (0, -1)))
        area_m2 = np.ptp(self.along.breaks_m) * np.ptp(self.across.breaks_m)
        self._curvature_loads = area_m2 * self._dual_loads(whole, np.append(curvature, 0.0)[None]).ravel()

    def influences(self, cuts: Cuts, effects: Floats) -> Influences:
        """`effects` are weights on the resultants: effects × `RESULTANTS`."""
        loads = self._dual_loads(cuts, effects)
        solved = self._band.solve(loads.reshape(len(cuts) * len(effects), -1))
        of_curvature = (solved @ self._curvature_loads).reshape(len(cuts), -1) - effects @ self._locked_in
        return Influences(solved.reshape(loads.shape)[:, :, self._rows[_W]], of_curvature)

    def influences_within(self, from_s_m: float, to_s_m: float) -> Callable[[Cuts, Floats], Influences]:
        """The same as `influences`, and quicker for many cuts: it solves once for each possible load."""
        near = np.flatnonzero((self._ends_m >= from_s_m) & (self._starts_m <= to_s_m))
        rows, (_, columns) = slice(near[0], near[-1] + 1), self._shape
        # Rows × across × loads. The last load is the curvature.
        flexibility = np.empty((rows.stop - rows.start, columns, self.along.count * columns + 1))
        for first in range(0, self.along.count, _LOADED_AT_ONCE):
            loaded = self._rows[_W][first : first + _LOADED_AT_ONCE]
            unknowns = np.add.outer(columns * loaded, np.arange(columns)).ravel()
            loads = np.zeros((len(unknowns), self._curvature_loads.size))
            loads[np.arange(len(unknowns)), unknowns] = 1.0
            solved = self._band.solve(loads).T.reshape(*self._shape, -1)
            flexibility[:, :, first * columns : first * columns + len(unknowns)] = solved[rows]
        flexibility[:, :, -1] = self._band.solve(self._curvature_loads[None].copy()).reshape(self._shape)[
            rows
        ]

        def influences(cuts: Cuts, effects: Floats) -> Influences:
            weights, along, across = self._terms(cuts, effects)
            found = np.empty((len(cuts), len(effects), flexibility.shape[2]))
            changes = np.flatnonzero((np.diff(cuts.from_s_m) != 0) | (np.diff(cuts.to_s_m) != 0)) + 1
            for first, last in pairwise([0, *changes.tolist(), len(cuts)]):
                means = along[first, rows]
                low, high = np.flatnonzero(np.abs(means).max(axis=1) > 1e-7)[[0, -1]]
                terms = means[low : high + 1].T @ flexibility[low : high + 1].reshape(high + 1 - low, -1)
                mixed = (weights[:, :, None] * across[first:last, None]).reshape(
                    (last - first) * len(effects), -1
                )
                found[first:last] = (mixed @ terms.reshape(mixed.shape[1], -1)).reshape(
                    last - first, len(effects), -1
                )
            coefficients = found[:, :, :-1].reshape(len(cuts), len(effects), -1, columns)
            return Influences(coefficients, found[:, :, -1] - effects @ self._locked_in)

        return influences

    def _dual_loads(self, cuts: Cuts, effects: Floats) -> Floats:
        """Cuts × effects × rows × functions across."""
        weights, along, across = self._terms(cuts, effects)
        return np.asarray(along[:, None] @ (weights[:, :, None] * across[:, None]))

    def _terms(self, cuts: Cuts, effects: Floats) -> tuple[Floats, Floats, Floats]:
        """Of those that the effects use: their weights, and their means along and across."""
        weights = effects @ self._resultants
        used = np.flatnonzero(weights.any(axis=0))
        along = np.zeros((len(cuts), self._shape[0], len(used)))
        across = np.zeros((len(cuts), len(used), self._shape[1]))
        for column, term in enumerate(used):
            field, by_s, by_y = _TERMS[term]
            along[:, self._rows[field], column] = self._along[field].means(cuts.from_s_m, cuts.to_s_m, by_s)
            basis = self._across[field]
            across[:, column, : basis.count] = basis.means(cuts.from_y_m, cuts.to_y_m, by_y)
        return weights[:, used], along, across

    def _factors(
        self, energy: Floats, supports_s_m: Sequence[float], springs_kn_m2: float
    ) -> tuple[Floats, Floats]:
        """The stiffness matrix is the sum of the Kronecker products of these pairs."""
        rows, columns = self._shape
        s_m, lengths_m = gauss_points(self.along.breaks_m, DEGREE_ALONG + 1)
        y_m, widths_m = gauss_points(self.across.breaks_m, DEGREE_ACROSS + 1)
        along, across = np.zeros((len(_TERMS), len(s_m), rows)), np.zeros((len(_TERMS), len(y_m), columns))
        for term, (field, by_s, by_y) in enumerate(_TERMS):
            along[term][:, self._rows[field]] = self._along[field].at(s_m, by_s)
            across[term][:, : self._across[field].count] = self._across[field].at(y_m, by_y)
        pairs = [
            (energy[a, b] * (along[a].T * lengths_m) @ along[b], (across[a].T * widths_m) @ across[b])
            for a, b in np.argwhere(energy)
        ]
        held = np.zeros((len(supports_s_m), rows))
        held[:, self._rows[_W]] = self.along.at(np.array(supports_s_m))
        pairs.append((springs_kn_m2 * held.T @ held, (across[-1].T * widths_m) @ across[-1]))
        # One rotation has a function less across. Its place is held by an unknown that stays zero.
        spare_rows, spare_column = np.zeros(rows), np.zeros(columns)
        spare_rows[self._rows[_TURN_Y]], spare_column[-1] = 1.0, 1.0
        pairs.append((np.diag(spare_rows), np.diag(spare_column)))
        return np.array([first for first, _ in pairs]), np.array([second for _, second in pairs])


def _strains(skew: float) -> Floats:
    """κ_x, κ_y, 2 κ_xy, γ_x and γ_y from the terms. The rotations are slopes along s and along a support."""
    return np.array(
        [
            [-1, 0, 0, 0, 0, 0, 0, 0, 0],
            [-(skew**2), skew, skew, -1, 0, 0, 0, 0, 0],
            [2 * skew, -1, -1, 0, 0, 0, 0, 0, 0],
            [0, 0, 0, 0, 1, 0, -1, 0, 0],
            [0, 0, 0, 0, -skew, 1, skew, -1, 0],
        ],
        dtype=float,
    )


def _elasticity(section: PlateSection) -> Floats:
    nu = section.poisson
    shear_kn_m = _SHEAR_AREA * section.modulus_kpa / (2 * (1 + nu)) * section.thickness_m
    elastic = np.diag([0.0, 0.0, 0.0, shear_kn_m, shear_kn_m])
    elastic[:3, :3] = section.rigidity_knm * np.array([[1, nu, 0], [nu, 1, 0], [0, 0, (1 - nu) / 2]])
    return elastic


def _block_limits(starts_m: Floats, ends_m: Floats) -> list[int]:
    """Each block takes in all the functions that overlap those of the block before."""
    limits = [0, int(np.searchsorted(starts_m, ends_m[0]))]
    while limits[-1] < len(starts_m):
        reach = int(np.searchsorted(starts_m, ends_m[: limits[-1]].max()))
        limits.append(max(reach, limits[-1] + 1))
    return limits


def _factorised(along: Floats, across: Floats, limits: Sequence[int]) -> BlockBand:
    size = across.shape[1]

    def block(row: int, column: int) -> Floats:
        part = along[:, limits[row] : limits[row + 1], limits[column] : limits[column + 1]]
        return np.tensordot(part, across, (0, 0)).transpose(0, 2, 1, 3).reshape(part.shape[1] * size, -1)

    return BlockBand([limit * size for limit in limits], block)
