"""An installation to which things can happen: a calculation stalls or raises, workers or Redis die."""

import json
import socket
import subprocess
from contextlib import suppress
from itertools import count
from pathlib import Path

import redis

from tests.installation import Api, wait_until
from tests.stock import example


class OwnRedis:
    """A Redis of the test's own, on a free port. It keeps nothing on disk."""

    def __init__(self, folder):
        with socket.create_server(("127.0.0.1", 0)) as probe:
            self._port = probe.getsockname()[1]
        self._folder = folder
        self.url = f"redis://127.0.0.1:{self._port}/0"
        self.client = redis.Redis.from_url(self.url)

    def __enter__(self):
        self.start()
        return self

    def __exit__(self, *exception):
        self.kill()
        self.client.close()

    def start(self):
        options = ["--bind", "127.0.0.1", "--port", str(self._port), "--save", ""]
        self._process = subprocess.Popen(
            ["redis-server", *options], cwd=self._folder, stdout=subprocess.DEVNULL
        )
        wait_until(self._answers, "Redis")

    def kill(self):
        self._process.kill()
        self._process.wait()

    def _answers(self):
        assert self._process.poll() is None, "Redis did not start."
        with suppress(redis.ConnectionError):
            return self.client.info()["process_id"] == self._process.pid


class Faults:
    """Steers `faulty_settings`. Bridges are outlines, each named after a span that no other has."""

    def __init__(self, installation):
        self._installation = installation
        self._folder = installation.folder
        self._spans = (str(10 + n / 1000) for n in count(1))
        (self._folder / "calculations").touch()
        self.environment = {
            "DJANGO_SETTINGS_MODULE": "tests.system.faulty_settings",
            "PYTHONPATH": str(Path(__file__).parents[2]),
            "FAULTS": str(self._folder),
        }

    def new_bridges(self, how_many):
        spans = [next(self._spans) for _ in range(how_many)]
        return [
            {"number": f"S{span}", "structure": example("outline", spans_m=[float(span)])} for span in spans
        ]

    def import_bridges(self, how_many):
        bridges = self.new_bridges(how_many)
        (self._folder / "bridges.json").write_text(json.dumps(bridges))
        self._installation.run("import", "bridges.json")
        return [bridge["number"] for bridge in bridges]

    def inject(self, fault, *numbers):
        for number in numbers:
            (self._folder / f"{fault}-{number[1:]}").touch()

    def lift(self, fault, *numbers):
        for number in numbers:
            (self._folder / f"{fault}-{number[1:]}").unlink()

    def calculations(self, number):
        """The process of each calculation of this bridge that has begun."""
        lines = (line.split() for line in (self._folder / "calculations").read_text().splitlines())
        return [int(pid) for span, pid in lines if span == number[1:]]

    def reached(self, number):
        """Waits until the bridge is being calculated, and returns the process."""
        return wait_until(lambda: self.calculations(number), f"the calculation of {number}")[-1]


class Site:
    """A server with its pool, or with a Celery worker if there is a Redis. Either has two processes."""

    def __init__(self, installation, own_redis=None):
        self.installation, self.redis, self.faults = installation, own_redis, Faults(installation)
        self.api = installation.api(installation.serve()) if own_redis else None
        self.start_workers()

    def start_workers(self, **environment):
        environment |= self.faults.environment
        if self.redis:
            self.workers = self.installation.start_worker(**environment)
            return
        self.workers = server = self.installation.serve(**environment)
        self.api = Api(f"{server.url}api/v1/", self.api.token) if self.api else self.installation.api(server)

    def add_bridges(self, how_many):
        return [self.api.post("bridges/", bridge)["number"] for bridge in self.faults.new_bridges(how_many)]

    def start_run(self, numbers):
        return self.api.post("runs/", {"bridges": numbers})["id"]

    def rated_in(self, run):
        """Once the run has ended: the bridge of each of its ratings."""
        self.api.finished(run)
        return sorted(rating["bridge"] for rating in self.api.get(f"ratings/?run={run}")["results"])
