"""The symbols in the checks of frames."""

from inventory.descriptions.base import gettext_noop

_BENDING = ("bending_deck", "bending_wall", "bending_base_slab")
_SHEAR = ("shear_deck", "shear_wall", "shear_base_slab")
_CORNER = ("corner_closing", "corner_opening", "corner_stays_closed")
_UNITS = {"M": "kNm/m", "V": "kN/m", "N": "kN/m"}
_ACTIONS = {
    "G": gettext_noop("from concrete and surfacing"),
    "G,soil": gettext_noop("from the weight of soil"),
    "Ea": gettext_noop("from active earth pressure"),
    "E0": gettext_noop("from earth pressure at rest"),
    "Ep": gettext_noop("from mobilised earth pressure"),
    "con": gettext_noop("from cooling of the deck"),
    "exp": gettext_noop("from warming of the deck"),
    "heat": gettext_noop("from a warmer top face"),
    "cool": gettext_noop("from a warmer soffit"),
    "cs": gettext_noop("from shrinkage"),
    "set,l": gettext_noop("from settlement on the left"),
    "set,r": gettext_noop("from settlement on the right"),
    "θ": gettext_noop("from a kink of 1 mrad in both top corners"),
}
_ALL = {
    **{
        f"{force}_{index}": (words, unit)
        for index, words in _ACTIONS.items()
        for force, unit in _UNITS.items()
    },
    **{f"γ_{index}": (gettext_noop("combined factor on that action"), "") for index in _ACTIONS},
    "λ": (gettext_noop("multiplier on the traffic at the limit"), ""),
    "Q": (gettext_noop("heaviest axle on one metre of width"), "kN/m"),
    "Q_#": (gettext_noop("heaviest axle of this lane"), "kN"),
    "b_#": (gettext_noop("width over which it is shared"), "m"),
    "l_Q": (gettext_noop("length of a wheel load in the middle of the deck"), "m"),
    "M_Q": (gettext_noop("moment from traffic"), "kNm/m"),
    "M_0": (gettext_noop("design moment without traffic"), "kNm/m"),
    "M_Ed": (gettext_noop("design moment"), "kNm/m"),
    "M_Rd": (gettext_noop("bending resistance"), "kNm/m"),
    "V_Q": (gettext_noop("shear from traffic"), "kN/m"),
    "V_0": (gettext_noop("design shear without traffic"), "kN/m"),
    "V_Ed": (gettext_noop("design shear"), "kN/m"),
    "V_Rd": (gettext_noop("shear resistance"), "kN/m"),
    "N_Q": (gettext_noop("normal force from traffic"), "kN/m"),
    "N_0": (gettext_noop("design normal force without traffic"), "kN/m"),
    "N_Ed": (gettext_noop("design normal force, compression positive"), "kN/m"),
    "h": (gettext_noop("thickness of the member"), "m"),
    "a": (gettext_noop("distance of the concrete's force from the compressed edge"), "m"),
    "a_s#": (gettext_noop("area of the bars that act"), "mm²/m"),
    "σ_s#": (gettext_noop("stress in the bars"), "N/mm²"),
    "d_#": (gettext_noop("effective depth of the bars"), "m"),
    "f_ywd": (gettext_noop("design strength of the stirrups"), "N/mm²"),
    "f_ctd": (gettext_noop("design tensile strength of the concrete"), "N/mm²"),
}

SYMBOLS: dict[tuple[str, ...], dict[str, tuple[str, str]]] = {
    _BENDING: _ALL,
    _SHEAR: {
        **_ALL,
        "h": (gettext_noop("thickness of the member"), "mm"),
        "d": (gettext_noop("effective depth"), "mm"),
        "C": (gettext_noop("coefficient of the shear strength"), ""),
        "a_sl": (gettext_noop("area of the bars that act"), "mm²/m"),
        "a_sw": (gettext_noop("area of the stirrups"), "mm²/m²"),
        "ν": (gettext_noop("strength factor of the struts"), ""),
        "V_Rd,c": (gettext_noop("resistance without stirrups"), "kN/m"),
        "V_Rd,s": (gettext_noop("resistance of the stirrups"), "kN/m"),
        "V_Rd,max": (gettext_noop("resistance of the struts"), "kN/m"),
        "tanα": (gettext_noop("slope of the soffit"), ""),
        "z_i": (gettext_noop("lever arm"), "m"),
    },
    _CORNER: {
        **_ALL,
        "ω_L": (gettext_noop("mechanical ratio of the bent bars"), ""),
        "σ_s": (gettext_noop("stress that the bent bars can reach"), "N/mm²"),
        "σ_lap": (gettext_noop("bar stress that the lap carries"), "N/mm²"),
        "σ_strut": (gettext_noop("bar stress that crushes the strut"), "N/mm²"),
        "σ_bend": (gettext_noop("bar stress that crushes the bend"), "N/mm²"),
        "l_b": (gettext_noop("anchorage length"), "m"),
        "l_0": (gettext_noop("lap length for the yield force"), "m"),
        "l_prov": (gettext_noop("lap length as built"), "m"),
        "α_6": (gettext_noop("factor for the share of lapped bars"), ""),
        "Δl": (gettext_noop("allowance for the distance between the lapped bars"), "m"),
        "D_m": (gettext_noop("mandrel diameter"), "mm"),
        "Ø": (gettext_noop("diameter of the bent bars"), "mm"),
        "s": (gettext_noop("spacing of the bent bars"), "mm"),
        "A_Ø": (gettext_noop("area of one bar"), "mm²"),
        "a_diag": (gettext_noop("area of the diagonal links"), "mm²/m"),
        "M_Rd,s": (gettext_noop("resistance of the section"), "kNm/m"),
        "M_Rd,diag": (gettext_noop("resistance of the diagonal links"), "kNm/m"),
        "M_Rd,ct": (gettext_noop("opening moment that needs no steel"), "kNm/m"),
    },
    ("corner_joint",): {
        **_ALL,
        "h": (gettext_noop("thickness of the member"), "mm"),
        "c": (gettext_noop("coefficient of adhesion"), ""),
        "μ": (gettext_noop("coefficient of friction"), ""),
        "ρ": (gettext_noop("ratio of the bars that cross the joint"), ""),
        "σ_n": (gettext_noop("compression across the joint"), "N/mm²"),
        "σ_max": (gettext_noop("greatest compression that counts"), "N/mm²"),
        "v_Rdi": (gettext_noop("shear strength of the joint"), "N/mm²"),
        "v_max": (gettext_noop("upper limit of that strength"), "N/mm²"),
    },
}
