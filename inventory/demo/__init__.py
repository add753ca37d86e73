"""A synthetic regional stock to try the product on. No bridge in it exists."""

import datetime
from itertools import islice
from random import Random
from typing import Any

from django.db import transaction
from django.utils import timezone

from inventory.classifications import record_classification
from inventory.importing import ImportReport, store_bridges, store_histories
from inventory.models import Bridge

from ._books import classification, design_class
from ._histories import history
from ._region import demo_bridges
from ._roads import traffic

__all__ = ["add_demo_stock"]

_REASON = "Synthetic demo stock"
_AT_ONCE = 1000


@transaction.atomic
def add_demo_stock(count: int = 300, seed: int = 1) -> int:
    """Returns how many bridges were new. One that is already there is left as it is, edits included.

    The dates of inspections count back from today, so that some are always due. Nothing is rated or queued.
    """
    present = set(Bridge.objects.filter(number__startswith="DEMO-").values_list("number", flat=True))
    new = (each for each in enumerate(demo_bridges(count, seed)) if each[1]["number"] not in present)
    added, today = 0, timezone.localdate()
    while batch := list(islice(new, _AT_ONCE)):
        bridges, histories = [], {}
        for position, bridge in batch:
            random = Random(bridge["number"])
            bridges.append({**traffic(bridge, random), **design_class(bridge), **bridge})
            if visits := history(bridge, position, random, today):
                histories[bridge["number"]] = visits
                bridges[-1]["damage"] = []
        added += _valid(store_bridges(bridges, reason=_REASON)).created
        _valid(store_histories(histories, reason=_REASON))
        _classify(bridges, today)
    return added


def _classify(bridges: list[dict[str, Any]], today: datetime.date) -> None:
    for bridge in bridges:
        if values := classification(bridge, today):
            record_classification(
                Bridge.objects.get(number=bridge["number"]), values, by=None, reason=_REASON
            )


def _valid(report: ImportReport) -> ImportReport:
    if report.errors:
        raise ValueError(f"The demo stock is not valid: {report.errors[0]}")
    return report
