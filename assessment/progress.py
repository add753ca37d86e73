"""How far a run has come, counted from its jobs."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from datetime import datetime

from django.db.models import Count, Max

from assessment.models.runs import OPEN_STATUSES, Job, JobStatus, Run


@dataclass(frozen=True)
class Progress:
    counts: Mapping[str, int]
    """The number of jobs for each `JobStatus`."""

    finished_at: datetime | None

    @property
    def total(self) -> int:
        return sum(self.counts.values())

    @property
    def done(self) -> int:
        return self.total - sum(self.counts[status] for status in OPEN_STATUSES)

    @property
    def status(self) -> str:
        if self.done == self.total:
            return "finished"
        return "pending" if self.counts[JobStatus.PENDING] == self.total else "running"


def progress_of(run: Run) -> Progress:
    return progress_of_each([run])[run.pk]


def progress_of_each(runs: Iterable[Run]) -> dict[int, Progress]:
    """By the id of the run, in one query."""
    last_change = {run.pk: run.created_at for run in runs}
    counts = {run_id: dict.fromkeys(JobStatus.values, 0) for run_id in last_change}
    groups = Job.objects.filter(run__in=list(counts)).values_list("run", "status")
    for run_id, status, count, finished_at in groups.annotate(Count("pk"), Max("finished_at")):
        counts[run_id][status] = count
        last_change[run_id] = max(last_change[run_id], finished_at or last_change[run_id])
    return {
        run_id: Progress(found, None if any(found[s] for s in OPEN_STATUSES) else last_change[run_id])
        for run_id, found in counts.items()
    }


def is_finished(run: Run) -> bool:
    """Much cheaper than counting, for those who ask often."""
    return not run.jobs.filter(status__in=OPEN_STATUSES).exists()
