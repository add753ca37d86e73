"""Solid slabs. They share the plain shear rule, the bond of bars and all partial factors with the girders."""

from assessment.engine import Rule
from inventory.descriptions.base import gettext_noop as _

from .shapes import Flag, Number, Record, Shape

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
        "slab.wheel_spread": Rule(
            {"solid_deg": 45.0, "fill_deg": 30.0}, "DIN 1072; DIN EN 1991-2", "unchecked"
        ),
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


TOPIC = _("Solid slabs")
SHAPES: dict[str, Shape] = {
    "slab.least_crossing_angle_gon": Number(_("Least crossing angle of a slab"), 40, 100, "gon"),
    "slab.least_span_to_thickness": Number(_("Least clear span of a slab, over its thickness"), 2, 10),
    "slab.poisson": Number(_("Poisson's ratio of a solid slab"), 0, 0.3),
    "slab.support_height_m": Number(
        _("Height of the concrete strip that stands for a support"), 0.1, 10, "m"
    ),
    "slab.wheel_spread": Record(
        _("Spread of wheels, from the vertical"),
        {
            "solid_deg": Number(_("Through surfacing and concrete"), 0, 60, "°"),
            "fill_deg": Number(_("Through fill"), 0, 45, "°"),
        },
    ),
    "slab.wheels_against_kerb": Flag(_("On a solid slab, wheels of DIN 1072 go up to the kerb")),
    "slab.averaging_in_d": Number(_("Length over which moments and shear are averaged"), 1, 4, "d"),
    "slab.shift_in_d": Number(_("Shift of the moments at the end of a bar"), 0, 2, "d"),
    "slab.shear_section_in_d": Number(
        _("Distance of the shear section from the support's edge"), 0.5, 2, "d"
    ),
    "slab.wheel_reduction": Record(
        _("Reduction of wheels near a support"),
        {
            "within_d": Number(_("Within this distance"), 0.5, 3, "d"),
            "least": Number(_("Least share that counts"), 0.1, 1),
        },
    ),
    "slab.temperature": Record(
        _("Restraint of a slab from temperature"),
        {
            "top_warmer_k": Number(_("Top warmer"), 0, 30, "K"),
            "bottom_warmer_k": Number(_("Bottom warmer"), 0, 30, "K"),
            "expansion": Number(_("Coefficient of thermal expansion"), 0.000005, 0.00002, "1/K"),
            "partial_factor": Number(_("Partial factor"), 0, 3),
            "combination": Number(_("Combination factor ψ_0"), 0, 1),
            "cracked_share": Number(_("Share of the uncracked restraint"), 0, 1),
            "left_out_from_fill_m": Number(_("Left out from this depth of fill"), 0.1, 20, "m"),
        },
    ),
    "slab.bare_top_face.admitted": Flag(
        _("Concrete takes tension on a top face without bars"),
        hint=_("Never along the slab near a pier."),
    ),
    "slab.bare_top_face": Number(_("Factor α_ct on the tensile strength of plain concrete"), 0.1, 1),
}
