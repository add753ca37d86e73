"""Writes small files and imports them."""

import io
import json

from openpyxl import Workbook

from inventory.importing import ImportOptions, import_file
from inventory.models import Bridge


def load(content, /, name="stock.csv", *, by=None, **options):
    if isinstance(content, list | dict):
        content, name = json.dumps(content), name.replace(".csv", ".json")
    data = content.encode() if isinstance(content, str) else content
    return import_file(data, name, ImportOptions(**options), by=by)


def imported(content, /, *args, **options):
    """The only bridge of the stock, after an import that must succeed."""
    assert load(content, *args, **options).errors == ()
    return Bridge.objects.get()


def refused(content, *args, **options):
    """The only error of an import that must fail."""
    (error,) = load(content, *args, **options).errors
    return error


def workbook(**sheets):
    """Each sheet is a list of rows."""
    book = Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(file := io.BytesIO())
    return file.getvalue()
