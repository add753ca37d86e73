"""Titles and limits of the rules for arches."""

from inventory.descriptions.base import gettext_noop as _
from inventory.descriptions.labels import CHOICE_LABELS

from .shapes import MPA, Choice, Number, Pattern, Record, Selection, Shape, Table, rows_of

MORTAR_GROUPS = ("I", "II", "IIa", "III", "IIIa")
_STONES = (
    "soft_limestone",
    "tuff",
    "soft_sandstone",
    "dense_limestone",
    "dolomite",
    "quartzitic_sandstone",
    "greywacke",
    "granite",
    "basalt",
)
_MASONRY = {
    "brick": _("Permissible stress of brick masonry, by mortar group"),
    "rubble": _("Permissible stress of rubble masonry, by mortar group"),
    "hammer_dressed": _("Permissible stress of hammer-dressed masonry, by mortar group"),
    "coursed": _("Permissible stress of coursed masonry, by mortar group"),
    "ashlar": _("Permissible stress of ashlar masonry, by mortar group"),
}
_SPREAD = Number(_("Spread from the vertical"), 0, 60, "°")
_WIDTH = {
    "width_m": Number(_("Least width"), 1, 20, "m"),
    "share_of_span": Number(_("Least share of the span"), 0, 1),
}
_EXAMPLE_COLLECTION = {
    "spread_deg": _SPREAD,
    "neighbouring_wheels_m": Number(_("Width of the two neighbouring wheel lines"), 0.5, 3, "m"),
    "alone_below_m": Number(_("Spread width below which they act alone"), 0, 10, "m"),
    "share_of_span": Number(_("Share of the span that is added"), 0, 1),
    "share_of_widths": Number(_("Greatest share of barrel plus carriageway"), 0.1, 0.5),
}
_THRUST_LINE = {
    "least_width_to_span": Number(_("Least width over span"), 0, 2),
    "least_rise_to_span": Number(_("Least rise over span"), 0.05, 0.4),
    "greatest_span_m": Number(_("Greatest span"), 1, 100, "m"),
    "least_depth_to_span": Number(_("Least thickness over span"), 0, 0.2),
    "short_below_m": Number(_("A span is short below"), 0, 50, "m"),
    "short_depth_to_span": Number(_("Least thickness of a short span: share of the span"), 0, 0.2),
    "short_depth_m": Number(_("Least thickness of a short span: plus"), 0, 1, "m"),
    "hinge_eccentricity": Number(_("Greatest e/d of the hinges"), 0.05, 0.45),
}
_TEMPERATURE = {
    "contraction_k": Number(_("Colder than when built"), 0, 60, "K"),
    "expansion_k": Number(_("Warmer than when built"), 0, 60, "K"),
    "top_warmer_k": Number(_("Extrados warmer than intrados"), 0, 40, "K"),
    "bottom_warmer_k": Number(_("Intrados warmer than extrados"), 0, 40, "K"),
    "expansion": Number(_("Coefficient of thermal expansion"), 0.000005, 0.00002, "1/K"),
    "uniform_share": Number(_("Share of the uniform change that acts with the whole difference"), 0, 1),
    "gradient_share": Number(_("Share of the difference that acts with the whole uniform change"), 0, 1),
}
_STRESSES = Record(
    "", {group: Number(group, 0.05, 30, MPA) for group in MORTAR_GROUPS}, may_omit=MORTAR_GROUPS
)
_BONDS = {name: Number(name, 0, 1, MPA) for name in MORTAR_GROUPS}

TOPIC = _("Arches")
SHAPES: dict[str, Shape] = {
    "arch.admitted_methods": Selection(
        _("Admitted methods for the ring"), ["elastic", "thrust_line", "plane_stress"], least=1
    ),
    "arch.width_rule": Choice(
        _("Rule for the effective width"), ["bast_b5", "tgl_12999", "sba_169_89", "example_collection_1991"]
    ),
    "arch.spread_deg": Record(
        _("Spread of loads from the vertical"),
        {"loose": Number(_("loose fill"), 0, 60, "°"), "bound": Number(_("bound fill"), 0, 60, "°")},
    ),
    "arch.least_width.one_lane": Record(_("Effective width under one lane"), _WIDTH),
    "arch.least_width.two_lanes": Record(_("Effective width under two lanes"), _WIDTH),
    "arch.tgl_12999": Record(_("Effective width after TGL 12 999"), {"spread_deg": _SPREAD, **_WIDTH}),
    "arch.sba_169_89": Record(_("Effective width after SBA 169/89"), {"spread_deg": _SPREAD}),
    "arch.example_collection_1991": Record(
        _("Effective width after the example collection of 1991"), _EXAMPLE_COLLECTION
    ),
    "arch.fill_friction_angle_deg": Number(
        _("Friction angle of the fill, where none is entered"), 15, 50, "°"
    ),
    "arch.backing_counted_up_to": Number(_("Share of the rise up to which backing counts"), 0, 0.9),
    "arch.thrust_line": Record(_("Conditions of the thrust-line method"), _THRUST_LINE),
    "arch.eccentricity_limit": Number(_("Greatest eccentricity e/d"), 0.05, 0.48),
    "arch.permanent_eccentricity_warning": Number(
        _("Eccentricity e/d under permanent load that is warned of"), 0.05, 0.5
    ),
    "arch.sliding": Record(
        _("Sliding in a joint"),
        {
            "friction": Number(_("Coefficient of friction"), 0.1, 1.2),
            "safety": Number(_("Safety factor"), 1, 5),
        },
    ),
    "arch.open_joint_eccentricity": Number(
        _("Eccentricity e/d at an open joint of unknown depth"), 0.17, 0.45
    ),
    "arch.least_remaining_depth": Number(
        _("Share of its depth below which a joint is worn through"), 0.05, 0.9
    ),
    "arch.punching_bond_mpa": Record(
        _("Bond strength against punching, by mortar group"),
        {**_BONDS, "unknown": Number(_("mortar not known"), 0, 1, MPA)},
    ),
    "arch.punching_friction": Number(_("Coefficient of friction against punching"), 0.01, 1),
    **{
        f"arch.permissible_stress_mpa.{name}": Table(
            title, _("Stone strength from, in N/mm²"), _STRESSES, Pattern("[0-9]{1,3}", "20")
        )
        for name, title in _MASONRY.items()
    },
    "arch.least_stone_strength_mpa": Record(
        _("Strength of stones, where none is entered"),
        {name: Number(CHOICE_LABELS[name], 1, 400, MPA) for name in _STONES},
    ),
    "arch.wide_joints": Record(
        _("Wide joints in natural stone"),
        {
            "above_mm": Number(_("Wider than"), 5, 200, "mm"),
            "factor": Number(_("Factor on the stress"), 0.1, 1),
        },
    ),
    "arch.concrete_design_strength_mpa": Table(
        _("Design strength of plain concrete"),
        _("Concrete grade"),
        Number("β_R", 1, 60, MPA),
        rows_of("concrete.f_ck_mpa"),
    ),
    "arch.plain_concrete_safety": Number(_("Global safety factor of plain concrete"), 1, 10),
    "arch.reinforced.safety": Record(
        _("Global safety factor of a reinforced ring"),
        {
            "base": Number(_("Without steel"), 1, 10),
            "per_steel_percent": Number(_("Less for each per cent of steel"), 0, 5),
            "least": Number(_("Least value"), 1, 10),
        },
    ),
    "arch.reinforced.restraint_safety": Number(_("Global safety factor on restraint in a ring"), 0, 3),
    "arch.reinforced.strains": Record(
        _("Strain limits of a reinforced ring"),
        {
            "peak": Number(_("Concrete at its strength"), 0.001, 0.004),
            "crushing": Number(_("Concrete at failure"), 0.002, 0.006),
            "steel": Number(_("Steel at failure"), 0.003, 0.1),
        },
        rising=[("peak", "crushing")],
    ),
    "arch.reinforced.anchorage_diameters": Number(
        _("Anchorage length of a ring's bars, in diameters"), 10, 200
    ),
    "arch.temperature": Record(_("Temperature of a reinforced ring"), _TEMPERATURE),
    "arch.temperature.no_gradient_from_cover_m": Number(
        _("Cover from which both faces of a ring are equally warm"), 0, 30, "m"
    ),
    "arch.temperature.in_shear": Record(
        _("Factors on temperature in the shear check of a ring"),
        {
            "partial_factor": Number(_("Partial factor"), 0, 3),
            "combination": Number(_("Combination factor ψ_0"), 0, 1),
            "cracked_share": Number(_("Share of the uncracked restraint"), 0, 1),
        },
    ),
    "arch.modulus_to_stress": Record(
        _("Modulus of masonry over its permissible stress"),
        {"brick": Number(_("brick"), 500, 10_000), "other": Number(_("other masonry"), 500, 10_000)},
    ),
    "arch.greatest_pier_slenderness": Number(_("Greatest height of a pier over its mean thickness"), 2, 25),
}
