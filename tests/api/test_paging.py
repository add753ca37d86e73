import pytest

from assessment.stock import bridges_with_ratings
from assessment.work_list import work_list
from inventory.inspections.services import add_inspection
from inventory.models import Bridge, Inspection
from tests.mixed_stock import add_mixed_stock
from tests.stock import add_bridge, edit


def walk(api, url, link="next", between=lambda page: None):
    pages = []
    while url:
        pages.append(api.get(url).json())
        between(pages[-1])
        url = pages[-1][link]
    return pages


def column(pages, name):
    return [row[name] for page in pages for row in page["results"]]


def assert_pages_give(api, url, name, expected):
    forwards = walk(api, url)
    assert column(forwards, name) == expected
    assert {page["count"] for page in forwards} == {len(expected)}
    backwards = walk(api, forwards[-1]["previous"], "previous")
    assert column([*backwards[::-1], forwards[-1]], name) == expected


def test_order_with_ties_and_nulls_holds_in_both_directions(api):
    add_mixed_stock(40)
    Bridge.objects.filter(number__lt="M1-2").update(condition_grade=None)
    Bridge.objects.filter(number__endswith="3").update(heavy_vehicles_per_day=100)
    expected = [bridge.number for bridge in work_list(bridges_with_ratings())]
    assert_pages_give(api, "/api/v1/work-list/?page_size=4", "number", expected)


def test_inspections_without_a_date_are_paged_too(api):
    bridge = add_bridge()
    for values in (
        {"date": "2020-03-01"},
        {"year": 2020},
        {"year": 2019},
        {"year": 2020},
        {"date": "2020-01-01"},
    ):
        add_inspection(bridge, values, by=None)
    assert_pages_give(
        api, "/api/v1/inspections/?page_size=1", "id", [each.pk for each in Inspection.objects.all()]
    )


@pytest.mark.parametrize("write", ["add", "delete"])
def test_writes_behind_the_reader_shift_nothing(api, write):
    numbers = [add_bridge(f"B {index}").number for index in range(7)]

    def disturb(page):
        first = page["results"][0]["number"]
        add_bridge(f"A {first}") if write == "add" else Bridge.objects.get(number=first).delete()

    assert column(walk(api, "/api/v1/bridges/?page_size=2", between=disturb), "number") == numbers


def test_new_numbers_shift_nothing_in_a_synchronisation(api):
    bridges = [add_bridge(f"B {index}") for index in range(5)]

    def disturb(page):
        edit(bridges[0], number="C 1")
        edit(bridges[-1], number="A 1")

    pages = walk(api, "/api/v1/bridges/?page_size=2&modified_since=1970-01-01", between=disturb)
    assert column(pages, "id") == [bridge.pk for bridge in bridges]


def test_cursor_of_another_list_is_refused(api):
    for number in "AB":
        add_bridge(number)
    link = api.get("/api/v1/bridges/?page_size=1").json()["next"]
    assert api.get(link.replace("bridges", "runs")).json()["errors"][0]["field"] == "cursor"


def test_history_says_who_changed_what_oldest_first(api):
    api.post("/api/v1/bridges/", {"number": "K 7/3", "name": "Au"})
    api.patch("/api/v1/bridges/K 7/3/", {"name": "Bach"})
    api.post("/api/v1/inspections/", {"bridge": "K 7/3", "type": "H", "year": 2020})
    assert_pages_give(
        api, "/api/v1/history/?bridge=K 7/3&page_size=2", "action", ["added", "changed", "added"]
    )
    change = api.get("/api/v1/history/?bridge=K 7/3").json()["results"][1]
    [difference] = change["differences"]
    assert change["changed_by"] == "engineer"
    assert difference.items() >= {"field": "name", "before": "Au", "after": "Bach"}.items()
    since = api.get("/api/v1/history/", {"bridge": "K 7/3", "modified_since": change["changed_at"]})
    assert since.json()["count"] == 2
