"""What `serve` and `rerate` share: waiting for a run, and stopping in good order."""

import math
import signal
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager

from django.utils.translation import gettext as _

from assessment.models.runs import Run
from assessment.progress import is_finished, progress_of

_POLL_S = 0.1
_REDRAW_S = 1.0


def wait_for(run: Run, *, at_most_s: float = math.inf) -> None:
    """Shows the progress on standard error, if that is a terminal."""
    deadline = time.monotonic() + at_most_s
    next_redraw, line = 0.0, ""
    while not is_finished(run) and time.monotonic() < deadline:
        if sys.stderr.isatty() and time.monotonic() >= next_redraw:
            line = _progress_line(run).ljust(len(line))
            print(line, end="\r", file=sys.stderr, flush=True)
            next_redraw = time.monotonic() + _REDRAW_S
        time.sleep(_POLL_S)
    if line:
        print(" " * len(line), end="\r", file=sys.stderr, flush=True)


def _progress_line(run: Run) -> str:
    progress = progress_of(run)
    line = _("Rating: %(done)s of %(total)s") % {"done": progress.done, "total": progress.total}
    return f"{line}, {progress.time_left}" if progress.time_left else line


@contextmanager
def terminate_like_ctrl_c() -> Iterator[None]:
    previous = signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        yield
    finally:
        signal.signal(signal.SIGTERM, previous)
