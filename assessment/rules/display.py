"""A rule's value as lines that staff read, in the active language."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from django.utils.translation import gettext as _

from assessment.wording import label, number_text

from .catalogue import is_known, shape_of, title_of
from .errors import Fault
from .shapes import Choice, Flag, Number, Place, Record, Row, Selection, Series, Shape, Table

NOTHING = "–"


@dataclass(frozen=True)
class Line:
    """`title` is empty for a rule of one value."""

    place: Place
    title: str
    value: Any
    text: str


def lines_of(key: str, value: Any) -> list[Line]:
    return list(_lines(shape_of(key), value, (), ()))


def _lines(shape: Shape, value: Any, place: Place, titles: tuple[str, ...]) -> Iterator[Line]:
    parts: list[tuple[str | int, str, Shape]] = []
    match shape:
        case Record():
            parts = [
                (name, title_text(field), field) for name, field in shape.fields.items() if name in value
            ]
        case Row():
            parts = [(index, title_text(item), item) for index, item in enumerate(shape.items)]
        case Table():
            parts = [
                (name, f"{name}, {title_text(shape.item)}".removesuffix(", "), shape.item) for name in value
            ]
            if not value:
                return
        case Series(item=Record() as item):
            parts = [(index, f"{title_text(item)} {index + 1}", item) for index in range(len(value))]
        case _:
            # The order of a plain selection means nothing.
            plain = sorted(value) if isinstance(shape, Selection) and not shape.ordered else value
            yield Line(place, ", ".join(titles), plain, value_text(shape, value))
    for step, title, part in parts:
        yield from _lines(part, value[step], (*place, step), (*titles, title))


def title_text(shape: Shape) -> str:
    return _(shape.title) if shape.title else ""


def value_text(shape: Shape, value: Any) -> str:
    if value in (None, []):
        return NOTHING
    match shape:
        case Number():
            return _with_unit(number_text(value, 7), shape)
        case Series(item=Number() as item):
            return _with_unit("; ".join(number_text(each, 7) for each in value), item)
        case Flag():
            return _("yes") if value else _("no")
        case Choice():
            return label(value)
        case Selection():
            return "; ".join(map(label, value))
    return str(value)


def _with_unit(text: str, shape: Number) -> str:
    return f"{text}°" if shape.unit == "°" else f"{text} {shape.unit}".strip()


def units_of(shape: Shape) -> str | dict[str, Any]:
    """One text if all its values share it, or else one for each field that has a unit."""
    match shape:
        case Number():
            return shape.unit
        case Series() | Table():
            return units_of(shape.item)
        case Row():
            return units_of(shape.items[0])
        case Record():
            first, *others = units = [units_of(field) for field in shape.fields.values()]
            if isinstance(first, str) and all(unit == first for unit in others):
                return first
            return {name: unit for name, unit in zip(shape.fields, units, strict=True) if unit}
    return ""


def fault_text(fault: Fault) -> str:
    """For a page on which the rule is not at hand: with its title, and its place in a file."""
    key = str(fault.place[1]) if len(fault.place) > 1 else ""
    return (
        f"{title_of(key)} ({fault.path}): {fault.text}" if key.isprintable() and is_known(key) else str(fault)
    )
