"""Partial factors and strain limits for concrete members."""

from assessment.engine import Rule
from inventory.descriptions.base import gettext_noop as _

from .shapes import MPA, Flag, Number, Record, Shape

_NRR = "Nachrechnungsrichtlinie"
_B181 = "BASt B 181"


def rules() -> dict[str, Rule]:
    strains = {"peak": 0.002, "crushing": 0.0035, "steel": 0.025}
    return {
        "partial_factor.permanent": Rule({"adverse": 1.35, "favourable": 1.0}, _NRR, "unchecked"),
        # By the load model's way of placing.
        "partial_factor.traffic.din_1072": Rule(1.5, _NRR, "unchecked"),
        "partial_factor.traffic.LM1": Rule(1.5, f"DIN-Fachbericht 101; {_B181}", "confirmed"),
        "partial_factor.traffic.LMM": Rule(1.35, f"DIN EN 1990/NA; {_B181}", "confirmed"),
        "partial_factor.concrete": Rule(1.5, f"DIN EN 1992-2/NA; {_B181}", "confirmed"),
        "partial_factor.steel": Rule(1.15, _NRR, "unchecked"),
        "concrete.long_term_factor": Rule(0.85, _NRR, "unchecked"),
        "concrete.modulus": Rule(
            {"base_mpa": 22_000.0, "mean_above_f_ck_mpa": 8.0, "exponent": 0.3},
            "EN 1992-1-1, Tab. 3.1",
            "unchecked",
        ),
        "stage_2.shifted_steel.admitted": Rule(False, "traglast", "added"),
        "stage_2.shifted_steel": Rule(
            {"bars": 1.05, "bars_shift_m": 0.02, "tendons": 1.1, "tendons_shift_m": 0.01}, _NRR, "unchecked"
        ),
        "stage_2.surveyed_weight.admitted": Rule(False, "traglast", "added"),
        "stage_2.surveyed_weight": Rule(1.2, _NRR, "unchecked"),
        "section.strains": Rule(strains, "DIN EN 1992-1-1/NA, 3.1.7", "unchecked"),
    }


TOPIC = _("Partial factors and concrete design")
SHAPES: dict[str, Shape] = {
    "partial_factor.permanent": Record(
        _("Partial factor γ_G on permanent load"),
        {
            "adverse": Number(_("adverse"), 1, 3),
            "favourable": Number(_("favourable"), 0.5, 1),
        },
    ),
    "partial_factor.traffic.din_1072": Number(_("Partial factor γ_Q on loads of DIN 1072"), 1, 5),
    "partial_factor.traffic.LM1": Number(_("Partial factor γ_Q on LM1"), 1, 5),
    "partial_factor.traffic.LMM": Number(_("Partial factor γ_Q on LMM"), 1, 5),
    "partial_factor.concrete": Number(
        _("Partial factor γ_c of concrete"),
        1,
        3,
        hint=_("The coefficients for shear without stirrups have γ_c in them already. Change them too."),
    ),
    "partial_factor.steel": Number(_("Partial factor γ_s of reinforcing and prestressing steel"), 1, 2),
    "concrete.long_term_factor": Number(_("Long-term factor α_cc"), 0.5, 1),
    "concrete.modulus": Record(
        _("Modulus of concrete, E_0 · ((f_ck + Δf) / 10)^n"),
        {
            "base_mpa": Number("E_0", 10_000, 40_000, MPA),
            "mean_above_f_ck_mpa": Number("Δf", 0, 15, MPA),
            "exponent": Number("n", 0.1, 0.6),
        },
    ),
    "section.strains": Record(
        _("Strain limits in bending"),
        {
            "peak": Number(_("Concrete at its strength"), 0.001, 0.004),
            "crushing": Number(_("Concrete at failure"), 0.002, 0.006),
            "steel": Number(_("Steel at failure"), 0.003, 0.1),
        },
        rising=[("peak", "crushing")],
    ),
    "stage_2.shifted_steel.admitted": Flag(_("Stage 2: bending with shifted steel is admitted")),
    "stage_2.shifted_steel": Record(
        _("Stage 2: bending with shifted steel"),
        {
            "bars": Number(_("γ_s of bars"), 1, 2),
            "bars_shift_m": Number(_("Adverse shift of bars"), 0, 0.1, "m"),
            "tendons": Number(_("γ_s of tendons"), 1, 2),
            "tendons_shift_m": Number(_("Adverse shift of tendons"), 0, 0.1, "m"),
        },
    ),
    "stage_2.surveyed_weight.admitted": Flag(
        _("Stage 2: the lower factor on surveyed self-weight is admitted")
    ),
    "stage_2.surveyed_weight": Number(_("Stage 2: γ_G on surveyed self-weight"), 1, 3),
}
