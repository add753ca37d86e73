"""A slab in plan with the governing wheels, and the moments of one strip against their resistance."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from django.utils.translation import gettext as _

from assessment.wording import label, number_text

from .shapes import (
    ALERT,
    EARTH,
    INK,
    LOAD,
    PALE_LOAD,
    Area,
    Drawing,
    Label,
    Line,
    Markers,
    Panel,
    Point,
    Shape,
    box,
)

_WHEEL_M = (0.3, 0.5)
# Of a longer slab, only the spans next to the governing one are shown.
_SPANS_SHOWN = 3


@dataclass(frozen=True)
class Plan:
    """It is drawn with y downwards, so that the left edge is on the left of one who drives to the right."""

    width_m: float
    skew: float

    def at(self, s_m: float, y_m: float) -> Point:
        return s_m + self.skew * (y_m - self.width_m / 2), y_m

    def zone(self, from_m: float, to_m: float, left_m: float, right_m: float) -> list[Point]:
        return [self.at(s_m, y_m) for s_m, y_m in box(from_m, to_m, left_m, right_m)]

    def supports(self, places_m: Sequence[float]) -> list[Shape]:
        return [
            Line([self.at(s_m, 0), self.at(s_m, self.width_m)], _("support"), width=4) for s_m in places_m
        ]


def slab_drawing(result: Mapping[str, Any], load_model: str) -> Drawing:
    drawing = result["drawing"]
    plan, supports_m = Plan(drawing["width_m"], drawing["skew"]), drawing["supports_m"]
    loaded = drawing["load_models"].get(load_model)
    if loaded:
        first = max(min(loaded["span"] - 1, len(supports_m) - 1 - _SPANS_SHOWN), 0)
        supports_m = supports_m[first : first + _SPANS_SHOWN + 1]
    ends_m = supports_m[0], supports_m[-1]
    shapes: list[Shape] = [
        Area(plan.zone(*ends_m, 0, plan.width_m)),
        Area(plan.zone(*ends_m, *drawing["carriageway_m"]), _("carriageway"), fill=EARTH),
    ]
    if not loaded:
        return Drawing([Panel([*shapes, *plan.supports(supports_m)], y_down=True)], _("Plan."))

    strip = [plan.at(loaded["x_m"][end], loaded["strip_y_m"]) for end in (0, -1)]
    shapes += [
        *(
            Area(plan.zone(*ends_m, *lane_m), _("main lane"), fill=PALE_LOAD, edge="")
            for lane_m in loaded["lanes_m"][:1]
        ),
        *plan.supports(supports_m),
        Line(strip, _("strip of the diagram"), dash="dot"),
        *_wheels(loaded["wheels"]),
        Markers([plan.at(*loaded["site_m"])], _("governing place"), colour=ALERT, symbol="diamond"),
    ]
    caption = _(
        "Plan: %(model)s as it stands for the check “%(check)s”, with the wheel loads in kN. "
        "Diagram: design moments for the longitudinal bars at y = %(y)s m. "
        "That envelope is an estimate; the table of checks holds the exact values."
    ) % {"model": load_model, "check": label(loaded["check"]), "y": number_text(loaded["strip_y_m"], 3)}
    return Drawing([Panel(shapes, height_px=300, y_down=True), _moments(loaded)], caption)


def _wheels(wheels: Sequence[Sequence[float]]) -> list[Shape]:
    """Of each track only the foremost of equal wheels is labelled."""
    half_x, half_y = (size_m / 2 for size_m in _WHEEL_M)
    shapes: list[Shape] = [
        Area(box(x - half_x, x + half_x, y - half_y, y + half_y), _("wheel"), fill=LOAD, edge="")
        for x, y, _load in wheels
    ]
    foremost = {(y, load_kn): x for x, y, load_kn in sorted(map(tuple, wheels))}
    return shapes + [
        Label((x + half_x, y), number_text(load_kn, 3), side="right") for (y, load_kn), x in foremost.items()
    ]


def _moments(loaded: Mapping[str, Any]) -> Panel:
    x_m, (sagging, hogging) = loaded["x_m"], loaded["m_ed_knm_m"]
    envelope = [*zip(x_m, sagging, strict=True), *reversed(list(zip(x_m, hogging, strict=True)))]
    shapes: list[Shape] = [Area(envelope, _("design moment"), fill=PALE_LOAD, edge=LOAD)]
    for resistances in loaded["m_rd_knm_m"]:
        # The steel changes at a cut, which itself takes the weaker side.
        points = [
            (x_m[index + side], max(resistances[index : index + 2], key=abs))
            for index in range(len(x_m) - 1)
            for side in (0, 1)
        ]
        shapes.append(Line(points, _("bending resistance"), colour=INK, width=2, dash="dash"))
    return Panel(shapes, height_px=220, y_title="m [kNm/m]", y_down=True)
