"""A real server in the settings of production, as a reverse proxy sees it."""

import re
import sys
from contextlib import closing
from http.client import HTTPConnection
from pathlib import Path
from urllib.parse import urlencode, urlsplit

import pytest

from tests.installation import Installation, wait_until

PRODUCTION = {"TRAGLAST_PUBLIC_URL": "https://bridges.example", "TRAGLAST_WORKERS": "1"}
SIGN_ON = {
    f"TRAGLAST_OIDC_{name}": "https://127.0.0.1:1" for name in ("ISSUER", "CLIENT_ID", "CLIENT_SECRET")
}


class Browser:
    """Comes through the proxy, and follows no redirect."""

    def __init__(self, server, address):
        self.port, self.address, self.cookies = urlsplit(server.url).port, address, {}

    def send(self, method, path, body=None, **headers):
        usual = {
            "Host": "bridges.example",
            "Origin": "https://bridges.example",
            "X-Forwarded-Proto": "https",
            "X-Forwarded-For": self.address,
            "Content-Type": "application/x-www-form-urlencoded",
            "Cookie": "; ".join(cookie.partition(";")[0] for cookie in self.cookies.values()),
        }
        with closing(HTTPConnection("127.0.0.1", self.port, timeout=120)) as connection:
            connection.request(method, path, body, usual | headers)
            response = connection.getresponse()
            response.text = response.read().decode()
        self.cookies |= {
            cookie.partition("=")[0]: cookie for cookie in response.headers.get_all("Set-Cookie", [])
        }
        return response

    def log_in(self, password):
        token = re.search(r'name="csrfmiddlewaretoken" value="(\w+)"', self.send("GET", "/login/").text)[1]
        form = {"username": "admin", "password": password, "csrfmiddlewaretoken": token}
        return self.send("POST", "/login/", urlencode(form)).status


@pytest.mark.slow
def test_deployment_checks_find_nothing(tmp_path):
    manage = (sys.executable, Path(__file__).parents[2] / "manage.py")
    done = Installation(tmp_path, PRODUCTION | SIGN_ON, manage).run(
        "check", "--deploy", "--fail-level", "DEBUG"
    )
    assert "no issues (0 silenced)" in done.stdout


@pytest.mark.services
def test_server_behind_a_proxy(services):
    server = services.serve(**PRODUCTION)
    password = server.wait_for(r"Password: (\S+)")[1]

    # What a client claims stands to the left of what the proxy adds.
    guesses = [Browser(server, f"198.51.100.{claimed}, 192.0.2.1").log_in("guess") for claimed in range(5)]
    assert guesses == [200, 200, 200, 200, 429]
    assert Browser(server, "no address").log_in("guess") == 200
    admin = Browser(server, "192.0.2.2")
    assert admin.log_in(password) == 302
    assert "admin at 192.0.2.1 is locked out" in server.output
    assert all("; Secure" in admin.cookies[name] for name in ("sessionid", "csrftoken"))

    plain = admin.send("GET", "/login/", **{"X-Forwarded-Proto": "http"})
    assert (plain.status, plain.headers["Location"]) == (301, "https://bridges.example/login/")
    assert admin.send("POST", "/login/", **{"Content-Length": str(102 * 2**20)}).status == 413
    assert (
        admin.send("POST", "/healthz", bytes(100 * 2**20 + 5000), **{"Content-Type": "image/png"}).status
        == 403
    )

    assert "No worker answers" in admin.send("GET", "/status/").text
    worker = services.start_worker()
    wait_until(lambda: f"traglast-{worker.process.pid}@" in admin.send("GET", "/status/").text, "the worker")
