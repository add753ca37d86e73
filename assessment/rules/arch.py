"""Arches after BASt B 5, part 1, with the stresses of DIN 1053-1."""

from collections.abc import Mapping, Sequence

from assessment.engine import Rule

from .arch_shapes import MORTAR_GROUPS, SHAPES, TOPIC

__all__ = ["SHAPES", "TOPIC", "rules"]

_B5 = "BASt B 5/1"
_DIN_1053 = "DIN 1053-1:1996"

# Least strength of the unit or stone: σ0 for each mortar group.
_BRICK_MPA = {
    6: (0.5, 0.9, 1.0, 1.2),
    8: (0.6, 1.0, 1.2, 1.4),
    12: (0.8, 1.2, 1.6, 1.8, 1.9),
    20: (1.0, 1.6, 1.9, 2.4, 3.0),
    28: (None, 1.8, 2.3, 3.0, 3.5),
    36: (None, None, None, 3.5, 4.0),
    48: (None, None, None, 4.0, 4.5),
    60: (None, None, None, 4.5, 5.0),
}
_STONE_MPA = {
    "rubble": {20: (0.2, 0.5, 0.8, 1.2), 50: (0.3, 0.6, 0.9, 1.4)},
    "hammer_dressed": {20: (0.4, 0.9, 1.4, 1.8), 50: (0.6, 1.1, 1.6, 2.0)},
    "coursed": {20: (0.5, 1.5, 2.0, 2.5), 50: (0.7, 2.0, 2.5, 3.5), 100: (1.0, 2.5, 3.0, 4.0)},
    "ashlar": {20: (1.2, 2.0, 2.5, 3.0), 50: (2.0, 3.5, 4.0, 5.0), 100: (3.0, 4.5, 5.5, 7.0)},
}


def rules() -> dict[str, Rule]:
    return {**_load_spread(), **_limits(), **_strengths(), **_reinforced_rings(), **_rows()}


def _load_spread() -> dict[str, Rule]:
    example_collection = {
        "spread_deg": 30.0,
        "neighbouring_wheels_m": 1.5,
        "alone_below_m": 3.0,
        "share_of_span": 0.2,
        "share_of_widths": 0.25,
    }
    return {
        # Or one of the three older rules below, by the end of its key.
        "arch.width_rule": Rule("bast_b5", f"{_B5}, 4", "confirmed"),
        "arch.spread_deg": Rule({"loose": 30.0, "bound": 45.0}, f"{_B5}, 4", "confirmed"),
        "arch.least_width.one_lane": Rule({"width_m": 4.0, "share_of_span": 0.25}, f"{_B5}, 4", "confirmed"),
        "arch.least_width.two_lanes": Rule({"width_m": 7.0, "share_of_span": 0.0}, f"{_B5}, 4", "confirmed"),
        "arch.tgl_12999": Rule(
            {"spread_deg": 45.0, "width_m": 4.0, "share_of_span": 0.25},
            f"TGL 12 999; {_B5}, Tab. 1",
            "confirmed",
        ),
        "arch.sba_169_89": Rule({"spread_deg": 45.0}, f"SBA 169/89; {_B5}, Tab. 1", "confirmed"),
        "arch.example_collection_1991": Rule(example_collection, f"BMV 1991; {_B5}, Tab. 2", "confirmed"),
        "arch.fill_friction_angle_deg": Rule(30.0, "traglast", "added"),
        # As a share of the rise. Backing that is not bonded to the ring cannot clamp it near the crown.
        "arch.backing_counted_up_to": Rule(0.75, "traglast", "added"),
    }


def _limits() -> dict[str, Rule]:
    """Eccentricities are shares of the joint's depth."""
    thrust_line = {
        "least_width_to_span": 0.25,
        "least_rise_to_span": 1 / 7,
        "greatest_span_m": 25.0,
        "least_depth_to_span": 0.025,
        "short_below_m": 10.0,
        "short_depth_to_span": 0.01,
        "short_depth_m": 0.15,
        "hinge_eccentricity": 0.25,
    }
    # DIN 1053-1 is recalled for I to III; IIIa is taken as III.
    bond_mpa = {"I": 0.01, "II": 0.04, "IIa": 0.09, "III": 0.11, "IIIa": 0.11, "unknown": 0.04}
    return {
        "arch.admitted_methods": Rule(["elastic", "thrust_line"], f"{_B5}, 4", "confirmed"),
        "arch.thrust_line": Rule(thrust_line, f"{_B5}, 4", "confirmed"),
        "arch.eccentricity_limit": Rule(1 / 3, _DIN_1053, "unchecked"),
        "arch.permanent_eccentricity_warning": Rule(1 / 6, _DIN_1053, "unchecked"),
        "arch.sliding": Rule({"friction": 0.6, "safety": 1.5}, _DIN_1053, "unchecked"),
        "arch.open_joint_eccentricity": Rule(0.25, "traglast", "added"),
        "arch.least_remaining_depth": Rule(0.1, "traglast", "added"),
        "arch.punching_bond_mpa": Rule(bond_mpa, _DIN_1053, "unchecked"),
        "arch.punching_friction": Rule(0.2, _DIN_1053, "unchecked"),
    }


def _strengths() -> dict[str, Rule]:
    least_strength_mpa = {
        **dict.fromkeys(("soft_limestone", "tuff"), 20),
        "soft_sandstone": 30,
        **dict.fromkeys(("dense_limestone", "dolomite"), 50),
        **dict.fromkeys(("quartzitic_sandstone", "greywacke"), 80),
        **dict.fromkeys(("granite", "basalt"), 120),
    }
    design_strength_mpa = {"B 10": 7.0, "B 15": 10.5, "B 25": 17.5, "B 35": 23.0}
    return {
        "arch.permissible_stress_mpa.brick": Rule(_table(_BRICK_MPA), _DIN_1053, "confirmed"),
        **{
            f"arch.permissible_stress_mpa.{masonry}": Rule(_table(rows), _DIN_1053, "unchecked")
            for masonry, rows in _STONE_MPA.items()
        },
        "arch.least_stone_strength_mpa": Rule(least_strength_mpa, _DIN_1053, "unchecked"),
        "arch.wide_joints": Rule({"above_mm": 40, "factor": 0.8}, _DIN_1053, "unchecked"),
        "arch.concrete_design_strength_mpa": Rule(design_strength_mpa, "DIN 1045:1988", "unchecked"),
        "arch.plain_concrete_safety": Rule(3.0, f"DIN 1075; {_B5}", "confirmed"),
    }


def _reinforced_rings() -> dict[str, Rule]:
    temperature = {
        "contraction_k": 27.0,
        "expansion_k": 29.0,
        "top_warmer_k": 15.0,
        "bottom_warmer_k": 8.0,
        "expansion": 1e-5,
        "uniform_share": 0.35,
        "gradient_share": 0.75,
    }
    in_shear = {"partial_factor": 1.35, "combination": 0.8, "cracked_share": 0.6}
    strains = {"peak": 0.002, "crushing": 0.0035, "steel": 0.005}
    return {
        # The source does not say that the steel ratio is in per cent.
        "arch.reinforced.safety": Rule(
            {"base": 3.0, "per_steel_percent": 1.3, "least": 2.1}, f"DIN 1075; {_B5}", "unchecked"
        ),
        "arch.reinforced.restraint_safety": Rule(1.0, "DIN 1045:1988, 17.2.2", "unchecked"),
        "arch.reinforced.strains": Rule(strains, "DIN 1045:1988, 17.2.1", "unchecked"),
        "arch.reinforced.anchorage_diameters": Rule(50.0, "traglast", "added"),
        "arch.temperature": Rule(temperature, "DIN EN 1991-1-5/NA", "unchecked"),
        "arch.temperature.no_gradient_from_cover_m": Rule(0.8, "traglast", "added"),
        "arch.temperature.in_shear": Rule(in_shear, "DIN EN 1990/NA; Nachrechnungsrichtlinie", "unchecked"),
    }


def _rows() -> dict[str, Rule]:
    return {
        "arch.modulus_to_stress": Rule({"brick": 3500.0, "other": 3000.0}, _DIN_1053, "unchecked"),
        "arch.greatest_pier_slenderness": Rule(10.0, _DIN_1053, "unchecked"),
    }


def _table(rows: Mapping[int, Sequence[float | None]]) -> dict[str, dict[str, float]]:
    return {
        str(strength): {group: value for group, value in zip(MORTAR_GROUPS, row, strict=False) if value}
        for strength, row in rows.items()
    }
