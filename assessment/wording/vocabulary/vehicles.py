"""What results say of users' own vehicles."""

from inventory.descriptions.base import gettext_noop

LABELS = {
    "alone": gettext_noop("alone on the bridge"),
}

MESSAGES = {
    "crossing_only": gettext_noop(
        "This is a pre-check of one vehicle. It is no permit, and no rating of the bridge."
    ),
    "crossing_fails": gettext_noop(
        "It does not pass even alone, in the centre and at walking speed. Governing check: %(check)s."
    ),
    "crossing_open": gettext_noop("Under this vehicle, a failure mode has no admitted method."),
    "crossing_finding": gettext_noop(
        "Finding %(number)s has S = %(stability)s, and no calculation accounts for it. Refer to an engineer."
    ),
    "crossing_distance": gettext_noop(
        "In its lane, no traffic comes within %(distance_m)s of its first or its last axle."
    ),
    "crossing_alone": gettext_noop("It is alone on the bridge and on the backfill. The footways are empty."),
    "crossing_centre": gettext_noop("It keeps within %(off_centre_m)s of the centre of the carriageway."),
    "crossing_walking_speed": gettext_noop(
        "It drives at walking speed, without stopping or braking, so that no impact factor is applied."
    ),
    "crossing_stricter_is_worse": gettext_noop(
        "It may also drive as under a stricter condition. That gives the lower factor here, and is shown."
    ),
    "own_vehicle": gettext_noop(
        "Own vehicle “%(name)s”: %(total_kn)s, number of axles %(axles)s, %(wheelbase_m)s from the first to "
        "the last. Its contact areas are taken as %(contact_m)s long. Where partial factors apply, "
        "it takes that of %(group)s. It gives no class."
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
