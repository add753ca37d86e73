"""Keeps the tables in step with the code, also when two commands start at once."""

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager

from django.core.management import call_command
from django.db import DatabaseError, connection
from django.db.migrations.executor import MigrationExecutor
from django.utils.translation import gettext as _

from traglast.commands import CommandError

_ADVISORY_LOCK = int.from_bytes(b"traglast")


def require_current() -> None:
    if connection.vendor == "sqlite":
        migrate()
        return
    with one_line_errors():
        if _count_unapplied():
            raise CommandError(_("The database lacks tables of this version. Run “traglast migrate”."))


def migrate() -> int:
    """Returns the number of migrations that were applied."""
    with one_line_errors(), migration_lock():
        if count := _count_unapplied():
            call_command("migrate", verbosity=0, interactive=False)
    return count


def _count_unapplied() -> int:
    executor = MigrationExecutor(connection)
    return len(executor.migration_plan(executor.loader.graph.leaf_nodes()))


@contextmanager
def one_line_errors() -> Iterator[None]:
    try:
        yield
    except (DatabaseError, sqlite3.Error) as error:
        details = {"name": connection.settings_dict["NAME"], "cause": str(error).partition("\n")[0]}
        raise CommandError(_("Cannot use the database %(name)s: %(cause)s") % details) from None


@contextmanager
def migration_lock() -> Iterator[None]:
    """Both kinds of lock end with the process that holds them."""
    if connection.vendor == "postgresql":
        with connection.cursor() as cursor:
            cursor.execute("SELECT pg_advisory_lock(%s)", [_ADVISORY_LOCK])
        with closing(connection):
            yield
    elif connection.is_in_memory_db():  # type: ignore[attr-defined]
        yield
    else:
        # An empty second database is a file lock that works on every platform.
        with closing(sqlite3.connect(f"{connection.settings_dict['NAME']}.lock", timeout=600)) as lock:
            lock.execute("BEGIN EXCLUSIVE")
            yield
