"""An arch or a row of arches in elevation, with its line of thrust."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from django.utils.translation import gettext as _

from assessment.wording import factor_text, label, number_text

from .arch_refined import backing_shapes, mechanism_shapes
from .shapes import (
    ALERT,
    CONCRETE,
    EARTH,
    LOAD,
    PALE_LOAD,
    STONE,
    Area,
    Arrow,
    Drawing,
    Label,
    Line,
    Markers,
    Panel,
    Point,
    Shape,
    box,
)

_BACKING = "#ddd3bf"
_SHOWN_SPANS = 3


def arch_drawing(result: Mapping[str, Any], load_model: str) -> Drawing:
    drawing = result["drawing"]
    loaded = drawing["load_models"].get(load_model)
    if "spans" in drawing:
        return _row_drawing(drawing, loaded, load_model)
    further = drawing.get("further", {}).get(load_model)
    axles = [axle for each in (loaded, further) if each for axle in each["axles"]]
    reach = [x for x, _y in drawing["extrados_m"]] + [axle["x_m"] for axle in axles]
    margin = 0.06 * (max(reach) - min(reach))
    shapes = [
        *_structure(drawing, min(reach) - margin, max(reach) + margin),
        _permanent_thrust(drawing),
        Markers(drawing["hinges_m"], _("hinge"), symbol="ring"),
    ]
    if not loaded:
        return Drawing([Panel(shapes)], _("The ring under permanent load."))
    panels = [Panel([*shapes, *_at_the_limit(drawing, loaded, margin)])]
    caption = _caption(loaded, load_model)
    if further:
        structure = _structure(drawing, min(reach) - margin, max(reach) + margin)
        panels.append(Panel([*structure, *_at_the_limit(drawing, further, margin)]))
        caption += " " + _further_caption(further)
    return Drawing(panels, caption)


def _at_the_limit(drawing: Mapping[str, Any], loaded: Mapping[str, Any], margin: float) -> list[Shape]:
    return [
        *(backing_shapes(loaded) if "struts_m" in loaded else ()),
        *_traffic(loaded, drawing["road_y_m"], margin / 4),
        *(mechanism_shapes(drawing, loaded["mechanism"]) if "mechanism" in loaded else ()),
    ]


def backing_areas(ground: Sequence[Point], tops: Sequence[float]) -> list[Shape]:
    """Left and right, above a line that runs over the extrados."""
    half, areas = len(ground) // 2, list[Shape]()
    for top, side in zip(tops, (ground[: half + 1], ground[half:][::-1]), strict=True):
        end = next((index for index, point in enumerate(side) if point[1] > top), len(side) - 1)
        outline = [(side[0][0], top), *((x, min(y, top)) for x, y in side[: end + 1]), (side[end][0], top)]
        areas.append(Area(outline, _("backing"), fill=_BACKING, edge=""))
    return areas


def pier_area(top: Point, height: float, thicknesses: Sequence[float], skewbacks: Sequence[Point]) -> Area:
    """With its head, which reaches up to the ends of the left and the right extrados."""
    (x, y), (upper, lower) = top, (each / 2 for each in thicknesses)
    shaft = [(x + upper, y), (x + lower, y - height), (x - lower, y - height), (x - upper, y)]
    return Area([*skewbacks, *shaft], _("pier"), fill=CONCRETE)


def shifted(shapes: Sequence[Shape], by: Point) -> list[Shape]:
    def moved(point: Point) -> Point:
        return point[0] + by[0], point[1] + by[1]

    return [
        replace(shape, at=moved(shape.at))
        if isinstance(shape, Arrow | Label)
        else replace(shape, points=[moved(point) for point in shape.points])
        for shape in shapes
    ]


def _row_drawing(drawing: Mapping[str, Any], loaded: Mapping[str, Any] | None, load_model: str) -> Drawing:
    """Of a long row, only the spans around the one that governs."""
    count = len(drawing["spans"])
    first = min(max(loaded["span"] - _SHOWN_SPANS // 2, 0), max(count - _SHOWN_SPANS, 0)) if loaded else 0
    shown = range(first, min(first + _SHOWN_SPANS, count))
    rings = [drawing["rings"][span["ring"]] for span in drawing["spans"]]
    origins = [span["origin_m"] for span in drawing["spans"]]
    ends = [
        [(x + at[0], y + at[1]) for x, y in (ring["extrados_m"][0], ring["extrados_m"][-1])]
        for ring, at in zip(rings, origins, strict=True)
    ]
    margin = 0.03 * (ends[shown[-1]][1][0] - ends[first][0][0])
    borders = [
        ends[0][0][0] - margin,
        *(pier["top_m"][0] for pier in drawing["piers"]),
        ends[-1][1][0] + margin,
    ]
    shapes: list[Shape] = []
    for span in shown:
        own = _structure(rings[span], *(borders[each] - origins[span][0] for each in (span, span + 1)))
        shapes += shifted([*own, Markers(rings[span]["hinges_m"], _("hinge"), symbol="ring")], origins[span])
    shapes += [
        pier_area(
            pier["top_m"], pier["height_m"], pier["thicknesses_m"], (ends[index][1], ends[index + 1][0])
        )
        for index, pier in enumerate(drawing["piers"])
        if first - 1 <= index <= shown[-1]
    ]
    caption = _("Spans %(first)s to %(last)s of %(count)s.") % {
        "first": first + 1,
        "last": shown[-1] + 1,
        "count": count,
    }
    if loaded:
        origin = origins[loaded["span"]]
        left, right = (borders[each] - origin[0] for each in (first, shown[-1] + 1))
        within = {
            "axles": [axle for axle in loaded["axles"] if left <= axle["x_m"] <= right],
            "area_load_m": [
                (max(a, left), min(b, right)) for a, b in loaded["area_load_m"] if a < right and b > left
            ],
        }
        road = max(rings[span]["road_y_m"] + origins[span][1] for span in shown) - origin[1]
        shapes += shifted(
            [_permanent_thrust(loaded), *_traffic({**loaded, **within}, road, margin / 4)], origin
        )
        caption = f"{caption} {_caption(loaded, load_model)}"
    return Drawing([Panel(shapes)], caption)


def _permanent_thrust(picture: Mapping[str, Any]) -> Line:
    return Line(picture["permanent_thrust_m"], _("line of thrust, permanent load"), dash="dash", width=1.5)


def _traffic(loaded: Mapping[str, Any], road: float, height: float) -> list[Shape]:
    return [
        *(
            Area(box(start, end, road, road + height), _("area load"), fill=PALE_LOAD, edge=LOAD)
            for start, end in loaded["area_load_m"]
        ),
        Line(loaded["thrust_m"], _("line of thrust at the limit"), colour=ALERT, width=2.5),
        Line(loaded.get("joint_m", []), _("governing joint"), width=4),
        *(Arrow((axle["x_m"], road), number_text(axle["load_kn_m"], 3)) for axle in loaded["axles"]),
    ]


def _caption(loaded: Mapping[str, Any], load_model: str) -> str:
    return _(
        "%(model)s by the %(method)s, with the traffic multiplied by %(factor)s. "
        "Axle loads are in kN per metre of width, before that factor."
    ) % {
        "model": load_model,
        "method": label(loaded["method"]),
        "factor": factor_text(loaded["rating_factor"]),
    }


def _further_caption(further: Mapping[str, Any]) -> str:
    text = _("Below: %(method)s, with the factor %(factor)s.")
    if not further["admitted"]:
        text = _("Below, for information only: %(method)s, with the factor %(factor)s.")
    return text % {"method": label(further["method"]), "factor": factor_text(further["rating_factor"])}


def _structure(drawing: Mapping[str, Any], left: float, right: float) -> list[Shape]:
    intrados, extrados, road = drawing["intrados_m"], drawing["extrados_m"], drawing["road_y_m"]
    ground = [(left, extrados[0][1]), *extrados, (right, extrados[-1][1])]
    shapes: list[Shape] = [Area([*ground, (right, road), (left, road)], fill=EARTH, edge="")]
    if tops := drawing["backing_y_m"]:
        shapes += backing_areas(ground, tops)
    shapes.append(Area([*intrados, *extrados[::-1]], fill=STONE))
    if remaining := drawing.get("remaining_m"):
        edge = [*remaining[0], *remaining[1][::-1], remaining[0][0]]
        shapes.append(Line(edge, _("remaining section"), dash="dot"))
    return [*shapes, Line([(left, road), (right, road)], width=2)]
