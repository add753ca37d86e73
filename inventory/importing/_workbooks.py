"""From an XLSX, XLS or ODS file to a table."""

import io
import re
import sys
import zipfile
import zlib
from collections import defaultdict
from collections.abc import Iterator
from datetime import date
from typing import IO

from django.utils.translation import gettext as _
from python_calamine import CalamineError, CalamineSheet, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from inventory.limits import UnreadableFile

from ._cells import Cell, as_line
from ._csv_files import read_csv
from ._report import Log
from ._table import HeaderScore, Row, Table, best_header, build_table

_ZIP = b"PK\x03\x04"
_OLD_OFFICE = b"\xd0\xcf\x11\xe0"
_MAX_UNPACKED_BYTES = 500 * 2**20
_MAX_CELLS = 30_000_000
_CELL = rb'<(?:\w{1,9}:)?c [^<>]*?\br="([A-Z]{1,3})(\d{1,9})"'
_FILLED_CELL = re.compile(_CELL + rb"[^<>]*+(?<!/)>")
_FAILED_CELL = re.compile(_CELL + rb'(?:[^<>]*? t="e"|(?![^<>]*t="str")[^<>]*+><f>[^<]*+</f>(?!<v>[^<]))')


def is_workbook(data: bytes) -> bool:
    return data.startswith((_ZIP, _OLD_OFFICE))


def read_workbook(data: bytes, sheet_name: str | None, score: HeaderScore, log: Log) -> Table:
    try:
        if data.startswith(_ZIP):
            _check_archive(data, log)
        sheet = _choose_sheet(CalamineWorkbook.from_filelike(io.BytesIO(data)), sheet_name, score, log)
    except (CalamineError, zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError):
        message = _("The file is damaged, protected by a password, or not a spreadsheet.")
        raise UnreadableFile(message) from None
    if lines := _as_csv_text(sheet, score):
        return read_csv(lines, score, log)
    return build_table(_rows(sheet), score, log)


def _as_csv_text(sheet: CalamineSheet, score: HeaderScore) -> str:
    """A CSV file that was opened with the wrong separator has each of its lines in the first column."""
    if sheet.width != 1 or sheet.start is None:
        return ""
    header = best_header(_rows(sheet), score)
    if header[0] or not any(re.search("[,;]", as_line(row.cells[-1])) for row in _rows(sheet)):
        return ""
    lines = {row.number: as_line(row.cells[-1]) for row in _rows(sheet)}
    return "\n".join(lines.get(number, "") for number in range(1, max(lines) + 1))


def _check_archive(data: bytes, log: Log) -> None:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(member.file_size for member in archive.infolist()) > _MAX_UNPACKED_BYTES:
            raise UnreadableFile(_("Unpacked, the file is larger than the limit of 500 MB."))
        # Reading each member to its end also proves that its stated size is true.
        for member in archive.infolist():
            with archive.open(member) as content:
                _check_cells(content, log)


def _check_cells(content: IO[bytes], log: Log) -> None:
    """Looks for what the reader does not tell.

    It gives a failed formula as an empty cell, and sets memory aside for a sheet's whole rectangle, even
    for one stray cell in a far corner.
    """
    last_column, last_row = b"", 0
    for piece in _pieces(content):
        if cells := _FILLED_CELL.findall(piece):
            columns = {last_column, *(column for column, _row in cells)}
            last_column = max(columns, key=lambda letters: (len(letters), letters))
            last_row = max(last_row, *(int(row) for _column, row in cells))
        for column, row in _FAILED_CELL.findall(piece):
            message = _("Cell %(cell)s holds an error or a formula with no result, and counts as empty.")
            log.warn(int(row), None, message, cell=(column + row).decode())
    width = sum((letter - 64) * 26**place for place, letter in enumerate(reversed(last_column)))
    if width * last_row > _MAX_CELLS:
        message = _("A sheet reaches to cell %(cell)s, past the limit of 30,000,000 cells.")
        raise UnreadableFile(message % {"cell": f"{last_column.decode()}{last_row}"})


def _pieces(content: IO[bytes]) -> Iterator[bytes]:
    """About a megabyte each, cut between cells."""
    rest = b""
    while chunk := content.read(2**20):
        cut = chunk.rfind(b"c>") + 2 if b"c>" in chunk else len(chunk)
        yield rest + chunk[:cut]
        rest = chunk[cut:]
    yield rest


def _choose_sheet(book: CalamineWorkbook, name: str | None, score: HeaderScore, log: Log) -> CalamineSheet:
    log.sheets = book.sheet_names
    if name is not None:
        if name not in book.sheet_names:
            message = _("There is no sheet “%(name)s”, only %(names)s.")
            raise UnreadableFile(message % {"name": name, "names": ", ".join(book.sheet_names)})
        return book.get_sheet_by_name(name)
    if len(book.sheet_names) == 1:
        return book.get_sheet_by_index(0)
    scores = {
        sheet.name: best_header(_rows(book.get_sheet_by_name(sheet.name)), score)[0]
        for sheet in book.sheets_metadata
        if sheet.typ == SheetTypeEnum.WorkSheet and sheet.visible == SheetVisibleEnum.Visible
    }
    if not scores:
        raise UnreadableFile(_("The file is empty."))
    chosen = max(scores, key=scores.__getitem__)
    if others := [other for other, known in scores.items() if known and other != chosen]:
        message = _("Only the sheet “%(name)s” was read. Choose another with --sheet: %(names)s.")
        log.warn(None, None, message, name=chosen, names=", ".join(others))
    return book.get_sheet_by_name(chosen)


def _rows(sheet: CalamineSheet) -> Iterator[Row]:
    if sheet.start is None:
        return
    merged = _merged_downwards(sheet)
    above: tuple[Cell, ...] = ()
    for number, values in enumerate(sheet.iter_rows(), start=1):
        cells = tuple(map(_cell, values))
        is_filled = any(cell != "" for cell in cells)
        if above and (columns := merged.get(number)):
            cells = tuple(above[at] if at in columns else cell for at, cell in enumerate(cells))
        above = cells
        if is_filled:
            yield Row(number, cells)


def _merged_downwards(sheet: CalamineSheet) -> dict[int, set[int]]:
    """By row, the cells that are one with the cell above. The file holds their value only once."""
    merged: defaultdict[int, set[int]] = defaultdict(set)
    (_top, left), (bottom, _right) = sheet.start or (0, 0), sheet.end or (0, 0)
    room = _MAX_CELLS // 10
    for (first, column), (last, _column) in sheet.merged_cell_ranges or ():
        rows = range(first + 2, min(last, bottom) + 2)
        if (room := room - len(rows)) < 0:
            raise UnreadableFile(_("The sheet has too many merged cells."))
        for row in rows:
            merged[row].add(column - left)
    return merged


def _cell(value: object) -> Cell:
    if isinstance(value, bool | float | date):
        return value
    if isinstance(value, int):
        return float(value)
    return sys.intern(str(value).replace("\r\n", "\n").replace("\r", "\n").strip())
