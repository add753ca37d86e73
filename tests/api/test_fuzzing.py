"""Schemathesis makes requests from the OpenAPI document, good and bad, and checks each answer against it."""

import warnings

import pytest
from django.core import signals
from django.core.handlers.wsgi import WSGIHandler
from django.db import close_old_connections, transaction

from tests.api.records import address, routes
from traglast.accounts.models import User
from traglast.accounts.services import issue_token

pytestmark = pytest.mark.slow

EXAMPLES = 12
CHECKS = [
    "not_a_server_error",
    "status_code_conformance",
    "content_type_conformance",
    "response_headers_conformance",
    "response_schema_conformance",
]


@pytest.fixture
def application(records):
    """The product, with every request undone at its end. So none depends on those before it."""
    handler = WSGIHandler()

    def undoing(environ, start_response):
        with transaction.atomic():
            response = handler(environ, start_response)
            transaction.set_rollback(True)
        return response

    for signal in (signals.request_started, signals.request_finished):
        signal.disconnect(close_old_connections)
    yield undoing
    for signal in (signals.request_started, signals.request_finished):
        signal.connect(close_old_connections)


def test_no_request_breaks_the_server_or_the_schema(application, records, client, tmp_path, monkeypatch):
    import hypothesis
    import schemathesis
    from django.urls import resolve

    monkeypatch.chdir(tmp_path)  # For its caches.
    # It would draw on the literals of whatever modules earlier tests have imported.
    monkeypatch.setattr("hypothesis.internal.conjecture.providers._get_local_constants", no_constants)
    headers = {"Authorization": f"Bearer {issue_token(User.objects.create_user('fuzzer', role='admin'))}"}
    schema = schemathesis.openapi.from_dict(client.get("/api/v1/schema/", headers=headers).json())
    checks = schemathesis.checks.CHECKS.get_by_names(CHECKS)
    existing = {}
    for route in routes():
        if route[0].startswith("api:"):
            found = resolve(address(*route, records).partition("?")[0].replace("%20", " "))
            existing[shape(found.route)] = {{"pk": "id"}.get(k, k): v for k, v in found.kwargs.items()}
    faults = []
    for operation in (each.ok() for each in schema.get_all_operations()):
        modes = [operation.as_strategy(generation_mode=mode) for mode in schemathesis.GenerationMode]

        @hypothesis.seed(1)
        @hypothesis.settings(
            max_examples=EXAMPLES,
            deadline=None,
            database=None,
            phases=[hypothesis.Phase.generate],
            suppress_health_check=list(hypothesis.HealthCheck),
        )
        @hypothesis.given(hypothesis.strategies.one_of(modes), hypothesis.strategies.integers(0, 3))
        def try_out(case, dice):
            if dice < 3:  # Most made-up ids would end at a 404.
                case.path_parameters = existing[shape(case.operation.path[1:])]
            response = case.call(app=application, headers=headers)
            try:
                case.validate_response(response, checks=checks)
            except schemathesis.core.failures.FailureGroup as failure:
                faults.append(failure.message)

        with warnings.catch_warnings(action="ignore"):
            try_out()
    assert not faults, "\n\n".join(faults[:20])


def no_constants():
    from hypothesis.internal.constants_ast import Constants

    return Constants()


def shape(route):
    return "/".join("*" if part[:1] in ("<", "{") else part for part in route.split("/"))
