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
# How programs keep a spreadsheet from taking a text for a number.
_TEXT_FORMULA = re.compile(r'="([^"]*)"')
_MARKUP = re.compile(r"\s*<(\?xml|!doctype|html|table|meta|head)\b", re.IGNORECASE)


def read_csv(text: str, score: HeaderScore, log: Log) -> Table:
    if "\0" in text[:1000]:
        raise UnreadableFile(_("This is not a CSV, XLSX, XLS, ODS or JSON file."))
    if _MARKUP.match(text):
        message = _(
            "This is HTML or XML, whatever its name says. Open it in a spreadsheet and save it as XLSX."
        )
        raise UnreadableFile(message)
    # The separator is the one that yields a known header: counting characters is misled by decimal commas.
    fits = {each: _fit(text[:_START_CHARACTERS], each, score) for each in _SEPARATORS}
    separator = max(fits, key=fits.__getitem__)
    rows = _unpacked(_rows(text, separator, strict=True), separator, fits[separator][1])
    return replace(build_table(rows, score, log), usual_decimal="." if separator == "," else None)


def _unpacked(rows: Iterator[Row], separator: str, width: int) -> Iterator[Row]:
    """A spreadsheet that expects another separator takes a line for one cell, and saves it in quotes."""
    for row in rows:
        line = str(row.cells[0]) if len(row.cells) == 1 < width else ""
        inner = list(_rows(line, separator, strict=False)) if separator in line else []
        yield Row(row.number, inner[0].cells) if len(inner) == 1 and len(inner[0].cells) == width else row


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
            cells = tuple(sys.intern(_plain(text)) for text in texts)
            if any(cells):
                yield Row(number, cells)
    except csv.Error:
        message = _("A quotation mark is misplaced or never closed, or a cell is far too long.")
        raise UnreadableFile(message, row=number + 1) from None


def _plain(text: str) -> str:
    # Files that were joined have a byte-order mark before each header.
    text = text.lstrip("\ufeff").strip()
    found = _TEXT_FORMULA.fullmatch(text) if text.startswith("=") else None
    return found[1] if found else unprotect(text)


def _without_padding(text: str, separator: str) -> str:
    """Files that are lined up in columns have spaces after a closing quotation mark."""
    if '" ' not in text:
        return text
    between = re.escape(separator)
    return re.sub(rf'(^|{between}) *+("(?:[^"]++|"")*+") *', r"\1\2", text, flags=re.MULTILINE)
