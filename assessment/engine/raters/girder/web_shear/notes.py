"""The range of the three levels, and what an engineer should know about the webs."""

from ....outcome import Outcome
from ....result import message
from ....rule_set import RuleReader
from ..model import GirderModel
from .methods import LEVELS
from .places import Places


def levels_apply(model: GirderModel, places: Places, rules: RuleReader, outcome: Outcome) -> bool:
    limits, materials = rules["web_shear.levels.range"], model.materials
    duct_ratio = float(places.ducts.ratio.max())
    found = {"f_ck_mpa": materials.f_ck_mpa, "ratio": duct_ratio}
    is_known_concrete = limits["least_f_ck_mpa"] <= materials.f_ck_mpa <= limits["greatest_f_ck_mpa"]
    if not is_known_concrete or duct_ratio > limits["greatest_duct_ratio"]:
        outcome.warnings.append(message("web_shear_levels_out_of_range", **found))
        return False
    is_admitted = set(LEVELS) & set(rules["web_shear.admitted_methods"])
    outcome.warnings.append(message("web_shear_research_admitted" if is_admitted else "web_shear_research"))
    if materials.f_ck_mpa > limits["tested_f_ck_mpa"] or duct_ratio > limits["tested_duct_ratio"]:
        outcome.warnings.append(message("web_shear_levels_beyond_tests", **found))
    stirrups_mpa = (places.web.stirrups_kn_m * model.factors.steel / places.web.b_w_mm)[places.has_stirrups]
    if (stirrups_mpa < limits["tested_stirrup_ratio"] * materials.f_ck_mpa).any():
        outcome.warnings.append(message("web_shear_levels_few_stirrups"))
    return True


def note_findings(model: GirderModel, places: Places, outcome: Outcome) -> None:
    x_m = model.sections.x_m
    is_plain = ~places.has_stirrups.reshape(-1, len(x_m))
    if len(plain_m := x_m[is_plain.any(axis=0)]):
        stretch = {"from_m": float(plain_m[0]), "to_m": float(plain_m[-1])}
        outcome.warnings.append(message("web_shear_below_least_stirrups", **stretch))
    if (places.is_cracked & ~places.has_stirrups).any():
        outcome.reasons.append(message("web_shear_cracked_without_stirrups"))
    elif places.is_cracked.any():
        outcome.warnings.append(message("web_shear_cracked"))
    if not model.steel.tendons.grouted.all():
        outcome.warnings.append(message("web_shear_ungrouted"))
    if model.layout.cross_section.is_box:
        outcome.leave_uncovered("torsion_in_slabs")
    outcome.leave_uncovered("struts_on_bearings")
