"""What a check says of its route, with the bottleneck first."""

import math
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime

from django.db.models import Case, Exists, F, OuterRef, Q, QuerySet, When

from assessment import engine
from assessment.models.runs import JobStatus
from assessment.models.transports import Crossing, CrossingOutcome, DrivingCondition, TransportCheck
from assessment.progress import RunStatus
from assessment.rule_sets import default_fingerprint, store


@dataclass(frozen=True)
class Route:
    check: TransportCheck
    # Rows of `crossing_summaries()`: the worst first, and those still open last.
    crossings: Sequence[Crossing]

    @property
    def total(self) -> int:
        return len(self.crossings)

    @property
    def done(self) -> int:
        return sum(each.outcome is not None for each in self.crossings)

    @property
    def is_open(self) -> bool:
        return self.done < self.total

    @property
    def status(self) -> RunStatus:
        if not self.is_open:
            return RunStatus.FINISHED
        is_waiting = all(each.job.status == JobStatus.PENDING for each in self.crossings)
        return RunStatus.PENDING if is_waiting else RunStatus.RUNNING

    @property
    def finished_at(self) -> datetime | None:
        ends = [each.job.finished_at for each in self.crossings if each.job.finished_at]
        return None if self.is_open else max(ends)

    @property
    def bottleneck(self) -> Crossing | None:
        """Its outcome and condition are the route's. None until every bridge has been checked."""
        return None if self.is_open else self.crossings[0]

    @property
    def counts(self) -> dict[CrossingOutcome, int]:
        found = Counter(each.outcome for each in self.crossings)
        return {outcome: found[outcome] for outcome in CrossingOutcome}

    @property
    def stale(self) -> bool:
        return any(each.stale for each in self.crossings)  # type: ignore[attr-defined]


def check_summaries() -> QuerySet[TransportCheck]:
    return TransportCheck.objects.select_related("rule_set", "requested_by").defer("rule_set__rules_json")


def crossing_summaries() -> QuerySet[Crossing]:
    """Each has `stale`: the bridge's inputs, the rule set or the engine have moved on."""
    newer_rules = store.published().filter(
        name=OuterRef("transport_check__rule_set__name"),
        version__gt=OuterRef("transport_check__rule_set__version"),
    )
    moved_on = (
        ~Q(job__inputs_fingerprint=F("job__bridge__inputs_fingerprint"))
        | Q(engine_version__lt=engine.ENGINE_VERSION)
        | Q(engine_version__gt=engine.ENGINE_VERSION)
        | Q(Exists(newer_rules))
        | Q(
            ~Q(transport_check__rule_set__fingerprint=default_fingerprint()),
            transport_check__under_default=True,
        )
    )
    return (
        Crossing.objects.select_related("job")
        .defer("packed_result", "job__inputs")
        .annotate(
            stale=Case(When(moved_on, then=True), default=False),
            synthetic=F("job__bridge__synthetic"),
            current_number=F("job__bridge__number"),
        )
    )


def route_of(check: TransportCheck) -> Route:
    return routes_of([check])[0]


def routes_of(checks: Iterable[TransportCheck]) -> list[Route]:
    checks = list(checks)
    crossings: dict[int, list[Crossing]] = {check.pk: [] for check in checks}
    for crossing in sorted(
        crossing_summaries().filter(transport_check__in=list(crossings)), key=_worst_first
    ):
        crossings[crossing.transport_check_id].append(crossing)
    return [Route(check, crossings[check.pk]) for check in checks]


def _worst_first(crossing: Crossing) -> tuple[int, int, float, int]:
    return (
        [*CrossingOutcome, None].index(crossing.outcome),
        -[None, *DrivingCondition].index(crossing.condition),
        math.inf if crossing.factor is None else crossing.factor,
        crossing.position,
    )
