"""From a table with an inspection or a finding in each row to visits."""

from collections import defaultdict
from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import Any

from django.utils.translation import gettext as _

from inventory.descriptions.problems import quoted
from inventory.inspections.validation import FINDING_FIELDS, INSPECTION_FIELDS
from inventory.limits import UnreadableFile

from .._cells import BadCell, Cell, as_line, as_small_number, as_text, as_whole_number, is_filled
from .._columns import Column, extra_columns
from .._dates import date_readers, is_year
from .._description_cells import as_json
from .._mapping import settle_columns
from .._numbers import find_owner_columns, read_owner
from .._report import Log
from .._table import Row, Table
from ..options import ImportOptions
from ..visits import Histories, Sighting, Visit
from . import words
from .columns import FINDING_ROLES, SCORES, recognise
from .keys import readable

_Reader = Callable[[Cell], Any]
_DATES = ("date", "closed_on", "repaired_on")
_GRADES = ("official_grade", "official_substance_index")
_JOINED = {
    "component": ("component", "member", "member_detail"),
    "defect": ("defect", "crack", "crack_width"),
}
_READERS: Mapping[str, _Reader] = {
    **dict.fromkeys(("year", "finding", *SCORES), as_whole_number),
    **dict.fromkeys(_GRADES, as_small_number),
    **dict.fromkeys(("text", "remarks"), as_text),
    "inspector": as_line,
    "type": words.as_type,
    "level": words.as_level,
    "component_group": words.as_group,
    "extent": words.as_extent,
    "damage": as_json,
    "scores": words.as_scores,
}


def read_histories(table: Table, options: ImportOptions, log: Log) -> tuple[Histories, dict[str, str]]:
    """Also gives the file's header for each field."""
    columns = recognise(table, bridge_is_given=options.bridge is not None)
    has_findings = not columns.keys().isdisjoint(FINDING_ROLES)
    rest = extra_columns(table, {column.index for column in columns.values()})
    rest = {name: column for name, column in rest.items() if next(table.column(column.index), "") != ""}
    settle_columns(table, columns, log)
    numbers = find_owner_columns(table, columns, options)
    if not columns.keys() & {"year", "date"}:
        raise UnreadableFile(_("No column says when the inspection was. Name one “date” or “Prüfjahr”."))
    if rest:
        note = _("Kept as further columns: %(names)s.") if has_findings else _("Not stored: %(names)s.")
        log.notes.append(note % {"names": ", ".join(map(quoted, rest))})
    if not table.rows and not log.errors:
        log.warn(None, None, _("The file has a header, but no rows."))
    readers = _readers(table, columns, options, log)
    in_words = lru_cache(None, typed=True)(lambda cell: readable(as_text(cell)))
    histories: defaultdict[str, dict[tuple[object, ...], Visit]] = defaultdict(dict)
    for row in table.rows:
        errors = len(log.errors)
        bridge, values = read_owner(row, numbers, options, log), _read(row, columns, readers, log)
        if len(log.errors) > errors:
            continue
        own = {name: values.pop(name) for name in (*INSPECTION_FIELDS, "level") if name in values}
        visits, said = histories[bridge], tuple(own.items())
        if said not in visits:
            visits[said] = Visit(row.number, _inspection_values(own))
        if values:
            extra = {name: in_words(cell) for name, at in rest.items() if (cell := row.cells[at.index]) != ""}
            visits[said].sightings.append(_sighting(row, values, extra))
    return {bridge: list(visits.values()) for bridge, visits in histories.items()}, _headers(columns)


def _readers(
    table: Table, columns: Mapping[str, Column], options: ImportOptions, log: Log
) -> dict[str, _Reader]:
    days = date_readers(
        table, {role: columns[role] for role in _DATES if role in columns}, options.dates, log
    )
    readers: dict[str, _Reader] = {
        **_READERS,
        **days,
        "date": lambda cell: as_whole_number(cell) if is_year(cell) else days["date"](cell),
    }
    # Most cells repeat.
    return {
        role: lru_cache(None, typed=True)(_or_nothing(readers.get(role, _in_words)))
        for role in columns
        if role not in ("bridge", "part")
    }


def _in_words(cell: Cell) -> str:
    return readable(as_line(cell))


def _or_nothing(read: _Reader) -> _Reader:
    return lambda cell: read(cell) if is_filled(cell) else None


def _read(
    row: Row, columns: Mapping[str, Column], readers: Mapping[str, _Reader], log: Log
) -> dict[str, Any]:
    values = {}
    for role, read in readers.items():
        try:
            if (value := read(row.cells[columns[role].index])) is not None:
                values[role] = value
        except BadCell as error:
            log.error(row.number, columns[role].header, str(error))
    scores = dict(zip(SCORES, values.pop("scores", ()), strict=False))
    if any(values.get(name, score) != score for name, score in scores.items()):
        log.error(
            row.number, columns["scores"].header, _("The scores contradict those in their own columns.")
        )
    return values | scores


def _inspection_values(own: dict[str, Any]) -> dict[str, Any]:
    if isinstance(own.get("date"), int):
        own.setdefault("year", own.pop("date"))
    if group := own.pop("level", ""):
        own.pop("official_substance_index", None)
        own["official_group_grades"] = {group: own.pop("official_grade", None)}
    return own


def _sighting(row: Row, values: dict[str, Any], extra: Mapping[str, str]) -> Sighting:
    if "finding" in values:
        values["number"] = values.pop("finding")
    finding = {name: values.pop(name) for name in FINDING_FIELDS if name in values}
    for name, roles in _JOINED.items():
        if parts := [values.pop(role) for role in roles if role in values]:
            values[name] = ", ".join(dict.fromkeys(parts))
    return Sighting(row.number, finding, {**values, "extra": extra} if extra else values)


def _headers(columns: Mapping[str, Column]) -> dict[str, str]:
    headers = {role: column.header for role, column in columns.items()}
    others = {"number": "finding", "official_group_grades": "official_grade", "date": "year", "year": "date"}
    others |= dict.fromkeys(SCORES, "scores")
    return {name: headers[role] for name, role in others.items() if role in headers} | headers
