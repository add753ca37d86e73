"""An authority's first day, in a real browser: from a bare list to classes of three origins."""

import pytest

from tests.documents import drawing
from tests.frontend.browsing import press, sign_in, type_into_the_form
from tests.rating import TABLE_2_ARCH

pytestmark = pytest.mark.browser

# Synthetic, in the layout of the federal table.
STOCK = """bwnr;bauwerksart_text;baustoffklasse;laenge;breite;baujahr;zustandsnote;Ort;Bundesland;NB;OL
5144501;Plattenbrücke;Beton/Stahlbeton;9,5;9,0;1998;1,8;Birkenhain;SN;50,85;13,10
5144502;Hohlkastenbrücke;Spannbeton;120,0;14,0;1974;2,6;Rehthal;SN;50,82;13,14
5144503;Balkenbrücke;Stahl/Leichtmetall;31,0;8,0;1955;3,5;Tannwalde;SN;50,88;13,05
5144504;Gewölbebrücke;Stein;9,0;8,0;1890;2,2;Eichrode;SN;50,84;13,02
"""
BRIDGE_BOOK = """Bauwerksnummer;Straße;Brückenklasse;Stützweiten;Fahrbahnbreite
5144501;B 173;DIN: 45;9,0;6,5
5144502;B 173;BK 60;;
5144503;K 7703;Bkl. 30;;
"""


def upload(page, home, file):
    page.goto(f"{home}import/")
    page.locator("[type=file]").set_input_files(file)
    press(page, "Show the preview")
    press(page, "Import now")
    page.get_by_text("The file was imported.").wait_for()


def record_a_recalculation(page, home, number, report):
    page.goto(f"{home}bridges/{number}/")
    press(page, "Record an external class", "link")
    page.get_by_label("Bridge class").select_option("16/16")
    page.get_by_label("Date", exact=True).fill("04.05.2021")
    page.get_by_label("Report").set_input_files(report)
    press(page, "Save")
    page.get_by_role("heading", name="Bridge class 16/16").wait_for()


def describe_beside_its_drawing(page, home, number, plan):
    page.goto(f"{home}bridges/{number}/#documents")
    page.get_by_label("Files").set_input_files(plan)
    press(page, "Add documents")
    press(page, "Describe it for a rating", "link")
    page.locator("a[href='?kind=arch']").click()
    page.wait_for_function("() => document.querySelector('.viewer-sheet img')?.naturalWidth > 0")
    type_into_the_form(page, {name: value for name, value in TABLE_2_ARCH.items() if name != "kind"})
    press(page, "Save and rate")
    page.get_by_role("heading", name="Bridge class 60/30").wait_for()


def tiles(page):
    texts = (each.split("\n") for each in page.locator("#tiles a").all_inner_texts())
    return {lines[-1]: int(lines[0]) for lines in texts}


def test_a_list_gives_answers_at_once_and_better_ones_with_each_step(embedded, page, tmp_path):
    files = {
        "stock.csv": STOCK.encode(),
        "book.csv": BRIDGE_BOOK.encode(),
        "report.pdf": drawing("PDF"),
        "plan.tif": drawing("TIFF"),
    }
    for name, content in files.items():
        (tmp_path / name).write_bytes(content)
    password = embedded.add_user("head", "engineer")
    sign_in(page, home := embedded.serve(TRAGLAST_WORKERS="1").url, "head", password)

    upload(page, home, tmp_path / "stock.csv")
    page.goto(home)
    first = page.get_by_role("region", name="Look at these first").locator("tbody tr")
    assert first.locator("a").all_inner_texts() == ["5144503-0", "5144502-0", "5144504-0", "5144501-0"]
    assert "presumed: prestressing steel prone to stress corrosion (4)" in first.nth(1).inner_text()

    upload(page, home, tmp_path / "book.csv")
    page.goto(f"{home}targets/")
    press(page, "Accept these targets")
    record_a_recalculation(page, home, "5144503-0", tmp_path / "report.pdf")
    describe_beside_its_drawing(page, home, "5144504-0", tmp_path / "plan.tif")
    press(page, "Checks", "tab")
    page.get_by_role("navigation", name="Load models").get_by_role("link", name="LM1").click()
    page.get_by_role("heading", name="Checks for LM1").wait_for()

    page.goto(home)
    origins = ("Rated", "Recalculated elsewhere", "Screened only", "Design class only")
    assert tiles(page) == {
        "Below target": 2,
        "Grade 3.5 or worse": 1,
        "With doubts": 1,
        **dict.fromkeys(origins, 1),
    }
    press(page, "Work list", "link")
    assert "The target LM1 exceeds the design class 60." in page.locator("tbody").first.inner_text()
    page.goto(f"{home}map/")
    for legend in ("16/16 (1)", "60/30 (1)", "45, design class (1)", "class 30 or higher, in doubt (1)"):
        page.locator("#map .legend").get_by_text(legend, exact=True).wait_for()

    page.goto(f"{home}bridges/?sort=priority")
    page.get_by_label("5144503-0").check()
    assert page.locator("#stock-sheet").get_attribute("href").endswith("?bridge=5144503-0&sort=priority")
