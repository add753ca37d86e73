"""A box girder or T-beam: its elevation, its tendons and its cross-section."""

from itertools import accumulate

import numpy as np
from django.utils.translation import gettext as _

from assessment.drawings.shapes import INK, LOAD, STONE, Area, Line, Markers, Panel, Point, Shape, box
from assessment.engine.raters.girder.tendons import along_profile
from inventory.descriptions.girder import Girder

from .sketch import Sketch, carriageway, supports

_POINTS_PER_STEP = 4


def girder_sketch(girder: Girder, sketch: Sketch) -> None:
    if sketch.has("spans_m", "depth_m") and girder.spans_m and girder.depth_m:
        places_m = [0.0, *accumulate(girder.spans_m)]
        body = _body(girder, places_m, girder.depth_m)
        sketch.add(
            _("Elevation"), Panel([*body, *supports(places_m, girder.depth_m)], height_px=110, axes="x")
        )
        if tendons := _tendons(girder):
            shapes = [*body, *tendons, Markers([(x_m, 0) for x_m in places_m], symbol="triangle")]
            sketch.add(_("Tendons, with heights exaggerated"), Panel(shapes, height_px=100, y_title="z [m]"))
    own = [name for name in ("web_count", "bottom_slab_thickness_m") if name in type(girder).model_fields]
    deck = ("deck.cantilever_m", "deck.clear_span_m", "deck.web_face_thickness_m")
    if sketch.has("depth_m", "web_thickness_m", *own, *deck):
        sketch.add(_("Cross-section"), Panel(_cross_section(girder, sketch), height_px=150))


def _body(girder: Girder, places_m: list[float], depth_m: float) -> list[Shape]:
    length_m = places_m[-1]
    joints_m = places_m[1:-1] if girder.continuous is False else []
    crossing_m = [each.x_m for each in girder.span_cross_girders or () if each.x_m is not None]
    return [
        Area(box(0, length_m, 0, depth_m)),
        *(
            Area(box(each.from_m or 0, each.to_m or length_m, 0, depth_m), _("thickened"), fill=STONE)
            for each in girder.thickenings or ()
        ),
        *(Line([(x_m, 0), (x_m, depth_m)], _("cross-girder"), dash="dot") for x_m in crossing_m),
        *(Line([(x_m, 0), (x_m, depth_m)], width=3) for x_m in joints_m),
    ]


def _tendons(girder: Girder) -> list[Shape]:
    shapes: list[Shape] = []
    for profile_m in (np.array(each.profile_m) for each in girder.tendons or () if each.profile_m):
        steps = np.linspace(0, len(profile_m) - 1, _POINTS_PER_STEP * (len(profile_m) - 1) + 1)
        x_m = np.interp(steps, np.arange(len(profile_m)), profile_m[:, 0])
        points = np.column_stack([x_m, along_profile(profile_m, x_m)[0]]).tolist()
        shapes.append(Line(points, _("Tendons"), colour=LOAD, width=2))
    return shapes


def _cross_section(girder: Girder, sketch: Sketch) -> list[Shape]:
    deck, width_m, depth_m = girder.deck, girder.deck_width_m or 0, girder.depth_m or 0
    web_m, clear_m, face_m = (
        girder.web_thickness_m or 0,
        deck.clear_span_m or 0,
        deck.web_face_thickness_m or 0,
    )
    sketch.has("deck.tip_thickness_m", "deck.middle_thickness_m")
    tip_m, middle_m = deck.tip_thickness_m or face_m, deck.middle_thickness_m or face_m
    haunch_m = deck.haunch_length_m or 0
    lefts_m = [(deck.cantilever_m or 0) + index * (web_m + clear_m) for index in range(girder.webs or 0)]
    soffit: list[Point] = [(0, depth_m - tip_m)]
    for left_m in lefts_m:
        right_m = left_m + web_m
        soffit += [(left_m, depth_m - face_m), (left_m, 0), (right_m, 0), (right_m, depth_m - face_m)]
        if left_m != lefts_m[-1]:
            soffit += [(right_m + each, depth_m - middle_m) for each in (haunch_m, clear_m - haunch_m)]
    shapes: list[Shape] = [Area([*soffit, (width_m, depth_m - tip_m), (width_m, depth_m), (0, depth_m)])]
    if girder.bottom_slab_m:
        shapes.append(Area(box(lefts_m[0] + web_m, lefts_m[-1], 0, girder.bottom_slab_m)))
    bearings_m = {y_m for support in girder.supports or () for y_m in support.bearings_y_m or ()}
    places = [(width_m / 2 + y_m, 0) for y_m in sorted(bearings_m)]
    shapes.append(Markers(places, _("bearings of all supports"), symbol="triangle", colour=INK))
    if sketch.has("carriageway_width_m") and girder.carriageway_width_m:
        shapes += carriageway(width_m, girder.carriageway_width_m, girder.carriageway_offset_m, depth_m)
    return shapes
