"""The design forces that the webs hand down to the cross-girders."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ....arrays import Floats
from ..model import GirderModel
from ..traffic import Extremes, JointForces, joint_forces, support_extremes

# On the shear before, the shear behind and the moment: the least and the greatest force on the support,
# the greatest hogging, each side's greatest shear, and traffic on one side only.
_WEIGHTS = ((-1, -1, 0), (1, 1, 0), (0, 0, -1), (1, 0, 0), (0, 1, 0), (1, -1, 0), (-1, 1, 0))
LEAST_FORCE, GREATEST_FORCE = range(2)


@dataclass(frozen=True)
class Actions:
    """The first axis holds the shear before the support, that behind it and the moment."""

    # Then states, webs and sites.
    standing: Floats
    # Then load models, traffic positions, webs and sites.
    traffic: Floats
    extremes: Mapping[str, Extremes[JointForces]]


def read_actions(model: GirderModel, supports: Sequence[int]) -> Actions:
    """The webs' own forces, which hold half of a box's torque. The slabs hold the rest."""
    return _actions(model, supports, _WEIGHTS, model.layout.shear_per_torque_1_m)


def couple_actions(model: GirderModel, support: int, arm_m: float) -> Actions:
    """The least and greatest forces of a pair this far apart that carries a box and its whole torque."""
    return _actions(model, [support], _WEIGHTS[: GREATEST_FORCE + 1], 1 / arm_m)


def _actions(
    model: GirderModel, supports: Sequence[int], weights: Sequence[Sequence[int]], per_torque_1_m: float
) -> Actions:
    extremes = support_extremes(model.layout, supports, np.array(weights, dtype=float), per_torque_1_m)
    standing = joint_forces(model.sections.places, model.without_traffic, supports, per_torque_1_m)
    traffic = [_rows(each.forces) * model.factors.traffic[name] for name, each in extremes.items()]
    return Actions(_rows(standing), np.stack(traffic, axis=1), extremes)


def _rows(forces: JointForces) -> Floats:
    return np.array([forces.v_before_kn, forces.v_behind_kn, forces.m_knm])
