"""Writes many rows of one model, where Django's and simple_history's own helpers are too slow."""

from collections.abc import Sequence
from operator import attrgetter
from types import NoneType
from typing import Any

from django.db import DEFAULT_DB_ALIAS, connections
from django.db.models import JSONField
from django.utils import timezone

from traglast.accounts.models import User

# Within the parameters that any SQLite takes in one query.
BATCH_SIZE = 900
MAX_REASON = 100  # The length of the history's column.
_PLAIN_TYPES = frozenset({NoneType, bool, int, float, str})


def history_reason(reason: str | None) -> str | None:
    """As much of it as the history can hold."""
    return "".join(filter(str.isprintable, reason or "")).strip()[:MAX_REASON] or None


def insert_rows(rows: Sequence[Any], *, unique: str) -> None:
    """Several times faster than `bulk_create`. The rows get their ids, found by the field `unique`."""
    if not rows:
        return
    connection, model, now = connections[DEFAULT_DB_ALIAS], type(rows[0]), timezone.now()
    fields, quote = (
        [each for each in model._meta.concrete_fields if not each.primary_key],
        connection.ops.quote_name,
    )
    for row in rows:
        row.modified_at = now
    columns, places = ", ".join(quote(field.column) for field in fields), ", ".join(["%s"] * len(fields))
    with connection.cursor() as cursor:
        statement = f"INSERT INTO {quote(model._meta.db_table)} ({columns}) VALUES ({places})"
        cursor.executemany(statement, _parameters(rows, fields))
    for start in range(0, len(rows), BATCH_SIZE):
        by_key = {getattr(row, unique): row for row in rows[start : start + BATCH_SIZE]}
        for key, pk in model.objects.filter(**{f"{unique}__in": list(by_key)}).values_list(unique, "pk"):
            by_key[key].pk, by_key[key]._state.adding, by_key[key]._state.db = pk, False, DEFAULT_DB_ALIAS


def update_rows(rows: Sequence[Any], names: Sequence[str]) -> None:
    """Also sets `modified_at`."""
    if rows and hasattr(rows[0], "modified_at"):
        names, now = [*names, "modified_at"], timezone.now()
        for row in rows:
            row.modified_at = now
    write_columns(rows, names)


def write_columns(rows: Sequence[Any], names: Sequence[str]) -> None:
    """Many times faster than `bulk_update`, which builds a CASE for each field."""
    if not rows:
        return
    connection, meta = connections[DEFAULT_DB_ALIAS], rows[0]._meta
    fields, quote = [meta.get_field(name) for name in names], connection.ops.quote_name
    assignments = ", ".join(f"{quote(field.column)} = %s" for field in fields)
    statement = f"UPDATE {quote(meta.db_table)} SET {assignments} WHERE {quote(meta.pk.column)} = %s"
    with connection.cursor() as cursor:
        cursor.executemany(statement, _parameters(rows, [*fields, meta.pk]))


def _parameters(rows: Sequence[Any], fields: Sequence[Any]) -> list[tuple[Any, ...]]:
    """A tuple for each row. Only the columns that need it take Django's slow way to the database."""
    connection, columns = connections[DEFAULT_DB_ALIAS], []
    for field in fields:
        values = list(map(attrgetter(field.attname), rows))
        if isinstance(field, JSONField) or not _PLAIN_TYPES.issuperset(map(type, values)):
            values = [field.get_db_prep_save(value, connection) for value in values]
        columns.append(values)
    return list(zip(*columns, strict=True))


def record_history(rows: Sequence[Any], change: str, reason: str | None, by: User | None) -> None:
    """Copies the rows within the database, as they stand there. `change` is "+" or "~"."""
    if not rows:
        return
    connection, model = connections[DEFAULT_DB_ALIAS], type(rows[0])
    history, quote = model.history.model, connection.ops.quote_name
    columns = ", ".join(quote(field.column) for field in history.tracked_fields)
    reason = history_reason(reason)
    entry = [connection.ops.adapt_datetimefield_value(timezone.now()), change, reason, by.pk if by else None]
    with connection.cursor() as cursor:
        for start in range(0, len(rows), BATCH_SIZE):
            ids = [row.pk for row in rows[start : start + BATCH_SIZE]]
            statement = f"""
                INSERT INTO {quote(history._meta.db_table)}
                    ({columns}, history_date, history_type, history_change_reason, history_user_id)
                SELECT {columns}, %s, %s, %s, %s FROM {quote(model._meta.db_table)}
                WHERE id IN ({", ".join(["%s"] * len(ids))})
            """
            cursor.execute(statement, [*entry, *ids])
