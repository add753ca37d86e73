"""Strengths from the names on the drawings, and the partial factors."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace

from inventory.descriptions.girder import Girder

from ...loads.models import rated_load_models
from ...outcome import Outcome
from ...result import message
from ...rule_set import RuleReader
from ..materials import (
    SteelSafety,
    characteristic_strength_mpa,
    prestressing_design_mpa,
    traffic_factor,
    yield_strength_mpa,
)


@dataclass(frozen=True)
class Factors:
    permanent_adverse: float
    permanent_favourable: float
    # Adverse, on the concrete of the girder, in the checks along it.
    own_weight: float
    prestress: float
    # On the uncracked restraint: partial factor, combination factor and the share that cracking leaves.
    temperature: float
    # By load model.
    traffic: Mapping[str, float]
    concrete: float
    steel: float
    alpha_cc: float


@dataclass(frozen=True)
class TendonSteel:
    f_p01k_mpa: float
    f_pd_mpa: float
    e_p_mpa: float


@dataclass(frozen=True)
class Materials:
    unit_weight_kn_m3: float
    f_ck_mpa: float
    f_cd_mpa: float
    f_yk_mpa: float
    f_yd_mpa: float
    # Of the stirrups.
    f_ywk_mpa: float
    f_ywd_mpa: float
    e_s_mpa: float
    # All 0 without tendons.
    tendons: TendonSteel

    def for_bending(self, safety: SteelSafety) -> "Materials":
        tendons = replace(self.tendons, f_pd_mpa=self.tendons.f_p01k_mpa / safety.tendons)
        return replace(self, f_yd_mpa=self.f_yk_mpa / safety.bars, tendons=tendons)


NO_TENDON_STEEL = TendonSteel(0.0, 0.0, 0.0)


def read_factors(girder: Girder, rules: RuleReader, outcome: Outcome) -> Factors:
    temperature, own_weight = rules["girder.temperature"], rules["partial_factor.permanent"]["adverse"]
    if rules["stage_2.surveyed_weight.admitted"]:
        if girder.surveyed_unit_weight_kn_m3:
            own_weight = min(rules["stage_2.surveyed_weight"], own_weight)
            outcome.assumptions.append(message("weight_surveyed", factor=own_weight))
        else:
            outcome.assumptions.append(message("weight_not_surveyed", factor=own_weight))
    return Factors(
        permanent_adverse=rules["partial_factor.permanent"]["adverse"],
        permanent_favourable=rules["partial_factor.permanent"]["favourable"],
        own_weight=own_weight,
        prestress=rules["partial_factor.prestress"],
        temperature=temperature["partial_factor"] * temperature["combination"] * temperature["cracked_share"],
        traffic={model.name: traffic_factor(model, rules) for model in rated_load_models(rules)},
        concrete=rules["partial_factor.concrete"],
        steel=rules["partial_factor.steel"],
        alpha_cc=rules["concrete.long_term_factor"],
    )


def read_materials(girder: Girder, factors: Factors, rules: RuleReader, outcome: Outcome) -> Materials | None:
    """None without concrete or reinforcing steel, which every check needs. The tendons are read later."""
    f_ck_mpa = _strength_mpa("concrete", girder.concrete, characteristic_strength_mpa, rules, outcome)
    f_yk_mpa = _strength_mpa(
        "reinforcing_steel", girder.reinforcing_steel, yield_strength_mpa, rules, outcome
    )
    f_ywk_mpa = f_yk_mpa
    if girder.stirrup_steel:
        f_ywk_mpa = _strength_mpa("stirrup_steel", girder.stirrup_steel, yield_strength_mpa, rules, outcome)
    if f_ck_mpa is None or f_yk_mpa is None or f_ywk_mpa is None:
        return None
    return Materials(
        unit_weight_kn_m3=girder.surveyed_unit_weight_kn_m3
        or float(max(rules["unit_weights_kn_m3"]["reinforced_concrete"])),
        f_ck_mpa=f_ck_mpa,
        f_cd_mpa=factors.alpha_cc * f_ck_mpa / factors.concrete,
        f_yk_mpa=f_yk_mpa,
        f_yd_mpa=f_yk_mpa / factors.steel,
        f_ywk_mpa=f_ywk_mpa,
        f_ywd_mpa=f_ywk_mpa / factors.steel,
        e_s_mpa=rules["reinforcing_steel.e_s_mpa"],
        tendons=NO_TENDON_STEEL,
    )


def tendon_steel(
    path: str,
    name: str | None,
    rules: RuleReader,
    outcome: Outcome,
    *,
    proof_stress_mpa: float | None = None,
    form: str | None = None,
) -> TendonSteel | None:
    """`path` is that of the description which holds `steel`. None if it is missing or unknown."""
    gamma = rules["partial_factor.steel"]
    if proof_stress_mpa is None:
        if name is None:
            outcome.lack(f"{path}.steel")
            return None
        if (f_pd := prestressing_design_mpa(name, f"{path}.steel", rules, outcome)) is None:
            return None
        proof_stress_mpa = f_pd.value * gamma
    if form is None:
        outcome.assumptions.append(message("tendon_modulus_assumed"))
    e_p_mpa = rules["prestressing_steel.modulus_mpa"]["wire" if form in ("wires", "bars") else "strand"]
    return TendonSteel(proof_stress_mpa, proof_stress_mpa / gamma, float(e_p_mpa))


def _strength_mpa(
    field: str,
    name: str | None,
    look_up: Callable[[str, RuleReader], float | None],
    rules: RuleReader,
    outcome: Outcome,
) -> float | None:
    if name is None:
        outcome.lack(f"structure.{field}")
        return None
    if (strength_mpa := look_up(name, rules)) is None:
        outcome.missing.append(message("unknown_grade", field=f"structure.{field}", name=name))
    return strength_mpa
