"""A change of findings is rated at once, and so is an outline that comes from a stock list."""

from collections.abc import Collection
from typing import Any

from django.db.models import Q

from inventory.models import Bridge
from traglast.accounts.models import User


def rate_anew(bridges: Collection[Bridge], by: User | None, **kwargs: Any) -> None:
    # Late, since it loads the engine, which most commands do not need.
    from assessment.services import start_run

    candidates = Bridge.objects.filter(~Q(kind="") | Q(current__isnull=False), archived=False).only("pk")
    # `in_bulk` keeps a long list within what the database takes in one query.
    if ratable := list(candidates.in_bulk([bridge.pk for bridge in bridges]).values()):
        start_run(ratable, by=by)
