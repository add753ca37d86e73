"""ETags and idempotency keys. Requests that arrive at once are in test_concurrency.py."""

import pytest
from django.utils import timezone

from api.models import KeptAnswer
from api.sync.idempotency import KEPT_FOR
from api.views._base import Record
from assessment.models.runs import Run
from inventory.models import Bridge
from tests.api.records import address, picture, routes
from tests.stock import add_bridge, rate

BRIDGE, RUNS, KEY = "/api/v1/bridges/BW 1/", "/api/v1/runs/", {"Idempotency-Key": "night 1"}
CHANGEABLE = [
    (method, *route)
    for route in routes()
    for method in ("put", "patch", "delete")
    if route[0].startswith("api:") and hasattr(route[2].callback.view_class, method)
]


def test_every_change_is_refused_under_an_outdated_etag(api, records):
    for method, name, pattern, route in CHANGEABLE:
        assert issubclass(route.callback.view_class, Record), name
        query = "?revision=1" if (method, name) == ("delete", "api:rule-set-draft") else ""
        url = address(name, pattern, route, records) + query
        response = getattr(api, method)(url, {}, headers={"If-Match": '"outdated"'})
        assert (response.status_code, response.json()["errors"][0]["field"]) == (412, "If-Match"), name


def test_etag_admits_one_change_and_the_answer_has_the_next(api, records):
    changes = {
        BRIDGE: ("patch", {"name": "Au"}),
        f"/api/v1/inspections/{records.inspection.pk}/": ("patch", {"remarks": "Wet"}),
        f"/api/v1/findings/{records.finding.pk}/": ("patch", {"text": "Wider"}),
        f"/api/v1/photos/{records.photo.pk}/": ("patch", {"caption": "Crack"}),
        f"/api/v1/documents/{records.document.pk}/": ("patch", {"title": "Section"}),
        f"/api/v1/rule-sets/drafts/{records.draft.pk}/": ("patch", {"revision": 1, "note": "Why"}),
        f"/api/v1/classifications/{records.classification.pk}/": ("patch", {"note": "Checked"}),
        "/api/v1/rule-sets/default/": ("put", {"name": "refined"}),
    }
    for url, (method, values) in changes.items():
        read = {"If-Match": api.get(url)["ETag"]}
        first, second = (getattr(api, method)(url, values, headers=read) for _ in range(2))
        assert (first.status_code, second.status_code, first["ETag"]) == (200, 412, api.get(url)["ETag"]), url


def test_new_rating_is_news_to_a_reader_but_no_bar_to_a_writer(api):
    bridge = add_bridge()
    etag = api.get(BRIDGE)["ETag"]
    assert api.get(BRIDGE, headers={"If-None-Match": etag}).status_code == 304
    rate(bridge)
    assert api.get(BRIDGE, headers={"If-None-Match": etag}).status_code == 200
    assert api.patch(BRIDGE, {"name": "Au"}, headers={"If-Match": f"W/{etag}"}).status_code == 200


def test_retried_request_starts_no_second_run(api):
    add_bridge()
    first, second = (api.post(RUNS, {"all": True}, headers=KEY) for _ in range(2))
    assert (second.status_code, second.content, second["Location"]) == (202, first.content, first["Location"])
    assert (Run.objects.count(), second["Idempotent-Replayed"]) == (1, "true")


@pytest.mark.parametrize(("url", "body"), [(RUNS, {"stale": True}), ("/api/v1/bridges/", {"all": True})])
def test_key_is_refused_for_another_request(api, url, body):
    api.post(RUNS, {"all": True}, headers=KEY)
    response = api.post(url, body, headers=KEY)
    assert (response.status_code, response.json()["errors"][0]["field"]) == (422, "Idempotency-Key")
    assert Run.objects.count() == 1


def test_key_belongs_to_one_account_and_expires(api, client_of):
    api.post(RUNS, {"all": True}, headers=KEY)
    client_of("admin").post(RUNS, {"all": True}, headers=KEY)
    KeptAnswer.objects.update(created_at=timezone.now() - KEPT_FOR)
    api.post(RUNS, {"all": True}, headers=KEY)
    assert (Run.objects.count(), KeptAnswer.objects.count()) == (3, 1)


def test_refused_request_leaves_its_key_free(api):
    assert api.post("/api/v1/bridges/", {"number": ""}, headers=KEY).status_code == 400
    assert api.post("/api/v1/bridges/", {"number": "BW 1"}, headers=KEY).status_code == 201


@pytest.mark.parametrize("key", ["", "x" * 256, "a\0", "Brücke"])
def test_bad_key_is_refused(api, key):
    response = api.post("/api/v1/bridges/", {"number": "BW 1"}, headers={"Idempotency-Key": key})
    assert (response.json()["errors"][0]["field"], Bridge.objects.count()) == ("Idempotency-Key", 0)


def test_upload_is_told_by_its_content(api, records):
    def upload(file):
        return api.post(
            "/api/v1/photos/", {"finding": records.finding.pk, "file": file}, "multipart", headers=KEY
        )

    assert upload(picture()).status_code == 201
    assert upload(picture())["Idempotent-Replayed"] == "true"
    (other := picture()).truncate(100)
    assert upload(other).status_code == 422
