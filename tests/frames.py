"""Frames for tests and benchmarks."""

import json
from importlib.resources import files

from assessment.engine.loads.models import rated_load_models
from assessment.engine.outcome import Outcome
from assessment.engine.raters.frame.inputs import read_inputs
from assessment.engine.raters.frame.model import build_model
from assessment.engine.raters.frame.steel import read_steel
from inventory.descriptions import parse_structure
from tests.rating import only, reader


def bars(face, diameter_mm, spacing_mm, axis_cover_mm=60, **more):
    return {
        "face": face,
        "diameter_mm": diameter_mm,
        "spacing_mm": spacing_mm,
        "axis_cover_mm": axis_cover_mm,
        **more,
    }


def member(thickness_m, outer, inner):
    """Bars run through. Each face is a diameter and a spacing."""
    return {
        "thickness_m": thickness_m,
        "bars": [bars("outer", *outer, round_corner=True), bars("inner", *inner)],
        "stirrups": [],
    }


def changed(structure, changes):
    """`deck__thickness_m` reaches into a part, and None takes a field away."""
    structure = json.loads(json.dumps(structure))
    for path, value in changes.items():
        *parents, name = path.split("__")
        part = structure
        for parent in parents:
            part = part[int(parent) if parent.isdigit() else parent]
        part[name] = value
    return structure


def frame(**changes):
    example = json.loads((files("inventory") / "examples" / "frame.json").read_text(encoding="utf-8"))
    return changed(example["structure"], changes)


def culvert(**changes):
    corner = {
        "mandrel_diameter_mm": 260,
        "side_cover_mm": 60,
        "splice": "unspliced",
        "construction_joint": "rough",
    }
    corner |= {"inner_bars_looped": True, "link_diameter_mm": 10, "link_legs": 3, "link_spacing_mm": 150}
    structure = {
        "kind": "frame",
        "foundation": "base_slab",
        "clear_span_m": 3.5,
        "clear_height_m": 2.5,
        "crossing_angle_gon": 100,
        "width_m": 16.0,
        "carriageway_width_m": 7.0,
        "fill_depth_m": 1.5,
        "surfacing": {"thickness_m": 0.2, "unit_weight_kn_m3": 24},
        "concrete": "B 35",
        "reinforcing_steel": "BSt 500",
        "bars_ribbed": True,
        "deck": member(0.45, (16, 150), (16, 150)),
        "walls": member(0.4, (16, 150), (12, 150)),
        "base_slab": member(0.5, (16, 150), (16, 150)),
        "top_corners": corner,
        "bottom_corners": corner,
        "soil": {"unit_weight_kn_m3": 20, "friction_angle_deg": 30, "subgrade_modulus_kn_m3": 25_000},
    }
    return changed(structure, changes)


def model_of(structure):
    rules, outcome = reader(only("60")), Outcome()
    inputs = read_inputs(parse_structure(structure), rules, outcome)
    steel = {each: read_steel(inputs, each, (), rules, outcome) for each in inputs.shape.members}
    assert not outcome.missing
    return build_model(inputs, steel, rated_load_models(rules), rules)
