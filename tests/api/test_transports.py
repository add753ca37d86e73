import pytest

from assessment.models.transports import StoredVehicle, TransportCheck
from tests.api.test_schema import assert_fits
from tests.pdfs import pdf_text
from tests.stock import add_bridge, work_off
from tests.transports import add_outline, add_vehicle, check_route, outline, vehicle_file

VEHICLES, CHECKS = "/api/v1/vehicles/", "/api/v1/transport-checks/"


def fields(response):
    assert response.status_code == 400
    return [error["field"] for error in response.json()["errors"]]


def order(**changes):
    return {"vehicle": vehicle_file(), "bridges": ["A"], "distance_m": 50, **changes}


def test_vehicle_is_added_replaced_and_deleted(api):
    added = api.post(VEHICLES, vehicle_file())
    assert_fits(added)
    assert (added.status_code, added.json()["description"]) == (201, vehicle_file())
    address = added["Location"]
    etag = {"If-Match": api.get(address)["ETag"]}
    assert api.put(address, vehicle_file(100, "Lighter"), headers=etag).json()["name"] == "Lighter"
    assert api.put(address, vehicle_file(), headers=etag).status_code == 412
    assert api.delete(address).status_code == 204
    assert api.get("/api/v1/deletions/?type=vehicle").json()["results"][0]["id"] == added.json()["id"]


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"name": "Crane"}, "name"),
        ({"name": "a\0"}, "name"),
        ({"axle_loads_kn": [120, 120_000, 120]}, "axle_loads_kn.1"),
        ({"axle_spacings_m": [1.5]}, "axle_spacings_m"),
        ({"track": 2}, "track"),
    ],
)
def test_bad_vehicle_is_refused_by_its_field(api, changes, field):
    add_vehicle()
    bad = {**vehicle_file(name="New"), **changes}
    assert fields(api.post(VEHICLES, bad)) == [field]
    assert StoredVehicle.objects.count() == 1


def test_check_is_started_followed_and_read(api):
    add_outline("A"), add_outline("B", "45"), add_bridge("C")
    started = api.post(CHECKS, order(vehicle=add_vehicle(160).pk, bridges=["A", "B"]))
    assert_fits(started)
    waiting = started.json()
    assert (started.status_code, waiting["status"], waiting["outcome"]) == (202, "pending", None)
    assert_fits(early := api.get(f"{started['Location']}report/"))
    assert early.status_code == 409
    assert_fits(api.get(f"/api/v1/crossings/{waiting['crossings'][0]['id']}/"))
    work_off()

    assert_fits(response := api.get(started["Location"]))
    check = response.json()
    summary = [check[name] for name in ("status", "outcome", "condition", "bottleneck", "stale")]
    assert summary == ["finished", "passes", "walking_speed", "B", False]
    assert "not a permit" in check["notice"]
    assert [(each["position"], each["bridge"]) for each in check["crossings"]] == [(2, "B"), (1, "A")]
    crossing = api.get(f"/api/v1/crossings/{check['crossings'][0]['id']}/").json()
    assert crossing["inputs"]["structure"] == outline("45")
    assert crossing["factors"]["centre"] < 1 <= crossing["factors"]["walking_speed"] == crossing["factor"]
    assert crossing["result"]["load_models"]["Crane"]["passed"] is True
    assert "not a permit" in pdf_text(api.get(f"{started['Location']}report/?language=en").getvalue())


def test_vehicle_need_not_be_in_the_library(api):
    add_bridge("A")
    address = api.post(CHECKS, order())["Location"]
    work_off()
    assert_fits(response := api.get(address))
    [crossing] = response.json()["crossings"]
    assert (crossing["outcome"], bool(crossing["reasons"][0]["text"])) == ("data_lacking", True)
    assert not StoredVehicle.objects.exists()


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"vehicle": 7}, "vehicle"),
        ({"vehicle": True}, "vehicle"),
        ({"vehicle": vehicle_file(track_m=2500)}, "vehicle.track_m"),
        ({"bridges": ["A", "B"]}, "bridges.1"),
        ({"bridges": [1019500]}, "bridges.0"),
        ({"bridges": []}, "bridges"),
        ({"distance_m": 50_000}, "distance_m"),
        ({"distance_m": "nan"}, "distance_m"),
        ({"distance_m": True}, "distance_m"),
        ({"distance_m": None}, "distance_m"),
        ({"rule_set": "unknown"}, "rule_set"),
        ({"distance": 50}, "distance"),
    ],
)
def test_bad_order_is_refused_by_its_field(api, changes, field):
    add_outline("A")
    assert fields(api.post(CHECKS, order(**changes))) == [field]
    assert not TransportCheck.objects.exists()


def test_repeated_order_starts_one_check(api):
    add_outline("A")
    first, second = (api.post(CHECKS, order(), headers={"Idempotency-Key": "k"}) for _ in range(2))
    assert (second.json(), TransportCheck.objects.count()) == (first.json(), 1)


def test_list_is_paged_and_filtered_by_bridge(api, django_assert_max_num_queries):
    add_bridge("A"), add_bridge("B")
    vehicle = add_vehicle()
    ids = [check_route(vehicle, *route).pk for route in ["A", "AB", *"B" * 15]]
    page = api.get(f"{CHECKS}?bridge=A&page_size=1").json()
    assert [each["id"] for each in (*page["results"], *api.get(page["next"]).json()["results"])] == ids[1::-1]
    with django_assert_max_num_queries(14):
        assert api.get(CHECKS).json()["count"] == 17
