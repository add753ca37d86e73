"""The frame, solved once for every action and for unit traffic loads."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from inventory.descriptions.frame import MemberName

from ...arrays import Floats
from ...loads import earth
from ...loads.lanes import lane_width_m
from ...loads.models import LoadModel
from ...rule_set import RuleReader
from .inputs import Inputs
from .loading import LEFT, RIGHT, Pressure, add_earth, add_on_footing
from .mesh import Mesh, V, build_mesh
from .permanent import ACTIONS, LEFT_SETTLES, RIGHT_SETTLES, add_actions
from .steel import MemberSteel

# 1 kN/m² on the backfill: in the strip's own lane, in the next one, and in all but its own. Then on the heel.
OWN_LANE, NEXT_LANE, OTHER_LANES, HEEL = range(4)


@dataclass(frozen=True)
class Model:
    """Forces are characteristic, and run over soils × sections × (M, V, N) last."""

    inputs: Inputs
    steel: Mapping[MemberName, MemberSteel]
    mesh: Mesh
    load_models: Sequence[LoadModel]
    actions: Floats
    # From 1 kN on the deck at each x. Each node is there twice, since the shear jumps.
    deck_x_m: Floats
    deck: Floats
    # By the width of a lane: sides × the four loads above.
    backfill: Mapping[float, Floats]


def build_model(
    inputs: Inputs,
    steel: Mapping[MemberName, MemberSteel],
    load_models: Sequence[LoadModel],
    rules: RuleReader,
) -> Model:
    mesh = build_mesh(inputs, steel, rules)
    deck, shape, ground = mesh.chains["deck"], inputs.shape, inputs.ground
    widths_m = sorted({lane_width_m(case, inputs.carriageway) for each in load_models for case in each.cases})
    first_unit = len(ACTIONS) + 8 * len(widths_m)
    loads = mesh.no_loads(first_unit + len(deck.nodes))
    add_actions(loads, mesh, inputs, rules)
    cases = np.arange(len(ACTIONS), first_unit).reshape(len(widths_m), 2, 4)
    for width_m, of_width in zip(widths_m, cases, strict=True):
        for side in (LEFT, RIGHT):
            for case, pressure in zip(of_width[side], _lane_pressures(inputs, width_m, rules), strict=False):
                add_earth(loads, case, mesh, pressure, [side])
            add_on_footing(loads, of_width[side, HEEL], mesh, side, 1.0)
    loads.nodal[first_unit + np.arange(len(deck.nodes)), deck.nodes, 1] = -1.0

    forces = np.stack([mesh.forces(loads, modulus, rules) for modulus in ground.moduli_kn_m3], axis=1)
    settling_kn = ground.settlement_m * shape.footing_m * np.array(ground.moduli_kn_m3)
    forces[[LEFT_SETTLES, RIGHT_SETTLES]] *= settling_kn[:, None, None]
    # A load between a wall's axis and its back goes straight into the corner.
    nodes = np.concatenate([[0], np.repeat(np.arange(len(deck.nodes)), 2), [len(deck.nodes) - 1]])
    x_m = np.concatenate([[-shape.wall_m], np.repeat(deck.s_m, 2), [shape.span_m + shape.wall_m]])
    unit, sections = forces[first_unit:][nodes], mesh.sections("deck")
    unit[2 + 2 * (mesh.element[sections] - deck.elements[0]), :, sections, V] += 1.0
    backfill = dict(zip(widths_m, forces[cases], strict=True))
    return Model(inputs, steel, mesh, load_models, forces[: len(ACTIONS)], x_m, unit, backfill)


def _lane_pressures(inputs: Inputs, width_m: float, rules: RuleReader) -> tuple[Pressure, Pressure, Pressure]:
    """The strip lies in the middle of its lane."""
    friction_deg, strip_m = inputs.ground.friction_deg, rules["frame.across"]["strip_m"]
    at_rest = earth.at_rest_coefficient(friction_deg)

    def own(depth_m: Floats) -> Floats:
        return at_rest * earth.spread_share(width_m, depth_m, friction_deg)

    def beside(depth_m: Floats) -> Floats:
        reach_m = depth_m * math.tan(math.radians(friction_deg)) - (width_m - strip_m) / 2
        return np.asarray(own(depth_m) * np.clip(reach_m / strip_m, 0, 1))

    return own, beside, lambda depth_m: at_rest - own(depth_m)
