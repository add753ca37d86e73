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
    permissible_kpa: float
    friction: float


@dataclass(frozen=True)
class Solutions:
    """For each load: its multiplier, the forces at that load, and the limit that holds it there."""

    factor: Floats
    forces: Floats
    limit: Ints
    joint: Ints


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
    fixed, varied = standing / scale, loads / scale

    count = len(loads)
    inverse = np.tile(np.eye(4), (count, 1, 1))
    bounds = np.tile([_BOUND, _BOUND, _BOUND, cap], (count, 1))
    kinds, joints = np.full((count, 4), NO_LIMIT), np.zeros((count, 4), dtype=np.intp)
    factor, forces = np.zeros(count), np.zeros_like(varied)
    todo = np.arange(count)
    for _ in range(_MAX_EXCHANGES):
        unknowns = np.einsum("kij,kj->ki", inverse[todo], bounds[todo])
        trial = (unknowns[:, :3] @ unit.reshape(3, -1)).reshape(-1, *fixed.shape)
        trial += fixed + unknowns[:, 3, None, None] * varied[todo]
        excess, kind, joint = _worst_excess(limits, trial)
        done = excess <= _TOLERANCE
        factor[todo[done]], forces[todo[done]] = unknowns[done, 3], trial[done]
        todo, kind, joint = todo[~done], kind[~done], joint[~done]
        if not len(todo):
            return _solutions(factor, forces * scale, inverse, kinds, joints)
        weights, limit = _limit_rows(limits, kind, joint, trial[np.flatnonzero(~done), :, joint])
        row = np.empty((len(todo), 4))
        row[:, :3] = np.einsum("ke,iek->ki", weights, unit[:, :, joint])
        row[:, 3] = (weights * varied[todo, :, joint]).sum(axis=1)
        inverse[todo], leaving = _exchange(inverse[todo], row)
        bounds[todo, leaving] = limit - (weights * fixed[:, joint].T).sum(axis=1)
        kinds[todo, leaving], joints[todo, leaving] = kind, joint
    raise ArithmeticError("The search for a line of thrust did not end.")


def _chord(n: Floats) -> Ints:
    return np.clip(n * (2 * _CHORDS), 0, _CHORDS).astype(np.intp)


def _worst_excess(limits: Limits, forces: Floats) -> tuple[Floats, Ints, Ints]:
    n, m, v = forces[:, 0], forces[:, 1], forces[:, 2]
    chord = _chord(n)
    excess = np.hstack(
        [
            np.maximum(m - limits.highest * n, limits.lowest * n - m),
            np.abs(m) - STRESS_SLOPES[chord] * n - STRESS_INTERCEPTS[chord],
            np.abs(v) - limits.friction * n,
        ]
    )
    worst = excess.argmax(axis=1)
    return excess[np.arange(len(worst)), worst], worst // n.shape[1], worst % n.shape[1]


def _limit_rows(limits: Limits, kind: Ints, joint: Ints, forces: Floats) -> tuple[Floats, Floats]:
    """The exceeded limit as weights · (n, m, v) ≤ bound."""
    n, m, v = forces.T
    chord, zero = _chord(n), np.zeros_like(n)
    above = m - limits.highest[joint] * n >= limits.lowest[joint] * n - m
    rows = np.array(
        [
            [
                np.where(above, -limits.highest[joint], limits.lowest[joint]),
                np.where(above, 1.0, -1.0),
                zero,
                zero,
            ],
            [-STRESS_SLOPES[chord], np.copysign(1.0, m), zero, STRESS_INTERCEPTS[chord]],
            [zero - limits.friction, zero, np.copysign(1.0, v), zero],
        ]
    )[kind, :, np.arange(len(n))]
    return rows[:, :3], rows[:, 3]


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


def _solutions(factor: Floats, forces: Floats, inverse: Floats, kinds: Ints, joints: Ints) -> Solutions:
    """Most mechanisms have hinges at the limit of eccentricity, so crushing or sliding is named if it takes part."""
    duals = inverse[:, 3]
    takes_part = duals > 1e-6 * duals.max(axis=1, keepdims=True)
    deciding = np.where(takes_part, kinds + duals / (2 * duals.max(axis=1, keepdims=True)), -1).argmax(axis=1)
    each = np.arange(len(factor))
    return Solutions(np.maximum(factor, 0.0), forces, kinds[each, deciding], joints[each, deciding])
