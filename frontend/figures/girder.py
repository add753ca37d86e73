"""A box girder or T-beam: demand against resistance along it, and its cross-section."""

from collections.abc import Mapping, Sequence
from typing import Any

from django.utils.translation import gettext as _

from assessment.wording import number_text

from ._parts import ALERT, INK, LOAD, Figure, Point, box, line, load_arrow, markers, to_scale

_CONCRETE = "#d5d8dc"
_PANEL_PX = 230
# Of a panel's height.
_GAP = 0.22
_Drawing = Mapping[str, Any]


def girder_figure(result: Mapping[str, Any], load_model: str) -> Figure:
    drawing = result["drawing"]
    checks = [check for check in result["checks"] if check["load_model"] == load_model]
    panels = {}
    if load_model in drawing.get("bending", {}).get("load_models", {}):
        panels["bending"] = ("M [kNm]", _bending(drawing["bending"], load_model))
    if load_model in drawing.get("web_shear", {}).get("load_models", {}):
        panels["web_shear"] = ("V [kN]", _web_shear(drawing["web_shear"], load_model))
    loaded = drawing.get("deck_wheels", {}).get(load_model)
    caption = _(
        "%(model)s: design forces and resistances of one web along the girder, "
        "and the cross-section with the wheels that govern the deck slab, in kN."
    )
    figure = to_scale(
        [*_cross_section(drawing), *_deck_checks(drawing, loaded)],
        _wheels(drawing, loaded) + _section_names(drawing),
        caption % {"model": load_model} if panels or loaded else _("The cross-section."),
        height=_PANEL_PX * (len(panels) + 1) + 100,
    )
    layout, count = figure["layout"], len(panels) + 1
    layout["yaxis"]["domain"] = [0, (1 - _GAP) / count]
    layout["legend"]["y"] = -0.2 / count
    for number, (name, (title, traces)) in enumerate(panels.items(), start=2):
        places = [check for check in checks if check["check"].startswith(name) and check["admitted"]]
        if places:
            worst = min(places, key=lambda check: check["rating_factor"])
            place = [(worst["location"]["x_m"], 0)]
            traces.append(markers(place, _("governing section"), color=ALERT, symbol="diamond"))
        traces.append(markers([(x, 0) for x in drawing["supports_m"]], "", color=INK, symbol="triangle-up"))
        axes = {"xaxis": f"x{number}", "yaxis": f"y{number}"}
        figure["data"] += [
            {**each, **axes, "showlegend": each["showlegend"] and number == 2} for each in traces
        ]
        top = (count + 2 - number) / count
        layout[f"xaxis{number}"] = {"anchor": f"y{number}", "ticksuffix": " m", "showgrid": False}
        layout[f"yaxis{number}"] = {
            "anchor": f"x{number}",
            "domain": [top - (1 - _GAP) / count, top],
            "title": {"text": title},
            "exponentformat": "none",
            "automargin": True,
            # Moments are drawn on the side in tension.
            "autorange": "reversed" if name == "bending" else True,
        }
    return figure


def _bending(drawing: _Drawing, load_model: str) -> list[Figure]:
    loaded = drawing["load_models"][load_model]
    return [
        *_curves(drawing["demand_x_m"], loaded["demand_knm"], _("demand"), LOAD),
        *_curves(drawing["x_m"], drawing["resistance_knm"][str(loaded["web"])], _("resistance"), INK),
    ]


def _web_shear(drawing: _Drawing, load_model: str) -> list[Figure]:
    loaded = drawing["load_models"][load_model]
    return [
        *_curves(drawing["x_m"], [loaded["demand_kn"]], _("demand"), LOAD),
        *_curves(drawing["x_m"], [loaded["resistance_kn"]], _("resistance"), INK),
    ]


def _curves(x_m: Sequence[float], curves: Sequence[Sequence[float]], name: str, colour: str) -> list[Figure]:
    return [
        line(zip(x_m, values, strict=True), "" if index else name, colour=colour, width=2)
        for index, values in enumerate(curves)
    ]


def _cross_section(drawing: _Drawing) -> list[Figure]:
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
        *(line(part, colour=_CONCRETE, fill=_CONCRETE) for part in parts),
        *(line(cap, fill="white") for cap in caps),
        line([(0, depth), (width, depth)]),
    ]


def _deck_checks(drawing: _Drawing, loaded: _Drawing | None) -> list[Figure]:
    depth = drawing["depth_m"]

    def cut(y: float) -> list[Point]:
        return [(y, depth), (y, depth - max(drawing["deck_thickness_m"]) - 0.1)]

    traces = [
        line(cut(section["y_m"]), "" if index else _("check section"), dash="dot")
        for index, section in enumerate(drawing.get("deck_sections", ()))
    ]
    if loaded:
        traces.append(line(cut(loaded["section_y_m"]), colour=ALERT, width=3))
        for wheel in loaded["wheels"]:
            left, right = (wheel["y_m"] + side * wheel["width_m"] / 2 for side in (-1, 1))
            traces.append(line(box(left, right, depth, depth + 0.08), colour=LOAD, fill=LOAD))
    return traces


def _section_names(drawing: _Drawing) -> list[Figure]:
    below = drawing["depth_m"] - max(drawing["deck_thickness_m"]) - 0.1
    return [
        {"x": section["y_m"], "y": below, "text": section["name"], "showarrow": False, "yanchor": "top"}
        for section in drawing.get("deck_sections", ())
    ]


def _wheels(drawing: _Drawing, loaded: _Drawing | None) -> list[Figure]:
    return [
        {**load_arrow(wheel["y_m"], drawing["depth_m"] + 0.08, number_text(wheel["load_kn"], 3)), "ay": -32}
        for wheel in (loaded["wheels"] if loaded else ())
    ]
