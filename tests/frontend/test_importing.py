"""Import by upload."""

import os
import re

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from inventory.models import Bridge
from tests.inventory.real_bridge import GRADES
from tests.stock import add_bridge


@pytest.fixture(autouse=True)
def _home(settings, tmp_path):
    settings.TRAGLAST_HOME = tmp_path


def upload(client, text, **values):
    return client.post("/import/", {"file": SimpleUploadedFile("stock.csv", text.encode()), **values}).url


def confirm(client, url, **values):
    (shown,) = re.findall(r'name="confirm" value="(\w+)"', client.get(url).text)
    return client.post(url, {"confirm": shown, **values}, follow=True).text


def test_preview_writes_nothing_and_confirming_writes_once(client, sign_in, tmp_path):
    user, bridge = sign_in("engineer"), add_bridge(name="Old")
    url = upload(client, "number,name\nBW 1,<b>New</b>\nBW 2,")
    assert "Old → <strong>&lt;b&gt;New" in client.get(url).text
    assert Bridge.objects.get().name == "Old"

    assert "1 new, 1 changed, 0 unchanged" in confirm(client, url)
    assert "1 new, 1 changed" in client.post(url, {"confirm": "again"}, follow=True).text
    assert (bridge.history.first().history_user, Bridge.objects.count()) == (user, 2)
    assert {path.suffix for path in tmp_path.glob("uploads/*/*/*")} == {".json"}


def test_mapping_and_options_settle_a_file(client, sign_in):
    sign_in("engineer")
    url = upload(client, "Objekt;Länge\nBW 1;1.250")
    first = client.get(url).text
    assert ("No column holds" in first, 'value="Objekt"' in first, "Import now" in first) == (
        True,
        True,
        False,
    )

    reading = {"header-1": "Objekt", "field-1": "number", "decimal": "comma"}
    client.post(url, reading)
    confirm(client, url, **reading)
    assert Bridge.objects.get().length_m == 1250


def test_settings_that_were_not_previewed_are_not_imported(client, sign_in):
    sign_in("engineer")
    assert "Check the new preview" in confirm(client, upload(client, "number\n1"), decimal="comma")
    assert not Bridge.objects.exists()


def test_upload_belongs_to_its_uploader_and_expires(client, sign_in, tmp_path):
    sign_in("engineer")
    url = upload(client, "number\n1")
    sign_in("admin")
    assert client.get(url).url == "/import/"

    sign_in("engineer")
    os.utime(folder := next(tmp_path.glob("uploads/*/*")), (0, 0))
    assert "has expired" in client.get(url, follow=True).text
    upload(client, "number\n2")
    assert not folder.exists()


def test_inspector_imports_inspections_only_and_a_viewer_nothing(client, sign_in):
    sign_in("inspector")
    add_bridge()
    assert "takes an engineer" in client.get(upload(client, "number\n1")).text
    assert "6 new" in confirm(client, upload(client, GRADES, bridge="BW 1"), bridge="BW 1")
    assert client.get("/import/templates/findings.xlsx").getvalue().startswith(b"PK")
    sign_in("viewer")
    assert client.get("/import/").status_code == 403
