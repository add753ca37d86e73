"""What the checks of a deck slab say."""

from inventory.descriptions.base import gettext_noop

LABELS = {
    "deck_slab": gettext_noop("deck slab"),
    "deck_shear": gettext_noop("shear of the deck slab"),
    "deck_shear_cantilever": gettext_noop("deck slab: shear in the cantilever"),
    "deck_shear_inner": gettext_noop("deck slab: shear between the webs"),
    "deck_shear_kink": gettext_noop("deck slab: shear at the end of the haunch"),
    "deck_bending": gettext_noop("transverse bending of the deck slab"),
    "deck_bending_cantilever": gettext_noop("deck slab: bending of the cantilever"),
    "deck_bending_hogging": gettext_noop("deck slab: hogging between the webs"),
    "deck_bending_sagging": gettext_noop("deck slab: sagging between the webs"),
    "deck_plain_rule": gettext_noop("DIN EN 1992-2/NA, without shear reinforcement"),
    "deck_b181": gettext_noop("raised factor of BASt B 181 (research)"),
    "deck_section": gettext_noop("design section"),
    "further": gettext_noop("additional section"),
    "tension_face": gettext_noop("face in tension"),
    "vehicle_from_section_m": gettext_noop("vehicle centre from the section, along the bridge"),
    "y_m": "y",
    "v_ed_kn_m": "v_Ed",
    "v_rd_kn_m": "v_Rd",
    "m_ed_knm_m": "m_Ed",
    "m_rd_knm_m": "m_Rd",
}

MESSAGES = {
    "deck_raised_factor_only_shown": gettext_noop(
        "The deck's raised shear factor %(factor)s is a research proposal of BASt B 181. The "
        "rule set does not admit it, so it is shown for information only."
    ),
    "deck_bars_outside": gettext_noop("This steel does not lie within the deck slab: %(field)s."),
    "deck_tendons_overstressed": gettext_noop(
        "The stress in the transverse tendons exceeds their design strength of %(stress_mpa)s. "
        "Check force and area."
    ),
    "deck_not_prestressed": gettext_noop("No transverse prestress is entered, and none is counted."),
    "deck_substitute_spans": gettext_noop(
        "The deck slab is checked in the middle of simple spans of %(shortest_m)s and %(longest_m)s."
    ),
    "deck_plain_bars": gettext_noop(
        "The deck slab has plain bars. The formula for its shear resistance rests on tests with ribbed ones."
    ),
    "deck_raised_factor_is_research": gettext_noop(
        "Under %(name)s the shear resistance of the deck slab uses the factor %(factor)s of BASt B 181. "
        "That is a research proposal and no standard: the road authority must agree to it."
    ),
    "deck_has_two_webs": gettext_noop("The girder has two webs."),
    "deck_is_square": gettext_noop("The deck is not skew."),
    "deck_bars_are_ribbed": gettext_noop("The transverse bars of the deck slab are ribbed."),
    "deck_wheel_as_calibrated": gettext_noop("The heaviest wheel of %(name)s weighs %(wheel_kn)s."),
    "not_covered_deck_ends": gettext_noop("The deck slab at its ends and next to cross-girders"),
    "not_covered_deck_local": gettext_noop(
        "Punching and longitudinal bending of the deck slab, wheels on the caps, and impact on barriers"
    ),
}
