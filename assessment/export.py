"""Writes the stock as a file. Each bridge comes in the form that the API gives it."""

import json
import tempfile
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import IO, Any

from assessment.spreadsheets import write_rows
from inventory.descriptions import KINDS
from inventory.descriptions.fields import fields_by_path
from inventory.validation import WRITABLE_FIELDS

__all__ = ["FORMATS", "write_stock"]

_BridgeData = Mapping[str, Any]

_NESTED = ("structure", "damage", "extra")
# These stand last, so that a program which counts columns finds the others where they always were.
_LAST_COLUMNS = ("road", "road_class", "design_class", "posted_weight_limit_t", "posted_axle_limit_t")
_LAST_GROUPS = ("class_of_record", "doubts", "presumption", "proposed_target")
_FIRST_COLUMNS = [
    *(name for name in WRITABLE_FIELDS if name not in (*_NESTED, *_LAST_COLUMNS)),
    "modified_at",
    *(f"rating.{name}" for name in ("status", "bridge_class", "stale", "approved")),
]
# The import has no use for the id, and finds the kind in the description.
_NOT_IN_SHEETS = ("id", "kind")


def write_stock(bridges: Iterable[_BridgeData], file_format: str, output: IO[bytes]) -> None:
    """Holds one bridge in memory at a time. `file_format` is one of `FORMATS`."""
    _WRITERS[file_format](bridges, output)


def _write_json(bridges: Iterable[_BridgeData], output: IO[bytes]) -> None:
    _write_list(bridges, output)
    output.write(b"\n")


def _write_geojson(bridges: Iterable[_BridgeData], output: IO[bytes]) -> None:
    output.write(b'{"type": "FeatureCollection", "features": ')
    _write_list(map(_feature, bridges), output)
    output.write(b"}\n")


def _feature(bridge: _BridgeData) -> dict[str, Any]:
    point = {"type": "Point", "coordinates": [bridge["longitude"], bridge["latitude"]]}
    return {
        "type": "Feature",
        "geometry": None if bridge["latitude"] is None else point,
        "properties": bridge,
    }


def _write_list(items: Iterable[object], output: IO[bytes]) -> None:
    output.write(b"[")
    for index, item in enumerate(items):
        output.write(f"{',' if index else ''}\n{_to_json(item)}".encode())
    output.write(b"\n]")


def _to_json(value: object) -> str:
    return json.dumps(value, ensure_ascii=False, allow_nan=False)


def _write_csv(bridges: Iterable[_BridgeData], output: IO[bytes]) -> None:
    write_rows(_sheet_rows(bridges), "csv", output, title="bridges")


def _write_xlsx(bridges: Iterable[_BridgeData], output: IO[bytes]) -> None:
    write_rows(_sheet_rows(bridges), "xlsx", output, title="bridges")


def _sheet_rows(bridges: Iterable[_BridgeData]) -> Iterator[Sequence[object]]:
    """The header, then the rows. They wait in a file, because any bridge may add a column."""
    seen = dict.fromkeys(_FIRST_COLUMNS)
    with tempfile.TemporaryFile() as waiting:
        for bridge in bridges:
            cells = dict(_cells({name: bridge[name] for name in bridge if name not in _NOT_IN_SHEETS}))
            seen |= dict.fromkeys(cells)
            waiting.write(f"{json.dumps(cells)}\n".encode())
        columns = _in_order(seen)
        yield columns
        waiting.seek(0)
        for line in waiting:
            yield list(map(json.loads(line).get, columns))


def _cells(values: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, object]]:
    """Objects spread over columns such as `structure.ring.material`. A list is one cell of JSON."""
    for name, value in values.items():
        if value is None or (not prefix and value in ([], {})):
            continue
        if isinstance(value, Mapping) and value:
            yield from _cells(value, f"{prefix}{name}.")
        else:
            yield prefix + name, _to_json(value) if isinstance(value, list | Mapping) else value


def _in_order(columns: Mapping[str, None]) -> list[str]:
    """The same on any database, although PostgreSQL reorders the keys of JSON."""
    paths = (f"structure.{path}" for kind in KINDS.values() for path in fields_by_path(kind.description))
    described = [name for name in dict.fromkeys([*paths, "damage"]) if name in columns]
    extra = sorted(name for name in columns if name.startswith("extra."))
    groups = sorted(name for name in columns if name.partition(".")[0] in _LAST_GROUPS)
    last = dict.fromkeys([*described, *extra, *_LAST_COLUMNS, *groups])
    return [*(name for name in columns if name not in last), *last]


_WRITERS: Mapping[str, Callable[[Iterable[_BridgeData], IO[bytes]], None]] = {
    "csv": _write_csv,
    "xlsx": _write_xlsx,
    "json": _write_json,
    "geojson": _write_geojson,
}
FORMATS = tuple(_WRITERS)
