"""A plane frame of straight, elastic members, by the stiffness method.

x points right and y up. Each node has the freedoms x, y and an anticlockwise rotation.
"""

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Bools, Floats, Ints
from .errors import MechanismError


@dataclass(frozen=True)
class Hinge:
    """At one end of a member (0 its start, 1 its end), and possibly off its axis, on a rigid arm."""

    member: int
    end: int
    offset_m: tuple[float, float] = (0.0, 0.0)


@dataclass(frozen=True)
class Frame:
    nodes_m: Floats
    members: Ints
    axial_stiffness: Floats
    bending_stiffness: Floats
    held: Bools
    hinges: tuple[Hinge, ...] = ()


@dataclass(frozen=True)
class Loads:
    """Each array runs over the load cases first."""

    # Nodes × 3.
    nodal: Floats
    # Members × ends × (x, y), per length of the member and straight between its ends.
    line: Floats
    # Members × (stretch, curvature) that a free member would take. Positive curvature turns anticlockwise.
    strains: Floats


def reaction_influence(frame: Frame) -> Floats:
    """Each reaction from a unit load on each freedom: held freedoms × nodes × 3."""
    stiffness = _stiffness(frame)
    held = np.zeros(len(stiffness), dtype=bool)
    held[: frame.held.size] = frame.held.ravel()
    free = np.flatnonzero(~held)
    if _is_mechanism(frame, free):
        raise MechanismError
    reactions = np.zeros((int(held.sum()), len(stiffness)))
    reactions[:, free] = np.linalg.solve(stiffness[np.ix_(free, free)], stiffness[np.ix_(free, held)]).T
    reactions[:, held] = -np.eye(len(reactions))
    return reactions[:, : frame.held.size].reshape(len(reactions), -1, 3)


def start_forces(frame: Frame, springs: Floats, loads: Loads) -> tuple[Floats, Floats]:
    """For a frame without hinges that springs (nodes × 3) keep in place.

    The forces that act on the start of each member, cases × members × 3, and the displacements of the nodes.
    """
    freedoms = (3 * frame.members[:, :, None] + np.arange(3)).reshape(-1, 6)
    on_ends = _on_member_ends(frame, loads)
    forces = loads.nodal.reshape(len(on_ends), -1).copy()
    np.add.at(forces.T, freedoms, on_ends.transpose(1, 2, 0))
    free = np.flatnonzero(~frame.held.ravel())
    stiffness = _stiffness(frame) + np.diag(springs.ravel())
    moved = np.zeros_like(forces)
    moved[:, free] = np.linalg.solve(stiffness[np.ix_(free, free)], forces[:, free].T).T
    elastic = _member_stiffness(frame)[:, :3] @ moved.T[freedoms]
    return elastic.transpose(2, 0, 1) - on_ends[:, :, :3], moved.reshape(loads.nodal.shape)


def _on_member_ends(frame: Frame, loads: Loads) -> Floats:
    """The forces on a member's six end freedoms that stand for its line load and its strains."""
    chord = frame.nodes_m[frame.members[:, 1]] - frame.nodes_m[frame.members[:, 0]]
    length = np.hypot(*chord.T)
    start, end = loads.line[:, :, 0], loads.line[:, :, 1]
    across = chord[:, None, 0] * loads.line[..., 1] - chord[:, None, 1] * loads.line[..., 0]
    pull = (frame.axial_stiffness * loads.strains[..., 0] / length)[..., None] * chord
    bend = frame.bending_stiffness * loads.strains[..., 1]
    ends = np.empty((*bend.shape, 6))
    ends[..., :2] = length[:, None] * (7 * start + 3 * end) / 20 - pull
    ends[..., 3:5] = length[:, None] * (3 * start + 7 * end) / 20 + pull
    ends[..., 2] = length * (across @ [3.0, 2.0]) / 60 - bend
    ends[..., 5] = bend - length * (across @ [2.0, 3.0]) / 60
    return ends


def _is_mechanism(frame: Frame, free: Ints) -> bool:
    """A matter of geometry alone, so it is asked of evenly stiff members: real ones blur the answer."""
    length_m = np.hypot(*np.diff(frame.nodes_m[frame.members], axis=1)[:, 0].T)
    even = replace(frame, axial_stiffness=12 * length_m, bending_stiffness=length_m**3)
    stiffness = _stiffness(even)[np.ix_(free, free)]
    scale = np.maximum(np.diag(stiffness), 1e-300) ** -0.5
    return bool(np.linalg.eigvalsh(stiffness * scale * scale[:, None])[0] < 1e-13)


def _stiffness(frame: Frame) -> Floats:
    """Each hinge adds its own rotation as a further freedom."""
    size = frame.held.size + len(frame.hinges)
    # A member's six end displacements, from its nodes' six freedoms and those of two possible hinges.
    freedoms = np.zeros((len(frame.members), 8), dtype=np.intp)
    freedoms[:, :6] = (3 * frame.members[:, :, None] + np.arange(3)).reshape(-1, 6)
    ends = np.tile(np.eye(6, 8), (len(frame.members), 1, 1))
    for index, hinge in enumerate(frame.hinges):
        freedoms[hinge.member, 6 + hinge.end] = frame.held.size + index
        arm_x, arm_y = hinge.offset_m
        ends[hinge.member, 3 * hinge.end : 3 * hinge.end + 3, 6 + hinge.end] = (arm_y, -arm_x, 1.0)
    members = ends.transpose(0, 2, 1) @ _member_stiffness(frame) @ ends
    stiffness = np.zeros((size, size))
    np.add.at(stiffness, (freedoms[:, :, None], freedoms[:, None, :]), members)
    return stiffness


def _member_stiffness(frame: Frame) -> Floats:
    """From the three strains of a member: its stretch, and each end's rotation against the chord."""
    chord = frame.nodes_m[frame.members[:, 1]] - frame.nodes_m[frame.members[:, 0]]
    length = np.hypot(*chord.T)
    cos, sin = chord.T / length
    zero, one = np.zeros_like(length), np.ones_like(length)
    across_x, across_y = sin / length, cos / length
    strains = np.array(
        [
            [-cos, -sin, zero, cos, sin, zero],
            [-across_x, across_y, one, across_x, -across_y, zero],
            [-across_x, across_y, zero, across_x, -across_y, one],
        ]
    ).transpose(2, 0, 1)
    axial, bending = frame.axial_stiffness / length, frame.bending_stiffness / length
    rigidity = np.array(
        [[axial, zero, zero], [zero, 4 * bending, 2 * bending], [zero, 2 * bending, 4 * bending]]
    )
    return np.asarray(strains.transpose(0, 2, 1) @ rigidity.transpose(2, 0, 1) @ strains)
