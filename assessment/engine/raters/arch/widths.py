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
    # The parts between edges, joints and cracks.
    strips: tuple[Band, ...]


def spread_width(barrel: Barrel, wheels_m: float, rules: RuleReader) -> Step:
    """B_Q: from outer edge to outer edge of the contact areas, spread down to the ring's mid-surface."""
    inputs = {
        "wheels": wheels_m,
        "cover": barrel.cover_m,
        "d_c": barrel.crown_thickness_m,
        "alpha": barrel.spread_deg,
    }
    spread_m = (barrel.cover_m + barrel.crown_thickness_m / 2) * math.tan(math.radians(barrel.spread_deg))
    expression = "{wheels} + 2 · ({cover} + {d_c} / 2) · tan({alpha}°)"
    return Step("B_Q", expression, inputs, wheels_m + 2 * spread_m, "m", rules.source("arch.spread_deg"))


def bast_b5_width(
    barrel: Barrel, wheels_m: float, lanes: int, strip: Band, rules: RuleReader
) -> Sequence[Step]:
    spread = spread_width(barrel, wheels_m, rules)
    key = "arch.least_width.one_lane" if lanes == 1 else "arch.least_width.two_lanes"
    least_m, share = rules[key]["width_m"], rules[key]["share_of_span"]
    inputs = {
        "B_Q": spread.value,
        "least": least_m,
        "share": share,
        "L": barrel.span_m,
        "strip": strip.width_m,
    }
    width_m = min(max(spread.value, least_m, share * barrel.span_m), strip.width_m)
    expression = f"min(max({{B_Q}}; {{least}}{'; {share} · {L}' if share else ''}); {{strip}})"
    return spread, Step("B_M", expression, inputs, width_m, "m", rules.source(key))


def tgl_width(barrel: Barrel, strip: Band, rules: RuleReader) -> Sequence[Step]:
    """For one lane, whatever the cover."""
    rule = rules["arch.tgl_12999"]
    inputs = {
        "least": rule["width_m"],
        "share": rule["share_of_span"],
        "L": barrel.span_m,
        "strip": strip.width_m,
    }
    width_m = min(max(rule["width_m"], rule["share_of_span"] * barrel.span_m), strip.width_m)
    expression = "min(max({least}; {share} · {L}); {strip})"
    return (Step("B_M", expression, inputs, width_m, "m", rules.source("arch.tgl_12999")),)


def example_collection_width(
    barrel: Barrel, wheels_m: float, rules: RuleReader
) -> tuple[bool, Sequence[Step]]:
    """Also tells whether the two neighbouring wheel lines act alone, as they do under little cover."""
    rule = rules["arch.example_collection_1991"]
    spread = spread_width(barrel, rule["neighbouring_wheels_m"], rules)
    neighbours_alone = spread.value < rule["alone_below_m"]
    if not neighbours_alone:
        spread = spread_width(barrel, wheels_m, rules)
    inputs = {
        "B_Q": spread.value,
        "of_span": rule["share_of_span"],
        "L": barrel.span_m,
        "of_widths": rule["share_of_widths"],
        "B_G": barrel.whole.width_m,
        "B_F": barrel.carriageway.width_m,
    }
    width_m = min(
        spread.value + rule["share_of_span"] * barrel.span_m,
        rule["share_of_widths"] * (barrel.whole.width_m + barrel.carriageway.width_m),
    )
    expression = "min({B_Q} + {of_span} · {L}; {of_widths} · ({B_G} + {B_F}))"
    source = rules.source("arch.example_collection_1991")
    return neighbours_alone, (spread, Step("B_M", expression, inputs, width_m, "m", source))
