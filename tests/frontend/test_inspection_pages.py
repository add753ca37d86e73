"""Entering inspections and findings in the browser."""

import io

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.utils import timezone
from PIL import Image

from assessment.stock import current_rating
from inventory.inspections.services import add_inspection, change_finding, record_finding
from inventory.models import Finding, Inspection, Photo
from tests.rating import arch
from tests.stock import add_bridge, listed, rate, work_off

SCORES = {"component_group": "superstructure", "stability": 1, "traffic_safety": 0, "durability": 2}
DAMAGE = {"damage.type": "joint_weathering", "damage.joint_weathering.depth_m": "0,08"}


@pytest.fixture
def inspection(sign_in):
    sign_in("inspector")
    return add_inspection(add_bridge(structure=arch()), {"type": "H", "date": "2020-05-04"}, by=None)


def picture(name="crack.jpg"):
    file = io.BytesIO()
    Image.new("RGB", (900, 600), "grey").save(file, "JPEG")
    return SimpleUploadedFile(name, file.getvalue())


def text(client, address, **headers):
    return client.get(address, headers=headers).content.decode()


def test_a_finding_with_a_photo_gives_the_grade_and_its_path(client, inspection):
    values = {**SCORES, "extent": "small", "text": "<i>wet</i>", "photos": [picture()]}
    client.post(f"/inspections/{inspection.pk}/findings/new/", values)

    # 2.2 − 0.1 − 0.1 − 0.1.
    page = text(client, f"/inspections/{inspection.pk}/", accept_language="de")
    assert '<td class="fw-bold">1,9</td>' in page
    assert "<td>2,2</td><td>−0,1</td>" in page
    assert "<i>wet" not in page
    address = f"/photos/{Photo.objects.get().pk}/thumbnail/"
    assert Image.open(io.BytesIO(client.get(address).getvalue())).size == (320, 213)
    client.logout()
    assert client.get(address).status_code == 302


def test_a_bad_photo_saves_nothing_and_keeps_the_entries(client, inspection):
    photos = [picture(), SimpleUploadedFile("notes.jpg", b"<html>")]
    response = client.post(
        f"/inspections/{inspection.pk}/findings/new/", {**SCORES, "text": "wet", "photos": photos}
    )
    assert "notes.jpg" in response.context["form"].errors["photos"][0]
    assert "wet</textarea>" in response.content.decode()
    assert not Finding.objects.exists()


def test_a_damage_lowers_the_rating_and_the_page_names_its_finding(client, inspection):
    bridge = inspection.bridge
    rate(bridge)
    before = current_rating(listed(bridge)).result["load_models"]
    form = client.get(f"/inspections/{inspection.pk}/findings/new/").content.decode()
    assert "joint_weathering" in form
    assert "tendon_loss" not in form

    client.post(f"/inspections/{inspection.pk}/findings/new/", {**SCORES, **DAMAGE})
    assert "under way" in text(client, "/bridges/BW 1/")
    work_off()
    assert (
        current_rating(listed(bridge)).result["load_models"]["60"]["rating_factor"]
        < before["60"]["rating_factor"]
    )
    assert "/findings/1/of/BW%201/" in text(client, "/bridges/BW 1/")

    finding = Finding.objects.get()
    assert client.get("/findings/1/of/BW 1/").url == f"/findings/{finding.pk}/"
    client.post(f"/findings/{finding.pk}/repair/", {"repaired_on": timezone.localdate()})
    work_off()
    assert current_rating(listed(bridge)).result["load_models"] == before


def test_only_an_engineer_records_that_no_damage_is_needed(client, inspection, sign_in):
    finding = record_finding(inspection, {**SCORES, "stability": 2}, by=None)
    address, reason = f"/findings/{finding.pk}/no-damage/", {"no_damage_reason": "Spandrel only."}
    assert "not in the calculation" in text(client, "/bridges/BW 1/")
    assert client.post(address, reason).status_code == 403
    sign_in("engineer")
    client.post(address, reason)
    assert "not in the calculation" not in text(client, "/bridges/BW 1/")


def test_a_new_inspection_starts_with_the_open_findings(client, inspection):
    record_finding(inspection, {**SCORES, "defect": "open joints"}, by=None)
    record_finding(inspection, {**SCORES, "defect": "ivy", "repaired_on": "2021-01-01"}, by=None)
    page = client.post("/inspections/new/BW 1/", {"type": "E", "date": "2023-05-02"}, follow=True)
    assert [seen.defect for seen in page.context["observations"]] == ["open joints"]


def test_a_date_in_the_future_is_refused_at_its_field(client, inspection):
    response = client.post("/inspections/new/BW 1/", {"type": "E", "date": "2999-05-02"})
    assert list(response.context["form"].errors) == ["date"]
    assert Inspection.objects.count() == 1


def test_the_second_of_two_editors_is_told_and_can_go_on(client, inspection):
    finding = record_finding(inspection, SCORES, by=None)
    address = f"/inspections/{inspection.pk}/findings/{finding.pk}/"
    mine = {**SCORES, "text": "mine", "opened_on": client.get(address).context["form"]["opened_on"].value()}
    change_finding(finding, {"text": "theirs"}, by=None)

    form = client.post(address, mine).context["form"]
    assert "Someone else" in form.non_field_errors()[0]
    assert (form["text"].value(), Finding.objects.get().latest.text) == ("mine", "theirs")
    client.post(address, {**mine, "opened_on": form["opened_on"].value()})
    assert Finding.objects.get().latest.text == "mine"


def test_an_official_grade_takes_precedence_and_the_difference_shows(client, inspection):
    record_finding(inspection, {**SCORES, "extent": "small"}, by=None)
    address = f"/inspections/{inspection.pk}/edit/"
    opened_on = client.get(address).context["form"]["opened_on"].value()
    client.post(address, {"type": "H", "date": "2020-05-04", "official_grade": "2,3", "opened_on": opened_on})
    assert listed(inspection.bridge).condition_grade == 2.3
    assert "calculated: 1.9" in text(client, "/bridges/BW 1/")
