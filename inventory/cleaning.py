"""Checks single values from a file, a form or the API, and gives each its stored form."""

import datetime
import re
import unicodedata
from collections.abc import Callable, Collection, Mapping
from functools import partial
from typing import Any

from django.db import models
from django.utils import timezone
from django.utils.translation import gettext as _

from .descriptions import problems
from .descriptions.problems import join_path, quoted

Cleaners = Mapping[str, Callable[[object], object]]

# Control characters other than the line break and the tab, and what UTF-8 or XML cannot hold.
_UNSTORABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_LINE_BREAK_OR_TAB = re.compile("[\n\t]")
FIRST_YEAR = 1800
_MAX_EXTRA_COLUMNS = 500
_MAX_EXTRA_NAME = 200
_MAX_EXTRA_TEXT = 10_000


class Refused(Exception):
    def __init__(self, message: str, *, within: str = "") -> None:
        super().__init__(message)
        self.within = within


def clean_values(
    values: Mapping[str, Any], cleaners: Cleaners, known: Collection[str]
) -> tuple[dict[str, Any], dict[str, list[str]]]:
    """The cleaned values, and the errors by path. A known name without a cleaner is left to the caller."""
    cleaned, errors = {}, {}
    for name, value in values.items():
        try:
            if name in cleaners:
                cleaned[name] = cleaners[name](value)
            elif name not in known:
                problem = problems.unknown_field("", name, known)
                errors[problem.path] = [problem.text(_)]
        except Refused as refusal:
            errors[join_path(name, refusal.within)] = [str(refusal)]
    return cleaned, errors


def clean_text(value: object, *, max_length: int, multiline: bool = False) -> str:
    if value is None:
        return ""
    if not isinstance(value, str):
        raise Refused(_(problems.NOT_A_TEXT))
    text = unicodedata.normalize("NFC", value.replace("\r\n", "\n").replace("\u00a0", " ")).strip(" \t\n")
    if found := _UNSTORABLE.search(text) or (None if multiline else _LINE_BREAK_OR_TAB.search(text)):
        raise Refused(_("The text holds the control character %(value)s.") % {"value": quoted(found[0])})
    if len(text := text.strip()) > max_length:
        raise Refused(_("At most %(max_length)s characters are allowed.") % {"max_length": max_length})
    return text


def text_cleaner(model: type[models.Model], name: str) -> Callable[[object], str]:
    field = getattr(model, name).field
    return partial(clean_text, max_length=field.max_length, multiline=isinstance(field, models.TextField))


def clean_date(value: object) -> datetime.date | None:
    if value is None or type(value) is datetime.date:
        return value
    try:
        return datetime.date.fromisoformat(value if isinstance(value, str) else "")
    except ValueError:
        raise Refused(_("%(value)s is not a date such as 2024-05-31.") % {"value": quoted(value)}) from None


def clean_past_date(value: object) -> datetime.date | None:
    if (day := clean_date(value)) and not datetime.date(FIRST_YEAR, 1, 1) <= day <= timezone.localdate():
        raise Refused(_("The date must lie between %(year)s and today.") % {"year": FIRST_YEAR})
    return day


def clean_quantity(value: object, *, low: float, high: float) -> float | None:
    if value is None:
        return None
    if isinstance(value, bool) or not isinstance(value, int | float):
        raise Refused(_("%(value)s is not a number.") % {"value": quoted(value)})
    if not low <= value <= high:
        message = _("%(value)s does not lie between %(low)s and %(high)s.")
        raise Refused(message % {"value": quoted(value).removesuffix(".0"), "low": low, "high": high})
    # Seven decimals of a degree are a centimetre. Adding zero turns -0.0 into 0.0.
    return round(value, 7) + 0.0


def clean_choice(value: object, *, choices: Collection[str]) -> str:
    if (text := clean_text(value, max_length=100)) and text not in choices:
        raise Refused(_(problems.NOT_A_CHOICE) % {"value": quoted(text), "expected": ", ".join(choices)})
    return text


def clean_whole_number(value: object, *, low: int, high: int) -> int | None:
    number = clean_quantity(value, low=low, high=high)
    if number is not None and not number.is_integer():
        raise Refused(_("%(value)s is not a whole number.") % {"value": quoted(value)})
    return None if number is None else int(number)


def clean_flag(value: object) -> bool:
    if not isinstance(value, bool):
        raise Refused(_("%(value)s is neither true nor false.") % {"value": quoted(value)})
    return value


def clean_extra(value: object) -> dict[str, str]:
    """Texts by column name: the one form that survives every file format."""
    if value is None:
        return {}
    if not isinstance(value, dict):
        raise Refused(_(problems.NOT_AN_OBJECT))
    if len(value) > _MAX_EXTRA_COLUMNS:
        raise Refused(_("At most %(max_length)s entries are allowed.") % {"max_length": _MAX_EXTRA_COLUMNS})
    extra = {}
    for name, item in value.items():
        try:
            if not (column := clean_text(name, max_length=_MAX_EXTRA_NAME)):
                raise Refused(_("A column needs a name."))
            text = str(item).lower() if isinstance(item, int | float) else item
            if text := clean_text(text, max_length=_MAX_EXTRA_TEXT, multiline=True):
                extra[column] = text
        except Refused as refusal:
            place = name if name.isprintable() and len(name) <= _MAX_EXTRA_NAME else quoted(name)
            raise Refused(str(refusal), within=place) from None
    return extra
