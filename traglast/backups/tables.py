"""Rows as JSON, and back.

The models come from the migrations, and rows go in by plain SQL. So no `save`, signal or `auto_now` touches
a value, and a table can be read as it was in an earlier release.
"""

import base64
import json
from collections.abc import Collection, Iterable, Iterator
from datetime import timedelta
from itertools import islice
from typing import Any

from django.db import connection, models
from django.db.migrations.loader import MigrationLoader
from django.db.models.functions import Cast
from django.utils.duration import duration_iso_string

Table = type[models.Model]
Migration = tuple[str, str]

_BATCH_ROWS = 200
# Who is signed in, and who failed to: of no use later, and a session's key is a secret.
_PASSING_APPS = ("sessions", "axes")
# Migrating fills these.
_BOOKKEEPING = ("django_content_type", "auth_permission")


def applied_migrations() -> list[Migration]:
    return sorted(MigrationLoader(connection).applied_migrations)


def graph_of(migrations: Collection[Migration]) -> MigrationLoader | None:
    """A loader in whose graph these are, or None if this release does not know them all."""
    loader = MigrationLoader(None)
    if any(key not in loader.disk_migrations for key in migrations):
        return None
    if any(
        key not in migrations and set(squashed.replaces) & set(migrations)
        for key, squashed in loader.replacements.items()
    ):
        return MigrationLoader(None, replace_migrations=False)  # They end inside a later squash.
    return loader


def tables_after(loader: MigrationLoader, migrations: Collection[Migration]) -> list[Table]:
    state = loader.project_state([key for key in migrations if key in loader.graph])
    found = state.apps.get_models(include_auto_created=True) if migrations else []
    return [table for table in found if table._meta.managed and not table._meta.proxy]


def is_kept(table: Table) -> bool:
    return table._meta.app_label not in _PASSING_APPS


def holds_data(table: Table) -> bool:
    return is_kept(table) and table._meta.db_table not in _BOOKKEEPING and table._base_manager.exists()


def fields_of(table: Table) -> dict[str, Any]:
    """By their columns."""
    return {
        str(field.column): field
        for field in table._meta.local_fields
        if field.concrete and not field.generated
    }


def read_rows(table: Table) -> Iterator[bytes]:
    # JSON goes as its text, which also keeps its null apart from SQL's.
    values = [
        Cast(field.attname, models.TextField()) if isinstance(field, models.JSONField) else field.attname
        for field in fields_of(table).values()
    ]
    for row in table._base_manager.order_by("pk").values_list(*values).iterator(_BATCH_ROWS):
        yield json.dumps(row, default=_as_text, separators=(",", ":")).encode() + b"\n"


def write_rows(table: Table, columns: list[str], lines: Iterable[bytes]) -> None:
    fields, quote = [fields_of(table)[column] for column in columns], connection.ops.quote_name
    names, places = ", ".join(map(quote, columns)), ", ".join(["%s"] * len(columns))
    statement = f"INSERT INTO {quote(table._meta.db_table)} ({names}) VALUES ({places})"
    with connection.cursor() as cursor:
        database = cursor.db  # `connection` looks it up anew at every use.
        rows = (
            [_stored(*pair, database) for pair in zip(fields, json.loads(line), strict=True)]
            for line in lines
        )
        while batch := list(islice(rows, _BATCH_ROWS)):
            cursor.executemany(statement, batch)


def last_id(table: Table) -> int | None:
    if not (field := table._meta.auto_field):
        return None
    name = table._meta.db_table
    with connection.cursor() as cursor:
        if connection.vendor == "postgresql":
            query = "SELECT pg_sequence_last_value(pg_get_serial_sequence(%s, %s))"
            cursor.execute(query, [connection.ops.quote_name(name), field.column])
        else:
            cursor.execute("SELECT max(seq) FROM sqlite_sequence WHERE name = %s", [name])
        given_out = cursor.fetchone()[0]
    return max(given_out or 0, table._base_manager.aggregate(last=models.Max("pk"))["last"] or 0) or None


def set_last_id(table: Table, value: int) -> None:
    name = table._meta.db_table
    with connection.cursor() as cursor:
        if connection.vendor == "postgresql":
            query = "SELECT setval(pg_get_serial_sequence(%s, %s), %s)"
            cursor.execute(query, [connection.ops.quote_name(name), table._meta.pk.column, value])
        else:
            cursor.execute("DELETE FROM sqlite_sequence WHERE name = %s", [name])
            cursor.execute("INSERT INTO sqlite_sequence (name, seq) VALUES (%s, %s)", [name, value])


def _as_text(value: object) -> str:
    """In a form that the field's `to_python` reads back, to the microsecond."""
    if isinstance(value, bytes | memoryview):
        return base64.b64encode(value).decode()
    return duration_iso_string(value) if isinstance(value, timedelta) else str(value)


def _stored(field: Any, value: object, database: Any) -> Any:
    if value is None or isinstance(field, models.JSONField):
        return value
    return field.get_db_prep_save(field.to_python(value), database)
