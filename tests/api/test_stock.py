"""The dashboard's figures, the work list and exports."""

import json

from tests.mixed_stock import add_mixed_stock
from tests.stock import add_bridge


def test_the_filters_of_a_figure_select_its_bridges(api):
    add_mixed_stock(30)
    tally = api.get("/api/v1/dashboard/?kind=arch").json()["breakdowns"]["condition"][0]
    assert api.get("/api/v1/bridges/", {"kind": "arch", **tally["filters"]}).json()["count"] == tally["count"]


def test_the_work_list_says_why_and_what_to_do(api):
    add_bridge("fair", condition_grade=2.0)
    add_bridge("poor", condition_grade=3.5)
    first = api.get("/api/v1/work-list/").json()["results"][0]
    task = {"reason": "poor_condition", "fact": "The grade is 3.5.", "action": "Plan the repair."}
    assert (first["number"], first["tasks"][0]) == ("poor", task)


def test_geojson_of_a_selection(api):
    add_bridge("1", name="Au", latitude=51, longitude=13)
    add_bridge("2", name="Bach")
    response = api.get("/api/v1/exports/geojson/?q=au", headers={"Accept": "application/geo+json"})
    assert [each["geometry"]["coordinates"] for each in json.loads(response.getvalue())["features"]] == [
        [13, 51]
    ]
