"""The thrust-line method (Stützlinienverfahren; BASt B 5, part 1, section 4).

A ring is safe if any one line of thrust stays within the limits at all joints. The greatest multiplier
on a load is a linear programme in four unknowns: three forces at the springing, and the multiplier. A
dual simplex on the four active limits solves it for many loads at once.

Forces come as arrays over (N, M, V) and joints, in the units of `joint`.
"""

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints

ECCENTRICITY, STRESS, SLIDING, NO_LIMIT = range(4)

# Chords lie inside the curved stress limit, which is safe; twelve lose less than 0.4 % of the moment.
_CHORDS = 12
_NODES = np.linspace(0.0, 0.5, _CHORDS + 1)
# m ≤ slope · n + intercept, with n and m as in `joint.stress_factor`. The last is the closed joint.
STRESS_SLOPES = np.append(0.5 - 2 / 3 * (_NODES[:-1] + _NODES[1:]), -1 / 6)
STRESS_INTERCEPTS = np.append(2 / 3 * _NODES[:-1] * _NODES[1:], 1 / 6)

_TOLERANCE = 1e-9
_MAX_EXCHANGES = 200
# No springing force reaches this multiple of the squash load.
_BOUND = 10.0
# Slightly uneven weights on the springing forces break ties, so that the exchanges cannot cycle.
_OBJECTIVE = np.array([1.0e-7, 1.3e-7, 1.7e-7, 1.0])


@dataclass(frozen=True)
class Limits:
    """At each joint, M/N lies between `lowest` and `highest` times its depth."""

    depth_m: Floats
    lowest: Floats
    highest: Floats
    permissible_kpa: Floats | float
    friction: float


@dataclass(frozen=True)
class Solutions:
    """For each load: its multiplier, the forces at that load, and the limit that holds it there."""

    factor: Floats
    forces: Floats
    limit: Ints
    joint: Ints
    # Weights on the joint forces: the work of any load on the mechanism, with this load's as 1.
    mechanism: Floats


def greatest_factors(
    limits: Limits, springing: Floats, standing: Floats, loads: Floats, cap: float
) -> Solutions:
    """`springing` holds the joint forces from three independent unit forces at the springing.

    `standing` acts in full and must itself have a line of thrust. `loads` are multiplied, up to `cap`.
    """
    squash_kn = limits.permissible_kpa * limits.depth_m
    scale = np.array([squash_kn, squash_kn * limits.depth_m, squash_kn])
    unit = springing / scale
    unit = unit / np.abs(unit[:, :, 0]).max(axis=1)[:, None, None]
    # The forces from (three unknowns, 1), as (N, M, V) × 4 × joints, and from the multiplier.
    shared = np.concatenate([unit, (standing / scale)[None]]).transpose(1, 0, 2).copy()
    varied = (loads / scale).transpose(1, 0, 2).copy()

    count = len(loads)
    inverse = np.tile(np.eye(4), (count, 1, 1))
    bounds = np.tile([_BOUND, _BOUND, _BOUND, cap], (count, 1))
    kinds, joints = np.full((count, 4), NO_LIMIT), np.zeros((count, 4), dtype=np.intp)
    active_weights = np.zeros((count, 4, 3))
    factor, forces = np.zeros(count), np.zeros_like(loads)
    todo = np.arange(count)
    for _ in range(_MAX_EXCHANGES):
        unknowns = np.einsum("kij,kj->ki", inverse[todo], bounds[todo])
        factor[todo] = unknowns[:, 3]
        unknowns[:, 3] = 1.0
        trial = unknowns @ shared
        trial += factor[todo, None] * varied
        kind, joint = _exceeded_limits(limits, trial)
        active = np.flatnonzero(kind != NO_LIMIT)
        at_joint = trial[:, active, joint[active]]
        if len(active) < len(todo):
            forces[todo[kind == NO_LIMIT]] = trial[:, kind == NO_LIMIT].transpose(1, 0, 2)
            todo, kind, joint, varied = todo[active], kind[active], joint[active], varied[:, active]
        if not len(todo):
            duals = inverse[:, 3]
            mechanism = _mechanism(duals, active_weights, joints, len(squash_kn)) / scale
            return Solutions(
                np.maximum(factor, 0.0), forces * scale, *_deciding(duals, kinds, joints), mechanism
            )
        weights, limit = _limit_rows(limits, kind, joint, at_joint)
        row = np.einsum("ek,eik->ki", weights, shared[:, :, joint])
        limit -= row[:, 3]
        row[:, 3] = (weights * varied[:, np.arange(len(todo)), joint]).sum(axis=0)
        inverse[todo], leaving = _exchange(inverse[todo], row)
        bounds[todo, leaving], kinds[todo, leaving], joints[todo, leaving] = limit, kind, joint
        active_weights[todo, leaving] = weights.T
    raise ArithmeticError("The search for a line of thrust did not end.")


def _chord(n: Floats) -> Ints:
    return np.minimum(np.maximum(n * (2 * _CHORDS), 0), _CHORDS).astype(np.intp)


def _exceeded_limits(limits: Limits, forces: Floats) -> tuple[Ints, Ints]:
    """For each load, the joint furthest beyond the first kind of limit that is exceeded anywhere."""
    kinds, joints = np.full(forces.shape[1], NO_LIMIT), np.zeros(forces.shape[1], dtype=np.intp)
    within = np.arange(len(kinds))
    for kind in (ECCENTRICITY, STRESS, SLIDING):
        excess = _excess(limits, kind, *(forces if kind == ECCENTRICITY else forces[:, within]))
        worst = excess.argmax(axis=1)
        beyond = excess[np.arange(len(worst)), worst] > _TOLERANCE
        kinds[within[beyond]], joints[within[beyond]] = kind, worst[beyond]
        if not len(within := within[~beyond]):
            break
    return kinds, joints


def _excess(limits: Limits, kind: int, n: Floats, m: Floats, v: Floats) -> Floats:
    if kind == ECCENTRICITY:
        return np.maximum(m - limits.highest * n, limits.lowest * n - m)
    if kind == STRESS:
        chord = _chord(n)
        return np.asarray(np.abs(m) - STRESS_SLOPES[chord] * n - STRESS_INTERCEPTS[chord])
    return np.abs(v) - limits.friction * n


def _limit_rows(limits: Limits, kind: Ints, joint: Ints, forces: Floats) -> tuple[Floats, Floats]:
    """The exceeded limit as weights · (n, m, v) ≤ bound."""
    n, m, v = forces
    chord, highest, lowest = _chord(n), limits.highest[joint], limits.lowest[joint]
    above = 2 * m >= (highest + lowest) * n
    on_n = np.choose(kind, [np.where(above, -highest, lowest), -STRESS_SLOPES[chord], -limits.friction])
    on_m = np.choose(kind, [2.0 * above - 1, np.copysign(1.0, m), 0.0])
    on_v = np.copysign(kind == SLIDING, v)
    return np.array([on_n, on_m, on_v]), (kind == STRESS) * STRESS_INTERCEPTS[chord]


def _exchange(inverse: Floats, row: Floats) -> tuple[Floats, Ints]:
    """Takes the new limit in for the one whose dual value reaches zero first."""
    each = np.arange(len(row))
    duals, shares = _OBJECTIVE @ inverse, np.einsum("ki,kij->kj", row, inverse)
    usable = shares > 1e-9
    if not usable.any(axis=1).all():
        raise ArithmeticError("The standing load has no line of thrust.")
    leaving = np.where(usable, duals / np.where(usable, shares, 1.0), np.inf).argmin(axis=1)
    column = inverse[each, :, leaving] / shares[each, leaving, None]
    inverse = inverse - column[:, :, None] * shares[:, None, :]
    inverse[each, :, leaving] = column
    return inverse, leaving


def _mechanism(duals: Floats, weights: Floats, joints: Ints, joint_count: int) -> Floats:
    """The dual values of the four active limits are the rotations and slips of their joints."""
    at_joint = joints[:, :, None] == np.arange(joint_count)
    return np.asarray((duals[:, :, None] * weights).transpose(0, 2, 1) @ at_joint)


def _deciding(duals: Floats, kinds: Ints, joints: Ints) -> tuple[Ints, Ints]:
    """Nearly every mechanism has hinges, so crushing or sliding is named if it takes part."""
    shares = duals / duals.max(axis=1, keepdims=True)
    deciding = np.where(shares > 1e-6, kinds + shares / 2, -1).argmax(axis=1)
    each = np.arange(len(duals))
    return kinds[each, deciding], joints[each, deciding]
