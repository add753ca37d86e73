"""A drawing for each kind of structure, as the JSON of a Plotly figure."""

from collections.abc import Mapping
from typing import Any

from ._parts import Figure
from .arch import arch_figure
from .girder import girder_figure
from .girder_row import girder_row_figure
from .outline import outline_figure

_FIGURES = {
    "arch": arch_figure,
    "girder_row": girder_row_figure,
    "box_girder": girder_figure,
    "t_beam": girder_figure,
    "outline": outline_figure,
}


def figure(result: Mapping[str, Any], load_model: str) -> Figure | None:
    return _FIGURES[result["kind"]](result, load_model) if result["drawing"] else None
