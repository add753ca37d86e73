"""Box girders and T-beams: what their families of checks share."""

from assessment.engine import Rule
from inventory.descriptions.base import gettext_noop as _

from .materials import PRESTRESSING_NAME
from .shapes import MPA, Number, Pattern, Record, Row, Shape, Table

_NRR = "Nachrechnungsrichtlinie"


def rules() -> dict[str, Rule]:
    return {
        "partial_factor.prestress": Rule(1.0, _NRR, "unchecked"),
        **_steel(),
        "girder.temperature": Rule(
            {
                # Top warmer, bottom warmer.
                "box_k": [10.0, 5.0],
                "t_beam_k": [15.0, 8.0],
                "expansion": 1e-5,
                "partial_factor": 1.35,
                "combination": 0.8,
                "cracked_share": 0.6,
            },
            "DIN EN 1991-1-5/NA; DIN EN 1992-2/NA",
            "unchecked",
        ),
        "girder.effective_width": Rule(
            {
                "of_width": 0.2,
                "of_length": 0.1,
                "most_of_length": 0.2,
                "end_span": 0.85,
                "inner_span": 0.7,
                "pier": 0.15,
            },
            "EN 1992-1-1, 5.3.2.1",
            "unchecked",
        ),
        "girder.bond": Rule(
            {
                "of_tensile_strength": 2.25,
                "tensile_strength": 0.21,
                "at_top": 0.7,
                "plain": 0.5,
                "plain_up_to_mpa": 340.0,
            },
            "EN 1992-1-1, 8.4.2",
            "unchecked",
        ),
        "girder.coupling_joints_before": Rule(1980, "traglast", "added"),
        # By name, with the last year in which it was made that way.
        "girder.susceptible_steel_until": Rule(
            {"St 140/160": 1993, "St 1370/1570": 1993, "St 145/160": 1978, "St 1420/1570": 1978},
            "BMVBS, Handlungsanweisung Spannungsrisskorrosion",
            "unchecked",
        ),
        "girder.usual_effective_depth": Rule(0.9, "traglast", "added"),
        "girder.least_crossing_angle_gon": Rule(80.0, "traglast", "added"),
    }


def _steel() -> dict[str, Rule]:
    seen = {"BSt I": 220, "BSt 22/34": 220, "BSt 42/50": 420, "BSt 420": 420}
    seen |= {"BSt IV": 500, "BSt 50/55": 500, "BSt 500": 500}
    # BSt III reached 420 only in thin bars until 1972.
    further = {"BSt 220": 220, "BSt II": 340, "BSt 34/50": 340, "BSt III": 400, "St A-0": 220, "St A-I": 240}
    further |= {"St A-III": 390, "St T-III": 400, "St T-IV": 490, "St B-IV": 490}
    return {
        "reinforcing_steel.f_yk_mpa": Rule(seen, "DIN 1045:1972, Tab. 6", "confirmed"),
        "reinforcing_steel.f_yk_mpa.further": Rule(further, _NRR, "unchecked"),
        "reinforcing_steel.e_s_mpa": Rule(200_000.0, "EN 1992-1-1, 3.2.7", "unchecked"),
    }


TOPIC = _("Box girders and T-beams")
_WARMER = (Number(_("top warmer"), 0, 40, "K"), Number(_("bottom warmer"), 0, 40, "K"))
_YIELD = (
    _("Steel grade"),
    Number("f_yk", 150, 700, MPA),
    Pattern(r"(BSt|St) [A-Z0-9/-]{1,12}", "BSt 420, St A-I"),
)
SHAPES: dict[str, Shape] = {
    "partial_factor.prestress": Number(_("Partial factor γ_P on prestress"), 0.5, 1.3),
    "reinforcing_steel.f_yk_mpa": Table(_("Yield strengths of reinforcing steel"), *_YIELD),
    "reinforcing_steel.f_yk_mpa.further": Table(
        _("Yield strengths of older and GDR reinforcing steel"), *_YIELD
    ),
    "reinforcing_steel.e_s_mpa": Number(_("Modulus of reinforcing steel"), 150_000, 250_000, MPA),
    "girder.temperature": Record(
        _("Restraint from temperature"),
        {
            "box_k": Row(_("Box girder"), _WARMER),
            "t_beam_k": Row(_("T-beam"), _WARMER),
            "expansion": Number(_("Coefficient of thermal expansion"), 0.000005, 0.00002, "1/K"),
            "partial_factor": Number(_("Partial factor"), 0, 3),
            "combination": Number(_("Combination factor ψ_0"), 0, 1),
            "cracked_share": Number(_("Share of the uncracked restraint"), 0, 1),
        },
    ),
    "girder.effective_width": Record(
        _("Effective flange width"),
        {
            "of_width": Number(_("Share of the flange's width"), 0, 1),
            "of_length": Number(_("Plus this share of l_0"), 0.01, 0.5),
            "most_of_length": Number(_("At most this share of l_0"), 0.01, 0.5),
            "end_span": Number(_("l_0 of an end span, as its share"), 0.4, 1),
            "inner_span": Number(_("l_0 of an inner span, as its share"), 0.4, 1),
            "pier": Number(_("l_0 over a pier, as a share of both spans"), 0.05, 0.5),
        },
    ),
    "girder.bond": Record(
        _("Bond of bars"),
        {
            "of_tensile_strength": Number("f_bd / f_ctd", 0.5, 4),
            "tensile_strength": Number("f_ctk / f_ck^(2/3)", 0.1, 0.4),
            "at_top": Number(_("Factor for top bars"), 0.2, 1),
            "plain": Number(_("Factor for plain bars"), 0.1, 1),
            "plain_up_to_mpa": Number(_("Bars count as plain up to this f_yk"), 0, 700, MPA),
        },
    ),
    "girder.coupling_joints_before": Number(
        _("Year of design before which coupling joints are a risk"), 1900, 2100, whole=True
    ),
    "girder.susceptible_steel_until": Table(
        _("Steel prone to stress corrosion"),
        _("Steel grade"),
        Number(_("Made until"), 1900, 2100, whole=True),
        PRESTRESSING_NAME,
    ),
    "girder.usual_effective_depth": Number(
        _("Effective over overall depth, for placing the sections"), 0.6, 0.98
    ),
    "girder.least_crossing_angle_gon": Number(_("Least crossing angle"), 50, 100, "gon"),
}
