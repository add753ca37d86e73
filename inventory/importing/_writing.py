"""Saves many bridges at once, each with an entry in its history."""

from collections.abc import Sequence

from inventory.bulk import insert_rows, record_history, update_rows
from inventory.models import DERIVED_FIELDS, Bridge
from inventory.validation import WRITABLE_FIELDS
from traglast.accounts.models import User

_UPDATED_FIELDS = [name for name in (*WRITABLE_FIELDS, *DERIVED_FIELDS) if name != "number"]


def write_bridges(created: Sequence[Bridge], updated: Sequence[Bridge], reason: str, by: User | None) -> None:
    for bridge in (*created, *updated):
        bridge.derive(by=by)
    insert_rows(created, unique="number")
    update_rows(updated, _UPDATED_FIELDS)
    record_history(created, "+", reason, by)
    record_history(updated, "~", reason, by)
