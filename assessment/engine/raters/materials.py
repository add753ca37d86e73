"""Design strengths and partial factors of concrete bridges, from the rule set."""

from ..loads.models import LoadModel
from ..outcome import Outcome
from ..result import Step, message
from ..rule_set import RuleReader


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


def prestressing_design_mpa(grade: str, path: str, rules: RuleReader, outcome: Outcome) -> Step | None:
    """From the 0.1 % proof stress, which is known only for the newest steel."""
    strengths = rules["prestressing_steel.strengths_mpa"].get(grade)
    if strengths is None:
        outcome.missing.append(message("unknown_grade", field=path, name=grade))
        return None
    gamma, source = rules["partial_factor.steel"], rules.source("partial_factor.steel")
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
    return float(rules[f"partial_factor.traffic.{rules[f'load_model.{model.name}']['placing']}"])
