"""How a ring or a pier answers movements of its ends, by the force method.

Forces are resultants, as in `statics`. The movement that belongs to one is that of a rigid body: two
displacements of the origin and an anticlockwise rotation. Members are those of `statics`: straight between
the joints, of their mean depth, uncracked and without steel.
"""

import numpy as np

from ...arrays import Floats
from .geometry import Sections
from .ring import Ring


def flexibility(joints: Sections, modulus_mpa: float) -> Floats:
    """The movement of the first end against the last, from a unit resultant on it: 3 × 3."""
    length_m, depth_m, axial, start, end = _members(joints)
    middle, change = (start + end) / 2, end - start
    bending = length_m * 12 / depth_m**3
    terms = ((axial, length_m / depth_m), (middle, bending), (change, bending / 12))
    return np.asarray(sum((unit.T * weight) @ unit for unit, weight in terms) / (1000 * modulus_mpa))


def ring_stiffness(ring: Ring, modulus_mpa: float) -> Floats:
    """The resultant on the left springing, from a unit movement against the right one: 3 × 3."""
    points_m = ring.joints.centre_m[list(ring.hinges)] + np.reshape(
        [
            ring.joints.normal[joint] * offset * ring.joints.depth_m[joint]
            for joint, offset in ring.hinges.items()
        ],
        (-1, 2),
    )
    # The resultants that pass through every hinge.
    free = np.linalg.svd(_moments(points_m))[2][len(points_m) :].T if ring.hinges else np.eye(3)
    return np.asarray(free @ np.linalg.inv(free.T @ flexibility(ring.joints, modulus_mpa) @ free) @ free.T)


def thermal_movements(joints: Sections, expansion: float) -> Floats:
    """What would undo 1 K throughout, and 1 K more at the extrados than at the intrados: 2 × 3."""
    length_m, depth_m, axial, start, end = _members(joints)
    return expansion * np.array([length_m @ axial, (length_m / depth_m) @ (start + end) / 2])


def _members(joints: Sections) -> tuple[Floats, Floats, Floats, Floats, Floats]:
    """Length and depth, then from a unit resultant: N, and M at the start and at the end."""
    chord_m = np.diff(joints.centre_m, axis=0)
    length_m = np.hypot(*chord_m.T)
    axial = np.column_stack([chord_m / length_m[:, None], np.zeros_like(length_m)])
    moments = _moments(joints.centre_m)
    return length_m, (joints.depth_m[:-1] + joints.depth_m[1:]) / 2, axial, moments[:-1], moments[1:]


def _moments(points_m: Floats) -> Floats:
    return np.column_stack([-points_m[:, 1], points_m[:, 0], -np.ones(len(points_m))])
