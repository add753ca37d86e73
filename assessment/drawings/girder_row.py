"""A row of girders in cross-section, with the governing vehicles and each girder's safety."""

from collections.abc import Mapping
from typing import Any

from django.utils.translation import gettext as _

from assessment.wording import factor_text, label, number_text

from .shapes import (
    ALERT,
    EARTH,
    INK,
    LOAD,
    PALE_ALERT,
    STONE,
    Area,
    Drawing,
    Label,
    Line,
    Markers,
    Panel,
    Shape,
    box,
)

_SURFACING_M = 0.12
_WHEEL_M = 0.6


def girder_row_drawing(result: Mapping[str, Any], load_model: str) -> Drawing:
    drawing = result["drawing"]
    height, road = drawing["height_m"], drawing["height_m"] + _SURFACING_M
    loaded = drawing["load_models"].get(load_model)
    kerb, far_kerb = drawing["carriageway_m"]
    shapes: list[Shape] = [
        Area(box(0, drawing["width_m"], 0, height), fill=EARTH),
        Area(box(kerb, far_kerb, height, road), _("carriageway"), fill=INK),
    ]
    for index, (left, right) in enumerate(drawing["girders_m"]):
        middle = (left + right) / 2
        falls_short = loaded is not None and loaded["girder_safety"][index] < loaded["required_safety"]
        shapes.append(Area(box(left, right, 0, height), fill=PALE_ALERT if falls_short else STONE))
        shapes.append(Label((middle, height / 2), str(index + 1)))
        if loaded:
            shapes.append(
                Label(
                    (middle, 0), factor_text(loaded["girder_safety"][index]), side="below", bold=falls_short
                )
            )
        if falls_short:
            shapes.append(
                Markers([(middle, -0.55)], _("below the required safety"), colour=ALERT, symbol="diamond")
            )
    failed = [(y, height / 2) for y in drawing["failed_joints_m"]]
    shapes.append(Markers(failed, _("failed joint"), colour=ALERT, symbol="cross"))
    if not loaded:
        return Drawing([Panel(shapes, height_px=200, axes="x")], _("Cross-section."))

    caption = _(
        "%(model)s as it stands for the %(check)s. Below each girder is its safety: "
        "lowest %(worst)s, mean %(mean)s, required %(required)s."
    ) % {
        "model": load_model,
        "check": label(loaded["check"]),
        **{name: factor_text(loaded[f"{name}_safety"]) for name in ("worst", "mean", "required")},
    }
    return Drawing([Panel([*shapes, *_traffic(loaded, road)], height_px=250, axes="x")], caption)


def _traffic(loaded: Mapping[str, Any], road: float) -> list[Shape]:
    shapes: list[Shape] = []
    top = road + _WHEEL_M + 0.5
    for index, (left, right) in enumerate(loaded["lanes_m"]):
        name = _("further lane") if index else _("main lane")
        bracket = [(left, top - 0.1), (left, top), (right, top), (right, top - 0.1)]
        shapes.append(Line(bracket, name, colour=LOAD, width=2, dash="dot" if index else "solid"))
    for wheels in loaded["wheel_lines"]:
        left, right = wheels["y_m"]
        shapes.append(Area(box(left, right, road, road + _WHEEL_M), _("wheels, in kN"), fill=LOAD, edge=""))
        text = f"{wheels['wheels']} × {number_text(wheels['load_kn'], 3)}"
        shapes.append(Label(((left + right) / 2, road + _WHEEL_M), text, side="above"))
    return shapes
