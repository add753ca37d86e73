"""Columns that the user maps, those of the road, and the templates."""

import io
import json
from datetime import datetime
from functools import reduce

import pytest
from django.utils import translation
from openpyxl import load_workbook

from inventory.descriptions import KINDS, parse_structure, to_data
from inventory.importing.blank_sheets import blank_sheet
from inventory.models import Bridge, Inspection, Observation
from tests.inventory.files import imported, load, refused, workbook
from tests.stock import example
from traglast.cli import main

pytestmark = pytest.mark.django_db


def test_command_maps_and_unmaps_columns(tmp_path):
    (file := tmp_path / "stock.csv").write_text("Liste\nObjekt;L=ges;Ort;Typ;lw\nBW 1;12,5;Keller;arch;9")
    pairs = ["objekt=number", "L=ges=length_m", "Ort=extra", "Typ=kind", "lw=structure.span_m"]
    assert main(["import", str(file), *(f"--map={pair}" for pair in pairs)]) == 0
    bridge = Bridge.objects.get(number="BW 1", length_m=12.5, place="")
    assert (bridge.extra, bridge.structure) == ({"Ort": "Keller"}, {"kind": "arch", "span_m": 9})


def test_mapping_can_make_a_table_one_of_findings():
    mapping = {
        "wann": "year",
        "wo": "component_group",
        "a": "stability",
        "b": "traffic_safety",
        "c": "durability",
    }
    imported("wann,wo,a,b,c\n2020,Lager,1,2,3", bridge="1", mapping=mapping)
    assert str(Observation.objects.get()) == "1/2/3"


@pytest.mark.parametrize(
    ("mapping", "column", "cause"),
    [
        ({"Z": "name"}, None, "no column"),
        ({"A": "lenght_m"}, "A", "“length_m”"),
        ({"A": "year_built"}, "A", "not a number"),
        ({"A": "latitude"}, "A", "is lacking"),
        ({"A": "number"}, "A", "mean the same"),
    ],
)
def test_mapping_that_cannot_hold_is_refused_under_the_files_header(mapping, column, cause):
    error = refused("number,A\n1,text", mapping=mapping)
    assert (error.column, cause in error.message) == (column, True)


def test_road_and_traffic_are_read_in_german():
    header = "Nummer;Ziellastniveau;DTV-SV;Verkehrsart;Straßenquerschnitt;Traglastindex\n"
    bridge = imported(f"{header}1;BK 60/30;1.250;große Entfernung;Gegenverkehr;iii")
    assert load(f"{header}1;-;-;-;-;-").unchanged == 1
    assert (bridge.target_load_level, bridge.heavy_vehicles_per_day, bridge.load_index) == (
        "60/30",
        1250,
        "III",
    )
    assert (bridge.traffic_type, bridge.road_layout) == ("long_distance", "two_way")


@pytest.mark.parametrize(
    ("cell", "level"),
    [(datetime(2024, 12, 12), "12/12"), ("09. Sep", "9/9"), ("06.06.2024", "6/6"), (60, "60")],
)
def test_class_that_a_spreadsheet_has_changed_is_recovered(cell, level):
    assert imported(workbook(a=[["number", "Ziellast"], ["1", cell]])).target_load_level == level


def test_date_that_was_no_class_is_refused():
    assert "date" in refused(workbook(a=[["number", "Ziellast"], ["1", datetime(2024, 3, 6)]])).message


def filled(name, values):
    """The template with one row, which takes each column's value from nested `values`."""
    sheet = (book := load_workbook(io.BytesIO(blank_sheet(name)))).active
    row = [
        reduce(lambda data, step: (data or {}).get(step), cell.value.split("."), values) for cell in sheet[2]
    ]
    sheet.append([json.dumps(value) if isinstance(value, list | dict) else value for value in row])
    book.save(file := io.BytesIO())
    return file.getvalue()


@pytest.mark.parametrize("kind", KINDS)
def test_filled_template_of_a_kind_gives_its_description(kind):
    report = load(filled(kind, {"number": "1", "structure": example(kind)}))
    assert (report.errors, report.warnings) == ((), ())
    assert Bridge.objects.get().structure == to_data(parse_structure(example(kind)))


@pytest.mark.parametrize("language", ["de", "en"])
def test_filled_general_templates_import(language):
    inspection = {"bridge": "1", "date": datetime(2020, 5, 4), "type": "Hauptprüfung", "official_grade": 2.1}
    finding = {"component_group": "Lager", "stability": 1, "traffic_safety": 0, "durability": 2}
    with translation.override(language):
        imported(filled("bridges", {"number": "1", "length_m": 9, "traffic_type": "local traffic"}))
        imported(filled("inspections", inspection))
        bridge = imported(filled("findings", inspection | finding))
    assert (bridge.length_m, bridge.condition_grade, Inspection.objects.get().calculated_grade) == (
        9,
        2.1,
        2.0,
    )


@pytest.mark.parametrize("header", ["fill_depth_m", "structure.fill.depth_m", "Fill depth (m)"])
def test_one_column_serves_two_kinds_whose_fields_are_named_alike(header):
    load(workbook(a=[["number", "kind", header], ["1", "frame", 0.5], ["2", "slab", 0.7]]))
    frame, slab = (bridge.structure for bridge in Bridge.objects.order_by("number"))
    assert (frame["fill_depth_m"], slab["fill"]["depth_m"]) == (0.5, 0.7)
