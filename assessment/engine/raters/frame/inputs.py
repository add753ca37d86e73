"""Outline, soil and materials of a frame, with every gap named and the scope checked."""

from dataclasses import dataclass

import numpy as np

from inventory.descriptions.frame import FrameBridge, MemberName

from ...arrays import Floats
from ...loads.lanes import Band
from ...outcome import Outcome
from ...result import message
from ...rule_set import RuleReader
from .materials import Materials, read_materials

SQUARE_GON = 100.0


@dataclass(frozen=True)
class Shape:
    """x runs from the left wall's inner face, and y upwards from its foot."""

    is_closed: bool
    span_m: float
    height_m: float
    deck_m: float
    # The deck at the walls: as built, and as far as so short a haunch carries.
    built_face_m: float
    face_m: float
    haunch_m: float
    wall_m: float
    # The thickness of the base slab or of the footings.
    base_m: float
    footing_m: float
    heel_m: float
    fill_m: float
    surfacing_m: float

    @property
    def members(self) -> tuple[MemberName, ...]:
        return ("deck", "walls", "base_slab") if self.is_closed else ("deck", "walls")

    @property
    def top_m(self) -> float:
        return self.height_m + self.deck_m

    @property
    def road_m(self) -> float:
        return self.top_m + self.fill_m + self.surfacing_m

    @property
    def axis_span_m(self) -> float:
        return self.span_m + self.wall_m

    def length_m(self, member: MemberName) -> float:
        """From face to face."""
        return self.top_m - self.face_m if member == "walls" else self.span_m

    def thickness_m(self, member: MemberName, s_m: Floats | float, *, as_built: bool = False) -> Floats:
        """Within a corner, that at the face."""
        if member != "deck":
            return np.full(np.shape(s_m), self.wall_m if member == "walls" else self.base_m)
        ends_m = [self.built_face_m if as_built else self.face_m, self.deck_m]
        return np.asarray(np.interp(np.minimum(s_m, self.span_m - s_m), [0, self.haunch_m + 1e-9], ends_m))


@dataclass(frozen=True)
class Ground:
    unit_weight_kn_m3: float
    friction_deg: float
    # Several where the modulus is assumed.
    moduli_kn_m3: tuple[float, ...]
    settlement_m: float
    toe_cover_m: float
    passive: float | None


@dataclass(frozen=True)
class Inputs:
    frame: FrameBridge
    shape: Shape
    ground: Ground
    materials: Materials
    width_m: float
    carriageway: Band
    # Surfacing and caps, on the strip that is rated.
    finishes_kn_m2: float
    is_square: bool


def read_inputs(frame: FrameBridge, rules: RuleReader, outcome: Outcome) -> Inputs | None:
    shape = _shape(frame, rules, outcome)
    width_m = outcome.need("structure.width_m", frame.width_m, 200.0)
    road_m = outcome.need("structure.carriageway_width_m", frame.carriageway_width_m, width_m)
    kerb_m = (width_m - road_m) / 2
    if frame.width_m and frame.carriageway_width_m:
        kerb_m = outcome.assume("structure.carriageway_offset_m", frame.carriageway_offset_m, kerb_m)
    carriageway = Band(kerb_m, kerb_m + road_m)
    finishes_kn_m2 = _finishes_kn_m2(frame, width_m, carriageway, rules, outcome)
    ground = _ground(frame, shape, rules, outcome)
    materials = read_materials(frame, rules, outcome)
    angle_gon = outcome.assume("structure.crossing_angle_gon", frame.crossing_angle_gon, SQUARE_GON)
    _check_scope(frame, shape, materials, angle_gon, rules, outcome)
    if materials is None:
        return None
    return Inputs(
        frame, shape, ground, materials, width_m, carriageway, finishes_kn_m2, angle_gon == SQUARE_GON
    )


def _shape(frame: FrameBridge, rules: RuleReader, outcome: Outcome) -> Shape:
    def need(path: str, value: float | None) -> float:
        return outcome.need(f"structure.{path}", value, 1.0)

    deck, footings = frame.deck, frame.footings
    if frame.foundation is None:
        outcome.lack("structure.foundation")
    span_m, height_m = need("clear_span_m", frame.clear_span_m), need("clear_height_m", frame.clear_height_m)
    deck_m = face_m = need("deck.thickness_m", deck.thickness_m)
    haunch_m = 0.0
    if deck.haunch_length_m or deck.face_thickness_m not in (None, deck.thickness_m):
        face_m = need("deck.face_thickness_m", deck.face_thickness_m)
        haunch_m = need("deck.haunch_length_m", deck.haunch_length_m)
    wall_m = need("walls.thickness_m", frame.walls.thickness_m)
    base_m, footing_m, heel_m = 1.0, 0.0, 0.0
    if frame.foundation == "base_slab":
        base_m = need("base_slab.thickness_m", frame.base_slab.thickness_m)
    elif frame.foundation == "spread_footings":
        base_m = need("footings.thickness_m", footings.thickness_m)
        footing_m, heel_m = (
            need("footings.width_m", footings.width_m),
            need("footings.heel_m", footings.heel_m),
        )
    return Shape(
        is_closed=frame.foundation == "base_slab",
        span_m=span_m,
        height_m=height_m,
        deck_m=deck_m,
        built_face_m=face_m if haunch_m else deck_m,
        face_m=min(face_m, deck_m + rules["frame.members"]["steepest_haunch"] * haunch_m),
        haunch_m=haunch_m,
        wall_m=wall_m,
        base_m=base_m,
        footing_m=footing_m,
        heel_m=heel_m,
        fill_m=need("fill_depth_m", frame.fill_depth_m),
        surfacing_m=need("surfacing.thickness_m", frame.surfacing.thickness_m),
    )


def _finishes_kn_m2(
    frame: FrameBridge, width_m: float, carriageway: Band, rules: RuleReader, outcome: Outcome
) -> float:
    """The surfacing or, if it is more, the mean from an edge to the far side of the lane at that kerb."""
    surfacing_kn_m2 = frame.surfacing.thickness_m or 0.0
    if surfacing_kn_m2:
        heaviest = float(max(rules["unit_weights_kn_m3"]["asphalt"]))
        path = "structure.surfacing.unit_weight_kn_m3"
        surfacing_kn_m2 *= outcome.assume(path, frame.surfacing.unit_weight_kn_m3, heaviest)
    # A buried frame seldom has caps.
    read = outcome.assume if frame.fill_depth_m else outcome.need
    cap_kn_m2 = read("structure.caps.load_kn_m2", frame.caps.load_kn_m2, 0.0)
    edge_kn_m = read("structure.caps.edge_load_kn_m", frame.caps.edge_load_kn_m, 0.0)
    lane_m = min(float(rules["frame.across"]["lane_width_m"]), carriageway.width_m / 2)
    means_kn_m2 = (
        (edge_kn_m + cap_kn_m2 * cap_m + surfacing_kn_m2 * lane_m) / (cap_m + lane_m)
        for cap_m in (carriageway.left_m, width_m - carriageway.right_m)
    )
    return max(surfacing_kn_m2, *means_kn_m2)


def _ground(frame: FrameBridge, shape: Shape, rules: RuleReader, outcome: Outcome) -> Ground:
    def read(name: str) -> float:
        if (value := getattr(frame.soil, name)) is not None:
            return float(value)
        return outcome.assume(f"structure.soil.{name}", None, float(rules["frame.soil.defaults"][name]))

    modulus_kn_m3, factors = read("subgrade_modulus_kn_m3"), [1.0]
    if frame.soil.subgrade_modulus_kn_m3 is None:
        factors = rules["frame.soil.assumed_modulus_factors"]
        outcome.assumptions.append(message("frame_modulus_varied", low=min(factors), high=max(factors)))
    toe_cover_m = 0.0
    if shape.footing_m > shape.heel_m + shape.wall_m + 1e-9:
        toe_cover_m = outcome.assume("structure.footings.toe_cover_m", frame.footings.toe_cover_m, 0.0)
    return Ground(
        unit_weight_kn_m3=read("unit_weight_kn_m3"),
        friction_deg=read("friction_angle_deg"),
        moduli_kn_m3=tuple(factor * modulus_kn_m3 for factor in factors),
        settlement_m=0.0 if shape.is_closed else read("settlement_mm") / 1000,
        toe_cover_m=toe_cover_m,
        passive=frame.soil.passive_coefficient,
    )


def _check_scope(
    frame: FrameBridge,
    shape: Shape,
    materials: Materials | None,
    angle_gon: float,
    rules: RuleReader,
    outcome: Outcome,
) -> None:
    scope = rules["frame.scope"]
    span_m, f_ck_mpa = scope["greatest_span_m"], scope["greatest_f_ck_mpa"]
    least_gon = scope["least_crossing_angle_gon"]
    beyond = (
        (frame.foundation == "piles", message("frame_on_piles")),
        (outcome.assume("structure.prestressed", frame.prestressed, False), message("frame_prestressed")),
        (not outcome.need("structure.bars_ribbed", frame.bars_ribbed, True), message("frame_plain_bars")),
        (shape.axis_span_m > span_m, message("frame_too_long", span_m=span_m)),
        (materials and materials.f_ck_mpa > f_ck_mpa, message("frame_too_strong", f_ck_mpa=f_ck_mpa)),
        (angle_gon < least_gon, message("frame_too_skew", angle_gon=least_gon)),
    )
    outcome.reasons += [reason for applies, reason in beyond if applies]
    if least_gon <= angle_gon < SQUARE_GON:
        outcome.warnings.append(message("frame_taken_as_square"))
