"""From a table with a recalculation or a load test in each row to entries."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from django.utils.translation import gettext as _

from inventory.descriptions.problems import quoted
from inventory.limits import UnreadableFile
from inventory.models.classifications import ClassificationBasis

from .._cells import BadCell, Cell, as_flag, as_line, as_text, as_whole_number, is_filled
from .._choices import as_load_level
from .._columns import Column, extra_columns
from .._dates import as_year, date_readers
from .._mapping import settle_columns
from .._numbers import find_owner_columns, read_owner
from .._report import Log
from .._table import Row, Table
from ..options import ImportOptions
from .columns import BASES, basis_in_header, names_result, recognise

_Reader = Callable[[Cell], object]
_WORD_BEFORE = re.compile(r"^(stufe|stage|nachweisklasse|klasse|class) *", re.IGNORECASE)
_ROMAN = {"I": 1, "II": 2, "III": 3, "IV": 4}
_READERS: Mapping[str, _Reader] = {
    "bridge_class": as_load_level,
    "basis": BASES.read,
    **dict.fromkeys(("author", "checker"), as_line),
    "stage": lambda cell: _stage(_WORD_BEFORE.sub("", as_line(cell))),
    "verification_class": lambda cell: _WORD_BEFORE.sub("", as_line(cell)),
    "end_year": lambda cell: as_year(cell, serials=False),
    **dict.fromkeys(("restrictions", "note"), as_text),
    "withdrawn": as_flag,
}


@dataclass(frozen=True, slots=True)
class Entry:
    row: int
    bridge: str
    # What the file leaves empty is absent.
    values: Mapping[str, Any]


def read_entries(table: Table, options: ImportOptions, log: Log) -> tuple[list[Entry], dict[str, str]]:
    """Also gives the file's header for each field."""
    columns = recognise(table)
    settle_columns(table, columns, log)
    numbers = find_owner_columns(table, columns, options)
    if "bridge_class" not in columns:
        raise UnreadableFile(_("No column holds the class. Name one “bridge_class” or “Brückenklasse”."))
    if "date" not in columns:
        raise UnreadableFile(_("No column holds the date. Name one “date” or “Datum”."))
    usual = {} if "basis" in columns else {"basis": basis_in_header(table.names[columns["date"].index])}
    _note_reading(table, columns, usual.get("basis"), log)
    readers = {**_READERS, **date_readers(table, {"date": columns["date"]}, options.dates, log)}
    entries = []
    # A stock list has such a column for the few bridges that were recalculated.
    may_lack = names_result(columns["bridge_class"].header)
    for row in table.rows:
        if may_lack and not any(
            is_filled(row.cells[columns[role].index]) for role in ("bridge_class", "date")
        ):
            message = _("The row gives neither class nor date, and was passed over.")
            log.warn(row.number, columns["bridge_class"].header, message)
            continue
        errors = len(log.errors)
        bridge, values = read_owner(row, numbers, options, log), _read(row, columns, readers, log)
        if values.pop("withdrawn", False):
            message = _("The row is marked as withdrawn, and was passed over. An import withdraws nothing.")
            log.warn(row.number, columns["withdrawn"].header, message)
        elif len(log.errors) == errors:
            entries.append(Entry(row.number, bridge, usual | values))
    return entries, {role: column.header for role, column in columns.items()}


def _note_reading(table: Table, columns: Mapping[str, Column], basis: str | None, log: Log) -> None:
    rest = extra_columns(table, {column.index for column in columns.values()})
    if names := [name for name, column in rest.items() if next(table.column(column.index), "") != ""]:
        log.notes.append(_("Not stored: %(names)s.") % {"names": ", ".join(map(quoted, names))})
    if basis:
        note = _("No column gives the basis, so every row counts as: %(basis)s.")
        log.notes.append(note % {"basis": ClassificationBasis(basis).label})
    if not table.rows and not log.errors:
        log.warn(None, None, _("The file has a header, but no rows."))


def _read(
    row: Row, columns: Mapping[str, Column], readers: Mapping[str, _Reader], log: Log
) -> dict[str, Any]:
    values = {}
    for role, column in columns.items():
        if role in readers and is_filled(cell := row.cells[column.index]):
            try:
                values[role] = readers[role](cell)
            except BadCell as error:
                log.error(row.number, column.header, str(error))
    return values


def _stage(text: str) -> float:
    return _ROMAN.get(text.upper()) or as_whole_number(text)
