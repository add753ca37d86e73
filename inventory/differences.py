"""How two states of a record or a description differ, in words for staff and in the active language."""

import datetime
import json
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from difflib import SequenceMatcher
from itertools import zip_longest
from typing import Any

from django.db import models
from django.utils import formats
from django.utils.text import capfirst
from django.utils.translation import gettext as _
from django.utils.translation import pgettext
from pydantic import BaseModel

from .descriptions import KINDS
from .descriptions.fields import nested_model
from .descriptions.labels import CHOICE_LABELS, unit_of
from .models import Bridge

NOTHING = "–"
_Model = type[BaseModel] | None


@dataclass(frozen=True)
class Difference:
    # Such as `structure.bars.2.count`.
    path: str
    label: str
    before: str
    after: str


@dataclass(frozen=True)
class _Place:
    path: str
    label: str

    def within(self, name: str, title: str) -> "_Place":
        return _Place(f"{self.path}.{name}", f"{self.label}, {title}" if self.label else title)


def differences(
    before: Mapping[str, Any], after: Mapping[str, Any], model: type[models.Model] = Bridge
) -> list[Difference]:
    """Takes values by the names of the model's fields, such as `structure`. Other names are passed over."""
    found: list[Difference] = []
    for field in model._meta.fields:
        old, new = before.get(field.name), after.get(field.name)
        if old == new or (old in (None, "", [], {}) and new in (None, "", [], {})):
            continue
        place = _Place(field.name, str(capfirst(field.verbose_name)))
        if field.name == "structure":
            found += _structures(old, new)
        elif field.name == "damage":
            place = _Place("damage", pgettext("for the calculation", "Damage"))
            found += _values(place, None, old or None, new or None)
        elif isinstance(old or new, dict):
            found += _columns(place, old or {}, new or {})
        else:
            labels = dict(field.flatchoices)
            texts = (_plain_text(field.name, labels.get(each, each)) for each in (old, new))
            found.append(Difference(place.path, place.label, *texts))
    # The design class of an outline is that of its bridge, and is named once.
    is_own = any(each.path == "design_class" for each in found)
    return [each for each in found if not (is_own and each.path == "structure.design_class")]


def damage_text(damage: Mapping[str, Any]) -> str:
    details = {name: value for name, value in damage.items() if name != "type"}
    name = _text("", None, damage["type"])
    return f"{name} ({_text('', _damage_model(damage), details)})" if details else name


def _columns(place: _Place, old: Mapping[str, Any], new: Mapping[str, Any]) -> Iterator[Difference]:
    for name in {**old, **new}:
        if old.get(name) != new.get(name):
            inner = place.within(name, name)
            yield Difference(
                inner.path, inner.label, *(_plain_text("", each.get(name)) for each in (old, new))
            )


def _structures(old: Any, new: Any) -> Iterator[Difference]:
    place = _Place("structure", "")
    kinds = [KINDS.get(each["kind"]) if each else None for each in (old, new)]
    if kinds[0] != kinds[1]:
        labels = (_(kind.label) if kind else NOTHING for kind in kinds)
        yield Difference("structure.kind", _("Kind of structure"), *labels)
    first, second = ({name: each[name] for name in each or () if name != "kind"} for each in (old, new))
    old_model, new_model = (kind.description if kind else None for kind in kinds)
    if old_model is new_model:
        yield from _fields(place, new_model, first, second)
    else:
        yield from _fields(place, old_model, first, {})
        yield from _fields(place, new_model, {}, second)


def _values(place: _Place, model: _Model, old: Any, new: Any) -> Iterator[Difference]:
    given = old or new
    if old == new:
        return
    if isinstance(given, list) and given and isinstance(given[0], dict):
        yield from _rows(place, model, old or [], new or [])
    elif isinstance(given, dict) and model is not None and given and {} not in (old, new):
        yield from _fields(place, model, old or {}, new or {})
    elif isinstance(old, dict) and isinstance(new, dict) and (model or old.get("type") == new.get("type")):
        yield from _fields(place, model or _damage_model({**old, **new}), old, new)
    else:
        yield Difference(place.path, place.label, *(_text(place.path, model, each) for each in (old, new)))


def _fields(place: _Place, model: _Model, old: Any, new: Any) -> Iterator[Difference]:
    for name, title, inner in _named(model, {**old, **new}):
        yield from _values(place.within(name, title), inner, old.get(name), new.get(name))


def _rows(place: _Place, model: _Model, old: list[Any], new: list[Any]) -> Iterator[Difference]:
    """A row that has only moved up or down is no difference."""
    if len(old) == len(new):
        stretches = [(0, len(old), 0, len(new))]
    else:
        was_keys, now_keys = ([json.dumps(row, sort_keys=True) for row in rows] for rows in (old, new))
        steps = SequenceMatcher(None, was_keys, now_keys, autojunk=False).get_opcodes()
        stretches = [step[1:] for step in steps if step[0] != "equal"]
    for old_start, old_end, new_start, new_end in stretches:
        for was, now in zip_longest(range(old_start, old_end), range(new_start, new_end)):
            index = was if now is None else now
            row = _Place(f"{place.path}.{index}", f"{place.label} {index + 1}")
            if was is None:
                yield Difference(row.path, row.label, NOTHING, _row_text(model, new[now]))
            elif now is None:
                yield Difference(row.path, row.label, _row_text(model, old[was]), NOTHING)
            else:
                yield from _values(row, model, old[was], new[now])


def _row_text(model: _Model, row: dict[str, Any]) -> str:
    return damage_text(row) if model is None and "type" in row else _text("", model, row)


def _named(model: _Model, data: Mapping[str, Any]) -> Iterator[tuple[str, str, _Model]]:
    """The name, title and description of each field in the data, in the order of the form."""
    fields = model.model_fields if model else {}
    for name in sorted((name for name in fields if name in data), key=lambda name: name != "type"):
        yield name, _(fields[name].title or name), nested_model(fields[name].annotation)
    yield from ((name, name, None) for name in data if name not in fields)


def _damage_model(data: Mapping[str, Any]) -> _Model:
    """Kinds share the names of types. Any model with these fields has the right words."""
    alike = (kind.damage_types.get(data.get("type", "")) for kind in KINDS.values())
    return next((model for model in alike if model and data.keys() <= model.model_fields.keys()), None)


def _text(name: str, model: _Model, value: Any) -> str:
    if value == []:
        return _("none (empty list)")
    if isinstance(value, dict):
        named = _named(model or _damage_model(value), value)
        parts = [f"{title}: {_part_text(key, inner, value[key])}" for key, title, inner in named]
        return "; ".join(parts) or _("present, without values")
    if isinstance(value, list):
        return f"{'; '.join(_part_text('', model, each) for each in value)} {unit_of(name)}".strip()
    if isinstance(value, str) and value in CHOICE_LABELS:
        return _(CHOICE_LABELS[value])
    return _plain_text(name, value)


def _part_text(name: str, model: _Model, value: Any) -> str:
    text = _text(name, model, value)
    return f"({text})" if value and isinstance(value, dict | list) else text


def _plain_text(name: str, value: Any) -> str:
    if value is None or value == "":
        return NOTHING
    if isinstance(value, bool):
        return _("yes") if value else _("no")
    if isinstance(value, int | float):
        figures = repr(value).removesuffix(".0").replace(".", formats.get_format("DECIMAL_SEPARATOR"))
        return f"{figures} {unit_of(name)}".strip()
    if isinstance(value, datetime.date):
        return formats.date_format(value, "SHORT_DATE_FORMAT")
    return str(value)
