"""`traglast rerate` on the demo stock: what the queue costs, what a second worker gains, and the memory.

The engine is timed inside the workers, so no pass of its own is needed. Two workers rate the whole stock, and
one worker its first quarter. The elapsed times need two idle cores, and the memory needs Linux.
BENCH_BRIDGES sets another size.
BENCH_CELERY=1 takes Celery with the local PostgreSQL and Redis in place of the pool with SQLite.
"""

import json
import os
import tempfile
from collections import namedtuple
from contextlib import contextmanager, nullcontext
from pathlib import Path
from statistics import median

from tests.installation import Installation, postgresql_and_redis

BRIDGES = int(os.environ.get("BENCH_BRIDGES", 1000))
ON_CELERY = bool(os.environ.get("BENCH_CELERY"))
MOST_OVERHEAD = 0.25
LEAST_GAIN = 1.7
MOST_GROWTH = 1.15

Calculation = namedtuple("Calculation", "pid began cpu_began ended cpu_ended resident")
Measured = namedtuple("Measured", "seconds calculations peak")


@contextmanager
def empty_installation():
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "tests.settings")
    with (
        tempfile.TemporaryDirectory() as folder,
        postgresql_and_redis() if ON_CELERY else nullcontext() as environment,
        Installation(Path(folder), environment, quiet=True) as installation,
    ):
        installation.run("migrate")
        yield installation


def rerate(installation, workers):
    log = installation.folder / "calculations"
    environment = {
        "DJANGO_SETTINGS_MODULE": "benchmarks.timed_settings",
        "PYTHONPATH": str(Path(__file__).parents[1]),
        "BENCH_LOG": str(log),
        "TRAGLAST_WORKERS": str(workers),
    }
    if ON_CELERY:
        installation.start_worker(**environment)
    command = installation.start("rerate", "--json", **environment)
    _, status, usage = os.wait4(command.process.pid, 0)
    if status:
        raise RuntimeError(f"The run failed:\n{command.output}")
    rows = (Calculation(*map(float, line.split())) for line in log.read_text().splitlines())
    calculations = sorted(rows, key=lambda each: each.began)
    seconds = json.loads(command.output.splitlines()[-1])["seconds"]
    return Measured(
        seconds, calculations, max(usage.ru_maxrss * 2**10, *(each.resident for each in calculations))
    )


def demo_run(count, workers):
    with empty_installation() as installation:
        installation.run("demo", "--count", count)
        return rerate(installation, workers)


def undescribed_run(count):
    with empty_installation() as installation:
        (installation.folder / "stock.json").write_text(
            json.dumps([{"number": f"BW {n}"} for n in range(count)])
        )
        installation.run("import", "stock.json")
        return rerate(installation, 2)


def cpu_overhead(calculations):
    """All that the workers do between their calculations, against the calculations."""
    processes = [
        [each for each in calculations if each.pid == pid] for pid in {each.pid for each in calculations}
    ]
    total = sum(own[-1].cpu_ended - own[0].cpu_began for own in processes)
    return total / sum(each.cpu_ended - each.cpu_began for each in calculations) - 1


def elapsed(calculations):
    return max(each.ended for each in calculations) - calculations[0].began


def verdict(is_met):
    """Not from `timing`, whose imports Linux would count into the peak memory of every command."""
    return "met" if is_met else "MISSED"


def memory_line(title, small, large):
    line = f"{title}: {small / 2**20:.0f} and {large / 2**20:.0f} MB"
    return f"{line}; target {MOST_GROWTH} times {verdict(large <= MOST_GROWTH * small)}"


def measure():
    two = demo_run(BRIDGES, 2)
    engine_s = sum(each.ended - each.began for each in two.calculations)
    # Freezing the inputs, starting the processes, and waiting for the database are all in here.
    overhead = 2 * two.seconds / engine_s - 1
    yield (
        f"{BRIDGES} demo bridges on two workers ({'Celery' if ON_CELERY else 'pool'}): {two.seconds:.0f} s. "
        f"Queue and database add {overhead:.1%} to the engine's time "
        f"({cpu_overhead(two.calculations):.1%} of its CPU time); "
        f"target {MOST_OVERHEAD:.0%} {verdict(overhead <= MOST_OVERHEAD)}"
    )
    one = demo_run(BRIDGES // 4, 1).calculations
    quarter = two.calculations[: len(one)]
    gain = elapsed(one) / elapsed(quarter)
    yield (
        f"Two workers against one, on the first {BRIDGES // 4}: {gain:.2f} times as fast; "
        f"target {LEAST_GAIN} {verdict(gain >= LEAST_GAIN)}"
    )
    parts = two.calculations[len(one) : 2 * len(one)], two.calculations[-len(one) :]
    resident = (median(each.resident for each in part) for part in parts)
    yield memory_line("A worker's memory in the second and the last quarter of the demo run", *resident)
    sizes = 2 * BRIDGES, 20 * BRIDGES
    title = f"Peak memory of any process in runs of {sizes[0]} and {sizes[1]} undescribed bridges"
    yield memory_line(title, *(undescribed_run(size).peak for size in sizes))
