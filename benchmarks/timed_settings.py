"""The product's settings, with an engine that notes each calculation's times and memory in BENCH_LOG."""

import os
import time
from pathlib import Path

from assessment import engine
from traglast.settings import *  # noqa: F403

_real_rate = engine.rate


def _rate(case, rules):
    began = time.time(), time.process_time()
    result = _real_rate(case, rules)
    ended = time.time(), time.process_time()
    resident = int(Path("/proc/self/statm").read_text().split()[1]) * os.sysconf("SC_PAGE_SIZE")
    with Path(os.environ["BENCH_LOG"]).open("a") as log:
        print(os.getpid(), *began, *ended, resident, file=log)
    return result


engine.rate = _rate
