"""What a cell means as a text, a number, a year or a flag."""

import math
import re
from collections.abc import Iterable
from datetime import date, datetime, time

from django.utils.translation import gettext as _

from inventory.descriptions.problems import quoted

# A CSV file holds only texts. The empty cell is "" in every format.
Cell = str | float | bool | date

_PLAIN = re.compile(r"[+-]?(\d+([.,]\d*)?|[.,]\d+)([eE][+-]?\d{1,3})?", re.ASCII)
_AMBIGUOUS = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}", re.ASCII)
_GROUPED = re.compile(r"([+-]?[1-9]\d{0,2}([.,' ])\d{3}(?:\2\d{3})*)(?:(?!\2)([.,])(\d+))?", re.ASCII)
_TYPOGRAPHY = str.maketrans("\u2212\u00a0\u202f\u2009\u2019", "-   '")
# What a German spreadsheet makes of 2.3.
_DAY_AND_MONTH = re.compile(r"\d\d?\. ?(Jan|Feb|Mrz|Mär|Apr|Mai|Jun|Jul|Aug|Sep|Okt|Nov|Dez)")
_OTHER_MARK = {".": ",", ",": "."}
_PLACEHOLDERS = {"-", "--", "–", "—", "k.a.", "k. a.", "n/a", "null"}
_FLAGS = {
    **dict.fromkeys(["true", "wahr", "yes", "ja", "y", "j", "x", "1", "1.0", "1,0"], True),
    **dict.fromkeys(["false", "falsch", "no", "nein", "n", "0", "0.0", "0,0"], False),
}


class BadCell(ValueError):
    """Its text is the cause, for the user."""


def as_text(cell: Cell) -> str:
    if isinstance(cell, str):
        return cell
    if isinstance(cell, bool):
        return str(cell).lower()
    if isinstance(cell, datetime) and cell.time() == time():
        return cell.date().isoformat()
    return cell.isoformat() if isinstance(cell, date) else repr(cell).removesuffix(".0")


def as_line(cell: Cell) -> str:
    return re.sub(r"\s*[\n\t]\s*", " ", as_text(cell))


def as_name(cell: Cell) -> str:
    """For numbers and classes such as 12/12, which a spreadsheet likes to turn into dates."""
    if isinstance(cell, date) or _DAY_AND_MONTH.fullmatch(as_text(cell)):
        message = _("The spreadsheet has made the date %(value)s of this cell. Format it as text.")
        raise BadCell(message % {"value": as_text(cell)})
    return as_line(cell)


def as_flag(cell: Cell) -> bool:
    if (flag := _FLAGS.get(as_text(cell).lower())) is None:
        raise BadCell(_("%(value)s is neither true nor false.") % {"value": quoted(as_text(cell))})
    return flag


def as_code(cell: Cell) -> str:
    """A name that may be all digits, and then comes as 60.0."""
    return re.sub(r"^(\d+)[.,]0+$", r"\1", as_line(cell))


def as_whole_number(cell: Cell) -> float:
    """It has no fraction, so the mark in 1.978 groups digits. One that has is refused with its field."""
    number = as_number(cell, "," if "." in as_text(cell) else ".")
    return int(number) if number.is_integer() and abs(number) < 1e15 else number


def as_number(cell: Cell, decimal: str | None, unit: str = "") -> float:
    """`decimal` is consulted only for a text that can be read both ways, such as 1.250."""
    if isinstance(cell, float) and math.isfinite(cell):
        return cell
    text = _bare(as_name(cell), unit)
    if _AMBIGUOUS.fullmatch(text):
        if decimal is None:
            message = _(
                "The file does not show whether the mark in %(value)s is decimal or groups thousands. "
                "Give --decimal point or --decimal comma."
            )
            raise BadCell(message % {"value": quoted(text)})
        text = text.replace(_OTHER_MARK[decimal], "")
    elif not _PLAIN.fullmatch(text):
        if not (found := _GROUPED.fullmatch(text)):
            raise BadCell(_("%(value)s is not a number.") % {"value": quoted(as_text(cell))})
        text = f"{found[1].replace(found[2], '')}.{found[4] or 0}"
    if not math.isfinite(number := float(text.replace(",", "."))):
        raise BadCell(_("%(value)s is not a number.") % {"value": quoted(as_text(cell))})
    return number


def as_small_number(cell: Cell, unit: str = "") -> float:
    """For grades and degrees, which have no thousands."""
    return as_number(cell, "," if "," in as_text(cell) else ".", unit)


def is_placeholder(cell: Cell) -> bool:
    """What people and databases write where they have no number."""
    return isinstance(cell, str) and cell.lower() in _PLACEHOLDERS


def is_filled(cell: Cell) -> bool:
    return cell != "" and not is_placeholder(cell)


def decimal_marks(cells: Iterable[Cell]) -> set[str]:
    """The marks that these cells prove to be decimal."""
    texts = {cell for cell in cells if isinstance(cell, str)}
    numbers = (_bare(part.strip(), "m") for text in texts for part in text.split(";"))
    return set(filter(None, map(_decimal_mark, numbers)))


def _decimal_mark(text: str) -> str | None:
    if _AMBIGUOUS.fullmatch(text):
        return None
    if _PLAIN.fullmatch(text):
        return "." if "." in text else "," if "," in text else None
    found = _GROUPED.fullmatch(text)
    return (found[3] or _OTHER_MARK.get(found[2])) if found else None


def _bare(text: str, unit: str) -> str:
    return text.removesuffix(unit).rstrip().translate(_TYPOGRAPHY)
