"""The strengths of a frame's concrete and steel."""

from dataclasses import dataclass

from inventory.descriptions.frame import FrameBridge

from ...outcome import Outcome
from ...result import Step, message
from ...rule_set import RuleReader
from ..materials import concrete_design_mpa, concrete_modulus_mpa, yield_strength_mpa


@dataclass(frozen=True)
class Materials:
    f_cd: Step
    f_yd: Step
    # Of stirrups and links.
    f_ywd_mpa: float
    f_cm_mpa: float
    f_ctm_mpa: float
    # f_ctk,0.05 / γ_c, as for bond.
    f_ctd_mpa: float
    e_cm_mpa: float

    @property
    def f_ck_mpa(self) -> float:
        return self.f_cd.inputs["f_ck"]

    @property
    def f_yk_mpa(self) -> float:
        return self.f_yd.inputs["f_yk"]


def read_materials(frame: FrameBridge, rules: RuleReader, outcome: Outcome) -> Materials | None:
    f_cd = None
    if frame.concrete is None:
        outcome.lack("structure.concrete")
    else:
        f_cd = concrete_design_mpa(frame.concrete, "structure.concrete", rules, outcome)
    f_yk_mpa = f_ywk_mpa = _yield_mpa("reinforcing_steel", frame.reinforcing_steel, rules, outcome)
    if frame.stirrup_steel:
        f_ywk_mpa = _yield_mpa("stirrup_steel", frame.stirrup_steel, rules, outcome)
    if f_cd is None or f_yk_mpa is None or f_ywk_mpa is None:
        return None
    gamma_s, f_ck_mpa = rules["partial_factor.steel"], f_cd.inputs["f_ck"]
    f_cm_mpa = f_ck_mpa + rules["concrete.modulus"]["mean_above_f_ck_mpa"]
    inputs, source = {"f_yk": f_yk_mpa, "γ_s": gamma_s}, rules.source("partial_factor.steel")
    return Materials(
        f_cd=f_cd,
        f_yd=Step("f_yd", "{f_yk} / {γ_s}", inputs, f_yk_mpa / gamma_s, "N/mm²", source),
        f_ywd_mpa=f_ywk_mpa / gamma_s,
        f_cm_mpa=f_cm_mpa,
        f_ctm_mpa=rules["frame.mean_tensile_strength"] * f_ck_mpa ** (2 / 3),
        f_ctd_mpa=rules["girder.bond"]["tensile_strength"] * f_ck_mpa ** (2 / 3) / f_cd.inputs["γ_c"],
        e_cm_mpa=concrete_modulus_mpa(f_ck_mpa, rules),
    )


def _yield_mpa(field: str, name: str | None, rules: RuleReader, outcome: Outcome) -> float | None:
    if name is None:
        outcome.lack(f"structure.{field}")
        return None
    if (strength_mpa := yield_strength_mpa(name, rules)) is None:
        outcome.missing.append(message("unknown_grade", field=f"structure.{field}", name=name))
    return strength_mpa
