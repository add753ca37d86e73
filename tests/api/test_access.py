"""Tokens and roles, on every route of the URL configuration."""

import re

import pytest
from knox.models import AuthToken
from rest_framework.test import APIClient

from api.urls import urlpatterns
from inventory.models import Bridge
from traglast.accounts.models import User
from traglast.accounts.services import issue_token

pytestmark = pytest.mark.django_db

ROUTES = {
    "/api/v1/" + re.sub(r"<.*?>", "1", str(route.pattern)): route.callback.view_class
    for route in urlpatterns
    if route.name
}
WRITES = [
    (method, url)
    for url, view in ROUTES.items()
    for method in ("post", "put", "patch", "delete")
    if hasattr(view, method)
]


@pytest.mark.parametrize("url", [*ROUTES, "/api/v1/nowhere/"])
def test_route_needs_a_token(url):
    response = APIClient().get(url)
    assert (response.status_code, response["WWW-Authenticate"]) == (401, "Bearer")
    assert response.json()["errors"][0]["field"] is None


@pytest.mark.parametrize("url", ROUTES)
def test_viewer_reads(client_of, url):
    assert client_of("viewer").get(url).status_code in (200, 404)


@pytest.mark.parametrize(("method", "url"), WRITES)
@pytest.mark.parametrize(
    ("role", "refused"), [("viewer", True), ("inspector", True), ("engineer", False), ("admin", False)]
)
def test_writing_takes_an_engineer(client_of, method, url, role, refused):
    response = getattr(client_of(role), method)(url, {})
    assert response.status_code in ((403,) if refused else (400, 404))


@pytest.mark.parametrize(
    "header", ["Bearer", "Bearer 0123abcd", "Bearer a b", "Bearer \xff\xfe", "Bearer a\0"]
)
def test_malformed_token_is_refused(header):
    assert APIClient().get("/api/v1/bridges/", headers={"Authorization": header}).status_code == 401


def test_token_of_a_deactivated_account_is_refused(api):
    User.objects.update(is_active=False)
    assert api.get("/api/v1/bridges/").status_code == 401


def test_session_does_not_open_the_api(client):
    client.force_login(User.objects.create_user("reader"))
    assert client.get("/api/v1/bridges/").status_code == 401


def test_token_is_stored_hashed_and_does_not_expire():
    token = issue_token(User.objects.create_user("reader"))
    stored = AuthToken.objects.values().get()
    assert token not in str(stored)
    assert stored["expiry"] is None


def test_change_is_recorded_under_the_tokens_account(api):
    api.post("/api/v1/bridges/", {"number": "BW 1"})
    assert Bridge.objects.get().history.get().history_user.username == "engineer"


def test_health_check_needs_no_account(client):
    assert client.get("/healthz").json() == {"status": "ok"}
