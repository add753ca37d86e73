"""Who works on which job. A claim lasts as long as its process gives signs of life."""

import os
import socket
from datetime import timedelta

from django.db.models import F, QuerySet
from django.db.models.functions import Now

from assessment.models.runs import TIME_LIMIT_S, Job, JobStatus

MAX_ATTEMPTS = 3
ABANDONED_AFTER = timedelta(seconds=20)


def next_job_id() -> int | None:
    pending = Job.objects.filter(status=JobStatus.PENDING).order_by("priority", "pk")
    return pending.values_list("pk", flat=True).first()


def claim(job_id: int) -> bool:
    """The condition in the UPDATE lets only one of several processes succeed."""
    return bool(
        Job.objects.filter(pk=job_id, status=JobStatus.PENDING).update(
            status=JobStatus.RUNNING, worker=worker_name(), alive_at=Now(), attempts=F("attempts") + 1
        )
    )


def worker_name(pid: int | None = None) -> str:
    return f"{socket.gethostname()}:{pid or os.getpid()}"


def held_jobs(pid: int | None = None) -> QuerySet[Job]:
    """The jobs that a process of this machine is working on, by default this process."""
    return Job.objects.filter(status=JobStatus.RUNNING, worker=worker_name(pid))


def renew(job_id: int) -> None:
    held_jobs().filter(pk=job_id).update(alive_at=Now())


def hand_back() -> None:
    """For a process that is told to stop. That is no fault of the bridge, so the attempt does not count."""
    _requeue(held_jobs(), attempts=F("attempts") - 1)


def release_after_timeout(job_id: int) -> None:
    _release(held_jobs().filter(pk=job_id), f"The calculation took longer than {TIME_LIMIT_S} s")


def release_after_crash(pid: int) -> None:
    _release(held_jobs(pid))


def release_abandoned() -> None:
    _release(Job.objects.filter(status=JobStatus.RUNNING, alive_at__lt=Now() - ABANDONED_AFTER))


def _release(jobs: QuerySet[Job], cause: str = "The worker died or hung") -> None:
    if jobs.exists():
        jobs.filter(attempts__gte=MAX_ATTEMPTS).update(
            status=JobStatus.FAILED,
            finished_at=Now(),
            error=f"{cause} in the last of {MAX_ATTEMPTS} attempts.",
        )
        _requeue(jobs.filter(attempts__lt=MAX_ATTEMPTS))


def _requeue(jobs: QuerySet[Job], **changes: object) -> None:
    # Looking first spares SQLite's one write lock, which an import may hold for long.
    if jobs.exists():
        jobs.update(status=JobStatus.PENDING, **changes)
