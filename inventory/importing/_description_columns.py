"""Recognises the columns of a sheet that describe structures. All of it follows from `KINDS`."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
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
from ._headers import key, without_brackets, words
from ._report import Log
from ._table import Table
from ._units import factor_between, split_unit

_PREFIX = re.compile(r"structure\s*\.", re.IGNORECASE)
# What a bridge and its description both have.
_SHARED = ("structure.width_m",)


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


def gives_kinds(table: Table) -> bool:
    """Whether the sheet says itself that it holds descriptions."""
    paths = {_paths_by_name().get(key(name)) for name in table.names}
    return (
        bool(paths & {"structure", "structure.kind"})
        or any(map(_PREFIX.match, table.names))
        or _names_kinds(table)
    )


def field_named(header: str) -> tuple[str, float]:
    """The path that a header gives by its name, not its label, and the factor for its unit."""
    return _match(header, _paths_by_name(), with_labels=False)


def find_description_columns(table: Table, taken: Collection[int], log: Log) -> dict[str, Column]:
    """By path in the bridge. `taken` holds the columns that are fields of the bridge itself."""
    prefixed = any(map(_PREFIX.match, table.names))
    # Labels are everyday words, and count only where the sheet shows that it holds descriptions.
    with_labels = _names_kinds(table)
    names = {**_paths_by_label(), **_paths_by_name()} if with_labels else _paths_by_name()
    columns: dict[str, Column] = {}
    shared: dict[str, Column] = {}
    unknown = []
    for index, header in enumerate(table.names):
        if is_set_aside(header) or (index in taken and prefixed):
            continue
        path, factor = _match(header, names, with_labels=with_labels)
        if index in taken:
            shared |= {path: Column(index, table.headers[index], factor)} if path in _SHARED else {}
        elif not path:
            unknown += [header] if header else []
        elif path in columns:
            raise same_meaning(columns[path].header, table.headers[index])
        else:
            columns[path] = Column(index, table.headers[index], factor)
    describes = prefixed or bool(columns)
    for header in unknown:
        if describes:
            _report_unknown(header, names, log, with_labels=with_labels)
        elif nearest := _nearest(header, names, likeness=0.85):
            _warn_kept(header, nearest, log)
    return shared | columns if describes else {}


def _match(header: str, names: Mapping[str, str], *, with_labels: bool) -> tuple[str, float]:
    """The path, and the factor from the header's unit to that of the field."""
    spelling = _PREFIX.sub("", header).casefold().replace(" ", "_")
    if any(f"structure.{spelling}" in fields_of(kind) for kind in KINDS):
        return f"structure.{spelling}", 1
    if path := names.get(key(header)):
        return path, 1
    name, unit = split_unit(header)
    for path in _paths_without_unit(with_labels).get(key(name), ()):
        if factor := factor_between(unit, unit_of(path)):
            return path, factor
    return "", 1


def _names_kinds(table: Table) -> bool:
    kinds = {word for name, kind in KINDS.items() for word in (key(name), *label_keys(kind.label))}
    paths = {**_paths_by_label(), **_paths_by_name()}
    return any(
        key(as_text(cell)) in kinds
        for index, header in enumerate(table.names)
        if paths.get(key(header)) == "structure.kind"
        for cell in table.column(index)
    )


def _report_unknown(header: str, names: Mapping[str, str], log: Log, *, with_labels: bool) -> None:
    """A misspelt column would leave a value out of the calculation unnoticed."""
    name = without_brackets(split_unit(header)[0]).strip()
    if paths := _paths_without_unit(with_labels).get(key(name)):
        message = _(
            "The header gives no unit that fits. Call it “%(nearest)s” if that is its unit. "
            "To keep it as it is, call it “%(name)s”."
        )
        details = {"nearest": f"{name} ({unit_of(paths[0])})", "name": f"extra.{header[:100]}"}
        log.error(None, header, message % details)
    elif nearest := _nearest(header, names, likeness=0 if _PREFIX.match(header) else 0.8):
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
    for label, path in _labels():
        paths[label + key(unit_of(path))].add(path)
    return {label: min(found) for label, found in paths.items() if len({*map(key, found)}) == 1}


@cache
def _paths_without_unit(with_labels: bool) -> dict[str, list[str]]:
    """The fields that have a unit, by the rest of their name or label."""
    paths = [path for kind in KINDS for path in fields_of(kind)]
    pairs = [(key(split_unit(name)[0]), path) for path in paths for name in (path, _bare(path))]
    if with_labels:
        pairs += [each for each in _labels() if each[0] + key(unit_of(each[1])) in _paths_by_label()]
    found: defaultdict[str, list[str]] = defaultdict(list)
    for name, path in pairs:
        if unit_of(path):
            found[name].append(path)
    return dict(found)


def _labels() -> Iterator[tuple[str, str]]:
    """The key of each label without its unit, and the path."""
    for fields in map(fields_of, KINDS):
        for path in fields:
            steps = [step for step in fields if f"{path}.".startswith(f"{step}.")]
            for labels in product(*(label_keys(fields[step].title or step) for step in steps)):
                yield "".join(labels), path
