"""The number of each bridge in a sheet, from one column or from structure and part."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from django.utils.translation import gettext as _

from inventory.bridge_numbers import normalise_number
from inventory.descriptions.problems import REQUIRED, quoted
from inventory.limits import UnreadableFile

from ._cells import BadCell, Cell, as_name, as_text
from ._columns import Column
from ._report import Log
from ._table import Row, Table
from .options import ImportOptions

_WITH_PART = re.compile(r"\d{7}[-. _/]+[0-9A-Za-z]{1,2}_?", re.ASCII)
_STRUCTURE_ONLY = re.compile(r"\d{7}", re.ASCII)
_OFFICIAL = re.compile(rf"(?!\d+\.[1-9]){_WITH_PART.pattern}|{_STRUCTURE_ONLY.pattern}", re.ASCII)
# What a spreadsheet makes of a number that it takes for a quantity.
_GROUPED = re.compile(r"(\d)([.,' \u00a0\u202f])(\d{3})\2(\d{3})(?:[.,]0+)?", re.ASCII)
_ZERO_DECIMALS = re.compile(r"(\d+)[.,]0+", re.ASCII)
# With the apostrophe that marks a text, a typographer's dash, or 5818500.1 in German.
_RESPELT = re.compile(r"'?(\d{7})(?: ?[-,\u2010-\u2015\u2212] ?([0-9A-Za-z]{1,2}))?", re.ASCII)
_SCIENTIFIC = re.compile(r"\d(?:[.,]\d+E\+?|E\+)\d+", re.ASCII | re.IGNORECASE)


@dataclass(frozen=True)
class NumberColumns:
    structure: Column
    part: Column | None
    # True if every number was written as a decimal, so that 12.0 is no town's own scheme.
    as_decimals: bool

    def read(self, row: Row) -> str:
        number = _digits(row.cells[self.structure.index], as_decimals=self.as_decimals)
        if not number:
            raise BadCell(_(REQUIRED))
        part = _digits(row.cells[self.part.index], as_decimals=True).strip("_") if self.part else ""
        if not part:
            return normalise_number(number)
        if _STRUCTURE_ONLY.fullmatch(number) and not _WITH_PART.fullmatch(f"{number}-{part}"):
            raise BadCell(_("%(part)s is not the number of a partial structure.") % {"part": quoted(part)})
        if not _WITH_PART.fullmatch(number):
            return normalise_number(number if part == "0" else f"{number}-{part}")
        if normalise_number(number) != normalise_number(f"{number[:7]}-{part}"):
            message = _("%(value)s contradicts the partial structure %(part)s.")
            raise BadCell(message % {"value": quoted(number), "part": quoted(part)})
        return normalise_number(number)


def find_number_columns(table: Table, columns: Mapping[str, Column]) -> NumberColumns:
    roles = ("structure_number", "number") if "part" in columns else ("number", "structure_number")
    column = next((columns[role] for role in roles if role in columns), None)
    # A column called "Nr" or "ID" often just counts the rows, so the content comes first.
    if not (column := column or _by_content(table, columns) or columns.get("vague_number")):
        message = _("No column holds the bridge's number. Name one “number” or “Bauwerksnummer”.")
        raise UnreadableFile(message)
    as_decimals = all(_ZERO_DECIMALS.fullmatch(as_text(cell)) for cell in table.column(column.index))
    return NumberColumns(column, columns.get("part"), as_decimals)


def find_owner_columns(
    table: Table, columns: Mapping[str, Column], options: ImportOptions
) -> NumberColumns | None:
    """For a table whose rows belong to bridges. None where --bridge names the one bridge."""
    if "bridge" in columns:
        part = {"part": columns["part"]} if "part" in columns else {}
        return find_number_columns(table, {"number": columns["bridge"], **part})
    if options.bridge is None:
        message = _("No column holds the bridge's number. Name one “Bauwerksnummer”, or give --bridge.")
        raise UnreadableFile(message)
    return None


def read_owner(row: Row, numbers: NumberColumns | None, options: ImportOptions, log: Log) -> str:
    given = None if options.bridge is None else normalise_number(options.bridge)
    if numbers is None or (given and row.cells[numbers.structure.index] == ""):
        return given or ""
    try:
        number = numbers.read(row)
    except BadCell as error:
        log.error(row.number, numbers.structure.header, str(error))
        return ""
    if given not in (None, number):
        message = _("The row is of bridge %(number)s, but --bridge names another.")
        log.error(row.number, numbers.structure.header, message % {"number": quoted(number)})
    return number


def warn_of_odd_numbers(numbers: Mapping[int, str], header: str, log: Log) -> None:
    """Among official numbers, one that has lost or gained a digit would found a new bridge unnoticed."""
    odd = {row: number for row, number in numbers.items() if not _WITH_PART.fullmatch(number)}
    if len(odd) <= len(numbers) / 5:
        for row, number in odd.items():
            if re.match(r"\d{4}", number):
                message = _(
                    "Unlike most numbers of the file, %(value)s does not have seven digits and a part."
                )
                log.warn(row, header, message, value=quoted(number))


def _by_content(table: Table, columns: Mapping[str, Column]) -> Column | None:
    """The only column that is full of ASB-ING numbers."""
    # Coordinates have seven digits too.
    coordinates = {columns[role].index for role in ("x", "y") if role in columns}
    found = [
        Column(index, header)
        for index, header in enumerate(table.headers)
        if index not in coordinates
        and index not in table.wanted
        and all(_OFFICIAL.fullmatch(as_text(row.cells[index])) for row in table.rows)
    ]
    return found[0] if len(found) == 1 and table.rows else None


def _digits(cell: Cell, *, as_decimals: bool) -> str:
    text = as_name(cell)
    if (found := _RESPELT.fullmatch(text)) and not _ZERO_DECIMALS.fullmatch(text):
        return f"{found[1]}-{found[2]}" if found[2] else found[1]
    if _SCIENTIFIC.fullmatch(text):
        message = _("The spreadsheet has rounded this number to %(value)s. Format it as text.")
        raise BadCell(message % {"value": text})
    if found := _GROUPED.fullmatch(text):
        return found[1] + found[3] + found[4]
    found = _ZERO_DECIMALS.fullmatch(text)
    return found[1] if found and (as_decimals or len(found[1]) == 7) else text
