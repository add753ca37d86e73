"""Weights and pressures as loads on the mesh. Each function adds to one load case."""

from collections.abc import Callable, Sequence

import numpy as np

from ...arrays import Floats
from ...mechanics.frame import Loads
from .mesh import Mesh

LEFT, RIGHT = 0, 1
# Of the depth below the road.
Pressure = Callable[[Floats], Floats]
_GAUSS = np.array([0.5 - 3**-0.5 / 2, 0.5 + 3**-0.5 / 2])


def add_earth(loads: Loads, case: int, mesh: Mesh, pressure: Pressure, sides: Sequence[int]) -> None:
    """From the top of the deck to the underside of the foundation."""
    shape, nodes_m = mesh.shape, mesh.frame.nodes_m
    for side in sides:
        wall, inwards = (mesh.chains["walls"], 1) if side == LEFT else (mesh.right_wall, -1)
        kpa = inwards * pressure(shape.road_m - wall.s_m)
        loads.line[case, wall.elements, :, 0] += np.stack([kpa[:-1], kpa[1:]], axis=1)
        beyond = ((wall.nodes[-1], wall.s_m[-1], shape.top_m), (mesh.feet[side], -shape.base_m, wall.s_m[0]))
        for node, low_m, high_m in beyond:
            y_m = low_m + _GAUSS * (high_m - low_m)
            kn = inwards * pressure(shape.road_m - y_m) * (high_m - low_m) / 2
            loads.nodal[case, node] += (kn.sum(), 0.0, kn @ (nodes_m[node, 1] - y_m))


def add_on_deck(loads: Loads, case: int, mesh: Mesh, kpa: Callable[[Floats], Floats]) -> None:
    """Of x, from the back of one wall to that of the other."""
    deck, wall_m = mesh.chains["deck"], mesh.shape.wall_m
    at_nodes = kpa(deck.s_m)
    level = np.diff(deck.s_m) / np.hypot(*np.diff(mesh.frame.nodes_m[deck.nodes], axis=0).T)
    loads.line[case, deck.elements, :, 1] -= np.stack([at_nodes[:-1], at_nodes[1:]], axis=1) * level[:, None]
    for side, node in enumerate(deck.nodes[[0, -1]]):
        add_weight(loads, case, mesh, node, side, -0.75 * wall_m, at_nodes[0] * wall_m / 2)


def add_on_footing(
    loads: Loads, case: int, mesh: Mesh, side: int, heel_kpa: float, toe_kpa: float = 0.0
) -> None:
    shape = mesh.shape
    toe_m = max(shape.footing_m - shape.heel_m - shape.wall_m, 0.0)
    for x_m, kn in (
        (-shape.wall_m - shape.heel_m / 2, heel_kpa * shape.heel_m),
        (toe_m / 2, toe_kpa * toe_m),
    ):
        add_weight(loads, case, mesh, mesh.feet[side], side, x_m, kn)


def add_weight(loads: Loads, case: int, mesh: Mesh, node: int, side: int, x_m: float, kn: float) -> None:
    """On a rigid arm. `x_m` is that on the left side."""
    arm_m = (x_m if side == LEFT else mesh.shape.span_m - x_m) - mesh.frame.nodes_m[node, 0]
    loads.nodal[case, node] -= (0.0, kn, kn * arm_m)


def add_concrete(loads: Loads, case: int, mesh: Mesh, unit_weight_kn_m3: float) -> None:
    shape = mesh.shape
    add_on_deck(
        loads, case, mesh, lambda x_m: unit_weight_kn_m3 * shape.thickness_m("deck", x_m, as_built=True)
    )
    base_kpa, soffit_m = unit_weight_kn_m3 * shape.base_m, shape.top_m - shape.built_face_m
    for side, wall in enumerate((mesh.chains["walls"], mesh.right_wall)):
        # Within the corners the slabs bring the weight.
        share = np.diff(wall.s_m.clip(0, soffit_m)) / np.diff(wall.s_m)
        loads.line[case, wall.elements, :, 1] -= unit_weight_kn_m3 * shape.wall_m * share[:, None]
        if shape.is_closed:
            add_weight(
                loads, case, mesh, mesh.feet[side], side, -0.75 * shape.wall_m, base_kpa * shape.wall_m / 2
            )
        else:
            loads.nodal[case, mesh.feet[side], 1] -= base_kpa * shape.footing_m
    if shape.is_closed:
        loads.line[case, mesh.chains["base_slab"].elements, :, 1] -= base_kpa
