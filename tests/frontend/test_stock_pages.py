"""List, dashboard, map, work list and inspections due."""

import csv
import io

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from assessment.services import start_run
from tests.mixed_stock import add_mixed_stock
from tests.stock import add_bridge, work_off

PAGES = ["/", "/bridges/", "/map/", "/map/data/", "/work-list/", "/inspections/"]


@pytest.fixture(autouse=True)
def _viewer(sign_in):
    sign_in("viewer")


@pytest.mark.parametrize("address", PAGES)
def test_the_number_of_queries_does_not_depend_on_the_rows(client, address):
    def queries():
        with CaptureQueriesContext(connection) as made:
            assert client.get(address).status_code == 200
        return len(made)

    add_mixed_stock(6)
    queries()
    few = queries()
    add_mixed_stock(60, seed=2)
    assert queries() == few


@pytest.mark.parametrize("address", PAGES)
@pytest.mark.parametrize("query", ["", "page=x&colour=x", "decade=1e99&bridge=%00", "due_year=9999&factor=x"])
def test_an_empty_stock_or_a_mangled_address_still_gives_the_page(client, address, query):
    assert client.get(f"{address}?{query}").status_code == 200


def test_a_bar_keeps_the_filters_of_the_dashboard(client):
    add_mixed_stock(40)
    [cell, *_] = client.get("/?condition=satisfactory").context["charts"][0].cells
    listed = client.get(cell.address).context["page"]
    assert listed.paginator.count == cell.value
    assert all(2.0 <= row.condition_grade <= 2.4 for row in listed)


@pytest.mark.parametrize(
    "query",
    [
        "",
        "meets_target=true",
        "condition=good",
        "basis=design",
        "doubt=rating_stale",
        "weakness=few_stirrups",
    ],
)
def test_every_tile_counts_the_list_that_it_opens(client, query):
    add_mixed_stock(60)
    tiles = client.get(f"/?{query}").context["tiles"]
    assert tiles
    assert [client.get(tile.address).context["page"].paginator.count for tile in tiles] == [
        tile.count for tile in tiles
    ]


def test_a_stock_without_ratings_has_a_dashboard_without_empty_boxes(client):
    box = {"structure_type": "Hohlkastenbrücke", "material": "Spannbeton", "state": "BY", "length_m": 20}
    add_bridge("new", **box, year_built=2010, condition_grade=2.0)
    add_bridge("old", **box, year_built=1965, condition_grade=2.0, place="Plön", road="B 76")
    response = client.get("/")
    assert [bridge.number for bridge, _facts in response.context["first"]] == ["old", "new"]
    assert [chart.title for chart in response.context["charts"]] == [
        *("Doubts", "Presumed weaknesses", "Presumed design loads", "Could be rated as"),
        *("Condition, in per cent", "Decade built"),
    ]
    for address in ("/", "/dashboard/first/", "/bridges/", "/work-list/"):
        text = client.get(address).content.decode()
        assert "Plön · B 76 · Hohlkastenbrücke" in text
        assert "in 1965 (2) + presumed: prestressing steel prone to stress corrosion (4) + few" in text
    assert client.get("/map/").context["colouring"] == "priority"


def test_the_dashboard_says_when_a_run_is_under_way(client):
    start_run([add_bridge()], by=None)
    assert "A run is under way: 0 of 1" in client.get("/").content.decode()
    work_off()
    assert "under way" not in client.get("/").content.decode()


def test_classes_sort_by_capacity_not_by_name(client):
    add_mixed_stock(40)
    rows = client.get("/bridges/?sort=-bridge_class&status=rated").context["page"]
    assert list(dict.fromkeys(row.bridge_class for row in rows)) == [
        "60/30",
        "60",
        "30/30",
        "16/16",
        "",
    ]


@pytest.mark.parametrize("colour", ["class", "shortfall", "condition", "priority"])
def test_the_map_has_each_bridge_with_a_position_once(client, colour):
    add_mixed_stock(30)
    page = client.get("/map/").context
    numbers = [
        n for trace in client.get(f"/map/data/?colour={colour}").json()["data"] for n in trace["customdata"]
    ]
    assert len(set(numbers)) == len(numbers) == 30 - page["without_position"] > 0


def test_markup_stays_text_on_the_map_and_nothing_is_fetched_unless_set(client, settings):
    add_bridge(name="<b>x</b>", latitude=51, longitude=13)
    figure = client.get("/map/data/").json()
    assert "<" not in figure["data"][0]["hovertext"][0]
    assert figure["layout"]["map"]["layers"] == []
    assert client.get("/map/boundary/").status_code == 404

    settings.TRAGLAST_TILE_URL = "https://tiles.example/{z}/{x}/{y}.png"
    assert client.get("/map/data/").json()["layout"]["map"]["layers"][0]["source"] == [
        settings.TRAGLAST_TILE_URL
    ]


def test_the_list_exports_its_selection(client):
    for number in ("A/1", "B", "C"):
        add_bridge(number)
    address = "/api/v1/exports/csv/?bridge=A%2F1&amp;bridge=C"
    assert address in client.get("/bridges/?bridge=A/1&bridge=C").content.decode()
    text = client.get(address.replace("&amp;", "&")).getvalue().decode("utf-8-sig")
    assert [row["number"] for row in csv.DictReader(io.StringIO(text))] == ["A/1", "C"]
    client.logout()
    assert client.get("/api/v1/exports/csv/").status_code == 401
