"""What the tests with real processes share."""

import json
import socket
from contextlib import contextmanager

from tests.stock import example


def import_arches(installation, count):
    """No two are alike, so each takes a calculation of its own."""
    arches = [{"number": f"A {n}", "structure": example("arch", span_m=8 + n / 500)} for n in range(count)]
    path = installation.folder / "arches.json"
    path.write_text(json.dumps(arches))
    installation.run("import", path)
    return [arch["number"] for arch in arches]


def exported_ratings(installation):
    return [bridge["rating"] for bridge in json.loads(installation.run("export", "--format", "json").stdout)]


@contextmanager
def refusing_port():
    """A port of our own on which nothing listens."""
    with socket.socket() as reserved:
        reserved.bind(("127.0.0.1", 0))
        yield reserved.getsockname()[1]


def only_line(done):
    assert (done.returncode, done.stdout) == (1, "")
    [line] = done.stderr.splitlines()
    return line
