"""Shear of concrete members: DIN EN 1992-2 with its German annex, and thin webs after Hars (2006)."""

from assessment.engine import Rule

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
        # Of "din_en_1992", "hars_level_1", "hars_level_2" and "hars_level_3".
        "web_shear.admitted_methods": Rule(["din_en_1992"], "traglast", "added"),
        "web_shear.truss": Rule(truss, f"{_ANNEX}, 6.2.3", "unchecked"),
        "web_shear.duct_factors": Rule(ducts, f"EN 1992-1-1, 6.2.3 (6); {_HARS}, Tab. 3.1", "confirmed"),
        # Times √f_ck / f_yk.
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
