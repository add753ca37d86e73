"""The girder as a whole: spans, cross-section, road, and the traffic that it is rated for."""

from dataclasses import dataclass

import numpy as np

from inventory.descriptions.girder import Girder

from ...arrays import Floats
from ...loads.impact import governing_lengths_m, impact_factor
from ...loads.lanes import Band
from ...loads.models import LoadModel, rated_load_models
from ...mechanics.beam import Beam
from ...outcome import Outcome
from ...result import message
from ...rule_set import RuleReader

SQUARE_GON = 100.0


@dataclass(frozen=True)
class CrossSection:
    """As it is outside the thickened stretches."""

    is_box: bool
    web_count: int
    depth_m: float
    web_thickness_m: float
    # 0 for a T-beam.
    bottom_slab_m: float
    cantilever_m: float
    clear_span_m: float
    tip_thickness_m: float
    web_face_thickness_m: float
    middle_thickness_m: float
    haunch_length_m: float
    # For placing sections and loads, which happens before the steel is known.
    usual_effective_depth_m: float

    @property
    def web_spacing_m(self) -> float:
        return self.clear_span_m + self.web_thickness_m

    @property
    def width_m(self) -> float:
        return 2 * self.cantilever_m + self.web_thickness_m + (self.web_count - 1) * self.web_spacing_m

    @property
    def webs_y_m(self) -> Floats:
        first_m = self.cantilever_m + self.web_thickness_m / 2
        return np.asarray(first_m + self.web_spacing_m * np.arange(self.web_count), dtype=float)

    @property
    def box_height_m(self) -> float:
        """Between the centre lines of the slabs."""
        return self.depth_m - (self.middle_thickness_m + self.bottom_slab_m) / 2

    @property
    def deck_profile_m(self) -> tuple[Floats, Floats]:
        """y and the slab's thickness there, straight in between."""
        half_m, face_m = self.web_thickness_m / 2, self.web_face_thickness_m
        points = [(0.0, self.tip_thickness_m)]
        for web, y_m in enumerate(self.webs_y_m.tolist()):
            if web > 0:
                points.append((y_m - half_m - self.haunch_length_m, self.middle_thickness_m))
            points += [(y_m - half_m, face_m), (y_m + half_m, face_m)]
            if web < self.web_count - 1:
                points.append((y_m + half_m + self.haunch_length_m, self.middle_thickness_m))
        y_m, thickness_m = np.array([*points, (self.width_m, self.tip_thickness_m)]).T
        return y_m, thickness_m


@dataclass(frozen=True)
class Road:
    """The caps reach from the kerbs to the deck's edges, and carry the footway load."""

    carriageway: Band
    surfacing_m: float
    surfacing_kn_m2: float
    caps_kn_m2: float
    # On each of the deck's two edges.
    edge_kn_m: float


@dataclass(frozen=True)
class Layout:
    beam: Beam
    # False for a single span, too.
    is_continuous: bool
    crossing_angle_gon: float
    cross_section: CrossSection
    road: Road
    # For each support, whether it holds the girder against twisting.
    holds_torque: tuple[bool, ...]
    load_models: tuple[LoadModel, ...]
    # For a load in each span.
    impact_lengths_m: tuple[float, ...]
    impact: tuple[float, ...]

    @property
    def shear_per_torque_1_m(self) -> float:
        """Bredt's shear flow times the height of the box. The webs of a T-beam carry no torque."""
        return 1 / (2 * self.cross_section.web_spacing_m) if self.cross_section.is_box else 0.0


def read_layout(girder: Girder, rules: RuleReader, outcome: Outcome) -> Layout | None:
    """None if something is missing."""
    gaps_before = len(outcome.missing)
    if girder.spans_m is None:
        outcome.lack("structure.spans_m")
    spans_m = girder.spans_m or (1.0,)
    continuous = len(spans_m) > 1 and outcome.need("structure.continuous", girder.continuous, True)
    cross_section = _read_cross_section(girder, rules, outcome)
    road = _read_road(girder, cross_section.width_m, rules, outcome)
    if len(outcome.missing) > gaps_before:
        return None
    lengths_m = governing_lengths_m(rules, spans_m, continuous=continuous)
    if girder.supports is None:
        outcome.assumptions.append(message("supports_hold_torque"))
    bearings = [support.bearings_y_m for support in girder.supports or ()] or [None] * (len(spans_m) + 1)
    return Layout(
        beam=Beam(spans_m, () if continuous else tuple(Beam(spans_m).supports_m[1:-1].tolist())),
        is_continuous=continuous,
        crossing_angle_gon=outcome.assume(
            "structure.crossing_angle_gon", girder.crossing_angle_gon, SQUARE_GON
        ),
        cross_section=cross_section,
        road=road,
        holds_torque=tuple(each is None or len(each) > 1 for each in bearings),
        load_models=tuple(rated_load_models(rules)),
        impact_lengths_m=tuple(lengths_m),
        impact=tuple(impact_factor(rules, length_m=length_m).value for length_m in lengths_m),
    )


def _read_cross_section(girder: Girder, rules: RuleReader, outcome: Outcome) -> CrossSection:
    deck = girder.deck

    def of_deck(name: str) -> float:
        return float(outcome.need(f"structure.deck.{name}", getattr(deck, name), 1.0))

    face_m, middle_m = of_deck("web_face_thickness_m"), of_deck("middle_thickness_m")
    return CrossSection(
        is_box=girder.kind == "box_girder",
        web_count=int(outcome.need("structure.web_count", girder.webs, 2.0)),
        depth_m=outcome.need("structure.depth_m", girder.depth_m, 1.0),
        web_thickness_m=outcome.need("structure.web_thickness_m", girder.web_thickness_m, 1.0),
        bottom_slab_m=outcome.need("structure.bottom_slab_thickness_m", girder.bottom_slab_m, 0.0),
        cantilever_m=of_deck("cantilever_m"),
        clear_span_m=of_deck("clear_span_m"),
        tip_thickness_m=face_m if deck.cantilever_m == 0 else of_deck("tip_thickness_m"),
        web_face_thickness_m=face_m,
        middle_thickness_m=middle_m,
        haunch_length_m=0.0 if face_m == middle_m else of_deck("haunch_length_m"),
        usual_effective_depth_m=rules["girder.usual_effective_depth"] * (girder.depth_m or 1.0),
    )


def _read_road(girder: Girder, deck_m: float, rules: RuleReader, outcome: Outcome) -> Road:
    width_m = outcome.need("structure.carriageway_width_m", girder.carriageway_width_m, deck_m)
    surfacing_m = outcome.need("structure.surfacing.thickness_m", girder.surfacing.thickness_m, 0.0)
    caps_kn_m2 = outcome.need("structure.caps.load_kn_m2", girder.caps.load_kn_m2, 0.0)
    edge_kn_m = outcome.need("structure.caps.edge_load_kn_m", girder.caps.edge_load_kn_m, 0.0)
    left_m, weight_kn_m3 = girder.carriageway_offset_m or 0.0, girder.surfacing.unit_weight_kn_m3 or 0.0
    if not outcome.missing:
        left_m = outcome.assume(
            "structure.carriageway_offset_m", girder.carriageway_offset_m, (deck_m - width_m) / 2
        )
        if surfacing_m and not weight_kn_m3:
            heaviest = float(max(rules["unit_weights_kn_m3"]["asphalt"]))
            weight_kn_m3 = outcome.assume("structure.surfacing.unit_weight_kn_m3", None, heaviest)
    return Road(
        Band(left_m, left_m + width_m), surfacing_m, surfacing_m * weight_kn_m3, caps_kn_m2, edge_kn_m
    )
