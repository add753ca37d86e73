"""A solid slab in plan, and in both sections with its bars."""

import math
from itertools import accumulate

from django.utils.translation import gettext as _

from assessment.drawings.shapes import ALERT, EARTH, LOAD, Area, Line, Panel, Shape, box
from assessment.drawings.slab import Plan
from inventory.descriptions.slab import Direction, Slab

from .sketch import Sketch, carriageway, supports


def slab_sketch(slab: Slab, sketch: Sketch) -> None:
    places_m = list(accumulate(slab.spans_m or (), initial=0.0))
    if sketch.has("spans_m", "width_m", "crossing_angle_gon") and slab.width_m and slab.crossing_angle_gon:
        skew = 1 / math.tan(slab.crossing_angle_gon * math.pi / 200)
        if slab.crossing_angle_gon == 100 or sketch.has("obtuse_corner"):
            plan = Plan(slab.width_m, -skew if slab.obtuse_corner == "left" else skew)
            sketch.add(_("Plan"), Panel(_plan(slab, plan, places_m), height_px=220, y_down=True))
    if sketch.has("spans_m", "thickness_m") and slab.thickness_m:
        shapes = _section(slab, slab.thickness_m, places_m[-1], "longitudinal")
        shapes += supports(places_m, slab.thickness_m + (slab.fill.depth_m or 0))
        sketch.add(_("Elevation"), Panel(shapes, height_px=130, axes="x"))
    if sketch.has("width_m", "thickness_m") and slab.width_m and slab.thickness_m:
        shapes = _section(slab, slab.thickness_m, slab.width_m, "transverse")
        if sketch.has("carriageway_width_m") and slab.carriageway_width_m:
            level_m = slab.thickness_m + (slab.fill.depth_m or 0)
            shapes += carriageway(slab.width_m, slab.carriageway_width_m, slab.carriageway_offset_m, level_m)
        sketch.add(_("Cross-section"), Panel(shapes, height_px=130, axes="x"))


def _plan(slab: Slab, plan: Plan, places_m: list[float]) -> list[Shape]:
    shapes: list[Shape] = [Area(plan.zone(0, places_m[-1], 0, plan.width_m))]
    if road_m := slab.carriageway_width_m:
        left_m = (
            (plan.width_m - road_m) / 2 if slab.carriageway_offset_m is None else slab.carriageway_offset_m
        )
        shapes.append(Area(plan.zone(0, places_m[-1], left_m, left_m + road_m), _("carriageway"), fill=EARTH))
    return shapes + plan.supports(places_m)


def _section(slab: Slab, h_m: float, size_m: float, direction: Direction) -> list[Shape]:
    """With the bars that lie in it. Layers of one face are set apart, so that each can be seen."""
    shapes: list[Shape] = [Area(box(0, size_m, 0, h_m))]
    if slab.fill.depth_m:
        shapes.append(Area(box(0, size_m, h_m, h_m + slab.fill.depth_m), _("fill"), fill=EARTH))
    for face, name, colour in (("bottom", _("bottom bars"), LOAD), ("top", _("top bars"), ALERT)):
        layers = [each for each in slab.bars or () if (each.face, each.direction) == (face, direction)]
        for index, bars in enumerate(layers):
            first_m, last_m = (
                (bars.from_m, bars.to_m) if direction == "longitudinal" else (bars.left_m, bars.right_m)
            )
            inside_m = h_m * (0.12 + 0.3 * index / len(layers))
            level_m = inside_m if face == "bottom" else h_m - inside_m
            points = [(max(first_m or 0, 0), level_m), (min(last_m or size_m, size_m), level_m)]
            shapes.append(
                Line(points, name, colour=colour, width=2, dash="solid" if face == "bottom" else "dash")
            )
    return shapes
