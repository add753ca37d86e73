"""What the drawings share. Lengths are in metres."""

from collections.abc import Iterable, Sequence
from typing import Any

from django.utils.translation import get_language

Figure = dict[str, Any]
Point = Sequence[float]

INK, STONE, EARTH, LOAD, ALERT = "#343a40", "#c9bda6", "#f1ece1", "#0b5ed7", "#b02a37"


def line(
    points: Iterable[Point], name: str = "", *, colour: str = INK, fill: str = "", **style: Any
) -> Figure:
    """With a name, it is listed in the legend."""
    x, y = zip(*points, strict=True)
    trace = {"x": x, "y": y, "name": name, "showlegend": bool(name), "mode": "lines", "hoverinfo": "skip"}
    area = {"fill": "toself", "fillcolor": fill} if fill else {}
    return {**trace, **area, "line": {"color": colour, "width": 1, **style}}


def markers(points: Iterable[Point], name: str, **style: Any) -> Figure:
    return {**line(points, name), "mode": "markers", "marker": {"size": 10, **style}}


def box(left: float, right: float, bottom: float, top: float) -> list[Point]:
    return [(left, bottom), (right, bottom), (right, top), (left, top), (left, bottom)]


def load_arrow(x: float, y: float, text: str = "") -> Figure:
    return {
        "x": x,
        "y": y,
        "text": text,
        "ax": 0,
        "ay": -42,
        "arrowhead": 2,
        "arrowwidth": 2,
        "arrowcolor": LOAD,
    }


def to_scale(traces: list[Figure], annotations: list[Figure], caption: str, *, height: int = 430) -> Figure:
    layout = {
        "xaxis": {"zeroline": False, "showgrid": False, "ticksuffix": " m"},
        "yaxis": {"zeroline": False, "showgrid": False, "ticksuffix": " m", "scaleanchor": "x"},
        "annotations": annotations,
        "height": height,
        "margin": {"l": 55, "r": 10, "t": 25, "b": 30},
        "legend": {"orientation": "h", "y": -0.1},
        "separators": ",." if (get_language() or "").startswith("de") else ".,",
    }
    return {"data": traces, "layout": layout, "caption": caption}
