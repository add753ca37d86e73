"""Renders a drawing as the JSON of a Plotly figure."""

from collections.abc import Sequence
from typing import Any

from assessment.drawings.shapes import LOAD, WHITE, Area, Arrow, Drawing, Label, Line, Markers, Panel

from ._texts import plain_text, separators

Figure = dict[str, Any]

_GAP_PX, _TOP_PX, _BOTTOM_PX = 45, 25, 70
_SYMBOLS = {"ring": "circle", "triangle": "triangle-up", "cross": "x"}
_ANCHORS = {
    "centre": {},
    "above": {"yanchor": "bottom"},
    "below": {"yanchor": "top"},
    "left": {"xanchor": "right"},
    "right": {"xanchor": "left"},
}


def to_plotly(drawing: Drawing) -> Figure:
    height = sum(panel.height_px + _GAP_PX for panel in drawing.panels) - _GAP_PX
    traces: list[Figure] = []
    layout: Figure = {
        "annotations": [],
        "height": height + _TOP_PX + _BOTTOM_PX,
        "margin": {"l": 55, "r": 10, "t": _TOP_PX, "b": _BOTTOM_PX},
        "legend": {"orientation": "h", "y": -30 / height, "yanchor": "top", "traceorder": "normal"},
        "separators": separators(),
    }
    top, listed = height, {""}
    for number, panel in enumerate(drawing.panels, start=1):
        suffix = str(number) if number > 1 else ""
        layout |= _axes(panel, suffix, [(top - panel.height_px) / height, top / height])
        top -= panel.height_px + _GAP_PX
        for shape in panel.plain_shapes():
            if isinstance(shape, Label | Arrow):
                layout["annotations"].append({**_note(shape), "xref": f"x{suffix}", "yref": f"y{suffix}"})
                continue
            name = plain_text(shape.name)
            legend = {"name": name, "legendgroup": name, "showlegend": name not in listed}
            traces.append({**_trace(shape), **legend, "xaxis": f"x{suffix}", "yaxis": f"y{suffix}"})
            listed.add(name)
    return {"data": traces, "layout": layout, "caption": drawing.caption}


def _axes(panel: Panel, suffix: str, domain: Sequence[float]) -> Figure:
    across = {
        "anchor": f"y{suffix}",
        "visible": panel.axes != "none",
        "ticksuffix": plain_text(f" {panel.x_unit}"),
        "showgrid": False,
        "zeroline": False,
    }
    up = {
        "anchor": f"x{suffix}",
        "domain": domain,
        "visible": panel.axes == "both",
        "autorange": "reversed" if panel.y_down else True,
    }
    if panel.to_scale:
        up |= {"scaleanchor": f"x{suffix}", "ticksuffix": " m", "showgrid": False, "zeroline": False}
    else:
        up |= {"title": {"text": plain_text(panel.y_title)}, "exponentformat": "none", "automargin": True}
    return {f"xaxis{suffix}": across, f"yaxis{suffix}": up}


def _trace(shape: Line | Area | Markers) -> Figure:
    points = [*shape.points, shape.points[0]] if isinstance(shape, Area) else shape.points
    x, y = zip(*points, strict=True)
    trace = {"x": x, "y": y, "mode": "lines", "hoverinfo": "skip"}
    if isinstance(shape, Line):
        return {**trace, "line": {"color": shape.colour, "width": shape.width, "dash": shape.dash}}
    if isinstance(shape, Area):
        edge = {"color": shape.edge or shape.fill, "width": 1}
        return {**trace, "fill": "toself", "fillcolor": shape.fill, "line": edge}
    marker = {"size": 10, "symbol": _SYMBOLS.get(shape.symbol, shape.symbol), "color": shape.colour}
    if shape.symbol == "ring":
        marker |= {"color": WHITE, "line": {"color": shape.colour, "width": 2}}
    return {**trace, "mode": "markers", "marker": marker}


def _note(shape: Label | Arrow) -> Figure:
    text, place = plain_text(shape.text), {"x": shape.at[0], "y": shape.at[1]}
    if isinstance(shape, Arrow):
        arrow = {"ax": 0, "ay": -shape.length_px - 8, "arrowhead": 2, "arrowwidth": 2, "arrowcolor": LOAD}
        return {**place, **arrow, "text": text}
    return {
        **place,
        **_ANCHORS[shape.side],
        "text": f"<b>{text}</b>" if shape.bold else text,
        "showarrow": False,
    }
