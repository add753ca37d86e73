"""A pre-check in a real browser: a vehicle from its file, bridges from the map, the result and its PDF."""

import json

import pytest

from tests.pdfs import pdf_text
from tests.transports import outline, vehicle_file

pytestmark = pytest.mark.browser


def test_route_is_picked_on_the_map_and_checked(embedded, page):
    from playwright.sync_api import expect

    # The map centres on the two partial structures in the middle.
    places = {"west": (9.9, "60"), "1019500-1": (10, "60"), "1019500-2": (10, "45"), "east": (10.1, "3/3")}
    stock = [
        {"number": number, "latitude": 51, "longitude": longitude, "structure": outline(name)}
        for number, (longitude, name) in places.items()
    ]
    (embedded.folder / "stock.json").write_text(json.dumps(stock))
    (file := embedded.folder / "crane.json").write_text(json.dumps(vehicle_file(160)))
    embedded.run("import", "stock.json")
    password = embedded.add_user("engineer", "engineer")
    server = embedded.serve(TRAGLAST_WORKERS="1")

    page.goto(f"{server.url}vehicles/new/")
    page.get_by_label("User name").fill("engineer")
    page.get_by_label("Password").fill(password)
    page.get_by_role("button", name="Sign in").click()
    page.get_by_label("Vehicle file").set_input_files(file)
    page.get_by_role("button", name="Add it from the file").click()
    page.get_by_role("link", name="Pre-check a route").click()

    bridges = page.get_by_role("textbox", name="Bridges")
    bridges.fill("west")
    page.get_by_text("on the route (1)").wait_for()
    page.locator("#map").hover()
    page.locator("#map .hovertext").wait_for()
    page.locator("#map").click()
    expect(bridges).to_have_value("west\n1019500-1\n1019500-2", timeout=60_000)
    page.get_by_label("Distance to other traffic").fill("50")
    page.get_by_role("button", name="Start the pre-check").click()

    page.get_by_role("heading", name="Passes every bridge, on conditions").wait_for()
    expect(page.locator("#crossings tbody tr").first).to_contain_text("1019500-2")
    with page.expect_download() as download:
        page.get_by_role("link", name="Download PDF").click()
    assert "not a permit" in pdf_text(download.value.path().read_bytes())
    page.locator("#verdict").get_by_role("link", name="1019500-2").click()
    page.get_by_role("heading", name="Checks for Crane").wait_for()
