"""Drawings of structures. `shapes` describes one, `svg` renders it, and each kind has a module."""

from collections.abc import Mapping
from typing import Any

from .arch import arch_drawing
from .frame import frame_drawing
from .girder import girder_drawing
from .girder_row import girder_row_drawing
from .outline import outline_drawing
from .shapes import Drawing

_DRAWINGS = {
    "arch": arch_drawing,
    "frame": frame_drawing,
    "girder_row": girder_row_drawing,
    "box_girder": girder_drawing,
    "t_beam": girder_drawing,
    "outline": outline_drawing,
}


def result_drawing(result: Mapping[str, Any], load_model: str) -> Drawing | None:
    """The structure under that load model, if the result holds its geometry."""
    draw = _DRAWINGS.get(result["kind"])
    return draw(result, load_model) if draw and result["drawing"] else None
