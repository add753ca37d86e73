"""Screens a bridge known only from the bridge book, by comparing forces with those of its design class."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from inventory.descriptions.outline import Outline

from ...arrays import Bools
from ...loads.impact import impact_factor, main_lane_steps
from ...loads.lanes import Band
from ...loads.models import LoadModel, is_load_model, load_model, rated_load_models
from ...mechanics.beam import Beam
from ...mechanics.errors import MechanismError
from ...outcome import Entry, Outcome, lowest_of_each_check
from ...result import FACTOR_CAP, Check, Step, message, reported_factor
from ...rule_set import RuleReader
from .envelopes import Deck, Effects, Envelope, deck_envelope, governing_effects, make_deck, span_peaks_m

_SOURCE = "BEM-ING 3 (Schnittgrößenvergleich)"
_SYMBOLS = {"bending": ("M", "kNm", "knm"), "shear": ("V", "kN", "kn"), "reaction": ("R", "kN", "kn")}


def rate_outline(outline: Outline, damage: tuple[()], rules: RuleReader) -> Outcome:
    outcome = Outcome()
    outcome.leave_uncovered(
        "resistance", "condition", "sections", "transverse", "bearings", "substructure", "fatigue"
    )
    decks = read_decks(outline, rules, outcome)
    design_class = outcome.need("structure.design_class", outline.design_class, "")
    if design_class and not is_load_model(design_class, rules):
        outcome.reasons.append(message("unknown_design_class", name=design_class))
    if not decks or outcome.is_blocked:
        return outcome
    try:
        outcome.entries = compare_decks(decks, load_model(design_class, rules), rules)
    except MechanismError:
        outcome.reasons.append(message("beam_is_mechanism"))
        return outcome
    outcome.design_class = design_class
    outcome.warnings.append(message("screening", name=design_class))
    outcome.assumptions.append(message("constant_stiffness"))
    beam = decks[0].beam
    outcome.drawing = {"supports_m": beam.supports_m.tolist(), "hinges_m": list(beam.hinges_m)}
    return outcome


def read_decks(outline: Outline, rules: RuleReader, outcome: Outcome) -> list[Deck]:
    """One for each static system that it may have, and none while an input is missing."""
    width_m = outcome.need("structure.carriageway_width_m", outline.carriageway_width_m, 0.0)
    if (spans_m := outline.spans_m) is None:
        outcome.lack("structure.spans_m")
        return []
    continuities = [True] if len(spans_m) == 1 else _continuities(outline, outcome)
    if outcome.missing:
        return []
    footway_m = outcome.assume("structure.footway_width_m", outline.footway_width_m, 0.0)
    decks = []
    for continuous in continuities:
        over_piers_m = () if continuous else tuple(Beam(spans_m).supports_m[1:-1].tolist())
        beam = Beam(spans_m, (*(outline.hinges_m or ()), *over_piers_m))
        decks.append(make_deck(beam, Band(0.0, width_m), footway_m, continuous=continuous, rules=rules))
    return decks


def _continuities(outline: Outline, outcome: Outcome) -> list[bool]:
    # With hinges of their own, simple spans would be a mechanism.
    if outline.continuous is None and outline.continuity_unknown and not outline.hinges_m:
        outcome.assumptions.append(message("continuity_unknown"))
        return [True, False]
    return [outcome.need("structure.continuous", outline.continuous, True)]


def compare_decks(decks: Sequence[Deck], design: LoadModel, rules: RuleReader) -> list[Entry]:
    """The worst of each check. Of several static systems, it names the one that gave it."""
    if len(decks) == 1:
        return lowest_of_each_check(_compare_all(decks[0], design, rules))
    return lowest_of_each_check(
        _naming_system(entry, deck) for deck in decks for entry in _compare_all(deck, design, rules)
    )


def _naming_system(entry: Entry, deck: Deck) -> Entry:
    system = "as_simple_spans" if deck.beam.hinges_m else "as_continuous"
    position = {"screened_system": system, **entry.check.position}
    return replace(entry, check=replace(entry.check, position=position))


def _compare_all(deck: Deck, design: LoadModel, rules: RuleReader) -> Iterator[Entry]:
    models = rated_load_models(rules)
    every_model = {model.name: model for model in (design, *models)}
    peaks_m = span_peaks_m(deck, list(every_model.values()))
    for effects in governing_effects(deck, np.concatenate(list(peaks_m.values()))):
        envelopes = {name: deck_envelope(deck, model, effects) for name, model in every_model.items()}
        for model in models:
            own_places = _own_places(deck, effects, [*peaks_m[design.name], *peaks_m[model.name]])
            yield _compare(deck, effects, own_places, envelopes[model.name], envelopes[design.name], rules)


def _own_places(deck: Deck, effects: Effects, peaks_m: Sequence[float]) -> Bools:
    """Leaves out the peaks of the other load models, so that no model's result depends on them."""
    wanted_m = np.concatenate([deck.beam.supports_m, deck.beam.hinges_m, peaks_m])
    return np.asarray(np.abs(effects.places.x_m[:, None] - wanted_m).min(axis=1) < 1e-9)


def _compare(
    deck: Deck, effects: Effects, places: Bools, acting: Envelope, allowed: Envelope, rules: RuleReader
) -> Entry:
    # An effect far below the greatest at its place, or in its span, governs no design.
    at_place = acting.effect.max(axis=0)
    in_span = np.zeros(len(deck.beam.spans_m))
    np.maximum.at(in_span, effects.places.span, at_place * places)
    counts = places & (acting.effect > rules["outline.least_share"] * in_span[effects.places.span])
    ratios = np.where(counts, allowed.effect / np.where(counts, acting.effect, 1.0), np.inf)
    sense, place = (int(index) for index in np.unravel_index(ratios.round(9).argmin(), ratios.shape))
    sign = 1 - 2 * sense
    demand, capacity = sign * float(acting.effect[sense, place]), sign * float(allowed.effect[sense, place])
    symbol, unit, ending = _SYMBOLS[effects.name]
    check = Check(
        check=effects.name,
        mode=effects.name,
        method="screening",
        load_model=acting.load_model,
        admitted=True,
        rating_factor=reported_factor(capacity / demand),
        utilisation=min(demand / capacity, FACTOR_CAP) if capacity else None,
        location={"x_m": float(effects.places.x_m[place])},
        position=acting.position(sense, place),
        forces={f"{symbol.lower()}_{ending}": demand, f"{symbol.lower()}_design_{ending}": capacity},
    )

    def explain() -> Iterator[Step]:
        for length_m in sorted(set(deck.impact_lengths_m)):
            yield (impact := impact_factor(rules, length_m=length_m))
            if (traffic := acting.cases[0][0]).placing.impact_cap:
                symbol_with_model = f"φ({acting.load_model})"
                yield from (
                    replace(each, symbol=symbol_with_model) for each in main_lane_steps(traffic, impact)
                )
        for envelope, value in ((acting, demand), (allowed, capacity)):
            yield Step(f"{symbol}({envelope.load_model})", "", {}, value, unit, _SOURCE)
        inputs = {"E_0": capacity, "E": demand}
        yield Step("RF", "{E_0} / {E}", inputs, capacity / demand, "", _SOURCE)

    return Entry(check, explain)
