"""Forces in the joints of a ring, per metre of width.

A load is given for each voussoir as its resultant: F_x, F_y and the anticlockwise moment about the origin.
Joint forces are N (compression positive), M (positive with the thrust towards the extrados) and V.
"""

from dataclasses import dataclass

import numpy as np

from ...arrays import Floats
from ...mechanics.frame import Frame, Hinge, reaction_influence
from .geometry import Sections
from .ring import Ring


@dataclass(frozen=True)
class Statics:
    # From the resultant of all forces left of a joint to its N, M and V: joints × 3 × 3.
    resolve: Floats
    # The elastic reaction of the left springing, as a resultant, from unit resultants: voussoirs × 3 × 3.
    reaction: Floats

    def elastic_forces(self, loads: Floats) -> Floats:
        """From loads × voussoirs × 3 to loads × (N, M, V) × joints."""
        springing = loads.reshape(len(loads), -1) @ self.reaction.reshape(-1, 3)
        left = np.cumsum(np.concatenate([springing[:, None], loads], axis=1), axis=1)
        return np.ascontiguousarray((self.resolve @ left.transpose(1, 2, 0)).transpose(2, 1, 0))

    def springing_forces(self) -> Floats:
        """From unit N, M and V in the first joint, with no load on the ring: 3 × (N, M, V) × joints."""
        return np.asarray((self.resolve @ np.linalg.inv(self.resolve[0])).transpose(2, 1, 0))


def analyse(ring: Ring) -> Statics:
    x_m, y_m = ring.joints.centre_m.T
    at_nodes = reaction_influence(_frame(ring))[:3]
    at_nodes[2] += x_m[0] * at_nodes[1] - y_m[0] * at_nodes[0]
    # Each of a voussoir's two nodes takes half of its force, and half of the moment about its middle.
    shared = (at_nodes[:, :-1] + at_nodes[:, 1:]) / 2
    shared[:, :, 0] += shared[:, :, 2] * (y_m[:-1] + y_m[1:]) / 2
    shared[:, :, 1] -= shared[:, :, 2] * (x_m[:-1] + x_m[1:]) / 2
    return Statics(resolution(ring.joints), shared.transpose(1, 2, 0))


def resolution(joints: Sections) -> Floats:
    """From the resultant of all forces before a joint to its N, M and V: joints × 3 × 3."""
    x_m, y_m = joints.centre_m.T
    cos, sin = np.cos(joints.slope_rad), np.sin(joints.slope_rad)
    zero = np.zeros_like(x_m)
    return np.array([[cos, sin, zero], [-y_m, x_m, zero - 1], [-sin, cos, zero]]).transpose(2, 0, 1)


def resultants(at_m: Floats, horizontal_kn: Floats | float, downward_kn: Floats) -> Floats:
    """Of forces that act at given points."""
    moment_knm = -at_m[..., 0] * downward_kn - at_m[..., 1] * horizontal_kn
    return np.stack(np.broadcast_arrays(horizontal_kn, -downward_kn, moment_knm), axis=-1)


def _frame(ring: Ring) -> Frame:
    """One material throughout, so its modulus drops out."""
    joints = ring.joints
    count = len(joints.s_m) - 1
    depth_m = (joints.depth_m[:-1] + joints.depth_m[1:]) / 2
    held = np.zeros((count + 1, 3), dtype=bool)
    held[[0, -1]] = True
    hinges = []
    for joint, offset in ring.hinges.items():
        arm_x, arm_y = joints.normal[joint] * offset * joints.depth_m[joint]
        hinges.append(
            Hinge(joint, 0, (arm_x, arm_y)) if joint < count else Hinge(count - 1, 1, (arm_x, arm_y))
        )
    members = np.column_stack([np.arange(count), np.arange(1, count + 1)])
    return Frame(joints.centre_m, members, depth_m, depth_m**3 / 12, held, tuple(hinges))
