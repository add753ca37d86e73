"""A change of findings is rated at once."""

from collections.abc import Collection
from typing import Any

from django.db.models import Q

from inventory.models import Bridge
from traglast.accounts.models import User


def rate_anew(bridges: Collection[Bridge], by: User | None, **kwargs: Any) -> None:
    # Late, since it loads the engine, which most commands do not need.
    from assessment.services import start_run

    changed = Bridge.objects.filter(pk__in=[bridge.pk for bridge in bridges], archived=False)
    if ratable := list(changed.filter(~Q(kind="") | Q(current__isnull=False)).only("pk")):
        start_run(ratable, by=by)
