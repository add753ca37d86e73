"""`traglast import` of a national stock into an empty SQLite database, start-up included.

The file is synthetic, in the layout and size of the federal table of 2016. BENCH_STOCK names another file.
"""

import os
import subprocess
import sys
import tempfile
from pathlib import Path
from random import Random

from benchmarks.timing import against_p, cpu_seconds, pycba_envelope, verdict

ROWS = 48_893
MEMORY_MB = 500


def write_stock(path):
    random = Random(1)
    rows = (
        f"BW {row},{random.randint(10, 40) / 10},befriedigend,"
        f"{random.uniform(420e3, 700e3):.3f},{random.uniform(5.40e6, 5.90e6):.3f}"
        for row in range(ROWS)
    )
    path.write_text(
        "\r".join(["bauwerksnr,zustandsnote,zustandsklasse,geo_e,geo_n", *rows]), encoding="utf-8"
    )
    return path


def measure():
    with tempfile.TemporaryDirectory() as folder:
        file = os.environ.get("BENCH_STOCK") or write_stock(Path(folder) / "stock.csv")
        environment = {**os.environ, "TRAGLAST_HOME": folder, "DATABASE_URL": "", "REDIS_URL": ""}
        before = cpu_seconds(pycba_envelope, 2)
        command = [sys.executable, "-m", "traglast", "import", file]
        process = subprocess.Popen(
            command, env=environment, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
        )
        _, status, usage = os.wait4(process.pid, 0)
        if status:
            raise RuntimeError(f"The import of {file} failed.")
    p_seconds = (before + cpu_seconds(pycba_envelope, 2)) / 2
    yield against_p("Import of a national stock", usage.ru_utime + usage.ru_stime, p_seconds, target=40)
    peak_mb = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    yield f"Its peak memory: {peak_mb:.0f} MB; target {MEMORY_MB} MB {verdict(peak_mb < MEMORY_MB)}"
