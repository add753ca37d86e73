"""Titles, units and limits of the rules for frames."""

from inventory.descriptions.base import gettext_noop as _

from .shapes import MPA, Flag, Number, Record, Row, Series, Shape

_SOIL: dict[str, Shape] = {
    "frame.scope": Record(
        _("Scope of the method for frames"),
        {
            "greatest_span_m": Number(_("Greatest span between the axes of the walls"), 2, 60, "m"),
            "greatest_f_ck_mpa": Number("max f_ck", 10, 50, MPA),
            "least_crossing_angle_gon": Number(_("Least crossing angle"), 20, 100, "gon"),
        },
    ),
    "frame.soil.defaults": Record(
        _("Soil, where none is entered"),
        {
            "unit_weight_kn_m3": Number(_("Unit weight"), 12, 26, "kN/m³"),
            "friction_angle_deg": Number(_("Friction angle of the backfill"), 15, 45, "°"),
            "subgrade_modulus_kn_m3": Number(_("Subgrade modulus"), 1000, 2_000_000, "kN/m³"),
            "settlement_mm": Number(_("Settlement of one footing against the other"), 0, 200, "mm"),
        },
    ),
    "frame.soil.assumed_modulus_factors": Series(
        _("Factors tried on an assumed subgrade modulus"), Number("k / k_v", 0.1, 10), 1, 5
    ),
    "frame.soil.horizontal_modulus_share": Number(_("Horizontal subgrade modulus, k_h / k_v"), 0.05, 2),
    "frame.earth_pressure": Record(
        _("Active earth pressure, and mobilised e_0 · (1 + L · (a − b · H))"),
        {
            "wall_friction_share": Number("δ_a / φ", 0, 1),
            "mobilised_per_m": Number("a", 0, 0.2, "1/m"),
            "mobilised_per_m2": Number("b", 0, 0.02, "1/m²"),
        },
    ),
    "frame.earth_pressure.vogt_a": Number(_("Mobilised earth pressure after Vogt: a"), 0.005, 0.2),
}

_ACTIONS: dict[str, Shape] = {
    "frame.wheel_spread_deg": Record(
        _("Spread of wheels on a frame, from the vertical"),
        {
            "bound": Number(_("In surfacing and concrete"), 0, 60, "°"),
            "fill": Number(_("In fill"), 0, 45, "°"),
        },
    ),
    "frame.across": Record(
        _("Spread of the loads across a frame"),
        {
            "lane_width_m": Number(_("Greatest width over which loads are averaged"), 1, 5, "m"),
            "strip_m": Number(_("Least width over which loads are averaged"), 0.2, 2, "m"),
            "share_of_span": Number(_("That width as a share of the span"), 0, 3),
            "deep_fill_from_m": Number(
                _("Fill from which the wheels count for no more than the lane"), 0, 10, "m"
            ),
        },
    ),
    "frame.backfill_length_m": Record(
        _("Length over which a vehicle is spread on the backfill"),
        {"least": Number("min", 1, 10, "m"), "greatest": Number("max", 1, 10, "m")},
        rising=[("least", "greatest")],
    ),
    "frame.temperature": Record(
        _("Temperature of a frame's deck"),
        {
            "contraction_k": Number("ΔT_N,con", 0, 60, "K"),
            "expansion_k": Number("ΔT_N,exp", 0, 60, "K"),
            "top_warmer_k": Number("ΔT_M,heat", 0, 40, "K"),
            "bottom_warmer_k": Number("ΔT_M,cool", 0, 40, "K"),
            "expansion": Number("α_T", 5e-6, 2e-5, "1/K"),
            "uniform_share": Number("ω_N", 0, 1),
            "gradient_share": Number("ω_M", 0, 1),
            "partial_factor": Number("γ_Q", 0, 2),
            "combination": Number("ψ_0", 0, 1),
            "left_out_from_fill_m": Number(_("Fill from which it is left out"), 0, 25, "m"),
        },
    ),
    "frame.shrinkage": Record(
        _("Shrinkage of a frame's deck"),
        {
            "humidity": Number("RH", 0.2, 1),
            "alpha_ds1": Number("α_ds1", 2, 7),
            "alpha_ds2": Number("α_ds2", 0.1, 0.15),
            "sizes_mm": Row("h_0", [Number(str(each), 50, 2000, "mm") for each in range(1, 5)], rising=True),
            "size_factors": Row("k_h", [Number(str(each), 0.3, 1) for each in range(1, 5)]),
        },
    ),
    "frame.shrinkage.acting_share": Record(
        _("Share of the shrinkage that causes restraint"),
        {"open": Number(_("Open frame"), 0, 1), "closed": Number(_("Closed frame"), 0, 1)},
    ),
    "frame.restraint": Record(
        _("Restraint in a frame"),
        {
            "partial_factor": Number(_("Partial factor on settlement and shrinkage"), 0, 2),
            "cracked_share": Number(_("Share of the uncracked restraint"), 0, 1),
            "brittle_share": Number(_("The same with a corner of class C"), 0, 1),
        },
        rising=[("cracked_share", "brittle_share")],
    ),
}

_LAP_FACTORS = [Number(_("Few bars lapped"), 1, 3), Number(_("More bars lapped"), 1, 3)]
_MEMBERS: dict[str, Shape] = {
    "frame.mean_tensile_strength": Number(_("Mean tensile strength, f_ctm / f_ck^(2/3)"), 0.1, 0.5),
    "frame.members": Record(
        _("Sections of a frame"),
        {
            "steepest_haunch": Number(_("Steepest slope of a haunch that counts"), 0, 1),
            "shift_in_d": Number(_("Shift of the moment line"), 0, 2, "d"),
            "shear_from_face_in_d": Number(_("Distance of the shear section from the face"), 0.25, 2, "d"),
            "lever_arm_in_d": Number("z", 0.5, 1, "d"),
        },
    ),
    "frame.strut_cot": Record(
        _("cot θ of the struts in a frame"),
        {"compression": Number("N ≥ 0", 0.5, 3), "tension": Number("N < 0", 0.5, 3)},
        rising=[("tension", "compression")],
    ),
    "frame.laps": Record(
        _("Laps"),
        {
            "thick_from_mm": Number(_("Diameter from which a bar is thick"), 5, 50, "mm"),
            "few_up_to": Number(_("Share up to which few bars are lapped"), 0, 1),
            "thin": Row(_("α_6 of thin bars"), _LAP_FACTORS, rising=True),
            "thick": Row(_("α_6 of thick bars"), _LAP_FACTORS, rising=True),
            "free_gap_diameters": Number(_("Clear distance that needs no longer lap"), 0, 10, "Ø"),
            "least_share": Number("l_0,min / l_0", 0, 1),
            "least_diameters": Number("l_0,min / Ø", 0, 50),
            "least_m": Number("l_0,min", 0, 1, "m"),
            "full_bond_up_to_mm": Number(_("Diameter up to which η_2 = 1"), 5, 50, "mm"),
        },
    ),
    "frame.detailing": Record(
        _("Least steel in a frame, for warnings"),
        {
            "least_steel_of_tensile_strength": Number("min ρ_l · f_yk / f_ctm", 0, 1),
            "least_steel_ratio": Number("min ρ_l", 0, 0.01),
            "link_spacing_in_d": Number("max s_l, s_t", 0.1, 2, "d"),
            "greatest_leg_spacing_m": Number("max s_t", 0.1, 2, "m"),
            "least_links_of_tensile_strength": Number("min ρ_w · f_yd / f_ctm", 0, 1),
        },
    ),
}

_SURFACE = {"c": Number("c", 0, 0.6), "mu": Number("μ", 0.3, 1)}
_MANDREL = [Number("c >", 0, 300, "mm"), Number("c / Ø >", 0, 20), Number("min D_m / Ø", 2, 40)]
_CORNERS: dict[str, Shape] = {
    "frame.corner.section_inside_face": Number(
        _("Critical section inside a corner, as a share of its depth"), 0.05, 0.45
    ),
    "frame.corner.criteria": Record(
        _("Classes of corners"),
        {
            "full_capacity_below_omega": Number("A: ω_L <", 0, 1),
            "brittle_above_omega": Number("C: ω_L >", 0, 1),
            "least_mandrel_to_depth": Number("A: D_m / d ≥", 0, 2),
            "several_struts_above_diameters": Number("A: D_m / Ø >", 0, 50),
            "brittle_up_to_diameters": Number("C: D_m / Ø ≤", 0, 50),
            "least_lap_diameters": Number("A: l_0 / Ø ≥", 0, 150),
        },
        rising=[("full_capacity_below_omega", "brittle_above_omega")],
    ),
    "frame.corner.default_mandrel_diameters": Number(_("Mandrel, where none is entered"), 2, 20, "Ø"),
    "frame.corner.least_mandrels": Series(
        _("Least mandrel by the cover square to the bend"), Row(_("Mandrel diameter"), _MANDREL), 1, 8
    ),
    "frame.corner.bend_pressure_factor": Number(_("Pressure inside a bend, over f_ck · √(e / Ø)"), 0.05, 1),
    "frame.corner.strut": Record(
        _("Strut in a corner"),
        {
            "strength_factor": Number("σ_Rd,max / f_cd", 0.2, 1.2),
            "greatest_depth_ratio": Number("max h / t, t / h", 1.05, 5),
            "greatest_mandrel_to_depth": Number("max D_m / h", 0.5, 5),
        },
    ),
    "frame.corner.opening.greatest_steel_ratio": Number(
        _("Greatest steel ratio of an opening corner"), 0, 0.05
    ),
    "frame.corner.opening.uncracked_share": Number(
        _("Opening moment that needs no steel, as a share of the cracking moment"), 0, 1
    ),
    "frame.corner.mean_values": Record(
        _("Mean values for the indicator of rotation"),
        {
            "peak": Number("ε_c1", 0.0015, 0.003),
            "crushing": Number("ε_cu", 0.002, 0.004),
            "rupture": Number("ε_su", 0.01, 0.15),
            "yield_factor": Number("f_ym / f_yk", 1, 1.5),
            "hardening": Number("f_tm / f_ym", 1, 1.5),
        },
    ),
    "frame.construction_joint": Record(
        _("Construction joint"),
        {
            "rough": Record(_("rough"), _SURFACE),
            "smooth": Record(_("smooth"), _SURFACE),
            "greatest_stress_to_f_cd": Number("max σ_n / f_cd", 0, 1),
            "strut_share": Number("max v_Rdi / (f_cd · (1 − f_ck / f_0))", 0.05, 0.5),
            "strut_zero_at_mpa": Number("f_0", 150, 1000, MPA),
        },
    ),
    "frame.redistribution.enabled": Flag(_("The moment in the top corners may be redistributed")),
    "frame.redistribution": Record(
        _("Limits of redistribution"),
        {
            "greatest_axis_to_depth": Number("max x_u / d", 0, 0.5),
            "least_delta": Series(
                "δ ≥ a + b · x_u / d", Row("δ", [Number("a", 0.4, 1), Number("b", 0, 2)]), 1, 5
            ),
        },
    ),
}

SHAPES = _SOIL | _ACTIONS | _MEMBERS | _CORNERS
