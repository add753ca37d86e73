"""How the choices and units of descriptions read on a page."""

from .base import gettext_noop

CHOICE_LABELS = {
    "axis": gettext_noop("axis"),
    "intrados": gettext_noop("intrados"),
    "extrados": gettext_noop("extrados"),
    "circle": gettext_noop("circle"),
    "parabola": gettext_noop("parabola"),
    "catenary": gettext_noop("catenary"),
    "surveyed": gettext_noop("surveyed"),
    "fixed": gettext_noop("fixed"),
    "two_hinged": gettext_noop("two-hinged"),
    "three_hinged": gettext_noop("three-hinged"),
    "masonry": gettext_noop("masonry"),
    "concrete": gettext_noop("plain concrete"),
    "reinforced_concrete": gettext_noop("reinforced concrete"),
    "brick": gettext_noop("brick"),
    "rubble": gettext_noop("rubble (N1)"),
    "hammer_dressed": gettext_noop("hammer-dressed (N2)"),
    "coursed": gettext_noop("coursed (N3)"),
    "ashlar": gettext_noop("ashlar (N4)"),
    "soft_limestone": gettext_noop("soft limestone"),
    "tuff": gettext_noop("tuff"),
    "soft_sandstone": gettext_noop("soft sandstone"),
    "dense_limestone": gettext_noop("dense limestone"),
    "dolomite": gettext_noop("dolomite"),
    "quartzitic_sandstone": gettext_noop("quartzitic sandstone"),
    "greywacke": gettext_noop("greywacke"),
    "granite": gettext_noop("granite"),
    "basalt": gettext_noop("basalt"),
    "loose": gettext_noop("loose"),
    "bound": gettext_noop("bound"),
    "left": gettext_noop("left"),
    "right": gettext_noop("right"),
    "both": gettext_noop("both"),
    "crown": gettext_noop("crown"),
    "springing": gettext_noop("both springings"),
    "left_springing": gettext_noop("left springing"),
    "right_springing": gettext_noop("right springing"),
    "left_quarter": gettext_noop("left quarter point"),
    "right_quarter": gettext_noop("right quarter point"),
    "joint_weathering": gettext_noop("weathered joints"),
    "masonry_loss": gettext_noop("masonry broken out"),
    "longitudinal_crack": gettext_noop("longitudinal crack"),
    "spandrel_detached": gettext_noop("detached spandrel wall"),
    "open_joint": gettext_noop("open joint"),
    "transverse_crack": gettext_noop("transverse crack near the crown"),
    "deformed_ring": gettext_noop("deformed ring"),
}

# A longer ending stands before any ending that it contains.
_UNITS = {
    "_kn_m3": "kN/m³",
    "_kn_m2": "kN/m²",
    "_knm_m": "kNm/m",
    "_kn_m": "kN/m",
    "_knm": "kNm",
    "_kn": "kN",
    "_mpa": "N/mm²",
    "_mm2": "mm²",
    "_mm": "mm",
    "_deg": "°",
    "_gon": "gon",
    "_m2": "m²",
    "_m3": "m³",
    "_m4": "m⁴",
    "_m": "m",
}


def unit_of(name: str) -> str:
    """The unit that a name such as `span_m` ends in, or an empty text."""
    return next((unit for ending, unit in _UNITS.items() if name.endswith(ending)), "")
