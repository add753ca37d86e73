"""Command, upload and API read a file alike, and take the same options."""

import json
import re
from datetime import date

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from assessment.models.rule_sets import StoredRuleSet
from assessment.rule_sets.store import as_rule_set
from assessment.rules import shipped_rule_set
from assessment.rules.files import export_bytes
from inventory.models import Bridge, Inspection
from traglast.accounts.models import User
from traglast.accounts.services import issue_token
from traglast.cli import main

pytestmark = pytest.mark.django_db


@pytest.fixture
def token(client, settings, tmp_path):
    settings.TRAGLAST_HOME = tmp_path
    client.force_login(user := User.objects.create_user("engineer", role="engineer"))
    return {"Authorization": f"Bearer {issue_token(user)}"}


@pytest.fixture(params=["command", "upload", "api"])
def send(request, client, token, tmp_path):
    def command(content, **options):
        (file := tmp_path / "list.csv").write_bytes(content)
        main(["import", str(file), *(f"--{name}={value}" for name, value in options.items())])

    def upload(content, **options):
        url = client.post("/import/", {"file": SimpleUploadedFile("list.csv", content)}).url
        client.post(url, options)
        for shown in re.findall(r'name="confirm" value="(\w+)"', client.get(url).text):
            client.post(url, {"confirm": shown, **options})

    def api(content, **options):
        client.post(
            "/api/v1/imports/", {"file": SimpleUploadedFile("list.csv", content), **options}, headers=token
        )

    return {"command": command, "upload": upload, "api": api}[request.param]


def test_stock_waits_for_its_options(send):
    content = "Brücken\rNummer\tName\tLänge\tOst\tNord\rBW 1\tMühle\t1.250\t500000\t5650000".encode("cp850")
    send(content, encoding="cp850", decimal="comma")
    assert not Bridge.objects.exists()
    send(content, encoding="cp850", decimal="comma", crs="utm33")
    assert Bridge.objects.values_list("name", "length_m", "longitude").get() == ("Mühle", 1250, 15)


def test_findings_wait_for_the_order_of_their_dates(send):
    content = "Bauwerksnummer;Prüfdatum;Bauteilgruppe;S;V;D\r\n5818500.0;04/05/2020;Lager;1;0;2".encode(
        "utf-16"
    )
    send(content)
    assert not Inspection.objects.exists()
    send(content, dates="month-first")
    assert Inspection.objects.get().date == date(2020, 4, 5)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_json_file_as_the_body_of_a_request(client, token, encoding):
    body = '{"number": "BW 1",\r\n"name": "Mühle"}'.encode(encoding)
    assert client.post("/api/v1/bridges/", body, "application/json", headers=token).json()["name"] == "Mühle"


def test_rule_set_in_utf_16_through_the_api(client, token):
    data = {**json.loads(export_bytes(shipped_rule_set())), "name": "own"}
    body = json.dumps(data, ensure_ascii=False).encode("utf-16")
    client.post("/api/v1/rule-sets/", body, "application/json", headers=token)
    assert as_rule_set(StoredRuleSet.objects.get(name="own")).rules == shipped_rule_set().rules
