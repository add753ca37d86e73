"""What a page needs to draw the arch. Lines are lists of [x, y] in metres."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ...arrays import Bools, Floats
from ...result import reported_factor
from .joint_checks import JointState
from .model import Model
from .ring import Ring

_POINTS = 41


def ring_picture(ring: Ring, backing_m: float) -> dict[str, Any]:
    sections = ring.shape.sections
    whole = sections.at(np.linspace(0, sections.s_m[-1], _POINTS))
    picture = {
        "intrados_m": _line(whole.intrados_m),
        "extrados_m": _line(whole.extrados_m),
        "road_y_m": ring.road_y_m,
        "backing_y_m": [y_m + backing_m for y_m in ring.shape.springing_y_m] if backing_m else None,
        "hinges_m": [
            _line(ring.joints.off_centre_m(offset * ring.joints.depth_m))[joint]
            for joint, offset in ring.hinges.items()
        ],
    }
    if np.any(ring.joints.depth_m < ring.intact.depth_m):
        picture["remaining_m"] = [_line(ring.joints.intrados_m), _line(ring.joints.extrados_m)]
    return picture


def line_of_thrust(ring: Ring, forces: Floats) -> list[list[float]]:
    """Where the thrust crosses each joint, but never so far outside that it spoils the scale."""
    limit_m = 2 * ring.joints.depth_m
    return _line(
        ring.joints.off_centre_m(np.clip(forces[1] / np.maximum(forces[0], 1e-9), -limit_m, limit_m))
    )


def loaded_picture(
    model: Model, state: JointState, forces: Floats, axles: Sequence[tuple[float, float]], loaded: Bools
) -> Mapping[str, Any]:
    """The ring at its limit."""
    joints = model.ring.joints
    return {
        "method": state.method,
        "check": state.check,
        "rating_factor": reported_factor(state.factor),
        "thrust_m": line_of_thrust(model.ring, forces),
        "joint_m": [_line(face)[state.joint] for face in (joints.intrados_m, joints.extrados_m)],
        **traffic_picture(model, axles, loaded),
    }


def traffic_picture(model: Model, axles: Sequence[tuple[float, float]], loaded: Bools) -> dict[str, Any]:
    """Axle loads are per metre of width, before the rating factor."""
    joints, x_m = model.ring.joints, model.road_x_m
    start_m, end_m = model.row.ends_m if model.row else joints.centre_m[[0, -1], 0]
    on_ring = loaded & (x_m >= start_m) & (x_m <= end_m)
    changes = np.flatnonzero(np.diff(on_ring, prepend=False, append=False)).reshape(-1, 2)
    return {
        "axles": [
            {"x_m": at_m, "load_kn_m": load_kn}
            for at_m, load_kn in axles
            if load_kn and x_m[0] <= at_m <= x_m[-1]
        ],
        "area_load_m": [[float(x_m[first]), float(x_m[after - 1])] for first, after in changes],
    }


def _line(points_m: Floats) -> list[list[float]]:
    line: list[list[float]] = points_m.round(3).tolist()
    return line
