"""The package works outside the checkout, installed from a wheel and from a git URL."""

import json
import re
import shutil
import subprocess
import sys
from pathlib import Path
from urllib.parse import urljoin
from urllib.request import Request

import pytest

from tests.installation import Installation, open_url

pytestmark = pytest.mark.packaging

ROOT = Path(__file__).parents[2]


def call(*command, cwd):
    return subprocess.run(command, cwd=cwd, check=True, stdout=subprocess.PIPE, text=True).stdout


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """The work tree as a fresh clone would have it: without compiled translations or other leftovers."""
    copy = tmp_path_factory.mktemp("repository")
    listing = call("git", "ls-files", "-z", "--cached", "--others", "--exclude-standard", cwd=ROOT)
    for name in listing.split("\0"):
        if (ROOT / name).is_file():
            (copy / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / name, copy / name)
    identity = ("-c", "user.name=test", "-c", "user.email=test@localhost", "-c", "commit.gpgsign=false")
    call("git", "init", "--quiet", "--initial-branch=main", cwd=copy)
    call("git", "add", ".", cwd=copy)
    call("git", *identity, "commit", "--quiet", "--message", "Snapshot", cwd=copy)
    return copy


@pytest.fixture(scope="module", params=["wheel", "git"])
def command(request, repository, tmp_path_factory):
    """The `traglast` of a new environment that holds nothing but the package and its dependencies."""
    folder = tmp_path_factory.mktemp(request.param)
    call(sys.executable, "-m", "venv", "venv", cwd=folder)
    pip = (folder / "venv/bin/pip", "--quiet", "--disable-pip-version-check")
    if request.param == "wheel":
        call(*pip, "wheel", "--no-deps", repository, cwd=folder)
        [source] = folder.glob("traglast-*.whl")
    else:
        source = f"git+{repository.as_uri()}"
    call(*pip, "install", "--no-compile", "--constraint", ROOT / "constraints.txt", source, cwd=folder)
    yield folder / "venv/bin/traglast"
    shutil.rmtree(folder)


@pytest.fixture
def installed(command, tmp_path):
    with Installation(tmp_path, command=[command]) as installation:
        yield installation


def page(url, language):
    with open_url(Request(url, headers={"Accept-Language": language})) as response:
        return response.read().decode()


def test_rate_needs_no_database_and_speaks_german(installed):
    (installed.folder / "arch.json").write_text(installed.run("example", "arch").stdout, encoding="utf-8")

    assert json.loads(installed.run("rate", "arch.json", "--json").stdout)["status"] == "rated"
    assert "Brückenklasse" in installed.run("rate", "arch.json", "--pdf", "a.pdf", LANG="de_DE.UTF-8").stdout
    assert (installed.folder / "a.pdf").read_bytes().startswith(b"%PDF")
    assert not installed.home.exists()


def test_demo_is_rated_and_served_with_its_files(installed):
    server = installed.serve("--demo")
    api = installed.api(server)
    [run] = api.get("runs/")["results"]
    assert api.finished(run["id"])["failed"] == 0
    assert api.get("bridges/?status=rated")["count"] > 0

    login = page(server.url, "de")
    assert "Anmelden" in login
    assert "Anmelden" not in page(server.url, "en")
    files = re.findall(r'"(/static/[^"]+)"', login)
    assert any(file.endswith(".css") for file in files)
    for file in [*files, "/static/plotly/plotly.min.js"]:
        with open_url(urljoin(server.url, file)) as response:
            assert (response.status, response.url) == (200, urljoin(server.url, file))

    installed.serve("--demo")
    assert api.get("runs/")["count"] == 1
