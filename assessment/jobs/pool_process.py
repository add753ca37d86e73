"""One process of the local pool. It is imported before Django is set up, hence the late imports."""

import logging
import os
import signal
import threading
from contextlib import suppress
from multiprocessing.connection import Connection

import django
from django.db import Error, connection

_IDLE_S = 0.1
_RETRY_S = 5.0

_logger = logging.getLogger(__name__)


def main(lifeline: Connection) -> None:
    # Ctrl-C reaches every process of the terminal. The parent answers it, and closes the lifeline.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    django.setup()
    stopping = threading.Event()
    watcher = threading.Thread(target=_end_with_parent, args=(lifeline, stopping), daemon=True)
    watcher.start()
    _work(stopping)
    watcher.join()


def _work(stopping: threading.Event) -> None:
    from assessment.jobs.claims import next_job_id
    from assessment.jobs.rating import run_job

    while not stopping.is_set():
        try:
            if (job_id := next_job_id()) is None:
                stopping.wait(_IDLE_S)
                continue
            run_job(job_id)
        except Error as error:
            _logger.warning("A worker cannot use the database, and will try again: %s", error)
            connection.close()
            stopping.wait(_RETRY_S)


def _end_with_parent(lifeline: Connection, stopping: threading.Event) -> None:
    from assessment.jobs.claims import hand_back

    with suppress(EOFError, OSError):
        lifeline.recv_bytes()
    stopping.set()
    try:
        hand_back()
    finally:
        os._exit(0)
