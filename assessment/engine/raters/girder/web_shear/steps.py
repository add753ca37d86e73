"""The check of one web or chord under given forces. The last lines are its demand and its resistance."""

import numpy as np

from ....checks.thin_web import cot_of
from ....checks.truss import Truss
from ....result import Step
from ....rule_set import RuleReader
from ...working import Working
from .methods import (
    CODE,
    LEVELS,
    CodeTruss,
    Loaded,
    chord_cot,
    code_truss,
    has_plastic_chord,
    plastic_level,
    strained_level,
)
from .section_steps import CODE_SOURCE, HARS

_TRUSS = f"{CODE_SOURCE}, 6.2.3"


def web_steps(loaded: Loaded, method: str, rules: RuleReader) -> list[Step]:
    lines, places = _net_shear(loaded), loaded.places
    code = code_truss(loaded) if method == CODE else None
    if not places.has_stirrups or (code and places.plain_kn > code.truss.resistance_kn):
        _add_plain(lines, loaded, rules)
    elif code:
        _add_greatest_cot(lines, loaded, code)
        lines.known["ν"] = loaded.basis.strut_factor
        lines.add("f_ce", "{ν} · {f_cd}", code.truss.f_ce_mpa, "N/mm²", _TRUSS)
        _add_best_cot(lines, code.truss, "{b_n}", "{rule_least}", "{cotθ_max}", _TRUSS)
        _add_resistance(lines, code.truss, "{f_w}", "{b_n}", "{z}", _TRUSS)
    else:
        _add_level(lines, loaded, method)
    return lines.steps


def chord_steps(loaded: Loaded, method: str, index: int) -> list[Step]:
    """F_T is what the chord's steel bears beyond the prestress P_T."""
    lines, places = _net_shear(loaded), loaded.places
    chord, cot, source = loaded.chords[index], chord_cot(loaded, method), f"{HARS}, (4.54)"
    if cot == 2 * places.d_m / places.web.d_v_m:
        lines.add("cotθ", "2 · {d} / {d_v}", cot, "", "EN 1992-1-1, 6.2.2 (5)")
    elif method == CODE:
        _add_greatest_cot(lines, loaded, code_truss(loaded))
        lines.add("cotθ", "min(max({V_net} / ({f_w} · {z}); {rule_least}); {cotθ_max})", cot, "", _TRUSS)
    else:
        lines.known["rule_greatest"] = _flattest_cot(loaded, method)
        lines.add("cotθ", "min(max({V_net} / ({f_w} · {d_v}); 1); {rule_greatest})", cot, "", f"{HARS}, 4")
    lines.known |= {"M_Ed": loaded.moment_knm, "P_T": chord.steel.prestress_kn}
    lines.known["V_slab"] = abs(loaded.flange_shear_kn)
    pulling = "({V_net} + {V_slab})" if abs(loaded.flange_shear_kn) > 1e-9 else "{V_net}"
    expression = f"{'−' * index}|{{M_Ed}}| / {{d_v}} − {{P_T}} + {pulling} · {{cotθ}} / 2"
    lines.add("N_T", expression, chord.force_kn(cot), "kN", source)
    lines.add("F_T", "", chord.steel.resistance_kn, "kN", "traglast")
    return lines.steps


def _net_shear(loaded: Loaded) -> Working:
    places, concrete = loaded.places, loaded.basis.concrete
    known = {
        "V_web": loaded.shear_kn,
        "V_p": places.tendon_shear_kn,
        "σ_cp": places.sigma_cp_mpa,
        "b_w": places.web.b_w_mm,
        "b_n": places.net_width_mm,
        "d": places.d_m,
        "d_v": places.web.d_v_m,
        "z": places.code_lever_arm_m,
        "f_w": places.web.stirrups_kn_m,
    }
    lines = Working("EN 1992-1-1, 6.2.1", known)
    lines.known |= {"f_ck": concrete.f_ck_mpa, "f_cd": concrete.f_cd_mpa}
    lines.add("V_net", "|{V_web} − {V_p}|", loaded.net_shear_kn, "kN")
    return lines


def _add_plain(lines: Working, loaded: Loaded, rules: RuleReader) -> None:
    places, plain, source = loaded.places, loaded.places.plain, f"{CODE_SOURCE}, 6.2.2"
    if places.is_cracked:
        lines.add("V_w", "", places.plain_kn, "kN", source)
        return
    rule = rules["shear.without_stirrups"]
    lines.known |= {"rule_c": rule["c_rd_c"], "rule_k_1": rule["k_1"], "ρ_l": plain.rho_l}
    lines.known |= {"rule_most": rule["greatest_stress_to_f_cd"], "k": plain.k, "v_min": plain.v_min_mpa}
    expression = (
        "max({rule_c} · {k} · (100 · {ρ_l} · {f_ck})^(1/3); {v_min})"
        " + {rule_k_1} · min({σ_cp}; {rule_most} · {f_cd})"
    )
    lines.add("v_Rd,c", expression, plain.v_rd_c_mpa, "N/mm²", source)
    lines.add("V_w", "{v_Rd,c} · {b_n} · {d}", places.plain_kn, "kN", source)


def _add_greatest_cot(lines: Working, loaded: Loaded, code: CodeTruss) -> None:
    annex = loaded.basis.annex
    lines.known |= {"rule_c": annex.friction, "rule_s": annex.friction_per_stress}
    lines.known |= {"rule_a": annex.cot_base, "rule_b": annex.cot_per_stress}
    lines.known |= {"rule_least": annex.least_cot, "rule_greatest": annex.greatest_cot}
    expression = "{rule_c} · {f_ck}^(1/3) · max(1 − {rule_s} · {σ_cp} / {f_cd}; 0) · {b_n} · {z}"
    lines.add("V_cc", expression, code.friction_kn, "kN", _TRUSS)
    expression = (
        "min(max(({rule_a} + {rule_b} · {σ_cp} / {f_cd}) / (1 − {V_cc} / {V_net}); {rule_least}); "
        "{rule_greatest})"
    )
    is_beyond_friction = loaded.net_shear_kn > 1.001 * code.friction_kn
    lines.add("cotθ_max", expression if is_beyond_friction else "", code.greatest_cot, "", _TRUSS)


def _add_level(lines: Working, loaded: Loaded, method: str) -> None:
    concrete, ducts, source = loaded.basis.concrete, loaded.places.ducts, f"{HARS}, 4"
    level, k = plastic_level(loaded, method), ducts.k
    is_plastic = has_plastic_chord(loaded, method)
    strained = strained_level(loaded) if method == LEVELS[2] and not is_plastic else None
    if strained and strained.truss.resistance_kn > level.truss.resistance_kn:
        level, k = strained, ducts.kappa
        lines.add("ε_x", "", 1000 * strained.eps_x, "‰", "traglast")
        lines.known["ε_1"] = 1000 * strained.eps_1
        expression = "min(1; 1 / (0.9 + 0.03 · {f_ck}^(1/3) · {ε_1}))"
        lines.add("η_ε", expression, level.eta_eps, "", f"{HARS}, (6.6)")
        eta = "{η_ε}"
    else:
        symbol = "η_ε,pl" if is_plastic or strained else "η_ε"
        lines.add(symbol, "", level.eta_eps, "", f"{HARS}, 6.4")
        eta = f"{{{symbol}}}"
    lines.known |= {"η_D": level.eta_d, "k": k, "δ": ducts.ratio, "η_fc": concrete.eta_fc}
    expression = f"min({{η_D}}; {eta} · (1 − {{k}} · {{δ}})) · {{η_fc}} · {{f_cd}}"
    lines.add("f_ce", expression, level.truss.f_ce_mpa, "N/mm²", f"{HARS}, (6.38)")
    if level is strained:
        web, truss = loaded.places.web, level.truss
        lines.add("cotθ", "", truss.cot, "", source)
        lines.known["η_w"] = truss.stirrups_kn / np.maximum(web.stirrups_kn_m * web.d_v_m * truss.cot, 1e-9)
        _add_resistance(lines, truss, "{η_w} · {f_w}", "{b_w}", "{d_v}", source)
    else:
        lines.known["rule_greatest"] = _flattest_cot(loaded, method)
        _add_best_cot(lines, level.truss, "{b_w}", "1", "{rule_greatest}", source)
        _add_resistance(lines, level.truss, "{f_w}", "{b_w}", "{d_v}", source)


def _flattest_cot(loaded: Loaded, method: str) -> float:
    levels = loaded.basis.levels
    return cot_of(levels.level_1_least_angle_deg if method == LEVELS[0] else levels.least_angle_deg)


def _add_best_cot(lines: Working, truss: Truss, width: str, least: str, greatest: str, source: str) -> None:
    """Where stirrups and struts fail together, if that is allowed."""
    expression = f"min(max(√(max({width} · {{f_ce}} / {{f_w}} − 1; 0)); {least}); {greatest})"
    lines.add("cotθ", expression if float(lines.known["f_w"]) else "", truss.cot, "", source)


def _add_resistance(lines: Working, truss: Truss, stirrups: str, width: str, arm: str, source: str) -> None:
    expression = f"{arm} · min({stirrups} · {{cotθ}}; {width} · {{f_ce}} / ({{cotθ}} + 1 / {{cotθ}}))"
    lines.add("V_w", expression, truss.resistance_kn, "kN", source)
