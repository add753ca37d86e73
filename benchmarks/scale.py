"""Whole stocks on PostgreSQL with two Celery workers: CPU per bridge, growth, memory and storage.

CPU time is that of the whole machine, so that PostgreSQL and Redis count. It must be idle, and run Linux.
BENCH_STOCKS names the stocks: sizes of the demo stock, and `cheap:SIZE` for outlines and undescribed bridges.
"""

import os
import re
import subprocess
import sys
import tempfile
import time
from collections import namedtuple
from contextlib import contextmanager
from pathlib import Path
from random import Random
from statistics import mean, median

import psycopg

from tests.installation import Installation, postgresql_and_redis

from .queue import verdict

STOCKS = os.environ.get("BENCH_STOCKS", "500 5000 cheap:50000").split()
MOST_P_A_BRIDGE = 0.25
MOST_GROWTH = 1.2
MOST_MB = 500

Cost = namedtuple("Cost", "seconds cpu peak_mb")


def p_seconds():
    """In a process of its own: Linux counts a parent's memory into the peak of its children."""
    code = "from benchmarks.timing import *; print(beside(lambda: None)[1])"
    return float(subprocess.run([sys.executable, "-c", code], capture_output=True, check=True).stdout)


@contextmanager
def p_alongside():
    """Samples P every ten seconds, since a shared machine changes its speed during a long run."""
    code = (
        "from benchmarks.timing import *\npycba_envelope()\nprint(flush=True)\n"
        "while True: print(cpu_seconds(pycba_envelope), flush=True); time.sleep(10)"
    )
    samples = []
    with subprocess.Popen([sys.executable, "-c", code], stdout=subprocess.PIPE) as sampler:
        sampler.stdout.readline()
        try:
            yield samples
        finally:
            sampler.terminate()
        samples += map(float, sampler.stdout)


def machine_cpu():
    user, nice, system, _, _, hard, soft = map(int, Path("/proc/stat").read_text().split()[1:8])
    return (user + nice + system + hard + soft) / os.sysconf("SC_CLK_TCK")


def peak_mb(pid):
    return int(re.search(r"VmHWM:\s*(\d+)", Path(f"/proc/{pid}/status").read_text())[1]) / 2**10


def cost_of(installation, *arguments):
    began, cpu = time.monotonic(), machine_cpu()
    command = installation.start(*arguments)
    _, status, usage = os.wait4(command.process.pid, 0)
    if status:
        raise RuntimeError(f"{arguments[0]} failed:\n{command.output}")
    return Cost(time.monotonic() - began, machine_cpu() - cpu, usage.ru_maxrss / 2**10)


def write_cheap_stock(path, count):
    """Half undescribed, and half synthetic outlines that differ, so that each is calculated."""
    random = Random(1)
    with path.open("w") as file:
        print("number;kind;spans_m;carriageway_width_m;structure.design_class", file=file)
        for number in range(count):
            sizes_m = f"{random.uniform(6, 40):.2f};{random.uniform(6, 12):.2f}"
            outline = f"outline;{sizes_m};60" if number % 2 else ";;;"
            print(f"BW {number};{outline}", file=file)


def database_bytes(installation):
    with psycopg.connect(installation.environment["DATABASE_URL"]) as database:
        return database.execute("SELECT pg_database_size(current_database())").fetchone()[0]


def stock_lines(stock):
    """Yields the report, and returns the CPU time per bridge in P."""
    count = int(stock.removeprefix("cheap:"))
    with (
        tempfile.TemporaryDirectory() as folder,
        postgresql_and_redis() as environment,
        Installation(Path(folder), environment, quiet=True) as installation,
    ):
        installation.run("migrate")
        if stock.isdigit():
            costs = {"demo": cost_of(installation, "demo", "--count", count)}
        else:
            write_cheap_stock(installation.folder / "stock.csv", count)
            costs = {"import": cost_of(installation, "import", "stock.csv")}
        worker = installation.start_worker()
        unrated = database_bytes(installation)
        with p_alongside() as samples:
            run = costs["rerate"] = cost_of(installation, "rerate")
        stored = database_bytes(installation) - unrated
        for ending in ("csv", "xlsx", "json", "geojson"):
            costs[f"export {ending}"] = cost_of(installation, "export", "--output", f"out.{ending}")
        costs["import of the export"] = cost_of(installation, "import", "out.json")
        worker_mb = max(map(peak_mb, worker.living_processes()))
    p = mean(samples)
    in_p = (run.cpu - sum(samples)) / count / p
    yield (
        f"Stock {stock}: P/{1 / in_p:.3g} of CPU a bridge (P = {p:.2f} s); "
        f"target P/{1 / MOST_P_A_BRIDGE:g} {verdict(in_p <= MOST_P_A_BRIDGE)}. "
        f"A rating adds {stored / count / 1000:.1f} kB to the database."
    )
    for name, cost in costs.items():
        yield f"  {name}: {cost.seconds:.1f} s, {cost.peak_mb:.0f} MB"
    most = max(worker_mb, *(cost.peak_mb for cost in costs.values()))
    yield f"  a worker: {worker_mb:.0f} MB; target {MOST_MB} MB for every process {verdict(most <= MOST_MB)}"
    return in_p


def rate_command_line():
    with tempfile.TemporaryDirectory() as folder, Installation(Path(folder), quiet=True) as installation:
        (installation.folder / "arch.json").write_text(installation.run("example", "arch").stdout)
        seconds = median(cost_of(installation, "rate", "arch.json").seconds for _ in range(5))
    in_p = seconds / p_seconds()
    return f"`traglast rate` on an arch, start-up included: {in_p:.2f} P; target 2 P {verdict(in_p <= 2)}"


def measure():
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "tests.settings")
    yield rate_command_line()
    demo_times = {}
    for stock in STOCKS:
        time_a_bridge = yield from stock_lines(stock)
        if stock.isdigit():
            demo_times[int(stock)] = time_a_bridge
    if len(demo_times) > 1:
        small, large = min(demo_times), max(demo_times)
        growth = demo_times[large] / demo_times[small]
        yield (
            f"Time a bridge with {large} against {small}: {growth:.2f}; "
            f"target {MOST_GROWTH} {verdict(growth <= MOST_GROWTH)}"
        )
