"""For each list, the rows of which anything that the API shows may have changed since a time.

A condition may select a row that reads as it did. It must never leave out one that does not.
"""

from collections.abc import Callable
from datetime import datetime
from typing import Any

from django.conf import settings
from django.db.models import Exists, OuterRef, Q, QuerySet, TextField, Value
from django.db.models.functions import Cast, Concat
from django.utils import timezone

from assessment.models.approvals import Approval
from assessment.models.rule_sets import DefaultChoice, StoredRuleSet
from assessment.models.runs import OPEN_STATUSES, Job
from assessment.models.transports import Crossing
from assessment.rule_sets import default_fingerprint
from inventory.inspections.due import years_later
from inventory.models import Bridge, Inspection, Observation

Changes = Callable[[datetime], Q]


def stamped(*columns: str) -> Changes:
    """For records whose own times say it all."""
    return lambda since: Q(*((f"{column}__gte", since) for column in columns), _connector=Q.OR)


def bridges(since: datetime) -> Q:
    return _bridges(since) | Q(current__isnull=False) if _default_has_moved(since) else _bridges(since)


def ratings(since: datetime) -> Q:
    """A rating turns stale with its bridge, and ceases to be current when the next one comes."""
    if _default_has_moved(since):
        return Q()
    replaced = Q(run__trial=False, bridge__current__rating__created_at__gte=since)
    return (
        Q(created_at__gte=since)
        | Q(bridge__in=_decided(since))
        | Q(bridge__modified_at__gte=since)
        | replaced
    )


def runs(since: datetime) -> Q:
    moving = Job.objects.filter(Q(status__in=OPEN_STATUSES) | Q(finished_at__gte=since), run=OuterRef("pk"))
    return Q(created_at__gte=since) | Q(Exists(moving))


def transport_checks(since: datetime) -> Q:
    """A check turns stale with its rule set, and follows the inputs and the doubts of its bridges."""
    if _default_has_moved(since) or StoredRuleSet.objects.filter(created_at__gte=since).exists():
        return Q()
    moving = Crossing.objects.filter(
        Q(job__status__in=OPEN_STATUSES)
        | Q(job__finished_at__gte=since)
        | Q(job__bridge__in=Bridge.objects.filter(_bridges(since))),
        transport_check=OuterRef("pk"),
    )
    return Q(Exists(moving))


def failures(since: datetime) -> Q:
    return Q(finished_at__gte=since) | _renumbered(since)


def inspections(since: datetime) -> Q:
    return Q(modified_at__gte=since) | _renumbered(since)


def findings(since: datetime) -> Q:
    """A finding also shows the dates of the inspections that saw it."""
    redated = Observation.objects.filter(inspection__in=_moved(Inspection, since, "year", "date"))
    return Q(modified_at__gte=since) | _renumbered(since) | Q(pk__in=redated.values("finding"))


def documents(since: datetime) -> Q:
    return Q(modified_at__gte=since) | _renumbered(since)


def rule_sets(since: datetime) -> Q:
    return Q() if _default_has_moved(since) else Q(created_at__gte=since)


def _bridges(since: datetime) -> Q:
    ended = Q(classification__end_year__range=(timezone.localdate(since).year, timezone.localdate().year - 1))
    rated = Q(current__rating__created_at__gte=since)
    return Q(modified_at__gte=since) | _fallen_overdue(since) | ended | rated | Q(pk__in=_decided(since))


def _decided(since: datetime) -> QuerySet[Any, Any]:
    """The bridges, since a decision can carry over to their other ratings."""
    return Approval.objects.filter(created_at__gte=since).values("rating__bridge")


def _default_has_moved(since: datetime) -> bool:
    """Another name was chosen, or the chosen name has a new version."""
    published = StoredRuleSet.objects.filter(shipped=False, created_at__gte=since)
    return (
        DefaultChoice.objects.filter(chosen_at__gte=since).exists()
        or published.filter(fingerprint=default_fingerprint()).exists()
    )


def _fallen_overdue(since: datetime) -> Q:
    days = timezone.localdate(since), timezone.localdate()

    def within(years: int) -> Q:
        start, end = (years_later(day, -years) for day in days)
        return Q(last_main_on__gte=start, last_main_on__lt=end)

    simple = within(settings.TRAGLAST_SIMPLE_INSPECTION_YEARS) & Q(last_simple_on=None)
    return within(settings.TRAGLAST_MAIN_INSPECTION_YEARS) | simple


def _renumbered(since: datetime) -> Q:
    return Q(bridge__in=_moved(Bridge, since, "number"))


def _moved(model: Any, since: datetime, *columns: str) -> Any:
    """The ids of the records that had other values in these columns, at or after `since`."""
    values = Concat(Value(""), *(Cast(column, TextField()) for column in columns), output_field=TextField())
    succeeded_earlier = model.history.filter(
        id=OuterRef("id"), history_id__gt=OuterRef("history_id"), history_date__lt=since
    )
    other = model.history.annotate(then=values).filter(
        ~Q(then=OuterRef("now")), ~Exists(succeeded_earlier), id=OuterRef("id")
    )
    return model.objects.annotate(now=values).filter(Exists(other), modified_at__gte=since).values("id")
