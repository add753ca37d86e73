"""A header and its rows, whatever kind of file they came from."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import chain, islice
from typing import NamedTuple

from django.utils.translation import gettext as _

from inventory.limits import UnreadableFile, check_row_count

from ._cells import Cell, as_line, as_text
from ._report import Log

# How many columns a reader would know, were these texts the header.
HeaderScore = Callable[[Sequence[str]], int]

_HEADER_WITHIN_ROWS = 50
_MAX_COLUMNS = 2000
# Only the units that values are read in anyway. A row that says "cm" stays, and is refused.
_UNIT = re.compile(r"[(\[]?(|-|m|m2|m²|qm|°|jahr|year|mpa|n/mm²|kn/m³)[)\]]?", re.IGNORECASE)
_FOOTER = re.compile(
    r"(summe|gesamt|gesamtsumme|gesamtergebnis|insgesamt|total|totals|sum|grand total):?$"
    r"|(stand|quelle|hinweis|anmerkung|source|note)\s*:|# |©",
    re.IGNORECASE,
)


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

    @property
    def names(self) -> Sequence[str]:
        """What the columns are recognised by. Messages quote `headers`."""
        return self.mapped_names or self.headers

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
    if len(header.cells) > _MAX_COLUMNS:
        raise UnreadableFile(_("The file has more columns than the limit of 2,000."))
    body: list[Row] = []
    for row in chain(first_rows, rows):
        # Files that were joined, or printed in pages, repeat their header.
        if row.number > header.number and row.cells != header.cells:
            body.append(row)
            check_row_count(len(body))
    if body and len(header.cells) > 1 and all(_UNIT.fullmatch(as_text(cell)) for cell in body[0].cells):
        log.warn(body.pop(0).number, None, _("This row was passed over as a row of units."))
    while body and _is_footer(body[-1], header):
        log.warn(body.pop().number, None, _("This row was passed over as a total or a footnote."))
    return Table([as_line(cell) for cell in header.cells], _of_width(len(header.cells), body, log))


def _is_footer(row: Row, header: Row) -> bool:
    first = next(as_text(cell) for cell in row.cells if cell != "")
    is_prose = len(row.cells) == 1 < len(header.cells) and not any(map(str.isdigit, first))
    return is_prose or _FOOTER.match(first) is not None


def _of_width(width: int, rows: list[Row], log: Log) -> list[Row]:
    fitting = []
    for row in rows:
        counts = {"found": len(row.cells), "expected": width}
        if len(row.cells) == width:
            fitting.append(row)
        elif any(cell != "" for cell in row.cells[width:]):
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
