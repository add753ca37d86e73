"""What differs between two frozen inputs, in the reader's language.

It works on the stored data, which an older version may have written and which need not be valid today.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from datetime import date
from itertools import zip_longest
from typing import Any

from django.db import models
from django.utils.translation import gettext, pgettext_lazy
from pydantic import BaseModel

from assessment.wording import label, value_text
from inventory.descriptions import KINDS
from inventory.descriptions.fields import nested_model
from inventory.descriptions.labels import unit_of

_Data = Mapping[str, Any]
_Model = type[BaseModel] | None
_ALL_DIGITS = 10


@dataclass(frozen=True)
class InputChange:
    """`before` and `after` are texts with their unit, or None where there was no value."""

    field: str
    title: str
    before: str | None
    after: str | None


class FindingEvent(models.TextChoices):
    ADDED = "added", pgettext_lazy("finding", "added")
    CHANGED = "changed", pgettext_lazy("finding", "changed")
    REPAIRED = "repaired", pgettext_lazy("finding", "repaired")
    REMOVED = "removed", pgettext_lazy("finding", "no longer counts")


@dataclass(frozen=True)
class FindingChange:
    number: int
    event: FindingEvent
    # False once it has been deleted.
    exists: bool
    before: str | None
    after: str | None


def input_changes(before: _Data, after: _Data) -> list[InputChange]:
    """Of description and damage."""
    old_kind, new_kind = _kind(before), _kind(after)
    if old_kind == new_kind:
        model = KINDS[new_kind].description if new_kind in KINDS else None
        changes = list(_fields(before["structure"] or {}, after["structure"] or {}, model, "structure", ()))
    else:
        names = (label(kind) if kind else None for kind in (old_kind, new_kind))
        changes = [InputChange("structure.kind", gettext("Description"), *names)]
    old, new = list(before["damage"]), []
    for damage in after["damage"]:
        if damage in old:
            old.remove(damage)
        else:
            new.append(damage)
    for gone, come in zip_longest(old, new):
        texts = _damage_text(gone, old_kind), _damage_text(come, new_kind)
        changes.append(InputChange("damage", gettext("Damage"), *texts))
    return changes


def finding_changes(
    before: _Data, after: _Data, repaired_on: Mapping[int, date | None]
) -> list[FindingChange]:
    """`repaired_on` has an entry for each finding that the bridge has today."""
    old, new = ({each["number"]: each for each in side.get("findings", ())} for side in (before, after))
    changes = []
    for number in sorted(old.keys() | new.keys()):
        if old.get(number) == new.get(number):
            continue
        if number in new:
            event = FindingEvent.CHANGED if number in old else FindingEvent.ADDED
        else:
            event = FindingEvent.REPAIRED if repaired_on.get(number) else FindingEvent.REMOVED
        texts = _finding_text(old.get(number), _kind(before)), _finding_text(new.get(number), _kind(after))
        changes.append(FindingChange(number, event, number in repaired_on, *texts))
    return changes


def _kind(inputs: _Data) -> str:
    return str(inputs["structure"]["kind"]) if inputs["structure"] else ""


def _fields(
    old: _Data, new: _Data, model: _Model, path: str, titles: tuple[str, ...]
) -> Iterator[InputChange]:
    for name in _names({**old, **new}, model):
        before, after = old.get(name), new.get(name)
        if before == after:
            continue
        title, inner = _title(name, model), _inner(name, model)
        if all(isinstance(side, Mapping | None) for side in (before, after)):
            yield from _fields(before or {}, after or {}, inner, f"{path}.{name}", (*titles, title))
        elif (before or after) and all(_holds_objects(side) for side in (before, after)):
            pairs: Iterator[tuple[_Data, _Data]] = zip_longest(before or (), after or (), fillvalue={})
            for index, (one, other) in enumerate(pairs):
                yield from _fields(
                    one, other, inner, f"{path}.{name}.{index}", (*titles, f"{title} {index + 1}")
                )
        else:
            texts = (None if side is None else _text(name, side, inner) for side in (before, after))
            yield InputChange(f"{path}.{name}", ", ".join([*titles, title]), *texts)


def _holds_objects(value: object) -> bool:
    return value is None or (isinstance(value, list) and all(isinstance(item, Mapping) for item in value))


def _names(values: _Data, model: _Model) -> list[str]:
    """In the order of the description, since PostgreSQL does not keep that of the keys."""
    known = [name for name in (model.model_fields if model else ()) if name in values]
    return [*known, *sorted(values.keys() - known)]


def _title(name: str, model: _Model) -> str:
    field = model.model_fields.get(name) if model else None
    return gettext(field.title) if field and field.title else name


def _inner(name: str, model: _Model) -> _Model:
    field = model.model_fields.get(name) if model else None
    return nested_model(field.annotation) if field else None


def _text(name: str, value: object, model: _Model) -> str:
    if isinstance(value, Mapping):
        parts = (
            f"{_title(key, model)}: {_text(key, value[key], _inner(key, model))}"
            for key in _names(value, model)
        )
        return "; ".join(parts)
    if isinstance(value, list):
        items = (
            f"({_text('', item, model)})" if isinstance(item, list | Mapping) else _text("", item, model)
            for item in value
        )
        return f"{'; '.join(items)} {unit_of(name)}".strip() if value else "–"
    return value_text(name, value, _ALL_DIGITS)


def _damage_text(damage: _Data | None, kind: str) -> str | None:
    if damage is None:
        return None
    model = KINDS[kind].damage_types.get(damage["type"]) if kind in KINDS else None
    details = _text("", {name: value for name, value in damage.items() if name != "type"}, model)
    return f"{label(damage['type'])} ({details})" if details else label(damage["type"])


def _finding_text(finding: _Data | None, kind: str) -> str | None:
    if finding is None:
        return None
    parts = [f"S = {finding['stability']}", _damage_text(finding.get("damage"), kind)]
    if finding.get("needs_no_damage"):
        parts.append(gettext("judged not to affect the calculation"))
    return ", ".join(filter(None, parts))
