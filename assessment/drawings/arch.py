"""An arch in elevation, with its line of thrust."""

from collections.abc import Mapping
from typing import Any

from django.utils.translation import gettext as _

from assessment.wording import factor_text, label, number_text

from .shapes import (
    ALERT,
    EARTH,
    LOAD,
    PALE_LOAD,
    STONE,
    Area,
    Arrow,
    Drawing,
    Line,
    Markers,
    Panel,
    Shape,
    box,
)

_BACKING = "#ddd3bf"


def arch_drawing(result: Mapping[str, Any], load_model: str) -> Drawing:
    drawing = result["drawing"]
    loaded = drawing["load_models"].get(load_model)
    axles = loaded["axles"] if loaded else []
    reach = [x for x, _y in drawing["extrados_m"]] + [axle["x_m"] for axle in axles]
    margin = 0.06 * (max(reach) - min(reach))
    shapes = [
        *_structure(drawing, min(reach) - margin, max(reach) + margin),
        Line(drawing["permanent_thrust_m"], _("line of thrust, permanent load"), dash="dash", width=1.5),
        Markers(drawing["hinges_m"], _("hinge"), symbol="ring"),
    ]
    if not loaded:
        return Drawing([Panel(shapes)], _("The ring under permanent load."))

    road = drawing["road_y_m"]
    shapes += [
        *(
            Area(box(start, end, road, road + margin / 4), _("area load"), fill=PALE_LOAD, edge=LOAD)
            for start, end in loaded["area_load_m"]
        ),
        Line(loaded["thrust_m"], _("line of thrust at the limit"), colour=ALERT, width=2.5),
        Line(loaded["joint_m"], _("governing joint"), width=4),
        *(Arrow((axle["x_m"], road), number_text(axle["load_kn_m"], 3)) for axle in axles),
    ]
    caption = _(
        "%(model)s by the %(method)s, with the traffic multiplied by %(factor)s. "
        "Axle loads are in kN per metre of width, before that factor."
    ) % {
        "model": load_model,
        "method": label(loaded["method"]),
        "factor": factor_text(loaded["rating_factor"]),
    }
    return Drawing([Panel(shapes)], caption)


def _structure(drawing: Mapping[str, Any], left: float, right: float) -> list[Shape]:
    intrados, extrados, road = drawing["intrados_m"], drawing["extrados_m"], drawing["road_y_m"]
    ground = [(left, extrados[0][1]), *extrados, (right, extrados[-1][1])]
    shapes: list[Shape] = [Area([*ground, (right, road), (left, road)], fill=EARTH, edge="")]
    if tops := drawing["backing_y_m"]:
        half = len(ground) // 2
        for top, side in zip(tops, (ground[: half + 1], ground[: half - 1 : -1]), strict=True):
            below = sum(y <= top for _x, y in side)
            outline = [(x, min(y, top)) for x, y in side[: below + 1]]
            shapes.append(Area([(side[0][0], top), *outline], _("backing"), fill=_BACKING, edge=""))
    shapes.append(Area([*intrados, *extrados[::-1]], fill=STONE))
    if remaining := drawing.get("remaining_m"):
        edge = [*remaining[0], *remaining[1][::-1], remaining[0][0]]
        shapes.append(Line(edge, _("remaining section"), dash="dot"))
    return [*shapes, Line([(left, road), (right, road)], width=2)]
