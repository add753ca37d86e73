"""Two substitute members, for a single vehicle.

The whole deck hides what such a vehicle does locally: alone, it is credited with all the design load beside
it, which no edge girder and no deck slab was built for.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from inventory.descriptions.outline import Outline

from ...loads.lanes import Band
from ...loads.models import load_model
from ...mechanics.beam import Beam
from ...outcome import Entry, Outcome
from ...result import message
from ...rule_set import RuleReader
from . import compare_decks, read_decks
from .envelopes import Deck, make_deck


def compare_members(outline: Outline, rules: RuleReader, outcome: Outcome) -> None:
    decks = read_decks(outline, rules, Outcome())
    if not decks or outline.design_class is None:
        return
    design, span_m = load_model(outline.design_class, rules), rules["outline.local_span_m"]
    lane = Band(0.0, min(design.cases[0].placing.lane_width_m, decks[0].carriageway.width_m))

    def compared(members: Sequence[Deck], ending: str) -> Iterator[Entry]:
        for entry in compare_decks(members, design, rules):
            name = f"{entry.check.check}_{ending}"
            yield replace(entry, check=replace(entry.check, check=name, mode=name))

    outcome.entries += compared([replace(deck, is_edge_girder=True) for deck in decks], "edge_girder")
    short = make_deck(Beam((span_m,)), lane, 0.0, continuous=False, rules=rules)
    # It may lie anywhere on the bridge.
    outcome.entries += [
        replace(entry, check=replace(entry.check, location={}, position={}))
        for entry in compared([short], "short_member")
        if entry.check.check != "reaction_short_member"
    ]
    outcome.assumptions.append(message("substitute_members", span_m=span_m))
