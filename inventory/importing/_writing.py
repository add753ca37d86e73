"""Saves many bridges at once, each with an entry in its history."""

from collections.abc import Sequence

from inventory.bulk import record_history
from inventory.models import DERIVED_FIELDS, Bridge
from inventory.validation import WRITABLE_FIELDS
from traglast.accounts.models import User

_UPDATED_FIELDS = [name for name in (*WRITABLE_FIELDS, *DERIVED_FIELDS, "modified_at") if name != "number"]


def write_bridges(created: Sequence[Bridge], updated: Sequence[Bridge], reason: str, by: User | None) -> None:
    for bridge in (*created, *updated):
        bridge.derive(by=by)
    Bridge.objects.bulk_create(created)
    # An upsert is many times faster than `bulk_update`, which builds a CASE for each field.
    # It also sets `modified_at`.
    Bridge.objects.bulk_create(
        updated, update_conflicts=True, unique_fields=["pk"], update_fields=_UPDATED_FIELDS
    )
    record_history(created, "+", reason, by)
    record_history(updated, "~", reason, by)
