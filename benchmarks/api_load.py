"""The API on loopback, on SQLite and on PostgreSQL: 20 clients during a run, and the cost of a late page.

It needs the local PostgreSQL and Redis. BENCH_BRIDGES sets the size of the stock that is paged, and
BENCH_SECONDS how long the clients work.
"""

import json
import os
import subprocess
import sys
import tempfile
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from contextlib import nullcontext
from http.client import HTTPConnection, HTTPException
from pathlib import Path
from statistics import median, quantiles
from urllib.parse import urlsplit

from tests.installation import Installation, postgresql_and_redis

BRIDGES = int(os.environ.get("BENCH_BRIDGES", 50_000))
SECONDS = int(os.environ.get("BENCH_SECONDS", 12))
CLIENTS = 20
MOST_PAGE_RATIO = 2
SCORES = {"component_group": "superstructure", "stability": 2, "traffic_safety": 0, "durability": 2}

# The demo bridges give the runs real work. The others only have to be many.
FILL = f"""
import django
django.setup()
from django.db import connection
from inventory.demo import add_demo_stock
from tests.mixed_stock import add_mixed_stock
add_mixed_stock({BRIDGES})
add_demo_stock(count=100)
if connection.vendor == "postgresql":
    connection.cursor().execute("ANALYZE")  # As autovacuum would within a minute.
"""


class Client:
    """One connection, with a record of its requests."""

    def __init__(self, api):
        self._api, self._connection = api, HTTPConnection(urlsplit(api.url).netloc, timeout=120)
        self.seconds, self.failures, self.conflicts = [], Counter(), 0

    def send(self, method, path, data=None, headers=None):
        """Returns the body and the ETag, or two None if the request was refused or failed."""
        headers = {
            "Authorization": f"Bearer {self._api.token}",
            "Content-Type": "application/json",
            **(headers or {}),
        }
        began, path = time.perf_counter(), "/api/v1/" + path.removeprefix(self._api.url)
        try:
            self._connection.request(method, path, data and json.dumps(data), headers)
            response = self._connection.getresponse()
            body = json.loads(response.read())
        except (OSError, HTTPException, ValueError) as error:
            self._connection.close()
            self.failures[f"{method} {path}: {error!r}"] += 1
            return None, None
        self.seconds.append(time.perf_counter() - began)
        if response.status == 412:
            self.conflicts += 1
        elif response.status >= 400:
            self.failures[f"{method} {path}: {response.status} {body}"] += 1
        return (body, response.headers["ETag"]) if response.status < 400 else (None, None)


def work(client, name, inspection, deadline):
    """Returns how many of its writes were acknowledged. All clients count up one shared bridge."""
    done, turn = Counter(), 0
    while time.monotonic() < deadline:
        turn += 1
        counter, etag = client.send("GET", "bridges/counter/")
        if counter:
            more = {"heavy_vehicles_per_day": counter["heavy_vehicles_per_day"] + 1}
            done["increments"] += bool(client.send("PATCH", "bridges/counter/", more, {"If-Match": etag})[0])
        batch = [{"number": f"loadtest-{name}-{turn}-{each}"} for each in range(5)]
        key = {"Idempotency-Key": f"{name}-{turn}"}
        done["bridges"] += 5 * bool(client.send("POST", "bridges/bulk/", batch, key)[0])
        done["findings"] += bool(client.send("POST", "findings/", {"inspection": inspection, **SCORES})[0])
        client.send("GET", "bridges/?page_size=20")
        client.send("GET", "runs/?open=true&page_size=5")
    return done


def load(api):
    api.post("bridges/", {"number": "counter", "heavy_vehicles_per_day": 0})
    shared = [api.post("bridges/", {"number": f"inspected-{index}"})["number"] for index in range(4)]
    inspections = [api.post("inspections/", {"bridge": number, "year": 2020})["id"] for number in shared]
    demo = [
        row["number"]
        for row in api.get("bridges/?modified_since=1970-01-01&page_size=1000&q=demo")["results"]
    ]
    demo = demo or sys.exit("The demo bridges were not found.")
    runs = [api.post("runs/", {"bridges": [*demo, "counter", *shared]})["id"] for _ in range(20)]
    clients, deadline = [Client(api) for _ in range(CLIENTS)], time.monotonic() + SECONDS
    with ThreadPoolExecutor(CLIENTS) as pool:
        jobs = [pool.submit(work, each, n, inspections[n % 4], deadline) for n, each in enumerate(clients)]
    acknowledged = sum((job.result() for job in jobs), Counter())
    ended = [api.post(f"runs/{run}/cancel/", {}) for run in runs]
    stored = {
        "increments": api.get("bridges/counter/")["heavy_vehicles_per_day"],
        "bridges": api.get("bridges/?q=loadtest-&page_size=1")["count"],
        "findings": sum(api.get(f"findings/?bridge={number}&page_size=1")["count"] for number in shared),
    }
    lost = sum(abs(acknowledged[name] - count) for name, count in stored.items())
    failures = sum((client.failures for client in clients), Counter())
    seconds = [each for client in clients for each in client.seconds]
    rated = sum(run["total"] - run["cancelled"] - run["failed"] for run in ended)
    failed_jobs, throughout = sum(run["failed"] for run in ended), ended[-1]["cancelled"] > 0
    yield (
        f"{CLIENTS} clients for {SECONDS} s, while {rated} bridges were rated and {failed_jobs} jobs failed"
        f"{'' if throughout else ' (the runs ended early)'}: {len(seconds)} requests, "
        f"median {median(seconds) * 1000:.0f} ms, 95 % within {quantiles(seconds, n=20)[-1] * 1000:.0f} ms, "
        f"{sum(client.conflicts for client in clients)} refused by If-Match; {failures.total()} failed, "
        f"{lost} of {acknowledged.total()} writes lost; "
        f"target none {verdict(not (failures or lost or failed_jobs) and throughout)}"
    )
    yield from (f"  {count} × {cause}" for cause, count in failures.most_common(5))


def paging(api):
    """Walks the whole list once, and then times its first and its last full page by turns."""
    client, links, numbers, link = Client(api), [], [], "bridges/?page_size=1000"
    while link:
        links.append(link)
        page = client.send("GET", link)[0]
        numbers += [row["number"] for row in page["results"]]
        link = page["next"]
    if not len(numbers) == len(set(numbers)) == page["count"]:
        raise RuntimeError("Paging skipped or repeated a bridge.")
    client.seconds.clear()
    for _ in range(15):
        for link in (links[0], links[-1]):
            client.send("GET", link.replace("page_size=1000", "page_size=100"))
    first, last = median(client.seconds[::2]), median(client.seconds[1::2])
    return (
        f"a page of 100 out of {len(numbers)} bridges: {first * 1000:.0f} ms at the start, "
        f"{last * 1000:.0f} ms at the end, {last / first:.2f} times; "
        f"target {MOST_PAGE_RATIO} {verdict(last <= MOST_PAGE_RATIO * first)}"
    )


def verdict(is_met):
    return "met" if is_met else "MISSED"


def measure():
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "tests.settings")
    for title, servers in (("SQLite", nullcontext), ("PostgreSQL", postgresql_and_redis)):
        with (
            tempfile.TemporaryDirectory() as folder,
            servers() as environment,
            Installation(Path(folder), environment, quiet=True) as installation,
        ):
            installation.run("migrate")
            variables = {**installation.environment, "DJANGO_SETTINGS_MODULE": "traglast.settings"}
            subprocess.run(
                [sys.executable, "-c", FILL], env=variables, cwd=Path(__file__).parents[1], check=True
            )
            if environment:
                installation.start_worker()
            api = installation.api(installation.serve())
            yield f"API on {title}, {paging(api)}"
            yield from (f"API on {title}, {line}" for line in load(api))
