"""Writes a backup, also while others use the database."""

import os
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from importlib.metadata import version
from pathlib import Path

from django.conf import settings
from django.db import connection, transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from traglast.files import replacing

from . import tables
from .archive import FILES, MANIFEST, BackupError, Manifest, TableEntry, is_backup, table_member


def write_backup(path: Path) -> Manifest:
    """Takes the tables as they are, so it also works between installing a release and migrating."""
    path = path.resolve()
    if path.is_relative_to(settings.MEDIA_ROOT):
        raise BackupError(_("A backup cannot lie among the photos."))
    if path.exists() and not (path.is_file() and (path.stat().st_size == 0 or is_backup(path))):
        raise BackupError(_("%(name)s exists and is not a backup, so it is not replaced.") % {"name": path})
    with (
        replacing(path, private=True) as file,
        zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=1, strict_timestamps=False) as archive,
    ):
        with _snapshot():
            migrations = tables.applied_migrations()
            if (loader := tables.graph_of(migrations)) is None:
                raise BackupError(
                    _("The database belongs to a newer release of traglast. Back it up with that one.")
                )
            kept = filter(tables.is_kept, tables.tables_after(loader, migrations))
            entries = {table._meta.db_table: _add_table(archive, table) for table in kept}
        # A stored file is complete before its row exists, and is never deleted. So none can be missing.
        files = _add_files(archive)
        manifest = Manifest(
            release=version("traglast"),
            created_at=timezone.now().isoformat(),
            migrations=migrations,
            tables=entries,
            files=files,
        )
        archive.writestr(MANIFEST, manifest.model_dump_json(indent=1))
    return manifest


@contextmanager
def _snapshot() -> Iterator[None]:
    """Sees one moment, and keeps no writer waiting. On SQLite, `atomic` would take the write lock."""
    if connection.vendor == "postgresql":
        with transaction.atomic(), connection.cursor() as cursor:
            cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY")
            yield
    else:
        with connection.cursor() as cursor:
            cursor.execute("BEGIN DEFERRED")
            try:
                yield
            finally:
                connection.rollback()


def _add_table(archive: zipfile.ZipFile, table: tables.Table) -> TableEntry:
    count = 0
    with archive.open(table_member(table._meta.db_table), "w", force_zip64=True) as member:
        for line in tables.read_rows(table):
            member.write(line)
            count += 1
    return TableEntry(columns=list(tables.fields_of(table)), rows=count, last_id=tables.last_id(table))


def _add_files(archive: zipfile.ZipFile) -> int:
    count, root = 0, Path(settings.MEDIA_ROOT)
    for folder, _folders, names in os.walk(root, onerror=_unless_gone, followlinks=True):
        for path in (Path(folder, name) for name in sorted(names)):
            with suppress(FileNotFoundError):  # The draft of an upload.
                archive.write(path, FILES + path.relative_to(root).as_posix(), zipfile.ZIP_STORED)
                count += 1
    return count


def _unless_gone(error: OSError) -> None:
    """A folder that cannot be read must not be left out in silence."""
    if not isinstance(error, FileNotFoundError):
        raise error
