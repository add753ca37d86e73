"""Box girders and T-beams: what their families of checks share."""

from assessment.engine import Rule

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
