"""The one check of a bridge's values, whether they come from a file, a form or the API."""

import re
import unicodedata
from collections.abc import Callable, Collection, Iterable, Mapping
from functools import partial
from typing import Any

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

from .bridge_numbers import normalise_number
from .descriptions import InvalidDescription, Structure, parse_damage, parse_structure, problems, to_data
from .descriptions.base import gettext_noop, plain_class_name
from .descriptions.parsing import parse_one_damage
from .descriptions.problems import join_path, quoted
from .models.bridges import LOAD_LEVELS, Bridge, RoadLayout, TrafficType

__all__ = ["WRITABLE_FIELDS", "clean_bridge_values"]

# A number is part of an address. "bulk" is a route there, and dots or slashes at its ends would get lost.
_RESERVED_NUMBER = re.compile(r"bulk$|(.*/)?\.\.?(/|$)|/|.*/$")
# Control characters other than the line break and the tab, and what UTF-8 or XML cannot hold.
_UNSTORABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_LINE_BREAK_OR_TAB = re.compile("[\n\t]")
_MAX_EXTRA_COLUMNS = 500
_MAX_EXTRA_NAME = 200
_MAX_EXTRA_TEXT = 10_000


class _Refused(Exception):
    def __init__(self, message: str, *, within: str = "") -> None:
        super().__init__(message)
        self.within = within


def clean_bridge_values(values: Mapping[str, Any], existing: Bridge | None) -> dict[str, Any]:
    """Returns the given fields in their stored form. What is not given stays as `existing` has it.

    Raises a `ValidationError` keyed by path, such as `structure.span_m`. Makes no query, so whether
    the number is free is for the caller to find out.
    """
    cleaned: dict[str, Any] = {}
    errors: dict[str, list[str]] = {}
    for name, value in values.items():
        try:
            if name in _CLEANERS:
                cleaned[name] = _CLEANERS[name](value)
            elif name not in WRITABLE_FIELDS:
                problem = problems.unknown_field("", name, WRITABLE_FIELDS)
                errors[problem.path] = [problem.text(_)]
        except _Refused as refusal:
            errors[join_path(name, refusal.within)] = [str(refusal)]
    if existing is None and "number" not in values:
        errors["number"] = [_(problems.REQUIRED)]
    if not errors.keys() & {"latitude", "longitude"} and (lacking := _lacking_coordinate(cleaned, existing)):
        errors[lacking] = [_("A position needs both coordinates.")]
    try:
        cleaned |= _description(values, existing)
    except InvalidDescription as invalid:
        for problem in invalid.problems:
            errors.setdefault(problem.path, []).append(problem.text(_))
    if errors:
        raise ValidationError(errors)
    return cleaned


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


def _check_findings_fit(findings: Iterable[Mapping[str, Any]], structure: Structure | None) -> None:
    for finding in (each for each in findings if each.get("damage")):
        try:
            parse_one_damage(finding["damage"], structure)
        except InvalidDescription as invalid:
            template = gettext_noop("The damage of finding %(number)s would no longer fit: %(cause)s")
            params = {"number": finding["number"], "cause": invalid.problems[0].text(_)}
            raise InvalidDescription([problems.Problem("structure", template, params)]) from None


def _text(value: object, *, max_length: int, multiline: bool = False) -> str:
    if value is None:
        return ""
    if not isinstance(value, str):
        raise _Refused(_(problems.NOT_A_TEXT))
    text = unicodedata.normalize("NFC", value.replace("\r\n", "\n").replace("\u00a0", " ")).strip(" \t\n")
    if found := _UNSTORABLE.search(text) or (None if multiline else _LINE_BREAK_OR_TAB.search(text)):
        raise _Refused(_("The text holds the control character %(value)s.") % {"value": quoted(found[0])})
    if len(text := text.strip()) > max_length:
        raise _Refused(_("At most %(max_length)s characters are allowed.") % {"max_length": max_length})
    return text


def _text_field(name: str) -> Callable[[object], str]:
    return partial(_text, max_length=getattr(Bridge._meta.get_field(name), "max_length", 0))


_number_text = _text_field("number")


def _number(value: object) -> str:
    if not (number := normalise_number(_number_text(value))):
        raise _Refused(_(problems.REQUIRED))
    if _RESERVED_NUMBER.match(number) or not number.isprintable():
        raise _Refused(_("%(value)s cannot be the number of a bridge.") % {"value": quoted(number)})
    return number


def _quantity(value: object, *, low: float, high: float) -> float | None:
    if value is None:
        return None
    if isinstance(value, bool) or not isinstance(value, int | float):
        raise _Refused(_("%(value)s is not a number.") % {"value": quoted(value)})
    if not low <= value <= high:
        message = _("%(value)s does not lie between %(low)s and %(high)s.")
        raise _Refused(message % {"value": quoted(value).removesuffix(".0"), "low": low, "high": high})
    # Seven decimals of a degree are a centimetre. Adding zero turns -0.0 into 0.0.
    return round(value, 7) + 0.0


def _choice(value: object, *, choices: Collection[str]) -> str:
    if (text := _text(value, max_length=100)) and text not in choices:
        raise _Refused(_(problems.NOT_A_CHOICE) % {"value": quoted(text), "expected": ", ".join(choices)})
    return text


def _whole_number(value: object, *, low: int, high: int) -> int | None:
    number = _quantity(value, low=low, high=high)
    if number is not None and not number.is_integer():
        raise _Refused(_("%(value)s is not a whole number.") % {"value": quoted(value)})
    return None if number is None else int(number)


def _flag(value: object) -> bool:
    if not isinstance(value, bool):
        raise _Refused(_("%(value)s is neither true nor false.") % {"value": quoted(value)})
    return value


def _extra(value: object) -> dict[str, str]:
    """Texts by column name: the one form that survives every file format."""
    if value is None:
        return {}
    if not isinstance(value, dict):
        raise _Refused(_(problems.NOT_AN_OBJECT))
    if len(value) > _MAX_EXTRA_COLUMNS:
        raise _Refused(_("At most %(max_length)s entries are allowed.") % {"max_length": _MAX_EXTRA_COLUMNS})
    extra = {}
    for name, item in value.items():
        try:
            if not (column := _text(name, max_length=_MAX_EXTRA_NAME)):
                raise _Refused(_("A column needs a name."))
            text = str(item).lower() if isinstance(item, int | float) else item
            if text := _text(text, max_length=_MAX_EXTRA_TEXT, multiline=True):
                extra[column] = text
        except _Refused as refusal:
            place = name if name.isprintable() and len(name) <= _MAX_EXTRA_NAME else quoted(name)
            raise _Refused(str(refusal), within=place) from None
    return extra


_CLEANERS: Mapping[str, Callable[[object], object]] = {
    "number": _number,
    **{name: _text_field(name) for name in ("name", "place", "district", "state")},
    "latitude": partial(_quantity, low=-90, high=90),
    "longitude": partial(_quantity, low=-180, high=180),
    **{name: _text_field(name) for name in ("structure_type", "material")},
    "length_m": partial(_quantity, low=0, high=10_000),
    # A culvert is as wide as the embankment over it, and the federal stock has one of 1,057 m.
    "width_m": partial(_quantity, low=0, high=2_000),
    "year_built": partial(_whole_number, low=1, high=9999),
    "condition_grade": partial(_quantity, low=1, high=4),
    "target_load_level": lambda value: _choice(plain_class_name(value), choices=LOAD_LEVELS),
    "heavy_vehicles_per_day": partial(_whole_number, low=0, high=200_000),
    "traffic_type": partial(_choice, choices=TrafficType.values),
    "road_layout": partial(_choice, choices=RoadLayout.values),
    "load_index": _text_field("load_index"),
    "extra": _extra,
    "synthetic": _flag,
    "archived": _flag,
}
WRITABLE_FIELDS = (*_CLEANERS, "structure", "damage")
