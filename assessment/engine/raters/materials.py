"""Design strengths and partial factors of concrete bridges, from the rule set."""

from dataclasses import dataclass

from ..loads.models import LoadModel
from ..outcome import Outcome
from ..result import Step, message
from ..rule_set import RuleReader


@dataclass(frozen=True)
class SteelSafety:
    """One method of bending: γ_s of bars and tendons, and by how much their effective depth is cut."""

    method: str
    bars: float
    bars_shift_m: float
    tendons: float
    tendons_shift_m: float
    source: str

    def shift_steps(self) -> list[Step]:
        """The effective depths that follow are already less by these."""
        shifts_m = {"Δd_s": self.bars_shift_m, "Δd_p": self.tendons_shift_m}
        return [Step(symbol, "", {}, each, "m", self.source) for symbol, each in shifts_m.items() if each]


def usual_steel_safety(rules: RuleReader) -> SteelSafety:
    gamma = rules["partial_factor.steel"]
    return SteelSafety("strain_compatibility", gamma, 0.0, gamma, 0.0, rules.source("partial_factor.steel"))


def steel_safeties(rules: RuleReader) -> list[SteelSafety]:
    """The lower factors of stage 2 come only with the shift, which in a thin slab can cost more."""
    found, key = [usual_steel_safety(rules)], "stage_2.shifted_steel"
    if rules[f"{key}.admitted"]:
        found.append(SteelSafety("shifted_steel", **rules[key], source=rules.source(key)))
    return found


def shifted_m(depth_m: float, shift_m: float) -> float:
    """An effective depth stays positive."""
    return max(depth_m - shift_m, min(depth_m, 0.001))


def concrete_modulus_mpa(f_ck_mpa: float, rules: RuleReader) -> float:
    rule = rules["concrete.modulus"]
    return float(rule["base_mpa"] * ((f_ck_mpa + rule["mean_above_f_ck_mpa"]) / 10) ** rule["exponent"])


def characteristic_strength_mpa(grade: str, rules: RuleReader) -> float | None:
    """f_ck, or None for a grade that the rule set does not know."""
    keys = ("concrete.f_ck_mpa", "concrete.f_ck_mpa.before_1972")
    return next((float(rules[key][grade]) for key in keys if grade in rules[key]), None)


def yield_strength_mpa(name: str, rules: RuleReader) -> float | None:
    """f_yk of reinforcing steel, or None for a name that the rule set does not know."""
    keys = ("reinforcing_steel.f_yk_mpa", "reinforcing_steel.f_yk_mpa.further")
    return next((float(rules[key][name]) for key in keys if name in rules[key]), None)


def concrete_design_mpa(grade: str, path: str, rules: RuleReader, outcome: Outcome) -> Step | None:
    if (f_ck := characteristic_strength_mpa(grade, rules)) is None:
        outcome.missing.append(message("unknown_grade", field=path, name=grade))
        return None
    alpha, gamma = rules["concrete.long_term_factor"], rules["partial_factor.concrete"]
    inputs = {"α": alpha, "f_ck": f_ck, "γ_c": gamma}
    return Step(
        "f_cd",
        "{α} · {f_ck} / {γ_c}",
        inputs,
        alpha * f_ck / gamma,
        "N/mm²",
        rules.source("partial_factor.concrete"),
    )


def prestressing_design_mpa(
    grade: str, path: str, rules: RuleReader, outcome: Outcome, safety: SteelSafety | None = None
) -> Step | None:
    """From the 0.1 % proof stress, which is known only for the newest steel."""
    strengths = rules["prestressing_steel.strengths_mpa"].get(grade)
    if strengths is None:
        outcome.missing.append(message("unknown_grade", field=path, name=grade))
        return None
    safety = safety or usual_steel_safety(rules)
    gamma, source = safety.tendons, safety.source
    if "proof_0_1" in strengths:
        inputs = {"f_p01": strengths["proof_0_1"], "γ_s": gamma}
        return Step("f_pd", "{f_p01} / {γ_s}", inputs, strengths["proof_0_1"] / gamma, "N/mm²", source)
    share = rules["prestressing_steel.proof_share"]
    outcome.assumptions.append(message("proof_stress_assumed", name=grade, share=share))
    inputs = {"rule_share": share, "f_p02": strengths["proof_0_2"], "γ_s": gamma}
    return Step(
        "f_pd",
        "{rule_share} · {f_p02} / {γ_s}",
        inputs,
        share * strengths["proof_0_2"] / gamma,
        "N/mm²",
        source,
    )


def traffic_factor(model: LoadModel, rules: RuleReader) -> float:
    return float(rules[f"partial_factor.traffic.{model.partial_factor_as}"])
