"""From a table with one bridge a row to records."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

from django.utils.translation import gettext as _

from inventory.descriptions.problems import quoted
from inventory.validation import NO_LOAD_INDEX, WRITABLE_FIELDS

from . import _columns, _description_columns
from ._book_cells import find_book_columns, warn_of_results
from ._cells import (
    BadCell,
    Cell,
    as_code,
    as_flag,
    as_line,
    as_number,
    as_small_number,
    as_text,
    as_whole_number,
)
from ._choices import ROAD_LAYOUTS, TRAFFIC_TYPES, as_load_level
from ._columns import Column, stands_for_nothing
from ._dates import as_year, holds_serial_days
from ._decimals import find_decimals
from ._description_cells import amend_structure, as_json
from ._mapping import check_wanted_fields, report_columns, settle_columns
from ._numbers import NumberColumns, find_number_columns, warn_of_odd_numbers
from ._outlines import SPANS, OutlineColumns, find_outline_columns, is_fuller
from ._positions import PositionColumns, find_position_columns, read_positions
from ._record import Amendment, Record
from ._report import Log
from ._table import Row, Table
from ._units import scaled
from .fields import bridge_fields, description_fields
from .options import ImportOptions

_QUANTITIES = ("length_m", "width_m", "year_built", "condition_grade")
_ROAD = ("target_load_level", "heavy_vehicles_per_day", "traffic_type", "road_layout")
_READ_APART = ("number", "latitude", "longitude")


@dataclass(frozen=True)
class _Layout:
    number: NumberColumns
    position: PositionColumns | None
    fields: Mapping[str, Column]
    description: Mapping[str, Column]
    outline: OutlineColumns | None
    extra: Mapping[str, Column]
    # For every column that may have a cell kept as text, its name in `extra`.
    kept_names: Mapping[int, str]


def score_header(headers: Sequence[str]) -> int:
    return len(_columns.roles_of(headers)) + _description_columns.count_known(headers)


def sheet_records(table: Table, options: ImportOptions, log: Log) -> Iterator[Record]:
    layout = _find_layout(table, log)
    if not table.rows and not log.errors:
        log.warn(None, None, _("The file has a header, but no rows."))
    lists = {
        column.index for path, column in layout.description.items() if _description_columns.is_list(path)
    }
    coordinates = {layout.position.east.index, layout.position.north.index} if layout.position else set()
    decimals = find_decimals(table, _numeric_indexes(layout), lists, coordinates, options.decimal)
    numbers = _read_numbers(table, layout.number, log)
    positions = {}
    if layout.position:
        positions = read_positions(table, layout.position, numbers, decimals, options.crs, log)
    strict = {name: column for name, column in layout.fields.items() if name not in _columns.LENIENT}
    readers = {name: _reader(name, column, table, decimals, log) for name, column in strict.items()}
    outline = layout.outline
    # A sheet of descriptions may name a class of the authority's own rule set.
    book = find_book_columns(table, layout.fields, options, takes_own_classes=not outline or outline.amends)
    if outline:
        own = {column.index for column in outline.columns.values()}
        spans = {outline.columns[SPANS].index} if SPANS in outline.columns else set()
        indexes = _numeric_indexes(layout) | own
        decimals = find_decimals(table, indexes, lists | spans, coordinates, options.decimal) | decimals
    new_record = partial(
        Record,
        headers=_headers(layout),
        has_road_class="road_class" in _columns.roles_of(table.names),
        screens="never" if not outline else "first" if outline.amends else "changed",
    )
    for row in table.rows:
        values = _read_fields(row, strict, readers, log)
        if row.number in positions:
            values["longitude"], values["latitude"] = positions[row.number]
        if extra := _filled(row, layout.extra):
            values["extra"] = {name: as_text(cell) for name, cell in extra.items()}
        if row.number in numbers:
            values["number"] = numbers[row.number]
            completions = [
                *(outline.completions(row, decimals, layout.kept_names, log) if outline else ()),
                *book.read(row, values, layout.kept_names, log),
            ]
            amendment = _amendment(row, layout, decimals, log)
            yield new_record(row.number, values, amend_structure=amendment, completions=completions)


def _find_layout(table: Table, log: Log) -> _Layout:
    check_wanted_fields(table, {**bridge_fields(), **description_fields()})
    columns = _columns.recognise(table)
    # For a preview, should the next step fail.
    report_columns(table, {role: each for role, each in columns.items() if role in bridge_fields()}, log)
    number = find_number_columns(table, columns)
    position = find_position_columns(table, columns, log)
    apart = [number.structure, number.part, *((position.east, position.north) if position else ())]
    taken = {column.index for column in apart if column}
    fields = {
        name: column
        for name, column in columns.items()
        if name in WRITABLE_FIELDS and name not in _READ_APART and column.index not in taken
    }
    taken |= {column.index for column in fields.values()}
    outline = find_outline_columns(table, taken, fields, log)
    listed = list(outline.columns.values()) if outline else []
    if outline and not outline.amends:
        taken |= {column.index for column in listed}
    description = _description_columns.find_description_columns(table, taken, log)
    taken |= {column.index for column in description.values()}
    if "damage" in description:
        fields["damage"] = description.pop("damage")
    lenient = [*listed, *(fields[name] for name in _columns.LENIENT if name in fields)]
    keepable = _columns.extra_columns(table, taken - {column.index for column in lenient})
    kept_names = {column.index: name for name, column in keepable.items()}
    extra = {
        name: column
        for name, column in keepable.items()
        if column.index not in taken and next(table.column(column.index), None) is not None
    }
    names = " + ".join(column.header for column in (number.structure, number.part) if column)
    log.notes.append(_("Numbers were read from “%(name)s”.") % {"name": names})
    if extra:
        log.notes.append(_("Kept as further columns: %(names)s.") % {"names": ", ".join(map(quoted, extra))})
    _columns.warn_of_doubtful(table, columns, extra.values(), log)
    warn_of_results(table, extra.values(), log)
    layout = _Layout(number, position, fields, description, outline, extra, kept_names)
    settle_columns(table, _columns_by_field(layout), log)
    return layout


def _columns_by_field(layout: _Layout) -> dict[str, Column]:
    columns = {"number": layout.number.structure, **layout.fields, **layout.description}
    if layout.outline and not layout.outline.amends:
        columns |= layout.outline.columns
    if layout.number.part:
        columns["part"] = layout.number.part
    if position := layout.position:
        east, north = ("longitude", "latitude") if position.in_degrees else ("x", "y")
        columns |= {east: position.east, north: position.north}
    return columns


def _numeric_indexes(layout: _Layout) -> set[int]:
    columns = [*(layout.fields.get(name) for name in _QUANTITIES), *layout.description.values()]
    if layout.position:
        columns += [layout.position.east, layout.position.north]
    return {column.index for column in columns if column}


def _headers(layout: _Layout) -> dict[str, str]:
    columns = {"number": layout.number.structure, **layout.fields, **layout.description}
    if layout.position:
        columns |= {"longitude": layout.position.east, "latitude": layout.position.north}
    columns |= {f"extra.{name}": column for name, column in layout.extra.items()}
    return {path: column.header for path, column in columns.items()}


def _read_numbers(table: Table, columns: NumberColumns, log: Log) -> dict[int, str]:
    numbers = {}
    for row in table.rows:
        try:
            numbers[row.number] = columns.read(row)
        except BadCell as error:
            log.error(row.number, columns.structure.header, str(error))
    warn_of_odd_numbers(numbers, columns.structure.header, log)
    return numbers


def _reader(
    name: str, column: Column, table: Table, decimals: Mapping[int, str | None], log: Log
) -> Callable[[Cell], object]:
    match name:
        case "length_m" | "width_m":
            unit = "m" if column.factor == 1 else ""
            return lambda cell: scaled(as_number(cell, decimals[column.index], unit), column.factor)
        case "condition_grade" if _holds_tenfold_grades(table, column):
            log.warn(None, column.header, _("The grades run from 10 to 40, and were divided by ten."))
            return lambda cell: as_small_number(cell) / 10
        case "condition_grade":
            return as_small_number
        case "year_built":
            return partial(as_year, serials=holds_serial_days(table, column, log))
        case "load_index":
            return as_code
        case "heavy_vehicles_per_day":
            return as_whole_number
        case "target_load_level":
            return as_load_level
        case "traffic_type":
            return TRAFFIC_TYPES.read
        case "road_layout":
            return ROAD_LAYOUTS.read
        case "synthetic" | "archived":
            return as_flag
        case "damage":
            return as_json
    return as_line


def _holds_tenfold_grades(table: Table, column: Column) -> bool:
    """As in the federal table of 2018. Under an undated header, one or two such values are typing errors."""
    grades = []
    for cell in set(table.column(column.index)):
        try:
            grades.append(as_small_number(cell))
        except BadCell:
            continue
    tenfold = [grade for grade in grades if grade.is_integer() and 10 <= grade <= 40]
    enough = 1 if _columns.is_dated_grade(column.header) else 3
    return len(tenfold) >= enough and not any(1 <= grade <= 4 for grade in grades)


def _read_fields(
    row: Row, columns: Mapping[str, Column], readers: Mapping[str, Callable[[Cell], object]], log: Log
) -> dict[str, Any]:
    values = {}
    for name, cell in _filled(row, columns).items():
        # The federal table has thousands of these, and they are no mistake.
        if name == "load_index" and cell in NO_LOAD_INDEX:
            continue
        if (name in _QUANTITIES or name in _ROAD) and stands_for_nothing(row, columns[name], log):
            continue
        try:
            values[name] = readers[name](cell)
        except BadCell as error:
            log.error(row.number, columns[name].header, str(error))
    if values.get("year_built") == 0:
        del values["year_built"]
        log.warn(row.number, columns["year_built"].header, _("The year 0 counts as an empty cell."))
    return values


def _amendment(row: Row, layout: _Layout, decimals: Mapping[int, str | None], log: Log) -> Amendment | None:
    cells = {
        path: cell
        for path, cell in _filled(row, layout.description).items()
        if not stands_for_nothing(row, layout.description[path], log)
    }
    if not cells:
        return None
    own = {column.index for column in layout.fields.values()}
    amend = partial(
        amend_structure,
        cells=cells,
        decimals={path: decimals[layout.description[path].index] for path in cells},
        factors={path: layout.description[path].factor for path in cells},
        shared=[path for path in cells if layout.description[path].index in own],
    )
    if layout.outline and layout.outline.amends:
        own |= {column.index for column in layout.outline.columns.values()}
        if all(layout.description[path].index in own for path in cells):
            return lambda stored: amend(stored) if is_fuller(stored) else stored
    return amend


def _filled(row: Row, columns: Mapping[str, Column]) -> dict[str, Cell]:
    return {name: cell for name, column in columns.items() if (cell := row.cells[column.index]) != ""}
