"""Tokens. What each role may do is in test_roles.py."""

import pytest
from rest_framework.test import APIClient

from inventory.models import Bridge
from traglast.accounts.models import Token, User
from traglast.accounts.services import issue_token

pytestmark = pytest.mark.django_db


def test_missing_token_is_asked_for():
    response = APIClient().get("/api/v1/bridges/")
    assert (response.status_code, response["WWW-Authenticate"]) == (401, "Bearer")
    assert response.json()["errors"][0]["field"] is None


@pytest.mark.parametrize(
    "header", ["Bearer", "Bearer 0123abcd", "Bearer a b", "Bearer \xff\xfe", "Bearer a\0"]
)
def test_malformed_token_is_refused(header):
    assert APIClient().get("/api/v1/bridges/", headers={"Authorization": header}).status_code == 401


def test_token_of_a_deactivated_account_is_refused(api):
    User.objects.update(is_active=False)
    assert api.get("/api/v1/bridges/").status_code == 401


def test_token_is_stored_hashed_and_does_not_expire():
    token = issue_token(User.objects.create_user("reader"))
    stored = Token.objects.values().get()
    assert token not in str(stored)
    assert stored["expiry"] is None


def test_change_is_recorded_under_the_tokens_account(api):
    api.post("/api/v1/bridges/", {"number": "BW 1"})
    assert Bridge.objects.get().history.get().history_user.username == "engineer"


def test_health_check_needs_no_account(client):
    assert client.get("/healthz").json() == {"status": "ok"}
