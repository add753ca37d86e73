"""Random open frames and box culverts, reinforced by rule of thumb for the loads of their time."""

import math
from dataclasses import dataclass
from random import Random
from typing import Any

from ._structures import condition_grade

_Values = dict[str, Any]
_DIAMETERS_MM = (10, 12, 14, 16, 20, 25, 28, 32)


@dataclass(frozen=True)
class _Practice:
    until: int
    concrete: str
    steel: str
    # Under service loads.
    steel_stress_mpa: float
    axis_cover_mm: int
    axles_kn: tuple[int, ...]


_PRACTICES = (
    _Practice(1971, "B 300", "BSt III", 220, 40, (100, 150, 200)),
    _Practice(1990, "B 25", "BSt 42/50", 240, 45, (100, 200, 200)),
    _Practice(2003, "B 35", "BSt 500", 280, 60, (200,)),
    _Practice(2022, "C35/45", "BSt 500", 270, 70, (270,)),
)


def frame(random: Random) -> _Values:
    year, is_closed = random.randint(1959, 2022), random.random() < 0.55
    practice = next(each for each in _PRACTICES if year <= each.until)
    span_m = round(random.triangular(2, 5.5, 2.4) if is_closed else random.triangular(2.5, 17, 6), 1)
    height_m = round(random.uniform(1.5, 3.2) if is_closed else random.uniform(2.2, 4.8), 1)
    fill_m = round(random.uniform(0.3, 3.0), 1) if random.random() < (0.7 if is_closed else 0.1) else 0
    carriageway_m = random.choice((5.5, 6.5, 7.0, 7.5, 8.0))
    width_m = round(carriageway_m + 3.5 + 3 * fill_m, 1)
    structure = {
        "kind": "frame",
        "foundation": "base_slab" if is_closed else "spread_footings",
        "clear_span_m": span_m,
        "clear_height_m": height_m,
        "crossing_angle_gon": random.choices((100, 88, 70), (17, 2, 1))[0],
        "width_m": width_m,
        "carriageway_width_m": carriageway_m,
        "fill_depth_m": fill_m,
        "surfacing": {"thickness_m": 0.2 if fill_m else 0.08, "unit_weight_kn_m3": 24},
        "caps": {"load_kn_m2": 0 if fill_m else 5.0, "edge_load_kn_m": 3.5},
        "concrete": practice.concrete,
        "reinforcing_steel": practice.steel,
        "bars_ribbed": year > 1965 or random.random() < 0.6,
        "high_ductility": year > 2003,
        "prestressed": False,
        **_members(random, practice, is_closed, span_m, height_m, fill_m),
    }
    if year > 1990 or random.random() < 0.5:
        modulus_kn_m3 = random.choice((15_000, 25_000, 40_000))
        structure["soil"] = {
            "unit_weight_kn_m3": 19,
            "friction_angle_deg": 32.5,
            "subgrade_modulus_kn_m3": modulus_kn_m3,
        }
    loss = {"type": "bar_loss", "fraction": random.choice((0.1, 0.2, 0.3)), "face": "inner"}
    damage = (
        [{**loss, "member": random.choice(("deck", "walls"))}]
        if year < 1995 and random.random() < 0.2
        else []
    )
    return {
        "structure_type": f"Brücke als {'geschlossener' if is_closed else 'offener'} Rahmen",
        "material": "Stahlbeton",
        "length_m": round(span_m + 2 * structure["walls"]["thickness_m"], 1),
        "width_m": width_m,
        "year_built": year,
        "condition_grade": condition_grade(random, 2.9 if damage else 2.0),
        "structure": structure,
        "damage": damage,
    }


def _members(
    random: Random, practice: _Practice, is_closed: bool, span_m: float, height_m: float, fill_m: float
) -> _Values:
    axle_kn = random.choice(practice.axles_kn)
    deck_m = (
        round(
            20 * (0.12 + axle_kn / 1200 + span_m / 30 + 0.02 * fill_m * span_m) * random.uniform(0.95, 1.15)
        )
        / 20
    )
    wall_m, axes_m = round(deck_m + (0 if is_closed else 0.1), 2), span_m + deck_m
    weight_kn_m2, wheels_kn_m = 25 * deck_m + 20 * fill_m + 8, 1.35 * axle_kn / 3
    simple_knm = weight_kn_m2 * axes_m**2 / 8 + wheels_kn_m * max(axes_m / 4, 0.75 * axes_m - 1.5)
    earth_knm = (10 * (fill_m + height_m / 2) + 15) * height_m**2 / 12

    def layer(face: str, m_knm: float, h_m: float) -> _Values:
        area_mm2_m = max(1000 * m_knm / (0.8 * h_m * practice.steel_stress_mpa), 1800 * h_m)
        diameter_mm = next((each for each in _DIAMETERS_MM if math.pi * each**2 / 0.6 >= area_mm2_m), 32)
        bars = {
            "face": face,
            "diameter_mm": diameter_mm,
            "spacing_mm": 150,
            "axis_cover_mm": practice.axis_cover_mm,
        }
        return {**bars, "round_corner": True} if face == "outer" else bars

    outer = layer("outer", (0.4 if is_closed else 0.62) * simple_knm + 0.7 * earth_knm, deck_m)
    slab = {"thickness_m": deck_m, "bars": [outer, layer("inner", 0.75 * simple_knm, deck_m)], "stirrups": []}
    if random.random() < (0.85 if span_m > 4 or fill_m > 1 else 0.5):
        spacing_mm = 150 if deck_m < 0.45 else 200
        slab["stirrups"] = [
            {
                "diameter_mm": 10 if span_m < 9 else 12,
                "spacing_mm": spacing_mm,
                "leg_spacing_mm": spacing_mm + 50,
            }
        ]
    walls = {"thickness_m": wall_m, "bars": [outer, layer("inner", 2.5 * earth_knm, wall_m)], "stirrups": []}
    corner = {
        "mandrel_diameter_mm": outer["diameter_mm"] * random.choice((10, 15, 15, 20)),
        "splice": "unspliced",
        "construction_joint": "rough",
    }
    if random.random() < 0.3:
        corner |= {
            "splice": "lap",
            "lap_length_m": outer["diameter_mm"] * random.choice((80, 100, 120)) / 1000,
            "lapped_share": 1,
        }
    if random.random() < 0.85:
        corner |= {"inner_bars_looped": True, "link_diameter_mm": 12, "link_legs": 4, "link_spacing_mm": 150}
    members = {"deck": slab, "walls": walls, "top_corners": corner}
    if is_closed:
        return {**members, "base_slab": slab, "bottom_corners": corner}
    heel_m, toe_m = round(0.25 * height_m, 1), round(0.3 + span_m / 25, 1)
    footings = {"width_m": round(heel_m + wall_m + toe_m, 2), "thickness_m": wall_m, "heel_m": heel_m}
    return {**members, "footings": {**footings, "toe_cover_m": 0.5, "construction_joint": "rough"}}
