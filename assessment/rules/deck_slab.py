"""Deck slabs of box girders and T-beams, after BASt B 181."""

from assessment.engine import Rule

_B181 = "BASt B 181"


def rules() -> dict[str, Rule]:
    # The report's own LM1 is the model of DIN EN 1991-2/NA. An empty list of models closes the method.
    raised = {"c_rd_c": 0.15, "load_models": ["LMM"], "wheel_kn": 150.0, "least_thickness_m": 0.2}
    return {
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
