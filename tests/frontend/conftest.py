import os
import shutil

import pytest

from traglast.accounts.models import User

_QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]
# The map starts its workers from blobs.
_LOCAL = ("http://127.0.0.1:", "blob:http://127.0.0.1:")


@pytest.fixture
def page():
    """Fails the test on a console error, and on a request that leaves this machine."""
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        path = os.environ.get("CHROMIUM") or shutil.which("chromium") or shutil.which("chromium-browser")
        browser = playwright.chromium.launch(executable_path=path, args=_QUIET)
        opened, faults = browser.new_page(locale="en-GB"), []
        opened.set_default_timeout(60_000)
        opened.on("pageerror", faults.append)
        opened.on("console", lambda message: message.type == "error" and faults.append(message.text))
        opened.on("request", lambda sent: sent.url.startswith(_LOCAL) or faults.append(sent.url))
        yield opened
        browser.close()
    assert faults == []


@pytest.fixture
def sign_in(client, db):
    """Signs `client` in with an account of the role, named after it unless told, and returns the account."""

    def as_role(role, name=None):
        user = User.objects.get_or_create(username=name or role, role=role)[0]
        client.force_login(user)
        return user

    return as_role
