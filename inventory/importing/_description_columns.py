"""Recognises the columns of a sheet that describe structures. All of it follows from `KINDS`."""

import re
from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from difflib import get_close_matches
from functools import cache

from django.utils import translation
from django.utils.translation import gettext as _
from pydantic.fields import FieldInfo

from inventory.descriptions import KINDS
from inventory.descriptions.fields import fields_by_path
from inventory.descriptions.labels import unit_of

from ._columns import Column, is_set_aside, same_meaning
from ._headers import key
from ._report import Log

_PREFIX = re.compile(r"structure\s*\.", re.IGNORECASE)


@cache
def fields_of(kind: str) -> Mapping[str, FieldInfo]:
    """By their path in the bridge, such as `structure.ring.material`."""
    return {f"structure.{path}": field for path, field in fields_by_path(KINDS[kind].description).items()}


def label_keys(label: str) -> set[str]:
    """A sheet may use the words of the pages, in either language."""
    with translation.override("de"):
        return {key(label), key(_(label))}


def count_known(headers: Sequence[str]) -> int:
    return sum(key(header) in _paths_by_name() for header in headers)


def find_description_columns(headers: Sequence[str], taken: Collection[int], log: Log) -> dict[str, Column]:
    """By path in the bridge. `taken` holds the columns that are fields of the bridge itself."""
    prefixed = any(map(_PREFIX.match, headers))
    names = _paths_by_name()
    if any(
        _paths_by_label().get(key(header), names.get(key(header))) == "structure.kind" for header in headers
    ):
        names = {**_paths_by_label(), **names}
    columns: dict[str, Column] = {}
    unknown = []
    for index, header in enumerate(headers):
        if is_set_aside(header) or (index in taken and (prefixed or key(header) not in _paths_by_name())):
            continue
        if (path := names.get(key(header))) is None:
            unknown += [header] if header and index not in taken else []
        elif path in columns:
            raise same_meaning(columns[path].header, header)
        else:
            columns[path] = Column(index, header)
    if not prefixed and all(column.index in taken for column in columns.values()):
        return {}
    for header in unknown:
        _report_unknown(header, log)
    return columns


def _report_unknown(header: str, log: Log) -> None:
    """A misspelt column would leave a value out of the calculation unnoticed."""
    names = {**_paths_by_label(), **_paths_by_name()}
    prefix = "structure." if _PREFIX.match(header) else ""
    name = key(_PREFIX.sub("", header))[:100]
    close = get_close_matches(name, names, n=1, cutoff=0.0 if prefix else 0.8)
    nearest = close or get_close_matches(name, names, n=1, cutoff=0.6)
    params = {"header": header[:100], "nearest": nearest and prefix + _bare(names[nearest[0]])}
    if close:
        message = _(
            "Unknown column. Did you mean “%(nearest)s”? To keep it as it is, call it “extra.%(header)s”."
        )
        log.error(None, header, message % params)
    elif nearest:
        message = _("Kept as a further column, outside the description. Did you mean “%(nearest)s”?")
        log.warn(None, header, message, **params)
    elif unit_of(header):
        log.warn(None, header, _("Kept as a further column, outside the description."))


def _bare(path: str) -> str:
    return path.removeprefix("structure.")


@cache
def _paths_by_name() -> dict[str, str]:
    paths = ["structure", "damage", *(path for kind in KINDS for path in fields_of(kind))]
    return {key(name): path for path in paths for name in (path, _bare(path))}


@cache
def _paths_by_label() -> dict[str, str]:
    """Labels such as `Stützweite (m)`, as far as they name one field only."""
    paths: defaultdict[str, set[str]] = defaultdict(set)
    for kind in KINDS:
        for path, field in fields_of(kind).items():
            for label in label_keys(field.title) if field.title else ():
                paths[label + key(unit_of(path))].add(path)
    return {label: found.pop() for label, found in paths.items() if len(found) == 1}
