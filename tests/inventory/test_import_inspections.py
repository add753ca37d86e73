"""Tables of inspections and findings."""

import io
from datetime import date, datetime

import pytest

from inventory.importing._inspections.keys import readable
from inventory.inspections import services
from inventory.inspections.photos import add_photo
from inventory.models import Bridge, Finding, Inspection, Observation
from tests.inventory.files import imported, load, refused, workbook
from tests.inventory.inspecting import find, inspect, picture
from tests.inventory.real_bridge import FINDINGS, GRADES
from tests.stock import add_bridge, example, listed

pytestmark = pytest.mark.django_db

HEADER = "bridge,date,type,finding,component_group,S,V,D,repaired_on,damage\n"
CRACK = '"{""type"": ""transverse_crack""}"'


def counts(table, **options):
    report = load(table, **options)
    assert report.errors == ()
    return report.created, report.updated, report.unchanged


def state(number):
    bridge = Bridge.objects.get(number=number)
    own = {"id", "bridge_id", "modified_at", "_state"}
    return (
        [bridge.condition_grade, bridge.last_main_on, bridge.last_simple_on],
        [{k: v for k, v in vars(each).items() if k not in own} for each in bridge.inspections.all()],
        [
            (each.number, each.latest.inspection.date, each.observations.count())
            for each in bridge.findings.all()
        ],
    )


def traces():
    models = (Bridge, Inspection, Finding, Observation)
    return [(model.history.count(), list(model.objects.order_by("pk").values())) for model in models]


def test_either_order_ends_the_same_and_importing_again_leaves_no_trace():
    add_bridge("A", condition_grade=1.5), add_bridge("B", condition_grade=1.5)
    assert [counts(each, bridge="A") for each in (FINDINGS, GRADES)] == [(87, 0, 0), (0, 6, 0)]
    assert [counts(each, bridge="B") for each in (GRADES, FINDINGS)] == [(6, 0, 0), (87, 0, 0)]
    assert state("A") == state("B")
    assert state("A")[0] == [2.3, date(2019, 11, 27), None]

    before = traces()
    assert [counts(each, bridge="A") for each in (FINDINGS, GRADES)] == [(0, 0, 87), (0, 0, 6)]
    assert traces() == before


def test_new_bridge_and_reused_number_are_warned_of():
    new, reused = load(FINDINGS, "list.csv", bridge="7936662").warnings
    assert ("7936662-0" in new.message, reused.row, "Finding 3" in reused.message) == (True, 5, True)
    assert set(Observation.history.values_list("history_change_reason", flat=True)) == {"list.csv"}


def test_importing_again_undoes_nothing_that_staff_did():
    bridge = add_bridge(structure=example("arch"))
    table = (
        f"{HEADER}BW 1,2020-05-04,H,1,Überbau,1,0,2,,\nBW 1,2020-05-04,H,2,Überbau,2,0,2,2021-01-01,{CRACK}"
    )
    counts(table)
    first, second = bridge.findings.all()
    add_photo(first.latest, io.BytesIO(picture()), by=None)
    added = {"stability": 3, "damage": {"type": "deformed_ring"}, "repaired_on": "2022-01-01"}
    services.change_finding(first, added, by=None)
    services.change_finding(second, {"damage": {"type": "deformed_ring"}, "repaired_on": None}, by=None)

    before, report = traces(), load(table)
    assert (report.unchanged, traces(), first.latest.photos.count()) == (2, before, 1)
    assert sorted(each.column for each in report.warnings) == ["S", "damage", "repaired_on"]
    # A value that was never stored is news.
    assert counts(table.replace("1,0,2,,", "4,0,2,,")) == (0, 1, 1)


def test_inspection_whose_date_was_corrected_is_not_added_again():
    counts(table := "bridge,date,grade\n1,2020-05-04,2.0")
    services.change_inspection(Inspection.objects.get(), {"date": "2019-05-04"}, by=None)
    assert (counts(table), Inspection.objects.get().year) == ((0, 0, 1), 2019)


def test_german_workbook_with_structure_and_part():
    header = [
        "Bauwerksnummer",
        "Teilbauwerk",
        "Prüfdatum",
        "Prüfart",
        "Schaden-Nr.",
        "Bauteilgruppe",
        "Schaden",
    ]
    header += ["Umfang", "Standsicherheit", "Verkehrssicherheit", "Dauerhaftigkeit", "Behoben am", "Foto"]
    row = [5818500, 1, datetime(2020, 5, 4), "Einfache Prüfung", 7, "Beläge", "Riss", "großflächig", 0, 1, 2]
    bridge = imported(workbook(Schäden=[["Schadensliste"], header, [*row, "1.2.21", "a.jpg"]]))
    seen = Observation.objects.get()
    assert (bridge.number, seen.inspection.type, seen.inspection.date) == ("5818500-1", "E", date(2020, 5, 4))
    assert (seen.component_group, seen.extent, str(seen), seen.defect) == (
        "surfacing",
        "large",
        "0/1/2",
        "Riss",
    )
    assert (seen.finding.number, seen.finding.repaired_on, seen.extra) == (
        7,
        date(2021, 2, 1),
        {"Foto": "a.jpg"},
    )


@pytest.mark.parametrize(
    "day", ["18.6.02", "18/06/2002", "6/18/2002", "18. Juni 2002", "2002-06-18 00:00:00"]
)
def test_dates_are_read_as_people_write_them(day):
    assert imported(f"date;Prüfart\n{day};H", bridge="1").last_main_on == date(2002, 6, 18)


def test_findings_without_numbers_are_known_by_their_words():
    table = "year,group,defect,S,V,D\n2017,Lager,Rost,0,0,1\n2017,Lager,Rost,0,0,1\n2020,Lager,Rost,1,0,2"
    assert [counts(table, bridge="1") for _ in range(2)] == [(3, 0, 0), (0, 0, 3)]
    assert [each.observations.count() for each in Finding.objects.all()] == [2, 1]


def test_two_inspections_of_one_year_stay_apart():
    counts(f"{HEADER}1,2020-05-04,H,1,Lager,0,0,1,,\n1,2020-09-04,S,1,Lager,3,0,1,,")
    assert [each.observations.get().stability for each in Inspection.objects.all()] == [0, 3]
    assert "several inspections in 2020" in refused(f"{HEADER}1,2020,,2,Lager,0,0,1,,").message
    assert counts(f"{HEADER}1,2020,S,2,Lager,0,0,1,,") == (1, 0, 0)
    assert Finding.objects.get(number=2).latest.inspection.type == "S"


def test_inspection_known_by_its_year_is_not_given_to_one_of_two_or_to_a_viewing():
    counts(f"{HEADER}1,2020,,1,Lager,0,0,1,,")
    assert (
        "by its year alone" in load("bridge,date,Prüfart\n1,2020-05-04,H\n1,2020-09-04,S").errors[0].message
    )
    assert counts("bridge,date,Prüfart\n1,2020-01-04,B\n1,2020-05-04,H") == (1, 1, 0)
    assert Observation.objects.get().inspection.type == "H"


def test_finding_seen_after_its_repair_is_open_however_often_it_is_imported():
    table = f"{HEADER}1,2017-05-04,H,1,Lager,2,0,1,2018-01-01,\n1,2020-05-04,E,1,Lager,2,0,1,,"
    assert [counts(table) for _ in range(2)] == [(2, 0, 0), (0, 0, 2)]
    services.change_finding(Finding.objects.get(), {"repaired_on": "2021-01-01"}, by=None)
    assert "seen again" in load(f"{HEADER}1,2023-05-04,H,1,Lager,2,0,1,,").warnings[0].message
    assert Bridge.objects.get().open_findings == [{"number": 1, "stability": 2}]


@pytest.mark.parametrize(
    ("row", "column"),
    [
        ("2,2020-05-04,H,2,Lager,5,0,1,,", "S"),
        ("2,2020-05-04,H,2,Lager,1,,1,,", "V"),
        ("2,2020-05-04,H,2,Lager,1,0,1.5,,", "D"),
        ("2,2020-05-04,H,2,Dach,1,0,1,,", "component_group"),
        ("2,2020-05-04,H,1,Lager,1,0,1,,", "finding"),
        ("2,2020-02-30,H,2,Lager,1,0,1,,", "date"),
        ("2,04/05/2020,H,2,Lager,1,0,1,,", "date"),
        ("2,2999-01-01,H,2,Lager,1,0,1,,", "date"),
        ("2,,H,2,Lager,1,0,1,,", "date"),
        ("2,2020-05-04,X,2,Lager,1,0,1,,", "type"),
        ("2,2020-05-04,H,2,Lager,1,0,1,2019-01-01,", "repaired_on"),
        (f"2,2020-05-04,H,2,Lager,1,0,1,,{CRACK}", "damage"),
        (",2020-05-04,H,2,Lager,1,0,1,,", "bridge"),
        ("bulk,2020-05-04,H,2,Lager,1,0,1,,", "bridge"),
    ],
)
def test_one_bad_cell_is_named_and_nothing_is_written(row, column, monkeypatch):
    monkeypatch.setattr("inventory.importing._inspections.applying._BRIDGES_AT_ONCE", 1)
    error = refused(f"{HEADER}1,2020-05-04,H,1,Lager,0,0,1,,\n2,2020-05-04,H,1,Lager,0,0,1,,\n{row}")
    assert (error.row, error.column, Bridge.objects.count()) == (4, column, 0)


def test_rows_that_contradict_each_other_or_the_option_are_refused():
    assert refused("bridge,date,grade\n1,2020-05-04,2.0\n1,2020-05-04,2.1").column == "grade"
    assert refused("bridge,date,grade\n1,2020-05-04,2.0", bridge="2").column == "bridge"
    assert "--bridge" in refused(GRADES).message


def test_dry_run_counts_and_writes_nothing():
    assert (counts(FINDINGS, bridge="1", dry_run=True), Bridge.objects.count()) == ((87, 0, 0), 0)


def test_table_of_bridges_with_their_last_inspection_stays_one():
    bridge = imported("Bauwerksnummer;Baujahr;Prüfdatum;Prüfart;Zustandsnote\n1;1970;04.05.2020;H;2,1")
    assert (bridge.year_built, bridge.extra["Prüfart"], Inspection.objects.count()) == (1970, "H", 0)


def test_findings_of_an_input_file_are_refused_unless_the_bridge_has_them():
    find(inspect(bridge := add_bridge(structure=example("arch"))), "202")
    inputs = listed(bridge).snapshot()
    assert counts(inputs, bridge="BW 1") == (0, 0, 1)
    assert refused(inputs, bridge="BW 2").column == "findings"


@pytest.mark.parametrize(
    ("key", "words"),
    [
        ("130011131270000_Quertraeger", "Querträger"),
        ("130022112234000_Fussplatte", "Fußplatte"),
        ("ArtSchaden_nicht_entfernt", "nicht entfernt"),
        ("OrtsangabeBauteilSchaden_Allgemein_amAnfangDesBauwerks", "am Anfang des Bauwerks"),
        ("AllgemeineMengenangabeSchaden_kleineSchadensausbreitung_punktuell", "punktuell"),
        ("Rissbreitenklasse_&lt;0-1Mm", "Rissbreite <0,1 mm"),
        ("130063100000000_xxx_xxM2|3,00", "3,00 m²"),
        ("1|130082100000000_xxxTesFeld", "1. Feld"),
        ("Poet_1 | aktuell", "Poet_1 | aktuell"),
    ],
)
def test_keys_become_words(key, words):
    assert readable(key) == words
