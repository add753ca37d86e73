import json

import pytest
from django.db import OperationalError

from inventory.models import Bridge
from traglast.cli import main

pytestmark = pytest.mark.django_db


@pytest.fixture
def run(tmp_path, capsys):
    def run(text, *options):
        (file := tmp_path / "stock.csv").write_text(text)
        return main(["import", str(file), *options]), *capsys.readouterr()

    return run


def test_counts_go_to_standard_output_and_warnings_beside_it(run):
    status, output, errors = run("number,Baujahr\n1,1000")
    assert (status, output.splitlines()[-1]) == (0, "1 created, 0 updated, 0 unchanged.")
    assert "row 2" in errors


def test_bad_file_exits_non_zero_with_one_line(run):
    status, output, errors = run("number,ZN\n1,7")
    assert (status, output, len(errors.splitlines())) == (1, "", 1)


def test_json_report_is_printed_despite_errors(run):
    status, output, _errors = run("number,ZN\n1,7", "--json")
    error = {"row": 2, "column": "ZN", "message": "7 does not lie between 1 and 4."}
    assert status == 1
    assert json.loads(output) == {
        "created": 0,
        "updated": 0,
        "unchanged": 0,
        "errors": [error],
        "warnings": [],
    }


def test_options_reach_the_import(run):
    run("number;Länge\n1;1.250", "--decimal", "comma")
    run("number\n2", "--dry-run")
    assert Bridge.objects.get().length_m == 1250


def test_messages_follow_the_locale(run, monkeypatch):
    monkeypatch.setenv("LANG", "de_DE.UTF-8")
    assert "Zeile 2" in run("number,ZN\n1,7")[2]


def test_missing_file_is_named(capsys):
    assert main(["import", "absent.csv"]) == 1
    assert "absent.csv" in capsys.readouterr().err


def test_busy_database_is_one_line(run, monkeypatch):
    def fail(*arguments):
        raise OperationalError("database is locked")

    monkeypatch.setattr("inventory.importing._applying.write_bridges", fail)
    status, _output, errors = run("number\n1")
    assert (status, errors.count("\n"), "database is locked" in errors) == (1, 1, True)
