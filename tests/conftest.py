"""Fixtures for all tests. Those that start real processes build on `tests.installation`."""

import os

import pytest
from django.utils import translation

from tests.installation import Installation, postgresql_and_redis
from tests.validation.comparison import COMPARISONS, compared


@pytest.fixture(autouse=True)
def _english(monkeypatch):
    """Neither the developer's locale nor the language of an earlier request reaches a test."""
    for name in ("LANGUAGE", "LC_ALL", "LC_MESSAGES"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setenv("LANG", "C.UTF-8")
    with translation.override("en"):
        yield


@pytest.fixture
def compare(pytestconfig):
    """Asserts as `compared` does, and keeps the comparison for docs/validation.md."""
    kept = pytestconfig.stash.setdefault(COMPARISONS, [])
    return lambda *given, **named: kept.append(compared(*given, **named))


@pytest.fixture
def embedded(tmp_path):
    """An empty installation on SQLite, with the local pool."""
    with Installation(tmp_path) as installation:
        yield installation


@pytest.fixture
def services(tmp_path):
    """An empty, migrated installation on PostgreSQL and Redis. Mark the test `services`."""
    with postgresql_and_redis() as environment, Installation(tmp_path, environment) as installation:
        installation.run("migrate")
        yield installation


def pytest_sessionfinish(session):
    reporter = session.config.pluginmanager.get_plugin("terminalreporter")
    if os.environ.get("CI") and reporter.stats.get("skipped"):
        reporter.write_line("\nIn CI, a skipped test counts as a failure.", red=True)
        session.exitstatus = pytest.ExitCode.TESTS_FAILED
