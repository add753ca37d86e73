"""Accounts and tokens in the browser, the throttles, and what they write to the log."""

import logging
import re
from datetime import timedelta

import pytest
from axes.models import AccessAttempt
from django.db.models import F
from django.test import Client
from django.urls import reverse
from django.utils import timezone

from traglast.accounts.models import Token, User
from traglast.accounts.services import issue_token

pytestmark = pytest.mark.django_db

PASSWORD = "keystone and voussoir"


@pytest.fixture
def ann():
    return User.objects.create_user("ann", password=PASSWORD, role="engineer")


def log_in(name, password, address="127.0.0.1", **headers):
    browser = Client(REMOTE_ADDR=address, headers=headers)
    return browser.post(reverse("login"), {"username": name, "password": password})


def session_of(user):
    browser = Client()
    browser.force_login(user)
    return browser


def is_signed_in(browser):
    return browser.get(reverse("own_account")).status_code == 200


def api_answer(token):
    return Client().get("/api/v1/", headers={"Authorization": f"Bearer {token}"})


def secret_in(response):
    assert "no-store" in response["Cache-Control"]
    return re.search(r'id="secret">(\w+)<', response.text)[1]


def test_added_account_signs_in_with_the_password_shown(client, sign_in, caplog):
    sign_in("admin")
    password = secret_in(client.post(reverse("account_list"), {"username": "bob", "role": "inspector"}))
    assert log_in("bob", password).status_code == 302
    assert User.objects.get(username="bob").role == "inspector"
    assert "admin at 127.0.0.1 added the account bob as inspector" in caplog.messages
    assert "bob at 127.0.0.1 signed in" in caplog.messages
    assert password not in caplog.text


@pytest.mark.parametrize(
    ("name", "role"),
    [("admin", "viewer"), ("a b", "viewer"), ("a\0", "viewer"), ("", "viewer"), ("b", "chief")],
)
def test_bad_account_is_refused(client, sign_in, name, role):
    sign_in("admin")
    assert "is-invalid" in client.post(reverse("account_list"), {"username": name, "role": role}).text
    assert User.objects.count() == 1


@pytest.mark.parametrize("route", ["account", "reset_password", "create_token"])
def test_engineer_manages_no_account_not_even_their_own(client, sign_in, route):
    user = sign_in("engineer")
    sent = {"role": "admin", "active": "on", "name": "mine"}
    assert client.post(reverse(route, args=[user.pk]), sent).status_code == 403


@pytest.mark.parametrize("change", [{"role": "engineer", "active": "on"}, {"role": "admin"}])
def test_last_admin_stays(client, sign_in, change):
    admin = sign_in("admin")
    User.objects.create_user("former", role="admin", is_active=False)
    assert "last admin" in client.post(reverse("account", args=[admin.pk]), change).text
    assert User.objects.filter(role="admin", is_active=True).get() == admin

    second = User.objects.create_user("second", role="admin")
    assert client.post(reverse("account", args=[admin.pk]), change, follow=True).status_code == 200
    assert User.objects.filter(role="admin", is_active=True).get() == second


def test_deactivating_ends_sessions_and_tokens_for_good(client, sign_in, ann):
    sign_in("admin")
    browser, token = session_of(ann), issue_token(ann)
    client.post(reverse("account", args=[ann.pk]), {"role": "engineer"})
    assert log_in("ann", PASSWORD).status_code == 200
    assert "cannot have tokens" in client.post(reverse("create_token", args=[ann.pk]), {"name": "x"}).text

    client.post(reverse("account", args=[ann.pk]), {"role": "engineer", "active": "on"})
    assert log_in("ann", PASSWORD).status_code == 302
    assert not is_signed_in(browser)
    assert api_answer(token).status_code == 401
    assert is_signed_in(client)


def test_changing_ones_password_takes_the_old_one_and_ends_other_sessions(ann):
    here, elsewhere = session_of(ann), session_of(ann)
    new = {"new_password1": "haunch and crown", "new_password2": "haunch and crown"}
    assert here.post(reverse("own_account"), {"old_password": "guess", **new}).status_code == 200
    assert here.post(reverse("own_account"), {"old_password": PASSWORD, **new}).status_code == 302
    assert (is_signed_in(here), is_signed_in(elsewhere)) == (True, False)
    assert log_in("ann", "haunch and crown").status_code == 302


def test_token_is_shown_once_stored_hashed_and_expires(client, sign_in, ann, caplog):
    sign_in("admin")
    token = secret_in(client.post(reverse("create_token", args=[ann.pk]), {"name": "<b>sync", "days": 2}))
    page = client.get(reverse("account", args=[ann.pk])).text
    assert "&lt;b&gt;sync" in page
    assert token not in page + caplog.text + str(Token.objects.values().get())
    assert api_answer(token).status_code == 200
    assert abs(Token.objects.get().expiry - timezone.now() - timedelta(days=2)) < timedelta(minutes=10)

    Token.objects.update(expiry=F("expiry") - timedelta(days=2))
    assert api_answer(token).status_code == 401


@pytest.mark.parametrize(("who", "revoked"), [("ann", True), ("admin", True), ("engineer", False)])
def test_token_is_revoked_by_its_owner_or_an_admin(ann, who, revoked):
    token = issue_token(ann)
    browser = session_of(ann if who == "ann" else User.objects.create_user(who, role=who))
    browser.post(reverse("revoke_token"), {"token": Token.objects.get().pk})
    assert (api_answer(token).status_code == 401) is revoked


def test_five_failures_lock_one_name_at_one_address_for_a_while(ann, caplog):
    User.objects.create_user("bob", password=PASSWORD)
    assert [log_in("ann", "guess").status_code for _ in range(5)] == [200, 200, 200, 200, 429]

    refusal = log_in("ann", PASSWORD, x_forwarded_for="192.0.2.9", user_agent="another")
    assert (refusal.status_code, refusal["Retry-After"]) == (429, "900")
    assert "15 minutes" in refusal.text
    assert "ann at 127.0.0.1 is locked out" in caplog.messages
    assert log_in("bob", PASSWORD).status_code == 302
    assert log_in("ann", PASSWORD, address="192.0.2.9").status_code == 302

    AccessAttempt.objects.update(attempt_time=F("attempt_time") - timedelta(minutes=15))
    assert log_in("ann", PASSWORD).status_code == 302


def test_new_password_lifts_the_lock(client, sign_in, ann):
    for _ in range(5):
        log_in("ann", "guess")
    sign_in("admin")
    assert log_in("ann", secret_in(client.post(reverse("reset_password", args=[ann.pk])))).status_code == 302


def test_password_typed_as_a_name_stays_out_of_the_log(caplog):
    caplog.set_level(logging.INFO)
    log_in(PASSWORD, "x")
    assert caplog.messages == ["an unknown name at 127.0.0.1 failed to sign in"]


def test_form_without_csrf_token_is_refused_with_advice(ann):
    browser = Client(enforce_csrf_checks=True)
    refusal = browser.post(reverse("login"), {"username": "ann", "password": PASSWORD})
    assert refusal.status_code == 403
    assert "reload the page" in refusal.text


def test_htmx_is_sent_to_the_login_page_and_not_given_it(client):
    headers = {"HX-Request": "true", "HX-Current-URL": "http://testserver/bridges/?page=2"}
    assert (
        client.get(reverse("own_account"), headers=headers)["HX-Redirect"]
        == "/login/?next=/bridges/%3Fpage%3D2"
    )


def test_api_refuses_one_account_past_its_limit_until_the_next_minute(ann, settings, monkeypatch):
    settings.TRAGLAST_API_REQUESTS_PER_MINUTE = 2
    token, other = issue_token(ann), issue_token(User.objects.create_user("bob"))
    minute = 60 * (timezone.now().timestamp() // 60 + 100)
    monkeypatch.setattr("api.throttling.time", lambda: minute + 45)
    assert [api_answer(token).status_code for _ in range(3)] == [200, 200, 429]
    refusal = api_answer(token)
    assert refusal["Retry-After"] == "15"
    assert "15 seconds" in refusal.json()["errors"][0]["message"]
    assert api_answer(other).status_code == 200

    monkeypatch.setattr("api.throttling.time", lambda: minute + 60)
    assert api_answer(token).status_code == 200
