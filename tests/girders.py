"""Girders for tests: plain enough to work out by hand."""

import json
from importlib.resources import files

from assessment.engine.outcome import Outcome
from assessment.engine.raters.girder.build import build_model
from inventory.descriptions import parse_input
from tests.rating import only, reader

_DECK_BARS = [{"diameter_mm": 20, "spacing_mm": 100, "axis_cover_mm": 45}]
# 11 m wide, with webs at y = 2.75 and 8.25 m.
PLAIN_BOX = {
    "kind": "box_girder",
    "spans_m": [30, 30],
    "continuous": True,
    "crossing_angle_gon": 100,
    "design_year": 1990,
    "depth_m": 2.0,
    "web_thickness_m": 0.5,
    "bottom_slab_thickness_m": 0.2,
    "deck": {
        "cantilever_m": 2.5,
        "clear_span_m": 5.0,
        "tip_thickness_m": 0.3,
        "web_face_thickness_m": 0.3,
        "middle_thickness_m": 0.3,
        "top_bars": _DECK_BARS,
        "bottom_bars": _DECK_BARS,
        "bars_ribbed": True,
    },
    "carriageway_width_m": 8.0,
    "carriageway_offset_m": 1.5,
    "surfacing": {"thickness_m": 0.08, "unit_weight_kn_m3": 24},
    "caps": {"load_kn_m2": 5.0, "edge_load_kn_m": 2.0},
    "concrete": "C30/37",
    "reinforcing_steel": "BSt 500",
    "bars": [
        {"face": "bottom", "count": 12, "diameter_mm": 20, "axis_cover_mm": 60},
        {"face": "top", "count": 20, "diameter_mm": 20, "axis_cover_mm": 60},
    ],
    "stirrups": [{"diameter_mm": 16, "legs": 2, "spacing_mm": 125}],
    "tendons": [
        {
            "count": 6,
            "area_mm2": 1200,
            "force_kn": 1200,
            "profile_m": [[0, 1.2], [15, 0.3], [30, 1.8], [45, 0.3], [60, 1.2]],
            "duct": "steel",
            "duct_diameter_mm": 70,
            "side_by_side": 2,
            "grouted": True,
        }
    ],
    "prestressing": {"steel": "St 1570/1770", "form": "strands"},
    "supports": [{"bearings_y_m": [-2.75, 2.75]}] * 3,
}


def changed(structure, **changes):
    return {name: value for name, value in {**structure, **changes}.items() if value is not None}


PLAIN_T_BEAM = changed(PLAIN_BOX, kind="t_beam", web_count=2, bottom_slab_thickness_m=None)


def example_girder(kind):
    return json.loads((files("inventory") / "examples" / f"{kind}.json").read_text("utf-8"))["structure"]


def girder_model(structure, damage=(), load_model="60/30"):
    bridge = parse_input({"structure": structure, "damage": list(damage)})
    return build_model(bridge.structure, bridge.damage, reader(only(load_model)), Outcome())
