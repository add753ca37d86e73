"""From JSON data to records: an input file, a list of bridges, or GeoJSON."""

import json
from collections.abc import Iterator, Mapping
from pathlib import PurePath
from typing import Any

from django.utils.translation import gettext as _

from inventory.descriptions.problems import NOT_AN_OBJECT
from inventory.limits import UnreadableFile, check_row_count
from inventory.validation import WRITABLE_FIELDS

from ._cells import Cell
from ._columns import DERIVED
from ._mapping import with_mapping
from ._record import Record
from ._report import Log
from ._sheet_records import sheet_records
from ._table import Row, Table
from .options import ImportOptions

# What the API and the export give beside the bridge's own values.
_READ_ONLY = {"id", "url", "kind", *DERIVED}
_KNOWN = {*WRITABLE_FIELDS, *_READ_ONLY}


def json_records(data: object, file_name: str, options: ImportOptions, log: Log) -> Iterator[Record]:
    match data:
        case {"type": "FeatureCollection", "features": list(features)}:
            return _feature_records(features, options, log)
        case list(entries) | {"results": list(entries)}:
            return _list_records(entries, log)
        case dict():
            number = _number_of_single(data, file_name, options.bridge, log)
            return iter([_record(None, {**data, "number": number})])
    raise UnreadableFile(_("The JSON must be one bridge or a list of bridges."))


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
    if type(values.get("number")) is int:
        values["number"] = str(values["number"])
    return Record(row, values)


def _feature_records(features: list[Any], options: ImportOptions, log: Log) -> Iterator[Record]:
    """The export's properties are a bridge. Those of any other layer are read like columns."""
    check_row_count(len(features))
    entries = [_properties(row, feature) for row, feature in enumerate(features, start=1)]
    points = [_point(feature) for feature in features]
    names = list({name: None for entry in entries for name in entry})
    if not features or ("structure" in names and _KNOWN.issuperset(names)):
        for entry, point in zip(entries, points, strict=True):
            entry.update(zip(("longitude", "latitude"), point, strict=False))
        return _list_records(entries, log)
    rows = [
        Row(row, [_cell(value) for value in (*(point or ("", "")), *map(entry.get, names))])
        for row, (entry, point) in enumerate(zip(entries, points, strict=True), start=1)
    ]
    table = Table(["easting (geometry)", "northing (geometry)", *names], rows)
    return sheet_records(with_mapping(table, options.mapping, log), options, log)


def _properties(row: int, feature: object) -> dict[str, Any]:
    match feature:
        case {"properties": dict(properties)}:
            return properties
    raise UnreadableFile(_("The feature has no properties."), row=row)


def _point(feature: object) -> tuple[object, ...]:
    match feature:
        case {"geometry": {"type": "Point", "coordinates": [east, north, *_height]}}:
            return east, north
    return ()


def _cell(value: object) -> Cell:
    if isinstance(value, list | dict):
        return json.dumps(value)
    if isinstance(value, int | float):
        return value if isinstance(value, bool) else float(value)
    return "" if value is None else str(value).strip()
