"""Adds and changes a bridge on behalf of a person. Bad values raise a `ValidationError` by path."""

from collections.abc import Mapping
from typing import Any

from django.core.exceptions import ValidationError
from django.db import IntegrityError, transaction
from django.utils.translation import gettext as _

from traglast.accounts.models import User

from .bulk import history_reason
from .locking import locked_bridge
from .merging import merge
from .models import Bridge
from .validation import clean_bridge_values


class Overtaken(Exception):
    """The stored values are no longer those that the editor started from. Nothing was saved."""

    def __init__(self, seen: Mapping[str, Any], mine: Mapping[str, Any], stored: dict[str, Any]) -> None:
        super().__init__()
        self.stored = stored
        self.merge = merge(seen, mine, stored)


def create_bridge(values: Mapping[str, Any], *, by: User) -> Bridge:
    bridge = Bridge(**clean_bridge_values(values, None))
    _save(bridge, by, "")
    return bridge


@transaction.atomic
def change_bridge(
    bridge_id: int,
    values: Mapping[str, Any],
    *,
    by: User,
    seen: Mapping[str, Any] | None = None,
    reason: str = "",
) -> tuple[Bridge, bool]:
    """Returns the bridge, and whether anything changed.

    `seen` holds the same fields as the editor found them. Raises `Overtaken` if they have changed since.
    """
    bridge = locked_bridge(bridge_id)
    cleaned = clean_bridge_values(values, bridge)
    changes = {name: value for name, value in cleaned.items() if value != getattr(bridge, name)}
    if not changes:
        return bridge, False
    if seen is not None and seen != (stored := {name: getattr(bridge, name) for name in seen}):
        raise Overtaken(seen, {name: cleaned[name] for name in seen}, stored)
    for name, value in changes.items():
        setattr(bridge, name, value)
    _save(bridge, by, reason)
    return bridge, True


def _save(bridge: Bridge, by: User, reason: str) -> None:
    vars(bridge).update(_history_user=by, _change_reason=history_reason(reason))
    try:
        with transaction.atomic():
            bridge.save()
    except IntegrityError:
        # Only the database can tell for sure, since two people may bring the same number at once.
        taken = _("Another bridge has this number, perhaps in another spelling or archived.")
        raise ValidationError({"number": [taken]}) from None
