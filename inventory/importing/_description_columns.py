"""Recognises the columns of a sheet that describe structures. All of it follows from `KINDS`."""

import re
from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from difflib import get_close_matches
from functools import cache
from itertools import product
from typing import get_origin

from django.utils import translation
from django.utils.translation import gettext as _
from pydantic.fields import FieldInfo

from inventory.descriptions import KINDS
from inventory.descriptions.fields import fields_by_path, plain_type
from inventory.descriptions.labels import unit_of

from ._cells import as_text
from ._columns import Column, is_set_aside, same_meaning
from ._headers import key, words
from ._report import Log
from ._table import Table

_PREFIX = re.compile(r"structure\s*\.", re.IGNORECASE)


@cache
def fields_of(kind: str) -> Mapping[str, FieldInfo]:
    """By their path in the bridge, such as `structure.ring.material`."""
    return {f"structure.{path}": field for path, field in fields_by_path(KINDS[kind].description).items()}


@cache
def own_path(kind: str, path: str) -> str | None:
    """A header does not tell a frame's `fill_depth_m` from a slab's `fill.depth_m`. The row's kind does."""
    return next((own for own in fields_of(kind) if key(own) == key(path)), None)


def is_list(path: str) -> bool:
    fields = [fields[path] for fields in map(fields_of, KINDS) if path in fields]
    return any(get_origin(plain_type(field.annotation)) in (tuple, list) for field in fields)


def label_keys(label: str) -> set[str]:
    """A sheet may use the words of the pages, in either language."""
    with translation.override("de"):
        return {key(label), key(_(label))}


def count_known(headers: Sequence[str]) -> int:
    return sum(key(header) in _paths_by_name() for header in headers)


def find_description_columns(table: Table, taken: Collection[int], log: Log) -> dict[str, Column]:
    """By path in the bridge. `taken` holds the columns that are fields of the bridge itself."""
    prefixed = any(map(_PREFIX.match, table.names))
    # Labels are everyday words, and count only where the sheet shows that it holds descriptions.
    names = {**_paths_by_label(), **_paths_by_name()} if _names_kinds(table) else _paths_by_name()
    columns: dict[str, Column] = {}
    unknown = []
    for index, header in enumerate(table.names):
        if is_set_aside(header) or (index in taken and (prefixed or key(header) not in _paths_by_name())):
            continue
        if (path := _spelt_out(header) or names.get(key(header))) is None:
            unknown += [header] if header and index not in taken else []
        elif path in columns:
            raise same_meaning(columns[path].header, table.headers[index])
        else:
            columns[path] = Column(index, table.headers[index])
    describes = prefixed or any(column.index not in taken for column in columns.values())
    for header in unknown:
        if describes:
            _report_unknown(header, names, log)
        elif nearest := _nearest(header, names, likeness=0.85):
            _warn_kept(header, nearest, log)
    return columns if describes else {}


def _spelt_out(header: str) -> str | None:
    path = f"structure.{_bare(header)}"
    return path if any(path in fields_of(kind) for kind in KINDS) else None


def _names_kinds(table: Table) -> bool:
    kinds = {word for name, kind in KINDS.items() for word in (key(name), *label_keys(kind.label))}
    paths = {**_paths_by_label(), **_paths_by_name()}
    return any(
        key(as_text(cell)) in kinds
        for index, header in enumerate(table.names)
        if paths.get(key(header)) == "structure.kind"
        for cell in table.column(index)
    )


def _report_unknown(header: str, names: Mapping[str, str], log: Log) -> None:
    """A misspelt column would leave a value out of the calculation unnoticed."""
    if nearest := _nearest(header, names, likeness=0 if _PREFIX.match(header) else 0.8):
        message = _("Unknown column. Did you mean “%(nearest)s”? To keep it as it is, call it “%(name)s”.")
        log.error(None, header, message % {"nearest": nearest, "name": f"extra.{header[:100]}"})
    elif nearest := _nearest(header, names, likeness=0.6):
        _warn_kept(header, nearest, log)
    elif unit_of("_".join(words(header))):
        log.warn(None, header, _("Kept as a further column, outside the description."))


def _warn_kept(header: str, nearest: str, log: Log) -> None:
    message = _("Kept as a further column, outside the description. Did you mean “%(nearest)s”?")
    log.warn(None, header, message, nearest=nearest)


def _nearest(header: str, names: Mapping[str, str], *, likeness: float) -> str | None:
    """In the form of the header, with or without the prefix."""
    bare = [name for name in names if not name.startswith("structure")]
    found = get_close_matches(key(_PREFIX.sub("", header))[:100], bare, n=1, cutoff=likeness)
    if not found:
        return None
    return names[found[0]] if _PREFIX.match(header) else _bare(names[found[0]])


def _bare(path: str) -> str:
    return path.removeprefix("structure.")


@cache
def _paths_by_name() -> dict[str, str]:
    paths = ["structure", "damage", *(path for kind in KINDS for path in fields_of(kind))]
    return {key(name): path for path in paths for name in (path, _bare(path))}


@cache
def _paths_by_label() -> dict[str, str]:
    """Labels such as `Stützweite (m)` or `Belag Dicke (m)`, as far as they name one field only."""
    paths: defaultdict[str, set[str]] = defaultdict(set)
    for fields in map(fields_of, KINDS):
        for path in fields:
            steps = [step for step in fields if f"{path}.".startswith(f"{step}.")]
            for labels in product(*(label_keys(fields[step].title or step) for step in steps)):
                paths["".join(labels) + key(unit_of(path))].add(path)
    return {label: found.pop() for label, found in paths.items() if len(found) == 1}
