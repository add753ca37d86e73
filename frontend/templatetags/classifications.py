"""`{% classifications_of bridge %}`: its recalculations and load tests, with an engineer's buttons."""

from typing import Any

from django import template

from inventory.classifications import withdrawals
from inventory.models import Bridge

register = template.Library()


@register.inclusion_tag("frontend/classifications/_list.html", takes_context=True)
def classifications_of(context: template.Context, bridge: Bridge) -> dict[str, Any]:
    records = list(bridge.classifications.select_related("document").order_by("withdrawn", "-date", "-pk"))
    withdrawn = withdrawals(records)
    rows = [(record, withdrawn.get(record.pk)) for record in records]
    return {"bridge": bridge, "rows": rows, "user": context["user"]}
