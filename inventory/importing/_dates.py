"""What a cell means as a day."""

import re
from collections.abc import Iterable
from datetime import date, datetime

from django.utils import timezone
from django.utils.translation import gettext as _

from inventory.descriptions.problems import quoted

from ._cells import BadCell, Cell, as_text

_TIME = r"(?:[T ]\d\d?:\d\d(?::[\d.]+)?(?: ?[AP]M|Z|[+-]\d\d:?\d\d)?)?"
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


def day_comes_first(cells: Iterable[Cell]) -> bool | None:
    """As far as dates such as 31/05/2024 prove it."""
    found = filter(None, (_YEAR_LAST.fullmatch(cell) for cell in set(cells) if isinstance(cell, str)))
    proofs = {int(each[1]) > 12 for each in found if each[2] != "." and max(int(each[1]), int(each[3])) > 12}
    return proofs.pop() if len(proofs) == 1 else None


def as_date(cell: Cell, day_first: bool | None) -> date:
    """`day_first` is consulted only for slashes and hyphens. A year of two digits lies in the past."""
    if isinstance(cell, date):
        return cell.date() if isinstance(cell, datetime) else cell
    text = as_text(cell)
    year = month = day = 0
    numeric = text
    if named := _MONTH_NAMED.fullmatch(text):
        numeric = f"{named[1]}.{_MONTHS.get(named[2][:3].lower(), 0)}.{named[3]}"
    if (found := _YEAR_FIRST.fullmatch(text)) and (found[2] or len(text) == 8):
        year, month, day = int(found[1]), int(found[3]), int(found[4])
    elif found := _YEAR_LAST.fullmatch(numeric):
        day, month, year = int(found[1]), int(found[3]), int(found[4])
        if found[2] != "." and day != month and day_first is None:
            message = _("%(value)s does not show which is the day. Write it as 31.05.2024 or 2024-05-31.")
            raise BadCell(message % {"value": quoted(text)})
        if found[2] != "." and not day_first:
            day, month = month, day
        if len(found[4]) == 2:
            year += 2000 if 2000 + year <= timezone.localdate().year else 1900
    try:
        return date(year, month, day)
    except ValueError:
        raise BadCell(_("%(value)s is not a date such as 2024-05-31.") % {"value": quoted(text)}) from None
