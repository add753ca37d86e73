"""Partial factors and strain limits for concrete members."""

from assessment.engine import Rule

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
        "section.strains": Rule(strains, "DIN EN 1992-1-1/NA, 3.1.7", "unchecked"),
    }
