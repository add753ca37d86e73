"""Fills an empty database from a backup: all of it, or nothing."""

import shutil
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from django.conf import settings
from django.core.exceptions import ValidationError
from django.db import DatabaseError, connection, transaction
from django.db.migrations import Migration
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.loader import MigrationLoader
from django.db.migrations.recorder import MigrationRecorder
from django.utils.translation import gettext as _

from traglast.files import replacing

from . import tables
from .archive import (
    CHUNK_BYTES,
    FILES,
    BackupError,
    Manifest,
    damaged,
    file_members,
    open_verified,
    table_member,
    too_new,
)


def restore_backup(path: Path) -> Manifest:
    """Leaves the tables as they were in the backup's release. The caller migrates on."""
    with open_verified(path) as (archive, manifest):
        if (loader := tables.graph_of(manifest.migrations)) is None:
            raise too_new()
        wanted = list(filter(tables.is_kept, tables.tables_after(loader, manifest.migrations)))
        columns = {table._meta.db_table: set(tables.fields_of(table)) for table in wanted}
        if not columns or columns != {name: set(entry.columns) for name, entry in manifest.tables.items()}:
            raise damaged()
        # SQLite changes tables within a transaction only if its checks were turned off before.
        with (
            _files_removed_on_failure() as written,
            connection.constraint_checks_disabled(),
            transaction.atomic(),
        ):
            _prepare_tables(loader, manifest.migrations)
            if connection.vendor == "postgresql":
                # Tables refer to each other in circles, and migrating has made some checks immediate.
                connection.cursor().execute("SET CONSTRAINTS ALL DEFERRED")
            for table in wanted:
                _load(archive, manifest, table)
            connection.check_constraints()
            for entry in file_members(archive):
                _place(archive, entry, written)
    return manifest


def _prepare_tables(loader: MigrationLoader, migrations: list[tables.Migration]) -> None:
    applied = tables.applied_migrations()
    if (present_loader := tables.graph_of(applied)) is None:
        raise BackupError(_("The database belongs to a newer release of traglast. Restore into a new one."))
    present = tables.tables_after(present_loader, applied)
    if used := [table._meta.db_table for table in present if tables.holds_data(table)]:
        message = _("The database holds data, in %(tables)s. Restore into a new TRAGLAST_HOME or database.")
        raise BackupError(message % {"tables": ", ".join(used[:3]) + (" …" if used[3:] else "")})
    if applied == sorted(migrations):
        return
    # The tables are empty, and not every migration can be undone.
    with connection.schema_editor() as editor:
        for table in present:
            editor.execute(editor.sql_delete_table % {"table": editor.quote_name(table._meta.db_table)})
    if applied:
        MigrationRecorder(connection).flush()
    executor = MigrationExecutor(connection)
    executor.loader = loader  # It has read no database, so to it nothing is applied.
    executor.migrate([], plan=_plan(loader, migrations))


def _plan(loader: MigrationLoader, migrations: list[tables.Migration]) -> list[tuple[Migration, bool]]:
    keys = dict.fromkeys(
        key for goal in migrations if goal in loader.graph for key in loader.graph.forwards_plan(goal)
    )
    return [(loader.disk_migrations[key], False) for key in keys]


def _load(archive: zipfile.ZipFile, manifest: Manifest, table: tables.Table) -> None:
    name = table._meta.db_table
    entry = manifest.tables[name]
    try:
        with connection.cursor() as cursor:
            cursor.execute(f"DELETE FROM {connection.ops.quote_name(name)}")  # What migrating put there.
        with archive.open(table_member(name)) as lines:
            tables.write_rows(table, entry.columns, lines)
    except (DatabaseError, ValidationError, ValueError, TypeError) as error:
        details = {"table": name, "cause": str(error).partition("\n")[0]}
        raise BackupError(_("The table %(table)s cannot be restored: %(cause)s") % details) from None
    if entry.last_id:
        tables.set_last_id(table, entry.last_id)


@contextmanager
def _files_removed_on_failure() -> Iterator[list[Path]]:
    written: list[Path] = []
    try:
        yield written
    except BaseException:
        for path in written:
            path.unlink(missing_ok=True)
        raise


def _place(archive: zipfile.ZipFile, entry: zipfile.ZipInfo, written: list[Path]) -> None:
    path = Path(settings.MEDIA_ROOT, entry.filename.removeprefix(FILES))
    if path.exists():
        # As when a trial moves to PostgreSQL and keeps its data folder.
        if zlib.crc32(path.read_bytes()) != entry.CRC:
            raise BackupError(_("%(name)s exists, and differs from the file in the backup.") % {"name": path})
        return
    path.parent.mkdir(parents=True, exist_ok=True)
    with replacing(path) as file, archive.open(entry) as member:
        shutil.copyfileobj(member, file, CHUNK_BYTES)
    written.append(path)
