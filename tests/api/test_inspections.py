"""Inspections, findings, photos and imports."""

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection
from rest_framework.test import APIClient

from inventory.models import Bridge, Finding, Inspection, Observation
from tests.inventory.files import load
from tests.inventory.inspecting import find, inspect, picture, scores
from tests.inventory.real_bridge import FINDINGS, GRADES
from tests.stock import add_bridge, example, work_off

pytestmark = pytest.mark.django_db

INSPECTIONS, FINDING_LIST, PHOTOS = (f"/api/v1/{name}/" for name in ("inspections", "findings", "photos"))


@pytest.fixture
def inspector(client_of):
    return client_of("inspector")


@pytest.fixture
def bridge():
    return add_bridge(structure=example("arch"))


def fields(response):
    assert response.status_code == 400
    return [error["field"] for error in response.json()["errors"]]


def upload(client, content, query="", **options):
    file = SimpleUploadedFile("table.csv", content.encode())
    return client.post(f"/api/v1/imports/{query}", {"file": file, **options}, format="multipart")


def test_history_of_a_bridge_comes_oldest_first_in_few_queries(api, bridge, django_assert_max_num_queries):
    inspect(bridge)
    for table in (FINDINGS, GRADES):
        assert upload(api, table, bridge="7936662").status_code == 200
    # PostgreSQL is also asked for its oldest open transaction.
    most = 9 + (connection.vendor == "postgresql")
    with django_assert_max_num_queries(most):
        listed = api.get(INSPECTIONS, {"bridge": "7936662"}).json()["results"]
    with django_assert_max_num_queries(most):
        assert api.get(FINDING_LIST).json()["count"] == 40

    assert [len(each["findings"]) for each in listed] == [3, 7, 7, 15, 21, 34]
    assert [listed[4][name] for name in ("date", "condition_grade", "calculated_grade")] == [
        "2016-06-06",
        2.3,
        2.2,
    ]
    grading = listed[5]["grading"]
    worst = {"number": 39, "base_grade": 2.0, "for_extent": 0.1, "grade": 2.1}
    assert (grading["groups"][0]["worst_finding"], grading["for_count"], grading["grade"]) == (
        worst,
        0.1,
        2.3,
    )


def test_inspection_is_created_with_its_findings_or_not_at_all(inspector, bridge):
    findings = [scores("102"), {**scores("502"), "number": 1}]
    data = {"bridge": "BW 1", "type": "H", "date": "2020-05-04", "condition_grade": 2.4, "findings": findings}
    assert fields(inspector.post(INSPECTIONS, data)) == ["findings.1.stability"]
    assert not Inspection.objects.exists()

    findings[1]["stability"] = 2
    created = inspector.post(INSPECTIONS, data).json()
    assert [(each["number"], each["stability"]) for each in created["findings"]] == [(1, 2), (2, 1)]
    assert (created["official_grade"], Observation.history.first().history_user.username) == (
        2.4,
        "inspector",
    )


def test_what_was_read_can_be_sent_back(inspector, bridge):
    finding = find(
        inspection := inspect(bridge), damage={"type": "transverse_crack"}, repaired_on="2021-01-01"
    )
    for url in (f"{FINDING_LIST}{finding.pk}/", f"{INSPECTIONS}{inspection.pk}/"):
        read = inspector.get(url).json()
        assert inspector.put(url, read).json() == read
    assert inspector.put(url, {**read, "date": "2019-01-01"}).json()["year"] == 2019

    add_bridge("BW 2", structure=example("arch"))
    copy = inspector.post(INSPECTIONS, {**read, "bridge": "BW 2"}).json()
    assert copy["findings"][0]["damage"] == {"type": "transverse_crack"}


def test_finding_is_followed_repaired_and_removed(inspector, bridge):
    inspect(bridge)
    url = inspector.post(FINDING_LIST, {"bridge": "BW 1", **scores("102")})["Location"]
    later = inspector.post(INSPECTIONS, {"bridge": "BW 1", "date": "2023-05-04"}).json()
    changed = inspector.patch(url, {"stability": 3, "repaired_on": "2024-01-01"}).json()
    assert [each["stability"] for each in changed["observations"]] == [1, 3]

    assert inspector.delete(f"{url}?inspection={later['id']}").status_code == 204
    assert inspector.get(url).json()["stability"] == 1
    assert (inspector.delete(url).status_code, Finding.objects.count()) == (204, 0)


def test_only_an_engineer_records_that_no_damage_is_needed(inspector, api, bridge):
    url = f"{FINDING_LIST}{find(inspect(bridge), '202').pk}/"

    def undecided():
        return [api.get(FINDING_LIST, {"undecided": each}).json()["count"] for each in ("true", "false")]

    assert inspector.put(f"{url}no-damage/", {"reason": "Harmless"}).status_code == 403
    inspector.patch(url, {"needs_no_damage": True, "no_damage_reason": "Harmless"})
    assert undecided() == [1, 0]
    assert api.put(f"{url}no-damage/", {"reason": "Harmless"}).json()["no_damage_by"] == "engineer"
    assert undecided() == [0, 1]
    api.delete(f"{url}no-damage/")
    assert undecided() == [1, 0]


@pytest.mark.slow
@pytest.mark.parametrize("value", [None, True, -1, "x", [[]], {"a": {}}])
def test_no_value_of_any_field_breaks_the_server(api, bridge, value):
    finding = find(inspection := inspect(bridge))
    for url in (f"{FINDING_LIST}{finding.pk}/", f"{INSPECTIONS}{inspection.pk}/"):
        for name in api.get(url).json():
            assert api.patch(url, {name: value}).status_code in (200, 400), name


def test_photo_is_uploaded_and_served_to_any_token(inspector, client_of, bridge):
    finding, data = find(inspect(bridge)), picture()

    def send(content):
        file = SimpleUploadedFile("crack.jpg", content)
        return inspector.post(PHOTOS, {"finding": finding.pk, "file": file}, format="multipart")

    assert fields(send(b"text")) == ["file"]
    url, viewer = send(data)["Location"], client_of("viewer")
    photo = inspector.patch(url, {"caption": "Crown"}).json()
    assert viewer.get(f"{FINDING_LIST}{finding.pk}/").json()["photos"] == [photo]
    assert viewer.get(photo["file"], headers={"Accept": "image/*"}).getvalue() == data
    assert len(viewer.get(photo["thumbnail"]).getvalue()) < len(data)
    assert (APIClient().get(photo["file"]).status_code, viewer.delete(url).status_code) == (401, 403)
    assert (inspector.delete(url).status_code, viewer.get(photo["file"]).status_code) == (204, 404)


def test_bridge_shows_target_signs_and_due_dates_and_imports_again(api):
    bridge = add_bridge(structure=example("outline", design_class="12"), target_load_level="60/30")
    find(inspect(bridge, "2010-05-04"), "202")
    work_off()
    read = api.get("/api/v1/bridges/BW 1/").json()
    assert read["due_inspections"] == [{"type": "H", "due_on": "2016-05-04", "overdue": True}]
    assert (read["meets_target"], read["proposed_signs"][0]["number"]) == (False, 262)
    assert (load([read]).unchanged, api.put("/api/v1/bridges/BW 1/", read).json()) == (1, read)


def test_import_can_be_tried_mapped_and_refused(api):
    table = "Objekt,ZN\n1,2.5"
    assert upload(api, table, map=["Objekt=number"], dry_run=True).json()["created"] == 1
    assert upload(api, table, "?dry_run=true", map=["Objekt=number"]).json()["created"] == 1
    (error,) = upload(api, "number,ZN\n1,7").json()["errors"]
    assert (error["field"], error["row"], error["column"]) == ("file", 2, "ZN")
    assert (fields(upload(api, table, map=["Objekt"])), Bridge.objects.count()) == (["map"], 0)


def test_inspector_imports_findings_but_no_bridges(inspector, bridge):
    assert (
        fields(upload(inspector, "number\nBW 2"))
        == fields(upload(inspector, GRADES, bridge="BW 2"))
        == ["file"]
    )
    assert (upload(inspector, GRADES, bridge="BW 1").json()["created"], Bridge.objects.count()) == (6, 1)
