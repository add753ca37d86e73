"""`make bench`, or `python -m benchmarks NAME…` for some of the cases."""

import os
import platform
import subprocess
import sys

for library in ("OPENBLAS", "OMP", "MKL"):
    os.environ[f"{library}_NUM_THREADS"] = "1"
# An installed package starts from its bytecode.
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)

CASES = (
    "beam",
    "arch",
    "frame",
    "girder_row",
    "girder",
    "slab",
    "route",
    "stock_import",
    "queue",
    "scale",
    "pages",
    "api_load",
)

print(f"Python {platform.python_version()} on {platform.machine()}, CPU time on one thread", flush=True)
for name in sys.argv[1:] or CASES:
    if name not in CASES:
        sys.exit(f"There is no case {name}. Choose from: {', '.join(CASES)}.")
    # A process for each, because Linux counts a parent's peak memory into that of its children.
    code = f"from benchmarks.{name} import measure\nfor line in measure(): print(line, flush=True)"
    subprocess.run([sys.executable, "-c", code], check=True)
