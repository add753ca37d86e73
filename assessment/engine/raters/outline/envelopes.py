"""The extreme forces that a load model causes in a whole deck."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...arrays import Floats
from ...loads.impact import governing_lengths_m, impact_factor
from ...loads.influence import Lines
from ...loads.lanes import Band, accompanying_train, lane_train, side_by_side
from ...loads.models import LoadModel, Traffic
from ...loads.search import Worst, envelope, worst_on_lines
from ...loads.trains import Train, joined
from ...mechanics import beam as beams
from ...mechanics.beam import Beam, Places, UnitLoads
from ...rule_set import RuleReader

# Parts of a span: for the first look at its moments, and for the lines that are compared.
_COARSE_PARTS = 20
_FINE_PARTS = 60
# Bounds the memory for a long bridge.
_SPANS_AT_ONCE = 10


@dataclass(frozen=True)
class Deck:
    beam: Beam
    carriageway: Band
    footway_m: float
    # For a load in each span.
    impact_lengths_m: tuple[float, ...]
    impact: Floats


@dataclass(frozen=True)
class Effects:
    """The influence lines of one kind of force."""

    name: str
    places: Places
    lines: Lines
    impact_at_nodes: Floats

    @cached_property
    def lines_with_impact(self) -> Lines:
        return Lines(self.lines.x_m, self.lines.ordinates * self.impact_at_nodes[:, None])


@dataclass(frozen=True)
class Envelope:
    """For each case of a load model, its extremes in the positive and the negative sense."""

    load_model: str
    cases: tuple[tuple[Traffic, tuple[Worst, Worst]], ...]

    @cached_property
    def effect(self) -> Floats:
        """Senses × places, as magnitudes."""
        return np.asarray(np.max([[worst.effect for worst in both] for _, both in self.cases], axis=0))

    def position(self, sense: int, place: int) -> dict[str, float | str | bool | None]:
        traffic, both = max(self.cases, key=lambda case: case[1][sense].effect[place])
        return {"case": traffic.name, **both[sense].described(place)}


def make_deck(
    beam: Beam, carriageway: Band, footway_m: float, *, continuous: bool, rules: RuleReader
) -> Deck:
    lengths_m = governing_lengths_m(rules, beam.spans_m, continuous=continuous)
    impact = np.array([impact_factor(rules, length_m=length_m).value for length_m in lengths_m])
    return Deck(beam, carriageway, footway_m, tuple(lengths_m), impact)


def deck_envelope(deck: Deck, model: LoadModel, effects: Effects) -> Envelope:
    cases = tuple((traffic, _envelope(deck, traffic, effects)) for traffic in model.cases)
    return Envelope(model.name, cases)


def _envelope(deck: Deck, traffic: Traffic, effects: Effects) -> tuple[Worst, Worst]:
    parts = _parts(deck, traffic, effects)
    if not traffic.is_staggered:
        return envelope(*parts)
    high, low = (
        replace(main, effect=main.effect + others.effect)
        for main, others in zip(*map(envelope, parts), strict=True)
    )
    return high, low


def span_peaks_m(deck: Deck, models: Sequence[LoadModel]) -> dict[str, Floats]:
    """Where each model's sagging moment peaks in each span, which is seldom at a division point."""
    sections = beams.divided(deck.beam, _COARSE_PARTS)
    loads = beams.unit_loads(deck.beam, sections, _COARSE_PARTS)
    effects = _effects("bending", deck, sections, loads, beams.moment_lines(loads, sections))
    peaks_m = {}
    for model in models:
        moments = [_greatest(deck, traffic, effects) for traffic in model.cases]
        peaks_m[model.name] = peak_places_m(sections, np.max(moments, axis=0))
    return peaks_m


def _greatest(deck: Deck, traffic: Traffic, effects: Effects) -> Floats:
    if traffic.is_staggered:
        return _envelope(deck, traffic, effects)[0].effect
    return worst_on_lines(*_parts(deck, traffic, effects)).effect


def peak_places_m(sections: Places, moments: Floats) -> Floats:
    """The vertex of a parabola through the highest three of each span's equally spaced sections."""
    span = np.unique(sections.span)
    x_m, moments = sections.x_m.reshape(len(span), -1), moments.reshape(len(span), -1)
    # Rounded, so that of two mirrored peaks the left one is found on every machine.
    top = moments[:, 1:-1].round(6).argmax(axis=1) + 1
    before, at, after = (moments[span, top + step] for step in (-1, 0, 1))
    shift = (after - before) / (2 * np.maximum(2 * at - before - after, 1e-9))
    return np.asarray(x_m[span, top] + shift.clip(-1, 1) * (x_m[:, 1] - x_m[:, 0]))


def governing_effects(deck: Deck, peaks_m: Floats) -> Iterator[Effects]:
    """Span and support moments, shears at supports and hinges, and reactions."""
    beam = deck.beam
    every = beams.places_at(beam, np.unique(np.concatenate([peaks_m, beam.supports_m[1:-1]])))
    for first in range(0, len(beam.spans_m), _SPANS_AT_ONCE):
        sections = beams.places_at(
            beam, every.x_m[(every.span >= first) & (every.span < first + _SPANS_AT_ONCE)]
        )
        loads = beams.unit_loads(beam, sections, _FINE_PARTS)
        yield _effects("bending", deck, sections, loads, beams.moment_lines(loads, sections))
    ends = beams.combined(beams.divided(beam, 1), beams.places_at(beam, beam.hinges_m))
    loads = beams.unit_loads(beam, ends, _FINE_PARTS, jumps=True)
    yield _effects("shear", deck, ends, loads, beams.shear_lines(loads, ends))
    yield _effects(
        "reaction", deck, beams.places_at(beam, beam.supports_m), loads, beams.reaction_lines(loads)
    )


def _effects(name: str, deck: Deck, places: Places, loads: UnitLoads, ordinates: Floats) -> Effects:
    return Effects(name, places, Lines(loads.nodes.x_m, ordinates), deck.impact[loads.nodes.span])


def _parts(deck: Deck, traffic: Traffic, effects: Effects) -> list[tuple[Train, Lines]]:
    lanes = side_by_side(traffic, deck.carriageway)
    main = lane_train(traffic, lanes[0], deck.carriageway)
    others = accompanying_train(traffic, lanes, deck.carriageway, deck.footway_m)
    if traffic.is_staggered:
        main_lines = effects.lines_with_impact if traffic.placing.impact_on_main_lane else effects.lines
        return [(main, main_lines), (others, effects.lines)]
    if not traffic.placing.impact_on_main_lane:
        return [(joined(main, others), effects.lines)]
    if np.ptp(deck.impact) == 0:
        return [(joined(main.scaled(float(deck.impact[0])), others), effects.lines)]
    return [(main, effects.lines_with_impact), (others, effects.lines)]
