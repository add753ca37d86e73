"""Watches a job from a thread: renews its claim, and ends the process when its time is up."""

import faulthandler
import logging
import os
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress

from django.db import Error, connection

from assessment.jobs import claims
from assessment.models.runs import TIME_LIMIT_S

_HEARTBEAT_S = 4.0
_GRACE_S = 15
_STDERR = 2

_logger = logging.getLogger(__name__)


@contextmanager
def watched(job_id: int) -> Iterator[None]:
    """Most jobs end before the thread first touches the database."""
    deadline = time.monotonic() + TIME_LIMIT_S
    ended = threading.Event()

    def watch() -> None:
        while not ended.wait(min(_HEARTBEAT_S, deadline - time.monotonic())):
            if time.monotonic() >= deadline:
                _give_up(job_id)
            # At worst the claim lapses, and another process rates the bridge.
            with suppress(Error):
                claims.renew(job_id)
            connection.close()

    threading.Thread(target=watch, daemon=True).start()
    # Compiled code that hangs can keep that thread from running, but not this timer.
    faulthandler.dump_traceback_later(TIME_LIMIT_S + _GRACE_S, file=_STDERR, exit=True)
    try:
        yield
    finally:
        faulthandler.cancel_dump_traceback_later()
        ended.set()


def _give_up(job_id: int) -> None:
    """A calculation cannot be interrupted, so the process goes. Pool and Celery both replace it."""
    try:
        _logger.error("Job %s took longer than %s s, so its process ends.", job_id, TIME_LIMIT_S)
        faulthandler.dump_traceback(file=_STDERR)
        claims.release_after_timeout(job_id)
    finally:
        os._exit(1)
