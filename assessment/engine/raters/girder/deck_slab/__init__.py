"""Shear and transverse bending of the deck slab, after BASt B 181."""

from collections.abc import Sequence
from typing import Any

from ....loads.impact import impact_factor
from ....loads.models import LoadModel
from ....outcome import Entry, Outcome
from ....result import message
from ....rule_set import RuleReader
from ....verdict import lowest_of_each_method, modes_by_load_model
from ..model import GirderModel
from .bending import BendingChecks
from .cuts import bending_cuts, reaches, shear_cuts
from .inputs import Deck, read_deck
from .shear import ShearChecks
from .shear_resistance import raised_factor_conditions
from .structure import solve_deck


def check_deck_slab(model: GirderModel, rules: RuleReader, outcome: Outcome) -> None:
    if (deck := read_deck(model, rules, outcome)) is None:
        return
    slab, shape, models = deck.slab, deck.slab.shape, model.layout.load_models
    offset_in_d = rules["deck.section_offset_in_d"]
    all_shear = [
        cut for each in reaches(slab) for cut in shear_cuts(slab, each, deck.road.carriageway, offset_in_d)
    ]
    checked = [each for each in reaches(slab) if not deck.is_symmetric or each.y_m(0) < shape.width_m / 2]
    shear = [cut for cut in all_shear if cut.reach in checked]
    bending = [cut for each in checked for cut in bending_cuts(slab, each)]
    shear_at_m = [cut.y_m for cut in shear]
    solved = solve_deck(deck, shear_at_m, shear_at_m + [cut.y_m for cut in bending], rules["deck.poisson"])

    raised = {each.name: _admit_raised_factor(deck, each, rules, outcome) for each in models}
    shear_entries: list[Entry] = []
    for is_cantilever, length_m in ((True, shape.cantilever_m), (False, shape.web_spacing_m)):
        impact = impact_factor(rules, length_m=length_m)
        if in_shear := [cut for cut in shear if cut.reach.is_cantilever == is_cantilever]:
            checks = ShearChecks(deck, solved, in_shear, impact, rules)
            shear_entries += [entry for each in models for entry in checks.entries(each, raised[each.name])]
        if in_bending := [cut for cut in bending if cut.reach.is_cantilever == is_cantilever]:
            moments = BendingChecks(deck, solved, in_bending, impact, rules)
            outcome.entries += [entry for each in models for entry in moments.entries(each)]
    outcome.entries += shear_entries

    outcome.drawing["deck_sections"] = [
        {"name": cut.name, "y_m": cut.y_m} for cut in all_shear if cut.name != "further"
    ]
    outcome.drawing["deck_wheels"] = _deciding_wheels(shear_entries)
    if deck.bars_ribbed is False:
        outcome.warnings.append(message("deck_plain_bars"))
    if len(set(deck.spans_m)) > 1:
        outcome.assumptions.append(
            message("deck_substitute_spans", shortest_m=deck.spans_m[0], longest_m=deck.spans_m[-1])
        )
    outcome.leave_uncovered("deck_ends", "deck_local")


def _admit_raised_factor(deck: Deck, model: LoadModel, rules: RuleReader, outcome: Outcome) -> bool | None:
    """None for a load model that it was not calibrated for."""
    rule = rules["deck.raised_shear_factor"]
    if model.name not in rule["load_models"]:
        return None
    conditions = raised_factor_conditions(deck, model, rules)
    outcome.conditions += [each for each in conditions if each not in outcome.conditions]
    if not rules["deck.raised_shear_factor.admitted"]:
        outcome.warnings.append(message("deck_raised_factor_only_shown", factor=rule["c_rd_c"]))
        return False
    admitted = all(each.met for each in conditions)
    if admitted:
        outcome.warnings.append(
            message("deck_raised_factor_is_research", name=model.name, factor=rule["c_rd_c"])
        )
    return admitted


def _deciding_wheels(entries: Sequence[Entry]) -> dict[str, Any]:
    deciding = {
        name: modes.deciding[0] for name, modes in modes_by_load_model(lowest_of_each_method(entries)).items()
    }
    return {name: entry.draw()["deck"] for name, entry in deciding.items() if entry.draw}
