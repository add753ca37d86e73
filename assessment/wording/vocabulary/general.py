"""What results of any kind say."""

from inventory.descriptions.base import gettext_noop

LABELS = {
    "strain_compatibility": gettext_noop("strain compatibility"),
    "shifted_steel": gettext_noop("stage 2, with shifted steel"),
    "bast_b5": "BASt B 5",
    "tgl_12999": "TGL 12 999",
    "sba_169_89": "SBA 169/89",
    "example_collection_1991": gettext_noop("example collection of 1991"),
    "din_1072": "DIN 1072",
    "din_4227": "DIN 4227",
    "tgl_0_4227": "TGL 0-4227",
    "main_lane_y_m": gettext_noop("centre of the main lane at y"),
    "rated": gettext_noop("rated"),
    "screened": gettext_noop("screening only"),
    "not_rated": gettext_noop("not rated"),
    "bending": gettext_noop("bending"),
    "shear": gettext_noop("shear"),
    "x_m": "x",
    "case": gettext_noop("load case"),
    "lanes": gettext_noop("vehicles and area loads"),
    "single_axle": gettext_noop("single axle"),
    "vehicle_centre_x_m": gettext_noop("vehicle centre at x"),
    "direction": gettext_noop("direction"),
    "forward": gettext_noop("towards greater x"),
    "backward": gettext_noop("towards lesser x"),
}

MESSAGES = {
    "missing_description": gettext_noop("The structure has not been described yet."),
    "missing_input": gettext_noop("Not entered: %(field)s."),
    "default_used": gettext_noop("Not entered: %(field)s. Assumed: %(value)s."),
    "no_method_admitted": gettext_noop("The rule set admits no method that applies to this bridge."),
    "unchecked_rules": gettext_noop(
        "Rule values used that have not been checked against their standards: %(count)s. "
        "An engineer must check them before the rating is issued."
    ),
    "rules_supplied": gettext_noop(
        "The rule set lacks these rules, so they take the values with which they were first "
        "shipped: %(names)s."
    ),
    "tgl_for_comparison": gettext_noop(
        "This rule set is for comparison with old bridge books, and no basis for a rating "
        "today. Its traffic loads are those of DIN 1072: the GDR's own classes 18 and 15 are "
        "not known."
    ),
    "tgl_arch": gettext_noop(
        "Of the GDR rules for arches, only the spread of loads and the effective width are "
        "known. Stresses and all limits are those of DIN 1053 and BASt B 5."
    ),
    "tgl_girder_row": gettext_noop(
        "Of the GDR rules for these girders, only the principal stresses and the hinged "
        "joints are known. Bending and the catalogue class follow today's rules."
    ),
    "tgl_unknown": gettext_noop(
        "No GDR rule is known for this kind of structure. The result follows today's rules throughout."
    ),
    "damage_would_help": gettext_noop(
        "Some of the damage would improve a check in this model. There the result without that damage stands."
    ),
    "damage_is_the_cause": gettext_noop(
        "The damage is the cause: without it the bridge can be rated. Consider restrictions at once."
    ),
    "finding_bars_class": gettext_noop(
        "Finding %(number)s has S = %(stability)s. No class is issued: act at once."
    ),
    "finding_not_calculated": gettext_noop(
        "Finding %(number)s has S = %(stability)s and is not part of this calculation. "
        "An engineer must give it a damage, or record that it needs none."
    ),
    "finding_needs_no_damage": gettext_noop(
        "Finding %(number)s has S = %(stability)s. "
        "An engineer has recorded that it does not change the calculation."
    ),
    "unknown_grade": gettext_noop("The rule set does not know the grade %(name)s. Correct %(field)s."),
    "proof_stress_assumed": gettext_noop(
        "The 0.1 %% proof stress of %(name)s is %(share)s times its nominal one."
    ),
    "not_covered_stress_corrosion": gettext_noop("Stress corrosion, and warning before failure"),
    "not_covered_bearings": gettext_noop("Bearings"),
    "not_covered_substructure": gettext_noop("Abutments, piers and foundations"),
    "not_covered_fatigue": gettext_noop("Fatigue"),
    "not_covered_temperature": gettext_noop("Temperature"),
}
