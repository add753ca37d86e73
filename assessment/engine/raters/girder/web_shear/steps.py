"""The calculation of one web at one section, line by line."""

import math
from collections.abc import Iterator

from ....arrays import Floats
from ....checks.truss import Truss, Web
from ....result import Step
from ....rule_set import RuleReader
from ..model import GirderModel
from .methods import (
    CODE,
    LEVELS,
    Loaded,
    chord_cot,
    code_truss,
    has_plastic_chord,
    plastic_level,
    strained_level,
)

_CODE = "DIN EN 1992-2/NA"
_HARS = "Hars 2006"
_Inputs = dict[str, Floats | float]


def step(
    symbol: str, expression: str, value: Floats | float, unit: str, source: str, **inputs: Floats | float
) -> Step:
    return Step(
        symbol, expression, {name: float(each) for name, each in inputs.items()}, float(value), unit, source
    )


def action_steps(
    model: GirderModel, load_model: str, traffic: int, state: int, web: int, section: int
) -> Iterator[Step]:
    """The design forces of one web. V_P and M_P are the secondary effects of prestress.

    ΔG is the part of G that is laid on, with the factor that it takes beyond that of surveyed concrete.
    """
    standing, factors = model.standing, model.states[state]
    warmer = standing.top_warmer if factors.top_warmer else standing.bottom_warmer
    moving = model.traffic[load_model].forces
    found = {}
    for symbol, name, unit in (("M", "m_knm", "kNm"), ("V", "v_kn", "kN"), ("T", "t_knm", "kNm")):
        parts = {
            "G": (factors.permanent, getattr(standing.permanent, name)[web, section]),
            "ΔG": (factors.laid_on, bool(factors.laid_on) * getattr(standing.laid_on, name)[web, section]),
            "P": (model.factors.prestress, getattr(standing.secondary, name)[web, section]),
            "ΔT": (factors.top_warmer + factors.bottom_warmer, getattr(warmer, name)[web, section]),
            "Q": (model.factors.traffic[load_model], getattr(moving, name)[traffic, web, section]),
        }
        parts = {part: pair for part, pair in parts.items() if abs(pair[1]) > 1e-9}
        found[symbol] = sum(factor * force for factor, force in parts.values())
        inputs = {f"γ_{part}": factor for part, (factor, _) in parts.items()}
        inputs |= {f"{symbol}_{part}": force for part, (_, force) in parts.items()}
        if parts:
            expression = " + ".join(f"{{γ_{part}}} · {{{symbol}_{part}}}" for part in parts)
            yield step(f"{symbol}_Ed", expression, found[symbol], unit, "EN 1990, (6.10)", **inputs)
    if found["T"]:
        value_kn = found["V"] + found["T"] * model.layout.shear_per_torque_1_m
        inputs = {"V_Ed": found["V"], "T_Ed": found["T"], "b_k": model.layout.cross_section.web_spacing_m}
        yield step("V_web", "{V_Ed} + {T_Ed} / (2 · {b_k})", value_kn, "kN", "EN 1992-1-1, 6.3.2", **inputs)


def web_steps(loaded: Loaded, method: str, rules: RuleReader) -> Iterator[Step]:
    yield _net_shear(loaded)
    places, code = loaded.places, code_truss(loaded)
    if not places.has_stirrups or (method == CODE and places.plain_kn > code.truss.resistance_kn):
        yield from _plain_steps(loaded, rules)
    elif method == CODE:
        yield from _code_steps(loaded)
    else:
        yield from _level_steps(loaded, method)


def chord_steps(loaded: Loaded, method: str, index: int) -> Iterator[Step]:
    """M_T is positive where it stretches this chord. F_T is what its steel bears beyond the prestress P_T."""
    yield _net_shear(loaded)
    chord, cot, d_v_m = loaded.chords[index], chord_cot(loaded, method), loaded.places.web.d_v_m
    inputs = {
        "M_T": chord.bending_kn * d_v_m,
        "d_v": d_v_m,
        "P_T": chord.steel.prestress_kn,
        "V_net": loaded.net_shear_kn,
        "V_slab": abs(loaded.flange_shear_kn),
        "cotθ": cot,
    }
    expression = "{M_T} / {d_v} − {P_T} + ({V_net} + {V_slab}) · {cotθ} / 2"
    yield step("N_T", expression, chord.force_kn(cot), "kN", f"{_HARS}, (4.54)", **inputs)
    yield step("F_T", "", chord.steel.resistance_kn, "kN", "traglast")


def _net_shear(loaded: Loaded) -> Step:
    inputs = {"V_web": loaded.shear_kn, "V_p": loaded.places.tendon_shear_kn}
    return step("V_net", "|{V_web} − {V_p}|", loaded.net_shear_kn, "kN", "EN 1992-1-1, 6.2.1", **inputs)


def _plain_steps(loaded: Loaded, rules: RuleReader) -> Iterator[Step]:
    places, plain, source = loaded.places, loaded.places.plain, f"{_CODE}, 6.2.2"
    if places.is_cracked:
        yield step("V_w", "", places.plain_kn, "kN", source)
        return
    rule = rules["shear.without_stirrups"]
    inputs = {
        "rule_c": rule["c_rd_c"],
        "k": plain.k,
        "ρ_l": plain.rho_l,
        "f_ck": loaded.basis.concrete.f_ck_mpa,
        "v_min": plain.v_min_mpa,
        "rule_k_1": rule["k_1"],
        "σ_cp": plain.sigma_cp_mpa,
    }
    expression = "max({rule_c} · {k} · (100 · {ρ_l} · {f_ck})^(1/3); {v_min}) + {rule_k_1} · {σ_cp}"
    yield step("v_Rd,c", expression, plain.v_rd_c_mpa, "N/mm²", source, **inputs)
    inputs = {"v_Rd,c": plain.v_rd_c_mpa, "b_n": places.net_width_mm, "d": places.d_m}
    yield step("V_w", "{v_Rd,c} · {b_n} · {d}", places.plain_kn, "kN", source, **inputs)


def _code_steps(loaded: Loaded) -> Iterator[Step]:
    code, basis, source = code_truss(loaded), loaded.basis, f"{_CODE}, 6.2.3"
    annex, f_cd_mpa = basis.annex, basis.concrete.f_cd_mpa
    stress: _Inputs = {"σ_cp": loaded.places.sigma_cp_mpa, "f_cd": f_cd_mpa}
    inputs: _Inputs = {
        "rule_c": annex.friction,
        "f_ck": basis.concrete.f_ck_mpa,
        "rule_s": annex.friction_per_stress,
        "b_n": code.web.b_w_mm,
        "z": code.web.d_v_m,
    }
    expression = "{rule_c} · {f_ck}^(1/3) · max(1 − {rule_s} · {σ_cp} / {f_cd}; 0) · {b_n} · {z}"
    yield step("V_cc", expression, code.friction_kn, "kN", source, **inputs, **stress)
    if code.greatest_cot < annex.greatest_cot:
        inputs = {
            "rule_a": annex.cot_base,
            "rule_b": annex.cot_per_stress,
            "V_cc": code.friction_kn,
            "V_net": loaded.net_shear_kn,
            "rule_least": annex.least_cot,
        }
        expression = "max(({rule_a} + {rule_b} · {σ_cp} / {f_cd}) / (1 − {V_cc} / {V_net}); {rule_least})"
        yield step("cotθ_max", expression, code.greatest_cot, "", source, **inputs, **stress)
    yield step(
        "f_ce", "{ν} · {f_cd}", code.truss.f_ce_mpa, "N/mm²", source, ν=basis.strut_factor, f_cd=f_cd_mpa
    )
    yield from _truss_steps(code.web, code.truss, "b_n", "z", source)


def _level_steps(loaded: Loaded, method: str) -> Iterator[Step]:
    concrete, ducts = loaded.basis.concrete, loaded.places.ducts
    level, k = plastic_level(loaded, method), ducts.k
    is_plastic = has_plastic_chord(loaded, method)
    inputs: _Inputs
    strained = strained_level(loaded) if method == LEVELS[2] and not is_plastic else None
    if strained and strained.truss.resistance_kn > level.truss.resistance_kn:
        level, k = strained, ducts.kappa
        yield step("ε_x", "", 1000 * strained.eps_x, "‰", "traglast")
        expression = "min(1; 1 / (0.9 + 0.03 · {f_ck}^(1/3) · {ε_1}))"
        inputs = {"f_ck": concrete.f_ck_mpa, "ε_1": 1000 * strained.eps_1}
        yield step("η_ε", expression, level.eta_eps, "", f"{_HARS}, (6.6)", **inputs)
    else:
        yield step("η_ε,pl" if is_plastic or strained else "η_ε", "", level.eta_eps, "", f"{_HARS}, 6.4")
    inputs = {
        "η_D": level.eta_d,
        "η_ε": level.eta_eps,
        "k": k,
        "δ": ducts.ratio,
        "η_fc": concrete.eta_fc,
        "f_cd": concrete.f_cd_mpa,
    }
    expression = "min({η_D}; {η_ε} · (1 − {k} · {δ})) · {η_fc} · {f_cd}"
    yield step("f_ce", expression, level.truss.f_ce_mpa, "N/mm²", f"{_HARS}, (6.38)", **inputs)
    yield from _truss_steps(loaded.places.web, level.truss, "b_w", "d_v", f"{_HARS}, 4")


def _truss_steps(web: Web, truss: Truss, width: str, lever_arm: str, source: str) -> Iterator[Step]:
    """f_w is the force of the stirrups per metre. Of the two terms, the first is theirs."""
    yield step("θ", "", math.degrees(math.atan(1 / truss.cot)), "°", source)
    inputs = {
        "f_w": truss.stirrups_kn / (web.d_v_m * truss.cot),
        lever_arm: web.d_v_m,
        "cotθ": truss.cot,
        width: web.b_w_mm,
        "f_ce": truss.f_ce_mpa,
    }
    expression = (
        f"{{{lever_arm}}} · min({{f_w}} · {{cotθ}}; {{{width}}} · {{f_ce}} / ({{cotθ}} + 1 / {{cotθ}}))"
    )
    yield step("V_w", expression, truss.resistance_kn, "kN", source, **inputs)
