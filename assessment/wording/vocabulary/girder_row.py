"""What the rating of a row of BT girders says."""

from inventory.descriptions.base import gettext_noop

LABELS = {
    "catalogue": gettext_noop("catalogue class"),
    "every_girder": gettext_noop("calculation of every girder"),
    "comparison": gettext_noop("comparison of forces"),
    "principal_stress_combined_ultimate": gettext_noop("principal tension from M + Q + T at failure load"),
    "principal_stress_shear_ultimate": gettext_noop("principal tension from M + Q at failure load"),
    "principal_stress_torsion_ultimate": gettext_noop("principal tension from M + T at failure load"),
    "principal_stress_combined_service": gettext_noop("principal tension from M + Q + T in service"),
    "principal_stress_shear_service": gettext_noop("principal tension from M + Q in service"),
    "principal_stress_torsion_service": gettext_noop("principal tension from M + T in service"),
    "principal_stress_mean_safety": gettext_noop("principal tension across the deck"),
    "girder": gettext_noop("girder"),
    "girder_safety": gettext_noop("safety of each girder"),
    "worst_safety": gettext_noop("lowest safety"),
    "mean_safety": gettext_noop("mean safety"),
    "required_safety": gettext_noop("required safety"),
}

MESSAGES = {
    "catalogue_series": gettext_noop("The series is one that BASt B 5 studied (BT 50, BT 70)"),
    "catalogue_class_known": gettext_noop("A catalogue class of 60 or 45 is on record"),
    "catalogue_conditions": gettext_noop(
        "The conditions of the catalogue and of the 1992 guideline are met, and the condition is good"
    ),
    "no_shear_damage": gettext_noop("No damage from shear or torsion"),
    "no_other_damage": gettext_noop("No other structural damage"),
    "load_not_increased": gettext_noop("The permanent load has not been increased"),
    "catalogue_stands": gettext_noop(
        "The catalogue class %(name)s stands, with the lighter classes that it covers. "
        "It never proves 30/30, 60/30, LM1 or LMM."
    ),
    "shear_cracks": gettext_noop(
        "The girders have shear or torsion cracks, and their stirrups cannot take over. "
        "They need an engineer's assessment at once."
    ),
    "too_skew": gettext_noop(
        "The bridge is skew (%(angle_gon)s). The model covers decks within %(skew_gon)s of a right angle."
    ),
    "span_outside_series": gettext_noop(
        "The span is outside the series (%(from_m)s to %(to_m)s), so no values can be borrowed from it."
    ),
    "built_in_girder": gettext_noop("What is not entered for the girder is that of %(name)s in BASt B 5."),
    "values_borrowed": gettext_noop(
        "Borrowed from %(name)s, which spans %(span_m)s, where not entered: %(field)s. "
        "This girder's own values may differ."
    ),
    "bt_50_estimates": gettext_noop(
        "For BT 50 the torsion constant is an estimate, and the printed shear area is in doubt."
    ),
    "joints_stiff": gettext_noop("Intact joints are stiff in bending, with K_y = %(share)s · K_x."),
    "joints_hinged": gettext_noop("The joints are hinges."),
    "extra_load_unknown": gettext_noop(
        "The permanent load has been increased, but not by a recorded amount. "
        "The result holds for up to %(thickness_m)s of extra surfacing: measure it."
    ),
    "stirrups_not_counted": gettext_noop(
        "The calculation does not count on stirrups, but presumes their minimum. Have their loss assessed."
    ),
    "stress_corrosion_possible": gettext_noop(
        "The prestressing steel %(name)s counts as prone to stress corrosion until its origin is recorded."
    ),
    "stress_corrosion_known": gettext_noop(
        "The prestressing steel %(name)s from Hennigsdorf is prone to stress corrosion."
    ),
    "calculation_fails_catalogue_class": gettext_noop(
        "%(name)s passes by the catalogue alone. The calculation gives a factor of %(factor)s (%(check)s)."
    ),
    "missing_bending_basis": gettext_noop(
        "Bending is not checked. Enter the tendons at midspan, or 60 or 45 as %(field)s."
    ),
    "tendons_outside": gettext_noop("The tendons lie below the girder, which is %(height_m)s high."),
    "bending_compared": gettext_noop(
        "The tendons are not known. Midspan moments are compared with those of the catalogue class %(name)s, "
        "which supports no class above it."
    ),
    "not_covered_edge_girders": gettext_noop("Edge girders"),
    "not_covered_joints": gettext_noop("The strength of the joints between the girders"),
}
