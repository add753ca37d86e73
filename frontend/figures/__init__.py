"""Figures as the JSON that `figures.js` hands to Plotly."""

from collections.abc import Mapping
from typing import Any

from assessment.drawings import result_drawing

from ._drawings import Figure, to_plotly
from ._texts import plain_text, separators

__all__ = ["Figure", "figure", "plain_text", "separators", "to_plotly"]


def figure(result: Mapping[str, Any], load_model: str) -> Figure | None:
    drawing = result_drawing(result, load_model)
    return to_plotly(drawing) if drawing else None
