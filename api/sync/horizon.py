"""The time from which a client must ask next, so that it misses no change.

A row is stamped when it is written, but appears only when its transaction commits. So the answer is not
"now": it is the start of the oldest transaction that is still open.
"""

import sqlite3
from contextlib import closing
from datetime import UTC, datetime, timedelta

from django.db import connection
from django.utils import timezone

from assessment.models.ratings import Rating
from inventory.models import Bridge

BEGINNING = datetime(1970, 1, 1, tzinfo=UTC)
# A single write is stamped before it waits up to 60 s for SQLite's lock, and the clocks of machines differ.
MARGIN = timedelta(seconds=90)

_OLDEST_TRANSACTION = """
    SELECT clock_timestamp() - min(xact_start) FROM pg_stat_activity
    WHERE datname = current_database() AND backend_type = 'client backend' AND pid <> pg_backend_pid()
"""


def next_modified_since() -> datetime:
    """Call it before reading the rows."""
    now = timezone.now()
    if connection.vendor == "postgresql":
        with connection.cursor() as cursor:
            cursor.execute(_OLDEST_TRANSACTION)
            age: timedelta | None = cursor.fetchone()[0]
        return now - (age or timedelta()) - MARGIN
    # SQLite has one writer at a time, so whoever is writing began after all that has been committed.
    return (min(_a_committed_time(), now) if _someone_is_writing() else now) - MARGIN


def _a_committed_time() -> datetime:
    edited = Bridge.history.order_by("-history_id").values_list("history_date", flat=True).first()
    rated = Rating.objects.order_by("-id").values_list("created_at", flat=True).first()
    return max(edited or BEGINNING, rated or BEGINNING)


def _someone_is_writing() -> bool:
    if connection.is_in_memory_db():  # type: ignore[attr-defined]
        return False
    with closing(sqlite3.connect(connection.settings_dict["NAME"], timeout=0)) as probe:
        try:
            probe.execute("BEGIN IMMEDIATE")
        except sqlite3.OperationalError:
            return True
    return False
