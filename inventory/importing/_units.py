"""The unit that a header names, and the way from it to the unit of a field."""

import re
import unicodedata
from typing import Any

# For each quantity its units, each with its size and its further spellings.
_QUANTITIES: tuple[dict[str, tuple[float, str]], ...] = (
    {
        "m": (1, "meter metern meters metre metres"),
        "cm": (0.01, "zentimeter zentimetern"),
        "mm": (0.001, "millimeter millimetern"),
        "km": (1000, ""),
    },
    {"m²": (1, "qm"), "cm²": (1e-4, "qcm"), "mm²": (1e-6, "")},
    {"m³": (1, "cbm"), "cm³": (1e-6, "")},
    {"m⁴": (1, ""), "cm⁴": (1e-8, "")},
    {"kN": (1, ""), "MN": (1000, "")},
    {"kNm": (1, ""), "MNm": (1000, "")},
    {"kN/m": (1, "")},
    {"kNm/m": (1, "")},
    {"kN/m³": (1, "")},
    {"N/mm²": (1000, "mpa mn/m2"), "kN/m²": (1, "kpa"), "kN/cm²": (10_000, "")},
    {"°": (1, "deg grad degrees"), "gon": (0.9, "")},
    {"Kfz/24h": (1, "kfz/d kfz/tag fz/24h fz/d fz/tag lkw/24h lkw/d lkw/tag sv/24h veh/d vehicles/day")},
    # Known only so that they are not mistaken for another.
    *({unit: (1.0, "")} for unit in ("%", "t", "ft", "kp/cm²", "Kfz/h")),
)
_BEFORE_UNIT = re.compile(r"[\s_/,(\[]+(?:in\s+)?", re.IGNORECASE)
_LONGEST_UNIT = 30


def _spelling(text: str) -> str:
    return re.sub(r"[\s^()\[\]]", "", unicodedata.normalize("NFKC", text).casefold()).replace("_", "/")


_BY_SPELLING = {
    _spelling(spelling): unit
    for units in _QUANTITIES
    for unit, (_size, further) in units.items()
    for spelling in (unit, *further.split())
}


def as_unit(text: str) -> str:
    """`[MPa]` is `N/mm²`. The result is empty for a text that is no known unit."""
    return _BY_SPELLING.get(_spelling(text), "")


def split_unit(header: str) -> tuple[str, str]:
    """`Länge (cm)`, `Länge in cm` and `Länge_cm` all give `Länge` and `cm`."""
    for found in _BEFORE_UNIT.finditer(header, max(1, len(header) - _LONGEST_UNIT)):
        if unit := as_unit(header[found.end() :]):
            return header[: found.start()], unit
    return header, ""


def factor_between(given: str, wanted: str) -> float | None:
    """None for units of different quantities."""
    units = next((units for units in _QUANTITIES if given in units and wanted in units), None)
    return units[given][0] / units[wanted][0] if units else None


def scaled(value: Any, factor: float) -> Any:
    """A number, or lists of them. 685 cm are 6.85 m, without the noise of the product in its last digit."""
    if factor == 1:
        return value
    if isinstance(value, list):
        return [scaled(item, factor) for item in value]
    return float(f"{value * factor:.15g}") if type(value) in (int, float) else value
