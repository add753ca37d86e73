"""Tells the rows of a table that hold no record: units, totals, headings and footnotes."""

import re
from collections.abc import Collection, Sequence

from ._cells import Cell, as_text
from ._units import as_unit

_NO_UNIT = re.compile(
    r"[(\[]?([-–/]?|nr\.?|no\.?|text|zahl|anzahl|stück|note|jahr|year|datum|date|[tdmjy./-]{4,10})[)\]]?",
    re.IGNORECASE,
)
_IN_BRACKETS = re.compile(r"[(\[][^\W\d][^()\[\]]{0,15}[)\]]")
_TOTAL = re.compile(
    r"((zwischen|gesamt|end)?summe|gesamt(ergebnis)?|insgesamt|mittelwert|durchschnitt|anzahl"
    r"|(sub|grand )?totals?|sum|average|mean|count)(:| |$)|.* ergebnis$",
    re.IGNORECASE,
)
_NOTE = re.compile(r"(stand|quelle|hinweis|anmerkung|source|note)\s*:|# |©", re.IGNORECASE)
_FIGURE = re.compile(r"[\d.,' \u00a0+-]*(m|m²|m2|%)?")
_WORD = re.compile(r"[^\W\d_]{4}")
_LETTERS = re.compile(r"[^\W\d_]*")


def units_in(cells: Sequence[Cell], header: Sequence[Cell]) -> list[str] | None:
    """The unit of each column, if this is a row of units. One that is not known is given as it stands."""
    # A header that is merged over both rows stands in both.
    names = [*header, *[""] * len(cells)]
    texts = ["" if cell == name else as_text(cell) for cell, name in zip(cells, names, strict=False)]
    if len(header) < 2 or not any(texts):
        return None
    units = []
    for text in texts:
        if _NO_UNIT.fullmatch(text):
            units.append("")
        elif as_unit(text) or _IN_BRACKETS.fullmatch(text):
            units.append(as_unit(text) or text[1:-1])
        else:
            return None
    return units


def is_total_or_note(cells: Sequence[Cell]) -> bool:
    filled = (cell for cell in cells if cell != "")
    label = as_text(next(filled))
    total = _TOTAL.match(label)
    if not total and not _NOTE.match(label):
        return False
    # A bridge may well be called Summe, but its row then holds more than figures and a remark.
    remarks = sum(not _FIGURE.fullmatch(as_text(cell)) for cell in filled)
    return remarks <= (0 if total and total.end() < len(label) else 1)


def stands_alone(cells: Sequence[Cell]) -> bool:
    return cells.count("") == len(cells) - 1


def beginning(cell: Cell) -> str:
    """The letters that a cell begins with."""
    found = _LETTERS.match(as_text(cell))
    return found[0].casefold() if found else ""


def is_heading(cell: Cell, beginnings: Collection[str]) -> bool:
    """For a cell alone in its row. `Brücke 14` is a bridge if full rows begin like it, `Seite 2` is none."""
    text = as_text(cell)
    if not any(map(str.isdigit, text)):
        is_ruled_line = len(text) > 2 and not any(map(str.isalpha, text))
        return bool(_WORD.search(text)) or is_ruled_line
    is_like_others = beginning(text) in beginnings
    return bool(beginnings and _WORD.search(text)) and not is_like_others
