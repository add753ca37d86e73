"""Recalculations and load tests in the browser."""

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.template import Context, Template

from inventory.classifications import correct_classification, record_classification
from inventory.models import Bridge, Classification, Document
from tests.documents import drawing
from tests.frontend.html_forms import inputs_of
from tests.frontend.test_importing import confirm, upload
from tests.stock import add_bridge

NEW = "/classifications/new/BW 12/3/"
VALUES = {"bridge_class": "60/30", "basis": "load_test", "date": "2020-05-04"}


@pytest.fixture(autouse=True)
def bridge(sign_in, settings, tmp_path):
    settings.MEDIA_ROOT, settings.TRAGLAST_HOME = tmp_path / "media", tmp_path
    sign_in("engineer")
    return add_bridge("BW 12/3")


def report(data=None):
    return SimpleUploadedFile("Bericht.pdf", data or drawing())


def shown(user):
    context = Context({"bridge": Bridge.objects.get(), "user": user})
    return Template("{% load classifications %}{% classifications_of bridge %}").render(context)


def test_it_is_recorded_with_its_report(client):
    assert client.post(NEW, {**VALUES, "file": report()}).url == "/bridges/BW%2012/3/#classification"
    document = Bridge.objects.get().classification.document
    assert (document.type, document.content_type) == ("test_report", "application/pdf")


@pytest.mark.parametrize(
    ("changes", "data", "field"), [({"end_year": 2019}, None, "end_year"), ({}, b"text", "file")]
)
def test_bad_value_or_file_stores_neither(client, tmp_path, changes, data, field):
    page = client.post(NEW, {**VALUES, **changes, "file": report(data)})
    assert (list(page.context["form"].errors), "Choose it again" in page.text) == ([field], True)
    assert (Classification.objects.count(), Document.objects.count(), list(tmp_path.rglob("*.pdf"))) == (
        0,
        0,
        [],
    )


def test_correction_adds_a_report_and_keeps_what_another_changed_meanwhile(client, bridge):
    record = record_classification(bridge, {**VALUES, "note": "Two\nlines"}, by=None)
    opened = inputs_of(client.get(address := f"/classifications/{record.pk}/edit/"))
    correct_classification(record, {"bridge_class": "30", "date": "2020-06-01"}, by=None)
    client.post(address, {**opened, "stage": "2", "file": report()})

    record.refresh_from_db()
    assert (record.bridge_class, record.date.month, record.stage, record.document.title) == (
        "30",
        6,
        2,
        "Bericht",
    )


def test_withdrawal_needs_a_reason_which_the_list_shows(client, sign_in, bridge):
    address = f"/classifications/{record_classification(bridge, VALUES, by=None).pk}/withdraw/"
    assert list(client.post(address).context["form"].errors) == ["reason"]
    client.post(address, {"reason": "<b>Wrong</b> bridge"})

    page = shown(sign_in("engineer"))
    assert ("&lt;b&gt;Wrong" in page, address in page, Bridge.objects.get().external_class) == (
        True,
        False,
        "",
    )


def test_only_an_engineer_sees_the_buttons(sign_in, bridge):
    record_classification(bridge, VALUES, by=None)
    assert [shown(sign_in(role)).count("/classifications/") for role in ("inspector", "engineer")] == [0, 3]


def test_table_is_previewed_and_imported(client):
    url = upload(client, "Nummer;BK;Nachrechnungsdatum\nBW 12/3;LM 1;04.05.2020")
    assert "Recalculations and load tests:" in client.get(url).text
    assert "1 new" in confirm(client, url)
    assert Bridge.objects.get().external_class == "LM1"
