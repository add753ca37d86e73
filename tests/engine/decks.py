"""The two decks of BASt B 181, section 8, and short ways to check a deck slab on its own."""

from assessment.engine.outcome import Outcome
from assessment.engine.raters.girder.build import build_model
from assessment.engine.raters.girder.deck_slab import check_deck_slab
from inventory.descriptions import parse_input
from tests.rating import only, reader

BARS = {"diameter_mm": 20, "spacing_mm": 150, "axis_cover_mm": 50}
# The report's text gives neither the haunch length, the depth of the box nor the width of the caps.
DECK = {
    "cantilever_m": 3.3,
    "clear_span_m": 6.85,
    "tip_thickness_m": 0.25,
    "web_face_thickness_m": 0.55,
    "middle_thickness_m": 0.3,
    "haunch_length_m": 1.15,
    "top_bars": [BARS],
    "bottom_bars": [BARS],
    "bars_ribbed": True,
}
_COMMON = {
    "spans_m": [40],
    "crossing_angle_gon": 100,
    "depth_m": 2.5,
    "surfacing": {"thickness_m": 0.1, "unit_weight_kn_m3": 23},
    "caps": {"load_kn_m2": 3.75, "edge_load_kn_m": 3.7},
    "concrete": "C45/55",
    "reinforcing_steel": "BSt 500",
    "tendons": [],
}


def box(deck=None, **changes):
    own = {"web_thickness_m": 0.4, "bottom_slab_thickness_m": 0.4, "carriageway_width_m": 12.25}
    return {"kind": "box_girder", **_COMMON, **own, "deck": {**DECK, **(deck or {})}, **changes}


def t_beam(deck=None, **changes):
    own = {"web_count": 2, "web_thickness_m": 2.2, "carriageway_width_m": 15.85}
    return {"kind": "t_beam", **_COMMON, **own, "deck": {**DECK, **(deck or {})}, **changes}


def girder_model(structure, damage, rules):
    bridge = parse_input({"structure": structure, "damage": list(damage)})
    return build_model(bridge.structure, bridge.damage, reader(rules), Outcome())


RAISED = {"deck.raised_shear_factor.admitted": True}


def checked(structure, *load_models, damage=(), changes=None):
    rules, outcome = only(*load_models, changes={**RAISED, **(changes or {})}), Outcome()
    check_deck_slab(girder_model(structure, damage, rules), reader(rules), outcome)
    return outcome


def entry(outcome, name, method=None):
    [found] = (
        each for each in outcome.entries if each.check.check == name and method in (None, each.check.method)
    )
    return found


def known(found):
    """Every input and value of an entry's steps, by symbol."""
    return {
        name: value
        for step in found.explain()
        for name, value in [*step.inputs.items(), (step.symbol, step.value)]
    }
