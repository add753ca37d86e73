"""The form for a description in a real browser, in German."""

import pytest

pytestmark = pytest.mark.browser


@pytest.fixture
def started(embedded, page):
    """Adds a bridge, opens the empty form of a kind, and returns a function that reads what is stored."""

    def start(kind):
        password = embedded.add_user("engineer", "engineer")
        server = embedded.serve()
        page.goto(server.url.rstrip("/") + "/add/")
        page.get_by_label("User name").fill("engineer")
        page.get_by_label("Password").fill(password)
        page.get_by_role("button", name="Sign in").click()
        page.get_by_role("button", name="Deutsch").click()
        page.get_by_role("heading", name="Brücke anlegen").wait_for()
        page.locator("#id_bridge-number").fill("BW 7")
        page.get_by_role("button", name="Speichern und beschreiben").click()
        page.locator(f"a[href='?kind={kind}']").click()
        page.wait_for_url(f"**/?kind={kind}")
        return lambda: embedded.api(server).get("bridges/BW%207/")

    return start


def field(page, path):
    return page.locator(f"[name='bridge.{path}']")


def save(page):
    page.get_by_role("button", name="Speichern", exact=True).click()
    page.get_by_text("Gespeichert.").wait_for()


def test_an_arch_is_typed_drawn_tried_and_saved(started, page):
    stored = started("arch")
    page.get_by_text("Für die Zeichnung fehlt noch").wait_for()
    choices = {"measured_at": "axis", "shape": "circle", "supports": "fixed", "ring.material": "masonry"}
    for path, value in choices.items():
        field(page, f"structure.{path}").select_option(value)
    typed = {"span_m": "6850", "rise_m": "1,7", "crown_thickness_m": "0,45", "springing_thickness_m": "0,6"}
    typed |= {
        "cover_m": "0,45",
        "width_m": "9,4",
        "carriageway_width_m": "6,5",
        "fill.unit_weight_kn_m3": "19",
    }
    typed |= {"ring.unit_weight_kn_m3": "24", "ring.permissible_stress_mpa": "6,0"}
    for path, text in typed.items():
        field(page, f"structure.{path}").fill(text)

    page.locator("#id_bridge-structure-span_m_error").get_by_text("Höchstwert").wait_for()
    page.locator("#sketch").get_by_text("6,5 m").wait_for()
    assert page.locator("#sketch svg").count() == 1
    field(page, "structure.span_m").fill("6,85")
    page.locator("#sketch").get_by_role("img", name="Ansicht").wait_for()

    field(page, "structure.span_m").press("Enter")
    tried = page.locator("#trial").locator("tr:has(th:text-is('60/30'))").locator("td").last.inner_text()
    # The independent calculation of this arch gives 1.46.
    assert float(tried.split()[0].replace(",", ".")) == pytest.approx(1.46, rel=0.03)
    assert stored()["structure"] is None

    save(page)
    assert stored()["structure"]["span_m"] == 6.85


def test_rows_are_added_copied_and_removed(started, page):
    stored = started("t_beam")
    bars, damage = page.locator("#section-structure-bars"), page.locator("#section-damage")
    bars.get_by_role("button", name="Hinzufügen").click()
    field(page, "structure.bars.0.diameter_mm").fill("20")
    bars.get_by_role("button", name="Kopieren").click()
    page.locator("[name='bridge.structure.bars.1.from_m']:focus").wait_for()
    page.keyboard.type("2,5")
    bars.get_by_role("button", name="Entfernen").first.click()
    field(page, "structure.bars.1.from_m").wait_for(state="detached")

    damage.get_by_role("button", name="Hinzufügen").click()
    field(page, "damage.0.type").select_option("bar_loss")
    field(page, "damage.0.bar_loss.fraction").fill("0,3")
    save(page)

    bridge = stored()
    assert bridge["structure"] == {"kind": "t_beam", "bars": [{"from_m": 2.5, "diameter_mm": 20}]}
    assert bridge["damage"] == [{"type": "bar_loss", "fraction": 0.3}]
