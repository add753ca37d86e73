"""Merges the cells of one row into a description, reading each as its field's type asks."""

import re
from collections.abc import Collection, Mapping
from copy import deepcopy
from functools import cache, partial
from typing import Any, Literal, get_args, get_origin

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

from inventory.class_names import known_class
from inventory.descriptions import KINDS
from inventory.descriptions.fields import nested_model, plain_type
from inventory.descriptions.labels import CHOICE_LABELS, unit_of
from inventory.descriptions.problems import NOT_A_CHOICE, NOT_AN_OBJECT, quoted
from inventory.json_files import parse_json
from inventory.limits import UnreadableFile

from ._cells import BadCell, Cell, as_flag, as_name, as_number, as_text, as_whole_number
from ._choices import as_load_level
from ._description_columns import fields_of, label_keys, own_path
from ._headers import key
from ._record import StructureData
from ._units import scaled

_KIND = "structure.kind"
_BETWEEN_ITEMS = re.compile(r"\s*[;|\n]\s*|(?<![eE])\s*\+\s*|,\s+|\s*/\s*")
_REPEATED = re.compile(r"([1-9]\d?) ?[x×*] ?(.+)")
_CLASSES = ("structure.design_class", "structure.catalogue_class")


def amend_structure(
    stored: StructureData | None,
    *,
    cells: Mapping[str, Cell],
    decimals: Mapping[str, str | None],
    factors: Mapping[str, float],
    shared: Collection[str],
) -> StructureData | None:
    """`cells` holds the filled ones, by path. Those in `shared` also are fields of the bridge."""
    start = _whole_structure(cells["structure"]) if "structure" in cells else stored
    if (kind := _kind(cells, start)) is None:
        if cells.keys() <= set(shared):
            return start
        message = _("The bridge has no description yet, so its kind is needed: %(kinds)s.")
        raise ValidationError({_KIND: message % {"kinds": ", ".join(KINDS)}})
    structure = deepcopy(start) if start and start.get("kind") == kind else {"kind": kind}
    errors = {}
    # In this order a cell for the whole ring comes before those for its fields.
    for path in sorted(cells.keys() - {"structure", _KIND}):
        try:
            if own := own_path(kind, path):
                if own != path and cells.get(own, cells[path]) != cells[path]:
                    raise BadCell(_("Another column gives this field another value."))
                annotation, unit = fields_of(kind)[own].annotation, unit_of(own) if factors[path] == 1 else ""
                read = (
                    _class_name
                    if own in _CLASSES
                    else partial(as_field_value, annotation=annotation, decimal=decimals[path], unit=unit)
                )
                _put(structure, own, scaled(read(cells[path]), factors[path]))
            elif path not in shared:
                raise BadCell(_("The kind “%(kind)s” has no such field.") % {"kind": kind})
        except BadCell as error:
            errors[path] = str(error)
    if errors:
        raise ValidationError(errors)
    return structure


def as_json(cell: Cell) -> Any:
    try:
        return parse_json(as_text(cell))
    except UnreadableFile as error:
        raise BadCell(error) from None


def _class_name(cell: Cell) -> str:
    name = as_load_level(cell)
    return known_class(name) or name


def _whole_structure(cell: Cell) -> StructureData:
    try:
        structure = as_json(cell)
    except BadCell as error:
        raise ValidationError({"structure": str(error)}) from None
    if not isinstance(structure, dict):
        raise ValidationError({"structure": _(NOT_AN_OBJECT)})
    return structure


def _kind(cells: Mapping[str, Cell], start: StructureData | None) -> str | None:
    if _KIND not in cells and not start:
        return None
    name = as_text(cells[_KIND]) if _KIND in cells else str((start or {}).get("kind"))
    if (kind := _choices(tuple(KINDS)).get(key(name))) is None:
        message = _(NOT_A_CHOICE) % {"value": quoted(name), "expected": ", ".join(KINDS)}
        raise ValidationError({_KIND: message})
    return str(kind)


def _put(structure: StructureData, path: str, value: object) -> None:
    *parents, name = path.split(".")[1:]
    for parent in parents:
        if not isinstance(structure := structure.setdefault(parent, {}), dict):
            raise BadCell(_(NOT_AN_OBJECT))
    structure[name] = value


def as_field_value(cell: Cell, annotation: object, decimal: str | None, unit: str) -> object:
    """What does not fit is passed on where possible, for the description's own check to name."""
    wanted = plain_type(annotation)
    if wanted is bool:
        return as_flag(cell)
    if wanted is int:
        return as_whole_number(cell)
    if wanted is float:
        return as_number(cell, decimal, unit)
    if get_origin(wanted) is Literal:
        return _choices(get_args(wanted)).get(key(as_name(cell)), as_name(cell))
    if nested_model(wanted) or as_text(cell).startswith(("[", "{")):
        return as_json(cell)
    if get_origin(wanted) in (tuple, list):
        return [as_field_value(item, get_args(wanted)[0], decimal, unit) for item in _items(cell, decimal)]
    return as_name(cell)


def _items(cell: Cell, decimal: str | None) -> list[Cell]:
    if not isinstance(cell, str):
        return [cell]
    parts = [item for item in _BETWEEN_ITEMS.split(cell) if item]
    items: list[Cell] = []
    for part in parts:
        repeated = _REPEATED.fullmatch(part)
        items += [repeated[2]] * int(repeated[1]) if repeated else [part]
    surely_decimal = decimal == "," or (decimal is None and re.search(r",\d$", cell))
    if len(items) == 1 and "," in cell and not surely_decimal:
        message = _(
            "%(value)s may be one value or several. Put semicolons between values, or give --decimal comma."
        )
        raise BadCell(message % {"value": quoted(cell)})
    return items


@cache
def _choices(values: tuple[object, ...]) -> dict[str, object]:
    labels = {**CHOICE_LABELS, **{name: kind.label for name, kind in KINDS.items()}}
    by_label = {name: value for value in values for name in label_keys(labels.get(str(value), str(value)))}
    return by_label | {key(str(value)): value for value in values}
