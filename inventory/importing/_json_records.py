"""From JSON data to records: an input file, a list of bridges, or GeoJSON."""

import json
import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from pathlib import PurePath
from typing import Any

from django.utils.translation import gettext as _

from inventory.descriptions.problems import NOT_AN_OBJECT
from inventory.limits import UnreadableFile, check_row_count
from inventory.validation import WRITABLE_FIELDS

from ._cells import Cell, as_text
from ._columns import DERIVED, roles_of
from ._mapping import with_mapping
from ._record import Record
from ._report import Log
from ._sheet_records import sheet_records
from ._table import Row, Table, check_column_count
from .options import ImportOptions

# What the API and the export give beside the bridge's own values.
_READ_ONLY = {"id", "url", "kind", *DERIVED}
_KNOWN = {*WRITABLE_FIELDS, *_READ_ONLY}
_GEOMETRY = ("easting (geometry)", "northing (geometry)")


def json_records(data: object, file_name: str, options: ImportOptions, log: Log) -> Iterator[Record]:
    match data:
        case {"type": "FeatureCollection", "features": list(features)}:
            return _feature_records(features, replace(options, crs=options.crs or _own_crs(data)), log)
        case list(entries) if _has_foreign_names(entries):
            return _table_records(entries, options, log)
        case list(entries) | {"results": list(entries)}:
            return _list_records(entries, log)
        case dict():
            number = _number_of_single(data, file_name, options.bridge, log)
            return iter([_record(None, {**data, "number": number})])
    raise UnreadableFile(_("The JSON must be one bridge or a list of bridges."))


def _has_foreign_names(entries: list[Any]) -> bool:
    """Another program's list has its own word for the number, and is read like a sheet."""
    if not all(
        isinstance(entry, dict) and entry.keys().isdisjoint(("number", "structure")) for entry in entries
    ):
        return False
    return bool(entries) and not roles_of(list(entries[0])).isdisjoint(("number", "structure_number"))


def _own_crs(layer: object) -> str | None:
    match layer:
        case {"crs": {"properties": {"name": str(name)}}} if found := re.search(r"EPSG:+(\d+)$", name):
            return found[1]
    return None


def is_single_bridge(data: object) -> bool:
    return isinstance(data, dict) and not data.keys() & {"features", "results"}


def _number_of_single(data: Mapping[str, Any], file_name: str, given: str | None, log: Log) -> object:
    if (own := data.get("number")) not in (None, ""):
        if given not in (None, own):
            log.warn(None, "number", _("The file has its own number, so --bridge was not used."))
        return own
    if given is not None:
        return given
    stem = PurePath(file_name).stem
    message = _("The file gives no number, so its name “%(name)s” is used. Give another with --bridge.")
    log.warn(None, "number", message, name=stem)
    return stem


def _list_records(entries: list[Any], log: Log) -> Iterator[Record]:
    check_row_count(len(entries))
    for row, entry in enumerate(entries, start=1):
        if isinstance(entry, dict):
            yield _record(row, entry)
        else:
            log.error(row, None, _(NOT_AN_OBJECT))


def _record(row: int | None, entry: Mapping[str, Any]) -> Record:
    values = {
        name: value
        for name, value in entry.items()
        if name not in _READ_ONLY and (name not in _KNOWN or value not in (None, ""))
    }
    # An undescribed bridge lists no damage, and that says nothing about a description in the stock.
    if "structure" in entry and entry["structure"] is None and values.get("damage") == []:
        del values["damage"]
    if type(number := values.get("number")) in (int, float) and number == int(values["number"]):
        values["number"] = str(int(values["number"]))
    gives_class_alone = "design_class" in values and "structure" not in entry
    return Record(
        row, values, has_road_class="road_class" in entry, screens="changed" if gives_class_alone else "never"
    )


def _feature_records(features: list[Any], options: ImportOptions, log: Log) -> Iterator[Record]:
    """The export's properties are a bridge. Those of any other layer are read like columns."""
    check_row_count(len(features))
    entries = [_properties(row, feature) for row, feature in enumerate(features, start=1)]
    points = [_point(row, feature, log) for row, feature in enumerate(features, start=1)]
    names = {name for entry in entries for name in entry}
    is_export = names >= {"number", "structure", "extra"} or ("structure" in names and names <= _KNOWN)
    if (is_export or not features) and all(map(_is_in_degrees, points)):
        for entry, point in zip(entries, points, strict=True):
            entry.update(zip(("longitude", "latitude"), point, strict=False))
            # A map program adds columns of its own.
            added = {name: as_text(_cell(entry.pop(name))) for name in entry.keys() - _KNOWN}
            if added and isinstance(extra := entry.get("extra") or {}, dict):
                entry["extra"] = {**extra, **added}
        return _list_records(entries, log)
    if is_export:
        raise UnreadableFile(_("An export must keep its positions in WGS 84."))
    placed = [
        {**dict(zip(_GEOMETRY, point or ("", ""), strict=True)), **entry}
        for entry, point in zip(entries, points, strict=True)
    ]
    return _table_records(placed, options, log)


def _is_in_degrees(point: tuple[float, ...]) -> bool:
    return all(abs(value) <= 360 for value in point)


def _table_records(entries: list[dict[str, Any]], options: ImportOptions, log: Log) -> Iterator[Record]:
    check_row_count(len(entries))
    names = list({name: None for entry in entries for name in entry})
    check_column_count(len(names))
    rows = [
        Row(row, [_cell(entry.get(name)) for name in names]) for row, entry in enumerate(entries, start=1)
    ]
    return sheet_records(with_mapping(Table(names, rows), options.mapping, log), options, log)


def _properties(row: int, feature: object) -> dict[str, Any]:
    match feature:
        case {"properties": dict(properties)}:
            return properties
    raise UnreadableFile(_("The feature has no properties."), row=row)


def _point(row: int, feature: Mapping[str, Any], log: Log) -> tuple[float, ...]:
    """A bridge that is drawn as a line or an area lies at the middle of its extent."""
    geometry = feature.get("geometry")
    if vertices := list(_vertices(geometry.get("coordinates"))) if isinstance(geometry, dict) else []:
        return tuple((min(values) + max(values)) / 2 for values in zip(*vertices, strict=True))
    if geometry is not None:
        log.warn(row, None, _("The geometry gives no position."))
    return ()


def _vertices(coordinates: object) -> Iterator[tuple[float, float]]:
    match coordinates:
        case [int(east) | float(east), int(north) | float(north), *_height]:
            yield east, north
        case list():
            for part in coordinates:
                yield from _vertices(part)


def _cell(value: object) -> Cell:
    if isinstance(value, list | dict):
        return json.dumps(value)
    if isinstance(value, int | float):
        return value if isinstance(value, bool) else float(value)
    return "" if value is None else str(value).strip()
