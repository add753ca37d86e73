"""Single sign-on, against a provider on loopback that follows OpenID Connect Core 1.0."""

import base64
import hashlib
import json
import threading
import time
from http.server import BaseHTTPRequestHandler, HTTPServer
from urllib.parse import parse_qsl, urlsplit

import jwt
import pytest
from cryptography.hazmat.primitives.asymmetric import rsa
from django.contrib.auth import get_user
from django.test import Client
from django.urls import reverse

from frontend.views.accounts import sign_on
from traglast import urls
from traglast.accounts.models import User

pytestmark = [pytest.mark.django_db, pytest.mark.urls(__name__)]
urlpatterns = [*sign_on.urlpatterns, *urls.urlpatterns]

KEY, OTHER_KEY = (rsa.generate_private_key(65537, 2048) for _ in range(2))


class Provider(BaseHTTPRequestHandler):
    def do_GET(self):
        issuer = self.server.issuer
        key = {**jwt.algorithms.RSAAlgorithm.to_jwk(KEY.public_key(), as_dict=True), "kid": "1"}
        endpoints = {name: f"{issuer}/{name}" for name in ("token_endpoint", "userinfo_endpoint", "jwks_uri")}
        documents = {
            "openid-configuration": {
                "issuer": issuer,
                "authorization_endpoint": f"{issuer}/auth?p=1",
                **endpoints,
            },
            "jwks_uri": {"keys": [key]},
            "userinfo_endpoint": {"sub": "4711", "preferred_username": "from userinfo"},
        }
        self.answer(200, documents[self.path.rpartition("/")[2]])

    def do_POST(self):
        sent = dict(parse_qsl(self.rfile.read(int(self.headers["Content-Length"])).decode()))
        challenge, id_token = self.server.codes.pop(sent["code"], (None, None))
        proof = base64.urlsafe_b64encode(hashlib.sha256(sent["code_verifier"].encode()).digest()).rstrip(b"=")
        is_client = self.headers["Authorization"] == f"Basic {base64.b64encode(b'traglast:secret').decode()}"
        if is_client and proof.decode() == challenge:
            self.answer(200, {"id_token": id_token, "access_token": "access", "token_type": "Bearer"})
        else:
            self.answer(400, {"error": "invalid_grant"})

    def answer(self, status, data):
        self.send_response(status)
        self.end_headers()
        self.wfile.write(json.dumps(data).encode())

    def log_message(self, *details):
        pass


@pytest.fixture
def provider(settings, monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    with HTTPServer(("127.0.0.1", 0), Provider) as server:
        server.issuer, server.codes = f"http://127.0.0.1:{server.server_port}/realm", {}
        settings.TRAGLAST_OIDC_ISSUER = server.issuer
        settings.OIDC_RP_CLIENT_ID, settings.OIDC_RP_CLIENT_SECRET = "traglast", "secret"
        settings.AUTHENTICATION_BACKENDS = [
            *settings.AUTHENTICATION_BACKENDS,
            "traglast.accounts.sign_on.SignOnBackend",
        ]
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        yield server
        server.shutdown()


def sign_on_with(provider, client, *, key=KEY, state=None, **changes):
    """Goes to the provider, which vouches for the claims, and comes back. A claim of None is left out."""
    asked = dict(parse_qsl(urlsplit(client.get(reverse("sign_on"), {"next": "/account/"}).url).query))
    assert (asked["p"], asked["response_type"], asked["code_challenge_method"]) == ("1", "code", "S256")
    claims = {
        "iss": provider.issuer,
        "aud": asked["client_id"],
        "nonce": asked["nonce"],
        "exp": time.time() + 600,
    }
    claims |= {"sub": "4711", "preferred_username": "ann", "email": "ann@example.org", **changes}
    given = {name: value for name, value in claims.items() if value is not None}
    provider.codes["code"] = asked["code_challenge"], jwt.encode(given, key, "RS256", {"kid": "1"})
    return client.get(asked["redirect_uri"], {"code": "code", "state": state or asked["state"]}, follow=True)


def test_first_sign_on_adds_a_viewer_without_a_password(provider, client):
    assert reverse("sign_on") in client.get(reverse("login")).text
    page = sign_on_with(provider, client, role="admin")
    user = get_user(client)
    assert (user.username, user.role, user.has_usable_password()) == ("ann", "viewer", False)
    assert page.redirect_chain == [("/account/", 302)]
    assert "has no password here" in page.text


def test_account_follows_the_subject_and_keeps_its_role(provider, client):
    sign_on_with(provider, Client())
    User.objects.update(role="engineer")
    sign_on_with(provider, client, preferred_username="married", email="new@example.org")
    assert (get_user(client), get_user(client).role) == (User.objects.get(), "engineer")


@pytest.mark.parametrize(
    "identity", [{}, {"sign_on_issuer": "https://other.example", "sign_on_subject": "4711"}]
)
def test_same_name_and_mail_take_over_no_account(provider, client, identity):
    User.objects.create_user("Ann", email="ann@example.org", role="admin", **identity)
    sign_on_with(provider, client)
    assert (get_user(client).username, get_user(client).role) == ("ann-2", "viewer")


def test_name_is_asked_for_if_the_token_lacks_it(provider, client):
    sign_on_with(provider, client, preferred_username=None)
    assert get_user(client).username == "from_userinfo"


@pytest.mark.parametrize(
    "fault",
    [
        {"iss": "https://other.example"},
        {"aud": "another-client"},
        {"aud": ["traglast", "another-client"], "azp": "another-client"},
        {"nonce": "replayed"},
        {"exp": 1},
        {"exp": None},
        {"sub": None},
        {"sub": ""},
        {"key": OTHER_KEY},
        {"state": "of-another-browser"},
    ],
)
def test_faulty_answer_signs_nobody_in(provider, client, fault):
    assert "Single sign-on failed" in sign_on_with(provider, client, **fault).text
    assert not User.objects.exists()


def test_deactivated_account_stays_out_and_locks_out_nobody_else(provider, client):
    sign_on_with(provider, client)
    User.objects.update(is_active=False)
    assert not get_user(client).is_authenticated
    for _ in range(6):
        assert "Single sign-on failed" in sign_on_with(provider, client).text
    sign_on_with(provider, client, sub="4712", preferred_username="bob")
    assert get_user(client).username == "bob"


def test_admin_cannot_give_such_an_account_a_password(provider, client, sign_in):
    sign_on_with(provider, Client())
    sign_in("admin")
    assert (
        client.post(reverse("reset_password", args=[User.objects.get(username="ann").pk])).status_code == 404
    )


def test_passwords_work_while_the_provider_is_down(provider, client, caplog):
    provider.shutdown()
    provider.server_close()
    assert "Single sign-on failed" in client.get(reverse("sign_on"), follow=True).text
    assert "ConnectionError" in caplog.text
    User.objects.create_user("local", password="keystone")
    assert client.post(reverse("login"), {"username": "local", "password": "wrong"}).status_code == 200
    assert client.post(reverse("login"), {"username": "local", "password": "keystone"}).status_code == 302
