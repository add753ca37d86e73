"""Bar charts and grids of counts for Plotly, and the look that all charts share."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from frontend import colours
from frontend.figures import plain_text, separators

_HEIGHT = 300
_CONFIG = {"displayModeBar": False}


@dataclass(frozen=True)
class Cell:
    category: str
    series: str
    value: float
    # Of the list of its bridges, if it has any.
    address: str


@dataclass(frozen=True)
class Chart:
    title: str
    # Also shown as a table of links, for the keyboard and for screen readers.
    cells: Sequence[Cell]
    figure: dict[str, Any]
    note: str = ""


def bars(
    title: str,
    cells: Sequence[Cell],
    series: Mapping[str, str],
    *,
    lying: bool = False,
    stacked: bool = True,
    note: str = "",
) -> Chart:
    """`series` gives the order and the colours. The categories stand in the order of the cells."""
    categories = [plain_text(name) for name in dict.fromkeys(cell.category for cell in cells)]
    along, value = ("y", "x") if lying else ("x", "y")
    names_inside = stacked and len(series) > 1
    data = [
        {
            "type": "bar",
            "name": plain_text(name),
            "orientation": "h" if lying else "v",
            along: [plain_text(cell.category) for cell in own],
            value: [cell.value for cell in own],
            "customdata": [cell.address for cell in own],
            "marker": {"color": colour, "line": {"color": "white", "width": 1}},
            "texttemplate": plain_text(name) if names_inside else f"%{{{value}}}",
            "textposition": "inside" if names_inside else "auto",
            "insidetextanchor": "middle" if names_inside else "end",
            "textangle": 0,
            "hovertemplate": f"%{{{along}}}: %{{{value}}}",
        }
        for name, colour in series.items()
        if (own := [cell for cell in cells if cell.series == name])
    ]
    axes: dict[str, Any] = {
        f"{along}axis": {"type": "category", "categoryarray": categories[::-1] if lying else categories},
        f"{value}axis": {"exponentformat": "none", "minallowed": 0},
    }
    look: dict[str, Any] = {"barmode": "stack" if stacked else "group", "showlegend": len(series) > 1}
    height = max(_HEIGHT, 22 * len(categories)) if lying else _HEIGHT
    whole = layout(height=height, uniformtext={"mode": "hide", "minsize": 9}, **axes, **look)
    return Chart(title, cells, {"data": data, "layout": whole, "config": _CONFIG}, note)


def grid(
    title: str, cells: Sequence[Cell], *, columns: Sequence[str], titles: tuple[str, str], note: str = ""
) -> Chart:
    """Each series is a row, in the order of the cells."""
    rows = list(dict.fromkeys(cell.series for cell in cells))
    found = {(cell.series, cell.category): cell for cell in cells}
    table = [[found.get((row, column)) for column in columns] for row in rows]
    trace = {
        "type": "heatmap",
        "x": [plain_text(column) for column in columns],
        "y": [plain_text(row) for row in rows],
        "z": [[cell and cell.value for cell in row] for row in table],
        "text": [[str(cell.value) if cell else "" for cell in row] for row in table],
        "customdata": [[cell and cell.address for cell in row] for row in table],
        "texttemplate": "%{text}",
        "hovertemplate": "%{y}, %{x}: %{z}<extra></extra>",
        "colorscale": [[0, "#e3eef8"], [1, colours.GOOD]],
        "zmin": 0,
        "xgap": 2,
        "ygap": 2,
        "showscale": False,
        "hoverongaps": False,
    }
    across, down = (
        {"type": "category", "title": {"text": text, "standoff": 12}, "showgrid": False} for text in titles
    )
    whole = layout(height=_HEIGHT, xaxis=across, yaxis={**down, "autorange": "reversed"})
    return Chart(title, cells, {"data": [trace], "layout": whole, "config": _CONFIG}, note)


def layout(*, height: int, xaxis: dict[str, Any], yaxis: dict[str, Any], **more: Any) -> dict[str, Any]:
    fixed = {"fixedrange": True, "automargin": True}
    return {
        "height": height,
        "margin": {"l": 10, "r": 10, "t": 10, "b": 10},
        "font": {"family": "system-ui, sans-serif", "size": 12},
        "separators": separators(),
        "legend": {"orientation": "h", "x": 0, "y": 1, "yanchor": "bottom", "traceorder": "normal"},
        "modebar": {"remove": ["toImage", "select", "lasso"]},
        "xaxis": {**fixed, **xaxis},
        "yaxis": {**fixed, **yaxis},
        **more,
    }
