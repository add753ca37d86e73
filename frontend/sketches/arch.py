"""An arch in elevation, with fill and backing, and in cross-section at the crown."""

import numpy as np
from django.utils.translation import gettext as _

from assessment.drawings.shapes import ALERT, EARTH, INK, STONE, Area, Line, Markers, Panel, Point, Shape, box
from assessment.engine.raters.arch.geometry import build_shape
from assessment.engine.raters.arch.inputs import Profile
from inventory.descriptions.arch import Arch

from .sketch import Sketch, carriageway

_BACKING = "#ddd3bf"
_POINTS = 61


def arch_sketch(arch: Arch, sketch: Sketch) -> None:
    if profile := _profile(arch, sketch):
        sketch.add(_("Elevation"), Panel(_elevation(arch, profile, sketch), height_px=220))
    if sketch.has("width_m", "crown_thickness_m") and arch.width_m and arch.crown_thickness_m:
        shapes = _cross_section(arch, arch.width_m, arch.crown_thickness_m, sketch)
        sketch.add(_("Cross-section at the crown"), Panel(shapes, height_px=110))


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


def _elevation(arch: Arch, profile: Profile, sketch: Sketch) -> list[Shape]:
    ring = build_shape(profile)
    sections = ring.sections.at(np.linspace(0, ring.sections.s_m[-1], _POINTS))
    intrados, extrados = sections.intrados_m.tolist(), sections.extrados_m.tolist()
    left_m, right_m = extrados[0][0] - profile.span_m / 12, extrados[-1][0] + profile.span_m / 12
    ground: list[Point] = [(left_m, extrados[0][1]), *extrados, (right_m, extrados[-1][1])]
    shapes: list[Shape] = []
    if sketch.has("crown_thickness_m", "cover_m") and arch.cover_m is not None:
        road_m = float(ring.sections.extrados_m[ring.crown, 1]) + arch.cover_m
        shapes.append(Area([*ground, (right_m, road_m), (left_m, road_m)], _("fill"), fill=EARTH, edge=""))
        shapes.append(
            Area(box(left_m, right_m, road_m - (arch.surfacing.thickness_m or 0), road_m), fill=INK)
        )
    if arch.backing_height_m:
        half = len(ground) // 2
        for base_m, side in zip(ring.springing_y_m, (ground[: half + 1], ground[half:][::-1]), strict=True):
            top_m = base_m + arch.backing_height_m
            end = next((index for index, point in enumerate(side) if point[1] > top_m), len(side) - 1)
            outline = [(side[0][0], top_m), *((x_m, min(y_m, top_m)) for x_m, y_m in side[: end + 1])]
            outline.append((side[end][0], top_m))
            shapes.append(Area(outline, _("backing"), fill=_BACKING, edge=""))
    hinged = {"two_hinged": [0, -1], "three_hinged": [0, ring.crown, -1]}.get(arch.supports or "", [])
    surveyed = [(x_m - profile.points_m[0][0], y_m - profile.points_m[0][1]) for x_m, y_m in profile.points_m]
    return [
        *shapes,
        Area([*intrados, *extrados[::-1]], _("Ring"), fill=STONE),
        Markers(surveyed, _("Surveyed points"), symbol="cross"),
        Markers([ring.sections.centre_m[index].tolist() for index in hinged], _("hinge"), symbol="ring"),
    ]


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
