"""The collapse of a chain of rigid blocks between two abutments, by linear programming.

Loads and motions of a block refer to the origin: x, y and anticlockwise. Joint forces are N (compression
positive), M and V. Joints take no tension, crush under an even stress, and slide by friction.
"""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.optimize import linprog

from ..arrays import Floats

# With n = N/(f·d) and m = |M|/(f·d²), crushing is m ≤ n·(1 − n)/2. Chords lie inside that curve, which is
# safe. They are shortest where n is small, so that they cost about 0.003·d of eccentricity.
_NODES = np.append(np.linspace(0.0, 1.0, 10) ** 2 / 2, [0.6, 0.7, 0.85, 1.0])
_SLOPES, _INTERCEPTS = (1 - _NODES[:-1] - _NODES[1:]) / 2, _NODES[:-1] * _NODES[1:] / 2
_GREATEST_FACTOR = 1e6
_INFEASIBLE = 2


@dataclass(frozen=True)
class Joints:
    # From the resultant of all forces left of a joint to its N, M and V: joints × 3 × 3.
    resolve: Floats
    depth_m: Floats
    # For each joint that is a hinge already, the share of its depth by which the thrust passes off centre.
    hinges: Mapping[int, float]
    strength_kpa: float
    friction: float


@dataclass(frozen=True)
class Collapse:
    factor: float
    # (N, M, V) × joints.
    forces: Floats
    # The mechanism, on which the load does unit work: blocks × 3.
    motion: Floats
    # What works with N, M and V: shortening, rotation and slip, × joints.
    deformation: Floats
    # The work that crushing takes in each joint. Friction takes none, since a joint rides up as it slides.
    crushing: Floats


class Chain:
    """The unknowns: the forces in each joint, the share of its support that each block uses, the factor."""

    def __init__(self, joints: Joints) -> None:
        self._count = count = len(joints.depth_m)
        self._compose = np.linalg.inv(joints.resolve)
        steps = sparse.eye_array(3 * count - 3, 3 * count, k=3) - sparse.eye_array(3 * count - 3, 3 * count)
        self._balance = sparse.csr_array(steps @ sparse.block_diag(list(self._compose))).toarray()
        self._through_hinges = np.zeros((len(joints.hinges), 4 * count))
        for row, (joint, share) in zip(self._through_hinges, joints.hinges.items(), strict=True):
            row[3 * joint : 3 * joint + 2] = -share * joints.depth_m[joint], 1.0
        rows, bounds = zip(*(_limits(joints, depth_m) for depth_m in joints.depth_m), strict=True)
        # Supports and the factor take part in no limit.
        self._limits = sparse.csr_array(sparse.block_diag([*rows, np.zeros((0, count))]))
        self._limits.eliminate_zeros()
        self._bounds = np.concatenate(bounds)
        self._ranges = np.array(
            [*[(-np.inf, np.inf)] * (3 * count), *[(0.0, 1.0)] * (count - 1), (0.0, _GREATEST_FACTOR)]
        )

    def collapse(self, standing: Floats, support: Floats, load: Floats) -> Collapse | None:
        """The greatest multiple of `load` beside `standing`, or None if there is no equilibrium.

        Each block may draw on any share of its `support`. All three run over blocks × 3.
        """
        count = self._count
        supports = np.eye(count - 1).repeat(3, axis=0) * support.reshape(-1, 1)
        balance = np.hstack([self._balance, -supports, -load.reshape(-1, 1)])
        # The stubs do not know that HiGHS takes sparse matrices.
        solved = linprog(  # type: ignore[call-overload]
            -np.eye(1, 4 * count, 4 * count - 1)[0],
            A_ub=self._limits,
            b_ub=self._bounds,
            A_eq=sparse.csr_array(np.vstack([balance, self._through_hinges])),
            b_eq=np.append(standing, np.zeros(len(self._through_hinges))),
            bounds=self._ranges,
            method="highs-ds",
            options={"presolve": False},
        )
        if solved.status == _INFEASIBLE:
            return None
        if solved.x is None or not solved.success:
            raise ArithmeticError(solved.message)
        # The dual values of the blocks' equilibrium are their motions.
        motion = np.reshape(solved.eqlin.marginals[: standing.size], (-1, 3))
        relative = -np.diff(motion, axis=0, prepend=0.0, append=0.0)
        return Collapse(
            factor=float(solved.x[-1]),
            forces=solved.x[: 3 * count].reshape(-1, 3).T,
            motion=motion,
            deformation=np.einsum("jre,jr->ej", self._compose, relative),
            crushing=(-solved.ineqlin.marginals * self._bounds).reshape(count, -1).sum(axis=1),
        )


def _limits(joints: Joints, depth_m: float) -> tuple[Floats, Floats]:
    """As rows · (N, M, V) ≤ bounds."""
    crushing = [(-slope * depth_m, sign, 0.0) for sign in (1.0, -1.0) for slope in _SLOPES]
    sliding = [(-joints.friction, 0.0, sign) for sign in (1.0, -1.0)]
    bounds = np.tile(_INTERCEPTS * joints.strength_kpa * depth_m**2, 2)
    return np.array(crushing + sliding), np.append(bounds, [0.0, 0.0])
