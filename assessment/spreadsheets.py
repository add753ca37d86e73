"""Writes rows as CSV or XLSX. A text stays a text, whatever it starts with."""

import codecs
import csv
import re
from collections.abc import Iterable, Sequence
from typing import IO, Any

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Alignment, Font
from openpyxl.utils import get_column_letter

from inventory.formulas import protect

CONTENT_TYPES = {
    "csv": "text/csv; charset=utf-8",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}
_LIKE_AN_XLSX_ESCAPE = re.compile(r"_(?=x[0-9A-Fa-f]{4}_)")


def write_rows(
    rows: Iterable[Sequence[object]],
    file_format: str,
    output: IO[bytes],
    *,
    title: str,
    widths: Sequence[int] = (),
) -> None:
    """The first row is the header. `file_format` is one of `CONTENT_TYPES`.

    With `widths`, in characters, a workbook is laid out for people to read.
    """
    if file_format == "csv":
        csv.writer(codecs.getwriter("utf-8")(output)).writerows(map(_csv_cell, row) for row in rows)
        return
    book = Workbook(write_only=True)
    sheet = book.create_sheet(title)
    sheet.freeze_panes = "B2"
    for index, width in enumerate(widths, start=1):
        sheet.column_dimensions[get_column_letter(index)].width = width
    count = 0
    for count, row in enumerate(rows, start=1):
        write = _heading_cell if widths and count == 1 else _xlsx_cell
        sheet.append([write(sheet, value) for value in row])
    if widths:
        sheet.auto_filter.ref = f"A1:{get_column_letter(len(widths))}{count}"
    book.save(output)


def _heading_cell(sheet: Any, value: Any) -> object:
    cell = WriteOnlyCell(sheet, value)
    cell.font, cell.alignment = Font(bold=True), Alignment(wrap_text=True, vertical="top")
    return cell


def _csv_cell(value: object) -> object:
    if isinstance(value, bool):
        return str(value).lower()
    return protect(value) if isinstance(value, str) else value


def _xlsx_cell(sheet: Any, value: object) -> object:
    if isinstance(value, float) and float(f"{value:.16g}") != value:
        # openpyxl writes 16 digits, one too few for this number to come back as it was.
        value = repr(value)
    if not isinstance(value, str):
        return value
    text = _LIKE_AN_XLSX_ESCAPE.sub("_x005F_", value)
    if not text.startswith(("=", "+", "-", "@", "#")):
        return text or None
    # Left alone, openpyxl takes "=…" for a formula and "#N/A" for an error.
    cell = WriteOnlyCell(sheet, text)
    cell.data_type = "s"
    cell.quotePrefix = True
    return cell
