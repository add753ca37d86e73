"""Plane stress in triangles of six nodes, some of which shed their tension.

The sheet is one metre thick, with Poisson's ratio 0 and moduli relative to one another. Node n has the
freedoms 2n and 2n + 1. Strains and stresses are (x, y, shear), tension positive, at three points in
each triangle.

A point that sheds tension keeps its stiffness along a compressed direction, and only a small share of it
along a stretched one. Unlike taking out whole elements, that has one solution, on which meshes converge.
"""

from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.linalg import cho_solve_banded, cholesky_banded
from scipy.sparse.csgraph import reverse_cuthill_mckee

from ..arrays import Bools, Floats, Ints

# Area coordinates of the points of integration.
_POINTS = np.full((3, 3), 1 / 6) + np.eye(3) / 2
_ELASTIC = np.diag([1.0, 1.0, 0.5])


@dataclass(frozen=True)
class Mesh:
    nodes_m: Floats
    # Three corners, then the middles of the sides that start at them.
    triangles: Ints
    # The middle node of each side, by its corners in rising order.
    middles: dict[tuple[int, int], int]

    def side(self, start: int, end: int) -> list[int]:
        return [start, self.middles[min(start, end), max(start, end)], end]


def with_middles(corners_m: Floats, triangles: Ints) -> Mesh:
    sides = np.sort(np.stack([triangles, np.roll(triangles, -1, axis=1)], axis=2), axis=2).reshape(-1, 2)
    distinct, index = np.unique(sides, axis=0, return_inverse=True)
    return Mesh(
        np.vstack([corners_m, corners_m[distinct].mean(axis=1)]),
        np.hstack([triangles, len(corners_m) + index.reshape(-1, 3)]),
        {(start, end): len(corners_m) + number for number, (start, end) in enumerate(distinct.tolist())},
    )


def principal(values: Floats, shear_share: float = 1.0) -> tuple[Floats, Floats, Floats]:
    """The greater and the lesser value, and the angle of the greater. Of a shear strain, half counts."""
    mean, half = (values[..., 0] + values[..., 1]) / 2, (values[..., 0] - values[..., 1]) / 2
    radius = np.hypot(half, shear_share * values[..., 2])
    return mean + radius, mean - radius, np.arctan2(shear_share * values[..., 2], half) / 2


@dataclass(frozen=True)
class Tangent:
    """The sheet as a linear one, with the stiffness that it has in one state."""

    factorised: Floats
    order: Ints
    # From strain to stress at the points that shed tension: points × 3 × 3.
    moduli: Floats

    def displacements(self, loads: Floats) -> Floats:
        """Freedoms × loads."""
        found = np.zeros_like(loads)
        found[self.order] = cho_solve_banded((self.factorised, True), loads[self.order], check_finite=False)
        return found


class Sheet:
    def __init__(self, mesh: Mesh, held: Ints, sheds: Bools, shedding_modulus: float) -> None:
        self.size = 2 * len(mesh.nodes_m)
        self.freedoms = (2 * mesh.triangles[:, :, None] + np.arange(2)).reshape(-1, 12)
        shapes, area_m2 = _strain_shapes(mesh)
        # Of each triangle while it is elastic, with a modulus of 1.
        self.elastic = (
            (shapes.transpose(0, 1, 3, 2) @ _ELASTIC @ shapes).sum(axis=1) * area_m2[:, None, None] / 3
        )
        self._shapes, self._modulus = shapes[sheds], shedding_modulus
        # Of the points that shed tension.
        self.points_m = (_POINTS @ mesh.nodes_m[mesh.triangles[sheds, :3]]).reshape(-1, 2)
        self.areas_m2 = area_m2[sheds].repeat(3) / 3
        rows = np.arange(3 * len(self.points_m)).reshape(-1, 9)
        self.strain = _scattered(self._shapes, rows, self.freedoms[sheds], (rows.size, self.size))
        self._linear = self.stiffness_of(~sheds)

        linked = _scattered(np.ones_like(self.elastic), self.freedoms, self.freedoms, (self.size, self.size))
        free = np.setdiff1d(np.arange(self.size), [2 * held, 2 * held + 1])
        self._order = free[reverse_cuthill_mckee(linked[free][:, free], symmetric_mode=True)]
        rank = np.full(self.size, -1)
        rank[self._order] = np.arange(len(free))
        row, column = rank[self.freedoms][:, :, None], rank[self.freedoms][:, None, :]
        stored = (column >= 0) & (row >= column)
        width = int((row - column)[stored].max()) + 1
        cells = column * width + row - column
        self._stored, self._cells = stored[sheds], cells[sheds][stored[sheds]]
        linear = stored & ~sheds[:, None, None]
        self._band = np.bincount(cells[linear], self.elastic[linear], width * len(free))

    def stiffness_of(self, triangles: Bools) -> sparse.csr_array:
        freedoms = self.freedoms[triangles]
        return _scattered(self.elastic[triangles], freedoms, freedoms, (self.size, self.size))

    def tangent(self, displacement: Floats, kept: float) -> Tangent:
        """`kept` is the share of its stiffness that a stretched direction keeps."""
        moduli = self._modulus * _moduli((self.strain @ displacement).reshape(-1, 3), kept)
        stresses = (moduli * self.areas_m2[:, None, None]).reshape(-1, 3, 3, 3) @ self._shapes
        stiffness = self._shapes.reshape(-1, 9, 12).transpose(0, 2, 1) @ stresses.reshape(-1, 9, 12)
        band = self._band + np.bincount(self._cells, stiffness[self._stored], len(self._band))
        factorised = cholesky_banded(
            band.reshape(len(self._order), -1).T, overwrite_ab=True, lower=True, check_finite=False
        )
        return Tangent(factorised, self._order, moduli)

    def stresses(self, tangent: Tangent, displacements: Floats) -> Floats:
        """At the points that shed tension, in equilibrium with the loads: points × 3 × loads."""
        return np.asarray(
            tangent.moduli @ (self.strain @ displacements).reshape(-1, 3, displacements.shape[1])
        )

    def approach(self, start: Floats, target: Floats, load: Floats, kept: float) -> Floats:
        """As far towards the target as the energy falls, so that the steps cannot go round in circles."""
        step = target - start
        strain, change = (self.strain @ start).reshape(-1, 3), (self.strain @ step).reshape(-1, 3)
        shares = np.array([1.0, 0.8, 0.6, 0.45, 0.3, 0.2, 0.1, 0.05, 0.02, 0.005])
        values = np.array(principal(strain + shares[:, None, None] * change, 0.5)[:2])
        shedding = (np.where(values > 0, kept, 1.0) * values**2).sum(axis=0) @ self.areas_m2
        pushed = self._linear @ step
        linear = shares * (start @ pushed - load @ step) + shares**2 * (step @ pushed) / 2
        return np.asarray(start + shares[(linear + self._modulus * shedding / 2).argmin()] * step)


def _moduli(strains: Floats, kept: float) -> Floats:
    greater, lesser, angle = principal(strains, 0.5)
    first, second = np.where(greater > 0, kept, 1.0), np.where(lesser > 0, kept, 1.0)
    mixed = (greater > 0) & (lesser <= 0)
    shear = np.where(mixed, (kept * greater - lesser) / np.where(mixed, greater - lesser, 1.0), first) / 2
    cc, ss, cs = np.cos(angle) ** 2, np.sin(angle) ** 2, np.sin(2 * angle) / 2
    turn = np.array([[cc, ss, cs], [ss, cc, -cs], [-2 * cs, 2 * cs, cc - ss]]).transpose(2, 0, 1)
    return np.asarray(turn.transpose(0, 2, 1) @ (np.column_stack([first, second, shear])[:, :, None] * turn))


def _strain_shapes(mesh: Mesh) -> tuple[Floats, Floats]:
    """From a triangle's displacements to its strains, as triangles × points × 3 × 12, and its area."""
    corners = np.concatenate(
        [np.ones((len(mesh.triangles), 3, 1)), mesh.nodes_m[mesh.triangles[:, :3]]], axis=2
    )
    by_coordinate = np.zeros((3, 3, 6))
    for corner, following in enumerate((1, 2, 0)):
        by_coordinate[:, corner, corner] = 4 * _POINTS[:, corner] - 1
        by_coordinate[:, corner, 3 + corner] = 4 * _POINTS[:, following]
        by_coordinate[:, following, 3 + corner] = 4 * _POINTS[:, corner]
    slopes = np.linalg.inv(corners)[:, None, 1:] @ by_coordinate
    shapes = np.zeros((len(corners), 3, 3, 12))
    shapes[:, :, 0, 0::2] = shapes[:, :, 2, 1::2] = slopes[:, :, 0]
    shapes[:, :, 1, 1::2] = shapes[:, :, 2, 0::2] = slopes[:, :, 1]
    return shapes, np.abs(np.linalg.det(corners)) / 2


def _scattered(values: Floats, rows: Ints, columns: Ints, shape: tuple[int, int]) -> sparse.csr_array:
    row, column = np.broadcast_arrays(rows[:, :, None], columns[:, None, :])
    return sparse.csr_array((values.ravel(), (row.ravel(), column.ravel())), shape=shape)
