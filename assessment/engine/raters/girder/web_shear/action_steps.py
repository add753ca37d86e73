"""The design forces of one web, as they stand and at the rating factor."""

from collections.abc import Sequence

from ....result import Step
from ...working import Working
from ..model import GirderModel

_COMBINATION = "EN 1990, (6.10)"
_TORSION = "EN 1992-1-1, 6.3.2"
_FORCES = (("M", "m_knm", "kNm"), ("V", "v_kn", "kN"), ("T", "t_knm", "kNm"))


def action_steps(
    model: GirderModel, load_model: str, traffic: int, state: int, web: int, section: int
) -> list[Step]:
    """V_P and M_P are the secondary effects of prestress.

    ΔG is the part of G that is laid on, with the factor that it takes beyond that of surveyed concrete.
    """
    standing, factors, lines = model.standing, model.states[state], Working(_COMBINATION)
    warmer = standing.top_warmer if factors.top_warmer else standing.bottom_warmer
    moving = model.traffic[load_model].forces
    for symbol, name, unit in _FORCES:
        parts = {
            "G": (factors.permanent, getattr(standing.permanent, name)[web, section]),
            "ΔG": (factors.laid_on, bool(factors.laid_on) * getattr(standing.laid_on, name)[web, section]),
            "P": (model.factors.prestress, getattr(standing.secondary, name)[web, section]),
            "ΔT": (factors.top_warmer + factors.bottom_warmer, getattr(warmer, name)[web, section]),
            "Q": (model.factors.traffic[load_model], getattr(moving, name)[traffic, web, section]),
        }
        parts = {part: pair for part, pair in parts.items() if abs(pair[1]) > 1e-9}
        for part, pair in parts.items():
            lines.known[f"γ_{part}"], lines.known[f"{symbol}_{part}"] = pair
        if parts or symbol != "T":
            expression = " + ".join(f"{{γ_{part}}} · {{{symbol}_{part}}}" for part in parts)
            lines.add(f"{symbol}_Ed", expression, sum(gamma * force for gamma, force in parts.values()), unit)
    return _with_walls(lines, model)


def scaled_action_steps(model: GirderModel, actions: Sequence[Step], factor: float) -> list[Step]:
    """The same forces under `factor` times the traffic, which each gains on top of what it was."""
    lines = Working(_COMBINATION, {"RF": factor})
    for step in (step for step in actions if step.symbol.endswith("_Ed")):
        lines.known |= {**step.inputs, step.symbol: step.value}
        if (traffic := f"{step.symbol[0]}_Q") in step.inputs:
            expression = f"{{{step.symbol}}} + ({{RF}} − 1) · {{γ_Q}} · {{{traffic}}}"
            gain = (factor - 1) * step.inputs["γ_Q"] * step.inputs[traffic]
            lines.add(step.symbol, expression, step.value + gain, step.unit)
    return _with_walls(lines, model)


def _with_walls(lines: Working, model: GirderModel) -> list[Step]:
    section, shear_kn = model.layout.cross_section, float(lines.known["V_Ed"])
    if "T_Ed" not in lines.known:
        lines.add("V_web", "{V_Ed}", shear_kn, "kN", _TORSION)
        return lines.steps
    torque_knm = float(lines.known["T_Ed"])
    lines.known |= {"b_k": section.web_spacing_m, "h_k": section.box_height_m}
    shear_kn += torque_knm * model.layout.shear_per_torque_1_m
    lines.add("V_web", "{V_Ed} + {T_Ed} / (2 · {b_k})", shear_kn, "kN", _TORSION)
    lines.add(
        "V_slab", "|{T_Ed}| / (2 · {h_k})", abs(torque_knm) / (2 * section.box_height_m), "kN", _TORSION
    )
    return lines.steps
