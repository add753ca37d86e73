"""The one check of a bridge's values, whether they come from a file, a form or the API."""

import re
from collections.abc import Iterable, Mapping
from functools import partial
from typing import Any

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

from .bridge_numbers import normalise_number
from .class_names import known_class
from .cleaning import (
    Cleaners,
    Refused,
    clean_choice,
    clean_extra,
    clean_flag,
    clean_quantity,
    clean_values,
    clean_whole_number,
    text_cleaner,
)
from .descriptions import InvalidDescription, Structure, parse_damage, parse_structure, problems, to_data
from .descriptions.base import gettext_noop, plain_class_name
from .descriptions.parsing import parse_one_damage
from .descriptions.problems import quoted
from .load_classes import CLASSES, LOAD_LEVELS
from .models.bridges import Bridge, RoadClass, RoadLayout, TrafficType
from .spelling import normalise_road

__all__ = ["NO_LOAD_INDEX", "WRITABLE_FIELDS", "clean_bridge_value", "clean_bridge_values"]

NO_LOAD_INDEX = ("-", "–", "—")
_NUMERALS = {"1": "I", "2": "II", "3": "III", "4": "IV", "5": "V"}
# A number is part of an address. "bulk" is a route there, and dots or slashes at its ends would get lost.
_RESERVED_NUMBER = re.compile(r"bulk$|(.*/)?\.\.?(/|$)|/|.*/$")


def clean_bridge_values(values: Mapping[str, Any], existing: Bridge | None) -> dict[str, Any]:
    """Returns the given fields in their stored form. What is not given stays as `existing` has it.

    Raises a `ValidationError` keyed by path, such as `structure.span_m`. Makes no query, so whether
    the number is free is for the caller to find out.
    """
    cleaned, errors = clean_values(values, _CLEANERS, WRITABLE_FIELDS)
    if existing is None and "number" not in values:
        errors["number"] = [_(problems.REQUIRED)]
    if not errors.keys() & {"latitude", "longitude"} and (lacking := _lacking_coordinate(cleaned, existing)):
        errors[lacking] = [_("A position needs both coordinates.")]
    try:
        cleaned |= _description(values, existing)
    except InvalidDescription as invalid:
        for problem in invalid.problems:
            errors.setdefault(problem.path, []).append(problem.text(_))
    if not errors:
        try:
            cleaned |= _one_design_class(cleaned, existing)
        except Refused as refusal:
            errors["design_class"] = [str(refusal)]
    if errors:
        raise ValidationError(errors)
    return cleaned


def clean_bridge_value(name: str, value: object) -> object:
    """One plain field by itself. Raises `Refused`."""
    return _CLEANERS[name](value)


def _lacking_coordinate(cleaned: Mapping[str, Any], existing: Bridge | None) -> str | None:
    names = ("latitude", "longitude")
    lacking = [name for name in names if cleaned.get(name, getattr(existing, name, None)) is None]
    return lacking[0] if len(lacking) == 1 else None


def _description(values: Mapping[str, Any], existing: Bridge | None) -> dict[str, Any]:
    """Structure and damage must fit each other, so a change of one checks both."""
    if "structure" not in values and "damage" not in values:
        return {}
    data = {**(existing.snapshot() if existing else {}), **values}
    structure = parse_structure(data.get("structure"))
    damage = parse_damage(data.get("damage"), structure)
    _check_findings_fit(data.get("findings", ()), structure)
    return {"structure": to_data(structure) if structure else None, "damage": list(map(to_data, damage))}


def _one_design_class(cleaned: Mapping[str, Any], existing: Bridge | None) -> dict[str, Any]:
    """A bridge and its outline have the same design class, so a change of either changes both."""
    if "design_class" not in cleaned and "structure" not in cleaned:
        return {}
    stored, stored_structure = (existing.design_class, existing.structure) if existing else ("", None)
    own, structure = cleaned.get("design_class", stored), cleaned.get("structure", stored_structure)
    outlined = _outlined_class(structure)
    # Only an outline may name a class of the authority's own rule set.
    if own not in ("", stored, outlined):
        clean_choice(own, choices=CLASSES)
    if structure is None or structure["kind"] != "outline":
        return {"design_class": ""} if own and own not in CLASSES else {}
    is_changed = outlined != _outlined_class(stored_structure)
    # An outline that comes without a class takes the one that is given beside it.
    if is_changed and own == stored and (outlined or "design_class" not in cleaned):
        own = outlined
    elif is_changed and outlined not in ("", own):
        raise Refused(_("The outline gives another design class: %(name)s.") % {"name": outlined})
    others = {name: value for name, value in structure.items() if name != "design_class"}
    return {"design_class": own, "structure": {**others, "design_class": own} if own else others}


def _outlined_class(structure: Mapping[str, Any] | None) -> str:
    name = structure.get("design_class") or "" if structure and structure["kind"] == "outline" else ""
    return known_class(name) or name


def _check_findings_fit(findings: Iterable[Mapping[str, Any]], structure: Structure | None) -> None:
    for finding in (each for each in findings if each.get("damage")):
        try:
            parse_one_damage(finding["damage"], structure)
        except InvalidDescription as invalid:
            template = gettext_noop("The damage of finding %(number)s would no longer fit: %(cause)s")
            params = {"number": finding["number"], "cause": invalid.problems[0].text(_)}
            raise InvalidDescription([problems.Problem("structure", template, params)]) from None


_number_text = text_cleaner(Bridge, "number")
_road_text = text_cleaner(Bridge, "road")
_class_text = text_cleaner(Bridge, "design_class")
_index_text = text_cleaner(Bridge, "load_index")


def _number(value: object) -> str:
    if not (number := normalise_number(_number_text(value))):
        raise Refused(_(problems.REQUIRED))
    if _RESERVED_NUMBER.match(number) or not number.isprintable():
        raise Refused(_("%(value)s cannot be the number of a bridge.") % {"value": quoted(number)})
    return number


def _load_index(value: object) -> str:
    if (text := _index_text(value)).upper() in _NUMERALS.values():
        return text.upper()
    return "" if text in NO_LOAD_INDEX else _NUMERALS.get(text, text)


_CLEANERS: Cleaners = {
    "number": _number,
    **{name: text_cleaner(Bridge, name) for name in ("name", "place", "district", "state")},
    "latitude": partial(clean_quantity, low=-90, high=90),
    "longitude": partial(clean_quantity, low=-180, high=180),
    **{name: text_cleaner(Bridge, name) for name in ("structure_type", "material")},
    "length_m": partial(clean_quantity, low=0, high=10_000),
    # A culvert is as wide as the embankment over it, and the federal stock has one of 1,057 m.
    "width_m": partial(clean_quantity, low=0, high=2_000),
    "year_built": partial(clean_whole_number, low=1, high=9999),
    "condition_grade": partial(clean_quantity, low=1, high=4),
    "target_load_level": lambda value: clean_choice(plain_class_name(value), choices=LOAD_LEVELS),
    "heavy_vehicles_per_day": partial(clean_whole_number, low=0, high=200_000),
    "traffic_type": partial(clean_choice, choices=TrafficType.values),
    "road_layout": partial(clean_choice, choices=RoadLayout.values),
    "load_index": _load_index,
    "road": lambda value: normalise_road(_road_text(value)),
    "road_class": partial(clean_choice, choices=RoadClass.values),
    "design_class": lambda value: known_class(value) or _class_text(plain_class_name(value)),
    "posted_weight_limit_t": partial(clean_quantity, low=0.5, high=200),
    "posted_axle_limit_t": partial(clean_quantity, low=0.5, high=30),
    "extra": clean_extra,
    "synthetic": clean_flag,
    "archived": clean_flag,
}
WRITABLE_FIELDS = (*_CLEANERS, "structure", "damage")
