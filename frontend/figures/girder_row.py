"""A row of girders in cross-section, with the governing vehicles and each girder's safety."""

from collections.abc import Mapping
from typing import Any

from django.utils.translation import gettext as _

from assessment.wording import factor_text, label, number_text

from ._parts import ALERT, EARTH, INK, LOAD, STONE, Figure, box, line, markers, to_scale

_SURFACING_M = 0.12
_WHEEL_M = 0.6


def girder_row_figure(result: Mapping[str, Any], load_model: str) -> Figure:
    drawing = result["drawing"]
    height, road = drawing["height_m"], drawing["height_m"] + _SURFACING_M
    loaded = drawing["load_models"].get(load_model)
    kerb, far_kerb = drawing["carriageway_m"]
    traces = [
        line(box(0, drawing["width_m"], 0, height), fill=EARTH),
        line(box(kerb, far_kerb, height, road), _("carriageway"), fill=INK),
    ]
    notes = []
    for index, (left, right) in enumerate(drawing["girders_m"]):
        falls_short = loaded is not None and loaded["girder_safety"][index] < loaded["required_safety"]
        traces.append(line(box(left, right, 0, height), fill="#eab5b9" if falls_short else STONE))
        notes.append(_note((left + right) / 2, height / 2, str(index + 1)))
        if loaded:
            safety = factor_text(loaded["girder_safety"][index])
            notes.append(_note((left + right) / 2, -0.25, f"<b>{safety} ✗</b>" if falls_short else safety))
    if failed := drawing["failed_joints_m"]:
        traces.append(markers([(y, height / 2) for y in failed], _("failed joint"), color=ALERT, symbol="x"))
    if not loaded:
        return to_scale(traces, notes, _("Cross-section."), height=280)

    for index, (left, right) in enumerate(loaded["lanes_m"]):
        top = road + _WHEEL_M + 0.5
        name = (_("main lane"), _("further lane"), "")[min(index, 2)]
        bracket = [(left, top - 0.1), (left, top), (right, top), (right, top - 0.1)]
        traces.append(line(bracket, name, colour=LOAD, width=2, dash="dot" if index else "solid"))
    for wheels in loaded["wheel_lines"]:
        left, right = wheels["y_m"]
        traces.append(line(box(left, right, road, road + _WHEEL_M), colour=LOAD, fill=LOAD))
        text = f"{wheels['wheels']} × {number_text(wheels['load_kn'], 3)} kN"
        notes.append(_note((left + right) / 2, road + _WHEEL_M + 0.2, text))
    caption = _(
        "%(model)s as it stands for the %(check)s. Below each girder is its safety: "
        "lowest %(worst)s, mean %(mean)s, required %(required)s."
    ) % {
        "model": load_model,
        "check": label(loaded["check"]),
        **{name: factor_text(loaded[f"{name}_safety"]) for name in ("worst", "mean", "required")},
    }
    figure = to_scale(traces, notes, caption, height=330)
    figure["layout"]["yaxis"]["visible"] = False
    figure["layout"]["legend"]["y"] = -0.15
    return figure


def _note(x: float, y: float, text: str) -> Figure:
    return {"x": x, "y": y, "text": text, "showarrow": False}
