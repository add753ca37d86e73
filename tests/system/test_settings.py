"""What the environment sets, and what every response carries."""

from concurrent.futures import ThreadPoolExecutor

import pytest
from django.core.exceptions import ImproperlyConfigured
from django.core.management import call_command

from traglast import environment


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
