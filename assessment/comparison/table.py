"""The changes as a spreadsheet."""

from collections.abc import Iterable
from itertools import chain
from typing import IO

from assessment.spreadsheets import write_rows

from .changes import Change

_OF_EACH_SIDE = ("status", "governing_load_model", "governing_check", "governing_factor", "id")
_HEADER = [
    *("number", "name", "before", "after", "direction", "causes"),
    *(f"rating_{side}.{name}" for side in ("before", "after") for name in _OF_EACH_SIDE),
    "lost_target",
]


def write_changes(changes: Iterable[Change], file_format: str, output: IO[bytes]) -> None:
    write_rows(chain([_HEADER], map(_row, changes)), file_format, output, title="changes")


def _row(change: Change) -> list[object]:
    sides = (change.before, change.after)
    return [
        change.number,
        change.name,
        *(side.bridge_class for side in sides),
        change.direction.value if change.direction else "same",
        " ".join(change.causes),
        *(getattr(side, name) for side in sides for name in _OF_EACH_SIDE),
        change.lost_target,
    ]
