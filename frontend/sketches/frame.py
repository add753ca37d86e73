"""A frame in elevation with its main bars, and its deck in cross-section."""

import math

import numpy as np
from django.utils.translation import gettext as _

from assessment.drawings.frame import Outline
from assessment.drawings.shapes import ALERT, EARTH, LOAD, Area, Label, Line, Panel, Point, Shape, box
from inventory.descriptions.frame import FrameBridge
from inventory.descriptions.frame_steel import FrameBars

from .sketch import Sketch, carriageway, metres


def frame_sketch(frame: FrameBridge, sketch: Sketch) -> None:
    cover_m = (frame.fill_depth_m or 0) + (frame.surfacing.thickness_m or 0)
    if sketch.has("clear_span_m", "clear_height_m", "deck.thickness_m", "walls.thickness_m"):
        outline = _outline(frame, sketch)
        shapes = [
            *outline.earth(outline.top_m + cover_m),
            *outline.concrete(),
            *_bars(frame, outline),
            Label(
                (outline.span_m / 2, outline.height_m / 2),
                f"{metres(outline.span_m)} × {metres(outline.height_m)}",
            ),
        ]
        sketch.add(_("Elevation"), Panel(shapes, height_px=260))
    if sketch.has("width_m", "deck.thickness_m") and frame.width_m and (deck_m := frame.deck.thickness_m):
        shapes = [
            Area(box(0, frame.width_m, deck_m, deck_m + cover_m), fill=EARTH, edge=""),
            Area(box(0, frame.width_m, 0, deck_m)),
        ]
        if sketch.has("carriageway_width_m") and frame.carriageway_width_m:
            shapes += carriageway(
                frame.width_m, frame.carriageway_width_m, frame.carriageway_offset_m, deck_m + cover_m
            )
        sketch.add(_("Cross-section at midspan"), Panel(shapes, height_px=110))


def _outline(frame: FrameBridge, sketch: Sketch) -> Outline:
    is_closed, deck, footings = frame.foundation == "base_slab", frame.deck, frame.footings
    needed = (
        ("base_slab.thickness_m",)
        if is_closed
        else ("footings.width_m", "footings.thickness_m", "footings.heel_m")
    )
    has_base = sketch.has("foundation") and frame.foundation != "piles" and sketch.has(*needed)
    has_footings = has_base and not is_closed
    return Outline(
        is_closed=is_closed and has_base,
        span_m=frame.clear_span_m or 0,
        height_m=frame.clear_height_m or 0,
        deck_m=deck.thickness_m or 0,
        built_face_m=(deck.haunch_length_m and deck.face_thickness_m) or deck.thickness_m or 0,
        haunch_m=deck.haunch_length_m or 0,
        wall_m=frame.walls.thickness_m or 0,
        base_m=has_base * ((frame.base_slab if is_closed else footings).thickness_m or 0),
        footing_m=has_footings * (footings.width_m or 0),
        heel_m=has_footings * (footings.heel_m or 0),
    )


def _bars(frame: FrameBridge, outline: Outline) -> list[Shape]:
    """Layers at one level are drawn a little apart, so that their ends show."""
    shapes: list[Shape] = []
    for member in ("deck", "walls", "base_slab")[: 2 + outline.is_closed]:
        for face in ("outer", "inner"):
            layers = [bars for bars in getattr(frame, member).bars or () if bars.face == face]
            for index, bars in enumerate(layers):
                cover_m = (bars.axis_cover_mm or 50) / 1000 + index % 3 * min(
                    outline.deck_m, outline.wall_m
                ) / 8
                points = (
                    _in_wall(bars, cover_m, outline)
                    if member == "walls"
                    else _in_slab(bars, cover_m, outline, member)
                )
                name, colour = (
                    (_("bent round the corner"), ALERT) if bars.round_corner else (_("Main bars"), LOAD)
                )
                width = 2.5 if bars.round_corner else 1
                shapes += [
                    Line(each, name, colour=colour, width=width)
                    for each in (points, outline.mirrored(points))
                ]
    return shapes


def _in_wall(bars: FrameBars, cover_m: float, outline: Outline) -> list[Point]:
    x_m, top_m = cover_m - outline.wall_m if bars.face == "outer" else -cover_m, outline.top_m - cover_m
    from_m = min(cover_m - outline.base_m, 0) if bars.from_m is None else bars.from_m
    return [(x_m, from_m), (x_m, min(bars.to_m or math.inf, top_m))]


def _in_slab(bars: FrameBars, cover_m: float, outline: Outline, member: str) -> list[Point]:
    span_m, haunch_m = outline.span_m, outline.haunch_m
    from_m = cover_m - outline.wall_m if bars.from_m is None else bars.from_m
    to_m = min(bars.to_m or span_m / 2, span_m + outline.wall_m)
    x_m = np.unique(np.clip([from_m, 0, haunch_m, span_m - haunch_m, span_m, to_m], from_m, to_m))
    if member == "base_slab":
        y_m = np.full(len(x_m), cover_m - outline.base_m if bars.face == "outer" else -cover_m)
    elif bars.face == "outer":
        y_m = np.full(len(x_m), outline.top_m - cover_m)
    else:
        soffit_m = [outline.top_m - outline.built_face_m, outline.height_m]
        y_m = np.interp(np.minimum(x_m, span_m - x_m), [0, haunch_m + 1e-9], soffit_m) + cover_m
    return list(zip(x_m.tolist(), y_m.tolist(), strict=True))
