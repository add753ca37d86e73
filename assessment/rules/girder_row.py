"""Rows of BT girders after BASt B 5, part 2. The report's N/cm² and cm³ are converted."""

from assessment.engine import Rule
from inventory.descriptions.base import gettext_noop as _

from .shapes import LOAD_MODELS, MPA, Choice, Number, Record, Row, Selection, Shape, Table, Text, rows_of

_B5 = "BASt B 5/2"
_LIGHTER = ["30", "24", "16", "12", "9", "6", "3", "16/16", "12/12", "9/9", "6/6", "3/3"]

# Forces and stresses are those at the transition section, at the span given.
_BT_70 = {
    "name": "BT 70 N 17.5",
    "span_m": 16.2,
    "spans_made_m": [10.2, 21.2],
    "height_m": 0.7,
    "centroid_m": 0.36,
    "second_moment_m4": 0.0244,
    "torsion_constant_m4": 0.04,
    "torsion_modulus_m3": 0.110084,
    "top_mpa_per_knm": 0.01562,
    "bottom_mpa_per_knm": 0.01472,
    "shear_mpa_per_kn": 0.00733,
    "prestress": {"top_stress_mpa": 1.14, "bottom_stress_mpa": -11.35, "shear_kn": -42.7},
    "own_weight_top_mpa": -1.55,
    "own_weight_bottom_mpa": 1.43,
    "later_moments_knm": [53.5, 19.6],
    "shears_kn": [72.6, 43.0, 17.0],
}
_BT_50 = {
    "name": "BT 50 N-12 A",
    "span_m": 11.5,
    "spans_made_m": [6.5, 13.5],
    "height_m": 0.5,
    "centroid_m": 0.24,
    "second_moment_m4": 0.0091,
    # The report gives none: this is an estimate.
    "torsion_constant_m4": 0.018,
    "torsion_modulus_m3": 0.069454,
    "top_mpa_per_knm": 0.02855,
    "bottom_mpa_per_knm": 0.02654,
    # As printed, although it can hardly be the same as for BT 70.
    "shear_mpa_per_kn": 0.00733,
    "prestress": {"top_stress_mpa": -0.08, "bottom_stress_mpa": -10.88, "shear_kn": -127.3},
    "own_weight_top_mpa": -1.61,
    "own_weight_bottom_mpa": 1.5,
    "later_moments_knm": [29.5, 12.8],
    "shears_kn": [37.7, 20.7, 10.3],
}


def rules() -> dict[str, Rule]:
    din = {
        "load_factor": 1.75,
        "service_mpa": {"shear": 2.6, "torsion": 2.6, "combined": 2.6},
        "ultimate_mpa": {"shear": 2.0, "torsion": 1.2, "combined": 2.0},
    }
    tgl_mpa = {"shear": 2.4, "torsion": 2.0, "combined": 3.0}
    tgl = {"load_factor": 1.7, "service_mpa": tgl_mpa, "ultimate_mpa": dict(tgl_mpa)}
    related = {"BT 50": "BT 50", "BT 50 NSp": "BT 50", "BT 500": "BT 50", "BT 70": "BT 70", "BT 700": "BT 70"}
    covered = {"60": ["60", "45", *_LIGHTER], "45": ["45", *_LIGHTER]}
    return {
        "girder_row.type.BT 70": Rule(_BT_70, f"{_B5}, Tab. 1", "confirmed"),
        "girder_row.type.BT 50": Rule(_BT_50, f"{_B5}, Tab. 2", "confirmed"),
        # From the ratio of the printed moments and shears.
        "girder_row.transition_m": Rule({"BT 70": 1.1, "BT 50": 1.2}, "traglast", "added"),
        "girder_row.related_type": Rule(related, "traglast", "added"),
        "girder_row.concrete": Rule(
            {"grade": "B 45", "shear_to_elastic_modulus": 0.5}, f"{_B5}, 3.1", "confirmed"
        ),
        "girder_row.steel": Rule("St 140/160", _B5, "confirmed"),
        "girder_row.transverse_stiffness": Rule({"BT 70": 0.092}, f"{_B5}, 3.1", "confirmed"),
        "girder_row.greatest_skew_gon": Rule(5.0, "traglast", "added"),
        # The series are named by their lengths, which reach a little beyond their spans.
        "girder_row.least_span_to_length": Rule(0.85, "traglast", "added"),
        "girder_row.usual_extra_surfacing_m": Rule(0.05, "traglast", "added"),
        "girder_row.stress_code": Rule("din_4227", f"{_B5}, 3", "confirmed"),
        "girder_row.stresses.din_4227": Rule(din, f"DIN 4227:1988; {_B5}", "confirmed"),
        "girder_row.stresses.tgl_0_4227": Rule(tgl, f"TGL 0-4227:1963; {_B5}", "confirmed"),
        # "mean_safety" would let the mean over the girders stand for the worst one at failure load.
        "girder_row.admitted_methods": Rule(["catalogue", "every_girder"], "traglast", "added"),
        "girder_row.catalogue_series": Rule(["BT 50", "BT 70"], f"{_B5}, 4", "confirmed"),
        "girder_row.catalogue_covers": Rule(covered, f"traglast ({_B5}, 4)", "added"),
    }


TOPIC = _("Rows of BT girders")
_SERIES, _TYPES = ["BT 50", "BT 50 NSp", "BT 500", "BT 70", "BT 700"], ["BT 50", "BT 70"]
_TYPE = {
    "name": Text(_("Name in the catalogue")),
    "span_m": Number(_("Span"), 8, 30, "m"),
    "spans_made_m": Row(
        _("Lengths made"), [Number(_("lowest"), 5, 30, "m"), Number(_("highest"), 5, 30, "m")], rising=True
    ),
    "height_m": Number(_("Height of the section"), 0.45, 1.5, "m"),
    "centroid_m": Number(_("Centroid above the soffit"), 0.1, 0.44, "m"),
    "second_moment_m4": Number(_("Second moment of area"), 0.002, 0.2, "m⁴"),
    "torsion_constant_m4": Number(_("Torsion constant"), 0.002, 0.3, "m⁴"),
    "torsion_modulus_m3": Number(_("Torsional section modulus"), 0.01, 1, "m³"),
    "top_mpa_per_knm": Number(_("Stress at the top from 1 kNm"), 0.001, 0.1, MPA),
    "bottom_mpa_per_knm": Number(_("Stress at the bottom from 1 kNm"), 0.001, 0.1, MPA),
    "shear_mpa_per_kn": Number(_("Shear stress from 1 kN"), 0.001, 0.1, MPA),
    "prestress": Record(
        _("From prestress"),
        {
            "top_stress_mpa": Number(_("Stress at the top"), -30, 10, MPA),
            "bottom_stress_mpa": Number(_("Stress at the bottom"), -30, 10, MPA),
            "shear_kn": Number(_("Shear force"), -500, 500, "kN"),
        },
    ),
    "own_weight_top_mpa": Number(_("Stress at the top from own weight"), -10, 0, MPA),
    "own_weight_bottom_mpa": Number(_("Stress at the bottom from own weight"), 0, 10, MPA),
    "later_moments_knm": Row(
        _("Moments from later permanent loads"), [Number(name, 0, 500, "kNm") for name in ("M_g2", "M_g3")]
    ),
    "shears_kn": Row(
        _("Shear forces from permanent loads"),
        [Number(name, 1, 500, "kN") for name in ("Q_g1", "Q_g2", "Q_g3")],
    ),
}
_ACTIONS = {
    name: Number(symbol, 0.1, 10, MPA)
    for name, symbol in (("shear", "M + Q"), ("torsion", "M + T"), ("combined", "M + Q + T"))
}
_STRESSES = {
    "load_factor": Number(_("Load factor at failure"), 1, 4),
    "service_mpa": Record(_("In service"), _ACTIONS),
    "ultimate_mpa": Record(_("At failure load"), _ACTIONS),
}
SHAPES: dict[str, Shape] = {
    "girder_row.admitted_methods": Selection(
        _("Admitted methods for BT girders"), ["catalogue", "every_girder", "mean_safety"], least=1
    ),
    "girder_row.stress_code": Choice(_("Code for the principal tensile stress"), ["din_4227", "tgl_0_4227"]),
    "girder_row.stresses.din_4227": Record(_("Principal tensile stresses after DIN 4227"), _STRESSES),
    "girder_row.stresses.tgl_0_4227": Record(_("Principal tensile stresses after TGL 0-4227"), _STRESSES),
    "girder_row.catalogue_series": Selection(_("Series whose catalogue class can stand"), _SERIES),
    "girder_row.catalogue_covers": Table(
        _("Load models that a catalogue class covers"),
        _("Catalogue class"),
        Selection("", LOAD_MODELS, least=1, ordered=True),
        LOAD_MODELS,
        least=0,
    ),
    "girder_row.type.BT 70": Record(_("Built-in girder BT 70"), _TYPE),
    "girder_row.type.BT 50": Record(_("Built-in girder BT 50"), _TYPE),
    "girder_row.transition_m": Record(
        _("Transition section from the bearing"), {name: Number(name, 0.5, 1.8, "m") for name in _TYPES}
    ),
    "girder_row.related_type": Record(
        _("Built-in girder that a series borrows from"), {name: Choice(name, _TYPES) for name in _SERIES}
    ),
    "girder_row.concrete": Record(
        _("Concrete of BT girders"),
        {
            "grade": Choice(
                _("Concrete grade"), rows_of("concrete.f_ck_mpa", "concrete.f_ck_mpa.before_1972")
            ),
            "shear_to_elastic_modulus": Number("G/E", 0.1, 0.5),
        },
    ),
    "girder_row.steel": Choice(
        _("Prestressing steel of BT girders"), rows_of("prestressing_steel.strengths_mpa")
    ),
    "girder_row.transverse_stiffness": Table(
        _("Transverse stiffness of the joints"),
        _("Series"),
        Number("K_y/K_x", 0, 1),
        _SERIES,
        least=0,
        hint=_("A series that is not listed has hinged joints."),
    ),
    "girder_row.greatest_skew_gon": Number(_("Greatest deviation from a square crossing"), 0, 30, "gon"),
    "girder_row.least_span_to_length": Number(
        _("Least span, as a share of the shortest length made"), 0.8, 1
    ),
    "girder_row.usual_extra_surfacing_m": Number(
        _("Added surfacing, where its thickness is not entered"), 0.01, 0.5, "m"
    ),
}
