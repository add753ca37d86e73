"""A header and its rows, whatever kind of file they came from."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import chain, islice, repeat
from typing import NamedTuple

from django.utils.translation import gettext as _

from inventory.descriptions.problems import quoted
from inventory.limits import UnreadableFile, check_row_count

from ._cells import Cell, as_line, as_text
from ._other_rows import beginning, is_heading, is_total_or_note, stands_alone, units_in
from ._report import Log
from ._units import split_unit

# How many columns a reader would know, were these texts the header.
HeaderScore = Callable[[Sequence[str]], int]

_HEADER_WITHIN_ROWS = 50
_MAX_COLUMNS = 2000
# UTF-8 that was read as Windows-1252, and what a program puts for a letter that it could not read.
_GARBLED = re.compile("Ã[¤¶¼Ÿ„–œ]|\ufffd")


class Row(NamedTuple):
    number: int
    cells: Sequence[Cell]


@dataclass(frozen=True)
class Table:
    """Every row has one cell for each header."""

    headers: Sequence[str]
    rows: Sequence[Row]
    # What the format suggests, for a file whose numbers do not show their decimal mark.
    usual_decimal: str | None = None
    # The fields that the user has given to columns, and headers that say the same.
    wanted: Mapping[int, str] = field(default_factory=dict)
    mapped_names: Sequence[str] = ()
    # The headers, each with what a row of units says of its column.
    with_units: Sequence[str] = ()

    @property
    def names(self) -> Sequence[str]:
        """What the columns are recognised by. Messages quote `headers`."""
        return self.mapped_names or self.with_units or self.headers

    def column(self, index: int) -> Iterator[Cell]:
        """The filled cells."""
        return (cell for row in self.rows if (cell := row.cells[index]) != "")


def best_header(rows: Iterable[Row], score: HeaderScore) -> tuple[int, Row]:
    """The likeliest header with its score. Titles and notes may stand above it."""
    candidates = (
        (score([as_line(cell) for cell in row.cells[:_MAX_COLUMNS]]), row)
        for row in islice(rows, _HEADER_WITHIN_ROWS)
    )
    return max(candidates, key=lambda candidate: candidate[0], default=(0, Row(0, ())))


def build_table(rows: Iterator[Row], score: HeaderScore, log: Log) -> Table:
    """`rows` holds no empty row."""
    first_rows = list(islice(rows, _HEADER_WITHIN_ROWS))
    if not first_rows:
        raise UnreadableFile(_("The file is empty."))
    known, header = best_header(first_rows, score)
    header = header if known else first_rows[0]
    check_column_count(len(header.cells))
    body: list[Row] = []
    for row in chain(first_rows, rows):
        # Files that were joined, or printed in pages, repeat their header.
        if row.number > header.number and row.cells != header.cells:
            body.append(row)
            check_row_count(len(body))
    headers, with_units = [as_line(cell) for cell in header.cells], []
    if body and (units := units_in(body[0].cells, header.cells)):
        log.warn(body.pop(0).number, None, _("This row was read as the units of the columns."))
        with_units = list(map(_with_unit, headers, chain(units, repeat(""))))
    body = _of_width(len(headers), _records_only(body, len(headers), log), log)
    _warn_of_garbled_text(headers, [header, *body], log)
    return Table(headers, body, with_units=with_units)


def check_column_count(count: int) -> None:
    if count > _MAX_COLUMNS:
        raise UnreadableFile(_("The file has more columns than the limit of 2,000."))


def _with_unit(header: str, unit: str) -> str:
    if not unit or (own := split_unit(header)[1]) == unit:
        return header
    if own:
        message = _("The header says %(own)s, but the row of units says %(unit)s.")
        raise UnreadableFile(message % {"own": own, "unit": unit}, column=header)
    return f"{header} [{unit}]"


def _records_only(rows: list[Row], width: int, log: Log) -> list[Row]:
    """A list that was made for printing has headings, subtotals and page numbers between its rows."""
    alone = {row.number for row in rows if width > 1 and stands_alone(row.cells)}
    first = _first_filled_column(rows) if alone else 0
    full = (row for row in rows if alone and row.number not in alone and len(row.cells) > first)
    beginnings = {beginning(row.cells[first]) for row in full}
    records = []
    for row in rows:
        is_prose = row.number in alone and any(
            is_heading(cell, beginnings) for cell in row.cells[first : first + 1]
        )
        if is_prose or is_total_or_note(row.cells):
            text = quoted(next(as_text(cell) for cell in row.cells if cell != ""))
            message = _("%(value)s was passed over as a heading, a total or a footnote.")
            log.warn(row.number, None, message, value=text)
        else:
            records.append(row)
    return records


def _first_filled_column(rows: Iterable[Row]) -> int:
    return min(next(index for index, cell in enumerate(row.cells) if cell != "") for row in rows)


def _warn_of_garbled_text(headers: Sequence[str], rows: Iterable[Row], log: Log) -> None:
    for row in rows:
        for header, cell in zip(headers, row.cells, strict=True):
            if isinstance(cell, str) and not cell.isascii() and _GARBLED.search(cell):
                message = _(
                    "%(value)s looks garbled. Was the file once opened in the wrong encoding? "
                    "Other texts may be garbled too."
                )
                log.warn(row.number, header, message, value=quoted(cell))
                return


def _of_width(width: int, rows: list[Row], log: Log) -> list[Row]:
    # Separators at the end of every row do no harm. In a few rows they show that cells have shifted.
    usual = min((len(row.cells) for row in rows if len(row.cells) >= width), default=width)
    fitting = []
    for row in rows:
        counts = {"found": len(row.cells), "expected": width}
        if len(row.cells) == width:
            fitting.append(row)
        elif len(row.cells) > usual or any(cell != "" for cell in row.cells[width:]):
            message = _(
                "The row has %(found)s cells, but the header has %(expected)s. "
                "Does a text or a number hold the separator without quotation marks?"
            )
            log.error(row.number, None, message % counts)
        else:
            if len(row.cells) < width:
                message = _("The row has only %(found)s of %(expected)s cells. The rest count as empty.")
                log.warn(row.number, None, message, **counts)
            fitting.append(Row(row.number, [*row.cells[:width], *[""] * (width - len(row.cells))]))
    return fitting
