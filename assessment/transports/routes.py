"""What a check says of its route, with the bottleneck first."""

import math
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime
from functools import reduce
from operator import or_

from django.db.models import Case, Exists, F, OuterRef, Q, QuerySet, Subquery, When
from django.db.models.fields.json import KeyTextTransform

from assessment import engine
from assessment.decisions import open_rejections
from assessment.models.approvals import Approval
from assessment.models.ratings import Rating, RatingStatus
from assessment.models.runs import JobStatus
from assessment.models.transports import Crossing, CrossingOutcome, DrivingCondition, TransportCheck
from assessment.progress import RunStatus
from assessment.rule_sets import default_fingerprint, store
from assessment.standing.doubt_words import DoubtCode

from .doubts import add_doubts

_ACUTE = (DoubtCode.ACUTE_DAMAGE, DoubtCode.TRAFFIC_HAZARD)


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

    @property
    def has_doubts(self) -> bool:
        return any(each.doubts for each in self.crossings)


def check_summaries() -> QuerySet[TransportCheck]:
    return TransportCheck.objects.select_related("rule_set", "requested_by").defer("rule_set__rules_json")


def crossing_summaries() -> QuerySet[Crossing]:
    """Each has `stale`: its inputs, rule set or engine have moved on. Read it `with_doubts`."""
    newer_rules = store.published().filter(
        name=OuterRef("transport_check__rule_set__name"),
        version__gt=OuterRef("transport_check__rule_set__version"),
    )
    moved = {
        "inputs_moved": ~Q(job__inputs_fingerprint=F("job__bridge__inputs_fingerprint")),
        "rules_moved": Q(Exists(newer_rules))
        | Q(
            ~Q(transport_check__rule_set__fingerprint=default_fingerprint()),
            transport_check__under_default=True,
        ),
        "engine_moved": Q(engine_version__lt=engine.ENGINE_VERSION)
        | Q(engine_version__gt=engine.ENGINE_VERSION),
    }
    rejections = open_rejections(Approval.objects.all()).filter(
        rating__bridge=OuterRef("job__bridge"), rating__inputs_fingerprint=OuterRef("job__inputs_fingerprint")
    )
    ratings_of_its_inputs = Rating.objects.filter(
        bridge=OuterRef("job__bridge"),
        inputs_fingerprint=OuterRef("job__inputs_fingerprint"),
        run__trial=False,
    ).exclude(status=RatingStatus.NOT_RATED)
    return (
        Crossing.objects.select_related("job")
        .defer("packed_result", "job__inputs")
        .annotate(
            **{name: Case(When(holds, then=True), default=False) for name, holds in moved.items()},
            stale=Case(When(reduce(or_, moved.values()), then=True), default=False),
            synthetic=F("job__bridge__synthetic"),
            current_number=F("job__bridge__number"),
            inputs_are_rejected=Exists(rejections),
            frozen_findings=F("job__inputs__findings"),
            frozen_design_class=KeyTextTransform("design_class", "job__inputs__structure"),
            class_of_its_inputs=Subquery(ratings_of_its_inputs.values("bridge_class")[:1]),
            vehicle=F("transport_check__vehicle"),
        )
    )


def with_doubts(crossing: Crossing) -> Crossing:
    """Takes a row of `crossing_summaries()`."""
    add_doubts([crossing])
    return crossing


def route_of(check: TransportCheck) -> Route:
    return routes_of([check])[0]


def routes_of(checks: Iterable[TransportCheck]) -> list[Route]:
    checks = list(checks)
    crossings: dict[int, list[Crossing]] = {check.pk: [] for check in checks}
    add_doubts(rows := list(crossing_summaries().filter(transport_check__in=list(crossings))))
    for crossing in sorted(rows, key=_worst_first):
        crossings[crossing.transport_check_id].append(crossing)
    return [Route(check, crossings[check.pk]) for check in checks]


def _worst_first(crossing: Crossing) -> tuple[int, bool, int, float, int]:
    return (
        [*CrossingOutcome, None].index(crossing.outcome),
        all(each.code not in _ACUTE for each in crossing.doubts),
        -[None, *DrivingCondition].index(crossing.condition),
        math.inf if crossing.factor is None else crossing.factor,
        crossing.position,
    )
