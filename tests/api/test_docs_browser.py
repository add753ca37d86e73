"""The interactive docs work under the CSP, with nothing from another host."""

import pytest

from tests.frontend.conftest import page  # noqa: F401

pytestmark = pytest.mark.browser


def test_route_can_be_tried_with_a_token(embedded, page):  # noqa: F811
    password, server = embedded.add_user("reader", "viewer"), embedded.serve()
    token = embedded.run("token", "reader").stdout.strip()
    page.goto(f"{server.url}api/v1/docs/")
    page.fill("[name=username]", "reader")
    page.fill("[name=password]", password)
    page.press("[name=password]", "Enter")
    page.get_by_role("button", name="Authorize").first.click()
    page.fill("#auth-bearer-value", token)
    page.press("#auth-bearer-value", "Enter")
    page.click(".close-modal")
    page.click("#operations-bridges-bridges_list .opblock-summary-control")
    page.get_by_role("button", name="Try it out").click()
    page.get_by_role("button", name="Execute").click()
    assert '"count": 0' in page.inner_text(".live-responses-table .microlight")
