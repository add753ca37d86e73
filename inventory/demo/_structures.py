"""One random bridge of each kind, in the proportions that its builders used."""

from random import Random
from typing import Any

_Values = dict[str, Any]


def arch(random: Random) -> _Values:
    span_m = round(min(2.0 + random.lognormvariate(1.3, 0.7), 32.0), 2)
    is_concrete = random.random() < (0.5 if span_m > 14 else 0.15)
    rise_ratio = random.triangular(0.13, 0.5 if span_m < 14 else 0.3, 0.24)
    rise_m = int(span_m * rise_ratio * 100) / 100
    crown_m = round((0.17 + 0.03 * span_m) * random.uniform(0.85, 1.3), 2)
    carriageway_m = random.choice((3.5, 4.5, 5.0, 5.5, 6.0, 6.5, 7.0))
    width_m = round(carriageway_m + random.uniform(1.0, 3.0), 1)
    structure = {
        "kind": "arch",
        "span_m": span_m,
        "rise_m": rise_m,
        "measured_at": "intrados",
        "shape": "catenary" if is_concrete and rise_ratio < 0.3 else "circle",
        "supports": "three_hinged" if is_concrete and span_m > 14 and rise_ratio < 0.2 else "fixed",
        "crown_thickness_m": crown_m,
        "springing_thickness_m": round(crown_m * random.choice((1.0, 1.0, 1.2, 1.4)), 2),
        "cover_m": round(random.triangular(0.15, 1.3, 0.3), 2),
        "backing_height_m": round(rise_m * (random.uniform(0.5, 0.7) if rise_ratio > 0.3 else 0), 2),
        "width_m": width_m,
        "carriageway_width_m": carriageway_m,
        "ring": _concrete_ring(random) if is_concrete else _masonry_ring(random, span_m),
        "fill": {"type": "loose", "unit_weight_kn_m3": 19, "earth_pressure": rise_ratio > 0.3},
        "surfacing": {"thickness_m": 0.12, "unit_weight_kn_m3": 24},
    }
    if random.random() < 0.04:
        del structure["crown_thickness_m"], structure["springing_thickness_m"]
    damage = _arch_damage(random, width_m) if random.random() < 0.2 else []
    return {
        "structure_type": "Gewölbebrücke",
        "material": "Beton" if is_concrete else "Stein",
        "length_m": span_m,
        "width_m": width_m,
        "year_built": random.randint(1900, 1955) if is_concrete else random.randint(1790, 1915),
        "condition_grade": condition_grade(random, 3.0 if damage else 2.3),
        "structure": structure,
        "damage": damage,
    }


def arch_row(random: Random) -> _Values:
    span_m, count = round(random.uniform(5, 13), 1), random.choice((2, 2, 3, 3, 4, 5))
    values = _sound_arch(random, span_m, random.uniform(0.24, 0.32), 0.25 + 0.04 * span_m)
    structure = values["structure"]
    pier = {"height_m": round(random.uniform(2, 7), 1), "thickness_m": round(0.6 + 0.14 * span_m, 1)}
    spans_m = [span_m] * count
    if count == 3 and random.random() < 0.6:
        spans_m[1] = round(1.1 * span_m, 1)
        structure["differing_spans"] = [{"span": 2, "rise_m": round(1.1 * structure["rise_m"], 2)}]
    ring = _masonry_ring(random, 2 * span_m)
    structure |= {"spans_m": spans_m, "ring": ring, "piers": [pier], "pier_material": ring}
    if random.random() < 0.25:
        values["damage"] = [
            {**_arch_damage(random, structure["width_m"])[0], "span": random.randint(1, count)}
        ]
    length_m = round(sum(spans_m) + (count - 1) * pier["thickness_m"], 1)
    return {**values, "material": "Stein", "length_m": length_m, "year_built": random.randint(1820, 1905)}


def reinforced_arch(random: Random) -> _Values:
    span_m = round(random.uniform(9, 26), 1)
    values = _sound_arch(random, span_m, random.uniform(0.22, 0.3), 0.17 + 0.015 * span_m)
    bars = {
        "diameter_mm": random.choice((20, 22, 26)),
        "spacing_mm": random.choice((100, 125)),
        "axis_cover_mm": 50,
    }
    ring = {
        "material": "reinforced_concrete",
        "unit_weight_kn_m3": 25,
        "concrete": random.choice(("B 300", "B 300", "B 450")),
        "reinforcing_steel": random.choice(("BSt I", "BSt II", "St A-III")),
        "bars": [{"face": face, **bars} for face in ("intrados", "extrados")],
    }
    supports = random.choice(("fixed", "fixed", "two_hinged", "three_hinged"))
    values["structure"] |= {"span_m": span_m, "shape": "catenary", "supports": supports, "ring": ring}
    if random.random() < 0.3:
        values["damage"] = [
            {"type": "bar_loss", "fraction": random.choice((0.1, 0.2, 0.3)), "face": "intrados"}
        ]
    return {**values, "material": "Stahlbeton", "length_m": span_m, "year_built": random.randint(1925, 1962)}


def _sound_arch(random: Random, span_m: float, rise_ratio: float, crown_m: float) -> _Values:
    """Still without its span and its material."""
    carriageway_m = random.choice((5.5, 6.0, 6.5, 7.0))
    width_m = round(carriageway_m + random.uniform(1.5, 3.0), 1)
    structure = {
        "kind": "arch",
        "rise_m": round(span_m * rise_ratio, 2),
        "measured_at": "intrados",
        "shape": "circle",
        "supports": "fixed",
        "crown_thickness_m": round(crown_m, 2),
        "springing_thickness_m": round(1.25 * crown_m, 2),
        "cover_m": round(random.uniform(0.4, 1.0), 2),
        "backing_height_m": 0,
        "width_m": width_m,
        "carriageway_width_m": carriageway_m,
        "fill": {"type": "loose", "unit_weight_kn_m3": 19, "earth_pressure": False},
        "surfacing": {"thickness_m": 0.12, "unit_weight_kn_m3": 24},
    }
    return {
        "structure_type": "Gewölbebrücke",
        "width_m": width_m,
        "condition_grade": condition_grade(random, 2.4),
        "structure": structure,
        "damage": [],
    }


def girder_row(random: Random) -> _Values:
    series = random.choice(("BT 50", "BT 70"))
    span_m = random.choice((7.0, 8.5, 11.5, 11.5) if series == "BT 50" else (13.7, 16.2, 16.2, 18.7))
    carriageway_m = random.choice((5.5, 6.0, 6.5, 7.0, 7.5, 8.0))
    count, overlaid = int(carriageway_m) + random.randint(2, 4), random.random() < 0.2
    structure = {
        "kind": "girder_row",
        "series": series,
        "span_m": span_m,
        "girder_count": count,
        "crossing_angle_gon": 100 if random.random() < 0.94 else 75,
        "carriageway_width_m": carriageway_m,
        "catalogue_class": random.choice(("60", "60", "45")),
        "catalogue_conditions_met": random.random() < 0.9,
        "permanent_load_increased": overlaid,
        "extra_surfacing": {
            "thickness_m": random.choice((0.04, 0.08)) if overlaid else 0,
            "unit_weight_kn_m3": 24,
        },
    }
    choices: list[_Values] = [
        {"type": "joint_leak", "joint": random.randint(1, count - 1)},
        {"type": "joint_failure", "joint": random.randint(1, count - 1)},
        {"type": "tendon_loss", "fraction": 0.1, "girder": random.choice((1, count))},
        {"type": "shear_cracks"},
    ]
    damage = random.choices(choices, (4, 2, 2, 1)) if random.random() < 0.25 else []
    return {
        "structure_type": "Fertigteilbrücke",
        "material": "Spannbeton",
        "length_m": span_m,
        "width_m": count + 1.0,
        "year_built": random.randint(1966, 1979),
        "condition_grade": condition_grade(random, 3.0 if damage else 2.3),
        "structure": structure,
        "damage": damage,
    }


def outline(random: Random) -> _Values:
    main_m = round(random.triangular(8, 45, 16), 1)
    side_m = round(0.75 * main_m, 1)
    spans_m = random.choices(([main_m], [main_m, main_m], [side_m, main_m, side_m]), (6, 2, 2))[0]
    year, carriageway_m = random.randint(1955, 2002), random.choice((6.0, 6.5, 7.0, 7.5, 8.0))
    classes = ("60/30", "60/30", "30/30") if year > 1990 else ("60", "60", "45", "30", "12")
    structure = {
        "kind": "outline",
        "spans_m": spans_m,
        "continuous": True,
        "carriageway_width_m": carriageway_m,
        "footway_width_m": 3.0,
        "design_class": random.choice(classes),
    }
    return {
        "structure_type": "Plattenbrücke" if main_m < 18 else "Plattenbalkenbrücke",
        "material": "Stahlbeton" if main_m < 18 else "Spannbeton",
        "length_m": round(sum(spans_m), 1),
        "width_m": carriageway_m + 3.0,
        "year_built": year,
        "condition_grade": condition_grade(random, 2.2),
        "structure": structure,
    }


def undescribed(random: Random) -> _Values:
    return {
        "structure_type": "Rahmenbrücke",
        "material": "Stahlbeton",
        "length_m": round(random.uniform(2.5, 14), 1),
        "width_m": round(random.uniform(7, 14), 1),
        "year_built": random.randint(1960, 2020),
        "condition_grade": condition_grade(random, 2.0),
    }


def condition_grade(random: Random, mean: float) -> float:
    return round(min(max(random.gauss(mean, 0.4), 1.0), 3.9), 1)


def _concrete_ring(random: Random) -> _Values:
    return {"material": "concrete", "unit_weight_kn_m3": 23, "concrete": random.choice(("B 160", "B 225"))}


def _masonry_ring(random: Random, span_m: float) -> _Values:
    masonry = (
        "ashlar"
        if span_m > 10
        else random.choice(("ashlar", "coursed", "coursed", "hammer_dressed", "brick"))
    )
    if masonry == "brick":
        stone: _Values = {"stone_strength_mpa": 20, "unit_weight_kn_m3": 19}
    else:
        name, weight = random.choice((("quartzitic_sandstone", 24), ("granite", 27), ("dense_limestone", 25)))
        stone = {"stone": name, "unit_weight_kn_m3": weight}
    return {
        "material": "masonry",
        "masonry": masonry,
        "mortar_group": random.choice(("II", "II", "IIa")),
        **stone,
    }


def _arch_damage(random: Random, width_m: float) -> list[_Values]:
    choices: list[_Values] = [
        {"type": "joint_weathering", "depth_m": round(random.uniform(0.02, 0.08), 2), "face": "intrados"},
        {"type": "longitudinal_crack", "offset_m": round(width_m * random.uniform(0.25, 0.5), 1)},
        {"type": "spandrel_detached", "side": random.choice(("left", "right")), "width_m": 0.6},
        {"type": "transverse_crack"},
        {"type": "open_joint", "at": "crown", "face": "intrados"},
    ]
    return random.choices(choices, (5, 2, 2, 1, 1))
