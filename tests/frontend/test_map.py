"""What the server gives the map: texts, names of places, and the background with its headers."""

import pytest

from frontend.models import BackgroundChoice
from inventory.models import Bridge
from tests.stock import add_bridge

OSM, BASEMAP = "https://tile.openstreetmap.org", "https://sgx.geodatenzentrum.de"


@pytest.fixture(autouse=True)
def _admin(sign_in):
    sign_in("admin")


def add_places(*rows):
    for number, (place, latitude, longitude) in enumerate(rows):
        add_bridge(f"BW {number}", place=place, latitude=latitude, longitude=longitude)


def places(client):
    return client.get("/map/places/").json()["places"]


def choose(client, name):
    return client.post("/map/background/", {"background": name})


def admitted(response):
    """The other servers of the content security policy, by directive."""
    directives = (each.split() for each in response["Content-Security-Policy"].split("; "))
    return {name: found for name, *sources in directives if (found := [s for s in sources if "//" in s])}


@pytest.mark.parametrize(
    ("known", "text"),
    [
        ({"name": "Mühlgraben", "place": "Plön"}, "Mühlgraben"),
        ({"place": "Plön", "road": "B 76", "structure_type": "Gewölbe"}, "Plön · B 76 · Gewölbe"),
        ({"road": "B 76"}, "B 76"),
    ],
)
def test_a_bridge_without_a_name_is_told_by_place_road_and_type(client, known, text):
    add_bridge("7", latitude=54, longitude=10, **known)
    assert client.get("/map/data/").json()["data"][0]["hovertext"] == [f"7 {text}"]


def test_the_worst_is_drawn_last(client):
    for number, grade in {"A": 2.0, "B": 3.8, "C": 1.0}.items():
        add_bridge(number, latitude=54, longitude=10, condition_grade=grade)
    traces = client.get("/map/data/?colour=condition").json()["data"]
    assert [trace["customdata"] for trace in traces] == [["C"], ["A"], ["B"]]


def test_a_place_stands_among_its_bridges_and_the_largest_comes_first(client):
    add_places(("Eutin", 54.1, 10.6), ("Plön", 54.2, 10.4), ("Plön", 54.3, 10.5))
    assert places(client) == [["Plön", 54.25, 10.45], ["Eutin", 54.1, 10.6]]


def test_distant_places_of_one_name_stay_apart(client):
    add_places(("Neustadt", 49.35, 8.14), ("Neustadt", 54.1, 10.81))
    assert places(client) == [["Neustadt", 49.35, 8.14], ["Neustadt", 54.1, 10.81]]


def test_a_town_is_named_once_for_all_its_parts(client):
    add_places(
        ("Chemnitz", 50.83, 12.92), ("Chemnitz, OT Rabenstein", 50.83, 12.82), ("Chemnitz", 50.88, 12.9)
    )
    assert [name for name, *_ in places(client)] == ["Chemnitz"]


def test_a_district_stands_in_and_archived_or_unlocated_bridges_name_nothing(client):
    add_places(("", 54, 10), ("", 53, 10), ("Gone", 52, 10), ("Nowhere", None, None))
    Bridge.objects.filter(latitude=54).update(district="Kreis Plön")
    Bridge.objects.filter(place="Gone").update(archived=True)
    assert places(client) == [["Kreis Plön", 54, 10]]


@pytest.mark.parametrize("address", ["/map/", "/transports/new/"])
@pytest.mark.parametrize(("name", "server"), [("osm", OSM), ("basemap", BASEMAP)])
def test_a_page_with_a_map_admits_the_chosen_server_alone(client, address, name, server):
    for each in ("osm", "basemap", name):
        choose(client, each)
    page = client.get(address)
    assert admitted(page) == {"img-src": [server], "connect-src": [server]}
    assert page["Referrer-Policy"] == "strict-origin-when-cross-origin"


@pytest.mark.parametrize(
    ("name", "address"), [("osm", "/bridges/"), ("osm", "/map/background/"), ("", "/map/")]
)
def test_a_page_without_tiles_admits_no_server_and_withholds_the_referer(client, name, address):
    choose(client, "basemap")
    choose(client, name)
    page = client.get(address)
    assert (admitted(page), page["Referrer-Policy"]) == ({}, "same-origin")


@pytest.mark.parametrize(
    ("name", "ending", "credit"),
    [("osm", "/{z}/{x}/{y}.png", "© OpenStreetMap contributors"), ("basemap", "/{z}/{y}/{x}.png", "BKG")],
)
def test_the_chosen_tiles_come_with_their_credit(client, name, ending, credit):
    choose(client, name)
    figure = client.get("/map/data/").json()
    assert figure["layout"]["map"]["layers"][0]["source"][0].endswith(ending)
    assert dict(figure["credit"])[credit].startswith("https://")


def test_the_page_names_the_servers_and_who_chose(client):
    choose(client, "osm")
    page = client.get("/map/background/")
    assert "browsers contact tile.openstreetmap.org" in page.text
    assert "Last changed by admin" in page.text
    assert page.context["form"]["background"].value() == "osm"


def test_an_unknown_background_is_refused(client):
    assert "is not one of the available choices" in choose(client, "https://tiles.example/").text
    assert not BackgroundChoice.objects.exists()


def test_the_settings_go_before_the_choice(client, settings):
    choose(client, "osm")
    settings.TRAGLAST_TILE_URL = "https://tiles.example/{z}/{x}/{y}.png"
    assert "takes its background from https://tiles.example" in choose(client, "basemap").text
    assert BackgroundChoice.objects.get().name == "osm"
    assert admitted(client.get("/map/"))["connect-src"] == ["https://tiles.example"]
