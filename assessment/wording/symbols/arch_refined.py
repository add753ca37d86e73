"""The symbols in the checks of the refined methods for arches."""

from inventory.descriptions.base import gettext_noop

SYMBOLS: dict[tuple[str, ...], dict[str, tuple[str, str]]] = {
    ("ring_collapse",): {
        "f_d": (gettext_noop("compressive strength of the ring"), "N/mm²"),
        "γ_M": (gettext_noop("partial factor on the compressive strength"), ""),
        "μ_k": (gettext_noop("coefficient of friction"), ""),
        "γ_μ": (gettext_noop("partial factor on friction"), ""),
        "K_p": (gettext_noop("coefficient of the earth pressure that resists"), ""),
        "m_p": (gettext_noop("share of the passive pressure that is reached"), ""),
        "φ'": (gettext_noop("friction angle of the fill"), "°"),
        "γ_E": (gettext_noop("partial factor on the passive pressure"), ""),
        "x_#": (gettext_noop("x of the joint that moves"), "m"),
        "y_#": (gettext_noop("y of the joint that moves"), "m"),
        "θ_#": (gettext_noop("virtual rotation in the joint"), ""),
        "s_#": (gettext_noop("virtual slip in the joint"), "m"),
        "c_#": (gettext_noop("depth that is crushed in the joint"), "m"),
        "A_#": (gettext_noop("virtual area that is crushed in the joint"), "m²"),
        "G_#": (gettext_noop("weight on the part after the joint of that number"), "kN/m"),
        "v_#": (gettext_noop("virtual rise of that weight"), "m"),
        "E_#": (gettext_noop("earth pressure on the part after the joint of that number"), "kN/m"),
        "u_#": (gettext_noop("virtual displacement against that earth pressure"), "m"),
        "Q_#": (gettext_noop("axle load per metre of width, from the left"), "kN/m"),
        "δ_#": (gettext_noop("virtual sinking under that axle, as a mean over its spread"), "m"),
        "A_p": (
            gettext_noop("virtual area that sinks under p; beside the vehicles it counts with p_0/p"),
            "m²",
        ),
        "W_G": (gettext_noop("virtual work against the weight"), "kNm/m"),
        "W_E": (gettext_noop("virtual work against the earth pressure"), "kNm/m"),
        "W_c": (gettext_noop("virtual work of crushing"), "kNm/m"),
        "W_Q": (gettext_noop("virtual work of the traffic"), "kNm/m"),
    },
    ("ring_backing",): {
        "σ_x": (gettext_noop("mean horizontal stress, tension positive"), "N/mm²"),
        "σ_y": (gettext_noop("mean vertical stress, tension positive"), "N/mm²"),
        "τ_xy": (gettext_noop("mean shear stress"), "N/mm²"),
        "σ_2": (gettext_noop("principal compression"), "N/mm²"),
        "τ_0": (gettext_noop("bond strength"), "kN/m²"),
        "l": (gettext_noop("length of the extrados under the backing"), "m"),
        "V_perm": (gettext_noop("permissible shear force"), "kN/m"),
    },
}
