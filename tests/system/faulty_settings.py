"""The product's settings, with an engine that a test can hold up or break from outside its processes.

Files in the folder FAULTS steer it, by the span of an outline: `hold-SPAN` and `raise-SPAN`.
Each calculation adds its span and process to the file `calculations`.
"""

import os
import time
from pathlib import Path

from assessment import engine
from traglast.settings import *  # noqa: F403

_folder = Path(os.environ["FAULTS"])
_real_rate = engine.rate


def _rate(case, rules):
    span = case.structure.spans_m[0]
    with (_folder / "calculations").open("a") as log:
        log.write(f"{span} {os.getpid()}\n")
    while (_folder / f"hold-{span}").exists():
        time.sleep(0.05)
    if (_folder / f"raise-{span}").exists():
        raise ArithmeticError("injected")
    return _real_rate(case, rules)


engine.rate = _rate
