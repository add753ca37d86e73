"""The joint where a girder hangs in a cross-girder. Forces in kN, lengths in m, stresses in kN/m².

Load paths after K. Thoma, B. Seelhofer, Ch. Büeler, Indirekt gelagerte Betonbrücken, AGB 2008/002, 2014.
The report has no resistance formula: the two levels are this project's, from equilibrium and EN 1992.
"""

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats

# Shares of its capacity that are tried for the cross-girder's tendon. Any choice is a lower bound.
_TENDON_SHARES = np.linspace(1, 0, 21)
_TINY = 1e-9


@dataclass(frozen=True)
class Joint:
    """One entry for each case. What belongs to the girder has a first axis for the two sides of the joint.

    Heights are measured from the bottom chord.
    """

    hangers_kn: Floats
    strut_limit_kpa: Floats
    node_limit_kpa: Floats
    cross_girder_thickness_m: Floats
    cross_girder_net_thickness_m: Floats
    cross_girder_lever_arm_m: Floats
    cross_girder_stirrups_kn_m: Floats
    tie_backs_kn_m: Floats
    band_m: Floats
    band_centre_m: Floats
    tendon_kn: Floats
    tendon_height_m: Floats
    deviation_kn_m: Floats
    web_bars_kn: Floats
    web_bars_at_tendon_kn: Floats
    node_height_m: Floats
    # Infinite where there is nothing to check: the first at an end support, the second at an inner one.
    top_chord_kn: Floats
    anchorage_kn: Floats
    lever_arm_m: Floats
    net_width_m: Floats
    net_width_at_joint_m: Floats
    stirrups_kn_m: Floats


@dataclass(frozen=True)
class JointForces:
    """`shears_kn` are what the two sides hand down to the joint. The limits of cot θ depend on them."""

    shears_kn: Floats
    hogging_knm: Floats
    greatest_cot: Floats
    greatest_cross_girder_cot: Floats

    @property
    def force_kn(self) -> Floats:
        found: Floats = np.maximum(self.shears_kn.sum(axis=0), 0.0)
        return found

    @property
    def shares(self) -> Floats:
        down_kn = np.maximum(self.shears_kn, 0.0)
        found: Floats = down_kn / np.maximum(down_kn.sum(axis=0), _TINY)
        return found


@dataclass(frozen=True)
class StressField:
    """How the force is shared between the paths, and the utilisation of each thing that limits them."""

    hangers_kn: Floats
    parallel_kn: Floats
    tendon_kn: Floats
    cross_girder_cot: Floats
    cot: Floats
    utilisations: dict[str, Floats]

    @property
    def utilisation(self) -> Floats:
        found: Floats = np.max(list(self.utilisations.values()), axis=0)
        return found


def bar_force_kn(*, legs: float, diameter_mm: float, stress_mpa: float) -> float:
    return legs * math.pi * diameter_mm**2 / 4 * stress_mpa / 1000


def counted_hangers_kn(*, cross_girder_kn: float, girder_kn: float, least_share: float) -> float:
    """Leonhardt, Koch and Rostásy ask for most of the hangers to lie in the receiving member (§2.1.10)."""
    return min(cross_girder_kn + girder_kn, cross_girder_kn / least_share)


def tie_backs_kn_m(*, layer_kn: float, layers: int, spacing_m: float, band_m: float) -> float:
    return min(layer_kn / spacing_m, layers * layer_kn / band_m)


def tendon_path_kn(*, horizontal_kn: float, slope: float, strut_kn: float, strut_slope: float) -> float:
    """What the tendon lifts, and a direct strut from its anchor that can bear `strut_kn`."""
    thrust_kn = min(horizontal_kn, strut_kn / math.hypot(1, strut_slope))
    return max(horizontal_kn * slope + thrust_kn * strut_slope, 0.0)


def turned_kn_m(force_kn_m: Floats, cot: Floats) -> Floats:
    """The vertical force of a parallel field from its horizontal one, or its stirrup force from that."""
    return force_kn_m / cot


def full_suspension(joint: Joint, forces: JointForces) -> StressField:
    """Level A. The girder is left to its own checks; its stirrups only set the width of the fan."""
    force_kn, nothing = forces.force_kn, np.zeros_like(forces.hogging_knm)
    cross_girder_cot, cross_girder = _cross_girder(joint, forces, force_kn, nothing, nothing)
    fan_kn = np.maximum(forces.shears_kn, 0.0)
    cot = np.clip(_ratio(fan_kn / joint.lever_arm_m, joint.stirrups_kn_m), 1.0, forces.greatest_cot)
    utilisations = {
        "hangers": _ratio(force_kn, joint.hangers_kn),
        **cross_girder,
        **_fan(joint, forces.shares, fan_kn, cot),
    }
    return StressField(force_kn, nothing, nothing, cross_girder_cot, cot, utilisations)


def combined_paths(joint: Joint, forces: JointForces) -> StressField:
    """Level B: hangers, parallel field and tendon together, in the shares that strain the joint least."""
    most_kn = np.minimum(joint.tendon_kn, forces.force_kn)
    shares = _TENDON_SHARES if most_kn.any() else _TENDON_SHARES[-1:]
    # Where the hangers just suffice, the parallel field and its bars are not needed at all.
    gap_kn = np.clip(forces.force_kn - joint.hangers_kn, 0.0, most_kn)
    trials_kn = np.vstack([shares[:, None] * most_kn, gap_kn])
    best = _with_tendon(joint, forces, trials_kn[:, None]).utilisation.argmin(axis=0)
    return _with_tendon(joint, forces, np.take_along_axis(trials_kn, best, axis=0)[0])


def _with_tendon(joint: Joint, forces: JointForces, tendon_kn: Floats) -> StressField:
    """The hangers take all they can: the parallel field needs more stirrups, and costs lever arm."""
    hangers_kn = np.minimum(joint.hangers_kn, forces.force_kn - tendon_kn)
    rest_kn = forces.force_kn - tendon_kn - hangers_kn
    parallel_kn = np.where(rest_kn > 1e-6, rest_kn, 0.0)
    deviation_kn_m = np.where(tendon_kn > 0, joint.deviation_kn_m, 0.0)
    cross_girder_cot, cross_girder = _cross_girder(joint, forces, hangers_kn, parallel_kn, deviation_kn_m)

    shares = forces.shares
    above_tendon_m = np.maximum(joint.lever_arm_m - joint.tendon_height_m, _TINY)
    flow_kn_m = shares * (
        hangers_kn / joint.lever_arm_m + parallel_kn / joint.band_m + tendon_kn / above_tendon_m
    )
    steepest = np.clip(_ratio(flow_kn_m, joint.stirrups_kn_m), 1.0, forces.greatest_cot)
    # The side that pushes less gets flatter struts, until the horizontal bars can hold the difference.
    slack = np.minimum(
        _slack(joint.web_bars_kn, parallel_kn), _slack(joint.web_bars_at_tendon_kn, tendon_kn / 2)
    )
    balancing = (_greater_side(shares * steepest) - slack) / np.maximum(shares, _TINY)
    cot = np.clip(balancing, steepest, forces.greatest_cot)
    thrust = shares * cot
    unbalanced = np.maximum(_greater_side(thrust) + _greater_side(-thrust) - _TINY, 0.0)
    raised_knm = thrust * (parallel_kn * joint.band_centre_m + tendon_kn / 2 * joint.tendon_height_m)
    stirrups_kn_m = turned_kn_m(flow_kn_m, cot)
    field_kn = turned_kn_m(joint.tie_backs_kn_m, cross_girder_cot) * joint.band_m
    utilisations = {
        "tie_backs": _ratio(parallel_kn, field_kn),
        **cross_girder,
        "girder_stirrups": _greater_side(_ratio(stirrups_kn_m, joint.stirrups_kn_m)),
        "girder_struts": _greater_side(
            _ratio(stirrups_kn_m * (1 + cot**2), joint.net_width_m * joint.strut_limit_kpa)
        ),
        "web_bars": np.maximum(
            _ratio(unbalanced * parallel_kn, joint.web_bars_kn),
            _ratio(unbalanced * tendon_kn / 2, joint.web_bars_at_tendon_kn),
        ),
        "top_chord": _greater_side(
            _ratio((forces.hogging_knm + raised_knm) / joint.lever_arm_m, joint.top_chord_kn)
        ),
        **_fan(joint, shares, shares * hangers_kn, cot),
    }
    return StressField(hangers_kn, parallel_kn, tendon_kn, cross_girder_cot, cot, utilisations)


def _cross_girder(
    joint: Joint, forces: JointForces, hangers_kn: Floats, parallel_kn: Floats, deviation_kn_m: Floats
) -> tuple[Floats, dict[str, Floats]]:
    """With the steepest struts that its stirrups permit, which are also the best for the tie-back bars."""
    flow_kn_m = hangers_kn / joint.cross_girder_lever_arm_m + parallel_kn / joint.band_m
    needed = _ratio(flow_kn_m, joint.cross_girder_stirrups_kn_m - deviation_kn_m)
    cot = np.clip(needed, 1.0, forces.greatest_cross_girder_cot)
    stirrups_kn_m = turned_kn_m(flow_kn_m, cot) + deviation_kn_m
    struts_kn_m = joint.cross_girder_net_thickness_m * joint.strut_limit_kpa
    return cot, {
        "cross_girder_stirrups": _ratio(stirrups_kn_m, joint.cross_girder_stirrups_kn_m),
        "cross_girder_struts": _ratio(stirrups_kn_m * (1 + cot**2), struts_kn_m),
    }


def _fan(joint: Joint, shares: Floats, fan_kn: Floats, cot: Floats) -> dict[str, Floats]:
    """The resultant of a centred fan has half the cotangent of its flattest ray."""
    foot_m = shares * joint.cross_girder_thickness_m + joint.node_height_m * cot / 2
    foot_kn = joint.node_limit_kpa * joint.net_width_at_joint_m * foot_m / (1 + cot**2 / 4)
    return {
        "fan_foot": _greater_side(_ratio(fan_kn, foot_kn)),
        "anchorage": _greater_side(_ratio(fan_kn * cot / 2, joint.anchorage_kn)),
    }


def _greater_side(values: Floats) -> Floats:
    """Trials add a leading axis, and then keep the axis of the sides so that they still broadcast."""
    return np.maximum(values[:, :1], values[:, 1:]) if values.ndim > 2 else np.maximum(values[0], values[1])


def _slack(bars_kn: Floats, force_kn: Floats) -> Floats:
    return np.where(force_kn > 0, _ratio(bars_kn, force_kn), np.inf)


def _ratio(demand: Floats, resistance: Floats) -> Floats:
    return demand / np.maximum(resistance, _TINY)


def bearing_shares(webs_m: Floats, bearings_m: Floats) -> Floats:
    """Bearings × webs, by the lever rule. Hinges over inner bearings are a safe state of equilibrium."""
    if len(bearings_m) == 1:
        return np.ones((1, len(webs_m)))
    left = np.clip(np.searchsorted(bearings_m, webs_m) - 1, 0, len(bearings_m) - 2)
    right_share = (webs_m - bearings_m[left]) / np.diff(bearings_m)[left]
    bearing = np.arange(len(bearings_m))[:, None]
    found: Floats = (bearing == left) * (1 - right_share) + (bearing == left + 1) * right_share
    return found


def cross_girder_lines(webs_m: Floats, bearings_m: Floats, y_m: Floats) -> tuple[Floats, Floats]:
    """Sagging moment and shear at each y under a unit force on each web: places × webs."""
    shares = bearing_shares(webs_m, bearings_m)
    # From the nearer end, so that the two arms over a single bearing each keep their own moment.
    side = np.where(y_m <= bearings_m.mean(), 1.0, -1.0)[:, None]
    past_bearings_m, past_webs_m = (np.maximum(side * (y_m[:, None] - at), 0) for at in (bearings_m, webs_m))
    return past_bearings_m @ shares - past_webs_m, side * ((past_bearings_m > 0) @ shares - (past_webs_m > 0))
