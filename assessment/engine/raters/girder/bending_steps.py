"""The calculation of bending at the place that governs. Sagging moments are positive."""

from collections.abc import Iterator

from ...result import Step, formula
from ...rule_set import RuleReader
from ..materials import SteelSafety
from ..section_steps import SECTION_SOURCE, add_bonded_stress, add_compression_zone
from ..working import Working
from .capacity import UNBONDED_PRESTRAIN, Capacity, capacity
from .forces import Forces
from .load_steps import impact_steps, weight_steps
from .model import SAGGING, GirderModel, State
from .traffic import Extremes

_BEAM = "DIN EN 1992-1-1, 5.4"
_COMBINATION = "DIN EN 1990, 6.4.3"


def bending_steps(
    model: GirderModel,
    safety: SteelSafety,
    traffic: Extremes[Forces],
    state: State,
    at: tuple[int, int, int],
    rules: RuleReader,
) -> Iterator[Step]:
    sense, web, index = at
    standing, load_model, sign = model.standing, traffic.load_model.name, 1 if sense == SAGGING else -1
    yield from weight_steps(model, web)
    yield from impact_steps(model.layout, load_model, rules)
    moments = {
        "M_G": float(standing.permanent.m_knm[web, index]),
        "M_P,ind": float(standing.secondary.m_knm[web, index]),
        "M_ΔT": float(
            (standing.top_warmer if state.top_warmer else standing.bottom_warmer).m_knm[web, index]
        ),
        "M_Q": float(traffic.forces.m_knm[at]),
    }
    terms = [("γ_G", "M_G"), ("γ_P", "M_P,ind"), ("k_T", "M_ΔT")]
    if state.laid_on:
        moments["M_ΔG"] = float(standing.laid_on.m_knm[web, index])
        terms.insert(1, ("γ_ΔG", "M_ΔG"))
    yield from (Step(symbol, "", {}, m_knm, "kNm", _BEAM) for symbol, m_knm in moments.items())
    known = {
        **moments,
        "γ_G": state.permanent,
        "γ_ΔG": state.laid_on,
        "γ_P": model.factors.prestress,
        "k_T": model.factors.temperature,
        "γ_Q": model.factors.traffic[load_model],
    }
    known["M_0"] = sum(known[a] * known[b] for a, b in terms)
    expression = " + ".join(f"{{{factor}}} · {{{moment}}}" for factor, moment in terms)
    yield formula("M_0", expression, known, known["M_0"], "kNm", _COMBINATION)
    acting_knm = known["γ_Q"] * known["M_Q"]
    yield formula("M_Ed", "{M_0} + {γ_Q} · {M_Q}", known, known["M_0"] + acting_knm, "kNm", _COMBINATION)
    found = capacity(model, sense, web, index, safety, rules)
    yield from _strength_steps(model, safety, rules)
    yield from safety.shift_steps()
    yield from _resistance_steps(found, sign)
    known["M_Rd"] = sign * found.m_knm
    if acting_knm:
        factor = (known["M_Rd"] - known["M_0"]) / acting_knm
        yield formula("RF", "({M_Rd} − {M_0}) / ({γ_Q} · {M_Q})", known, factor, "", _COMBINATION)


def _strength_steps(model: GirderModel, safety: SteelSafety, rules: RuleReader) -> Iterator[Step]:
    materials, factors, source = model.materials, model.factors, safety.source
    known = {"α": factors.alpha_cc, "f_ck": materials.f_ck_mpa, "γ_c": factors.concrete}
    known |= {"f_yk": materials.f_yk_mpa, "f_p01": materials.tendons.f_p01k_mpa, "γ_s": safety.bars}
    concrete_source = rules.source("partial_factor.concrete")
    yield formula("f_cd", "{α} · {f_ck} / {γ_c}", known, materials.f_cd_mpa, "N/mm²", concrete_source)
    yield formula("f_yd", "{f_yk} / {γ_s}", known, materials.f_yd_mpa, "N/mm²", source)
    if model.girder.tendons:
        known["γ_s"] = safety.tendons
        yield formula("f_pd", "{f_p01} / {γ_s}", known, materials.tendons.f_pd_mpa, "N/mm²", source)


def _resistance_steps(found: Capacity, sign: int) -> list[Step]:
    """x_u is found by trial: it is right if F_c equals ΣF."""
    lines, section, x_m = Working(SECTION_SOURCE), found.section, float(found.resistance.neutral_axis_m)
    if not x_m:
        lines.add("M_Rd", "", 0.0, "kNm")
        return lines.steps
    width_m = next(width_m for width_m, thickness_m in section.rectangles_m if thickness_m)
    lines.add("b_eff", "", width_m, "m", "DIN EN 1992-1-1, 5.3.2.1")
    add_compression_zone(lines, section, x_m, found.symbols)
    total_kn, moment_knm = 0.0, 0.0
    for name, steel in zip(found.symbols, section.steel, strict=True):
        lines.known[f"A_{name}"] = 1e6 * steel.area_m2
        if steel.prestrain == UNBONDED_PRESTRAIN:
            lines.known[f"σ_0,{name}"] = stress_mpa = steel.yield_mpa
            lines.add(f"σ_{name}", f"{{σ_0,{name}}}", stress_mpa, "N/mm²")
        else:
            stress_mpa = add_bonded_stress(lines, name, steel)
        force_kn = 1000 * steel.area_m2 * stress_mpa
        lines.add(f"F_{name}", f"{{A_{name}}} · {{σ_{name}}} / 1000", force_kn, "kN")
        total_kn, moment_knm = total_kn + force_kn, moment_knm + force_kn * steel.depth_m
    lines.add("ΣF", " + ".join(f"{{F_{name}}}" for name in found.symbols), total_kn, "kN")
    moments = " + ".join(f"{{F_{name}}} · {{d_{name}}}" for name in found.symbols)
    lines.add("z", f"({moments}) / {{ΣF}} − {{a}}", moment_knm / total_kn - float(lines.known["a"]), "m")
    lines.add("M_Rd", "{ΣF} · {z}" if sign > 0 else "−{ΣF} · {z}", sign * found.m_knm, "kNm")
    return lines.steps
