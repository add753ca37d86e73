"""A user's own vehicle as a load model, under each driving condition."""

from dataclasses import replace
from typing import Literal, get_args

from inventory import descriptions

from ..rule_set import RuleReader
from .models import Lane, LoadModel, Placing, Traffic, Vehicle, load_model

DrivingCondition = Literal["none", "distance", "alone", "centre", "walking_speed"]
# From the lightest. Each includes those before it.
CONDITIONS: tuple[DrivingCondition, ...] = get_args(DrivingCondition)


def own_load_model(
    vehicle: descriptions.Vehicle,
    ordinary: str,
    rules: RuleReader,
    condition: DrivingCondition = "none",
    distance_m: float = 0.0,
) -> LoadModel:
    """The vehicle takes the place of the main one of the load model `ordinary`."""
    sizes, imposed = rules["own_vehicles.sizes"], CONDITIONS[: CONDITIONS.index(condition) + 1]
    own = Vehicle(
        name=vehicle.name,
        axle_loads_kn=vehicle.axle_loads_kn,
        axle_spacings_m=vehicle.axle_spacings_m,
        contact_widths_m=(vehicle.contact_width_m,) * len(vehicle.axle_loads_kn),
        contact_length_m=sizes["contact_length_m"],
        track_m=vehicle.track_m,
        overhang_m=sizes["overhang_m"],
    )
    placing = Placing(**rules["placing.din_1072"])
    if "walking_speed" in imposed:
        placing = replace(placing, impact_on_main_lane=False)
    if "centre" in imposed:
        placing = replace(placing, off_centre_m=sizes["off_centre_m"])
    if "alone" in imposed:
        traffic = Traffic("alone", (Lane(own, 0.0),), 0.0, placing)
    else:
        around = load_model(ordinary, rules).cases[0]
        main, *others = around.lanes
        # Only vehicles of one shape are at their worst when abreast.
        if any(lane.vehicle.offsets_m != own.offsets_m for lane in others):
            placing = replace(placing, lanes_coupled=False)
        lane = Lane(own, main.area_kn_m2, distance_m if "distance" in imposed else 0.0)
        traffic = Traffic("lanes", (lane, *others), around.residual_kn_m2, placing)
    return LoadModel(vehicle.name, (traffic,), rules["own_vehicles.partial_factor_as"])
