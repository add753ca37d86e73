"""A trial in a real browser: the form's count, the live progress, and the comparison at the end."""

import json

import pytest

from tests.stock import example
from tests.system.faults import Faults

pytestmark = pytest.mark.browser


def test_trial_is_started_followed_and_compared(embedded, page):
    faults = Faults(embedded)
    numbers = faults.import_bridges(3)
    embedded.run("rerate", TRAGLAST_WORKERS="1")
    weaker = [{"number": numbers[2], "structure": example("outline", design_class="30")}]
    (embedded.folder / "weaker.json").write_text(json.dumps(weaker))
    embedded.run("import", "weaker.json")
    password = embedded.add_user("engineer", "engineer")
    faults.inject("hold", numbers[1])
    server = embedded.serve(TRAGLAST_WORKERS="1", **faults.environment)

    page.goto(f"{server.url}runs/new/?only_stale=1")
    page.get_by_label("User name").fill("engineer")
    page.get_by_label("Password").fill(password)
    page.get_by_role("button", name="Sign in").click()
    page.get_by_text("1 bridge will be rated.").wait_for()
    page.get_by_label("Only bridges").uncheck()
    page.get_by_text("3 bridges will be rated.").wait_for()
    page.get_by_label("Trial").check()
    page.get_by_role("button", name="Start the run").click()

    page.get_by_text("1 of 3 done").wait_for()
    faults.lift("hold", numbers[1])
    page.get_by_role("heading", name="Ratings").wait_for()
    page.get_by_role("link", name="Compare with the current ratings").click()
    page.locator("#matrix").get_by_role("link", name="↓ 1").click()
    page.get_by_role("link", name=numbers[2]).click()
    page.get_by_text("60 → 30").wait_for()
