"""Vehicles and load models, read from the rule set."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate
from typing import Any

from ..rule_set import RuleReader


@dataclass(frozen=True)
class Vehicle:
    name: str
    axle_loads_kn: tuple[float, ...]
    axle_spacings_m: tuple[float, ...]
    contact_widths_m: tuple[float, ...]
    contact_length_m: float
    track_m: float
    overhang_m: float

    @property
    def wheelbase_m(self) -> float:
        return sum(self.axle_spacings_m)

    @cached_property
    def offsets_m(self) -> tuple[float, ...]:
        """Of the axles from the vehicle's centre, front first, when it drives towards greater x."""
        return tuple(
            self.wheelbase_m / 2 - behind for behind in accumulate(self.axle_spacings_m, initial=0.0)
        )

    @property
    def footprint_length_m(self) -> float:
        return self.wheelbase_m + 2 * self.overhang_m

    @cached_property
    def contact_width_m(self) -> float:
        """Of the heaviest axle."""
        return max(zip(self.axle_loads_kn, self.contact_widths_m, strict=True))[1]


@dataclass(frozen=True)
class Placing:
    """How a standard puts its loads on the road."""

    lane_width_m: float
    impact_on_main_lane: bool
    omit_relieving_axles: bool
    area_load_under_vehicle: bool
    lanes_coupled: bool
    # On footways, as a share of the residual load.
    footway_share: float
    # A carriageway from this width up to two lanes is halved. None: the second lane is cut off instead.
    halved_from_m: float | None
    # The main lane keeps within this distance of the carriageway's centre. None: it may lie anywhere.
    off_centre_m: float | None = None


@dataclass(frozen=True)
class Lane:
    vehicle: Vehicle
    area_kn_m2: float
    # Ahead of the first axle and behind the last, the area load keeps at least this far away.
    clear_m: float = 0.0

    @property
    def gap_m(self) -> float:
        """The length around the vehicle that is free of area load, unless that continues under it."""
        return max(self.vehicle.footprint_length_m, self.vehicle.wheelbase_m + 2 * self.clear_m)


@dataclass(frozen=True)
class Traffic:
    """Loads that act together. The first lane is the main lane."""

    name: str
    lanes: tuple[Lane, ...]
    residual_kn_m2: float
    placing: Placing

    @property
    def footway_kn_m2(self) -> float:
        return self.placing.footway_share * self.residual_kn_m2

    @property
    def is_staggered(self) -> bool:
        """Its vehicles differ in shape and move on their own, so that abreast is not their worst."""
        return not self.placing.lanes_coupled and len({lane.vehicle.offsets_m for lane in self.lanes}) > 1


@dataclass(frozen=True)
class LoadModel:
    """The worst of its cases counts."""

    name: str
    cases: tuple[Traffic, ...]
    # The ending of its rule `partial_factor.traffic.*`.
    partial_factor_as: str = "din_1072"


def rated_names(rules: RuleReader) -> list[str]:
    if rules.load_models is not None:
        return [model.name for model in rules.load_models]
    return [*rules["classes.order"], *rules["classes.further_models"]]


def rated_load_models(rules: RuleReader) -> list[LoadModel]:
    if rules.load_models is not None:
        return list(rules.load_models)
    return [load_model(name, rules) for name in rated_names(rules)]


def is_load_model(name: str, rules: RuleReader) -> bool:
    return f"load_model.{name}" in rules


def load_model(name: str, rules: RuleReader) -> LoadModel:
    data = rules[f"load_model.{name}"]
    placing = Placing(**rules[f"placing.{data['placing']}"])
    lanes = tuple(Lane(_vehicle(lane["vehicle"], rules), lane["area_kn_m2"]) for lane in data["lanes"])
    cases = [Traffic("lanes", lanes, data["residual_kn_m2"], placing)]
    if data["single_axle"]:
        cases.append(Traffic("single_axle", (Lane(_vehicle(data["single_axle"], rules), 0.0),), 0.0, placing))
    return LoadModel(name, tuple(cases), data["placing"])


def _vehicle(name: str, rules: RuleReader) -> Vehicle:
    data: Mapping[str, Any] = rules[f"vehicle.{name}"]
    values: dict[str, Any] = {key: tuple(v) if isinstance(v, list) else v for key, v in data.items()}
    return Vehicle(name, **values)
