"""The calculation of one joint, line by line."""

from collections.abc import Iterator, Sequence

import numpy as np

from ....checks.indirect_support import Joint, JointForces, StressField
from ....result import FACTOR_CAP, Step
from ....rule_set import RuleReader
from ..limit_search import selected
from ..web_shear.steps import step
from .joints import Hanging

SOURCE = "traglast (Thoma et al. 2014, 3)"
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


def force_steps(
    hanging: Hanging, standing_kn: float, gamma: float, traffic_kn: float, rules: RuleReader
) -> Iterator[Step]:
    """R_0 is the design force without traffic."""
    inputs = {"R_0": standing_kn, "γ_Q": gamma, "R_Q": traffic_kn}
    yield step("R_Ed", "{R_0} + {γ_Q} · {R_Q}", standing_kn + gamma * traffic_kn, "kN", SOURCE, **inputs)
    inputs = {
        "T_c": hanging.hangers_in_cross_girder_kn,
        "T_g": hanging.hangers_in_girder_kn,
        "rule_share": rules["indirect_support.hangers"]["least_share_in_cross_girder"],
    }
    expression, source = "min({T_c} + {T_g}; {T_c} / {rule_share})", rules.source("indirect_support.hangers")
    yield step("T_h", expression, hanging.joint.hangers_kn, "kN", source, **inputs)
    if (force_kn := standing_kn + gamma * traffic_kn) > 0:
        inputs = {"T_h": float(hanging.joint.hangers_kn), "R_Ed": force_kn}
        yield step("η_A", "{T_h} / {R_Ed}", inputs["T_h"] / force_kn, "", source, **inputs)


def level_a_steps(
    parts: Sequence[str], joint: Joint, forces: JointForces, field: StressField
) -> Iterator[Step]:
    joint, force_kn = selected(joint, (..., 0)), forces.force_kn[0]
    shears_kn, shares, cot = np.maximum(forces.shears_kn[:, 0], 0), forces.shares[:, 0], field.cot[:, 0]
    if "cross_girder_stirrups" in parts:
        cot_c, d_v_m = field.cross_girder_cot[0], joint.cross_girder_lever_arm_m
        flow_kn_m, width_m = force_kn / (d_v_m * cot_c), max(joint.cross_girder_net_thickness_m, 1e-9)
        inputs = {"R_Ed": force_kn, "d_v": d_v_m, "cotθ": cot_c}
        yield step("w", "{R_Ed} / ({d_v} · {cotθ})", flow_kn_m, "kN/m", SOURCE, **inputs)
        yield step("f_w,Rd", "", joint.cross_girder_stirrups_kn_m, "kN/m", SOURCE)
        stress_kpa, inputs = (
            flow_kn_m * (1 + cot_c**2) / width_m,
            {"w": flow_kn_m, "cotθ": cot_c, "b": width_m},
        )
        yield step("σ", "{w} · (1 + {cotθ}²) / {b}", stress_kpa, "kN/m²", SOURCE, **inputs)
        yield step("σ_Rd", "", joint.strut_limit_kpa, "kN/m²", SOURCE)
    if "fan_foot" in parts:
        lengths_m, widths_m = shares * joint.cross_girder_thickness_m, joint.net_width_at_joint_m.clip(1e-9)
        stress = shears_kn * (1 + cot**2 / 4) / (widths_m * (lengths_m + joint.node_height_m * cot / 2))
        side = int(stress.argmax())
        inputs = {"V": shears_kn[side], "cotθ": cot[side], "b_n": widths_m[side], "l_n": lengths_m[side]}
        expression = "{V} · (1 + {cotθ}² / 4) / ({b_n} · ({l_n} + {h_n} · {cotθ} / 2))"
        yield step("σ", expression, stress[side], "kN/m²", SOURCE, **inputs, h_n=joint.node_height_m)
        yield step("σ_Rd", "", joint.node_limit_kpa, "kN/m²", SOURCE)
    if "anchorage" in parts:
        side = int((shears_kn * cot).argmax())
        force_kn = shears_kn[side] * cot[side] / 2
        yield step("F_A", "{V} · {cotθ} / 2", force_kn, "kN", SOURCE, V=shears_kn[side], cotθ=cot[side])
        yield step("F_A,Rd", "", joint.anchorage_kn, "kN", SOURCE)


def level_b_steps(joint: Joint, field: StressField) -> Iterator[Step]:
    """The shares of the paths at the joint's resistance, and how far each limit is then used."""
    paths = {"V_h": field.hangers_kn[0], "V_f": field.parallel_kn[0], "V_p": field.tendon_kn[0]}
    yield step("V_p,max", "", joint.tendon_kn[0], "kN", SOURCE)
    if field.utilisation[0] < FACTOR_CAP:
        yield step("R_Rd", "{V_h} + {V_f} + {V_p}", sum(paths.values()), "kN", SOURCE, **paths)
    for symbol, cot in (
        ("cotθ_c", field.cross_girder_cot),
        ("cotθ_1", field.cot[0]),
        ("cotθ_2", field.cot[1]),
    ):
        yield step(symbol, "", cot[0], "", SOURCE)
    for name, utilisation in field.utilisations.items():
        if utilisation[0] > 0:
            yield step(_SYMBOLS[name], "", min(utilisation[0], FACTOR_CAP), "", SOURCE)
