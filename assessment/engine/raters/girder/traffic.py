"""The extremes that traffic causes in each web, with the forces that act together."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Generic, TypeVar

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...loads.models import LoadModel
from ...loads.search import described_position
from ...mechanics.beam import Places
from .forces import Forces
from .influence import Surfaces, surfaces_at
from .layout import Layout
from .placing import CASE, LANE_Y, POSITION_ROWS, TURNED, VEHICLE_X, worst_of_each_model


@dataclass(frozen=True)
class JointForces:
    """In one web at a support, torsion included. The shears are positive where they press on the support."""

    v_before_kn: Floats
    v_behind_kn: Floats
    m_knm: Floats


_Together = TypeVar("_Together", Forces, JointForces)


@dataclass(frozen=True)
class Extremes(Generic[_Together]):
    """Of one load model. Arrays run over the combinations asked for, webs, then places."""

    load_model: LoadModel
    forces: _Together
    case: Ints
    vehicle_centre_x_m: Floats
    turned: Bools
    main_lane_y_m: Floats

    def position(self, combination: int, web: int, place: int) -> dict[str, float | str | bool | None]:
        """For `Check.position`."""
        at = (combination, web, place)
        return {
            "case": self.load_model.cases[self.case[at]].name,
            **described_position(float(self.vehicle_centre_x_m[at]), bool(self.turned[at])),
            "main_lane_y_m": float(self.main_lane_y_m[at]),
        }


def section_extremes(layout: Layout, places: Places, weights: Floats) -> Mapping[str, Extremes[Forces]]:
    """The greatest of each combination of M, V and T, at places ordered by x.

    `weights` runs over combinations, optionally places, then M, V and T. It holds for every web.
    """
    weights = np.broadcast_to(weights.reshape(len(weights), -1, 3), (len(weights), len(places.x_m), 3))
    found = []
    for span in np.unique(places.span):
        here = places.span == span
        surfaces = surfaces_at(layout, Places(places.span[here], places.x_m[here]))
        found.append(worst_of_each_model(layout, surfaces, weights[:, here]))
    return _extremes(layout, found, Forces)


def support_extremes(
    layout: Layout, supports: Sequence[int], weights: Floats, per_torque_1_m: float
) -> Mapping[str, Extremes[JointForces]]:
    """The greatest of each combination of the joint's forces: [1, 1, 0] is the web's force on the support.

    `weights` runs over combinations, then the three `JointForces`. The places are the supports asked for.
    `per_torque_1_m` is the force on one side of a box from a unit torque.
    """
    found = [
        worst_of_each_model(layout, _joint_surfaces(layout, support, per_torque_1_m), weights[:, None])
        for support in supports
    ]
    return _extremes(layout, found, JointForces)


def joint_forces(
    places: Places, forces: Forces, supports: Sequence[int], per_torque_1_m: float
) -> JointForces:
    """Forces over the model's sections as those at these supports, which become the last axis."""
    shear_kn = forces.v_kn + forces.t_knm * per_torque_1_m
    behind, last = np.searchsorted(places.span, supports), len(places.span) - 1
    return JointForces(
        -shear_kn[..., behind - 1] * (behind > 0),
        shear_kn[..., behind.clip(0, last)] * (behind <= last),
        forces.m_knm[..., behind.clip(0, last)],
    )


def _joint_surfaces(layout: Layout, support: int, per_torque_1_m: float) -> Surfaces:
    span = np.array([each for each in (support - 1, support) if 0 <= each < len(layout.beam.spans_m)])
    places = Places(span, np.full(len(span), layout.beam.supports_m[support]))
    surfaces = surfaces_at(layout, places)

    def at_joint(ordinates: Floats) -> Floats:
        joint = joint_forces(places, Forces(*ordinates.transpose(2, 0, 1)), [support], per_torque_1_m)
        return np.dstack([joint.v_before_kn, joint.v_behind_kn, joint.m_knm])

    return replace(surfaces, plain=at_joint(surfaces.plain), shared=at_joint(surfaces.shared))


def _extremes(
    layout: Layout, found: Sequence[Floats], together: type[_Together]
) -> dict[str, Extremes[_Together]]:
    return {
        model.name: Extremes(
            load_model=model,
            forces=together(*rows[POSITION_ROWS:]),
            case=rows[CASE].astype(np.intp),
            vehicle_centre_x_m=rows[VEHICLE_X],
            turned=rows[TURNED] > 0,
            main_lane_y_m=rows[LANE_Y],
        )
        for model, rows in zip(layout.load_models, np.concatenate(found, axis=-1), strict=True)
    }
