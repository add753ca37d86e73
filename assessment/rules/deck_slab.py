"""Deck slabs of box girders and T-beams, after BASt B 181."""

from assessment.engine import Rule
from inventory.descriptions.base import gettext_noop as _

from .shapes import LOAD_MODELS, Flag, Number, Record, Selection, Shape

_B181 = "BASt B 181"


def rules() -> dict[str, Rule]:
    # The report's own LM1 is the model of DIN EN 1991-2/NA. An empty list of models closes the method.
    raised = {"c_rd_c": 0.15, "load_models": ["LMM"], "wheel_kn": 150.0, "least_thickness_m": 0.2}
    return {
        "deck.raised_shear_factor.admitted": Rule(False, "traglast", "added"),
        "deck.raised_shear_factor": Rule(raised, f"{_B181}, 3.2, 4.2, 7", "confirmed"),
        # Of the design shear. The report asks that wheels dominate, and gives no figure.
        "deck.least_wheel_share": Rule(0.5, "traglast", "added"),
        "deck.section_offset_in_d": Rule(1.0, f"{_B181}, Tab. 3-9", "confirmed"),
        "deck.wheel_reduction_within_d": Rule(2.0, f"{_B181}, Tab. 3-4", "confirmed"),
        "deck.poisson": Rule(0.2, f"{_B181}, 4.1", "confirmed"),
        "deck.wheels_against_kerb": Rule(True, "DIN 1072:1985", "unchecked"),
        # For bending only, down to the slab's mid-plane.
        "deck.wheel_spread_deg": Rule(45.0, f"DIN 1072; DIN EN 1991-2; {_B181}, 2.1", "unchecked"),
    }


TOPIC = _("Deck slabs")
SHAPES: dict[str, Shape] = {
    "deck.raised_shear_factor.admitted": Flag(_("The raised shear factor is admitted")),
    "deck.raised_shear_factor": Record(
        _("Raised shear factor under wheels"),
        {
            "c_rd_c": Number(_("C_Rd,c, with γ_c in it"), 0.03, 0.3),
            "load_models": Selection(_("Load models for which it holds"), LOAD_MODELS),
            "wheel_kn": Number(_("Wheel load that it was calibrated for"), 10, 500, "kN"),
            "least_thickness_m": Number(_("Least slab thickness"), 0.1, 1, "m"),
        },
    ),
    "deck.least_wheel_share": Number(
        _("Least share of the wheels in the shear, for the raised factor"), 0, 1
    ),
    "deck.section_offset_in_d": Number(_("Distance of the shear section from the web"), 0.25, 2, "d"),
    "deck.wheel_reduction_within_d": Number(
        _("Distance from the web within which a wheel is reduced"), 0.25, 3, "d"
    ),
    "deck.poisson": Number(_("Poisson's ratio of the deck slab"), 0, 0.3),
    "deck.wheels_against_kerb": Flag(_("Wheels of DIN 1072 go up to the kerb")),
    "deck.wheel_spread_deg": Number(_("Spread of wheels for bending, from the vertical"), 0, 60, "°"),
}
