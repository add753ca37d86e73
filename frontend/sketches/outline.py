"""The static system of an outline."""

from itertools import accumulate

from django.utils.translation import gettext as _

from assessment.drawings.shapes import Line, Markers, Panel, Shape
from inventory.descriptions.outline import Outline

from .sketch import Sketch, supports


def outline_sketch(outline: Outline, sketch: Sketch) -> None:
    if not (sketch.has("spans_m") and outline.spans_m):
        return
    places_m = [0.0, *accumulate(outline.spans_m)]
    hinges_m = [*(outline.hinges_m or ()), *(places_m[1:-1] if outline.continuous is False else ())]
    shapes: list[Shape] = [
        Line([(0, 0), (places_m[-1], 0)], width=3),
        *supports(places_m, places_m[-1] / 100),
        Markers([(x_m, 0) for x_m in hinges_m], _("hinge"), symbol="ring"),
    ]
    sketch.add(_("Static system"), Panel(shapes, height_px=100, axes="x"))
