import pytest

from inventory.models import Bridge
from tests.stock import add_bridge, example, rate

BULK = "/api/v1/bridges/bulk/"


def test_creates_and_updates_by_any_spelling_of_the_number(api):
    add_bridge("1019500-0", name="Au", year_built=1962, length_m=9)
    add_bridge("BW 2")
    sent = [
        {"number": "BW 3"},
        {"number": "1019500._0", "name": "Bach", "length_m": None},
        {"number": "BW 2"},
    ]
    assert api.post(BULK, sent).json() == {"created": 1, "updated": 1, "unchanged": 1, "warnings": []}
    changed = Bridge.objects.get(number="1019500-0")
    assert (changed.name, changed.year_built, changed.length_m) == ("Bach", 1962, None)
    assert changed.history.first().history_user.username == "engineer"


def test_list_can_be_sent_back_as_it_was_read(api):
    rate(add_bridge(structure=example("outline")))
    assert api.post(BULK, api.get("/api/v1/bridges/").json()["results"]).json()["unchanged"] == 1


@pytest.mark.parametrize(
    ("body", "fields"),
    [
        (
            [{"number": "C", "year_built": 0}, {"number": "B"}, {"number": "A", "nme": 1}],
            ["0.year_built", "2.nme"],
        ),
        (
            [{"number": "A"}, {"number": "B", "structure": example("arch", span_m=9000)}],
            ["1.structure.span_m"],
        ),
        ([{"number": "1019500-0"}, {"number": "1019500 0"}], ["1.number"]),
        ([{"number": "A"}, 7, {}, {"number": []}], ["1", "2.number", "3.number"]),
        ([{"number": "A"}, {"number": "bulk"}], ["1.number"]),
        ({"bridges": [{"number": "A", "latitude": 91}]}, ["bridges.0.latitude"]),
        ({"number": "A"}, [None]),
    ],
)
def test_one_error_stores_nothing_and_is_named_by_its_place(api, body, fields):
    response = api.post(BULK, body)
    assert (response.status_code, [each["field"] for each in response.json()["errors"]]) == (400, fields)
    assert not Bridge.objects.exists()
