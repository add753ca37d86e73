"""The loads that every check along the girder starts from."""

import numpy as np

from ...loads.impact import impact_factor, main_lane_steps
from ...result import Step
from ...rule_set import RuleReader
from ..working import Working
from .layout import Layout
from .model import GirderModel
from .sections import concrete_of
from .weight import beyond_equal_share, laid_on_kn_m

_WEIGHTS = "DIN EN 1991-1-1, 5.2"


def impact_steps(layout: Layout, load_model: str, rules: RuleReader) -> list[Step]:
    """None for a load model that includes its impact."""
    model = next(each for each in layout.load_models if each.name == load_model)
    if not model.cases[0].placing.impact_on_main_lane:
        return []
    spans_m = layout.beam.spans_m
    lines = Working(rules.source("impact_factor"), {"ΣL": sum(spans_m), "n_L": len(spans_m)})
    for length_m in sorted(set(layout.impact_lengths_m)):
        if layout.is_continuous and length_m == sum(spans_m) / len(spans_m):
            lines.add("l_φ", "{ΣL} / {n_L}", length_m, "m")
        lines.steps += main_lane_steps(model.cases[0], impact_factor(rules, length_m=length_m))
    return lines.steps


def load_steps(model: GirderModel, load_model: str, web: int, rules: RuleReader) -> list[Step]:
    """In short, for the checks beside that of bending, which has the parts of the weight."""
    return [weight_steps(model, web)[-1], *impact_steps(model.layout, load_model, rules)]


def weight_steps(model: GirderModel, web: int) -> list[Step]:
    if (key := ("weight", web)) not in model.explained:
        model.explained[key] = _weight_steps(model, web)
    return model.explained[key]


def _weight_steps(model: GirderModel, web: int) -> list[Step]:
    """The permanent line load on one web, from its parts. The last line is g, outside the thickenings."""
    layout, weight_kn_m3 = model.layout, model.materials.unit_weight_kn_m3
    section, road = layout.cross_section, layout.road
    known = {
        "n_w": section.web_count,
        "h": section.depth_m,
        "b": section.width_m,
        "b_k": section.web_spacing_m,
        "l_c": section.cantilever_m,
        "l_i": section.clear_span_m,
        "l_h": section.haunch_length_m,
        "t_w": section.web_thickness_m,
        "t_b": section.bottom_slab_m,
        "t_e": section.tip_thickness_m,
        "t_f": section.web_face_thickness_m,
        "t_m": section.middle_thickness_m,
        "γ_con": weight_kn_m3,
        "b_r": road.carriageway.width_m,
        "t_r": road.surfacing_m,
        "γ_r": road.surfacing_kn_m2 / (road.surfacing_m or 1.0),
        "g_cap": road.caps_kn_m2,
        "g_edge": road.edge_kn_m,
    }
    lines = Working(_WEIGHTS, known)
    y_m, thickness_m = section.deck_profile_m
    lines.add(
        "A_d",
        "{l_c} · ({t_e} + {t_f}) + {n_w} · {t_w} · {t_f}"
        " + ({n_w} − 1) · ({l_i} · {t_m} + {l_h} · ({t_f} − {t_m}))",
        np.diff(y_m) @ (thickness_m[:-1] + thickness_m[1:]) / 2,
        "m²",
    )
    usual_m = (section.web_thickness_m, section.bottom_slab_m)
    thickened_m = [
        (each.web_thickness_m or usual_m[0], each.bottom_slab_thickness_m or usual_m[1])
        for each in model.girder.thickenings or ()
    ]
    sizes_m = list(dict.fromkeys([usual_m, *thickened_m]))
    areas_m2 = concrete_of(section, *np.array(sizes_m).T).area_m2.tolist()
    for number, (size_m, area_m2) in enumerate(zip(sizes_m, areas_m2, strict=True)):
        n = str(number or "")
        lines.known[f"t_w{n}"], lines.known[f"t_b{n}"] = size_m
        slab = f" + ({{b_k}} + {{t_w}} − 2 · {{t_w{n}}}) · {{t_b{n}}} / 2" if section.is_box else ""
        lines.add(f"A_c{n}", f"{{A_d}} / {{n_w}} + {{t_w{n}}} · ({{h}} − {{t_f}}){slab}", area_m2, "m²")
    rest_kn_m, rest = laid_on_kn_m(layout) / section.web_count, "{g_a}"
    expression = "({γ_r} · {t_r} · {b_r} + {g_cap} · ({b} − {b_r}) + 2 · {g_edge}) / {n_w}"
    lines.add("g_a", expression, rest_kn_m, "kN/m")
    if abs(beyond_kn_m := float(beyond_equal_share(layout, weight_kn_m3)[0][web])) > 1e-6:
        lines.add("Δg", "", beyond_kn_m, "kN/m", "traglast")
        rest_kn_m, rest = rest_kn_m + beyond_kn_m, "{g_a} + {Δg}"
    for number in (*range(1, len(sizes_m)), 0):
        symbol, area = (f"g_t{number}", f"A_c{number}") if number else ("g", "A_c")
        lines.add(
            symbol, f"{{γ_con}} · {{{area}}} + {rest}", weight_kn_m3 * areas_m2[number] + rest_kn_m, "kN/m"
        )
    return lines.steps
