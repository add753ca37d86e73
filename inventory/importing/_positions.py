"""The position of each bridge in a sheet."""

import math
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

import numpy as np
from django.utils.translation import gettext as _

from ._cells import BadCell, Cell, as_number, as_small_number, as_text, is_filled
from ._columns import Column
from ._coordinates import NEAR_SHEET_KM, WGS_84, Reading, find_reading, share_on_sheets
from ._germany import Floats, distance_km, sheet_centres
from ._headers import key
from ._report import Log
from ._table import Row, Table

_ZONE_HEADERS = ("zone", "utmzone", "zoneutm")
_ZONE = re.compile(r"(?:UTM ?)?(32|33) ?[NUT]?(?:[.,]0+)?", re.IGNORECASE)
_NORTH_OR_EAST = re.compile(r"^[NEO] ?| ?[NEO]$")
_SIXTIETHS = r"([0-5]?\d(?:[.,]\d+)?) ?"
_SEXAGESIMAL = re.compile(rf"(\d\d?) ?° ?{_SIXTIETHS}['′’](?: ?{_SIXTIETHS}(?:[\"″”]|''))?")


@dataclass(frozen=True)
class PositionColumns:
    east: Column
    north: Column
    # Headed longitude and latitude, rather than x and y.
    in_degrees: bool


def find_position_columns(table: Table, columns: Mapping[str, Column], log: Log) -> PositionColumns | None:
    pairs = [
        PositionColumns(columns[east], columns[north], in_degrees=east == "longitude")
        for east, north in (("longitude", "latitude"), ("x", "y"))
        if east in columns and north in columns
    ]
    if pairs:
        return max(pairs, key=lambda pair: sum(1 for _cell in table.column(pair.east.index)))
    length, width = columns.get("length_m"), columns.get("width_m")
    if length and width and _holds_degrees(table, length, 5, 16) and _holds_degrees(table, width, 47, 56):
        return PositionColumns(length, width, in_degrees=True)
    for role in ("longitude", "latitude", "x", "y"):
        if role in columns:
            log.warn(None, columns[role].header, _("The column for the other coordinate was not found."))
    return None


def read_positions(
    table: Table,
    columns: PositionColumns,
    numbers: Mapping[int, str],
    decimals: Mapping[int, str | None],
    crs: str | None,
    log: Log,
) -> dict[int, tuple[float, float]]:
    """Longitude and latitude by row, for the rows that have a position. `numbers` is by row as well."""
    found = {row.number: point for row in table.rows if (point := _point(row, columns, decimals, log))}
    if not found:
        return {}
    points, sheets = np.array(list(found.values())), sheet_centres(numbers.get(row, "") for row in found)
    headers = [columns.east.header, columns.north.header]
    _put_zones_before(points, (row for row in table.rows if row.number in found), table)
    if columns.in_degrees and np.mean(np.abs(points) <= 360) >= 0.5:
        reading = Reading(WGS_84)
    else:
        reading = find_reading(points, sheets, headers, crs, in_order=columns.east.index in table.wanted)
    note = _("Positions were read from “%(east)s” and “%(north)s” as %(system)s.")
    log.notes.append(note % {"east": headers[0], "north": headers[1], "system": reading.system.label})
    degrees = reading.to_degrees(points)
    _compare_with_sheets(list(found), degrees, sheets, headers[0], log)
    positions = {}
    for row, (longitude, latitude) in zip(found, degrees.tolist(), strict=True):
        if math.isfinite(longitude + latitude):
            positions[row] = (longitude, latitude)
        else:
            message = _("This is no position in %(system)s, the system of the other rows.")
            log.error(row, headers[0], message % {"system": reading.system.label})
    return positions


def _put_zones_before(points: Floats, rows: Iterable[Row], table: Table) -> None:
    """A state that lies in both UTM zones gives each bridge's zone in a column."""
    index = next((index for index, name in enumerate(table.names) if key(name) in _ZONE_HEADERS), None)
    if index is None:
        return
    for point, row in zip(points, rows, strict=False):
        zone = _ZONE.fullmatch(as_text(row.cells[index]))
        if zone and 1e5 <= point.min() < 1e6 and 5e6 < point.max() < 6.2e6:
            point[point.argmin()] += int(zone[1]) * 1e6


def _as_degrees(cell: Cell) -> float:
    """Also with minutes and seconds, and with N or E before or after them."""
    text = _NORTH_OR_EAST.sub("", cell) if isinstance(cell, str) else cell
    if not (found := _SEXAGESIMAL.fullmatch(as_text(text))):
        return as_small_number(text, "°")
    degrees, minutes, seconds = (as_small_number(part or "0") for part in found.groups())
    return degrees + minutes / 60 + seconds / 3600


def _holds_degrees(table: Table, column: Column, low: float, high: float) -> bool:
    """Länge and Breite are also the German for longitude and latitude. No tape reads to four decimals."""
    try:
        values = [as_small_number(cell) for cell in table.column(column.index)]
    except BadCell:
        return False
    return all(low < value < high for value in values if value) and any(round(v, 3) != v for v in values)


def _point(
    row: Row, columns: PositionColumns, decimals: Mapping[int, str | None], log: Log
) -> tuple[float, float] | None:
    values, lacking = [], []
    for column in (columns.east, columns.north):
        cell = row.cells[column.index]
        if not is_filled(cell):
            lacking.append(column)
            continue
        try:
            decimal = decimals[column.index]
            values.append(_as_degrees(cell) if columns.in_degrees else as_number(cell, decimal))
        except BadCell as error:
            log.error(row.number, column.header, str(error))
    if 0 in values:
        log.warn(row.number, columns.east.header, _("A coordinate of 0 counts as no position."))
    elif len(lacking) == 1:
        log.warn(row.number, lacking[0].header, _("One coordinate alone counts as no position."))
    elif len(values) == 2:
        return values[0], values[1]
    return None


def _compare_with_sheets(rows: list[int], degrees: Floats, sheets: Floats, header: str, log: Log) -> None:
    if share_on_sheets(degrees, sheets) < 0.5:
        return  # These numbers do not follow the map sheets.
    for row, distance in zip(rows, distance_km(degrees, sheets).tolist(), strict=True):
        if distance > NEAR_SHEET_KM:
            message = _("The position lies %(km)s km from the map sheet that the bridge's number names.")
            log.warn(row, header, message, km=round(distance))
