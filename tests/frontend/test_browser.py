"""The main job in a real browser, with a real server, PostgreSQL and a Celery worker."""

import json

import pytest

from tests.rating import TABLE_2_ARCH

pytestmark = pytest.mark.browser


@pytest.mark.services
def test_an_imported_arch_is_rated_by_a_worker_as_on_the_command_line(services, page):
    file = services.folder / "arch.json"
    file.write_text(json.dumps({"number": "BW 7", "name": "Mühlgraben", "structure": TABLE_2_ARCH}))
    services.run("import", file)
    password = services.add_user("engineer", "engineer")
    services.start_worker()
    server = services.serve()

    page.goto(f"{server.url}bridges/BW%207/")
    page.get_by_label("User name").fill("engineer")
    page.get_by_label("Password").fill(password)
    page.get_by_role("button", name="Sign in").click()
    page.get_by_role("button", name="Rate", exact=True).click()
    page.get_by_role("heading", name="Bridge class 60/30").wait_for()
    page.locator(".js-plotly-plot .legend").get_by_text("line of thrust at the limit").wait_for()

    # The independent calculation of this arch gives 1.46.
    shown = page.locator("#load-models tbody tr").first.locator("td").first.inner_text()
    assert float(shown) == pytest.approx(1.46, rel=0.03)
    api = services.api(server)
    stored = api.get(f"ratings/{api.get('bridges/BW%207/')['rating']['id']}/")["result"]
    assert stored == json.loads(services.run("rate", file, "--json").stdout)

    page.get_by_role("button", name="Deutsch").click()
    page.get_by_role("heading", name="Brückenklasse 60/30").wait_for()
    assert page.locator("#load-models").get_by_text(shown.replace(".", ",")).count() > 0
