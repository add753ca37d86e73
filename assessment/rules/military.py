"""The military load classes (MLC) of STANAG 2021."""

from collections.abc import Iterator
from typing import Any

from django.utils.translation import gettext

from assessment.engine import Rule
from inventory.descriptions.base import gettext_noop as _

from .shapes import Choice, Flag, Number, Pattern, Place, Record, Series, Shape, Table, Values, rows_of

_VEHICLES = "STANAG 2021; BehelfsbrueckenTool, d9c28cb"
# Mass in t, then contact length, overall width and the width of one track in m.
_TRACKED = {
    4: (3.63, 1.83, 1.83, 0.30),
    8: (7.26, 1.98, 1.98, 0.30),
    12: (10.88, 2.74, 2.03, 0.30),
    16: (14.51, 2.74, 2.13, 0.30),
    20: (18.14, 2.74, 2.44, 0.41),
    24: (21.77, 2.74, 2.54, 0.46),
    30: (27.22, 3.35, 2.54, 0.46),
    40: (36.29, 3.66, 2.84, 0.56),
    50: (45.36, 3.96, 3.25, 0.66),
    60: (54.43, 4.27, 3.35, 0.71),
    70: (63.50, 4.57, 3.51, 0.79),
    80: (72.58, 4.88, 3.66, 0.84),
    90: (81.65, 5.18, 3.81, 0.89),
    100: (90.72, 5.49, 3.96, 0.94),
    120: (108.86, 6.10, 4.27, 1.02),
    150: (136.08, 7.32, 4.67, 1.27),
}
# Axle loads in t, their spacings in m, and the single axle in t.
_WHEELED = {
    4: ((0.91, 1.59, 1.59), (2.44, 1.22), 2.27),
    8: ((2.72, 2.72, 2.72), (3.05, 1.22), 4.99),
    12: ((2.72, 4.54, 4.54, 1.81), (3.05, 1.22, 3.66), 7.26),
    16: ((2.72, 5.90, 5.90, 2.27), (3.05, 1.22, 3.66), 8.62),
    20: ((3.63, 7.71, 7.71, 2.72), (3.05, 1.22, 3.66), 9.98),
    24: ((4.54, 9.07, 9.07, 2.72), (3.05, 1.22, 3.66), 10.89),
    30: ((5.44, 9.98, 9.98, 5.44), (3.05, 1.22, 3.66), 13.15),
    40: ((6.35, 11.79, 11.79, 12.70), (3.66, 1.22, 4.88), 15.42),
    50: ((7.26, 13.61, 13.61, 18.14), (3.66, 1.22, 4.88), 18.14),
    60: ((7.26, 16.33, 16.33, 11.79, 11.79), (3.66, 1.52, 4.57, 1.22), 20.87),
    70: ((9.52, 19.05, 19.05, 12.70, 12.70), (3.66, 1.52, 4.57, 1.22), 23.13),
    80: ((10.89, 21.77, 21.77, 14.51, 14.51), (3.66, 1.52, 5.49, 1.52), 25.40),
    90: ((12.25, 24.49, 24.49, 16.33, 16.33), (3.66, 1.52, 5.49, 1.52), 27.22),
    100: ((13.61, 27.22, 27.22, 18.14, 18.14), (3.66, 1.68, 6.25, 1.52), 29.03),
    120: ((16.33, 32.66, 32.66, 21.77, 21.77), (3.66, 1.83, 6.10, 1.52), 32.66),
    150: ((19.96, 38.10, 38.10, 29.03, 29.03), (3.66, 2.13, 6.71, 1.83), 38.10),
}
# Up to this class: the least width between the kerbs for one-way and for two-way traffic.
_CARRIAGEWAYS_M = {12: (2.75, 5.5), 30: (3.35, 5.5), 60: (4.0, 7.3), 100: (4.5, 8.2), 150: (5.0, None)}


def rules() -> dict[str, Rule]:
    tracked = {str(name): dict(zip(_TRACKED_ROW, row, strict=True)) for name, row in _TRACKED.items()}
    wheeled = {
        str(name): {
            "axle_loads_t": list(axles_t),
            "axle_spacings_m": list(spacings_m),
            "single_axle_t": single_t,
            "width_m": None,
            "contact_width_m": None,
        }
        for name, (axles_t, spacings_m, single_t) in _WHEELED.items()
    }
    carriageways = {
        str(name): {"one_way_m": one_m, "two_way_m": two_m}
        for name, (one_m, two_m) in _CARRIAGEWAYS_M.items()
    }
    return {
        "military.enabled": Rule(False, "traglast", "added"),
        "military.tracked": Rule(tracked, _VEHICLES, "confirmed"),
        "military.wheeled": Rule(wheeled, _VEHICLES, "confirmed"),
        "military.wheel_contact_length_m": Rule(0.2, "traglast (DIN 1072)", "unchecked"),
        "military.convoy_gap_m": Rule(30.5, "STANAG 2021; FM 3-34.343, B", "confirmed"),
        "military.clearance_m": Rule(0.0, "traglast", "unchecked"),
        "military.partial_factor_as": Rule("din_1072", "traglast (Nachrechnungsrichtlinie)", "unchecked"),
        "military.greatest_impact": Rule(
            {"wheeled": 1.25, "tracked": 1.1}, "STANAG 2021; DIN 1072", "unchecked"
        ),
        # The source is of 1956, and ends at class 100.
        "military.least_carriageway": Rule(carriageways, "STANAG 2021; FM 5-36:1956, Tab. VII", "unchecked"),
    }


def _check_tracked(rows: dict[str, Any], values: Values) -> Iterator[tuple[Place, str]]:
    for name, row in rows.items():
        if 2 * row["contact_width_m"] > row["width_m"]:
            yield (name, "width_m"), gettext("The tracks overlap.")


def _check_wheeled(rows: dict[str, Any], values: Values) -> Iterator[tuple[Place, str]]:
    for name, row in rows.items():
        axles, tracked = len(row["axle_loads_t"]), values["military.tracked"][name]
        if len(row["axle_spacings_m"]) != axles - 1:
            text = gettext("Number of axles: %(axles)s. Number of values needed here: %(count)s.")
            yield (name, "axle_spacings_m"), text % {"axles": axles, "count": axles - 1}
        if 2 * (row["contact_width_m"] or tracked["contact_width_m"]) > (
            row["width_m"] or tracked["width_m"]
        ):
            yield (name, "width_m"), gettext("The wheels of an axle overlap.")


_CLASS = Pattern(r"[1-9][0-9]{0,2}", "50")
_AS_TRACKED = _("If empty, that of the tracked vehicle is assumed.")
_TRACKED_ROW = {
    "mass_t": Number(_("Mass"), 1, 300, "t"),
    "contact_length_m": Number(_("Contact length of a track"), 1, 10, "m"),
    "width_m": Number(_("Overall width"), 1.5, 6, "m"),
    "contact_width_m": Number(_("Width of one track"), 0.1, 1.5, "m"),
}
_WHEELED_ROW = {
    "axle_loads_t": Series(_("Axle loads, front first"), Number("", 0.1, 100, "t"), 2, 10),
    "axle_spacings_m": Series(_("Distances between the axles"), Number("", 0.5, 10, "m"), 1, 9),
    "single_axle_t": Number(_("Single axle, as a case of its own"), 0.1, 100, "t"),
    "width_m": Number(_("Overall width"), 1.5, 6, "m", optional=True, hint=_AS_TRACKED),
    "contact_width_m": Number(_("Contact width of a wheel"), 0.1, 1.5, "m", optional=True, hint=_AS_TRACKED),
}
_CARRIAGEWAY_ROW = {
    "one_way_m": Number(_("One-way traffic"), 2, 20, "m"),
    "two_way_m": Number(
        _("Two-way traffic"), 4, 20, "m", optional=True, hint=_("If empty, these classes are not issued.")
    ),
}

TOPIC = _("Military load classes")
SHAPES: dict[str, Shape] = {
    "military.enabled": Flag(_("Military load classes are calculated")),
    "military.tracked": Table(
        _("Tracked military vehicles"),
        _("Class"),
        Record("", _TRACKED_ROW),
        _CLASS,
        most=30,
        check=_check_tracked,
    ),
    "military.wheeled": Table(
        _("Wheeled military vehicles"),
        _("Class"),
        Record("", _WHEELED_ROW),
        rows_of("military.tracked"),
        most=30,
        check=_check_wheeled,
    ),
    "military.wheel_contact_length_m": Number(_("Contact length of a military wheel"), 0.1, 1, "m"),
    "military.convoy_gap_m": Number(_("Gap in a convoy, between the ground contacts"), 10, 200, "m"),
    "military.clearance_m": Number(
        _("Clearance between two convoys"), 0, 2, "m", hint=_("Half of it is kept from the kerb.")
    ),
    "military.partial_factor_as": Choice(
        _("Military vehicles take the partial factor of"), ["din_1072", "LM1", "LMM"]
    ),
    "military.greatest_impact": Record(
        _("Greatest impact factor of military vehicles"),
        {"wheeled": Number(_("Wheeled"), 1, 3), "tracked": Number(_("Tracked"), 1, 3)},
    ),
    "military.least_carriageway": Table(
        _("Least width between the kerbs for military traffic"),
        _("Up to class"),
        Record("", _CARRIAGEWAY_ROW),
        _CLASS,
        most=30,
    ),
}
