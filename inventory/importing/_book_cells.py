"""Reads design class, road and signs. What is not understood is kept as text, and is never guessed."""

import re
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from typing import Any

from django.utils.translation import gettext as _

from inventory.class_names import known_class
from inventory.cleaning import Refused
from inventory.descriptions.base import plain_class_name
from inventory.descriptions.problems import quoted
from inventory.models import Bridge
from inventory.spelling import folded
from inventory.validation import clean_bridge_value

from ._cells import BadCell, Cell, as_line, as_small_number, as_text, is_placeholder
from ._choices import ROAD_CLASSES, as_load_level
from ._classifications.columns import names_result, recalculated_rows
from ._columns import LENIENT, Column, stands_for_nothing
from ._headers import key
from ._record import Completion, keep_as_text, structure_after
from ._report import Log
from ._table import Row, Table
from .options import ImportOptions

# A district road may bear the letters of its district, as in `K PLÖ 12`.
_NUMBERED_ROAD = re.compile(
    r"(?:(bab|(?:bundes)?autobahn|(?:bundes|landes|staats|kreis)str(?:asse)?)\.? ?(?:a|b|l|st|s|k)?"
    r"|(a|b|l|st|s|k)\.?|(k)(?:r\.?)? [a-z]{1,4})[ -]?\d+ ?[a-z]?"
)
_BETWEEN_ROADS = re.compile(r" ?[/,;+&] ?| und ")
_NO_SIGN = {"keine", "kein", "keins", "ohne", "nein", "keinebeschraenkung", "unbeschraenkt", "none", "no"}
_TONNES = re.compile(r" ?(t|to|tonnen|tonnes)\.?$", re.IGNORECASE)
_WORDED_LIMIT = (
    r"(?:(?:v?z|zeichen|verkehrszeichen)\.? ?{sign}\b[ :,(–-]*)?(?:(?:max|maximal|bis|bis zu)[.:]* ?)?"
    r"(\d[\d.,]*) ?(?:t|to|tonnen|tonnes)\.?\)?(?: \(?(?:{remark}|(?:v?z|zeichen)\.? ?{sign})\)?)?"
)
# The other sign's figure is another limit, so each column knows only its own.
_WEIGHT = re.compile(_WORDED_LIMIT.format(sign=262, remark="zgg|gesamtgewicht"), re.IGNORECASE)
_AXLE = re.compile(_WORDED_LIMIT.format(sign=263, remark="achslast"), re.IGNORECASE)
_OWN_CLASS = re.compile(r"[A-Z0-9/-]{1,20}")
# These say that the class is the one of the design, whatever else the table holds.
_SURE_HEADERS = ("designclass", "bemessungsklasse")


@dataclass(frozen=True)
class BookColumns:
    columns: Mapping[str, Column]
    # The rows whose class may be the result of a recalculation.
    recalculated: frozenset[int]
    takes_own_classes: bool

    def read(self, row: Row, values: dict[str, Any], names: Mapping[int, str], log: Log) -> list[Completion]:
        """Adds to `values`, and gives what must wait for the stored bridge. `names` are those in `extra`."""
        completions: list[Completion] = []
        for name, column in self.columns.items():
            if (cell := row.cells[column.index]) == "" or stands_for_nothing(row, column, log):
                continue
            keep = partial(_keep, row, column, names[column.index], log)
            if name == "design_class" and row.number in self.recalculated:
                message = _(
                    "%(value)s may be the result of a recalculation, and is kept as a further column. "
                    "Give --content bridges for design classes, or --content classifications."
                )
                keep(values, message)
                continue
            try:
                values[name] = clean_bridge_value(name, _READERS[name](cell))
            except (BadCell, Refused):
                if name == "design_class" and self.takes_own_classes and (own := _own_class(cell)):
                    completions.append(partial(_give_own_class, own, keep))
                else:
                    keep(values, _not_understood(name))
        return completions


def find_book_columns(
    table: Table, fields: Mapping[str, Column], options: ImportOptions, *, takes_own_classes: bool
) -> BookColumns:
    columns = {name: fields[name] for name in LENIENT if name in fields}
    header = key(table.names[columns["design_class"].index]) if "design_class" in columns else ""
    is_open = header and header not in _SURE_HEADERS and options.content is None
    recalculated = recalculated_rows(table) if is_open else frozenset()
    return BookColumns(columns, recalculated, takes_own_classes and header in _SURE_HEADERS)


def class_of_road(road: str) -> str:
    """Empty unless the road has a class and a number. Of roads that differ, one may run below the bridge."""
    roads = map(_NUMBERED_ROAD.fullmatch, _BETWEEN_ROADS.split(folded(road)))
    classes = {ROAD_CLASSES.read(found[1] or found[2] or found[3]) if found else "" for found in roads}
    return classes.pop() if len(classes) == 1 else ""


def warn_of_results(table: Table, kept: Iterable[Column], log: Log) -> None:
    """Without its recalculated class, a bridge goes by its design class, which may be higher."""
    for column in kept:
        if names_result(table.names[column.index]) and not all(
            map(is_placeholder, table.column(column.index))
        ):
            message = _(
                "These classes were not recorded as recalculations or load tests, and do not count. "
                "Import the file again with --content classifications --map “%(header)s=bridge_class”. "
                "Each class needs its date."
            )
            log.warn(None, column.header, message, header=column.header)


def _keep(row: Row, column: Column, name: str, log: Log, values: dict[str, Any], message: str) -> None:
    keep_as_text(values, name, text := as_text(row.cells[column.index]))
    log.warn(row.number, column.header, message, value=quoted(text))


def _not_understood(name: str) -> str:
    if name == "design_class":
        return _("%(value)s is no bridge class such as 60/30 or LM1, and is kept as a further column.")
    if name == "road_class":
        return _("%(value)s is no road class such as B or Kreisstraße, and is kept as a further column.")
    if name == "road":
        return _("%(value)s cannot be the name of a road, and is kept as a further column.")
    return _("%(value)s is no limit such as 7.5 t, and is kept as a further column.")


def _own_class(cell: Cell) -> str | None:
    """Only a name that stands in the cell as a rule set would have it. `16 t` is not the class `16T`."""
    with suppress(BadCell):
        name = str(plain_class_name(text := as_load_level(cell)))
        return name if _OWN_CLASS.fullmatch(name) and text.endswith(name) else None
    return None


def _give_own_class(
    name: str, keep: Callable[[dict[str, Any], str], None], values: dict[str, Any], existing: Bridge | None
) -> None:
    if (structure := structure_after(values, existing)) and structure["kind"] == "outline":
        values["structure"] = {**structure, "design_class": name}
    else:
        keep(values, _not_understood("design_class"))


def _design_class(cell: Cell) -> str:
    if (name := known_class(as_load_level(cell))) is None:
        raise BadCell
    return name


def _limit_t(worded: re.Pattern[str], cell: Cell) -> float | None:
    """None says that no sign stands, which an empty cell does not."""
    if key(as_text(cell)) in _NO_SIGN:
        return None
    if found := worded.fullmatch(as_line(cell)):
        cell = found[1]
    return as_small_number(_TONNES.sub("", cell) if isinstance(cell, str) else cell) or None


_READERS: Mapping[str, Callable[[Cell], object]] = {
    "road": as_line,
    "road_class": ROAD_CLASSES.read,
    "design_class": _design_class,
    "posted_weight_limit_t": partial(_limit_t, _WEIGHT),
    "posted_axle_limit_t": partial(_limit_t, _AXLE),
}
