"""The forces on one joint, and its hangers."""

from ....arrays import Floats
from ....result import Step
from ....rule_set import RuleReader
from ...working import Working
from .joints import CountedHangers, Hanging
from .sites import entered

SOURCE = "traglast (Thoma et al. 2014, 3)"


def step(
    symbol: str, expression: str, value: Floats | float, unit: str, source: str, **inputs: Floats | float
) -> Step:
    return Step(
        symbol, expression, {name: float(each) for name, each in inputs.items()}, float(value), unit, source
    )


def force_steps(standing: Floats, gamma: float, traffic: Floats, factor: float | None = None) -> list[Step]:
    """From design values of both shears and the moment. With a factor, under so many times the traffic."""
    lines = Working(SOURCE, {"γ_Q": gamma, "RF": factor or 1.0})
    times, total = "{RF} · {γ_Q}" if factor else "{γ_Q}", standing + (factor or 1.0) * traffic
    lines.known |= {"R_0": standing[:2].sum(), "R_Q": traffic[:2].sum() / gamma}
    lines.add("R_Ed", f"{{R_0}} + {times} · {{R_Q}}", total[:2].sum(), "kN")
    for n in (1, 2):
        lines.known |= {f"V_0,{n}": standing[n - 1], f"V_Q,{n}": traffic[n - 1] / gamma}
        lines.add(f"V_{n}", f"max({{V_0,{n}}} + {times} · {{V_Q,{n}}}; 0)", max(total[n - 1], 0.0), "kN")
    lines.known |= {"M_0": standing[2], "M_Q": traffic[2] / gamma}
    lines.add("M_h", f"max(−({{M_0}} + {times} · {{M_Q}}); 0)", max(-total[2], 0.0), "kNm")
    return lines.steps


def hanger_steps(hanging: Hanging, force_kn: float, rules: RuleReader) -> list[Step]:
    model, hangers_kn = hanging.site.model, float(hanging.joint.hangers_kn)
    lines = Working(rules.source("indirect_support.hangers"), {"R_Ed": force_kn})
    lines.known |= {"f_ywk": model.materials.f_ywk_mpa, "γ_s": model.factors.steel}
    _add_hangers(lines, "c", hanging.in_cross_girder)
    _add_hangers(lines, "g", hanging.in_girder)
    lines.known["rule_share"] = rules["indirect_support.hangers"]["least_share_in_cross_girder"]
    lines.add("T_h", "min({T_c} + {T_g}; {T_c} / {rule_share})", hangers_kn, "kN")
    if force_kn > 0:
        lines.add("η_A", "{T_h} / {R_Ed}", hangers_kn / force_kn)
    return lines.steps


def _add_hangers(lines: Working, member: str, counted: CountedHangers) -> None:
    terms = []
    for number, group in enumerate(counted.groups, start=1):
        legs, diameter = f"n_{member}{number}", f"Ø_{member}{number}"
        lines.known |= {legs: entered(group.legs), diameter: entered(group.diameter_mm)}
        terms.append(f"{{{legs}}} · {{{diameter}}}²")
    expression = terms[0] if len(terms) == 1 else f"({' + '.join(terms)})"
    if counted.share_left < 1:
        lines.known[f"η_s{member}"], expression = counted.share_left, f"{{η_s{member}}} · {expression}"
    expression += " · π / 4 · {f_ywk} / {γ_s} / 1000"
    lines.add(f"T_{member}", expression if terms else "", counted.force_kn, "kN")
