"""The static system of an outline, with the places that govern."""

from collections.abc import Mapping
from itertools import cycle
from typing import Any

from django.utils.translation import gettext as _

from assessment.wording import factor_text, label

from .shapes import ALERT, Drawing, Line, Markers, Panel, Shape, Symbol

_SYMBOLS: tuple[Symbol, ...] = ("diamond", "square", "cross")


def outline_drawing(result: Mapping[str, Any], load_model: str) -> Drawing:
    supports, hinges = result["drawing"]["supports_m"], result["drawing"]["hinges_m"]
    step = supports[-1] / 45
    shapes: list[Shape] = [
        Line([(0, 0), (supports[-1], 0)], width=4),
        Markers([(x, -step / 6) for x in supports], symbol="triangle"),
        Markers([(x, 0) for x in hinges], _("hinge"), symbol="ring"),
    ]
    checks = [check for check in result["checks"] if check["load_model"] == load_model and check["location"]]
    for row, (check, symbol) in enumerate(zip(checks, cycle(_SYMBOLS)), start=1):
        name = f"{label(check['check'])}: {factor_text(check['rating_factor'])}"
        shapes.append(Markers([(check["location"]["x_m"], row * step)], name, colour=ALERT, symbol=symbol))
    caption = _("Screening: where %(model)s is least favourable against the design class.")
    return Drawing([Panel(shapes, height_px=150, axes="x")], caption % {"model": load_model})
