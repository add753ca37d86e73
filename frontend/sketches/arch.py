"""An arch or a row of arches in elevation, with fill and backing, and in cross-section at the crown."""

import numpy as np
from django.utils.translation import gettext as _

from assessment.drawings.arch import backing_areas, pier_area, shifted
from assessment.drawings.shapes import ALERT, EARTH, INK, STONE, Area, Line, Markers, Panel, Point, Shape, box
from assessment.engine.raters.arch.geometry import Sections, build_shape
from assessment.engine.raters.arch.inputs import Profile
from inventory.descriptions.arch import Arch
from inventory.descriptions.arch_parts import Pier, RingBars

from .sketch import Sketch, carriageway

_POINTS = 61


def arch_sketch(arch: Arch, sketch: Sketch) -> None:
    if shapes := _row(arch, sketch):
        sketch.add(_("Elevation"), Panel(shapes, height_px=220))
    if sketch.has("width_m", "crown_thickness_m") and arch.width_m and arch.crown_thickness_m:
        shapes = _cross_section(arch, arch.width_m, arch.crown_thickness_m, sketch)
        sketch.add(_("Cross-section at the crown"), Panel(shapes, height_px=110))


def _row(arch: Arch, sketch: Sketch) -> list[Shape]:
    """A single arch is a row of one. Rings without a pier between them touch."""
    spans = arch.each_span()
    # Each span has its own values, and notes what it lacks in the same list.
    own = [Sketch(span, lacking=sketch.lacking) for span in spans]
    profiles = [profile for span, each in zip(spans, own, strict=True) if (profile := _profile(span, each))]
    if len(profiles) < len(spans):
        return []
    entered = arch.piers if len(spans) > 1 and sketch.has("piers") and arch.piers else (Pier(),)
    piers = [entered[index % len(entered)] for index in range(len(spans) - 1)]
    halves_m = [None, *((pier.thickness_m or 0.0) / 2 for pier in piers), None]
    shapes: list[Shape] = []
    top_m = skewback_m = None
    for index, (span, profile) in enumerate(zip(spans, profiles, strict=True)):
        sections = build_shape(profile).sections
        inner_m, outer_m = sections.intrados_m[[0, -1]], sections.extrados_m[[0, -1]]
        left_m, right_m = halves_m[index : index + 2]
        origin_m = np.zeros(2) if top_m is None else top_m + np.array([left_m, 0]) - inner_m[0]
        borders_m = (
            outer_m[0, 0] - profile.span_m / 12 if left_m is None else inner_m[0, 0] - left_m,
            outer_m[1, 0] + profile.span_m / 12 if right_m is None else inner_m[1, 0] + right_m,
        )
        shapes += shifted(_elevation(span, profile, borders_m, index + 1, own[index]), origin_m.tolist())
        if top_m is not None and skewback_m is not None:
            shapes += _pier(
                piers[index - 1], top_m.tolist(), [skewback_m.tolist(), (origin_m + outer_m[0]).tolist()]
            )
        top_m, skewback_m = origin_m + inner_m[1] + [right_m or 0, 0], origin_m + outer_m[1]
    return shapes


def _pier(pier: Pier, top_m: Point, skewbacks_m: list[Point]) -> list[Shape]:
    if pier.thickness_m is None:
        return []
    thicknesses_m = (pier.thickness_m, pier.base_thickness_m or pier.thickness_m)
    return [pier_area(top_m, pier.height_m or 0.0, thicknesses_m, skewbacks_m)]


def _profile(arch: Arch, sketch: Sketch) -> Profile | None:
    needed = ("points_m",) if arch.points_m or arch.shape == "surveyed" else ("span_m", "rise_m", "shape")
    if not sketch.has(*needed):
        return None
    if arch.shape == "catenary":
        sketch.has("load_ratio")
    crown_m = arch.crown_thickness_m or 0.0
    return Profile(
        shape=arch.shape or "surveyed",
        span_m=arch.measured_span_m or 0.0,
        rise_m=arch.measured_rise_m or 0.0,
        points_m=arch.points_m or (),
        load_ratio=arch.load_ratio or 1.0,
        at_intrados=arch.measured_at != "axis",
        crown_thickness_m=crown_m,
        quarter_thickness_m=arch.quarter_thickness_m if crown_m else None,
        springing_thickness_m=(arch.springing_thickness_m or crown_m) if crown_m else 0.0,
    )


def _elevation(
    arch: Arch, profile: Profile, borders_m: tuple[float, float], number: int, sketch: Sketch
) -> list[Shape]:
    ring = build_shape(profile)
    sections = ring.sections.at(np.linspace(0, ring.sections.s_m[-1], _POINTS))
    intrados, extrados = sections.intrados_m.tolist(), sections.extrados_m.tolist()
    left_m, right_m = map(float, borders_m)
    ground: list[Point] = [(left_m, extrados[0][1]), *extrados, (right_m, extrados[-1][1])]
    shapes: list[Shape] = []
    if sketch.has("crown_thickness_m", "cover_m") and arch.cover_m is not None:
        road_m = float(ring.sections.extrados_m[ring.crown, 1]) + arch.cover_m
        shapes.append(Area([*ground, (right_m, road_m), (left_m, road_m)], _("fill"), fill=EARTH, edge=""))
        shapes.append(
            Area(box(left_m, right_m, road_m - (arch.surfacing.thickness_m or 0), road_m), fill=INK)
        )
    if arch.backing_height_m:
        shapes += backing_areas(ground, [base_m + arch.backing_height_m for base_m in ring.springing_y_m])
    hinged = {"two_hinged": [0, -1], "three_hinged": [0, ring.crown, -1]}.get(arch.supports or "", [])
    surveyed = [(x_m - profile.points_m[0][0], y_m - profile.points_m[0][1]) for x_m, y_m in profile.points_m]
    return [
        *shapes,
        Area([*intrados, *extrados[::-1]], _("Ring"), fill=STONE),
        *(
            _bars(ring.sections, each)
            for each in arch.ring.bars or ()
            if each.face and each.span in (None, number)
        ),
        Markers(surveyed, _("Surveyed points"), symbol="cross"),
        Markers([ring.sections.centre_m[index].tolist() for index in hinged], _("hinge"), symbol="ring"),
    ]


def _bars(ring: Sections, bars: RingBars) -> Line:
    x_m = np.maximum.accumulate(ring.station_m)
    ends_m = np.interp([bars.from_m or 0, bars.to_m or x_m[-1]], x_m, ring.s_m)
    along = ring.at(np.linspace(ends_m[0], ends_m[1], _POINTS))
    offset_m = (along.depth_m / 2 - (bars.axis_cover_mm or 0) / 1000) * (1 if bars.face == "extrados" else -1)
    return Line(along.off_centre_m(offset_m).tolist(), _("bars"), colour=ALERT)


def _cross_section(arch: Arch, width_m: float, ring_m: float, sketch: Sketch) -> list[Shape]:
    road_m = ring_m + (arch.cover_m or 0)
    shapes: list[Shape] = [
        Area(box(0, width_m, ring_m, road_m), fill=EARTH, edge=""),
        Area(box(0, width_m, 0, ring_m), fill=STONE),
        *(
            Line([(y_m, 0), (y_m, ring_m)], _("longitudinal joint"), colour=ALERT, width=3)
            for y_m in arch.longitudinal_joints_m or ()
        ),
    ]
    if sketch.has("carriageway_width_m") and arch.carriageway_width_m:
        shapes += carriageway(width_m, arch.carriageway_width_m, arch.carriageway_offset_m, road_m)
    return shapes
