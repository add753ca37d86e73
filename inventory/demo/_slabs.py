"""Random solid slabs, reinforced roughly as the permissible stresses of their decade asked."""

import math
from dataclasses import dataclass
from itertools import accumulate
from random import Random
from typing import Any

from ._structures import condition_grade

_Values = dict[str, Any]
_DIAMETERS_MM = (10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40)


@dataclass(frozen=True)
class _Era:
    until: int
    concrete: tuple[str, ...]
    steel: str
    permissible_mpa: float
    # Of the heavy vehicle that it was designed for.
    vehicles_kn: tuple[int, ...]


_ERAS = (
    _Era(1962, ("B 225", "B 300", "B 300"), "BSt I", 125, (300, 450, 600)),
    _Era(1980, ("B 300", "B 300", "B 450"), "St A-III", 200, (300, 450, 600, 600)),
    _Era(1990, ("Bk 25", "Bk 35"), "St T-IV", 240, (450, 600, 600)),
    _Era(2003, ("B 35", "B 35", "B 45"), "BSt 500", 250, (750,)),
    _Era(2100, ("C35/45",), "BSt 500", 230, (900,)),
)


def slab(random: Random) -> _Values:
    year = random.randint(1950, 2015)
    era = next(each for each in _ERAS if year <= each.until)
    span_m = round(random.triangular(2.5, 13, 4.5), 1)
    side_m = round(0.8 * span_m, 1)
    spans_m = [span_m]
    if span_m > 7:
        spans_m = random.choices((spans_m, [span_m] * 2, [side_m, span_m, side_m]), (7, 2, 1))[0]
    h_m = round((0.24 + span_m / 19) * random.uniform(0.95, 1.25) * (1.1 if year > 1990 else 1), 2)
    fill_m = random.choice((0, 0, 0.4, 0.9)) if span_m < 6 else 0
    road_m = random.choice((4.5, 5.5, 6.0, 6.5, 7.0, 7.5))
    width_m = road_m + random.choice((2.0, 2.5, 3.0, 3.5))
    angle_gon = random.choice((100, 100, 100, 100, 100, 95, 90, 85, 75))
    moment_knm_m = _moment_knm_m(span_m, 25 * h_m + 19 * fill_m + 3, random.choice(era.vehicles_kn))
    area_mm2_m = 1000 * moment_knm_m / (0.87 * (h_m - 0.05) * era.permissible_mpa) * random.uniform(1.0, 1.2)
    structure = {
        "kind": "slab",
        "spans_m": spans_m,
        "continuous": len(spans_m) > 1,
        "width_m": width_m,
        "thickness_m": h_m,
        "crossing_angle_gon": angle_gon,
        "voided": False,
        "prestressed": False,
        "supports": {"width_m": random.choice((0.2, 0.3, 0.4)), "single_bearings": False},
        "carriageway_width_m": road_m,
        "surfacing": {"thickness_m": random.choice((0.08, 0.08, 0.12)), "unit_weight_kn_m3": 24},
        "fill": {"depth_m": fill_m, "unit_weight_kn_m3": 19},
        "caps": {"load_kn_m2": 4.5, "edge_load_kn_m": 1.5},
        "concrete": random.choice(era.concrete),
        "reinforcing_steel": era.steel,
        "bars_ribbed": era.steel != "BSt I",
        "end_hooks": era.steel == "BSt I",
        "bars": _bars(spans_m, area_mm2_m, (100 - angle_gon) / 100),
    }
    if angle_gon < 100:
        structure["obtuse_corner"] = random.choice(("left", "right"))
        structure |= {"longitudinal_bars_run": "along_edges", "transverse_bars_run": "along_supports"}
    damage = []
    if year < 1985 and random.random() < 0.2:
        fraction = round(random.uniform(0.1, 0.35), 2)
        damage.append({"type": "bar_loss", "fraction": fraction, "face": "bottom", "right_m": 1.5})
    return {
        "structure_type": "Plattenbrücke",
        "material": "Stahlbeton",
        "length_m": round(sum(spans_m), 1),
        "width_m": width_m,
        "year_built": year,
        "condition_grade": condition_grade(random, 2.9 if damage else 2.1),
        "structure": structure,
        "damage": damage,
    }


def _moment_knm_m(span_m: float, permanent_kn_m2: float, vehicle_kn: float) -> float:
    """Of a simple span, with three axles on an effective width."""
    axles_knm = vehicle_kn / 3 * (span_m / 4 + 2 * max(span_m / 4 - 0.75, 0))
    return (permanent_kn_m2 + 2) * span_m**2 / 8 + (1.4 - 0.008 * span_m) * axles_knm / (2.6 + 0.35 * span_m)


def _bars(spans_m: list[float], area_mm2_m: float, skewness: float) -> list[_Values]:
    is_continuous = len(spans_m) > 1
    bars = [
        _layer("bottom", "longitudinal", area_mm2_m * (0.85 if is_continuous else 1)),
        _layer("bottom", "transverse", area_mm2_m * (0.4 + skewness)),
        _layer("top", "longitudinal", area_mm2_m * (0.45 if is_continuous else 0.2 + skewness)),
        _layer("top", "transverse", area_mm2_m * (0.2 + skewness)),
    ]
    for pier_m in list(accumulate(spans_m))[:-1]:
        reach_m = 0.42 * max(spans_m)
        ends = {"from_m": round(pier_m - reach_m, 1), "to_m": round(pier_m + reach_m, 1)}
        bars.append(_layer("top", "longitudinal", 0.6 * area_mm2_m) | ends)
    return bars


def _layer(face: str, direction: str, area_mm2_m: float) -> _Values:
    spacings_mm = {each: 5 * int(50 * math.pi * each**2 / area_mm2_m) for each in _DIAMETERS_MM}
    diameter_mm = next((each for each in _DIAMETERS_MM if spacings_mm[each] >= 100), _DIAMETERS_MM[-1])
    return {
        "face": face,
        "direction": direction,
        "diameter_mm": diameter_mm,
        "spacing_mm": min(max(spacings_mm[diameter_mm], 80), 250),
        "axis_cover_mm": 45 if direction == "longitudinal" else 65,
    }
