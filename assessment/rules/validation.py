"""Holds values against their shapes, and against each other."""

import re
from collections.abc import Collection, Mapping
from dataclasses import replace
from difflib import get_close_matches
from itertools import pairwise
from typing import Any

from django.utils.translation import gettext as _

from assessment.engine import Rule
from assessment.wording import number_text
from inventory.descriptions.problems import (
    NOT_A_CHOICE,
    NOT_A_LIST,
    NOT_AN_OBJECT,
    REQUIRED,
    quoted,
    unknown_field,
)

from .catalogue import FAMILIES, family_of, is_known, shape_of, standard_rules
from .errors import Fault, InvalidRuleSet
from .first_values import missing_rules
from .shapes import (
    Choice,
    Flag,
    Number,
    Options,
    Pattern,
    Place,
    Record,
    Row,
    Selection,
    Series,
    Shape,
    Table,
    Values,
    offered,
)

MAX_RULES = 1000
MAX_TEXT = 300


def validated(rules: Mapping[str, Rule]) -> dict[str, Rule]:
    """The same rules, with numbers as floats and fields in their order. Raises `InvalidRuleSet`."""
    if len(rules) > MAX_RULES:
        raise InvalidRuleSet([Fault(("rules",), _too_many(MAX_RULES))])
    faults = [Fault(("rules", key), text) for key in rules if (text := key_fault(key))]
    faults += [
        Fault(("rules", key, "source"), text)
        for key, rule in rules.items()
        if (text := text_fault(rule.source))
    ]
    if faults:
        raise InvalidRuleSet(faults)
    cleaner = _Cleaner({key: rule.value for key, rule in {**rules, **missing_rules(rules)}.items()})
    values = {
        key: cleaner.clean(shape_of(key), value, ("rules", key, "value"))
        for key, value in cleaner.values.items()
    }
    # Only now can a check rely on the shapes.
    faults = cleaner.faults or [
        Fault(("rules", key, "value", *place), text)
        for key, value in values.items()
        if (check := shape_of(key).check)
        for place, text in check(value, values)
    ]
    if faults:
        raise InvalidRuleSet(faults)
    return {key: replace(rule, value=values[key]) for key, rule in rules.items()}


def key_fault(key: str) -> str | None:
    if family := family_of(key):
        return _name_fault(key.partition(".")[2], FAMILIES[family])
    if is_known(key):
        return None
    if nearest := get_close_matches(key[:100], standard_rules(), n=1):
        return _("Unknown rule. Did you mean “%(nearest)s”?") % {"nearest": nearest[0]}
    return _("Unknown rule.")


def text_fault(text: object) -> str | None:
    if (
        isinstance(text, str)
        and text.strip()
        and len(text) <= MAX_TEXT
        and " ".join(text.split()).isprintable()
    ):
        return None
    return _("Enter a text of 1 to %(most)s characters.") % {"most": MAX_TEXT}


def unknown_fields(value: Mapping[str, Any], known: Collection[str], place: Place) -> list[Fault]:
    unknown = [name for name in value if name not in known][:20]
    return [Fault((*place, name), unknown_field("", name, known).text(_)) for name in unknown]


def _name_fault(name: str, pattern: Pattern) -> str | None:
    if re.fullmatch(pattern.regex, name):
        return None
    return _("%(name)s is not a short name such as %(example)s.") % {
        "name": quoted(name),
        "example": pattern.example,
    }


def _too_many(most: int) -> str:
    return _("At most %(max_length)s entries are allowed.") % {"max_length": most}


class _Wrong(Exception):
    pass


class _Cleaner:
    def __init__(self, values: Values) -> None:
        self.values = values
        self.faults: list[Fault] = []

    def clean(self, shape: Shape, value: Any, place: Place) -> Any:
        """Goes on after a fault, so that all of them are found at once."""
        try:
            if value is None and not shape.optional:
                raise _Wrong(_(REQUIRED))
            return None if value is None else self._by_shape(shape, value, place)
        except _Wrong as wrong:
            self.faults.append(Fault(place, str(wrong)))
            return None

    def _by_shape(self, shape: Shape, value: Any, place: Place) -> Any:
        match shape:
            case Number():
                return _number(shape, value)
            case Flag():
                if not isinstance(value, bool):
                    raise _Wrong(_("%(value)s is neither true nor false.") % {"value": quoted(value)})
            case Choice():
                self._choose(value, shape.options)
            case Selection():
                for index, each in enumerate(_list(value, shape.least, shape.most)):
                    self._choose(each, shape.options)
                    if each in value[:index]:
                        raise _Wrong(_("%(value)s is listed twice.") % {"value": quoted(each)})
            case Series():
                items = _list(value, shape.least, shape.most)
                return [self.clean(shape.item, each, (*place, index)) for index, each in enumerate(items)]
            case Row():
                return self._row(shape, value, place)
            case Record():
                return self._record(shape, _object(value), place)
            case Table():
                return self._table(shape, _object(value), place)
            case _:
                if text := text_fault(value):
                    raise _Wrong(text)
        return value

    def _choose(self, value: Any, options: Options) -> None:
        if value not in (names := offered(options, self.values)):
            raise _Wrong(_(NOT_A_CHOICE) % {"value": quoted(value), "expected": ", ".join(names[:50])})

    def _row(self, shape: Row, value: Any, place: Place) -> list[Any]:
        items = zip(shape.items, _list(value, len(shape.items), len(shape.items)), strict=True)
        row = [self.clean(item, each, (*place, index)) for index, (item, each) in enumerate(items)]
        for low, high in pairwise(range(len(row))) if shape.rising else ():
            self._not_above(row[low], row[high], shape.items[high], (*place, low))
        return row

    def _record(self, shape: Record, value: dict[str, Any], place: Place) -> dict[str, Any]:
        self.faults += unknown_fields(value, shape.fields, place)
        record = {
            name: self.clean(field, value.get(name), (*place, name))
            for name, field in shape.fields.items()
            if value.get(name) is not None or name not in shape.may_omit
        }
        for low, high in shape.rising:
            self._not_above(record.get(low), record.get(high), shape.fields[high], (*place, low))
        return record

    def _table(self, shape: Table, value: dict[str, Any], place: Place) -> dict[str, Any]:
        for name in _list(list(value), shape.least, shape.most):
            if not isinstance(shape.names, Pattern):
                self.clean(Choice("", shape.names), name, (*place, name))
            elif text := _name_fault(name, shape.names):
                self.faults.append(Fault((*place, name), text))
        return {name: self.clean(shape.item, each, (*place, name)) for name, each in value.items()}

    def _not_above(self, low: float | None, high: float | None, other: Shape, place: Place) -> None:
        if low is not None and high is not None and low > high:
            self.faults.append(Fault(place, _("Must not exceed “%(other)s”.") % {"other": _(other.title)}))


def _number(shape: Number, value: Any) -> float:
    if isinstance(value, bool) or not isinstance(value, int | float):
        raise _Wrong(_("%(value)s is not a number.") % {"value": quoted(value)})
    if not shape.low <= value <= shape.high:
        limits = {"low": number_text(shape.low), "high": f"{number_text(shape.high)} {shape.unit}".strip()}
        raise _Wrong(_("Must lie between %(low)s and %(high)s.") % limits)
    if shape.whole and value % 1:
        raise _Wrong(_("%(value)s is not a whole number.") % {"value": quoted(value)})
    return int(value) if shape.whole else float(value)


def _list(value: Any, least: int, most: int) -> list[Any]:
    if not isinstance(value, list):
        raise _Wrong(_(NOT_A_LIST))
    if len(value) > most:
        raise _Wrong(_too_many(most))
    if len(value) < least:
        raise _Wrong(
            _(REQUIRED)
            if least == 1
            else _("At least %(min_length)s entries are needed.") % {"min_length": least}
        )
    return value


def _object(value: Any) -> dict[str, Any]:
    if not isinstance(value, dict):
        raise _Wrong(_(NOT_AN_OBJECT))
    return value
