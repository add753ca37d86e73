"""What the checks of the deck slab need, from the girder's model and description."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from inventory.descriptions.deck_slab import TransverseBars, TransverseTendons
from inventory.descriptions.girder_damage import GirderBarLoss, GirderTendonLoss, SteelLoss, UngroutedDucts

from ....loads.lanes import Band
from ....outcome import Outcome
from ....result import message
from ....rule_set import RuleReader
from ..anchorage import anchorage_m
from ..layout import SQUARE_GON, Road
from ..materials import Factors, Materials, tendon_steel
from ..model import GirderModel
from ..stretches import ends_m
from .slab import Bars, Face, Slab, Tendons

_PATH = "structure.deck"
_SAME_M = 1e-6


@dataclass(frozen=True)
class Deck:
    slab: Slab
    road: Road
    materials: Materials
    factors: Factors
    # The simple spans that stand for the girder.
    spans_m: tuple[float, ...]
    is_square: bool
    bars_ribbed: bool | None

    @property
    def footways(self) -> tuple[Band, Band]:
        kerbs = self.road.carriageway
        return Band(0.0, kerbs.left_m), Band(kerbs.right_m, self.slab.shape.width_m)

    @property
    def is_symmetric(self) -> bool:
        width_m = self.slab.shape.width_m
        return abs(2 * self.road.carriageway.centre_m - width_m) < _SAME_M and all(
            math.isclose(bars.from_m, width_m - bars.to_m, abs_tol=_SAME_M)
            for bars in self.slab.top_bars + self.slab.bottom_bars
        )


def read_deck(model: GirderModel, rules: RuleReader, outcome: Outcome) -> Deck | None:
    """None if the slab cannot be checked. The outcome then says why."""
    entered, before = model.girder.deck, len(outcome.missing) + len(outcome.reasons)
    top = _read_bars(entered.top_bars or None, "top", model, rules, outcome)
    bottom = _read_bars(entered.bottom_bars, "bottom", model, rules, outcome)
    tendons = _read_tendons(entered.tendons, model, rules, outcome)
    if len(outcome.missing) + len(outcome.reasons) > before:
        return None
    return Deck(
        slab=Slab(model.layout.cross_section, top, bottom, tendons),
        road=model.layout.road,
        materials=model.materials,
        factors=model.factors,
        spans_m=_substitute_spans_m(model, rules),
        is_square=model.girder.crossing_angle_gon == SQUARE_GON,
        bars_ribbed=model.materials.f_yk_mpa > rules["girder.bond"]["plain_up_to_mpa"]
        and entered.bars_ribbed,
    )


def _read_bars(
    layers: tuple[TransverseBars, ...] | None,
    face: Face,
    model: GirderModel,
    rules: RuleReader,
    outcome: Outcome,
) -> tuple[Bars, ...]:
    if layers is None:
        outcome.lack(f"{_PATH}.{face}_bars")
    left = _share_left(
        each for each in model.damage if isinstance(each, GirderBarLoss) and each.face in (None, face)
    )
    width_m, found = model.layout.cross_section.width_m, []
    for index, layer in enumerate(layers or ()):
        diameter_mm, spacing_mm, cover_mm = (
            outcome.need(f"{_PATH}.{face}_bars.{index}.{name}", getattr(layer, name), 1.0)
            for name in ("diameter_mm", "spacing_mm", "axis_cover_mm")
        )
        if (
            cover_mm > 500 * min(model.layout.cross_section.deck_profile_m[1])
            or (layer.from_m or 0) >= width_m
        ):
            outcome.reasons.append(message("deck_bars_outside", field=f"{_PATH}.{face}_bars.{index}"))
        found.append(
            Bars(
                area_mm2_m=left * math.pi * diameter_mm**2 / 4 * 1000 / spacing_mm,
                axis_cover_m=cover_mm / 1000,
                from_m=layer.from_m or -math.inf,
                to_m=layer.to_m if layer.to_m and layer.to_m < width_m - _SAME_M else math.inf,
                anchorage_m=anchorage_m(diameter_mm, model.materials, rules, at_top=face == "top"),
            )
        )
    return tuple(found)


def _read_tendons(
    entered: TransverseTendons, model: GirderModel, rules: RuleReader, outcome: Outcome
) -> Tendons | None:
    if entered == TransverseTendons():
        outcome.assumptions.append(message("deck_not_prestressed"))
        return None
    spacing_m, area_mm2, force_kn, at_webs_mm, in_middle_mm = (
        outcome.need(f"{_PATH}.tendons.{name}", getattr(entered, name), 1.0)
        for name in ("spacing_m", "area_mm2", "force_kn", "depth_at_webs_mm", "depth_in_middle_mm")
    )
    if (steel := tendon_steel(f"{_PATH}.tendons", entered.steel, rules, outcome)) is None:
        return None
    if entered.area_mm2 and 1000 * force_kn > steel.f_pd_mpa * area_mm2:
        outcome.reasons.append(message("deck_tendons_overstressed", stress_mpa=steel.f_pd_mpa))
    shape = model.layout.cross_section
    half_m, anchor_mm = shape.web_thickness_m / 2, 500 * shape.tip_thickness_m
    points = [
        (y_m + offset_m, depth_mm)
        for y_m in shape.webs_y_m.tolist()
        for offset_m, depth_mm in (
            (-half_m, at_webs_mm),
            (half_m, at_webs_mm),
            (shape.web_spacing_m / 2, in_middle_mm),
        )
    ]
    y_m, depths_mm = np.array([(0.0, anchor_mm), *points[:-1], (shape.width_m, anchor_mm)]).T
    corners_m, thicknesses_m = shape.deck_profile_m
    if (np.interp(corners_m, y_m, depths_mm) >= 1000 * thicknesses_m).any():
        outcome.reasons.append(message("deck_bars_outside", field=f"{_PATH}.tendons"))
    left = _share_left(each for each in model.damage if isinstance(each, GirderTendonLoss))
    return Tendons(
        area_mm2_m=left * area_mm2 / spacing_m,
        force_kn_m=left * force_kn / spacing_m,
        stress_mpa=1000 * force_kn / area_mm2,
        steel=steel,
        is_bonded=not any(
            isinstance(each, UngroutedDucts) and each.web is None and each.group is None
            for each in model.damage
        ),
        profile_m=(y_m, depths_mm / 1000),
    )


def _share_left(losses: Iterable[SteelLoss]) -> float:
    """Where it is least along the bridge, since one cross-section stands for all."""
    stretches = [(*ends_m(loss), loss.fraction or 0.0) for loss in losses if loss.acts_on("deck")]
    shares = (
        math.prod(1 - lost for start_m, end_m, lost in stretches if start_m <= at_m < end_m)
        for at_m, _, _ in stretches
    )
    return min(shares, default=1.0)


def _substitute_spans_m(model: GirderModel, rules: RuleReader) -> tuple[float, ...]:
    """The shortest length between points of zero moment and the longest span: every span lies between them.

    Stiff webs draw shear and hogging, and soft ones sagging. A box hardly feels its span at all.
    """
    spans_m = list(model.layout.beam.spans_m)
    if model.layout.cross_section.is_box:
        return (max(spans_m),)
    shortest_m = min(spans_m)
    if model.layout.is_continuous:
        shares = rules["girder.effective_width"]
        ends_m = [shares["end_span"] * span_m for span_m in (spans_m[0], spans_m[-1])]
        shortest_m = min(ends_m + [shares["inner_span"] * span_m for span_m in spans_m[1:-1]])
    # Cross-girders within the spans clamp the webs against twisting, as supports do.
    within_m = [each.x_m for each in model.girder.span_cross_girders or () if each.x_m is not None]
    closest_m = float(np.diff(np.union1d(model.layout.beam.supports_m, within_m)).min())
    shortest_m = min(shortest_m, max(closest_m, model.layout.cross_section.web_spacing_m))
    return shortest_m, max(spans_m)
