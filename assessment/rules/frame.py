"""Reinforced-concrete frames and their corners, after Peter (2019) and DIN EN 1992-2."""

from assessment.engine import Rule
from inventory.descriptions.base import gettext_noop as _

from .frame_shapes import SHAPES as SHAPES

TOPIC = _("Frames")
_PETER = "Peter 2019"
_ANNEX = "DIN EN 1992-1-1/NA"


def rules() -> dict[str, Rule]:
    scope = {"greatest_span_m": 30.0, "greatest_f_ck_mpa": 50.0, "least_crossing_angle_gon": 80.0}
    return {
        "frame.scope": Rule(scope, f"traglast ({_PETER}, 5.2)", "added"),
        **_soil(),
        **_traffic(),
        **_restraint(),
        **_members(),
        **_corners(),
    }


def _soil() -> dict[str, Rule]:
    defaults = {
        "unit_weight_kn_m3": 21.0,
        "friction_angle_deg": 30.0,
        "subgrade_modulus_kn_m3": 21_333.0,
        "settlement_mm": 10.0,
    }
    pressure = {"wall_friction_share": 2 / 3, "mobilised_per_m": 0.06, "mobilised_per_m2": 0.005}
    return {
        # The figures of the thesis's example. Using them for other bridges is this project's choice.
        "frame.soil.defaults": Rule(defaults, f"traglast ({_PETER}, 5.2.4, 5.3.6)", "added"),
        "frame.soil.assumed_modulus_factors": Rule([0.5, 1.0, 2.0], "traglast", "added"),
        "frame.soil.horizontal_modulus_share": Rule(0.5, f"{_PETER}, 5.2.4", "confirmed"),
        "frame.earth_pressure": Rule(pressure, f"{_PETER}, Eq. 5.13, 5.14; RVS 15.02.12", "confirmed"),
        # For dense backfill, which presses hardest.
        "frame.earth_pressure.vogt_a": Rule(0.01, "RE-ING, Teil 2", "unchecked"),
    }


def _traffic() -> dict[str, Rule]:
    across = {"lane_width_m": 3.0, "strip_m": 1.0, "share_of_span": 0.5, "deep_fill_from_m": 1.0}
    return {
        "frame.wheel_spread_deg": Rule({"bound": 45.0, "fill": 30.0}, "DIN 1072; DIN EN 1991-2", "unchecked"),
        "frame.across": Rule(across, "traglast", "added"),
        "frame.backfill_length_m": Rule(
            {"least": 5.0, "greatest": 6.0}, f"DIN EN 1991-2/NA; DIN 1072; {_PETER}, 5.3.5", "unchecked"
        ),
    }


def _restraint() -> dict[str, Rule]:
    temperature = {
        "contraction_k": 27.0,
        "expansion_k": 29.0,
        "top_warmer_k": 15.0,
        "bottom_warmer_k": 8.0,
        "expansion": 1e-5,
        "uniform_share": 0.35,
        "gradient_share": 0.75,
        "partial_factor": 1.35,
        "combination": 0.8,
        "left_out_from_fill_m": 0.8,
    }
    # Cement of class N.
    shrinkage = {
        "humidity": 0.8,
        "alpha_ds1": 4.0,
        "alpha_ds2": 0.12,
        "sizes_mm": [100.0, 200.0, 300.0, 500.0],
        "size_factors": [1.0, 0.85, 0.75, 0.7],
    }
    # Creep leaves 1 / (1 + 0.8 · 1.8) of a slow restraint. A base slab shrinks along with the deck.
    acting = {"open": 0.41, "closed": 0.1}
    restraint = {"partial_factor": 1.0, "cracked_share": 0.6, "brittle_share": 1.0}
    return {
        "frame.temperature": Rule(temperature, "DIN EN 1991-1-5/NA; DIN EN 1990/NA", "unchecked"),
        "frame.shrinkage": Rule(shrinkage, f"EN 1992-1-1, 3.1.4; {_PETER}, Eq. 5.5 to 5.8", "unchecked"),
        "frame.shrinkage.acting_share": Rule(acting, "traglast", "added"),
        "frame.restraint": Rule(restraint, "DIN EN 1992-2/NA; Nachrechnungsrichtlinie", "unchecked"),
    }


def _members() -> dict[str, Rule]:
    members = {
        "steepest_haunch": 1 / 3,
        "shift_in_d": 1.0,
        "shear_from_face_in_d": 1.0,
        "lever_arm_in_d": 0.9,
    }
    laps = {
        "thick_from_mm": 16.0,
        "few_up_to": 0.33,
        # With few bars lapped in one place, and with more.
        "thin": [1.2, 1.4],
        "thick": [1.4, 2.0],
        "free_gap_diameters": 4.0,
        "least_share": 0.3,
        "least_diameters": 15.0,
        "least_m": 0.2,
        "full_bond_up_to_mm": 32.0,
    }
    detailing = {
        "least_steel_of_tensile_strength": 0.26,
        "least_steel_ratio": 0.0013,
        "link_spacing_in_d": 0.75,
        "greatest_leg_spacing_m": 0.8,
        "least_links_of_tensile_strength": 0.09,
    }
    return {
        "frame.mean_tensile_strength": Rule(0.3, "EN 1992-1-1, Tab. 3.1", "unchecked"),
        "frame.members": Rule(members, "EN 1992-1-1, 6.2.1, 6.2.3, 9.2.1.3", "unchecked"),
        "frame.strut_cot": Rule({"compression": 1.2, "tension": 1.0}, f"{_ANNEX}, 6.2.3", "unchecked"),
        "frame.laps": Rule(laps, f"{_ANNEX}, 8.7.3", "unchecked"),
        "frame.detailing": Rule(detailing, f"{_PETER}, Eq. 5.23 to 5.27", "confirmed"),
    }


def _corners() -> dict[str, Rule]:
    criteria = {
        "full_capacity_below_omega": 0.2,
        "brittle_above_omega": 0.3,
        "least_mandrel_to_depth": 0.6,
        "several_struts_above_diameters": 15.0,
        "brittle_up_to_diameters": 5.0,
        "least_lap_diameters": 50.0,
    }
    # Cover in mm and in diameters that must both be exceeded, and the least mandrel in diameters.
    mandrels = [[100.0, 7.0, 10.0], [50.0, 3.0, 15.0], [0.0, 0.0, 20.0]]
    strut = {"strength_factor": 0.75, "greatest_depth_ratio": 1.5, "greatest_mandrel_to_depth": 1.6}
    joint = {
        "rough": {"c": 0.4, "mu": 0.7},
        "smooth": {"c": 0.2, "mu": 0.6},
        "greatest_stress_to_f_cd": 0.6,
        "strut_share": 0.3,
        "strut_zero_at_mpa": 250.0,
    }
    redistribution = {
        "greatest_axis_to_depth": 0.3,
        # δ is at least each of these: a constant, and a factor on x_u / d.
        "least_delta": [[0.44, 1.25], [0.64, 0.8], [0.9, 0.0]],
    }
    mean = {"peak": 0.0023, "crushing": 0.0035, "rupture": 0.05, "yield_factor": 1.0896, "hardening": 1.08}
    return {
        "frame.corner.section_inside_face": Rule(0.2, f"Kordina; {_PETER}, 2.3.4", "confirmed"),
        "frame.corner.criteria": Rule(criteria, f"traglast ({_PETER}, 2.2.3, Tab. 4.6)", "added"),
        "frame.corner.default_mandrel_diameters": Rule(10.0, "traglast", "added"),
        "frame.corner.least_mandrels": Rule(mandrels, f"{_ANNEX}, 8.3; {_PETER}, 4.1.6", "confirmed"),
        "frame.corner.bend_pressure_factor": Rule(0.3, f"{_PETER}, Eq. 2.8", "confirmed"),
        "frame.corner.strut": Rule(strut, f"{_ANNEX}, 6.5.4, J.2.2", "unchecked"),
        "frame.corner.opening.greatest_steel_ratio": Rule(0.02, "EN 1992-1-1, J.2.3", "unchecked"),
        # Of the design moment that cracks the plain section. Up to it a corner may open without steel.
        "frame.corner.opening.uncracked_share": Rule(0.0, "traglast", "added"),
        "frame.corner.mean_values": Rule(mean, f"{_PETER}, 2.3.2", "confirmed"),
        "frame.construction_joint": Rule(joint, f"EN 1992-1-1, 6.2.5; {_PETER}, Eq. 7.3", "unchecked"),
        "frame.redistribution.enabled": Rule(False, "traglast", "added"),
        "frame.redistribution": Rule(redistribution, "DIN EN 1992-2/NA, 5.5", "unchecked"),
    }
