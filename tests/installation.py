"""Traglast as its users run it: real processes, with a data folder and servers' data of their own.

with Installation(folder) as installation:          # or the fixtures `embedded` and `services`
    password = installation.add_user("checker", "engineer")
    installation.start_worker()                     # on PostgreSQL and Redis only
    server = installation.serve("--demo")           # server.url, server.output
    api = installation.api(server)                  # api.get("bridges/"), api.rate(["BW 1"])
"""

import json
import os
import re
import secrets
import signal
import subprocess
import sys
import time
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from urllib.request import ProxyHandler, Request, build_opener

POSTGRESQL = "postgresql://postgres@127.0.0.1:5432"
REDIS = "redis://127.0.0.1:6379/0"
_PATIENCE_S = 300
_NOT_INHERITED = ("TRAGLAST_", "DJANGO_", "DATABASE_URL", "REDIS_URL", "LANG", "LC_", "PYTHONPATH")

open_url = build_opener(ProxyHandler({})).open


def wait_until(condition, what):
    """Returns the first true value of `condition()`."""
    deadline = time.monotonic() + _PATIENCE_S
    while not (value := condition()):
        assert time.monotonic() < deadline, f"Gave up waiting for {what}."
        time.sleep(0.05)
    return value


@dataclass(frozen=True)
class Background:
    """A command that runs in a process group of its own."""

    process: subprocess.Popen
    log: Path

    @property
    def output(self):
        return self.log.read_text(encoding="utf-8")

    @property
    def url(self):
        """Of a server, with the closing slash."""
        return self.wait_for(r"http://127\.0\.0\.1:\d+/")[0]

    def wait_for(self, pattern):
        def look():
            ended = self.process.poll() is not None
            found = re.search(pattern, self.output)
            assert found or not ended, f"The command ended early:\n{self.output}"
            return found

        return wait_until(look, f"{pattern!r} in {self.log}")

    def living_processes(self):
        """The command and all that it started, also once they are orphans."""
        table = subprocess.run(
            ["ps", "-A", "-o", "pgid=,pid=,stat="], capture_output=True, text=True, check=True
        )
        rows = (line.split() for line in table.stdout.splitlines())
        return [int(pid) for group, pid, state in rows if int(group) == self.process.pid and state[0] != "Z"]

    def kill_group(self):
        with suppress(ProcessLookupError, PermissionError):
            os.killpg(self.process.pid, signal.SIGKILL)
        self.process.wait()


@dataclass(frozen=True)
class Api:
    """Raises `urllib.error.HTTPError` for a refused request."""

    url: str
    token: str

    def send(self, method, path, data=None):
        headers = {"Authorization": f"Bearer {self.token}", "Content-Type": "application/json"}
        body = None if data is None else json.dumps(data).encode()
        with open_url(
            Request(self.url + path, body, headers, method=method), timeout=_PATIENCE_S
        ) as response:
            return json.loads(response.read() or "null")

    def get(self, path):
        return self.send("GET", path)

    def post(self, path, data):
        return self.send("POST", path, data)

    def rate(self, numbers):
        return self.finished(self.post("runs/", {"bridges": numbers})["id"])

    def finished(self, run_id):
        wait_until(lambda: self.get(f"runs/{run_id}/")["status"] == "finished", f"the end of run {run_id}")
        return self.get(f"runs/{run_id}/")


class Installation:
    def __init__(self, folder, environment=None, command=None, quiet=False):
        self.folder = folder
        self.home = folder / "home"
        self.environment = {
            **{name: value for name, value in os.environ.items() if not name.startswith(_NOT_INHERITED)},
            "LANG": "C.UTF-8",
            "TRAGLAST_HOME": str(self.home),
            "TRAGLAST_WORKERS": "2",
            # The code beside these tests, even if another checkout is the installed one.
            **({} if command else {"PYTHONPATH": str(Path(__file__).parents[1])}),
            **(environment or {}),
        }
        self._command = command or (sys.executable, "-m", "traglast")
        self._quiet = quiet
        self._started = []

    def __enter__(self):
        return self

    def __exit__(self, *exception):
        for background in self._started:
            background.kill_group()
            if not self._quiet:
                print(f"$ {' '.join(map(str, background.process.args))}\n{background.output}")

    def run(self, *arguments, check=True, **environment):
        """Waits for the command. Keywords are further environment variables."""
        done = subprocess.run(
            [*self._command, *map(str, arguments)],
            cwd=self.folder,
            env={**self.environment, **environment},
            stdin=subprocess.DEVNULL,
            capture_output=True,
            encoding="utf-8",
            timeout=_PATIENCE_S,
        )
        assert done.returncode == 0 or not check, done.stderr
        return done

    def start(self, *arguments, **environment):
        log = self.folder / f"{len(self._started)}-{arguments[0]}.log"
        with log.open("wb") as output:
            process = subprocess.Popen(
                [*self._command, *map(str, arguments)],
                cwd=self.folder,
                env={**self.environment, **environment},
                stdin=subprocess.DEVNULL,
                stdout=output,
                stderr=subprocess.STDOUT,
                start_new_session=True,
            )
        self._started.append(Background(process, log))
        return self._started[-1]

    def serve(self, *arguments, **environment):
        server = self.start("serve", "--port", 0, *arguments, **environment)
        open_url(f"{server.url}healthz", timeout=_PATIENCE_S).close()
        return server

    def start_worker(self, **environment):
        worker = self.start("worker", **environment)
        worker.wait_for("worker is ready")
        return worker

    def add_user(self, name, role):
        """Returns the password."""
        return re.search(r"Password: (\S+)", self.run("user", "add", name, "--role", role).stdout)[1]

    def api(self, server):
        """A client with the token of a new engineer."""
        name = f"client-{secrets.token_hex(3)}"
        self.add_user(name, "engineer")
        return Api(f"{server.url}api/v1/", self.run("token", name).stdout.strip())


@contextmanager
def postgresql_and_redis():
    """The environment for an empty database. It and its keys in Redis are removed afterwards."""
    import psycopg

    name = f"traglast_test_{secrets.token_hex(6)}"
    with psycopg.connect(f"{POSTGRESQL}/postgres", autocommit=True) as server:
        server.execute(f"CREATE DATABASE {name} ENCODING 'UTF8' TEMPLATE template0")
        environment = {"DATABASE_URL": f"{POSTGRESQL}/{name}", "REDIS_URL": REDIS}
        try:
            yield environment
        finally:
            server.execute(f"DROP DATABASE {name} WITH (FORCE)")
            empty_redis(environment)


def empty_redis(environment):
    """Removes the keys of one installation, and returns how many there were."""
    import redis

    from traglast.celery import key_prefix

    prefix = key_prefix(environment["DATABASE_URL"].rpartition("/")[2])
    with redis.Redis.from_url(REDIS) as client:
        return sum(client.delete(key) for key in client.scan_iter(f"{prefix}*"))
