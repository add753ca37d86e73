"""Documents through the API."""

import http.client
import json
from urllib.parse import urlsplit

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client

from inventory.documents import MAX_DOCUMENT_BYTES, document_path
from inventory.models import Classification, Document
from tests.documents import add_drawing, drawing, pdf_of_size, sheet
from tests.stock import add_bridge

LIST = "/api/v1/documents/"


@pytest.fixture
def bridge(db, settings, tmp_path):
    settings.MEDIA_ROOT = tmp_path
    return add_bridge("1019500-0")


def upload(api, data, name="Plan.pdf", **values):
    file = SimpleUploadedFile(name, data, "text/html")
    return api.post(LIST, {"file": file, "bridge": "1019500 0", **values}, "multipart")


def test_inspector_uploads_and_a_viewer_gets_the_same_bytes(client_of, bridge):
    data = drawing("PDF", sheet(), sheet())
    response = upload(client_of("inspector"), data, "Prüfbericht.html", type="test_report")
    shown = response.json()
    assert (response.status_code, response["Location"].endswith(f"{LIST}{shown['id']}/")) == (201, True)
    expected = {"bridge": "1019500-0", "title": "Prüfbericht", "type": "test_report", "page_count": 2}
    assert shown.items() >= {**expected, "size_bytes": len(data), "added_by": "inspector"}.items()

    file = client_of("viewer").get(shown["file"])
    assert file.getvalue() == data
    assert (file["Content-Type"], file["X-Content-Type-Options"]) == ("application/pdf", "nosniff")
    assert file["Content-Disposition"] == "attachment; filename*=utf-8''Pr%C3%BCfbericht.html.pdf"
    assert file["Cache-Control"] == "private"
    assert Client().get(shown["file"]).status_code == 401


@pytest.mark.parametrize(
    "values", [{"data": b"<html>"}, {"bridge": "BW 9"}, {"type": "sketch"}, {"title": "a\nb"}, {"titel": "a"}]
)
def test_bad_upload_names_its_field(api, bridge, values):
    response = upload(api, **{"data": drawing("PNG"), **values})
    fields = [error["field"] for error in response.json()["errors"]]
    assert (response.status_code, fields) == (400, [name.replace("data", "file") for name in values])
    assert not Document.objects.exists()


def test_list_is_filtered_by_bridge_and_type(api, bridge):
    plan, other = add_drawing(bridge, type="drawing"), add_drawing(add_bridge("BW 2"))
    found = [api.get(LIST + query).json()["results"] for query in ("?bridge=1019500._0", "?type=other")]
    assert [[row["id"] for row in rows] for rows in found] == [[plan.pk], [other.pk]]


def test_record_can_be_sent_back_with_another_title_but_not_to_another_bridge(api, bridge):
    url = f"{LIST}{add_drawing(bridge).pk}/"
    shown = api.put(url, api.get(url).json() | {"title": "Section", "type": "drawing"}).json()
    assert (shown["title"], shown["type"]) == ("Section", "drawing")
    assert api.patch(url, {"bridge": add_bridge("BW 2").number}).status_code == 400


def test_document_of_a_classification_is_not_deleted(api, bridge):
    document = add_drawing(bridge)
    Classification.objects.create(
        bridge=bridge, bridge_class="60", basis="external", date="2020-01-02", document=document
    )
    assert (api.delete(f"{LIST}{document.pk}/").status_code, Document.objects.count()) == (409, 1)


def test_missing_file_is_said_to_be_missing(api, bridge):
    document_path(document := add_drawing(bridge)).unlink()
    response = api.get(f"{LIST}{document.pk}/file/")
    assert (response.status_code, "missing" in response.json()["errors"][0]["message"]) == (404, True)


@pytest.mark.slow
def test_server_takes_the_largest_document_and_keeps_its_limit_elsewhere(embedded, tmp_path):
    api = embedded.api(server := embedded.serve())
    api.post("bridges/", {"number": "BW 1"})

    def post(path, length, body=()):
        connection = http.client.HTTPConnection(urlsplit(server.url).netloc, timeout=120)
        headers = {"Authorization": f"Bearer {api.token}", "Content-Length": str(length)}
        connection.request("POST", path, body, headers | {"Content-Type": "multipart/form-data; boundary=b"})
        with connection.getresponse() as response:
            return response.status, response.read()

    part = "--b\r\nContent-Disposition: form-data; name="
    head = f'{part}"bridge"\r\n\r\nBW 1\r\n{part}"file"; filename="a.pdf"\r\n\r\n'.encode()
    body = [head, pdf_of_size(tmp_path / "a.pdf", MAX_DOCUMENT_BYTES).read_bytes(), b"\r\n--b--\r\n"]
    status, answer = post(LIST, sum(map(len, body)), body)

    assert (status, json.loads(answer)["size_bytes"]) == (201, 200 * 2**20)
    assert (post(LIST, 202 * 2**20)[0], post("/api/v1/imports/", 102 * 2**20)[0]) == (413, 413)
    # The page lets such a body in too, and only then misses its CSRF token.
    assert post("/documents/new/BW%201/", sum(map(len, body)), body)[0] == 403
