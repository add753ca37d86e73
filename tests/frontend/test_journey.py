"""From an empty installation to an approved PDF, in a real browser, as three members of staff do it."""

import re

import pytest
from PIL import Image
from pypdf import PdfReader

from tests.frontend.browsing import TABLET, press, sign_in, type_into_the_form
from tests.installation import wait_until
from tests.rating import TABLE_2_ARCH

pytestmark = pytest.mark.browser

STOCK = """number;name;latitude;longitude;year_built;target_load_level
BW 7;Mühlgraben;51,0;13,0;1895;60/30
BW 8;Bahnbrücke;51,1;13,2;1972;
BW 9;Flutmulde;50,9;12,8;1975;
"""


def click_centre(page, box):
    page.mouse.click(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)


def upload_the_stock(page, file):
    page.get_by_text("There are no bridges yet.").wait_for()
    press(page, "Import a file", "link")
    page.locator("[type=file]").set_input_files(file)
    press(page, "Show the preview")
    page.get_by_text("Nothing has been changed yet.").wait_for()
    press(page, "Import now")
    page.get_by_text("The file was imported.").wait_for()


def open_the_oldest_bridge_by_its_bar(page):
    press(page, "Dashboard", "link")
    bar = page.get_by_role("img", name="Decade built").locator(".bars .point path").first
    bar.scroll_into_view_if_needed()
    click_centre(page, bar.bounding_box())
    page.wait_for_url("**/bridges/?decade=1890")
    assert page.locator("tbody a").all_inner_texts() == ["BW 7"]
    press(page, "BW 7", "link")


def describe_and_rate_the_arch(page):
    press(page, "Edit the description", "link")
    page.locator("a[href='?kind=arch']").click()
    type_into_the_form(page, {name: value for name, value in TABLE_2_ARCH.items() if name != "kind"})
    page.locator("#sketch").get_by_role("img", name="Elevation").wait_for()
    press(page, "Save")
    page.get_by_role("heading", name="No rating yet").wait_for()
    press(page, "Rate")
    page.get_by_role("heading", name="Bridge class 60/30").wait_for()
    assert "60/30: met" in page.locator("#target").inner_text()


def record_weathered_joints(page, photo):
    press(page, "Inspections and findings", "tab")
    press(page, "New inspection", "link")
    press(page, "Save")
    press(page, "New finding", "link")
    page.get_by_label("Component group").select_option(label="superstructure")
    page.get_by_label("Defect").fill("Joints washed out")
    for name, score in (("stability", 2), ("traffic_safety", 0), ("durability", 3)):
        page.locator(f"[name={name}][value='{score}'] + label").click()
    page.get_by_label("Photos").set_input_files(photo)
    page.locator("[name='damage.type']").select_option("joint_weathering")
    page.locator("[name='damage.joint_weathering.depth_m']").fill("0.15")
    assert page.evaluate("document.documentElement.scrollWidth") <= TABLET["width"]
    press(page, "Save")
    page.wait_for_function("() => document.querySelector('main img')?.naturalWidth > 0")


def open_the_middle_bridge_on_the_map(page):
    press(page, "Map", "link")
    page.locator("#map-waiting").wait_for(state="hidden")
    box = page.locator("#map").bounding_box()

    def is_under_the_pointer():
        for offset in (1, 0):
            page.mouse.move(box["x"] + box["width"] / 2 + offset, box["y"] + box["height"] / 2)
        return page.locator("#map .hovertext").count()

    wait_until(is_under_the_pointer, "the dot on the map")
    click_centre(page, box)
    page.get_by_role("heading", name="BW 7 Mühlgraben").wait_for()


def test_a_finding_lowers_the_class_and_a_second_engineer_approves_it(embedded, page):
    roles = {"author": "engineer", "inspector": "inspector", "checker": "engineer"}
    passwords = {name: embedded.add_user(name, role) for name, role in roles.items()}
    stock, photo = embedded.folder / "stock.csv", embedded.folder / "joint.jpg"
    stock.write_text(STOCK, encoding="utf-8")
    Image.new("RGB", (640, 480), "grey").save(photo)
    home = embedded.serve(TRAGLAST_WORKERS="1").url

    sign_in(page, home, "author", passwords["author"])
    upload_the_stock(page, stock)
    open_the_oldest_bridge_by_its_bar(page)
    describe_and_rate_the_arch(page)
    page.get_by_text("another engineer must decide").wait_for()
    bridge_page = page.url

    sign_in(page, bridge_page, "inspector", passwords["inspector"], TABLET)
    record_weathered_joints(page, photo)
    page.goto(bridge_page)
    change = page.get_by_role("region", name="Against the rating before")
    change.get_by_role("link", name="Finding 1").wait_for()
    verdict = page.locator("#verdict").inner_text()
    assert re.fullmatch(r"Bridge class (45|30/30|30|24|16/16|12/12|9/9|6/6|3/3)", verdict)
    assert "lower" in change.get_by_role("heading").inner_text().lower()
    assert "60/30: not met" in page.locator("#target").inner_text()

    sign_in(page, home, "checker", passwords["checker"])
    open_the_middle_bridge_on_the_map(page)
    page.get_by_text("Approve or reject").click()
    page.get_by_label("Comment").fill("Checked by hand")
    press(page, "Approve")
    page.get_by_role("region", name="Approval").get_by_text("Checked by hand").wait_for(state="visible")
    with page.expect_download() as download:
        press(page, "PDF", "link")
    text = " ".join(" ".join(each.extract_text().split()) for each in PdfReader(download.value.path()).pages)
    for words in (
        verdict,
        "Mühlgraben",
        "Joints washed out",
        "Decision approved",
        "checker",
        "Checked by hand",
    ):
        assert words in text
