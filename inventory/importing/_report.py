"""What an import did, and what it has to say about the file."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import asdict, dataclass
from typing import Any

from django.utils.translation import gettext as _

_MAX_ERRORS = 200
_MAX_WARNINGS_OF_A_KIND = 20
_MAX_CHANGES = {"created": 20, "updated": 100}


@dataclass(frozen=True)
class Remark:
    """`row` counts as a spreadsheet does, or is the place in a JSON list. None means the whole file."""

    row: int | None
    column: str | None
    message: str

    def __str__(self) -> str:
        place = []
        if self.row is not None:
            place.append(_("row %(row)s") % {"row": self.row})
        if self.column:
            place.append(_("column “%(column)s”") % {"column": self.column})
        return f"{', '.join(place)}: {self.message}".removeprefix(": ")


@dataclass(frozen=True)
class ColumnUse:
    """How a column was read. `field` is None for one that is no field."""

    header: str
    field: str | None
    sample: str


@dataclass(frozen=True)
class Change:
    """The fields that a row changes. `name` says which record of the bridge, if not the bridge itself."""

    row: int | None
    bridge: str
    name: str
    is_new: bool
    before: Mapping[str, Any]
    after: Mapping[str, Any]


@dataclass(frozen=True, kw_only=True)
class ImportReport:
    """With any error nothing was imported, and the counts are zero. `notes` say how the file was read."""

    created: int = 0
    updated: int = 0
    unchanged: int = 0
    errors: tuple[Remark, ...] = ()
    warnings: tuple[Remark, ...] = ()
    notes: tuple[str, ...] = ()
    # For a preview: one of `CONTENTS`, a workbook's sheets, the columns and the first changes.
    content: str = "bridges"
    sheets: tuple[str, ...] = ()
    columns: tuple[ColumnUse, ...] = ()
    changes: tuple[Change, ...] = ()

    def to_data(self) -> dict[str, Any]:
        return {
            "created": self.created,
            "updated": self.updated,
            "unchanged": self.unchanged,
            "errors": [asdict(remark) for remark in self.errors],
            "warnings": [asdict(remark) for remark in self.warnings],
        }


class TooManyErrors(Exception):
    """Ends an import whose list of errors is full."""


class Log:
    """Collects remarks in bounded space, so that one frequent warning cannot hide a rare one."""

    def __init__(self) -> None:
        self.errors: list[Remark] = []
        self.notes: list[str] = []
        self.content = "bridges"
        self.sheets: list[str] = []
        self.columns: list[ColumnUse] = []
        self._changes: dict[str, list[Change]] = {outcome: [] for outcome in _MAX_CHANGES}
        self._warnings: list[Remark] = []
        self._warning_counts: Counter[str] = Counter()
        self._last_shown: dict[str, Remark] = {}

    def error(self, row: int | None, column: str | None, message: str) -> None:
        if len(self.errors) == _MAX_ERRORS:
            raise TooManyErrors
        self.errors.append(Remark(row, _printable(column), message))

    def warn(self, row: int | None, column: str | None, template: str, **params: object) -> None:
        self._warning_counts[template] += 1
        if self._warning_counts[template] <= _MAX_WARNINGS_OF_A_KIND:
            self._last_shown[template] = Remark(row, _printable(column), template % params)
            self._warnings.append(self._last_shown[template])

    def note_once(self, note: str) -> None:
        if note not in self.notes:
            self.notes.append(note)

    def has_room_for(self, outcome: str) -> bool:
        return outcome in _MAX_CHANGES and len(self._changes[outcome]) < _MAX_CHANGES[outcome]

    def change(
        self,
        row: int | None,
        bridge: str,
        outcome: str,
        before: Mapping[str, Any],
        after: Mapping[str, Any],
        *,
        name: str = "",
    ) -> None:
        self._changes[outcome].append(Change(row, bridge, name, outcome == "created", before, after))

    def report(self, outcomes: Counter[str]) -> ImportReport:
        counts = Counter() if self.errors else outcomes
        errors = _by_row(self.errors)
        if len(errors) == _MAX_ERRORS:
            message = _("The check stopped after %(count)s errors.") % {"count": _MAX_ERRORS}
            errors.append(Remark(None, None, message))
        return ImportReport(
            created=counts["created"],
            updated=counts["updated"],
            unchanged=counts["unchanged"],
            errors=tuple(errors),
            warnings=(*_by_row(self._warnings), *self._warnings_left_out()),
            notes=tuple(self.notes),
            content=self.content,
            sheets=tuple(self.sheets),
            columns=tuple(self.columns),
            changes=() if self.errors else (*self._changes["updated"], *self._changes["created"]),
        )

    def _warnings_left_out(self) -> list[Remark]:
        message = _("%(count)s more like this one: %(example)s")
        return [
            Remark(None, last.column, message % {"count": count, "example": last.message})
            for template, last in self._last_shown.items()
            if (count := self._warning_counts[template] - _MAX_WARNINGS_OF_A_KIND) > 0
        ]


def _by_row(remarks: list[Remark]) -> list[Remark]:
    return sorted(remarks, key=lambda remark: remark.row or 0)


def _printable(column: str | None) -> str | None:
    """A header is the file's text, and is printed on a terminal."""
    return column and "".join(char if char.isprintable() else " " for char in column[:200])
