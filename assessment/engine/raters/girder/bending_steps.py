"""The calculation of bending at the place that governs. Sagging moments are positive."""

from collections.abc import Iterator

from ...loads.impact import impact_factor, main_lane_steps
from ...result import Step, formula
from ...rule_set import RuleReader
from ..materials import SteelSafety
from .capacity import Capacity, capacity
from .forces import Forces
from .model import SAGGING, GirderModel, State
from .traffic import Extremes

_BEAM = "DIN EN 1992-1-1, 5.4"
_SECTION = "DIN EN 1992-1-1, 6.1"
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
    if (case := traffic.load_model.cases[0]).placing.impact_on_main_lane:
        for length_m in sorted(set(model.layout.impact_lengths_m)):
            yield from main_lane_steps(case, impact_factor(rules, length_m=length_m))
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


def _resistance_steps(found: Capacity, sign: int) -> Iterator[Step]:
    resistance = found.resistance
    width_m = next(width_m for width_m, thickness_m in found.section.rectangles_m if thickness_m)
    known, terms = {"a": float(resistance.concrete_depth_m)}, []
    yield Step("b_eff", "", {}, width_m, "m", "DIN EN 1992-1-1, 5.3.2.1")
    yield Step("x_u", "", {}, float(resistance.neutral_axis_m), "m", _SECTION)
    yield Step("F_c", "", {}, float(resistance.concrete_kn), "kN", _SECTION)
    yield Step("a", "", {}, known["a"], "m", _SECTION)
    for name, steel, force_kn in zip(found.symbols, found.section.steel, resistance.steel_kn, strict=True):
        known[f"A_{name}"], known[f"σ_{name}"] = 1e6 * steel.area_m2, float(force_kn) / steel.area_m2 / 1000
        known[f"F_{name}"], known[f"d_{name}"] = float(force_kn), steel.depth_m
        yield formula(
            f"F_{name}", f"{{A_{name}}} · {{σ_{name}}} / 1000", known, float(force_kn), "kN", _SECTION
        )
        terms.append(f"{{F_{name}}} · ({{d_{name}}} − {{a}})")
    expression = " + ".join(terms) if sign > 0 or not terms else f"−({' + '.join(terms)})"
    yield formula("M_Rd", expression, known, sign * found.m_knm, "kNm", _SECTION)
