"""Lets the user say which field a column holds, and reports how each column was read."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from difflib import get_close_matches

from django.utils.translation import gettext as _

from inventory.descriptions.problems import quoted
from inventory.limits import UnreadableFile

from ._cells import as_line
from ._columns import Column, roles_of
from ._report import ColumnUse, Log
from ._table import Table
from ._units import split_unit
from .options import EXTRA

# Where the name of a field is not the header that wins over all others.
_SURE_HEADERS = {"x": "easting", "y": "northing", "part": "teilbauwerksnummer", "type": "inspection_type"}
_SAMPLE_ROWS, _SAMPLE_LENGTH = 200, 60


def parse_mapping(pairs: Iterable[str]) -> dict[str, str]:
    """From texts `HEADER=FIELD`. Raises a `ValueError` whose text is for the user."""
    mapping = {}
    for pair in pairs:
        header, equals, field = pair.rpartition("=")
        if not equals or not header.strip():
            raise ValueError(_("%(value)s must read HEADER=FIELD.") % {"value": quoted(pair)})
        mapping[header.strip()] = field.strip() or EXTRA
    return mapping


def mapped_names(
    headers: Sequence[str], mapping: Mapping[str, str], with_units: Sequence[str] = ()
) -> Sequence[str]:
    """For each column a header that is recognised as what the user wants."""
    names = with_units or headers
    if not mapping:
        return names
    fields = _fields_by_index(headers, mapping)
    return [_name(name, fields[index]) if index in fields else name for index, name in enumerate(names)]


def with_mapping(table: Table, mapping: Mapping[str, str], log: Log) -> Table:
    report_columns(table, {}, log)
    for header in mapping:
        if not _fields_by_index(table.headers, {header: ""}):
            raise UnreadableFile(_("The file has no column %(header)s.") % {"header": quoted(header)})
    wanted = _fields_by_index(table.headers, mapping)
    return replace(table, mapped_names=mapped_names(table.headers, mapping, table.with_units), wanted=wanted)


def check_wanted_fields(table: Table, known: Iterable[str]) -> None:
    names = [EXTRA, *known, *map(_bare, known)]
    for index, field in table.wanted.items():
        if field not in names:
            nearest = get_close_matches(field[:100], names, n=1, cutoff=0)[0]
            message = _("This table has no field %(field)s. Did you mean “%(nearest)s”?")
            raise UnreadableFile(
                message % {"field": quoted(field), "nearest": nearest}, column=table.headers[index]
            )


def settle_columns(table: Table, columns: Mapping[str, Column], log: Log) -> None:
    """Takes the column that each field is read from. The user's word must not be passed over in silence."""
    report_columns(table, columns, log)
    for index, wanted in table.wanted.items():
        fields = [field for field, column in columns.items() if column.index == index]
        if wanted != EXTRA and _bare(wanted) not in {
            _bare(each).removeprefix("outline_") for each in fields
        } | {*fields}:
            message = _(
                "It cannot be read as “%(field)s”: another column takes its place, or one that it needs "
                "is lacking."
            )
            log.error(None, table.headers[index], message % {"field": wanted})


def report_columns(table: Table, columns: Mapping[str, Column], log: Log) -> None:
    fields = {column.index: field for field, column in reversed(list(columns.items()))}
    log.columns = []
    for index, header in enumerate(table.headers):
        cells = (row.cells[index] for row in table.rows[:_SAMPLE_ROWS] if row.cells[index] != "")
        log.columns.append(ColumnUse(header, fields.get(index), as_line(next(cells, ""))[:_SAMPLE_LENGTH]))


def _fields_by_index(headers: Sequence[str], mapping: Mapping[str, str]) -> dict[int, str]:
    """Case matters only where it tells two columns apart."""
    folded = {header.casefold(): field for header, field in mapping.items() if header not in headers}
    fields = (mapping.get(header, folded.get(header.casefold())) for header in headers)
    return {index: field for index, field in enumerate(fields) if field is not None}


def _bare(field: str) -> str:
    return field.removeprefix("structure.")


def _name(header: str, field: str) -> str:
    if field == EXTRA:
        return header if header.lower().startswith("extra.") else f"extra.{header}"
    bare = _bare(field)
    # The prefix would change how the other columns are read, so it stays only where it is needed.
    name = field if bare != field and roles_of([bare]) - {"design_class"} else _SURE_HEADERS.get(bare, bare)
    (stem, wanted), given = split_unit(name), split_unit(header)[1]
    return f"{stem} [{given}]" if wanted and given not in ("", wanted) else name
