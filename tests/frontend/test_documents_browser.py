"""A drawing beside the form for a description, in a real browser."""

import pytest

from tests.documents import drawing, sheet

pytestmark = pytest.mark.browser


def test_a_bridge_is_described_beside_its_drawings(embedded, page, tmp_path):
    password = embedded.add_user("engineer", "engineer")
    api = embedded.api(server := embedded.serve())
    api.post("bridges/", {"number": "BW7", "design_class": "60"})
    (tmp_path / "Plan.tif").write_bytes(drawing("TIFF", sheet(), sheet((6000, 4000))))
    (tmp_path / "Statik.pdf").write_bytes(drawing("PDF"))
    page.goto(f"{server.url}documents/new/BW7/")
    page.get_by_label("User name").fill("engineer")
    page.get_by_label("Password").fill(password)
    page.get_by_role("button", name="Sign in").click()
    page.get_by_label("Files").set_input_files([tmp_path / "Plan.tif", tmp_path / "Statik.pdf"])
    page.get_by_role("button", name="Add documents").click()
    page.get_by_text("2 documents are stored.").wait_for()

    page.goto(f"{server.url}describe/BW7/?kind=outline")
    page.get_by_label("Spans", exact=True).fill("18; 24")
    page.get_by_label("Next page").click()
    whole = page.locator(".viewer-sheet img[src$='/pages/2/0/']")
    fitted = whole.bounding_box()
    assert page.locator(".viewer-sheet img").count() == 1
    for _ in range(4):
        page.get_by_label("Zoom in").click()
    page.locator(".viewer-sheet img[src$='/pages/2/2/']").wait_for()
    close = whole.bounding_box()
    assert close["width"] == pytest.approx(fitted["width"] * 1.5**4, abs=1)
    page.locator(".viewer-window").press("ArrowRight")
    assert whole.bounding_box()["x"] == pytest.approx(close["x"] - 80, abs=1)

    page.get_by_label("Document", exact=True).select_option(label="Statik (drawing)")
    page.locator(".viewer-sheet img[src$='/2/pages/1/0/']").wait_for()
    page.get_by_role("button", name="Try", exact=True).click()
    page.get_by_text("Tried, and not saved").wait_for()
    page.get_by_role("button", name="Save", exact=True).click()
    page.get_by_text("Saved.", exact=True).wait_for()
    assert api.get("bridges/BW7/")["structure"] == {
        "kind": "outline",
        "spans_m": [18, 24],
        "design_class": "60",
    }
