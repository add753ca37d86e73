"""The effective width (mitwirkende Gewölbebreite) B_M, by the rules of BASt B 5, Tables 1 and 2."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from ...loads.lanes import Band
from ...result import Step
from ...rule_set import RuleReader


@dataclass(frozen=True)
class Barrel:
    """What the widths depend on."""

    span_m: float
    cover_m: float
    crown_thickness_m: float
    spread_deg: float
    whole: Band
    carriageway: Band
    # The widths that may each carry traffic on their own.
    strips: tuple[Band, ...]


def spread_width(barrel: Barrel, wheels_m: float, rules: RuleReader) -> Step:
    """B_Q: from outer edge to outer edge of the contact areas, spread down to the ring's mid-surface."""
    inputs = {
        "b_R": wheels_m,
        "h_ü": barrel.cover_m,
        "d_c": barrel.crown_thickness_m,
        "α": barrel.spread_deg,
    }
    spread_m = (barrel.cover_m + barrel.crown_thickness_m / 2) * math.tan(math.radians(barrel.spread_deg))
    expression = "{b_R} + 2 · ({h_ü} + {d_c} / 2) · tan({α}°)"
    return Step("B_Q", expression, inputs, wheels_m + 2 * spread_m, "m", rules.source("arch.spread_deg"))


def bast_b5_width(
    barrel: Barrel, wheels_m: float, lanes: int, strip: Band, rules: RuleReader
) -> Sequence[Step]:
    spread = spread_width(barrel, wheels_m, rules)
    key = "arch.least_width.one_lane" if lanes == 1 else "arch.least_width.two_lanes"
    least_m, share = rules[key]["width_m"], rules[key]["share_of_span"]
    inputs = {
        "B_Q": spread.value,
        "rule_least": least_m,
        "rule_share": share,
        "L": barrel.span_m,
        "B_G": strip.width_m,
    }
    width_m = min(max(spread.value, least_m, share * barrel.span_m), strip.width_m)
    expression = f"min(max({{B_Q}}; {{rule_least}}{'; {rule_share} · {L}' if share else ''}); {{B_G}})"
    return spread, Step("B_M", expression, inputs, width_m, "m", rules.source(key))


def military_width(
    barrel: Barrel, wheels_m: float, vehicle_m: float, lanes: int, strip: Band, rules: RuleReader
) -> Sequence[Step]:
    spread = spread_width(barrel, wheels_m, rules)
    key = "arch.military_width.one_lane" if lanes == 1 else "arch.military_width.two_lanes"
    added_m, share = rules[key]["added_m"], rules[key]["share_of_span"]
    inputs = {
        "B_Q": spread.value,
        "B": vehicle_m,
        "rule_added": added_m,
        "rule_share": share,
        "L": barrel.span_m,
        "B_G": strip.width_m,
    }
    width_m = min(max(spread.value, lanes * vehicle_m + added_m, share * barrel.span_m), strip.width_m)
    vehicles = "{B}" if lanes == 1 else f"{lanes} · {{B}}"
    expression = f"min(max({{B_Q}}; {vehicles} + {{rule_added}}; {{rule_share}} · {{L}}); {{B_G}})"
    return spread, Step("B_M", expression, inputs, width_m, "m", rules.source(key))


def tgl_width(barrel: Barrel, strip: Band, rules: RuleReader) -> Sequence[Step]:
    """For one lane, whatever the cover."""
    rule = rules["arch.tgl_12999"]
    inputs = {
        "rule_least": rule["width_m"],
        "rule_share": rule["share_of_span"],
        "L": barrel.span_m,
        "B_G": strip.width_m,
    }
    width_m = min(max(rule["width_m"], rule["share_of_span"] * barrel.span_m), strip.width_m)
    expression = "min(max({rule_least}; {rule_share} · {L}); {B_G})"
    return (Step("B_M", expression, inputs, width_m, "m", rules.source("arch.tgl_12999")),)


def example_collection_width(
    barrel: Barrel, wheels_m: float, two_vehicles: bool, rules: RuleReader
) -> tuple[bool, Sequence[Step]]:
    """Also tells whether the two neighbouring wheel lines act alone, as they do under little cover."""
    rule = rules["arch.example_collection_1991"]
    spread = spread_width(barrel, rule["neighbouring_wheels_m"], rules)
    neighbours_alone = two_vehicles and spread.value < rule["alone_below_m"]
    if not neighbours_alone:
        spread = spread_width(barrel, wheels_m, rules)
    inputs = {
        "B_Q": spread.value,
        "rule_of_span": rule["share_of_span"],
        "L": barrel.span_m,
        "rule_of_widths": rule["share_of_widths"],
        "B_G": barrel.whole.width_m,
        "B_F": barrel.carriageway.width_m,
    }
    width_m = min(
        spread.value + rule["share_of_span"] * barrel.span_m,
        rule["share_of_widths"] * (barrel.whole.width_m + barrel.carriageway.width_m),
    )
    expression = "min({B_Q} + {rule_of_span} · {L}; {rule_of_widths} · ({B_G} + {B_F}))"
    source = rules.source("arch.example_collection_1991")
    return neighbours_alone, (spread, Step("B_M", expression, inputs, width_m, "m", source))
