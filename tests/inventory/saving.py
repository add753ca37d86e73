"""Saves a table as people and spreadsheets do. One seed gives one combination of habits."""

import csv
import io
from dataclasses import dataclass
from datetime import date
from decimal import Decimal

import xlwt
from openpyxl import Workbook

_MONTHS = ["Jan", "Feb", "Mrz", "Apr", "Mai", "Jun", "Jul", "Aug", "Sep", "Okt", "Nov", "Dez"]


@dataclass(frozen=True)
class Heading:
    """The names that a column may have, and the units that it may be in, each with its factor."""

    names: str
    units: tuple[tuple[str, int], ...] = ()


METRES = (("m", 1), ("m", 1), ("cm", 100), ("mm", 1000))


def saved(chance, headings, rows):
    """The file, and the options that would settle whatever it leaves open."""
    table = _laid_out(chance, headings, rows)
    form = chance.choice(["csv", "csv", "csv", "xlsx", "xls"])
    if form != "csv":
        return (as_xlsx if form == "xlsx" else as_xls)(table), {}
    decimal, dates = chance.choice(".,"), chance.choice(["day-first", "month-first"])
    number, day = _number_style(chance, decimal), _date_style(chance, dates)
    output = io.StringIO()
    writer = csv.writer(
        output,
        delimiter=chance.choice(",;\t"),
        lineterminator=chance.choice(["\n", "\r\n", "\r"]),
        quoting=chance.choice([csv.QUOTE_MINIMAL, csv.QUOTE_ALL]),
    )
    for row in table:
        writer.writerow(
            day(cell) if isinstance(cell, date) else number(cell) if isinstance(cell, int | float) else cell
            for cell in row
        )
    encoding = chance.choice(["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
    return output.getvalue().encode(encoding), {"decimal": decimal, "dates": dates}


def as_xlsx(table):
    book = Workbook()
    for row in table:
        book.active.append(row)
    book.save(file := io.BytesIO())
    return file.getvalue()


def as_xls(table):
    book, as_day = xlwt.Workbook(), xlwt.easyxf(num_format_str="DD.MM.YYYY")
    sheet = book.add_sheet("Tabelle1")
    for row, cells in enumerate(table):
        for column, cell in enumerate(cells):
            if cell is not None:
                sheet.write(row, column, cell, *[as_day] * isinstance(cell, date))
    book.save(file := io.BytesIO())
    return file.getvalue()


def _laid_out(chance, headings, rows):
    case = chance.choice([str, str, str.upper, str.lower])
    unit_style = chance.choice(["{} ({})", "{} [{}]", "{} in {}", "{}_{}", None])
    columns = []
    for heading, cells in zip(headings, zip(*rows, strict=True), strict=True):
        name = case(chance.choice(heading.names.split("|")))
        unit, factor = chance.choice(heading.units or [(None, 1)])
        top = [unit_style.format(name, unit) if unit else f"{name} "] if unit_style else [name, unit]
        columns.append([*top, *(_times(cell, factor) for cell in cells)])
    columns += [[None] * len(columns[0])] * chance.randrange(3)
    chance.shuffle(columns)
    table, empty = [list(row) for row in zip(*columns, strict=True)], [None] * len(columns)
    for _ in range(chance.randrange(3)):
        table.insert(chance.randint(1, len(table)), empty)
    if chance.random() < 0.4:
        table = [["Straßenbauamt Süd, Stand 2024", *empty[1:]], empty, *table]
    if chance.random() < 0.3:
        table.append([chance.choice(["Summe", "Quelle: Bauamt"]), *empty[1:]])
    return table


def _times(cell, factor):
    return cell if cell is None or factor == 1 else float(Decimal(repr(cell)) * factor)


def _number_style(chance, decimal):
    thousands = chance.choice(["", "", "," if decimal == "." else ".", "\u00a0"])
    marks, as_float = str.maketrans({".": decimal, ",": thousands}), chance.random() < 0.3

    def write(number):
        text = f"{float(number):,}"
        return (text if as_float else text.removesuffix(".0")).translate(marks)

    return write


def _date_style(chance, order):
    slashes = "%d/%m/%Y" if order == "day-first" else "%m/%d/%Y"
    patterns = ["%Y-%m-%d", "%d.%m.%Y", "%d.%m.%y", "%d.%m.%Y 00:00", slashes]
    return chance.choice(
        [
            *(lambda day, pattern=pattern: day.strftime(pattern) for pattern in patterns),
            lambda day: f"{day.day}. {_MONTHS[day.month - 1]} {day.year}",
            # Excel's day 36526 is 1 January 2000.
            lambda day: str(36526 + (day - date(2000, 1, 1)).days),
        ]
    )
