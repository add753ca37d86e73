"""Historic materials."""

from assessment.engine import Rule

_F_CK_MPA = {
    "Bn 50": 3.9,
    "Bn 100": 7.7,
    "Bn 150": 11.6,
    "Bn 250": 19.3,
    "Bn 350": 27.1,
    "Bn 450": 34.8,
    "Bn 550": 40.0,
    "B 5": 3.9,
    "B 10": 7.7,
    "B 15": 11.6,
    "B 25": 19.3,
    "B 35": 27.1,
    "B 45": 34.8,
    "B 55": 40.0,
    "Bk 5": 3.7,
    "Bk 7.5": 5.5,
    "Bk 10": 7.4,
    "Bk 15": 11.0,
    "Bk 20": 14.7,
    "Bk 25": 18.4,
    "Bk 35": 25.8,
    "Bk 45": 33.1,
    "Bk 55": 40.5,
    "C8/10": 8.0,
    "C12/15": 12.0,
    "C16/20": 16.0,
    "C20/25": 20.0,
    "C25/30": 25.0,
    "C30/37": 30.0,
    "C35/45": 35.0,
    "C40/50": 40.0,
    "C45/55": 45.0,
    "C50/60": 50.0,
}
_F_CK_BEFORE_1972_MPA = {"B 160": 8.0, "B 225": 12.0, "B 300": 20.0, "B 450": 30.0, "B 600": 40.0}

# Lowest and highest. Stone without a range of its own takes that of all masonry.
_UNIT_WEIGHTS_KN_M3 = {
    "masonry": (18, 30),
    "brick": (18, 20),
    **dict.fromkeys(("soft_sandstone", "quartzitic_sandstone", "greywacke"), (21, 27)),
    **dict.fromkeys(("dense_limestone", "dolomite"), (20, 29)),
    **dict.fromkeys(("granite", "basalt"), (27, 30)),
    "concrete": (23, 24),
    "reinforced_concrete": (25, 25),
    "asphalt": (24, 25),
    "loose_fill": (18, 20),
    # Masonry or concrete.
    "bound_fill": (18, 24),
}


def rules() -> dict[str, Rule]:
    weights = {material: list(ends) for material, ends in _UNIT_WEIGHTS_KN_M3.items()}
    return {
        "concrete.f_ck_mpa": Rule(
            dict(_F_CK_MPA), "Der Prüfingenieur 34 (2009), Tab. 4; DIN EN 206", "confirmed"
        ),
        "concrete.f_ck_mpa.before_1972": Rule(
            dict(_F_CK_BEFORE_1972_MPA), "Nachrechnungsrichtlinie", "unchecked"
        ),
        "unit_weights_kn_m3": Rule(weights, "DIN 1055-1", "unchecked"),
    }
