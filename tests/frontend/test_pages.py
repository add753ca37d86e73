"""The bridge list and the bridge page, as HTML."""

import pytest

from assessment.models.runs import Job
from inventory.descriptions import KINDS
from tests.rating import arch
from tests.stock import add_bridge, edit, example, rate, work_off
from traglast.accounts.models import User

pytestmark = pytest.mark.django_db


@pytest.fixture
def engineer(client):
    client.force_login(User.objects.create_user("engineer", role="engineer"))
    return client


def text(client, address, language="en"):
    response = client.get(address, headers={"Accept-Language": language})
    assert response.status_code == 200
    return response.content.decode()


@pytest.mark.parametrize("address", ["/", "/bridges/", "/bridges/BW 1/", "/waiting/BW 1/", "/rate/BW 1/"])
def test_every_page_needs_an_account(client, address):
    add_bridge()
    assert client.get(address).url.startswith("/login/")


def test_a_viewer_cannot_rate(client):
    client.force_login(User.objects.create_user("viewer", role="viewer"))
    add_bridge()

    assert "/rate/" not in text(client, "/bridges/BW 1/")
    assert client.post("/rate/BW 1/").status_code == 403
    assert not Job.objects.exists()


def test_the_button_queues_a_rating_and_the_page_waits_for_it(engineer):
    add_bridge("BW 12/3", structure=arch())

    assert "under way" in engineer.post("/rate/BW 12/3/", follow=True).content.decode()
    assert engineer.get("/waiting/BW 12/3/").status_code == 204
    work_off()
    assert engineer.get("/waiting/BW 12/3/").headers["HX-Refresh"] == "true"
    assert "Bridge class 60/30" in text(engineer, "/bridges/BW 12/3/")


@pytest.mark.parametrize("kind", KINDS)
def test_each_kind_has_a_drawing_and_the_checks_of_the_chosen_load_model(engineer, kind):
    rate(add_bridge(structure=example(kind)))
    page = text(engineer, "/bridges/BW 1/?load_model=LMM", "de")

    assert "data-figure" in page
    assert "Nachweise für LMM" in page


def test_the_parts_of_a_description_are_shown_within_one_another(engineer):
    add_bridge(structure={"kind": "box_girder", "supports": [{}, {"cross_girder": {"depth_m": 2.25}}]})
    [supports] = engineer.get("/bridges/BW 1/").context["description"].groups
    [cross_girder] = supports.groups[1].groups

    assert [value for _, value in cross_girder.facts] == ["2.25 m"]
    assert "2,25 m" in text(engineer, "/bridges/BW 1/", "de")


def test_a_screening_is_called_one_in_list_and_page(engineer):
    rate(add_bridge(structure=example("outline")))
    assert 'text-bg-info">screening only' in text(engineer, "/bridges/")
    assert "Screening only: design class 60" in text(engineer, "/bridges/BW 1/")


def test_an_edit_marks_the_rating_as_stale(engineer):
    bridge = add_bridge(structure=arch())
    rate(bridge)
    assert "is stale" not in text(engineer, "/bridges/BW 1/")
    edit(bridge, damage=[{"type": "transverse_crack"}])
    assert "is stale" in text(engineer, "/bridges/BW 1/")


def test_a_bridge_that_is_not_rated_says_what_is_missing(engineer):
    rate(add_bridge(structure=arch(rise_m=None)))
    assert "Not entered: Rise" in text(engineer, "/bridges/BW 1/")


def test_markup_in_a_name_stays_text(engineer):
    add_bridge(name="<script>x</script>", extra={"<b>": "<i>"})
    for address in ("/bridges/", "/bridges/BW 1/"):
        page = text(engineer, address)
        assert "&lt;script&gt;x" in page
        assert not any(tag in page for tag in ("<script>x", "<b>", "<i>"))


def test_sorting_puts_unknown_values_last_and_search_folds_umlauts(engineer):
    for number, year, name in (("A", None, ""), ("B", 1900, "Brücke"), ("C", 1950, "")):
        add_bridge(number, year_built=year, name=name)

    def numbers(query):
        return [row.number for row in engineer.get(f"/bridges/?{query}").context["page"]]

    assert (numbers("sort=year_built"), numbers("sort=-year_built")) == (["B", "C", "A"], ["C", "B", "A"])
    assert numbers("q=BRÜCKE") == ["B"]


@pytest.mark.parametrize("query", ["page=x", "page=99", "per_page=0", "sort=password", "kind=x", "q=%00"])
def test_a_mangled_address_still_gives_the_list(engineer, query):
    add_bridge()
    assert "Bridges" in text(engineer, f"/bridges/?{query}")


def test_an_unknown_number_is_not_found(engineer):
    assert {engineer.get(f"/bridges/{number}/").status_code for number in ("BW 2", "%00")} == {404}
