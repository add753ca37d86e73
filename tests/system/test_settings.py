"""What the environment sets, and what every response carries."""

import gzip
import logging
import re
import runpy
from concurrent.futures import ThreadPoolExecutor

import pytest
from django.core.exceptions import ImproperlyConfigured
from django.core.management import call_command
from django.test import Client
from django.views.defaults import server_error

import traglast.settings
from traglast import environment
from traglast.logs import OneLineFormatter


@pytest.fixture
def no_secret_key(monkeypatch):
    monkeypatch.delenv("TRAGLAST_SECRET_KEY")


def test_secret_key_is_generated_once_for_its_owner_alone(tmp_path, no_secret_key):
    with ThreadPoolExecutor(8) as threads:
        [key] = set(threads.map(environment.secret_key, [tmp_path] * 8))
    [file] = tmp_path.iterdir()
    assert len(key) >= 50
    assert file.stat().st_mode & 0o777 == 0o600


def test_installations_get_different_secret_keys(tmp_path_factory, no_secret_key):
    assert len({environment.secret_key(tmp_path_factory.mktemp("home")) for _ in range(2)}) == 2


@pytest.mark.parametrize(
    "url", ["nonsense", "mysql://u:secret@localhost/db", "postgresql://u:secret@localhost:x/db", "sqlite://"]
)
def test_malformed_database_url_is_refused_without_its_password(tmp_path, monkeypatch, url):
    monkeypatch.setenv("DATABASE_URL", url)
    with pytest.raises(ImproperlyConfigured, match="DATABASE_URL") as refusal:
        environment.database(tmp_path)
    assert "secret" not in str(refusal.value)


@pytest.mark.parametrize(
    "url", ["localhost:6379", "http://localhost", "redis://localhost:port", "redis://[:"]
)
def test_malformed_address_is_refused(monkeypatch, url):
    monkeypatch.setenv("REDIS_URL", url)
    with pytest.raises(ImproperlyConfigured, match="REDIS_URL"):
        environment.address("REDIS_URL", "redis")


@pytest.mark.parametrize("count", ["0", "-1", "many"])
def test_malformed_worker_count_is_refused(monkeypatch, count):
    monkeypatch.setenv("TRAGLAST_WORKERS", count)
    with pytest.raises(ImproperlyConfigured, match="TRAGLAST_WORKERS"):
        environment.worker_count()


@pytest.mark.django_db
def test_models_have_their_migrations():
    call_command("makemigrations", check=True, dry_run=True)


def test_only_own_scripts_may_run(client):
    assert "script-src 'self'" in client.get("/healthz")["Content-Security-Policy"].split("; ")


@pytest.mark.django_db
@pytest.mark.parametrize(
    ("path", "served"),
    [
        ("plotly/plotly.min.js", True),
        ("bootstrap/css/bootstrap.min.css", True),
        ("plotly/datasets/iris.csv.gz", False),
    ],
)
def test_static_files_come_from_the_packages(client, path, served):
    response = client.head(f"/static/{path}")
    assert (response.status_code == 200) is served


def test_static_text_is_compressed_for_those_who_accept_it(client):
    path, accepting = "/static/bootstrap/css/bootstrap.min.css", {"Accept-Encoding": "br, gzip"}
    plain = client.get(path, headers={"Accept-Encoding": "gzip;q=0"})
    packed = client.get(path, headers=accepting)
    assert gzip.decompress(packed.content) == b"".join(plain.streaming_content)
    assert (packed["Content-Encoding"], packed["Vary"]) == ("gzip", "Accept-Encoding")
    assert packed["Content-Type"] == plain["Content-Type"]
    assert client.get(path, headers={**accepting, "If-None-Match": packed["ETag"]}).status_code == 304


def settings_with(monkeypatch, **variables):
    for name, value in variables.items():
        monkeypatch.setenv(name, str(value))
    return runpy.run_path(traglast.settings.__file__)


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("TRAGLAST_TILE_URL", "https://tiles.example/{z}/{x}.png"),
        ("TRAGLAST_TILE_URL", "https://tiles.example;script-src/{z}/{x}/{y}.png"),
        ("TRAGLAST_TILE_URL", "https://{s}.tiles.example/{z}/{x}/{y}.png"),
        ("TRAGLAST_TILE_CREDIT", "two\nlines"),
        ("TRAGLAST_BOUNDARY_FILE", "nowhere.geojson"),
        ("TRAGLAST_BOUNDARY_FILE", __file__),
        ("TRAGLAST_LOG_LEVEL", "loud"),
        ("TRAGLAST_LOG_REQUESTS", "perhaps"),
        ("TRAGLAST_TRUSTED_PROXY", "proxy.example"),
        ("TRAGLAST_API_REQUESTS_PER_MINUTE", "0"),
    ],
)
def test_malformed_setting_is_named(monkeypatch, name, value):
    with pytest.raises(ImproperlyConfigured, match=name):
        settings_with(monkeypatch, **{name: value})


def test_sign_on_needs_all_its_settings_and_https(monkeypatch):
    with pytest.raises(ImproperlyConfigured, match="also needs TRAGLAST_OIDC_CLIENT_SECRET"):
        settings_with(monkeypatch, TRAGLAST_OIDC_ISSUER="http://id.example", TRAGLAST_OIDC_CLIENT_ID="a")
    with pytest.raises(ImproperlyConfigured, match="https"):
        settings_with(monkeypatch, TRAGLAST_OIDC_CLIENT_SECRET="b")
    found = settings_with(monkeypatch, TRAGLAST_OIDC_ISSUER="https://id.example")
    assert found["AUTHENTICATION_BACKENDS"][-1].endswith("SignOnBackend")


def test_tile_server_may_send_pictures_but_no_scripts(monkeypatch):
    found = settings_with(monkeypatch, TRAGLAST_TILE_URL="https://tiles.example:8443/a/{z}/{y}/{x}.png?key=1")
    policy = found["CONTENT_SECURITY_POLICY"]["DIRECTIVES"]
    assert {name for name in policy if "https://tiles.example:8443" in policy[name]} == {
        "img-src",
        "connect-src",
    }


def test_no_text_can_forge_a_line_of_the_log():
    forged = "x\r\n2030-01-01T00:00:00+0100 INFO traglast.accounts: admin signed in\u2028\x1b[2J"
    error = ValueError(forged)
    record = logging.LogRecord("name", logging.ERROR, "", 0, "by %s", (forged,), (ValueError, error, None))
    first, *others = OneLineFormatter().format(record).splitlines()
    assert "by x\\r\\n2030" in first
    assert others
    assert all(line.startswith("    ") and line.isprintable() for line in others)


@pytest.mark.django_db
def test_request_log_is_optional_and_leaves_out_the_query(settings, caplog, monkeypatch):
    monkeypatch.setattr(logging.getLogger("traglast.requests"), "propagate", True)
    Client().get("/login/")
    settings.TRAGLAST_LOG_REQUESTS = True
    Client().get("/login/?code=secret")
    [line] = set(caplog.messages)
    assert re.fullmatch(r"127\.0\.0\.1 - GET '/login/' 200 \d+ ms", line)


def test_error_pages_need_neither_account_nor_database(client, rf):
    assert "TRAGLAST_PUBLIC_URL" in client.get("/healthz", headers={"Host": "unknown.example"}).text
    assert "the log has the cause" in server_error(rf.get("/")).text
