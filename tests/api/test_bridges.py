import pytest
from django.db import connection

from api.serializers.bridges import BridgeSerializer
from assessment.stock import bridges_with_ratings
from inventory.models import Bridge
from tests.stock import add_bridge, example, rate

BRIDGES = "/api/v1/bridges/"


def test_only_the_number_is_required(api):
    response = api.post(BRIDGES, {"number": "1019500._0"})
    assert response.status_code == 201
    assert response["Location"].endswith("/api/v1/bridges/1019500-0/")
    blank = dict.fromkeys(
        ["latitude", "longitude", "length_m", "year_built", "condition_grade", "structure", "rating"]
    )
    assert response.json().items() >= {"number": "1019500-0", "name": "", **blank}.items()


@pytest.mark.parametrize("number", ["BW 12", "K 7/3.1", "Überführung 50% #1?"])
def test_bridge_is_found_at_its_location(api, number):
    location = api.post(BRIDGES, {"number": number})["Location"]
    assert api.get(location).json()["number"] == number


def test_bridge_is_found_by_another_spelling(api):
    add_bridge("1019500-0")
    assert api.get(f"{BRIDGES}1019500 0/").json()["number"] == "1019500-0"


@pytest.mark.parametrize("method", ["put", "patch"])
def test_change_keeps_the_fields_that_it_leaves_out(api, method):
    add_bridge(structure=example("outline"), year_built=1962)
    changed = getattr(api, method)(f"{BRIDGES}BW 1/", {"name": "Saalebrücke", "year_built": None}).json()
    assert (changed["name"], changed["year_built"], changed["kind"]) == ("Saalebrücke", None, "outline")


def test_bridge_can_be_sent_back_as_it_was_read(api):
    damage = [{"type": "joint_weathering", "depth_m": 0.08}]
    values = {"structure": example("arch"), "damage": damage, "extra": {"Amt": "Süd"}, "length_m": 12.5}
    api.post(BRIDGES, {"number": "BW 1", **values})
    rate(Bridge.objects.get())
    read = api.get(f"{BRIDGES}BW 1/").json()

    assert api.put(f"{BRIDGES}BW 1/", read).json() == read
    assert Bridge.history.count() == 1


def test_bridge_shows_its_current_rating(api):
    run = rate(add_bridge(structure=example("outline", design_class="60")))
    summary = {"status": "screened", "bridge_class": "60", "stale": False, "approved": False}
    rating = api.get(f"{BRIDGES}BW 1/").json()["rating"]
    assert rating.items() >= {"id": run.ratings.get().pk, **summary}.items()


def test_new_description_makes_the_rating_stale(api):
    rate(add_bridge())
    rating = api.patch(f"{BRIDGES}BW 1/", {"structure": example("arch")}).json()["rating"]
    assert (rating["stale"], rating["bridge_class"]) == (True, None)


def test_delete_removes_an_unrated_bridge(api):
    add_bridge()
    assert api.delete(f"{BRIDGES}BW 1/").status_code == 204
    assert api.get(f"{BRIDGES}BW 1/").status_code == 404


def test_delete_archives_a_rated_bridge(api):
    rate(add_bridge())
    assert api.delete(f"{BRIDGES}BW 1/").status_code == 204
    assert api.get(f"{BRIDGES}BW 1/").json()["archived"] is True
    assert api.get(BRIDGES).json()["count"] == 0


def test_next_leads_through_a_filtered_list(api):
    for number in ("C 1", "A 1", "B 2", "B 1"):
        add_bridge(number)
    first = api.get(BRIDGES, {"q": "1", "page_size": 2}).json()
    second = api.get(first["next"]).json()

    assert [bridge["number"] for bridge in first["results"] + second["results"]] == ["A 1", "B 1", "C 1"]
    assert (first["count"], first["previous"], second["next"]) == (3, None, None)


@pytest.mark.parametrize("route", ["bridges", "ratings", "runs"])
def test_queries_of_a_list_do_not_grow_with_it(api, route, django_assert_max_num_queries):
    rate(add_bridge("BW 0"))
    api.get(BRIDGES)  # The very first list notes the configuration.
    # PostgreSQL is also asked for its oldest open transaction.
    with django_assert_max_num_queries(8 + (connection.vendor == "postgresql")) as for_one:
        api.get(f"/api/v1/{route}/")
    count = len(for_one)
    for index in range(1, 10):
        rate(add_bridge(f"BW {index}"))
    with django_assert_max_num_queries(count):
        assert len(api.get(f"/api/v1/{route}/").json()["results"]) == 10


def test_serializer_gives_the_same_without_a_request(api):
    rate(add_bridge("BW 1", structure=example("outline")))
    add_bridge("BW 2")
    assert BridgeSerializer(bridges_with_ratings(), many=True).data == api.get(BRIDGES).json()["results"]
