"""The stress field of one joint, and how far it uses each limit. Side 1 lies before the support."""

from collections.abc import Iterable

import numpy as np

from ....checks.indirect_support import Joint, JointForces, StressField
from ....result import FACTOR_CAP, Step
from ...working import Working, leading_to
from .steps import SOURCE

_SYMBOLS = {
    "hangers": "U_T,h",
    "tie_backs": "U_f,h",
    "cross_girder_stirrups": "U_w,c",
    "cross_girder_struts": "U_σ,c",
    "girder_stirrups": "U_w",
    "girder_struts": "U_σ",
    "web_bars": "U_H",
    "top_chord": "U_F,t",
    "fan_foot": "U_σ,n",
    "anchorage": "U_A",
}
# The joint's fields by their symbols.
_OF_JOINT = {
    "T_h": "hangers_kn",
    "σ_Rd": "strut_limit_kpa",
    "σ_Rd,n": "node_limit_kpa",
    "t_c": "cross_girder_thickness_m",
    "b_c": "cross_girder_net_thickness_m",
    "z_c": "cross_girder_lever_arm_m",
    "f_w,c": "cross_girder_stirrups_kn_m",
    "f_h": "tie_backs_kn_m",
    "h_b": "band_m",
    "y_b": "band_centre_m",
    "y_p": "tendon_height_m",
    "u_p": "deviation_kn_m",
    "H_f": "web_bars_kn",
    "H_p": "web_bars_at_tendon_kn",
    "h_n": "node_height_m",
    "F_t": "top_chord_kn",
    "F_A,Rd": "anchorage_kn",
}
_OF_EACH_SIDE = {
    "d_v": "lever_arm_m",
    "b_n": "net_width_m",
    "b_j": "net_width_at_joint_m",
    "f_w": "stirrups_kn_m",
}


def field_steps(joint: Joint, forces: JointForces, field: StressField, parts: Iterable[str]) -> list[Step]:
    """For one case, whose axis is the last. Limits that the field does not load are left out."""
    lines = Working(SOURCE, {symbol: getattr(joint, name)[0] for symbol, name in _OF_JOINT.items()})
    lines.known |= {"R_Ed": forces.force_kn[0], "M_h": forces.hogging_knm[0]}
    lines.known["cotθ_max,c"] = forces.greatest_cross_girder_cot[0]
    for n in (1, 2):
        lines.known |= {f"{each}{n}": getattr(joint, name)[n - 1, 0] for each, name in _OF_EACH_SIDE.items()}
        lines.known[f"V_{n}"] = max(forces.shears_kn[n - 1, 0], 0.0)
        lines.known[f"cotθ_max,{n}"] = forces.greatest_cot[n - 1, 0]
    is_shared = "hangers" not in field.utilisations
    if is_shared:
        _add_paths(lines, field)
    formulas = _cross_girder(lines, field, "{V_h}" if is_shared else "{R_Ed}")
    formulas |= _girder(lines, forces, field, is_shared=is_shared)
    earlier, lines.steps = lines.steps, []
    for part in parts:
        if (utilisation := float(field.utilisations[part][0])) > 0:
            expression = formulas[part] if utilisation < FACTOR_CAP else ""
            lines.add(_SYMBOLS[part], expression, min(utilisation, FACTOR_CAP))
    return leading_to(lines.steps, earlier)


def _add_paths(lines: Working, field: StressField) -> None:
    lines.add("V_p", "", field.tendon_kn[0], "kN")
    lines.add("V_h", "min({T_h}; {R_Ed} − {V_p})", field.hangers_kn[0], "kN")
    lines.add("V_f", "{R_Ed} − {V_p} − {V_h}", field.parallel_kn[0], "kN")


def _cross_girder(lines: Working, field: StressField, hangers: str) -> dict[str, str]:
    known, cot = lines.known, field.cross_girder_cot[0]
    flow, flow_kn_m = f"{hangers} / {{z_c}}", field.hangers_kn[0] / known["z_c"]
    if field.parallel_kn[0]:
        flow, flow_kn_m = f"({flow} + {{V_f}} / {{h_b}})", flow_kn_m + field.parallel_kn[0] / known["h_b"]
    deviation_kn_m = float(known["u_p"]) if field.tendon_kn[0] > 0 else 0.0
    free, deviation = ("({f_w,c} − {u_p})", " + {u_p}") if deviation_kn_m else ("{f_w,c}", "")
    has_stirrups = float(known["f_w,c"]) > deviation_kn_m
    lines.add("cotθ_c", f"min(max({flow} / {free}; 1); {{cotθ_max,c}})" if has_stirrups else "", cot)
    lines.add("w_c", f"{flow} / {{cotθ_c}}{deviation}", flow_kn_m / cot + deviation_kn_m, "kN/m")
    return {
        "hangers": "{R_Ed} / {T_h}",
        "tie_backs": "{V_f} · {cotθ_c} / ({f_h} · {h_b})",
        "cross_girder_stirrups": "{w_c} / {f_w,c}",
        "cross_girder_struts": "{w_c} · (1 + {cotθ_c}²) / ({b_c} · {σ_Rd})",
    }


def _girder(lines: Working, forces: JointForces, field: StressField, *, is_shared: bool) -> dict[str, str]:
    """Each limit on the sides that bring load."""
    has_field, has_tendon = bool(field.parallel_kn[0]), bool(field.tendon_kn[0])
    sides = []
    for n in (1, 2):
        share, cot = forces.shares[n - 1, 0], field.cot[n - 1, 0]
        lines.add(f"s_{n}", f"{{V_{n}}} / ({{V_1}} + {{V_2}})" if share else "", share)
        steepest = f"min(max({{V_{n}}} / ({{d_v{n}}} · {{f_w{n}}}); 1); {{cotθ_max,{n}}})"
        lines.add(f"cotθ_{n}", "" if is_shared or not float(lines.known[f"f_w{n}"]) else steepest, cot)
        if share:
            sides.append(_side(lines, field, n, is_shared=is_shared))
    formulas = {
        part: sides[0][part] if len(sides) == 1 else f"max({sides[0][part]}; {sides[1][part]})"
        for part in (sides[0] if sides else ())
    }
    held = ["{V_f} / {H_f}"] * has_field + ["{V_p} / 2 / {H_p}"] * has_tendon
    by_bars = held[0] if len(held) == 1 else f"max({'; '.join(held)})"
    formulas["web_bars"] = f"|{{s_1}} · {{cotθ_1}} − {{s_2}} · {{cotθ_2}}| · {by_bars}"
    if len(sides) < 2:
        # The chord is stretched on a side without shear, too.
        formulas["top_chord"] = ""
    return formulas


def _side(lines: Working, field: StressField, n: int, *, is_shared: bool) -> dict[str, str]:
    known, share, cot = lines.known, f"{{s_{n}}}", f"{{cotθ_{n}}}"
    arm_m = float(known[f"d_v{n}"])
    flow, flow_kn_m, raised = f"{{V_h}} / {{d_v{n}}}", field.hangers_kn[0] / arm_m, []
    if field.parallel_kn[0]:
        flow, flow_kn_m = flow + " + {V_f} / {h_b}", flow_kn_m + field.parallel_kn[0] / known["h_b"]
        raised.append("{V_f} · {y_b}")
    above_m = arm_m - float(known["y_p"])
    if field.tendon_kn[0]:
        flow += f" + {{V_p}} / ({{d_v{n}}} − {{y_p}})"
        flow_kn_m += field.tendon_kn[0] / np.maximum(above_m, 1e-9)
        raised.append("{V_p} / 2 · {y_p}")
    if is_shared:
        expression = f"{share} · ({flow}) / {cot}" if above_m > 0 or not field.tendon_kn[0] else ""
        lines.add(f"w_{n}", expression, float(known[f"s_{n}"]) * flow_kn_m / field.cot[n - 1, 0], "kN/m")
    moment = f"({{M_h}} + {share} · {cot} · ({' + '.join(raised)}))" if raised else "{M_h}"
    fan = f"{share} · {{V_h}}" if is_shared else f"{{V_{n}}}"
    foot = f"{{σ_Rd,n}} · {{b_j{n}}} · ({share} · {{t_c}} + {{h_n}} · {cot} / 2)"
    return {
        "girder_stirrups": f"{{w_{n}}} / {{f_w{n}}}",
        "girder_struts": f"{{w_{n}}} · (1 + {cot}²) / ({{b_n{n}}} · {{σ_Rd}})",
        "top_chord": f"{moment} / ({{d_v{n}}} · {{F_t}})",
        "fan_foot": f"{fan} · (1 + {cot}² / 4) / ({foot})",
        "anchorage": f"{fan} · {cot} / 2 / {{F_A,Rd}}",
    }
