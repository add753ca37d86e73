"""All that the methods share: the ring, its permanent forces, and its influence lines along the road."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from inventory.descriptions.arch_damage import LongitudinalCrack, SpandrelDetached

from ...arrays import Floats
from ...loads.impact import impact_factor
from ...loads.lanes import Band
from ...loads.models import rated_load_models
from ...outcome import Outcome
from ...result import message
from ...rule_set import RuleReader
from .inputs import ArchInputs
from .permanent import PermanentCase, permanent_cases
from .ring import Ring, SpanDamage
from .statics import Statics, analyse, resultants
from .strips import Family, StripLoad, families, heaviest, most_spread_vehicle, strip_loads
from .widths import Barrel

# Each divides the axle spacings of the standard vehicles, so that all their axles meet nodes together.
_ROAD_STEPS_M = (0.025, 0.05, 0.075, 0.1, 0.15, 0.3)
_LEAST_ROAD_STEPS = 45


@dataclass(frozen=True)
class RowRoad:
    """The road of a span in a row. Its nodes go on over the other spans, ever further apart."""

    step_m: float
    # Of the whole row.
    ends_m: tuple[float, float]


@dataclass(frozen=True)
class Model:
    """Forces are elastic, and run over (N, M, V) and joints in their last two axes."""

    inputs: ArchInputs
    ring: Ring
    statics: Statics
    permanent_cases: Sequence[PermanentCase]
    permanent_forces: Floats
    families: Sequence[Family]
    # For punching, where thrust helps.
    spread_loads: Sequence[StripLoad]
    # Of the parts between edges, joints and cracks that carry wheels.
    narrowest_strip_m: float
    road_x_m: Floats
    # From a unit load on each node of the road: as area load, and as an axle of each contact length.
    area_forces: Floats
    axle_forces: dict[float, Floats]
    eccentricity_limit: float
    friction: float
    is_symmetric: bool
    spread_deg: float
    row: RowRoad | None = None

    @property
    def road_step_m(self) -> float:
        return self.row.step_m if self.row else float(self.road_x_m[1] - self.road_x_m[0])


def read_barrel(
    inputs: ArchInputs, ring: Ring, damage: SpanDamage, rules: RuleReader, outcome: Outcome
) -> Barrel:
    cuts_m = list(inputs.longitudinal_joints_m)
    width_m = inputs.barrel.width_m
    for index, each in enumerate(damage):
        if isinstance(each, LongitudinalCrack):
            cuts_m.append(outcome.need(f"damage.{index}.offset_m", each.offset_m, 0.0))
        elif isinstance(each, SpandrelDetached):
            lost_m = outcome.need(f"damage.{index}.width_m", each.width_m, 0.0)
            cuts_m += {"left": [lost_m], "right": [width_m - lost_m]}.get(
                each.side or "", [lost_m, width_m - lost_m]
            )
    if cuts_m:
        outcome.assumptions.append(message("kerb_position", offset_m=inputs.carriageway.left_m))
    edges_m = sorted({0.0, width_m, *cuts_m})
    # The whole barrel stays among them: a crack between the wheels must not spread their load.
    strips = tuple(dict.fromkeys([inputs.barrel, *(Band(*edges) for edges in pairwise(edges_m))]))
    spread_deg = inputs.spread_deg
    if (rule := rules["arch.width_rule"]) != "bast_b5":
        spread_deg = rules[f"arch.{rule}"]["spread_deg"]
        outcome.assumptions.append(message(f"width_rule_{rule}"))
    crown_m = float(ring.intact.depth_m[ring.crown])
    return Barrel(
        ring.shape.span_m, inputs.cover_m, crown_m, spread_deg, inputs.barrel, inputs.carriageway, strips
    )


def build_model(inputs: ArchInputs, ring: Ring, barrel: Barrel, rules: RuleReader) -> Model:
    statics = analyse(ring)
    cases = permanent_cases(inputs, ring)
    impact = impact_factor(rules, length_m=barrel.span_m, cover_m=inputs.cover_m)
    ways = [
        strip_loads(model.name, traffic, barrel, impact, rules)
        for model in rated_load_models(rules)
        for traffic in model.cases
    ]
    contact_lengths_m = sorted({load.contact_length_m for loads in ways for load in loads})

    axis_x_m = np.maximum.accumulate(ring.intact.centre_m[:, 0])
    surface_x_m, spread_m = axle_spread_m(ring, barrel.spread_deg, rules)
    road_x_m = _road_nodes_m(axis_x_m, float(spread_m.max()) + contact_lengths_m[-1] / 2)
    spread_m = np.interp(road_x_m, surface_x_m, spread_m)

    def forces(half_length_m: Floats) -> Floats:
        return statics.elastic_forces(patch_loads(axis_x_m, road_x_m, half_length_m))

    sliding = rules["arch.sliding"]
    return Model(
        inputs=inputs,
        ring=ring,
        statics=statics,
        permanent_cases=cases,
        permanent_forces=statics.elastic_forces(np.array([case.loads for case in cases])),
        families=families(load for loads in ways for load in heaviest(loads)),
        spread_loads=[most_spread_vehicle(loads) for loads in ways],
        narrowest_strip_m=min(load.strip.width_m for loads in ways for load in loads),
        road_x_m=road_x_m,
        area_forces=forces(np.full_like(road_x_m, (road_x_m[1] - road_x_m[0]) / 2)),
        axle_forces={length_m: forces(length_m / 2 + spread_m) for length_m in contact_lengths_m},
        eccentricity_limit=rules["arch.eccentricity_limit"],
        friction=sliding["friction"] / sliding["safety"],
        is_symmetric=ring.is_symmetric,
        spread_deg=barrel.spread_deg,
    )


def axle_spread_m(ring: Ring, spread_deg: float, rules: RuleReader) -> tuple[Floats, Floats]:
    """Places along the road, and how far an axle there spreads to either side."""
    surface_m = ring.intact.extrados_m if rules["arch.width_rule"] == "tgl_12999" else ring.intact.centre_m
    spread_m = np.maximum(ring.road_y_m - surface_m[:, 1], 0.0) * math.tan(math.radians(spread_deg))
    return np.maximum.accumulate(surface_m[:, 0]), spread_m


def _road_nodes_m(axis_x_m: Floats, reach_m: float) -> Floats:
    """Evenly spaced about midspan, as far out as an axle still loads the ring."""
    span_m = axis_x_m[-1] - axis_x_m[0]
    fine_enough_m = [step_m for step_m in _ROAD_STEPS_M if step_m <= span_m / _LEAST_ROAD_STEPS]
    step_m = max(fine_enough_m, default=_ROAD_STEPS_M[0])
    count = math.ceil((span_m / 2 + reach_m) / step_m)
    return np.asarray((axis_x_m[0] + axis_x_m[-1]) / 2 + step_m * np.arange(-count, count + 1))


def patch_loads(axis_x_m: Floats, centre_m: Floats, half_length_m: Floats) -> Floats:
    """Unit loads, each even over its length. What falls beyond the ring goes to the abutment."""
    cut_m = np.clip(axis_x_m, (centre_m - half_length_m)[:, None], (centre_m + half_length_m)[:, None])
    middle_m = (cut_m[:, :-1] + cut_m[:, 1:]) / 2
    at_m = np.stack([middle_m, np.zeros_like(middle_m)], axis=-1)
    return resultants(at_m, 0.0, np.diff(cut_m, axis=1) / (2 * half_length_m[:, None]))
