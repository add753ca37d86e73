"""A box girder or T-beam: demand against resistance along it, and its cross-section."""

from collections.abc import Mapping, Sequence
from typing import Any

from django.utils.translation import gettext as _

from assessment.wording import number_text

from .shapes import ALERT, LOAD, WHITE, Area, Arrow, Drawing, Label, Line, Markers, Panel, Point, Shape, box

_Data = Mapping[str, Any]
_DIAGRAM_PX = 170
_WHEEL_M = 0.08


def girder_drawing(result: _Data, load_model: str) -> Drawing:
    drawing = result["drawing"]
    checks = [check for check in result["checks"] if check["load_model"] == load_model and check["admitted"]]
    panels = []
    if loaded := drawing.get("bending", {}).get("load_models", {}).get(load_model):
        along = drawing["bending"]
        shapes = [
            *_curves(along["demand_x_m"], loaded["demand_knm"], resisting=False),
            *_curves(along["x_m"], along["resistance_knm"][str(loaded["web"])], resisting=True),
            *_places(drawing, checks, "bending"),
        ]
        # Moments are drawn on the side in tension.
        panels.append(Panel(shapes, height_px=_DIAGRAM_PX, y_title="M [kNm]", y_down=True))
    if loaded := drawing.get("web_shear", {}).get("load_models", {}).get(load_model):
        x_m = drawing["web_shear"]["x_m"]
        shapes = [
            *_curves(x_m, [loaded["demand_kn"]], resisting=False),
            *_curves(x_m, [loaded["resistance_kn"]], resisting=True),
            *_places(drawing, checks, "web_shear"),
        ]
        panels.append(Panel(shapes, height_px=_DIAGRAM_PX, y_title="V [kN]"))
    wheels = drawing.get("deck_wheels", {}).get(load_model)
    section = Panel([*_cross_section(drawing), *_deck_checks(drawing, wheels)], height_px=200)
    caption = _(
        "%(model)s: design forces and resistances of one web along the girder, "
        "and the cross-section with the wheels that govern the deck slab, in kN."
    ) % {"model": load_model}
    return Drawing([*panels, section], caption if panels or wheels else _("The cross-section."))


def _curves(x_m: Sequence[float], curves: Sequence[Sequence[float]], *, resisting: bool) -> list[Shape]:
    lines = [list(zip(x_m, values, strict=True)) for values in curves]
    if resisting:
        return [Line(points, _("resistance"), width=1.5, dash="dash") for points in lines]
    return [Line(points, _("demand"), colour=LOAD, width=2) for points in lines]


def _places(drawing: _Data, checks: Sequence[_Data], name: str) -> list[Shape]:
    ranked = sorted(
        (check["rating_factor"], check["location"]["x_m"]) for check in checks if check["check"] == name
    )
    return [
        Markers([(x, 0) for x in drawing["supports_m"]], symbol="triangle"),
        Markers(
            [(x, 0) for _factor, x in ranked[:1]], _("governing section"), colour=ALERT, symbol="diamond"
        ),
    ]


def _cross_section(drawing: _Data) -> list[Shape]:
    depth, webs, half = drawing["depth_m"], drawing["webs_y_m"], drawing["web_thickness_m"] / 2
    deck = list(zip(drawing["deck_y_m"], drawing["deck_thickness_m"], strict=True))
    width = deck[-1][0]
    parts: list[list[Point]] = [
        [(0, depth), *((y, depth - thickness) for y, thickness in deck), (width, depth)]
    ]
    parts += [box(y - half, y + half, 0, depth) for y in webs]
    if drawing["bottom_slab_m"]:
        parts.append(box(webs[0], webs[-1], 0, drawing["bottom_slab_m"]))
    left, right = drawing["kerbs_y_m"]
    caps = [box(start, end, depth, depth + 0.15) for start, end in ((0, left), (right, width)) if end > start]
    return [
        *(Area(part, edge="") for part in parts),
        *(Area(cap, fill=WHITE) for cap in caps),
        Line([(0, depth), (width, depth)]),
    ]


def _deck_checks(drawing: _Data, loaded: _Data | None) -> list[Shape]:
    depth = drawing["depth_m"]
    below = depth - max(drawing["deck_thickness_m"]) - 0.1
    shapes: list[Shape] = []
    for section in drawing.get("deck_sections", ()):
        y = section["y_m"]
        shapes.append(Line([(y, depth), (y, below)], _("check section"), dash="dot"))
        shapes.append(Label((y, below), section["name"], side="below"))
    if loaded:
        y = loaded["section_y_m"]
        shapes.append(Line([(y, depth), (y, below)], colour=ALERT, width=3))
        for wheel in loaded["wheels"]:
            left, right = (wheel["y_m"] + side * wheel["width_m"] / 2 for side in (-1, 1))
            shapes.append(Area(box(left, right, depth, depth + _WHEEL_M), fill=LOAD, edge=""))
            shapes.append(
                Arrow((wheel["y_m"], depth + _WHEEL_M), number_text(wheel["load_kn"], 3), length_px=24)
            )
    return shapes
