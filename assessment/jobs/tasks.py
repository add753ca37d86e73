"""The Celery side of the queue.

A message names no job. It only wakes a worker, which takes jobs from the table in their order. So a
request sends one message however large its run, and a message that is lost or doubled does no harm.
"""

import logging
import time
from typing import Any

from celery.bootsteps import StartStopStep
from kombu.exceptions import OperationalError

from assessment.jobs import claims
from assessment.jobs.rating import run_next_job
from traglast.celery import app

_SHIFT_S = 5.0
_REMINDER_S = 10.0

_logger = logging.getLogger(__name__)


@app.task(name="traglast.work_off_jobs")
def work_off_jobs() -> None:
    """Works a short shift, so that a worker can stop soon when asked to."""
    claims.release_abandoned()
    if claims.next_job_id() is None:
        return
    # An idle process takes this message and passes one on in turn, until all are busy.
    wake_workers()
    end = time.monotonic() + _SHIFT_S
    while time.monotonic() < end and run_next_job():
        pass


def wake_workers(**options: Any) -> None:
    try:
        work_off_jobs.apply_async(retry=False, **options)
    except OperationalError as error:
        _logger.warning("Cannot reach Redis. The jobs wait until it is back: %s", error)


def any_worker_answers() -> bool:
    return bool(app.control.ping(timeout=2, limit=1))


class _Reminder(StartStopStep):
    """Wakes the workers whenever one connects, and then at intervals, for jobs that no message announces."""

    requires = ("celery.worker.consumer.tasks:Tasks",)
    _timer: Any = None

    def start(self, parent: Any) -> None:
        wake_workers()
        # Reminders expire, so that they do not pile up while all workers are busy.
        self._timer = parent.timer.call_repeatedly(_REMINDER_S, wake_workers, kwargs={"expires": _REMINDER_S})

    def stop(self, parent: Any) -> None:
        if self._timer:
            self._timer.cancel()


app.steps["consumer"].add(_Reminder)
