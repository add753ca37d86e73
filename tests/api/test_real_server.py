"""What only a real server shows: requests that arrive at once, a late commit, and the example client."""

import json
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from datetime import UTC, datetime
from pathlib import Path
from threading import Barrier
from types import SimpleNamespace
from urllib.error import HTTPError
from urllib.request import Request

import pytest

from api.sync.horizon import MARGIN
from tests.installation import Installation, open_url, postgresql_and_redis
from tests.stock import example

CLIENT = Path(__file__).parents[2] / "docs" / "sync_client.py"
AT_ONCE = 6
LONG_IMPORT = """
import sys, django
django.setup()
from django.db import transaction
from inventory.importing import store_bridges
with transaction.atomic():
    store_bridges([{"number": "late"}], reason="long import")
    print("written", flush=True)
    sys.stdin.readline()
"""


@pytest.fixture(
    scope="module",
    params=[
        pytest.param("sqlite", marks=pytest.mark.slow),
        pytest.param("postgresql", marks=pytest.mark.services),
    ],
)
def site(request, tmp_path_factory):
    with ExitStack() as stack:
        servers = stack.enter_context(postgresql_and_redis()) if request.param == "postgresql" else {}
        folder = tmp_path_factory.mktemp("site")
        installation = stack.enter_context(Installation(folder, {**servers, "TRAGLAST_WORKERS": "1"}))
        if servers:
            installation.run("migrate")
            installation.start_worker()
        api = installation.api(installation.serve())
        api.get("bridges/")
        yield SimpleNamespace(installation=installation, api=api, folder=folder)


def send(api, method, path, data=None, headers=None):
    """Status, headers and body, also of a refusal."""
    headers = {"Authorization": f"Bearer {api.token}", "Content-Type": "application/json", **(headers or {})}
    request = Request(api.url + path, data and json.dumps(data).encode(), headers, method=method)
    try:
        response = open_url(request, timeout=120)
    except HTTPError as error:
        response = error
    with response:
        return response.status, response.headers, json.load(response)


def at_once(request):
    barrier = Barrier(AT_ONCE)

    def when_all_are_ready(index):
        barrier.wait()
        return request(index)

    with ThreadPoolExecutor(AT_ONCE) as pool:
        return list(pool.map(when_all_are_ready, range(AT_ONCE)))


def test_twins_of_a_request_start_one_run(site):
    site.api.post("bridges/", {"number": "twins"})
    key = {"Idempotency-Key": "once"}
    answers = at_once(lambda _: send(site.api, "POST", "runs/", {"bridges": ["twins"]}, key))
    [run] = site.api.get("runs/?bridge=twins")["results"]
    assert {(status, body["id"]) for status, _, body in answers} == {(202, run["id"])}


@pytest.mark.parametrize("record", ["bridge", "inspection"])
def test_of_changes_under_one_etag_one_is_stored(site, record):
    site.api.post("bridges/", {"number": record})
    inspection = site.api.post("inspections/", {"bridge": record, "year": 2020})
    path, field = (
        ("bridges/bridge/", "name") if record == "bridge" else (f"inspections/{inspection['id']}/", "remarks")
    )
    read = {"If-Match": send(site.api, "GET", path)[1]["ETag"]}
    statuses = at_once(lambda index: send(site.api, "PATCH", path, {field: str(index)}, read)[0])
    assert sorted(statuses) == [200] + [412] * (AT_ONCE - 1)
    assert site.api.get(path)[field] == str(statuses.index(200))


def test_change_that_commits_after_a_poll_is_in_the_next(site):
    environment = {**site.installation.environment, "DJANGO_SETTINGS_MODULE": "traglast.settings"}
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    with subprocess.Popen([sys.executable, "-c", LONG_IMPORT], env=environment, **pipes) as importer:
        assert importer.stdout.readline() == "written\n"
        polled_at = datetime.now(UTC)
        _, headers, page = send(site.api, "GET", "bridges/?bridge=late")
        importer.communicate("\n")

    def count(since):
        return site.api.get(f"bridges/?bridge=late&modified_since={since:%Y-%m-%dT%H:%M:%S.%fZ}")["count"]

    # Without the margin, which would cover so short an import by itself.
    given = datetime.fromisoformat(headers["Next-Modified-Since"]) + MARGIN
    assert (page["count"], count(polled_at), count(given)) == (0, 0, 1)


def test_example_client_keeps_a_copy(site):
    copy, sent = site.folder / "copy.json", site.folder / "bridges.json"

    def night(bridges):
        sent.write_text(json.dumps(bridges))
        environment = {**os.environ, "TRAGLAST_TOKEN": site.api.token, "no_proxy": "*"}
        subprocess.run([sys.executable, "-S", CLIENT, site.api.url, copy, sent], env=environment, check=True)
        found = {each["number"]: each for each in json.loads(copy.read_text())["bridges"].values()}
        assert found == {each["number"]: each for each in site.api.get("bridges/?archived=any")["results"]}
        return found

    site.api.post("bridges/", {"number": "mistake", "archived": True})
    first = night([{"number": "A", "structure": example("outline", design_class="60")}, {"number": "B"}])
    site.api.send("DELETE", "bridges/B/")
    site.api.send("DELETE", "bridges/mistake/")
    second = night([{"number": "A", "structure": example("outline", design_class="30")}])
    assert [each["A"]["rating"]["bridge_class"] for each in (first, second)] == ["60", "30"]
    assert (second["B"]["archived"], first.keys() - second.keys()) == (True, {"mistake"})
