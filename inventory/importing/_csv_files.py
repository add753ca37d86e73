"""From the text of a CSV file to a table."""

import csv
import re
import sys
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from django.utils.translation import gettext as _

from inventory.formulas import unprotect
from inventory.limits import UnreadableFile

from ._report import Log
from ._table import HeaderScore, Row, Table, best_header, build_table

_SEPARATORS = ",;\t|"
_LINE = re.compile(r"[^\n]*\n|[^\n]+")
_START_CHARACTERS = 200_000


def read_csv(text: str, score: HeaderScore, log: Log) -> Table:
    if "\0" in text[:1000]:
        raise UnreadableFile(_("This is not a CSV, XLSX, XLS, ODS or JSON file."))
    # The separator is the one that yields a known header: counting characters is misled by decimal commas.
    separator = max(_SEPARATORS, key=lambda each: _fit(text[:_START_CHARACTERS], each, score))
    table = build_table(_rows(text, separator, strict=True), score, log)
    return replace(table, usual_decimal="." if separator == "," else None)


def _fit(start: str, separator: str, score: HeaderScore) -> tuple[int, int]:
    with suppress(UnreadableFile):
        known, header = best_header(_rows(start, separator, strict=False), score)
        return known, len(header.cells)
    return 0, 0


def _rows(text: str, separator: str, *, strict: bool) -> Iterator[Row]:
    """Being strict keeps a stray quotation mark from swallowing the rows after it."""
    lines = (line[0] for line in _LINE.finditer(_without_padding(text, separator)))
    number = 0
    try:
        reader = csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=strict)
        for number, texts in enumerate(reader, start=1):
            # Most cells repeat, and sharing them keeps a large file small in memory.
            cells = tuple(sys.intern(unprotect(text.strip())) for text in texts)
            if any(cells):
                yield Row(number, cells)
    except csv.Error:
        message = _("A quotation mark is misplaced or never closed, or a cell is far too long.")
        raise UnreadableFile(message, row=number + 1) from None


def _without_padding(text: str, separator: str) -> str:
    """Files that are lined up in columns have spaces after a closing quotation mark."""
    if '" ' not in text:
        return text
    between = re.escape(separator)
    return re.sub(rf'(^|{between}) *+("(?:[^"]++|"")*+") *', r"\1\2", text, flags=re.MULTILINE)
