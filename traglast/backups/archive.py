"""The file. It is a ZIP archive, and every later release must be able to read this layout.

manifest.json           a `Manifest`
tables/TABLE.jsonl      one JSON array for each row, in the order of the table's `columns`
files/PATH              all that lies under MEDIA_ROOT
"""

import json
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Literal

from django.utils.translation import gettext as _
from pydantic import BaseModel, ValidationError

FORMAT = 1
MANIFEST = "manifest.json"
FILES = "files/"
CHUNK_BYTES = 2**20

# What `zipfile` raises, depending on which byte is wrong.
_UNREADABLE = (
    zipfile.BadZipFile,
    zlib.error,
    EOFError,
    KeyError,
    NotImplementedError,
    RuntimeError,
    ValueError,
    OSError,
)


class BackupError(Exception):
    """Its text is one line for the user."""


class TableEntry(BaseModel):
    columns: list[str]
    rows: int
    # The highest ever given out. The id of a deleted row stays in the history, and must not come again.
    last_id: int | None


class Manifest(BaseModel):
    product: Literal["traglast"] = "traglast"
    format: int = FORMAT
    release: str
    created_at: str
    migrations: list[tuple[str, str]]
    tables: dict[str, TableEntry]
    files: int

    @property
    def rows(self) -> int:
        return sum(table.rows for table in self.tables.values())


def table_member(table: str) -> str:
    return f"tables/{table}.jsonl"


def file_members(archive: zipfile.ZipFile) -> list[zipfile.ZipInfo]:
    return [entry for entry in archive.infolist() if entry.filename.startswith(FILES) and not entry.is_dir()]


def is_backup(path: Path) -> bool:
    try:
        with zipfile.ZipFile(path) as archive:
            return MANIFEST in archive.NameToInfo
    except _UNREADABLE:
        return False


def damaged() -> BackupError:
    return BackupError(_("The file is not a backup of traglast, or it is damaged or incomplete."))


def too_new() -> BackupError:
    return BackupError(_("The backup comes from a newer release of traglast. Install that one first."))


@contextmanager
def open_verified(path: Path) -> Iterator[tuple[zipfile.ZipFile, Manifest]]:
    """Reads the whole file once, so that damage is found before anything is changed."""
    with path.open("rb") as file:
        try:
            archive = zipfile.ZipFile(file)
            manifest = _manifest(archive)
            _verify(archive, manifest)
        except _UNREADABLE:
            raise damaged() from None
        with archive:
            yield archive, manifest


def _manifest(archive: zipfile.ZipFile) -> Manifest:
    data = json.loads(archive.read(MANIFEST))
    if isinstance(data, dict) and isinstance(data.get("format"), int) and data["format"] > FORMAT:
        raise too_new()
    try:
        return Manifest.model_validate(data)
    except ValidationError:
        raise damaged() from None


def _verify(archive: zipfile.ZipFile, manifest: Manifest) -> None:
    files = file_members(archive)
    parts = (part for entry in files for part in entry.filename.split("/"))
    if len(files) != manifest.files or any(
        part in ("", "..") or "\\" in part or ":" in part for part in parts
    ):
        raise damaged()
    for entry in files:
        _count_lines(archive, entry.filename)
    if any(
        _count_lines(archive, table_member(name)) != table.rows for name, table in manifest.tables.items()
    ):
        raise damaged()


def _count_lines(archive: zipfile.ZipFile, name: str) -> int:
    """Reading a member to its end also compares its checksum."""
    with archive.open(name) as member:
        return sum(chunk.count(b"\n") for chunk in iter(lambda: member.read(CHUNK_BYTES), b""))
