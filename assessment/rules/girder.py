"""Box girders and T-beams: what their families of checks share."""

from assessment.engine import Rule

_NRR = "Nachrechnungsrichtlinie"
_YIELD_MPA = {
    "St 60/90": 590,
    "St 80/105": 785,
    "St 85/105": 835,
    "St 125/140": 1225,
    "St 135/150": 1325,
    "St 140/160": 1370,
    "St 145/160": 1420,
    "St 150/170": 1470,
    "St 160/180": 1570,
}


def rules() -> dict[str, Rule]:
    return {
        "partial_factor.permanent": Rule({"adverse": 1.35, "favourable": 1.0}, _NRR, "unchecked"),
        "partial_factor.traffic.din_1072": Rule(1.5, _NRR, "unchecked"),
        "partial_factor.traffic.LM1": Rule(1.5, _NRR, "unchecked"),
        "partial_factor.traffic.LMM": Rule(1.35, _NRR, "unchecked"),
        "section.strains": Rule({"peak": 0.002, "crushing": 0.0035, "steel": 0.025}, _NRR, "unchecked"),
        "partial_factor.prestress": Rule(1.0, _NRR, "unchecked"),
        "partial_factor.concrete": Rule(1.5, _NRR, "unchecked"),
        "partial_factor.steel": Rule(1.15, _NRR, "unchecked"),
        "concrete.long_term_factor": Rule(0.85, _NRR, "unchecked"),
        "prestressing_steel.yield_mpa": Rule(dict(_YIELD_MPA), _NRR, "unchecked"),
        "prestressing_steel.proof_share": Rule(0.95, "traglast", "added"),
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
        "girder.tendon_proof_stress_mpa": Rule({"St 1570/1770": 1500, "St 160/180": 1500}, _NRR, "unchecked"),
        "girder.tendon_modulus_mpa": Rule(
            {"wires": 205_000.0, "bars": 205_000.0, "strands": 195_000.0}, "EN 1992-1-1, 3.3.6", "unchecked"
        ),
    }
