"""An arch in elevation, with its line of thrust."""

from collections.abc import Mapping
from typing import Any

from django.utils.translation import gettext as _

from assessment.wording import factor_text, label, number_text

from ._parts import ALERT, EARTH, INK, LOAD, STONE, Figure, box, line, load_arrow, markers, to_scale


def arch_figure(result: Mapping[str, Any], load_model: str) -> Figure:
    drawing = result["drawing"]
    loaded = drawing["load_models"].get(load_model)
    axles = loaded["axles"] if loaded else []
    reach = [x for x, _y in drawing["extrados_m"]] + [axle["x_m"] for axle in axles]
    margin = 0.06 * (max(reach) - min(reach))
    traces = _structure(drawing, min(reach) - margin, max(reach) + margin)
    permanent = _("line of thrust, permanent load")
    traces.append(line(drawing["permanent_thrust_m"], permanent, dash="dash", width=1.5))
    if drawing["hinges_m"]:
        traces.append(
            markers(drawing["hinges_m"], _("hinge"), color="white", line={"color": INK, "width": 2})
        )
    if not loaded:
        return to_scale(traces, [], _("The ring under permanent load."))

    road = drawing["road_y_m"]
    for index, (start, end) in enumerate(loaded["area_load_m"]):
        name = "" if index else _("area load")
        traces.append(line(box(start, end, road, road + margin / 4), name, colour=LOAD, fill="#cfe2ff"))
    traces.append(line(loaded["thrust_m"], _("line of thrust at the limit"), colour=ALERT, width=2.5))
    traces.append(line(loaded["joint_m"], _("governing joint"), width=4))
    caption = _(
        "%(model)s by the %(method)s, with the traffic multiplied by %(factor)s. "
        "Axle loads are in kN per metre of width, before that factor."
    ) % {
        "model": load_model,
        "method": label(loaded["method"]),
        "factor": factor_text(loaded["rating_factor"]),
    }
    arrows = [load_arrow(axle["x_m"], road, number_text(axle["load_kn_m"], 3)) for axle in axles]
    return to_scale(traces, arrows, caption)


def _structure(drawing: Mapping[str, Any], left: float, right: float) -> list[Figure]:
    intrados, extrados, road = drawing["intrados_m"], drawing["extrados_m"], drawing["road_y_m"]
    ground = [(left, extrados[0][1]), *extrados, (right, extrados[-1][1])]
    traces = [line([*ground, (right, road), (left, road)], colour=EARTH, fill=EARTH)]
    if tops := drawing["backing_y_m"]:
        half = len(ground) // 2
        for name, top, side in (
            (_("backing"), tops[0], ground[: half + 1]),
            ("", tops[1], ground[: half - 1 : -1]),
        ):
            outline = [(x, min(y, top)) for x, y in side]
            traces.append(line([(side[0][0], top), *outline], name, colour="#ddd3bf", fill="#ddd3bf"))
    remaining = drawing.get("remaining_m")
    traces.append(line([*intrados, *extrados[::-1], intrados[0]], fill=STONE))
    if remaining:
        edge = [*remaining[0], *remaining[1][::-1], remaining[0][0]]
        traces.append(line(edge, _("remaining section"), dash="dot"))
    return [*traces, line([(left, road), (right, road)], width=2)]
