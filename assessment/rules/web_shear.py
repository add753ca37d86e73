"""Shear of concrete members: DIN EN 1992-2 with its German annex, and thin webs after Hars (2006)."""

from assessment.engine import Rule
from inventory.descriptions.base import gettext_noop as _

from .shapes import MPA, Number, Record, Selection, Shape

_ANNEX = "DIN EN 1992-2/NA"
_HARS = "Hars 2006"


def rules() -> dict[str, Rule]:
    return {**_without_stirrups(), **_code_truss(), **_levels()}


def _without_stirrups() -> dict[str, Rule]:
    # The coefficients hold for γ_c = 1.5.
    plain = {
        "c_rd_c": 0.10,
        "k_1": 0.12,
        "c_min_shallow": 0.035,
        "c_min_deep": 0.025,
        "shallow_up_to_mm": 600.0,
        "deep_from_mm": 800.0,
        "size_mm": 200.0,
        "greatest_size_factor": 2.0,
        "greatest_steel_ratio": 0.02,
        "greatest_stress_to_f_cd": 0.2,
    }
    # The values are confirmed; the straight line between the two floors is not.
    return {"shear.without_stirrups": Rule(plain, f"{_ANNEX}, 6.2.2; BASt B 181", "unchecked")}


def _code_truss() -> dict[str, Rule]:
    truss = {
        "strut_factor": 0.75,
        "strut_factor_full_up_to_mpa": 50.0,
        "strut_factor_loss_per_mpa": 0.002,
        "least_cot": 1.0,
        "greatest_cot": 1.75,
        "cot_base": 1.2,
        "cot_per_stress": 1.4,
        "friction": 0.24,
        "friction_per_stress": 1.2,
    }
    ducts = {"grouted_steel": 0.5, "other": 1.2, "grouted_steel_ignored_up_to": 0.125}
    return {
        "web_shear.admitted_methods": Rule(["din_en_1992"], "traglast", "added"),
        "web_shear.truss": Rule(truss, f"{_ANNEX}, 6.2.3", "unchecked"),
        "web_shear.duct_factors": Rule(ducts, f"EN 1992-1-1, 6.2.3 (6); {_HARS}, Tab. 3.1", "confirmed"),
        "web_shear.least_stirrups": Rule(0.08, "EN 1992-1-1, Eq. (9.5N)", "unchecked"),
        "web_shear.greatest_lever_arm_to_depth": Rule(0.9, "EN 1992-1-1, 6.2.3 (1)", "unchecked"),
    }


def _levels() -> dict[str, Rule]:
    limits = {
        "least_f_ck_mpa": 12.0,
        "greatest_f_ck_mpa": 70.0,
        "tested_f_ck_mpa": 60.0,
        "greatest_duct_ratio": 0.66,
        "tested_duct_ratio": 0.48,
        "tested_stirrup_ratio": 0.028,
    }
    levels = {
        "k_c": 0.6,
        "k_c_plastic": 0.4,
        "level_1_least_angle_deg": 25.0,
        "least_angle_deg": 15.0,
        "greatest_eta_eps": 0.75,
    }
    return {
        "web_shear.levels": Rule(levels, f"{_HARS}, (3.13), (4.39), (6.43)", "confirmed"),
        "web_shear.levels.duct_factors": Rule(
            {"grouted_steel": 0.5, "grouted_plastic": 0.8, "ungrouted": 1.2},
            f"{_HARS}, Tab. 6.3",
            "confirmed",
        ),
        "web_shear.levels.duct_friction": Rule(
            {"grouted_steel": 0.5, "grouted_plastic": 0.2, "ungrouted": 0.0},
            f"{_HARS}, Tab. 6.1, 7.6",
            "confirmed",
        ),
        "web_shear.levels.strains": Rule(
            {"plastic_chord": 0.002, "least_eps_x": 0.0005}, "traglast", "added"
        ),
        "web_shear.levels.range": Rule(limits, f"traglast ({_HARS}, 6.3, 7)", "added"),
    }


TOPIC = _("Shear of webs and slabs")
_DUCTS = {
    "grouted_steel": _("Grouted steel ducts"),
    "grouted_plastic": _("Grouted plastic ducts"),
    "ungrouted": _("Ducts without grout"),
}
_PLAIN = {
    "c_rd_c": Number(_("C_Rd,c, with γ_c in it"), 0.03, 0.3),
    "k_1": Number(_("k_1, on the compressive stress"), 0, 0.3),
    "c_min_shallow": Number(_("Factor of v_min in shallow members, with γ_c in it"), 0.005, 0.1),
    "c_min_deep": Number(_("Factor of v_min in deep members, with γ_c in it"), 0.005, 0.1),
    "shallow_up_to_mm": Number(_("Shallow up to d"), 100, 3000, "mm"),
    "deep_from_mm": Number(_("Deep from d"), 100, 3000, "mm"),
    "size_mm": Number(_("Reference depth of the size factor"), 50, 500, "mm"),
    "greatest_size_factor": Number(_("Greatest size factor k"), 1, 3),
    "greatest_steel_ratio": Number(_("Greatest ρ_l that counts"), 0.002, 0.08),
    "greatest_stress_to_f_cd": Number(_("Greatest σ_cp / f_cd that counts"), 0, 0.6),
}
_TRUSS = {
    "strut_factor": Number(_("Strut factor ν"), 0.2, 1),
    "strut_factor_full_up_to_mpa": Number(_("ν holds in full up to f_ck"), 10, 100, MPA),
    "strut_factor_loss_per_mpa": Number(_("Share of ν lost for each N/mm² beyond"), 0, 0.01),
    "least_cot": Number(_("Least cot θ"), 0.5, 1.5),
    "greatest_cot": Number(_("Greatest cot θ"), 1, 4),
    "cot_base": Number(_("Limit of cot θ: base value"), 0.5, 3),
    "cot_per_stress": Number(_("Limit of cot θ: factor on σ_cp / f_cd"), 0, 4),
    "friction": Number(_("Crack friction: coefficient"), 0, 0.6),
    "friction_per_stress": Number(_("Crack friction: factor on σ_cp / f_cd"), 0, 4),
}
_LEVELS = {
    "k_c": Number(_("k_c with an elastic chord"), 0.2, 1),
    "k_c_plastic": Number(_("k_c with a plastic chord"), 0.2, 1),
    "level_1_least_angle_deg": Number(_("Least strut angle at level 1"), 10, 45, "°"),
    "least_angle_deg": Number(_("Least strut angle at levels 2 and 3"), 10, 45, "°"),
    "greatest_eta_eps": Number(_("Greatest η_ε"), 0.5, 1),
}
_RANGE = {
    "least_f_ck_mpa": Number(_("Least f_ck"), 8, 100, MPA),
    "greatest_f_ck_mpa": Number(_("Greatest f_ck"), 8, 100, MPA),
    "tested_f_ck_mpa": Number(_("Greatest f_ck tested"), 8, 150, MPA),
    "greatest_duct_ratio": Number(_("Greatest share of ducts in the web"), 0, 0.8),
    "tested_duct_ratio": Number(_("Greatest share of ducts tested"), 0, 0.8),
    "tested_stirrup_ratio": Number(_("Least mechanical stirrup ratio tested"), 0, 0.3),
}
SHAPES: dict[str, Shape] = {
    "web_shear.admitted_methods": Selection(
        _("Admitted methods for web shear"),
        ["din_en_1992", "hars_level_1", "hars_level_2", "hars_level_3"],
        least=1,
    ),
    "shear.without_stirrups": Record(
        _("Shear without stirrups"), _PLAIN, rising=[("shallow_up_to_mm", "deep_from_mm")]
    ),
    "web_shear.truss": Record(_("Truss model of the code"), _TRUSS, rising=[("least_cot", "greatest_cot")]),
    "web_shear.duct_factors": Record(
        _("Share of the ducts' width that the code deducts"),
        {
            "grouted_steel": Number(_DUCTS["grouted_steel"], 0, 1.5),
            "other": Number(_("All other ducts"), 0, 1.5),
            "grouted_steel_ignored_up_to": Number(
                _("Share of the web up to which grouted steel ducts are ignored"), 0, 0.3
            ),
        },
    ),
    "web_shear.least_stirrups": Number(_("Least stirrup ratio, as a factor on √f_ck / f_yk"), 0.01, 0.4),
    "web_shear.greatest_lever_arm_to_depth": Number(_("Greatest lever arm z/d"), 0.5, 1),
    "web_shear.levels": Record(_("Levels after Hars"), _LEVELS, rising=[("k_c_plastic", "k_c")]),
    "web_shear.levels.duct_factors": Record(
        _("Levels after Hars: share of the ducts' width that is deducted"),
        {name: Number(title, 0, 1.2) for name, title in _DUCTS.items()},
    ),
    "web_shear.levels.duct_friction": Record(
        _("Levels after Hars: friction on the ducts"),
        {name: Number(title, 0, 1) for name, title in _DUCTS.items()},
    ),
    "web_shear.levels.strains": Record(
        _("Levels after Hars: strains"),
        {
            "plastic_chord": Number(_("From which a chord is plastic"), 0.002, 0.005),
            "least_eps_x": Number(_("Least ε_x"), 0, 0.001),
        },
    ),
    "web_shear.levels.range": Record(
        _("Levels after Hars: range"), _RANGE, rising=[("least_f_ck_mpa", "greatest_f_ck_mpa")]
    ),
}
