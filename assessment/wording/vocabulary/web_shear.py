"""What the web shear of a girder says."""

from inventory.descriptions.base import gettext_noop

LABELS = {
    "web_shear_chord": gettext_noop("chord force with shear"),
    "din_en_1992": "DIN EN 1992-2/NA",
    "hars_level_1": gettext_noop("Hars, level 1 (research)"),
    "hars_level_2": gettext_noop("Hars, level 2 (research)"),
    "hars_level_3": gettext_noop("Hars, level 3 (research)"),
    "chord": gettext_noop("chord"),
    "top_chord": gettext_noop("top chord"),
    "bottom_chord": gettext_noop("bottom chord"),
}

MESSAGES = {
    "web_shear_research": gettext_noop(
        "Levels 1 to 3 of the web shear are research (Hars 2006), not code. They show a reserve and decide "
        "nothing."
    ),
    "web_shear_research_admitted": gettext_noop(
        "The rule set lets research (Hars 2006) decide the web shear. It allows flatter struts than the "
        "code, and needs the consent of the road authority."
    ),
    "web_shear_levels_out_of_range": gettext_noop(
        "Levels 1 to 3 of the web shear do not apply with f_ck = %(f_ck_mpa)s and ducts that take %(ratio)s "
        "of the web's thickness."
    ),
    "web_shear_levels_beyond_tests": gettext_noop(
        "With f_ck = %(f_ck_mpa)s and ducts that take %(ratio)s of the web's thickness, levels 1 to 3 go "
        "beyond the girders that were tested."
    ),
    "web_shear_levels_few_stirrups": gettext_noop(
        "In places the webs have fewer stirrups than any girder against which levels 1 to 3 were tested."
    ),
    "web_shear_no_method": gettext_noop(
        "The rule set admits no method for the web shear that applies to this bridge."
    ),
    "web_shear_below_least_stirrups": gettext_noop(
        "Between x = %(from_m)s and %(to_m)s there are sections with less than the minimum of stirrups. "
        "They are checked as having none, and can fail without warning."
    ),
    "web_shear_cracked_without_stirrups": gettext_noop(
        "A web with less than the minimum of stirrups has shear cracks. It needs an engineer's assessment "
        "at once."
    ),
    "web_shear_cracked": gettext_noop(
        "Where there are shear cracks only the stirrups count. A web that is cracked along its tendons can "
        "be weaker than calculated."
    ),
    "web_shear_ungrouted": gettext_noop(
        "Ungrouted ducts weaken the webs. Stacked above each other they do so more than calculated."
    ),
    "not_covered_torsion_in_slabs": gettext_noop("Shear from torsion in the slabs of the box"),
    "not_covered_struts_on_bearings": gettext_noop("Struts of the webs that bear directly on a bearing"),
}
