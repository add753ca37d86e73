"""The limits hold at the doors that take files and descriptions, and a text stays a text on the way out."""

import csv
import io
import zipfile

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from openpyxl import load_workbook

from inventory.importing.blank_sheets import blank_sheet_labels
from inventory.models import Bridge
from tests.api.records import picture
from tests.stock import add_bridge, example, rate_as
from traglast.accounts.models import User


def swelling_workbook():
    """501 MB of spaces, packed into about two."""
    with zipfile.ZipFile(file := io.BytesIO(), "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("xl/workbook.xml", "<workbook/>")
        with archive.open("xl/sharedStrings.xml", "w") as member:
            for _ in range(501):
                member.write(b" " * 2**20)
    return file.getvalue()


@pytest.mark.parametrize(
    ("name", "content", "words"),
    [
        pytest.param("a.csv", lambda: b"number\n" + b"1" * 100 * 2**20, "100 MB", marks=pytest.mark.slow),
        pytest.param("a.xlsx", swelling_workbook, "500 MB", marks=pytest.mark.slow),
        pytest.param("a.csv", lambda: b"number\n" + b"1\n" * 1_000_001, "1,000,000", marks=pytest.mark.slow),
        ("a.json", lambda: b'{"extra":' + b"[" * 40 + b"]" * 40 + b"}", "32"),
    ],
)
def test_file_past_a_limit_is_refused_by_api_and_page(api, client, name, content, words):
    data = content()
    response = api.post("/api/v1/imports/", {"file": SimpleUploadedFile(name, data)}, "multipart")
    assert (response.status_code, words in response.json()["errors"][0]["message"]) == (400, True)
    client.force_login(User.objects.get())
    page = client.post("/import/", {"file": SimpleUploadedFile(name, data)}, follow=True)
    assert words in page.text.partition("alert-danger")[2] + page.text.partition("invalid-feedback")[2]
    assert not Bridge.objects.exists()


def test_photo_past_the_limit_is_refused(api, records):
    file = SimpleUploadedFile("a.jpg", picture().read() + bytes(25 * 2**20))
    response = api.post("/api/v1/photos/", {"finding": records.finding.pk, "file": file}, "multipart")
    assert response.json()["errors"] == [
        {"field": "file", "message": "The photo is larger than the limit of 25 MB."}
    ]


@pytest.mark.parametrize("route", ["bridges/", "bridges/bulk/", "calculations/"])
def test_more_than_60_spans_are_refused(api, route):
    body = {"number": "BW 1", "structure": example("t_beam", spans_m=[20] * 61)}
    [error] = api.post(f"/api/v1/{route}", [body] if "bulk" in route else body).json()["errors"]
    assert (error["field"].endswith("structure.spans_m"), "60" in error["message"]) == (True, True)


def test_more_than_80_axles_are_refused(api, records):
    value = {**records.draft.rules["vehicle.SLW 60"]["value"], "axle_loads_kn": [100] * 81}
    body = {"revision": 1, "rules": {"vehicle.SLW 60": {"value": value}}}
    assert "At most 80" in api.patch(f"/api/v1/rule-sets/drafts/{records.draft.pk}/", body).text


def test_no_spreadsheet_holds_a_formula(api, monkeypatch):
    bridge = add_bridge("=1+2", name="=1+1", place="@A1", extra={"=A1": "+A1", "b": "-A1"})
    before, after = (rate_as(monkeypatch, {bridge: name}).pk for name in ("60", "30"))
    for start in ("/api/v1/exports", f"/api/v1/runs/{before}/compare/{after}/exports"):
        cells = [
            cell
            for row in csv.reader(io.StringIO(api.get(f"{start}/csv/").getvalue().decode()))
            for cell in row
        ]
        assert "'=1+1" in cells
        assert not [cell for cell in cells if cell.startswith(("=", "+", "-", "@"))]
        types = cell_types(api.get(f"{start}/xlsx/"))
        assert (types["=1+1"], "f" in types.values()) == ("s", False)
    for name in blank_sheet_labels():
        assert set(cell_types(api.get(f"/api/v1/imports/templates/{name}/")).values()) == {"s"}


def cell_types(response):
    book = load_workbook(io.BytesIO(response.getvalue()))
    return {cell.value: cell.data_type for sheet in book for row in sheet for cell in row if cell.value}
