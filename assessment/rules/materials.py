"""Historic materials."""

from assessment.engine import Rule
from inventory.descriptions.base import gettext_noop as _
from inventory.descriptions.labels import CHOICE_LABELS

from .shapes import MPA, Number, Pattern, Record, Row, Shape, Table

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

# Proof stress and tensile strength. Old names are in kp/mm².
_PRESTRESSING_MPA = {
    "St 60/90": (590, 880),
    "St 80/105": (785, 1030),
    "St 85/105": (835, 1030),
    "St 125/140": (1225, 1375),
    "St 135/150": (1325, 1470),
    "St 140/160": (1370, 1570),
    "St 145/160": (1420, 1570),
    "St 150/170": (1470, 1670),
    "St 160/180": (1570, 1770),
}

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
    steels = {
        each: {"proof_0_2": proof, "tensile": tensile}
        for name, (proof, tensile) in _PRESTRESSING_MPA.items()
        for each in (name, f"St {proof}/{tensile}")
    }
    steels["St 1570/1770"]["proof_0_1"] = 1500
    return {
        "prestressing_steel.strengths_mpa": Rule(steels, "Nachrechnungsrichtlinie", "unchecked"),
        "prestressing_steel.proof_share": Rule(0.95, "traglast", "added"),
        "prestressing_steel.modulus_mpa": Rule({"wire": 205_000, "strand": 195_000}, "DIN 4227", "unchecked"),
        "concrete.f_ck_mpa": Rule(
            dict(_F_CK_MPA), "Der Prüfingenieur 34 (2009), Tab. 4; DIN EN 206", "confirmed"
        ),
        "concrete.f_ck_mpa.before_1972": Rule(
            dict(_F_CK_BEFORE_1972_MPA), "Nachrechnungsrichtlinie", "unchecked"
        ),
        "unit_weights_kn_m3": Rule(weights, "DIN 1055-1", "unchecked"),
    }


TOPIC = _("Materials")
PRESTRESSING_NAME = Pattern(r"St [0-9]{1,4}/[0-9]{1,4}", "St 140/160")
_GRADE_NAME = Pattern(r"(B |Bn |Bk |C)[0-9]{1,3}(\.[0-9])?(/[0-9]{1,3})?", "B 25, Bk 7.5, C20/25")
_F_CK = Number("f_ck", 2, 100, MPA)
_STRENGTHS = {
    "proof_0_2": Number(_("Yield or 0.2 per cent proof stress"), 400, 2200, MPA),
    "tensile": Number(_("Tensile strength"), 400, 2500, MPA),
    "proof_0_1": Number(_("0.1 per cent proof stress"), 400, 2200, MPA),
}
_WEIGHT = (Number(_("lowest"), 10, 40, "kN/m³"), Number(_("highest"), 10, 40, "kN/m³"))
_WEIGHT_TITLES = {
    **CHOICE_LABELS,
    "asphalt": _("asphalt"),
    "loose_fill": _("loose fill"),
    "bound_fill": _("bound fill"),
}
SHAPES: dict[str, Shape] = {
    "concrete.f_ck_mpa": Table(_("Concrete strengths from 1972"), _("Concrete grade"), _F_CK, _GRADE_NAME),
    "concrete.f_ck_mpa.before_1972": Table(
        _("Concrete strengths before 1972"), _("Concrete grade"), _F_CK, _GRADE_NAME
    ),
    "prestressing_steel.strengths_mpa": Table(
        _("Strengths of prestressing steel"),
        _("Steel grade"),
        Record(
            "",
            _STRENGTHS,
            rising=[("proof_0_1", "proof_0_2"), ("proof_0_2", "tensile")],
            may_omit=["proof_0_1"],
        ),
        PRESTRESSING_NAME,
    ),
    "prestressing_steel.proof_share": Number(
        _("The 0.1 over the 0.2 per cent proof stress, where it is not known"), 0.5, 1
    ),
    "prestressing_steel.modulus_mpa": Record(
        _("Modulus of prestressing steel"),
        {
            "wire": Number(_("Wires and bars"), 150_000, 250_000, MPA),
            "strand": Number(_("Strands"), 150_000, 250_000, MPA),
        },
    ),
    "unit_weights_kn_m3": Record(
        _("Unit weights, where none is entered"),
        {name: Row(_WEIGHT_TITLES[name], _WEIGHT, rising=True) for name in _UNIT_WEIGHTS_KN_M3},
    ),
}
