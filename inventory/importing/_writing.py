"""Saves many bridges at once, each with an entry in its history."""

from collections.abc import Sequence

from django.db import connection
from django.utils import timezone

from inventory.models import DERIVED_FIELDS, Bridge
from inventory.validation import WRITABLE_FIELDS
from traglast.accounts.models import User

_UPDATED_FIELDS = [name for name in (*WRITABLE_FIELDS, *DERIVED_FIELDS, "modified_at") if name != "number"]
_MAX_REASON = 100  # The length of the history's column.


def write_bridges(created: Sequence[Bridge], updated: Sequence[Bridge], reason: str, by: User | None) -> None:
    for bridge in (*created, *updated):
        bridge.derive(by=by)
    Bridge.objects.bulk_create(created)
    # An upsert is many times faster than `bulk_update`, which builds a CASE for each field.
    # It also sets `modified_at`.
    Bridge.objects.bulk_create(
        updated, update_conflicts=True, unique_fields=["pk"], update_fields=_UPDATED_FIELDS
    )
    reason = "".join(filter(str.isprintable, reason))[:_MAX_REASON]
    _record_history(created, "+", reason, by)
    _record_history(updated, "~", reason, by)


def _record_history(bridges: Sequence[Bridge], change: str, reason: str, by: User | None) -> None:
    """Copies the rows within the database. simple_history's bulk helpers would double an import's time."""
    if not bridges:
        return
    history, quote = Bridge.history.model, connection.ops.quote_name
    columns = ", ".join(quote(field.column) for field in history.tracked_fields)
    statement = f"""
        INSERT INTO {quote(history._meta.db_table)}
            ({columns}, history_date, history_type, history_change_reason, history_user_id)
        SELECT {columns}, %s, %s, %s, %s FROM {quote(Bridge._meta.db_table)}
        WHERE id IN ({", ".join(["%s"] * len(bridges))})
    """
    now = connection.ops.adapt_datetimefield_value(timezone.now())
    with connection.cursor() as cursor:
        cursor.execute(
            statement, [now, change, reason, by.pk if by else None, *(each.pk for each in bridges)]
        )
