"""Solid slabs. They share the plain shear rule, the bond of bars and all partial factors with the girders."""

from assessment.engine import Rule

_EC2 = "DIN EN 1992-1-1"


def rules() -> dict[str, Rule]:
    temperature = {
        "top_warmer_k": 15.0,
        "bottom_warmer_k": 8.0,
        "expansion": 1e-5,
        "partial_factor": 1.35,
        "combination": 0.8,
        "cracked_share": 0.6,
        "left_out_from_fill_m": 0.8,
    }
    return {
        "slab.least_crossing_angle_gon": Rule(50.0, "traglast", "added"),
        # Of the clear span, square to the supports. Below it the slab acts as a deep beam.
        "slab.least_span_to_thickness": Rule(3.0, "traglast", "added"),
        "slab.poisson": Rule(0.2, f"{_EC2}, 3.1.3", "unchecked"),
        # Of the strip of concrete that stands for a support whose stiffness is not entered.
        "slab.support_height_m": Rule(1.0, "traglast", "added"),
        # From the vertical, down to the slab's mid-plane.
        "slab.wheel_spread": Rule({"solid_deg": 45.0, "fill_deg": 30.0}, "DIN 1072; DIN EN 1991-2", "unchecked"),
        "slab.wheels_against_kerb": Rule(True, "DIN 1072:1985", "unchecked"),
        "slab.averaging_in_d": Rule(2.0, "traglast", "unchecked"),
        "slab.shift_in_d": Rule(1.0, f"{_EC2}, 9.3.1.1", "unchecked"),
        "slab.shear_section_in_d": Rule(1.0, f"{_EC2}, 6.2.1", "unchecked"),
        "slab.wheel_reduction": Rule({"within_d": 2.0, "least": 0.25}, f"{_EC2}, 6.2.2", "unchecked"),
        "slab.temperature": Rule(temperature, "DIN EN 1991-1-5/NA; DIN EN 1992-2/NA", "unchecked"),
        "slab.bare_top_face.admitted": Rule(False, "traglast", "added"),
        # α_ct of plain concrete.
        "slab.bare_top_face": Rule(0.7, f"{_EC2}/NA, 12.3.1", "unchecked"),
    }
