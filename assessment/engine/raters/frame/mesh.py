"""One metre of the frame as members on their axes, and the sections of its left half.

A positive moment sags a slab and stretches a wall's inner face. N is positive in compression, and V = dM/ds.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from inventory.descriptions.frame import MemberName
from inventory.descriptions.frame_steel import Face

from ...arrays import Floats, Ints
from ...mechanics.frame import Frame, Loads, start_forces
from ...rule_set import RuleReader
from .inputs import Inputs, Shape
from .steel import MemberSteel

M, V, N = range(3)
# Of a wall, and of half a slab.
PARTS = 10
# How much stiffer than its wall a footing is.
_RIGID = 1e4
# From the forces in x and y and the moment on the start of an element to M, V and N.
_TO_SECTION = {
    "deck": [[0, 0, -1], [0, 1, 0], [1, 0, 0]],
    "walls": [[0, 0, -1], [-1, 0, 0], [0, 1, 0]],
    "base_slab": [[0, 0, -1], [0, 1, 0], [1, 0, 0]],
}


def stretching(member: MemberName, face: Face) -> int:
    """The sign of the moment that stretches this face."""
    return 1 if (face == "outer") == (member == "base_slab") else -1


@dataclass(frozen=True)
class Chain:
    """The nodes of one member from axis to axis, and the elements between them."""

    s_m: Floats
    nodes: Ints
    elements: Ints


@dataclass(frozen=True)
class Mesh:
    shape: Shape
    frame: Frame
    # The walls' is that of the left one.
    chains: Mapping[MemberName, Chain]
    right_wall: Chain
    # Left and right: the centres of the footings, or the bottom corners.
    feet: tuple[int, int]
    # Of each section: its member, its place, and the element that starts there.
    member: tuple[MemberName, ...]
    s_m: Floats
    element: Ints

    def sections(self, member: MemberName) -> Ints:
        """In order of s. One that lies within a corner comes first or last."""
        return np.flatnonzero(np.array(self.member) == member)

    def no_loads(self, cases: int) -> Loads:
        nodes, elements = len(self.frame.nodes_m), len(self.frame.members)
        return Loads(
            np.zeros((cases, nodes, 3)), np.zeros((cases, elements, 2, 2)), np.zeros((cases, elements, 2))
        )

    def forces(self, loads: Loads, modulus_kn_m3: float, rules: RuleReader) -> Floats:
        """Cases × sections × (M, V, N)."""
        soil = modulus_kn_m3 * np.array([rules["frame.soil.horizontal_modulus_share"], 1.0, 0.0])
        springs, halves_m = np.zeros((len(self.frame.nodes_m), 3)), np.zeros(len(self.frame.members))
        if self.shape.is_closed:
            base = self.chains["base_slab"]
            halves_m[base.elements] = np.diff(base.s_m) / 2
            beside_m = np.concatenate(
                [[self.shape.wall_m / 2], halves_m[base.elements], [self.shape.wall_m / 2]]
            )
            springs[base.nodes] = np.outer(beside_m[:-1] + beside_m[1:], soil)
        else:
            width_m = self.shape.footing_m
            springs[list(self.feet)] = width_m * soil + [0.0, 0.0, modulus_kn_m3 * width_m**3 / 12]
        starts, moved = start_forces(self.frame, springs, loads)
        # Half of an element's bedding sits in the spring at its start, but lies beyond the section.
        bedding = halves_m[self.element, None] * soil * moved[:, self.frame.members[self.element, 0]]
        turn = np.array([_TO_SECTION[member] for member in self.member], dtype=float)
        return np.asarray((turn @ (starts[:, self.element] + bedding).transpose(1, 2, 0)).transpose(2, 0, 1))


def shear_offset_m(shape: Shape, member: MemberName, steel: MemberSteel, rules: RuleReader) -> float:
    """From the face to the first section for shear. Haunches do not move it further out."""
    thinnest_m = float(shape.thickness_m(member, steel.length_m / 2))
    d_m = thinnest_m - max(layer.cover_m for layer in steel.layers)
    return round(min(float(rules["frame.members"]["shear_from_face_in_d"]) * d_m, steel.length_m / 4), 2)


def build_mesh(inputs: Inputs, steel: Mapping[MemberName, MemberSteel], rules: RuleReader) -> Mesh:
    shape = inputs.shape
    stations = {member: _stations_m(shape, member, steel[member], rules) for member in shape.members}
    nodes: dict[tuple[float, float], int] = {}
    members: list[tuple[int, int]] = []
    thicknesses_m: list[float] = []

    def chain(member: MemberName, s_m: Floats, x_m: Floats | float, y_m: Floats | float) -> Chain:
        points = np.stack(np.broadcast_arrays(x_m, y_m), axis=1).round(7).tolist()
        numbers = [nodes.setdefault((x, y), len(nodes)) for x, y in points]
        elements = np.arange(len(s_m) - 1) + len(members)
        members.extend(pairwise(numbers))
        thicknesses_m.extend(shape.thickness_m(member, (s_m[:-1] + s_m[1:]) / 2))
        return Chain(s_m, np.array(numbers), elements)

    s_m, axis_m = stations["deck"], shape.wall_m / 2
    chains: dict[MemberName, Chain] = {
        "deck": chain("deck", s_m, s_m, shape.top_m - shape.thickness_m("deck", s_m) / 2)
    }
    s_m = stations["walls"]
    chains["walls"], right_wall = (chain("walls", s_m, x_m, s_m) for x_m in (-axis_m, shape.span_m + axis_m))
    feet = int(chains["walls"].nodes[0]), int(right_wall.nodes[0])
    if shape.is_closed:
        chains["base_slab"] = chain(
            "base_slab", stations["base_slab"], stations["base_slab"], -shape.base_m / 2
        )
    else:
        x_m, y_m = (
            np.array([shape.footing_m / 2 - shape.heel_m - shape.wall_m, -axis_m]),
            np.array([-shape.base_m / 2, 0]),
        )
        left, right = (chain("walls", y_m, each_m, y_m) for each_m in (x_m, shape.span_m - x_m))
        feet = int(left.nodes[0]), int(right.nodes[0])
    h_m = np.array(thicknesses_m)
    modulus_kpa = np.full(len(h_m), 1000 * inputs.materials.e_cm_mpa)
    modulus_kpa[-2:] *= 1.0 if shape.is_closed else _RIGID
    held = np.zeros((len(nodes), 3), dtype=bool)
    frame = Frame(
        np.array(list(nodes)), np.array(members), modulus_kpa * h_m, modulus_kpa * h_m**3 / 12, held
    )
    sections = [
        (member, at_m, element)
        for member, each in chains.items()
        for at_m, element in zip(each.s_m.tolist(), each.elements.tolist(), strict=False)
        if (at_m > each.s_m[0] or at_m == 0) and (member == "walls" or at_m < shape.span_m / 2 + 1e-9)
    ]
    names, places_m, elements = zip(*sections, strict=True)
    return Mesh(shape, frame, chains, right_wall, feet, names, np.array(places_m), np.array(elements))


def _stations_m(shape: Shape, member: MemberName, steel: MemberSteel, rules: RuleReader) -> Floats:
    """Wherever the resistance changes, and evenly in between."""
    length_m, inside = steel.length_m, rules["frame.corner.section_inside_face"]
    last_m = length_m if member == "walls" else length_m / 2
    offset_m = shear_offset_m(shape, member, steel, rules)
    wanted_m = [offset_m, length_m - offset_m, *(at_m for each in steel.stirrups for at_m in each.ends_m)]
    wanted_m += [shape.haunch_m] if member == "deck" else []
    for layer in steel.layers:
        for kink_m, inwards in layer.kinks_m():
            at_m = kink_m
            # Twice, since the shift depends on the depth at the section.
            for _ in range(2 * (abs(kink_m) < 2 * length_m)):
                d_m = float(shape.thickness_m(member, at_m)) - steel.cover_m(layer.face)
                at_m = kink_m + inwards * rules["frame.members"]["shift_in_d"] * d_m
            wanted_m.append(at_m)
    fixed_m = np.array([0.0, last_m, *{round(at_m, 2) for at_m in wanted_m if 0.01 <= at_m <= last_m - 0.01}])
    even_m = np.linspace(0, last_m, PARTS + 1)
    is_apart = np.abs(even_m[:, None] - fixed_m).min(axis=1) > 0.3 * last_m / PARTS
    s_m = np.sort(np.concatenate([fixed_m, even_m[is_apart]]))
    if member != "walls":
        half_m = np.concatenate([[-shape.wall_m / 2, -inside * shape.wall_m], s_m])
        return np.concatenate([half_m, length_m - half_m[-2::-1]])
    below_m = [-shape.base_m / 2, -inside * shape.base_m] if shape.is_closed else []
    return np.concatenate([below_m, s_m, length_m + shape.face_m * np.array([inside, 0.5])])
