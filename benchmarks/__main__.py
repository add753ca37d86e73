"""`make bench`, or `python -m benchmarks NAME…` for some of the cases."""

import os
import platform
import sys
from importlib import import_module

for library in ("OPENBLAS", "OMP", "MKL"):
    os.environ[f"{library}_NUM_THREADS"] = "1"

CASES = ("beam", "arch", "girder_row", "girder", "stock_import")

print(f"Python {platform.python_version()} on {platform.machine()}, CPU time on one thread")
for name in sys.argv[1:] or CASES:
    if name not in CASES:
        sys.exit(f"There is no case {name}. Choose from: {', '.join(CASES)}.")
    for line in import_module(f"benchmarks.{name}").measure():
        print(line, flush=True)
