"""How far a run has come, counted from its jobs."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from datetime import datetime, timedelta

from django.db import models
from django.db.models import Count, Max, Min, OuterRef, QuerySet, Subquery
from django.utils import timezone
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from assessment.models.runs import OPEN_STATUSES, Job, JobStatus, Run

_PACE_WINDOW = timedelta(minutes=2)
_CALCULATED = (JobStatus.RATED, JobStatus.SCREENED, JobStatus.NOT_RATED, JobStatus.FAILED)


class RunStatus(models.TextChoices):
    PENDING = "pending", _("pending")
    RUNNING = "running", _("running")
    FINISHED = "finished", _("finished")
    CANCELLED = "cancelled", _("cancelled")


@dataclass(frozen=True)
class Progress:
    counts: Mapping[str, int]
    """The number of jobs for each `JobStatus`."""

    modified_at: datetime
    seconds_left: int | None = None
    """None once the run has ended, and while no calculation has ended lately."""

    @property
    def total(self) -> int:
        return sum(self.counts.values())

    @property
    def done(self) -> int:
        return sum(self.counts[status] for status in _CALCULATED)

    @property
    def is_open(self) -> bool:
        return any(self.counts[status] for status in OPEN_STATUSES)

    @property
    def time_left(self) -> str:
        """In words, or empty."""
        if self.seconds_left is None:
            return ""
        if self.seconds_left < 90:
            return gettext("about %(count)s s left") % {"count": 5 * math.ceil(self.seconds_left / 5)}
        return gettext("about %(count)s min left") % {"count": round(self.seconds_left / 60)}

    @property
    def finished_at(self) -> datetime | None:
        return None if self.is_open else self.modified_at

    @property
    def status(self) -> RunStatus:
        if not self.is_open:
            return RunStatus.CANCELLED if self.counts[JobStatus.CANCELLED] else RunStatus.FINISHED
        return RunStatus.PENDING if self.counts[JobStatus.PENDING] == self.total else RunStatus.RUNNING


def run_summaries() -> QuerySet[Run]:
    """Every run, newest first. One over a single bridge has that bridge's number in `only_bridge`."""
    number = Job.objects.filter(run=OuterRef("pk")).values("bridge__number")[:1]
    return (
        Run.objects.select_related("rule_set", "requested_by", "cancelled_by")
        .defer("rule_set__rules_json")
        .annotate(only_bridge=models.Case(models.When(size=1, then=Subquery(number))))
    )


def progress_of(run: Run) -> Progress:
    return progress_of_each([run])[run.pk]


def progress_of_each(runs: Iterable[Run]) -> dict[int, Progress]:
    """By the id of the run, in at most three queries."""
    last_change = {run.pk: run.created_at for run in runs}
    counts = {run_id: dict.fromkeys(JobStatus.values, 0) for run_id in last_change}
    groups = Job.objects.filter(run__in=list(counts)).values_list("run", "status")
    for run_id, status, count, finished_at in groups.annotate(jobs=Count("*"), last=Max("finished_at")):
        counts[run_id][status] = count
        last_change[run_id] = max(last_change[run_id], finished_at or last_change[run_id])
    left = _seconds_left(list(counts))
    return {run_id: Progress(counts[run_id], last_change[run_id], left.get(run_id)) for run_id in counts}


def is_finished(run: Run) -> bool:
    """Much cheaper than counting, for those who ask often."""
    return not run.jobs.filter(status__in=OPEN_STATUSES).exists()


def failures_of(run: Run) -> QuerySet[Job]:
    failed = run.jobs.filter(status=JobStatus.FAILED).select_related("bridge").order_by("pk")
    return failed.defer("inputs", "bridge__structure", "bridge__extra")


def open_runs() -> QuerySet[Run]:
    return Run.objects.filter(pk__in=Job.objects.filter(status__in=OPEN_STATUSES).values("run"))


def _seconds_left(run_ids: list[int]) -> dict[int, int]:
    """At the recent pace. It counts calculations, since bridges with the same inputs share one."""
    now = timezone.now()
    waiting = Job.objects.filter(run__in=run_ids, status__in=OPEN_STATUSES).values_list("run")
    left = dict(waiting.annotate(calculations=Count("inputs_fingerprint", distinct=True)))
    recent = Job.objects.filter(
        run__in=run_ids, status__in=_CALCULATED, finished_at__gt=now - _PACE_WINDOW, attempts__gt=0
    )
    return {
        run_id: max(round(left[run_id] * (now - since).total_seconds() / count), 1)
        for run_id, count, since in recent.values_list("run").annotate(Count("pk"), Min("alive_at"))
        if run_id in left
    }
