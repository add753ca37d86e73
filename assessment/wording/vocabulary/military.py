"""What the military classes say."""

from inventory.descriptions.base import gettext_noop

LABELS = {
    "wheeled_one_way": gettext_noop("wheeled, one-way"),
    "wheeled_two_way": gettext_noop("wheeled, two-way"),
    "tracked_one_way": gettext_noop("tracked, one-way"),
    "tracked_two_way": gettext_noop("tracked, two-way"),
    "convoy": gettext_noop("convoy"),
}

MESSAGES = {
    "military_traffic": gettext_noop(
        "Military vehicles keep %(gap_m)s apart, with no other traffic, and take the partial factor of "
        "%(group)s. Two convoys drive abreast, and one of them takes the impact factor."
    ),
    "military_assumed_width": gettext_noop(
        "The width of the wheeled vehicle of MLC %(number)s is not entered. "
        "Assumed: %(size_m)s, that of the tracked vehicle."
    ),
    "military_assumed_contact_width": gettext_noop(
        "The contact width of the wheels of MLC %(number)s is not entered. "
        "Assumed: %(size_m)s, that of a track."
    ),
    "military_fails": gettext_noop("MLC %(number)s fails."),
    "military_not_decided": gettext_noop("No admitted method decides MLC %(number)s."),
    "military_not_one_way": gettext_noop("MLC %(number)s is not verified for one-way traffic."),
    "military_too_narrow": gettext_noop(
        "MLC %(number)s needs %(least_m)s between the kerbs. The bridge has %(width_m)s."
    ),
    "military_no_higher_class": gettext_noop("The rule set has no higher class."),
}
