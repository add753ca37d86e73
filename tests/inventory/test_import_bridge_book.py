"""Design class, road and signs in a list of bridges."""

import io
from datetime import date

import pytest
from django.core.exceptions import ValidationError
from django.utils import translation
from openpyxl import load_workbook

from inventory.importing.blank_sheets import blank_sheet
from inventory.models import Bridge
from inventory.validation import clean_bridge_values
from tests.inventory.files import imported, load, workbook
from tests.stock import add_bridge, example

pytestmark = pytest.mark.django_db

OUTLINE = {"kind": "outline", "spans_m": [20], "carriageway_width_m": 7}


@pytest.mark.parametrize(
    "header", ["Brückenklasse", "Tragfähigkeit", "BK", "Bemessungsklasse", "Design class", "BK (DIN 1072)"]
)
def test_design_class_has_several_headers(header):
    bridge = imported(f"Nummer;{header}\n1;DIN: 60/30")
    assert (bridge.design_class, bridge.extra, bridge.structure) == ("60/30", {}, None)


@pytest.mark.parametrize(
    ("cell", "name"), [(date(2026, 12, 12), "12/12"), (30, "30"), (140052221000000, "45")]
)
def test_class_survives_a_spreadsheet(cell, name):
    assert imported(workbook(Liste=[["Nummer", "BK"], ["1", cell]])).design_class == name


@pytest.mark.parametrize(
    ("header", "cell"),
    [
        *[("Tragfähigkeit", cell) for cell in ("MLC 50/30", "Geh- und Radweg", "16 t", "50", "05.03.2026")],
        ("design_class", "MLC 50/30"),
        ("Straßenklasse", "Forstweg"),
        ("Gewichtsbeschränkung", "nur Anlieger"),
        ("Achslastbeschränkung", "8000"),
    ],
)
def test_what_is_not_understood_is_kept_and_quoted(header, cell):
    add_bridge("1", structure={**OUTLINE, "design_class": "24"})
    (warning,) = load(f"Nummer;{header}\n1;{cell}").warnings
    bridge = Bridge.objects.get()

    assert (warning.row, warning.column, repr(cell) in warning.message) == (2, header, True)
    assert (bridge.design_class, bridge.road_class, bridge.extra) == ("24", "", {header: cell})


@pytest.mark.parametrize(
    "header", ["Tragfähigkeit (t)", "Tragfähigkeit in t", "BK (MLC)", "Brückenklasse (Soll)"]
)
def test_header_that_says_more_is_no_design_class(header):
    assert [each.column for each in load(f"Nummer;{header}\n1;30").warnings] == [header]
    assert Bridge.objects.values_list("design_class", "extra").get() == ("", {header: "30"})


def test_of_two_like_columns_neither_is_guessed():
    assert len(load("Nummer;BK;BK\n1;30;60").warnings) == 2
    assert Bridge.objects.get().design_class == ""


@pytest.mark.parametrize("kind", ["arch", "t_beam"])
@pytest.mark.parametrize("header", ["Brückenklasse", "design_class"])
def test_second_list_leaves_a_description_as_it_is(kind, header):
    add_bridge("1", structure=example(kind))
    bridge = imported(f"number;{header}\n1;Bkl. 30")
    assert (bridge.design_class, bridge.structure) == ("30", example(kind))


@pytest.mark.parametrize("header", ["design_class", "structure.design_class"])
@pytest.mark.parametrize(("cell", "name"), [("Bkl. 30", "30"), ("60-30", "60/30"), ("WERK-50", "WERK-50")])
def test_sheet_of_descriptions_gives_bridge_and_outline_the_class(header, cell, name):
    text = f"number;kind;{header}\n1;outline;{cell}"
    bridge = imported(text)
    assert (bridge.design_class, bridge.structure["design_class"], load(text).unchanged) == (name, name, 1)


def test_class_beside_an_outline_without_one_stays_at_the_second_import():
    data = [{"number": "1", "design_class": "60", "structure": OUTLINE}]
    assert imported(data).structure["design_class"] == "60"
    assert load(data).unchanged == 1


def test_changed_outline_wins_over_an_unchanged_class_with_a_warning():
    add_bridge("1", structure={**OUTLINE, "design_class": "60"})
    (warning,) = load("number,design_class,structure.design_class\n1,60,30").warnings
    assert (warning.column, Bridge.objects.get().design_class) == ("design_class", "30")


def test_two_new_classes_contradict_each_other():
    with pytest.raises(ValidationError, match="another design class"):
        clean_bridge_values(
            {"number": "1", "design_class": "60", "structure": {**OUTLINE, "design_class": "30"}}, None
        )


def test_class_of_an_own_rule_set_goes_with_its_outline():
    add_bridge("1", structure={**OUTLINE, "design_class": "WERK-50"})
    assert imported("number,kind\n1,arch").design_class == ""


@pytest.mark.parametrize(
    ("cell", "limit_t"), [("16 t", 16), ("7,5t", 7.5), ("12 to.", 12), ("keine", None), ("", 9)]
)
def test_signs_are_read_and_only_a_word_takes_one_down(cell, limit_t):
    add_bridge("1", posted_weight_limit_t=9, posted_axle_limit_t=9)
    bridge = imported(f"Nummer;Gewichtsbeschränkung (t);Zeichen 263\n1;{cell};{cell}")
    assert (bridge.posted_weight_limit_t, bridge.posted_axle_limit_t) == (limit_t, limit_t)


@pytest.mark.parametrize(
    ("cell", "name"), [("BAB", "motorway"), ("B", "federal"), ("Staatsstraße", "state"), ("G", "municipal")]
)
def test_road_class_is_a_word_or_a_letter(cell, name):
    assert imported(f"Nummer;Straßenklasse\n1;{cell}").road_class == name


def test_road_gives_the_class_to_a_bridge_without_one():
    add_bridge("2", road_class="district")
    report = load("Nummer;Straße\n1;B5\n2;B 5\n3;Bahnhofstraße")
    assert list(Bridge.objects.values_list("road", "road_class")) == [
        ("B 5", "federal"),
        ("B 5", "district"),
        ("Bahnhofstraße", ""),
    ]
    assert sum("road class" in note for note in report.notes) == 1


@pytest.mark.parametrize(
    "content", ["number,road,road_class\n1,B 5,", [{"number": "1", "road": "B 5", "road_class": ""}]]
)
def test_road_gives_no_class_where_the_file_has_a_place_for_it(content):
    assert imported(content).road_class == ""


def test_list_of_inspections_may_name_road_and_class():
    assert (
        load("Bauwerksnummer;Straße;BK;Prüfdatum;Zustandsnote\n1;B 5;60;04.05.2020;2,0").content
        == "inspections"
    )


@pytest.mark.parametrize(
    "content",
    [
        "number,presumption.kind,class_of_record.bridge_class,doubts,proposed_target\n1,slab,60,[],LM1",
        [{"number": "1", "presumption": {}, "class_of_record": None, "doubts": [], "proposed_target": "LM1"}],
    ],
)
def test_read_only_fields_are_passed_over(content):
    bridge = imported(content)
    assert (bridge.extra, bridge.design_class) == ({}, "")


@pytest.mark.parametrize("language", ["de", "en"])
def test_filled_template_is_read(language):
    with translation.override(language):
        book = load_workbook(io.BytesIO(blank_sheet("bridges")))
    values = {
        "number": "1",
        "structure_type": "Plattenbrücke",
        "design_class": "30",
        "posted_axle_limit_t": 8,
    }
    values |= {
        "outline_spans_m": "8; 9",
        "outline_carriageway_width_m": 7,
        "static_system": "Durchlaufträger",
    }
    book.active.append([values.get(cell.value) for cell in book.active[2]])
    book.save(file := io.BytesIO())

    bridge = imported(file.getvalue())
    assert bridge.structure == {**OUTLINE, "spans_m": [8, 9], "continuous": True, "design_class": "30"}
    assert (bridge.posted_axle_limit_t, bridge.extra) == (8, {})


@pytest.mark.parametrize(
    ("cell", "name"),
    [
        *[(cell, "30") for cell in ("Kl. 30", "DIN 1072 Kl. 30")],
        *[(cell, "LMM") for cell in ("EC: LMM", "Eurocode 1 LMM", "LMM (DIN EN 1991-2)")],
        *[(cell, "LM1") for cell in ("FB: LM1", "DIN-FB 101", "DIN-Fachbericht 101", "LM1 nach DIN FB 101")],
        *[(cell, "") for cell in ("DIN 1072", "DIN-FB 102", "EC", "FB 30")],
    ],
)
def test_class_may_name_its_code(cell, name):
    assert imported(f"Nummer;BK\n1;{cell}").design_class == name


@pytest.mark.parametrize(
    ("cell", "weight_t", "axle_t"),
    [
        ("Z 262: 16 t", 16, None),
        ("Z. 262 (12 t)", 12, None),
        ("3,5 t zGG", 3.5, None),
        ("VZ 263 8 t", None, 8),
        ("max. 9 t", 9, 9),
        ("Z 262", None, None),
        ("max. 30 km/h", None, None),
        ("16 t / 8 t", None, None),
    ],
)
def test_worded_sign_counts_in_its_own_column_only(cell, weight_t, axle_t):
    bridge = imported(f"Nummer;Gewichtsbeschränkung;Achslastbeschränkung\n1;{cell};{cell}")
    assert (bridge.posted_weight_limit_t, bridge.posted_axle_limit_t) == (weight_t, axle_t)


@pytest.mark.parametrize(
    ("road", "name"),
    [
        *[(road, "motorway") for road in ("BAB A7", "BAB 7", "Autobahn A 7")],
        *[(road, "federal") for road in ("Bundesstraße 5", "B 76 / B 202", "B 5n")],
        *[(road, "state") for road in ("St 2045", "Landesstr. 12")],
        *[(road, "district") for road in ("K PLÖ 12", "Kreisstraße K 3")],
        *[(road, "") for road in ("A 7 / K 12", "Landstraße 5", "Am Bach 3", "Kai 3")],
    ],
)
def test_road_in_another_spelling_gives_its_class(road, name):
    assert imported(f"Nummer;Straße\n1;{road}").road_class == name
