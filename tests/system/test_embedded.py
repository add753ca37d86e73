"""Real processes on SQLite, with the local pool."""

import json
import socket
import sqlite3
import subprocess
import sys
from contextlib import closing
from http.client import HTTPConnection
from pathlib import Path
from urllib.parse import urlsplit

import pytest

from tests.installation import Installation, wait_until
from tests.stock import example
from tests.system.processes import import_arches, only_line, refusing_port


def column(installation, query):
    with closing(sqlite3.connect(installation.home / "traglast.sqlite3")) as database:
        return [row[0] for row in database.execute(query)]


def test_server_rates_by_itself_and_stops_in_good_order(embedded):
    server = embedded.serve()
    api = embedded.api(server)
    api.post("bridges/", {"number": "BW 1", "structure": example("arch")})
    assert api.rate(["BW 1"])["rated"] == 1

    server.process.terminate()
    assert server.process.wait() == 0
    wait_until(lambda: not server.living_processes(), "the pool to end")
    assert "Traceback" not in server.output


@pytest.mark.slow
def test_rerate_shares_the_work_with_a_running_server(embedded):
    import_arches(embedded, 12)
    embedded.serve()
    assert json.loads(embedded.run("rerate", "--json").stdout)["rated"] == 12
    assert column(embedded, "SELECT DISTINCT attempts FROM assessment_job") == [1]


@pytest.mark.slow
def test_password_is_printed_only_the_first_time(embedded):
    assert "User name: admin\nPassword: " in embedded.serve(TRAGLAST_WORKERS="1").output
    assert "Password" not in embedded.serve(TRAGLAST_WORKERS="1").output


@pytest.mark.slow
def test_commands_that_start_together_share_one_migration(embedded):
    commands = [embedded.start("user", "add", f"reader{index}") for index in range(3)]
    assert [command.process.wait() for command in commands] == [0, 0, 0]


@pytest.mark.slow
def test_public_https_address_enforces_https(embedded):
    server = embedded.serve(TRAGLAST_PUBLIC_URL="https://bridges.example", TRAGLAST_WORKERS="1")

    def get(headers):
        with closing(HTTPConnection(urlsplit(server.url).netloc)) as connection:
            connection.request("GET", "/api/v1/", headers={"Host": "bridges.example", **headers})
            return connection.getresponse()

    assert get({}).getheader("Location") == "https://bridges.example/api/v1/"
    proxied = get({"X-Forwarded-Proto": "https"})
    assert proxied.status == 401
    assert proxied.getheader("Strict-Transport-Security")


def test_port_in_use_gives_one_line(embedded):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        assert f"Cannot listen on port {port}" in only_line(
            embedded.run("serve", "--port", port, check=False)
        )


@pytest.mark.parametrize(
    ("name", "url", "words"),
    [
        ("DATABASE_URL", "postgresql://user:secret@127.0.0.1:{port}/stock", "Cannot use the database stock"),
        ("DATABASE_URL", "stock", "DATABASE_URL must look like"),
        ("REDIS_URL", "redis://:secret@127.0.0.1:{port}", "Cannot reach Redis"),
    ],
)
def test_missing_service_gives_one_line(embedded, name, url, words):
    with refusing_port() as port:
        line = only_line(embedded.run("rerate", check=False, **{name: url.format(port=port)}))
    assert words in line
    assert "secret" not in line


def test_malformed_time_limit_gives_one_line(embedded):
    assert "TRAGLAST_TIME_LIMIT_S" in only_line(
        embedded.run("rerate", check=False, TRAGLAST_TIME_LIMIT_S="1m")
    )


def test_translations_start_without_a_data_folder(embedded):
    script = (
        "from traglast.commands._startup import start_translations, translation;"
        "start_translations(); print(translation.gettext('engineer'))"
    )
    environment = {**embedded.environment, "LANG": "de_DE.UTF-8"}
    assert subprocess.check_output([sys.executable, "-c", script], env=environment).strip() == b"Ingenieur"
    assert not embedded.home.exists()


def test_manage_py_runs_our_commands_and_djangos(tmp_path):
    manage = Installation(tmp_path, command=(sys.executable, Path(__file__).parents[2] / "manage.py"))
    assert manage.run("migrate").stdout == "The tables were brought up to date.\n"
    assert "no issues" in manage.run("check").stdout
