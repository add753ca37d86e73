"""What was entered, with labels and units. No kind of structure needs code here."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from django.utils.text import capfirst
from django.utils.translation import gettext as _
from pydantic import BaseModel

from assessment.wording import label, value_text
from inventory.descriptions import BridgeInput
from inventory.descriptions.labels import unit_of

from .blocks import Block, Column, Facts, Heading, Paragraph, Table

_ALL_DIGITS = 8
_MOST_COLUMNS = 7
_WITHIN = " › "


def description_blocks(description: BaseModel, title: str = "") -> Iterator[Block]:
    """Its own values, then each part. A list of simple parts is a table."""
    entered = _entered(description)
    if own := [name for name, value in entered.items() if not _parts(value)]:
        if title:
            yield Heading(title, 3)
        yield Facts([_fact(description, name) for name in own])
    for name, value in entered.items():
        inner = _WITHIN.join(filter(None, (title, _title(description, name))))
        if isinstance(value, BaseModel):
            yield from description_blocks(value, inner)
        elif parts := _parts(value):
            yield from _list_blocks(parts, inner)


def damage_blocks(inputs: BridgeInput) -> Iterator[Block]:
    """Numbered in the order in which the engine takes them."""
    damage = [(each, _("Description")) for each in inputs.damage]
    damage += [
        (finding.damage, _("Finding %(number)s") % {"number": finding.number})
        for finding in inputs.findings
        if finding.damage
    ]
    if not damage:
        yield Paragraph(_("No damage enters the calculation."))
        return
    columns = [
        Column(_("No."), 0),
        Column(_("Type of damage")),
        Column(_("Quantities"), 2),
        Column(_("Origin"), 0),
    ]
    rows = [
        (str(number), label(each.type), _quantities(each), origin)
        for number, (each, origin) in enumerate(damage, start=1)
    ]
    yield Table(columns, rows)


def finding_blocks(inputs: BridgeInput, texts: Mapping[int, str]) -> Iterator[Block]:
    if not inputs.findings:
        yield Paragraph(_("No open finding that bears on the rating was on record."))
        return
    rows = []
    for finding in inputs.findings:
        effect = _("needs no damage, says an engineer") if finding.needs_no_damage else _("not calculated")
        effect = label(finding.damage.type) if finding.damage else effect
        rows.append((str(finding.number), texts.get(finding.number, "–"), str(finding.stability), effect))
    columns = [
        Column(_("Finding"), 0),
        Column(_("Description"), 2),
        Column(capfirst(_("stability (S)")), 0, numeric=True),
        Column(_("In the calculation")),
    ]
    yield Table(columns, rows)


def _list_blocks(parts: Sequence[BaseModel], title: str) -> Iterator[Block]:
    each = [_entered(part) for part in parts]
    names = [name for name in type(parts[0]).model_fields if any(name in values for values in each)]
    is_simple = not any(isinstance(value, BaseModel | tuple) for values in each for value in values.values())
    if not is_simple or len(names) > _MOST_COLUMNS:
        for number, part in enumerate(parts, start=1):
            yield from description_blocks(part, f"{title} {number}")
        return
    columns = [Column(_("No."), 0)]
    for name in names:
        unit = f" [{unit_of(name)}]" if unit_of(name) else ""
        is_numeric = any(type(values.get(name)) in (int, float) for values in each)
        columns.append(Column(_title(parts[0], name) + unit, numeric=is_numeric))
    rows = [
        [str(number), *(_text("", values[name]) if name in values else "–" for name in names)]
        for number, values in enumerate(each, start=1)
    ]
    yield from (Heading(title, 3), Table(columns, rows))


def _fact(description: BaseModel, name: str) -> tuple[str, str]:
    title, value = _title(description, name), getattr(description, name)
    hint = type(description).model_fields[name].description
    # Only its hint says what the numbers in a list are.
    return f"{title}. {_(hint)}" if hint and value and isinstance(value, tuple) else title, _text(name, value)


def _quantities(damage: BaseModel) -> str:
    values = {name: value for name, value in _entered(damage).items() if name != "type"}
    return "; ".join(f"{_title(damage, name)}: {_text(name, value)}" for name, value in values.items()) or "–"


def _entered(description: BaseModel) -> dict[str, Any]:
    fields = type(description).model_fields
    return {name: value for name, value in description if value is not None and value != fields[name].default}


def _parts(value: object) -> list[BaseModel]:
    return [each for each in (value if isinstance(value, tuple) else [value]) if isinstance(each, BaseModel)]


def _title(description: BaseModel, name: str) -> str:
    return _(type(description).model_fields[name].title or name)


def _text(name: str, value: object) -> str:
    if not isinstance(value, tuple):
        return value_text(name, value, _ALL_DIGITS)
    if not value:
        return _("none")
    if isinstance(value[0], tuple):
        # No line may break within a point.
        listed = " ".join(f"({_text('', point)})".replace(" ", "\xa0") for point in value)
    else:
        listed = "; ".join(_text("", each) for each in value)
    return f"{listed} {unit_of(name)}".strip()
