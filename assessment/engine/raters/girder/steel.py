"""Bars, stirrups and tendons at each section, as damage has left them."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from inventory.descriptions.girder import Girder
from inventory.descriptions.girder_damage import (
    AnyGirderDamage,
    GirderBarLoss,
    GirderStirrupLoss,
    SteelLoss,
)
from inventory.descriptions.girder_steel import Bars

from ...arrays import Floats
from ...mechanics.beam import Places
from ...rule_set import RuleReader
from .anchorage import anchorage_m
from .layout import Layout
from .materials import Materials
from .stretches import damaged, ends_m, within
from .tendons import TendonState, tendons_at


@dataclass(frozen=True)
class Chord:
    """The anchored bars of one face."""

    area_mm2: Floats
    # Of their centroid from that face, over sections only. Without bars there, that of the face's other bars.
    axis_cover_m: Floats


@dataclass(frozen=True)
class Steel:
    top: Chord
    bottom: Chord
    # All legs of one web.
    stirrups_mm2_m: Floats
    tendons: TendonState


def steel_at(
    girder: Girder,
    damage: Sequence[AnyGirderDamage],
    layout: Layout,
    materials: Materials,
    places: Places,
    rules: RuleReader,
) -> Steel:
    """What is not entered in full counts as absent: the checks ask `inputs.is_complete` first."""
    x_m, length_m = places.x_m, layout.beam.supports_m[-1]
    chords = []
    for face in ("top", "bottom"):
        losses = [each for each in damage if isinstance(each, GirderBarLoss) and each.face in (None, face)]
        layers = [bars for bars in girder.bars or () if bars.face == face and bars.axis_cover_mm]
        areas_mm2 = np.array([_anchored_mm2(bars, x_m, length_m, materials, rules) for bars in layers])
        areas_mm2 = areas_mm2.reshape(len(layers), len(x_m))
        covers_m = np.array([(bars.axis_cover_mm or 0.0) / 1000 for bars in layers])
        area_mm2 = areas_mm2.sum(axis=0)
        section = layout.cross_section
        elsewhere_m = covers_m.max() if layers else section.depth_m - section.usual_effective_depth_m
        cover_m = np.where(area_mm2 > 0, covers_m @ areas_mm2 / np.maximum(area_mm2, 1e-9), elsewhere_m)
        chords.append(Chord(area_mm2 * _share_left(losses, layout, x_m), cover_m))
    stirrups_mm2_m = np.zeros(len(x_m))
    for zone in girder.stirrups or ():
        if zone.legs and zone.diameter_mm and zone.spacing_mm:
            area_mm2_m = zone.legs * bar_area_mm2(zone.diameter_mm) * 1000 / zone.spacing_mm
            stirrups_mm2_m += area_mm2_m * within(x_m, *ends_m(zone), length_m)
    share = _share_left([each for each in damage if isinstance(each, GirderStirrupLoss)], layout, x_m)
    return Steel(chords[0], chords[1], stirrups_mm2_m * share, tendons_at(girder, damage, layout, places))


def bar_area_mm2(diameter_mm: float) -> float:
    return math.pi * diameter_mm**2 / 4


def _anchored_mm2(
    bars: Bars, x_m: Floats, length_m: float, materials: Materials, rules: RuleReader
) -> Floats:
    """A bar gains its force evenly over its anchorage length."""
    diameter_mm = bars.diameter_mm or 0.0
    needed_m = anchorage_m(diameter_mm, materials, rules, at_top=bars.face == "top")
    start_m, end_m = ends_m(bars)
    # The anchorage behind the end bearings is not checked.
    inside_m = np.minimum(
        x_m - (start_m if start_m > 0 else -math.inf), (end_m if end_m < length_m - 1e-9 else math.inf) - x_m
    )
    share = (inside_m / max(needed_m, 1e-9)).clip(0, 1)
    return np.asarray((bars.count or 0) * bar_area_mm2(diameter_mm) * share)


def _share_left(losses: Iterable[SteelLoss], layout: Layout, x_m: Floats) -> Floats:
    share = np.ones((layout.cross_section.web_count, len(x_m)))
    for loss in losses:
        if loss.acts_on("girder"):
            share *= 1 - (loss.fraction or 0.0) * damaged(loss, layout, x_m)
    return share
