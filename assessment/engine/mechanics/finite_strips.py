"""Two-node Mindlin shell strips with one-point integration, for a modulus of 1.

A node has five freedoms: the displacements along x, y and downwards, the rotation θ about x, and the plate's
own twist ψ. With the wave number α, the first and the last vary as cos αx and the others as sin αx.
"""

from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints

_SHEAR_FACTOR = 5 / 6
# Stiff enough to count as rigid, and far from spoiling the factorisation.
_RIGID = 1e4
_U, _V, _W, _THETA, _PSI = range(5)
_EPS_X, _EPS_S, _GAMMA, _KAPPA_X, _KAPPA_S, _TWIST, _SHEAR_X, _SHEAR_S = range(8)


@dataclass(frozen=True, eq=False)
class Strips:
    """A level strip runs to the right, an upright one downwards. A rigid one keeps its section straight."""

    freedoms: Ints
    width_m: Floats
    thickness_m: Floats
    is_upright: Bools
    is_rigid: Bools


def stiffness_terms(strips: Strips, poisson: float) -> Floats:
    """The factors of 1, α and α² in the stiffness: 3 × strips × 10 × 10."""
    constant, linear = _strains(strips)
    rigidity = _rigidities(strips, poisson) * strips.width_m[:, None, None]
    mixed = constant.transpose(0, 2, 1) @ rigidity @ linear
    return np.stack(
        [
            constant.transpose(0, 2, 1) @ rigidity @ constant,
            mixed + mixed.transpose(0, 2, 1),
            linear.transpose(0, 2, 1) @ rigidity @ linear,
        ]
    )


def solve_harmonics(
    strips: Strips, terms: Floats, waves_per_m: Floats, springs: Floats, loads: Floats, wanted: Ints
) -> Floats:
    """The wanted freedoms: waves × wanted × load cases. Loads have three terms in α, like the stiffness."""
    # Imported here, since most ratings never need them and they are slow to load.
    from scipy.linalg import solveh_banded
    from scipy.sparse import csr_array
    from scipy.sparse.csgraph import reverse_cuthill_mckee

    rows, columns = np.repeat(strips.freedoms, 10, axis=1).ravel(), np.tile(strips.freedoms, 10).ravel()
    values = terms.reshape(3, -1)
    coupled = (values != 0).any(axis=0)
    rows, columns, values = rows[coupled], columns[coupled], values[:, coupled]
    order = reverse_cuthill_mckee(csr_array((np.ones(len(rows)), (rows, columns))), symmetric_mode=True)
    # Numbers that a fold has left unused are no freedoms.
    order = order[np.isin(order, rows)]
    place = np.zeros(loads.shape[1], dtype=np.intp)
    place[order] = np.arange(len(order))
    below = place[rows] - place[columns]
    cells, size = (below * len(order) + place[columns])[below >= 0], (below.max() + 1) * len(order)
    bands = np.stack([np.bincount(cells, term[below >= 0], size) for term in values])
    loads = loads[:, order]
    found = []
    for wave, spring in zip(waves_per_m, springs, strict=True):
        powers = wave ** np.arange(3)
        band = (powers @ bands).reshape(-1, len(order))
        band[0] += spring[order]
        displacements = solveh_banded(band, np.tensordot(powers, loads, 1), lower=True, check_finite=False)
        found.append(displacements[place[wanted]])
    return np.stack(found)


def _strains(strips: Strips) -> tuple[Floats, Floats]:
    """At each strip's centre, the part without α and the factor of α: strips × 8 × 10."""
    constant, linear = np.zeros((2, len(strips.width_m), 8, 2, 5))
    slope = np.array([-1.0, 1.0]) / strips.width_m[:, None]
    for strain, freedom in ((_EPS_S, _V), (_GAMMA, _U), (_KAPPA_S, _THETA), (_TWIST, _PSI), (_SHEAR_S, _W)):
        constant[:, strain, :, freedom] = slope
    constant[:, _SHEAR_X, :, _PSI] = constant[:, _SHEAR_S, :, _THETA] = 0.5
    linear[:, _EPS_X, :, _U] = linear[:, _KAPPA_X, :, _PSI] = -0.5
    linear[:, _GAMMA, :, _V] = linear[:, _TWIST, :, _THETA] = linear[:, _SHEAR_X, :, _W] = 0.5
    upright = strips.is_upright
    for part in (constant, linear):
        part[upright, :, :, _V], part[upright, :, :, _W] = -part[upright, :, :, _W], part[upright, :, :, _V]
    return constant.reshape(-1, 8, 10), linear.reshape(-1, 8, 10)


def _rigidities(strips: Strips, poisson: float) -> Floats:
    plane = np.array([[1, poisson, 0], [poisson, 1, 0], [0, 0, (1 - poisson) / 2]]) / (1 - poisson**2)
    h_m = strips.thickness_m[:, None, None]
    rigidity = np.zeros((len(h_m), 8, 8))
    rigidity[:, :3, :3] = plane * h_m
    rigidity[:, 3:6, 3:6] = plane * h_m**3 / 12
    rigidity[:, 6:, 6:] = np.eye(2) * _SHEAR_FACTOR * plane[2, 2] * h_m
    for strain in (_KAPPA_S, _SHEAR_S):
        rigidity[strips.is_rigid, strain, strain] *= _RIGID
    return rigidity
