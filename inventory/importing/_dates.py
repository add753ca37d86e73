"""What a cell means as a day or a year."""

import re
from collections.abc import Callable, Iterable, Mapping
from datetime import date, datetime, timedelta
from functools import partial

from django.utils import timezone
from django.utils.translation import gettext as _

from inventory.descriptions.problems import quoted

from ._cells import BadCell, Cell, as_text, as_whole_number
from ._columns import Column
from ._report import Log
from ._table import Table

_TIME = r"(?:(?:T|,? )\d\d?:\d\d(?::[\d.]+)?(?: ?[AP]M| Uhr)?)?"
_WITH_OFFSET = re.compile(r"\d{4}-\d\d-\d\d[T ][\d:.]+(Z|[+-][\d:]+)", re.ASCII)
_WEEKDAY = re.compile(r"^[^\W\d]{2,10}\.?, ")
_SERIAL = re.compile(r"([1-6]\d{4})(?:[.,]\d+)?", re.ASCII)
_DAY_ZERO = date(1899, 12, 30)
_MONTH_FIRST = re.compile(r"([^\W\d]{3,9})\.? (\d\d?), (\d{4})")
_YEAR_FIRST = re.compile(rf"(\d{{4}})([-/.]?)(\d\d?)\2(\d\d?){_TIME}", re.ASCII)
_YEAR_LAST = re.compile(rf"(\d\d?)([./-]) ?(\d\d?)\2 ?(\d{{4}}|\d\d){_TIME}", re.ASCII)
_MONTH_NAMED = re.compile(r"(\d\d?)[.\- ]+([^\W\d]{3,9})[.\- ]+(\d{4}|\d\d)")
_MONTH_NAMES = (
    "jan",
    "feb",
    "mar mär mrz",
    "apr",
    "may mai",
    "jun",
    "jul",
    "aug",
    "sep",
    "oct okt",
    "nov",
    "dec dez",
)
_MONTHS = {name: month for month, names in enumerate(_MONTH_NAMES, start=1) for name in names.split()}


def date_readers(
    table: Table, columns: Mapping[str, Column], order: str | None, log: Log
) -> dict[str, Callable[[Cell], date]]:
    """One for each column. `order` is the user's word, and without it the dates must show theirs."""
    cells = (cell for column in columns.values() for cell in table.column(column.index))
    day_first = order == "day-first" if order else day_comes_first(cells)
    return {
        role: partial(as_date, day_first=day_first, serials=holds_serial_days(table, column, log))
        for role, column in columns.items()
    }


def day_comes_first(cells: Iterable[Cell]) -> bool | None:
    """As far as dates such as 31/05/2024 prove it."""
    found = filter(None, (_YEAR_LAST.fullmatch(cell) for cell in set(cells) if isinstance(cell, str)))
    open_to_doubt = [each for each in found if each[2] != "." and not _may_begin_with_year(each)]
    proofs = {int(each[1]) > 12 for each in open_to_doubt if max(int(each[1]), int(each[3])) > 12}
    return proofs.pop() if len(proofs) == 1 else None


def serial_day(cell: Cell) -> date | None:
    """A spreadsheet counts days, and shows the count once a date has lost its format."""
    found = _SERIAL.fullmatch(as_text(cell))
    return _DAY_ZERO + timedelta(int(found[1])) if found else None


def holds_serial_days(table: Table, column: Column, log: Log) -> bool:
    """Among years, five digits are a typing error."""
    cells = dict.fromkeys(table.column(column.index))
    first = next((cell for cell in cells if serial_day(cell)), None)
    if first is None or any(is_year(cell) for cell in cells):
        return False
    message = _("Numbers were read as a spreadsheet's count of days: %(value)s is %(day)s.")
    log.warn(None, column.header, message, value=as_text(first), day=serial_day(first))
    return True


def is_year(cell: Cell) -> bool:
    return re.fullmatch(r"[12][.,]?\d{3}([.,]0+)?", as_text(cell), re.ASCII) is not None


def as_year(cell: Cell, *, serials: bool) -> float:
    """A date gives its year, if that is written in full: bridges are older than a century."""
    found = _YEAR_LAST.fullmatch(text := as_text(cell))
    if found and len(found[4]) == 4:
        day = as_date(cell, day_first=int(found[3]) <= 12)
    elif isinstance(cell, date) or re.match(r"\d{4}[-/]", text) or (serials and serial_day(cell)):
        day = as_date(cell, day_first=None, serials=serials)
    else:
        return as_whole_number(cell)
    if 1100 <= (count := (day - _DAY_ZERO).days) <= timezone.localdate().year + 5:
        message = _(
            "%(value)s may be the year %(year)s, which a spreadsheet shows as a date. Write the year alone."
        )
        raise BadCell(message % {"value": quoted(text), "year": count})
    return day.year


def as_date(cell: Cell, day_first: bool | None, *, serials: bool = False) -> date:
    """`day_first` is consulted only for slashes and hyphens. A year of two digits lies in the past."""
    if isinstance(cell, date):
        return cell.date() if isinstance(cell, datetime) else cell
    if serials and (day := serial_day(cell)):
        return day
    text = as_text(cell)
    try:
        if _WITH_OFFSET.fullmatch(text):
            # Map services give local midnight as 22:00 of the day before, in UTC.
            return timezone.localdate(datetime.fromisoformat(text))
        return date(*_year_month_day(_WEEKDAY.sub("", text), day_first))
    except BadCell:
        raise
    except (ValueError, OverflowError):
        raise BadCell(_("%(value)s is not a date such as 2024-05-31.") % {"value": quoted(text)}) from None


def _year_month_day(text: str, day_first: bool | None) -> tuple[int, int, int]:
    numeric = text
    if named := _MONTH_NAMED.fullmatch(text):
        numeric = f"{named[1]}.{_MONTHS.get(named[2][:3].lower(), 0)}.{named[3]}"
    elif named := _MONTH_FIRST.fullmatch(text):
        numeric = f"{named[2]}.{_MONTHS.get(named[1][:3].lower(), 0)}.{named[3]}"
    if (found := _YEAR_FIRST.fullmatch(text)) and (found[2] or len(text) == 8):
        return int(found[1]), int(found[3]), int(found[4])
    if not (found := _YEAR_LAST.fullmatch(numeric)):
        raise ValueError(text)
    day, month, year = int(found[1]), int(found[3]), int(found[4])
    if found[2] != "." and day_first is None and (day != month or _may_begin_with_year(found)):
        message = _(
            "%(value)s does not show which is the day. Give --dates day-first or --dates month-first, "
            "or write it as 2024-05-31."
        )
        raise BadCell(message % {"value": quoted(text)})
    if found[2] != "." and not day_first:
        day, month = month, day
    if len(found[4]) == 2:
        year += 2000 if 2000 + year <= timezone.localdate().year else 1900
    return year, month, day


def _may_begin_with_year(found: re.Match[str]) -> bool:
    """As 20-05-04 does."""
    return found[2] == "-" and len(found[4]) == 2
