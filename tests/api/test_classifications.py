"""Recalculations and load tests through the API."""

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from inventory.models import Bridge, Classification, Document
from tests.stock import add_bridge

URL = "/api/v1/classifications/"
BODY = {"bridge": "BW 1", "bridge_class": "BK 60/30", "basis": "external", "date": "2020-05-04"}


@pytest.fixture
def address(api):
    add_bridge()
    return api.post(URL, BODY)["Location"]


def test_recorded_one_can_be_read_and_sent_back(api, address):
    shown = api.get(address).json()
    assert (
        shown.items()
        >= {**BODY, "bridge_class": "60/30", "withdrawn": False, "recorded_by": "engineer"}.items()
    )
    assert (api.put(address, shown).json(), Classification.history.count()) == (shown, 1)


def test_correction_reaches_bridge_and_history(api, address):
    assert api.patch(address, {"bridge_class": "30"}).json()["bridge_class"] == "30"
    assert Bridge.objects.get().external_class == "30"
    assert list(Classification.history.values_list("bridge_class", flat=True)) == ["30", "60/30"]


def test_delete_withdraws(api, address):
    assert api.delete(f"{address}?reason=Wrong+bridge").status_code == 204
    assert [row["withdrawn"] for row in api.get(URL).json()["results"]] == [True]
    assert Classification.history.first().history_change_reason == "Wrong bridge"
    assert Bridge.objects.get().external_class == ""


def test_list_is_filtered(api, address):
    queries = ["bridge=BW 1", "bridge=BW 2", "withdrawn=false", "withdrawn=true", "basis=load_test"]
    assert [api.get(f"{URL}?{query}").json()["count"] for query in queries] == [1, 0, 1, 0, 0]


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("bridge", "BW 2"),
        ("bridge_class", "MLC 50"),
        ("end_year", 2019),
        ("document", 7),
        ("withdrawn", True),
    ],
)
def test_bad_value_names_its_field(api, address, name, value):
    for response in (api.post(URL, {**BODY, name: value}), api.patch(address, {name: value})):
        assert (response.status_code, response.json()["errors"][0]["field"]) == (400, name)


def test_document_is_named_by_its_id(api, address):
    document = Document.objects.create(bridge=Bridge.objects.get(), size_bytes=1)
    assert api.patch(address, {"document": document.pk}).json()["document"] == document.pk


def test_table_is_imported(api):
    add_bridge()
    file = SimpleUploadedFile("list.csv", b"bridge,bridge_class,basis,date\nBW 1,60,external,2020-05-04")
    report = api.post("/api/v1/imports/", {"file": file}, format="multipart").json()
    assert (report["content"], report["created"]) == ("classifications", 1)
