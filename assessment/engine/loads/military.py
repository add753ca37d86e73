"""The military load classes (MLC) as load models: convoys of their vehicles, with no other traffic."""

from dataclasses import dataclass, replace
from typing import Any, Literal

from ..rule_set import RuleReader
from .models import ImpactCap, Lane, LoadModel, Placing, Traffic, Vehicle

_KN_PER_TONNE = 9.81
_IMPACT = "military.greatest_impact"
# A track is a row of pads, with one centred on each end. Only half of that one is track, and its load goes to
# the two outer pads by the lever rule. So a straight influence line gives exactly what the even load does.
_PAD_SHARES = (3 / 8, 9 / 8, 1, 1, 1, 1, 1, 9 / 8, 3 / 8)


@dataclass(frozen=True)
class Crossing:
    """One of the four ways for which a bridge has a class."""

    running_gear: Literal["wheeled", "tracked"]
    convoys: int

    @property
    def direction(self) -> str:
        return "one_way" if self.convoys == 1 else "two_way"

    @property
    def key(self) -> str:
        return f"{self.running_gear}_{self.direction}"

    def model_name(self, number: int) -> str:
        return f"MLC {number} {self.running_gear[0].upper()}{self.convoys}"


CROSSINGS = (Crossing("wheeled", 1), Crossing("wheeled", 2), Crossing("tracked", 1), Crossing("tracked", 2))


def class_numbers(crossing: Crossing, rules: RuleReader) -> list[int]:
    return sorted(map(int, rules[f"military.{crossing.running_gear}"]))


def least_carriageway_m(crossing: Crossing, number: int, rules: RuleReader) -> float | None:
    """None if the rule set issues no such class."""
    rows = rules["military.least_carriageway"]
    up_to = min((each for each in map(int, rows) if each >= number), default=None)
    least_m = None if up_to is None else rows[str(up_to)][f"{crossing.direction}_m"]
    return None if least_m is None else max(least_m, crossing.convoys * _lane_m(crossing, number, rules))


def assumed_sizes_m(crossing: Crossing, number: int, rules: RuleReader) -> dict[str, float]:
    """Those that a wheeled vehicle takes from the tracked one, since they are not entered."""
    own, tracked = (rules[f"military.{each}"][str(number)] for each in (crossing.running_gear, "tracked"))
    return {name: tracked[name] for name in ("width_m", "contact_width_m") if own[name] is None}


def military_model(crossing: Crossing, number: int, rules: RuleReader) -> LoadModel:
    placing = Placing(
        lane_width_m=_lane_m(crossing, number, rules),
        impact_on_main_lane=True,
        omit_relieving_axles=True,
        area_load_under_vehicle=True,
        lanes_coupled=True,
        footway_share=0.0,
        halved_from_m=None,
        impact_cap=ImpactCap(rules[_IMPACT][crossing.running_gear], rules.source(_IMPACT)),
        is_military=True,
    )
    cases = tuple(
        Traffic(name, (Lane(vehicle, 0.0),) * crossing.convoys, 0.0, placing)
        for name, vehicle in _vehicles(crossing, number, rules).items()
    )
    return LoadModel(crossing.model_name(number), cases, rules["military.partial_factor_as"])


def _row(crossing: Crossing, number: int, rules: RuleReader) -> dict[str, Any]:
    return {
        **rules[f"military.{crossing.running_gear}"][str(number)],
        **assumed_sizes_m(crossing, number, rules),
    }


def _lane_m(crossing: Crossing, number: int, rules: RuleReader) -> float:
    return float(_row(crossing, number, rules)["width_m"] + rules["military.clearance_m"])


def _vehicles(crossing: Crossing, number: int, rules: RuleReader) -> dict[str, Vehicle]:
    """By the name of their load case."""
    row, is_tracked = _row(crossing, number, rules), crossing.running_gear == "tracked"
    if is_tracked:
        pads = len(_PAD_SHARES) - 1
        length_m = row["contact_length_m"] / pads
        axles_t, spacings_m = [share * row["mass_t"] / pads for share in _PAD_SHARES], [length_m] * pads
    else:
        length_m = rules["military.wheel_contact_length_m"]
        axles_t, spacings_m = row["axle_loads_t"], row["axle_spacings_m"]
    vehicle = Vehicle(
        name=f"MLC {number}",
        axle_loads_kn=tuple(_KN_PER_TONNE * each_t for each_t in axles_t),
        axle_spacings_m=tuple(spacings_m),
        contact_widths_m=(row["contact_width_m"],) * len(axles_t),
        contact_length_m=length_m,
        track_m=row["width_m"] - row["contact_width_m"],
        overhang_m=0.0,
        is_tracked=is_tracked,
        pitch_m=sum(spacings_m) + rules["military.convoy_gap_m"],
    )
    if is_tracked:
        return {"convoy": vehicle}
    single_axle = replace(
        vehicle,
        axle_loads_kn=(_KN_PER_TONNE * row["single_axle_t"],),
        axle_spacings_m=(),
        contact_widths_m=vehicle.contact_widths_m[:1],
        pitch_m=None,
    )
    return {"convoy": vehicle, "single_axle": single_axle}
