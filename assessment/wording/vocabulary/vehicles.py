"""What results say of users' own vehicles."""

from inventory.descriptions.base import gettext_noop

LABELS = {
    "alone": gettext_noop("alone on the bridge"),
}

MESSAGES = {
    "own_vehicle": gettext_noop(
        "Own vehicle “%(name)s”: %(total_kn)s, number of axles %(axles)s, %(wheelbase_m)s from the first to "
        "the last. Its contact areas are taken as %(contact_m)s long. It takes the impact factor of "
        "DIN 1072 and, where partial factors apply, that of %(group)s. It gives no class."
    ),
    "vehicle_in_traffic": gettext_noop(
        "“%(name)s” drives in ordinary traffic: it replaces the main vehicle of %(traffic)s, "
        "whose other loads remain."
    ),
    "vehicle_too_wide": gettext_noop(
        "“%(name)s” is %(width_m)s wide over its wheels, and does not fit on the carriageway of "
        "%(carriageway_m)s."
    ),
}
