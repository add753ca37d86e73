"""Synthetic reinforced rings and rows of arches."""

from tests.rating import arch

STONE = {"material": "masonry", "unit_weight_kn_m3": 24, "permissible_stress_mpa": 6.0, "modulus_mpa": 10_000}


def layer(face, diameter_mm=20, **values):
    return {"face": face, "diameter_mm": diameter_mm, "spacing_mm": 125, "axis_cover_mm": 50, **values}


def concrete(**changes):
    values = {
        "material": "reinforced_concrete",
        "unit_weight_kn_m3": 25,
        "concrete": "B 25",
        "modulus_mpa": 30_000,
        "reinforcing_steel": "BSt 42/50",
        "bars": [layer("intrados"), layer("extrados")],
    }
    return {name: value for name, value in {**values, **changes}.items() if value is not None}


def reinforced(**changes):
    values = {"shape": "parabola", "span_m": 16, "rise_m": 3.2, "cover_m": 0.5, "ring": concrete()}
    return arch(**{**values, "crown_thickness_m": 0.4, "springing_thickness_m": 0.4, **changes})


def pier(height_m=4.0, thickness_m=1.5, **values):
    return {"height_m": height_m, "thickness_m": thickness_m, **values}


def row(spans_m=(6.85, 6.85, 6.85), **changes):
    values = {
        "span_m": None,
        "spans_m": list(spans_m),
        "ring": STONE,
        "piers": [pier()],
        "pier_material": STONE,
    }
    return arch(**{**values, **changes})
