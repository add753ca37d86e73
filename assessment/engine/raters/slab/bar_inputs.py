"""The bars of the description, and their losses."""

import math
from collections.abc import Sequence
from itertools import product

from inventory.descriptions.slab import Direction, Slab, SlabBarLoss, Zone

from ...outcome import Outcome
from ...result import message
from ...rule_set import RuleReader
from ..materials import yield_strength_mpa
from .model import BarLoss, BarSet, Layer, Region

_NEEDED = ("face", "direction", "diameter_mm", "spacing_mm", "axis_cover_mm")


def read_bar_sets(slab: Slab, skew: float, rules: RuleReader, outcome: Outcome) -> dict[Direction, BarSet]:
    along_rad, across_rad = 0.0, math.pi / 2
    if skew:
        runs = outcome.need("structure.longitudinal_bars_run", slab.longitudinal_bars_run, "along_edges")
        along_rad -= math.atan(skew) if runs == "square_to_supports" else 0.0
        runs = outcome.need("structure.transverse_bars_run", slab.transverse_bars_run, "along_supports")
        across_rad -= math.atan(skew) if runs == "along_supports" else 0.0

    def bar_set(angle_rad: float, field: str, grade: str | None) -> BarSet:
        f_yk_mpa = None if grade is None else yield_strength_mpa(grade, rules)
        if grade is None:
            outcome.lack(f"structure.{field}")
        elif f_yk_mpa is None:
            outcome.missing.append(message("unknown_grade", field=f"structure.{field}", name=grade))
        if f_yk_mpa is None or slab.bars_ribbed is not None:
            return BarSet(angle_rad, f_yk_mpa or 0.0, slab.bars_ribbed is False)
        is_plain = f_yk_mpa <= rules["girder.bond"]["plain_up_to_mpa"]
        code = "slab_bars_taken_as_plain" if is_plain else "slab_bars_taken_as_ribbed"
        outcome.assumptions.append(message(code, name=str(grade)))
        return BarSet(angle_rad, f_yk_mpa, is_plain)

    other = "transverse_steel" if slab.transverse_steel else "reinforcing_steel"
    sets: dict[Direction, BarSet] = {
        "longitudinal": bar_set(along_rad, "reinforcing_steel", slab.reinforcing_steel),
        "transverse": bar_set(across_rad, other, getattr(slab, other)),
    }
    if any(each.is_plain for each in sets.values()):
        outcome.warnings.append(message("slab_plain_bars"))
        if not outcome.need("structure.end_hooks", slab.end_hooks, True):
            outcome.reasons.append(message("slab_plain_bars_without_hooks"))
    return sets


def read_layers(slab: Slab, outcome: Outcome) -> tuple[Layer, ...]:
    if not slab.bars:
        outcome.lack("structure.bars")
        return ()
    layers = []
    for index, bars in enumerate(slab.bars):
        if bars.face and bars.direction and bars.diameter_mm and bars.spacing_mm and bars.axis_cover_mm:
            area_mm2_m = 250 * math.pi * bars.diameter_mm**2 / bars.spacing_mm
            depth_m = (slab.thickness_m or 0.0) - bars.axis_cover_mm / 1000
            region = _region(bars, slab)
            layers.append(Layer(bars.face, bars.direction, region, bars.diameter_mm, area_mm2_m, depth_m))
        for name in _NEEDED:
            if getattr(bars, name) is None:
                outcome.lack(f"structure.bars.{index}.{name}")
    if len(layers) == len(slab.bars):
        has_piers = slab.continuous and len(slab.spans_m or ()) > 1
        present = {(each.face, each.direction) for each in layers}
        for face, direction in product(("bottom", "top"), ("longitudinal", "transverse")):
            if (face, direction) not in present:
                is_needed = face == "bottom" or (direction == "longitudinal" and has_piers)
                gaps = outcome.missing if is_needed else outcome.warnings
                gaps.append(message("slab_has_no_bars", field="structure.bars", face=face, value=direction))
    return tuple(layers)


def read_losses(slab: Slab, damage: Sequence[SlabBarLoss], outcome: Outcome) -> tuple[BarLoss, ...]:
    return tuple(
        BarLoss(
            each.face,
            each.direction,
            _region(each, slab),
            outcome.need(f"damage.{index}.fraction", each.fraction, 0.0),
        )
        for index, each in enumerate(damage)
    )


def _region(zone: Zone, slab: Slab) -> Region:
    def ends(first_m: float | None, last_m: float | None, size_m: float) -> tuple[float, float]:
        return (
            -math.inf if first_m is None or first_m <= 0 else first_m,
            math.inf if last_m is None or last_m >= size_m - 1e-6 else last_m,
        )

    length_m, width_m = sum(slab.spans_m or ()), slab.width_m or 0.0
    return Region(*ends(zone.from_m, zone.to_m, length_m), *ends(zone.left_m, zone.right_m, width_m))
