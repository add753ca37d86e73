"""Random box girders and T-beams, proportioned by the rules of thumb of their time."""

import math
from collections.abc import Sequence
from itertools import accumulate
from random import Random
from typing import Any

from ._structures import condition_grade

_Values = dict[str, Any]
_TENDON = {"area_mm2": 1230, "force_kn": 1030, "duct": "steel", "duct_diameter_mm": 70, "grouted": True}


def box_girder(random: Random) -> _Values:
    spans_m = _spans_m(random, random.randint(32, 52))
    depth_m, web_m = round(max(spans_m) / random.uniform(16, 19), 2), random.choice((0.5, 0.6, 0.7))
    thickenings = [
        {"from_m": x_m - 6, "to_m": x_m + 6, "web_thickness_m": web_m + 0.2, "bottom_slab_thickness_m": 0.5}
        for x_m in accumulate(spans_m[:-1])
    ]
    own = {"kind": "box_girder", "bottom_slab_thickness_m": 0.22, "thickenings": thickenings}
    return _bridge(random, "Hohlkastenbrücke", own, spans_m, depth_m, web_m)


def t_beam(random: Random) -> _Values:
    spans_m = _spans_m(random, random.randint(18, 32))
    depth_m, web_m = round(max(spans_m) / random.uniform(14, 17), 2), random.choice((0.9, 1.0, 1.2))
    return _bridge(random, "Plattenbalkenbrücke", {"kind": "t_beam", "web_count": 2}, spans_m, depth_m, web_m)


def _profile_m(spans_m: Sequence[float], anchor_m: float, low_m: float, high_m: float) -> list[list[float]]:
    """Lowest in the spans, highest over the piers, and turning a tenth of the span from them."""
    points = [(0.0, anchor_m)]

    def parabola_to(x_m: float, height_m: float, level_at_m: float) -> None:
        start_x_m, start_m = points[-1]
        points.extend([((start_x_m + x_m) / 2, (start_m + height_m + 2 * level_at_m) / 4), (x_m, height_m)])

    for index, span_m in enumerate(spans_m):
        start_m, is_first, is_last = points[-1][0], index == 0, index == len(spans_m) - 1
        lowest = 0.5 if is_first == is_last else 0.4 if is_first else 0.6
        if not is_first:
            parabola_to(start_m + 0.1 * span_m, high_m - (high_m - low_m) * 0.1 / lowest, high_m)
        parabola_to(start_m + lowest * span_m, low_m, low_m)
        if is_last:
            parabola_to(start_m + span_m, anchor_m, low_m)
        else:
            parabola_to(start_m + 0.9 * span_m, high_m - (high_m - low_m) * 0.1 / (1 - lowest), low_m)
            parabola_to(start_m + span_m, high_m, high_m)
    return [[round(x_m, 3), round(height_m, 3)] for x_m, height_m in points]


def _spans_m(random: Random, main_m: int) -> list[int]:
    side_m = round(0.8 * main_m)
    return random.choices(([main_m], [main_m, main_m], [side_m, main_m, side_m]), (4, 3, 3))[0]


def _bridge(
    random: Random, structure_type: str, own: _Values, spans_m: list[int], depth_m: float, web_m: float
) -> _Values:
    year, carriageway_m = random.randint(1962, 1995), random.choice((7.0, 7.5, 8.0, 8.5))
    width_m = carriageway_m + 3.5
    deck = _deck(random, width_m, web_m)
    axis_m = round((deck["clear_span_m"] + web_m) / 2, 3)
    weight_kn_m = 25 * (0.18 * width_m + web_m * (depth_m - 0.4) + (0.5 if "thickenings" in own else 0)) + 20
    structure = {
        **own,
        "spans_m": spans_m,
        "continuous": True,
        "crossing_angle_gon": 100 if random.random() < 0.85 else 88,
        "design_year": year - 1,
        "depth_m": depth_m,
        "web_thickness_m": web_m,
        "deck": deck,
        "carriageway_width_m": carriageway_m,
        "carriageway_offset_m": 1.75,
        "surfacing": {"thickness_m": 0.08, "unit_weight_kn_m3": 24},
        "caps": {"load_kn_m2": 4.5, "edge_load_kn_m": 2.5},
        "concrete": "B 450" if year < 1973 else "Bn 450" if year < 1980 else "B 45",
        "reinforcing_steel": "BSt III" if year < 1973 else "BSt 42/50" if year < 1986 else "BSt 500",
        **_steel(random, spans_m, depth_m, weight_kn_m),
        "prestressing": {
            "steel": random.choice(("St 145/160", "St 150/170")) if year < 1980 else "St 1470/1670",
            "form": "wires",
            "coupling_joints_m": [round(spans_m[0] + 0.2 * spans_m[1], 1)] if len(spans_m) > 2 else [],
        },
        "supports": [{"bearings_y_m": [-axis_m, axis_m]} for _ in range(len(spans_m) + 1)],
    }
    damage = _damage(random, spans_m[0]) if random.random() < 0.2 else []
    return {
        "structure_type": structure_type,
        "material": "Spannbeton",
        "length_m": float(sum(spans_m)),
        "width_m": width_m,
        "year_built": year,
        "condition_grade": condition_grade(random, 2.9 if damage else 2.3),
        "structure": structure,
        "damage": damage,
    }


def _deck(random: Random, width_m: float, web_m: float) -> _Values:
    cantilever_m = round(0.2 * width_m, 2)
    bars = {"diameter_mm": random.choice((16, 20, 20)), "spacing_mm": 125, "axis_cover_mm": 45}
    return {
        "cantilever_m": cantilever_m,
        "clear_span_m": round(width_m - 2 * cantilever_m - 2 * web_m, 2),
        "tip_thickness_m": 0.22,
        "web_face_thickness_m": random.choice((0.5, 0.55, 0.6)),
        "middle_thickness_m": random.choice((0.3, 0.36, 0.4, 0.4)),
        "haunch_length_m": 1.1,
        "top_bars": [bars],
        "bottom_bars": [dict(bars)],
        "bars_ribbed": True,
    }


def _steel(random: Random, spans_m: list[int], depth_m: float, weight_kn_m: float) -> _Values:
    """For roughly the forces of class 60, some generously and some barely."""
    span_m, is_single = max(spans_m), len(spans_m) == 1
    load_kn_m = 1.35 * weight_kn_m + 1.5 * (22 + 1300 / span_m)
    chord_kn = load_kn_m * span_m**2 / (8 if is_single else 11) / (depth_m - 0.35)
    tendons = math.ceil(chord_kn * random.uniform(0.85, 1.1) / 1450)
    shear_kn = load_kn_m * span_m * (0.5 if is_single else 0.6) * random.uniform(0.7, 1.1)
    # Four legs of 14 mm carry about 220 kN.
    spacing_mm = min(max(25 * round(220 * 1.4 * 0.85 * depth_m / shear_kn * 40), 75), 300)
    return {
        "bars": [
            {"face": "bottom", "count": 12, "diameter_mm": 25, "axis_cover_mm": 60},
            {"face": "top", "count": 36, "diameter_mm": 16, "axis_cover_mm": 70},
        ],
        "stirrups": [{"diameter_mm": 14, "legs": 4, "spacing_mm": spacing_mm}],
        "tendons": [
            {
                **_TENDON,
                "count": tendons,
                "side_by_side": 2,
                "profile_m": _profile_m(spans_m, 0.55 * depth_m, 0.25, depth_m - 0.25),
            }
        ],
    }


def _damage(random: Random, span_m: int) -> list[_Values]:
    middle = {"from_m": round(0.3 * span_m), "to_m": round(0.6 * span_m)}
    choices: list[_Values] = [
        {"type": "tendon_loss", "fraction": 0.1, "web": random.randint(1, 2), **middle},
        {"type": "stirrup_loss", "fraction": 0.2, "to_m": 5},
        {"type": "bar_loss", "fraction": 0.15, "member": "deck", "face": "top"},
        {"type": "ungrouted_ducts", "web": random.randint(1, 2), **middle},
    ]
    return [random.choice(choices)]
