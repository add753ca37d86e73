"""An arch in elevation, with its line of thrust."""

from collections.abc import Mapping
from typing import Any

from django.utils.translation import gettext as _

from assessment.wording import factor_text, label, number_text

from .arch_refined import backing_shapes, mechanism_shapes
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
    further = drawing.get("further", {}).get(load_model)
    axles = [axle for each in (loaded, further) if each for axle in each["axles"]]
    reach = [x for x, _y in drawing["extrados_m"]] + [axle["x_m"] for axle in axles]
    margin = 0.06 * (max(reach) - min(reach))
    shapes = [
        *_structure(drawing, min(reach) - margin, max(reach) + margin),
        Line(drawing["permanent_thrust_m"], _("line of thrust, permanent load"), dash="dash", width=1.5),
        Markers(drawing["hinges_m"], _("hinge"), symbol="ring"),
    ]
    if not loaded:
        return Drawing([Panel(shapes)], _("The ring under permanent load."))

    panels = [Panel([*shapes, *_at_the_limit(drawing, loaded, margin)])]
    caption = _(
        "%(model)s by the %(method)s, with the traffic multiplied by %(factor)s. "
        "Axle loads are in kN per metre of width, before that factor."
    ) % {
        "model": load_model,
        "method": label(loaded["method"]),
        "factor": factor_text(loaded["rating_factor"]),
    }
    if further:
        structure = _structure(drawing, min(reach) - margin, max(reach) + margin)
        panels.append(Panel([*structure, *_at_the_limit(drawing, further, margin)]))
        text = _("Below: %(method)s, with the factor %(factor)s.")
        if not further["admitted"]:
            text = _("Below, for information only: %(method)s, with the factor %(factor)s.")
        caption += " " + text % {
            "method": label(further["method"]),
            "factor": factor_text(further["rating_factor"]),
        }
    return Drawing(panels, caption)


def _at_the_limit(drawing: Mapping[str, Any], loaded: Mapping[str, Any], margin: float) -> list[Shape]:
    road = drawing["road_y_m"]
    return [
        *(
            Area(box(start, end, road, road + margin / 4), _("area load"), fill=PALE_LOAD, edge=LOAD)
            for start, end in loaded["area_load_m"]
        ),
        *(backing_shapes(loaded) if "struts_m" in loaded else ()),
        Line(loaded["thrust_m"], _("line of thrust at the limit"), colour=ALERT, width=2.5),
        Line(loaded.get("joint_m", []), _("governing joint"), width=4),
        *(mechanism_shapes(drawing, loaded["mechanism"]) if "mechanism" in loaded else ()),
        *(Arrow((axle["x_m"], road), number_text(axle["load_kn_m"], 3)) for axle in loaded["axles"]),
    ]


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
