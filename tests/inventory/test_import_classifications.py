"""Recalculations and load tests from a table, and how it is told from a list of design classes."""

import io
from datetime import date

import pytest
from django.utils import translation
from openpyxl import load_workbook

from inventory.classifications import record_classification, withdraw_classification
from inventory.importing.blank_sheets import blank_sheet
from inventory.models import Bridge, Classification
from tests.inventory.files import imported, load, refused
from tests.stock import add_bridge

pytestmark = pytest.mark.django_db

TABLE = "bridge,bridge_class,basis,date\n1,60/30,external,2020-05-04"


@pytest.fixture(autouse=True)
def bridge(db):
    return add_bridge("1")


def test_german_table_is_read_whole():
    imported(
        "Bauwerksnummer;Brückenklasse;Art;Datum;Aufsteller;Prüfingenieur;"
        "Stufe;Nachweisklasse;Gültig bis;Auflagen\n"
        "1;BK 30/30;Belastungsversuch;04.05.2020;Büro Au;Dr. Ost;Stufe 2;c;2040;Überholverbot"
    )
    names = "bridge_class basis date author checker stage verification_class end_year restrictions"
    assert Classification.objects.values_list(*names.split()).get() == (
        *("30/30", "load_test", date(2020, 5, 4), "Büro Au", "Dr. Ost", 2, "C", 2040, "Überholverbot"),
    )


@pytest.mark.parametrize(
    "text",
    [
        TABLE,
        "number,bridge_class,basis,date\n1,60/30,load test,2020-05-04",
        "Nummer;Brückenklasse;Datum der Nachrechnung\n1;60/30;04.05.2020",
        "Nummer;Brückenklasse;Klasse nach Nachrechnung;Datum\n1;30;60/30;04.05.2020",
        "Nummer;Baujahr;Brückenklasse;Grundlage;Datum\n1;1960;60/30;Nachrechnung;04.05.2020",
    ],
)
def test_recalculation_is_never_a_design_class(text):
    bridge = imported(text)
    assert (bridge.external_class, bridge.design_class) == ("60/30", "")


@pytest.mark.parametrize(
    "text",
    [
        "Nummer;Brückenklasse\n1;60",
        "Nummer;Brückenklasse;Stand\n1;60;04.05.2020",
        "Nummer;Bemessungsklasse;Datum\n1;60;04.05.2020",
        "Nummer;Baujahr;Brückenklasse;Datum\n1;1960;60;04.05.2020",
        "Nummer;Baujahr;Brückenklasse;Nachrechnungsdatum\n1;1960;60;",
        "Nummer;Baujahr;Brückenklasse;Klasse nach Nachrechnung;Nachrechnungsdatum\n1;1960;60;30;04.05.2020",
    ],
)
def test_design_class_is_never_a_recalculation(text):
    bridge = imported(text)
    assert (bridge.external_class, bridge.design_class) == ("", "60")


@pytest.mark.parametrize(
    "text",
    [
        "Nummer;Brückenklasse;Datum\n1;60;04.05.2020",
        "Nummer;Brückenklasse;Jahr der Nachrechnung\n1;60;2020",
        "Nummer;Baujahr;Brückenklasse;Nachrechnungsdatum\n1;1960;60;04.05.2020",
    ],
)
def test_class_that_may_be_either_waits_for_the_users_word(text):
    assert "--content" in load(text).warnings[0].message
    assert Bridge.objects.values_list("design_class", "external_class").get() == ("", "")
    assert imported(text, content="bridges").design_class == "60"


def test_content_and_mapping_settle_a_table():
    options = {"content": "classifications", "mapping": {"Neu": "bridge_class"}, "bridge": "1"}
    assert load("Neu;Datum\n60;04.05.2020", **options).created == 1


def test_importing_twice_changes_nothing():
    load(TABLE)
    before = Bridge.objects.get().modified_at
    assert (load(TABLE).unchanged, Classification.history.count()) == (1, 1)
    assert Bridge.objects.get().modified_at == before


def test_row_of_the_same_day_corrects():
    load(TABLE)
    assert load(TABLE.replace("60/30", "45"), "new.csv").updated == 1
    assert list(Classification.history.values_list("bridge_class", "history_change_reason")) == [
        ("45", "new.csv"),
        ("60/30", "stock.csv"),
    ]


def test_dry_run_writes_nothing():
    assert (load(TABLE, dry_run=True).created, Classification.objects.count()) == (1, 0)


@pytest.mark.parametrize(
    ("row", "column"),
    [
        ("2,60,external,2021-01-01", "bridge"),
        ("1,16 t,external,2021-01-01", "bridge_class"),
        ("1,60,,2021-01-01", "basis"),
        ("1,60,external,2021", "date"),
        ("1,60,external,2999-01-01", "date"),
        ("1,60,external,2020-05-04", "date"),
    ],
)
def test_one_bad_row_and_nothing_is_imported(row, column):
    error = refused(f"{TABLE}\n{row}")
    assert (error.row, error.column) == (3, column)
    assert (Classification.objects.count(), Bridge.objects.get().external_class) == (0, "")


def test_withdrawn_one_is_not_revived_nor_its_successor_changed(bridge):
    load(TABLE)
    withdraw_classification(Classification.objects.get(), by=None)
    record_classification(bridge, {"bridge_class": "30", "basis": "external", "date": "2020-05-04"}, by=None)
    report = load(TABLE)
    assert (report.unchanged, "withdrawn" in report.warnings[0].message) == (1, True)
    assert Bridge.objects.get().external_class == "30"


def test_row_that_is_marked_as_withdrawn_is_passed_over():
    report = load("bridge,bridge_class,basis,date,withdrawn\n1,60,external,2020-05-04,true")
    assert (report.created, len(report.warnings)) == (0, 1)


def test_inspector_may_not():
    assert "engineer" in refused(TABLE, inspections_only=True).message


@pytest.mark.parametrize("language", ["de", "en"])
def test_filled_template_is_read(language):
    with translation.override(language):
        book = load_workbook(io.BytesIO(blank_sheet("classifications")))
    basis = book.active["C1"].comment.text.split(" | ")[1]
    book.active.append(["1", "12/12", basis, date(2020, 5, 4)])
    book.save(file := io.BytesIO())
    assert imported(file.getvalue()).classification.basis == "load_test"


@pytest.mark.parametrize("header", ["Klasse nach Nachrechnung", "BK nach Nachrechnung"])
def test_stock_list_says_how_to_record_its_recalculated_classes(header):
    text = f"Nummer;Bemessungsklasse;{header};Nachrechnungsdatum\n1;60;30;01.02.2019\n2;60/30;;"
    (warning,) = load(text).warnings
    assert f"--content classifications --map “{header}=bridge_class”" in warning.message

    report = load(text, content="classifications", mapping={header: "bridge_class"})
    assert (report.errors, [each.row for each in report.warnings]) == ((), [3])
    found = Bridge.objects.order_by("number").values_list("design_class", "external_class")
    assert list(found) == [("60", "30"), ("60/30", "")]


def test_recalculated_class_beside_a_plain_class_is_a_warning():
    text = "Nummer;Brückenklasse;Klasse nach Nachrechnung;Nachrechnungsdatum\n1;60;30;01.02.2019\n2;60/30;;"
    assert [each.column for each in load(text).warnings] == ["Klasse nach Nachrechnung"]


def test_recalculated_class_without_a_date_is_not_passed_over():
    text = "Nummer;Klasse nach Nachrechnung;Nachrechnungsdatum\n1;30;"
    assert refused(text).row == 2


@pytest.mark.parametrize(("cell", "stage"), [("I", 1), ("II", 2), ("Stufe III", 3), ("iv", 4)])
def test_stage_may_be_a_roman_numeral(cell, stage):
    assert imported(f"Nummer;BK;Datum;Stufe\n1;30;01.02.2019;{cell}").classification.stage == stage
