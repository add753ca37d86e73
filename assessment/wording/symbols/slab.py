"""The symbols in the checks of solid slabs."""

from inventory.descriptions.base import gettext_noop

_BENDING = tuple(
    f"bending_{face}_{bars}" for face in ("bottom", "top") for bars in ("longitudinal", "transverse")
)

SYMBOLS: dict[tuple[str, ...], dict[str, tuple[str, str]]] = {
    _BENDING: {
        "a_s": (gettext_noop("area of the anchored bars"), "mm²/m"),
        "d": (gettext_noop("effective depth"), "m"),
        "a_c": (gettext_noop("distance of the concrete's force from the compressed edge"), "m"),
        "h": (gettext_noop("thickness of the slab"), "m"),
        "α_ct": (gettext_noop("factor on the tensile strength"), ""),
        "f_ctd": (gettext_noop("design tensile strength of the concrete"), "N/mm²"),
        "m_1": (gettext_noop("moment along the longitudinal bars"), "kNm/m"),
        "m_2": (gettext_noop("moment along the transverse bars"), "kNm/m"),
        "m_12": (gettext_noop("twisting moment between the bars"), "kNm/m"),
        "m_g1": (gettext_noop("moment from self-weight"), "kNm/m"),
        "m_g2": (gettext_noop("moment from surfacing and fill"), "kNm/m"),
        "m_g3": (gettext_noop("moment from the caps"), "kNm/m"),
        "m_ΔT": (gettext_noop("moment from the temperature difference"), "kNm/m"),
        "m_q": (gettext_noop("moment from traffic"), "kNm/m"),
        "m_Gd": (gettext_noop("design moment without traffic"), "kNm/m"),
        "m_Ed": (gettext_noop("design moment"), "kNm/m"),
        "m_Rd": (gettext_noop("bending resistance"), "kNm/m"),
    },
    ("shear_slab",): {
        "a_s1": (gettext_noop("area of the anchored longitudinal bars"), "mm²/m"),
        "a_s2": (gettext_noop("area of the anchored transverse bars"), "mm²/m"),
        "a_sl": (gettext_noop("area of the bars in the direction of the shear"), "mm²/m"),
        "θ": (gettext_noop("direction of the shear from x"), "°"),
        "θ_1": (gettext_noop("angle between the shear and the longitudinal bars"), "°"),
        "θ_2": (gettext_noop("angle between the shear and the transverse bars"), "°"),
        "d": (gettext_noop("effective depth"), "mm"),
        "C": (gettext_noop("coefficient of the shear strength"), ""),
        "v_x": (gettext_noop("shear along the road"), "kN/m"),
        "v_y": (gettext_noop("shear across the road"), "kN/m"),
        "v_g1": (gettext_noop("shear from self-weight"), "kN/m"),
        "v_g2": (gettext_noop("shear from surfacing and fill"), "kN/m"),
        "v_g3": (gettext_noop("shear from the caps"), "kN/m"),
        "v_ΔT": (gettext_noop("shear from the temperature difference"), "kN/m"),
        "v_q": (gettext_noop("shear from traffic"), "kN/m"),
        "v_Gd": (gettext_noop("design shear without traffic"), "kN/m"),
        "v_Ed": (gettext_noop("design shear"), "kN/m"),
        "v_Rd": (gettext_noop("shear resistance"), "kN/m"),
    },
}
