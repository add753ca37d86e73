"""`{% change_history bridge %}`: the newest changes of a bridge, with a link to all of them."""

from typing import Any

from django import template

from inventory.history import changes_of, entries_of
from inventory.models import Bridge

register = template.Library()


@register.inclusion_tag("frontend/editing/_history.html")
def change_history(bridge: Bridge, count: int = 5) -> dict[str, Any]:
    entries = entries_of(bridge)
    return {
        "bridge": bridge,
        "changes": changes_of(bridge, entries[:count]),
        "has_more": len(entries) > count,
    }
