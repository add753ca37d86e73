"""The static system of an outline, with the places that govern."""

from collections.abc import Mapping
from typing import Any

from django.utils.translation import gettext as _

from assessment.wording import factor_text, label

from ._parts import ALERT, INK, Figure, line, markers, to_scale

_SYMBOLS = ("diamond", "square-open", "x-thin-open")


def outline_figure(result: Mapping[str, Any], load_model: str) -> Figure:
    supports, hinges = result["drawing"]["supports_m"], result["drawing"]["hinges_m"]
    step = supports[-1] / 70
    traces = [
        line([(0, 0), (supports[-1], 0)], width=4),
        *(
            line([(x, 0), (x - step, -1.7 * step), (x + step, -1.7 * step), (x, 0)], fill=INK)
            for x in supports
        ),
    ]
    if hinges:
        traces.append(
            markers([(x, 0) for x in hinges], _("hinge"), color="white", line={"color": INK, "width": 2})
        )
    checks = [check for check in result["checks"] if check["load_model"] == load_model]
    for row, (check, symbol) in enumerate(zip(checks, _SYMBOLS, strict=True), start=1):
        name = f"{label(check['check'])}: {factor_text(check['rating_factor'])}"
        traces.append(
            markers([(check["location"]["x_m"], 1.5 * row * step)], name, color=ALERT, symbol=symbol)
        )
    caption = _("Screening: where %(model)s is least favourable against the design class.") % {
        "model": load_model
    }
    figure = to_scale(traces, [], caption, height=240)
    figure["layout"]["yaxis"]["visible"] = False
    figure["layout"]["legend"]["y"] = -0.25
    return figure
