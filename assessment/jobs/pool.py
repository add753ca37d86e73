"""Processes on this machine that work off the jobs, where there is no Celery."""

import logging
import multiprocessing
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from multiprocessing.connection import Connection
from multiprocessing.process import BaseProcess

from django.db import Error, connection

from assessment.jobs import claims, pool_process

_WATCH_INTERVAL_S = 1.0
_GRACE_S = 5.0
# A forked child would share the parent's database connections and locks.
_SPAWN = multiprocessing.get_context("spawn")

_logger = logging.getLogger(__name__)


@contextmanager
def local_pool(size: int) -> Iterator[None]:
    """Keeps `size` processes working. Several pools can share a database."""
    # Nothing is ever sent. The children end when the pipe closes, which it also does if we are killed.
    lifeline, our_end = _SPAWN.Pipe(duplex=False)
    processes = [_start(lifeline) for _ in range(size)]
    stopping = threading.Event()
    watcher = threading.Thread(target=_watch, args=(processes, lifeline, stopping), daemon=True)
    watcher.start()
    try:
        yield
    finally:
        stopping.set()
        watcher.join(_GRACE_S)
        our_end.close()
        deadline = time.monotonic() + _GRACE_S
        for process in processes:
            process.join(max(deadline - time.monotonic(), 0))
            process.kill()
        lifeline.close()


def _start(lifeline: Connection) -> BaseProcess:
    process = _SPAWN.Process(target=pool_process.main, args=(lifeline,), daemon=True)
    process.start()
    return process


def _watch(processes: list[BaseProcess], lifeline: Connection, stopping: threading.Event) -> None:
    while not stopping.wait(_WATCH_INTERVAL_S):
        try:
            claims.release_abandoned()
            for index, process in enumerate(processes):
                if process.pid and not process.is_alive():
                    _logger.warning("A worker ended with status %s, and is replaced.", process.exitcode)
                    claims.release_after_crash(process.pid)
                    processes[index] = _start(lifeline)
        except (Error, OSError) as error:
            _logger.warning("The pool cannot look after its jobs: %s", error)
            connection.close()
    connection.close()
