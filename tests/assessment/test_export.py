import csv
import io
import json

import pytest
from openpyxl import load_workbook

from assessment.export import FORMATS, write_stock
from inventory.importing import import_file, store_bridges
from inventory.models import Bridge
from inventory.validation import WRITABLE_FIELDS
from traglast.cli import main

pytestmark = pytest.mark.django_db

STOCK = [
    {
        "number": "5020500-1",
        "name": '=HYPERLINK("x"); Mühle, Süd',
        "place": "'-Au",
        "district": "#N/A",
        "state": "_x0041_",
        "latitude": 50.9512345,
        "longitude": 9.125,
        "length_m": 12.345,
        "width_m": 11,
        "year_built": 1000,
        "condition_grade": 2.3,
        "structure": {
            "kind": "arch",
            "width_m": 9.4,
            "cover_m": 0.1 + 0.2,
            "points_m": [[0, 0], [1, 1.2], [3, 2], [5, 1.2], [6, 0]],
            "longitudinal_joints_m": [],
            "ring": {"material": "concrete", "concrete": "B 300"},
            "fill": {"earth_pressure": False},
        },
        "damage": [{"type": "open_joint", "at": "crown"}],
        "extra": {"name": "-", "bwnr": "007", "span_m": '@a\n"b" ,c', "rating.x": "1,5", "extra.y": "+1"},
        "synthetic": True,
    },
    {"number": "BW 12/3", "structure": {"kind": "outline", "spans_m": [30], "design_class": "12/12"}},
    {"number": "-7", "width_m": 5, "archived": True},
]


@pytest.fixture
def export(tmp_path):
    assert store_bridges(STOCK, reason="test").errors == ()

    def export(file_format):
        assert main(["export", "--format", file_format, "--output", str(tmp_path / "stock")]) == 0
        return (tmp_path / "stock").read_bytes()

    return export


def csv_rows(data):
    return list(csv.DictReader(io.StringIO(data.decode(), newline="")))


@pytest.mark.parametrize("file_format", FORMATS)
def test_export_imports_again_unchanged(export, file_format):
    report = import_file(export(file_format), "stock")
    assert (report.errors, report.unchanged) == ((), 3)


@pytest.mark.parametrize("file_format", FORMATS)
def test_export_fills_an_empty_database_with_the_same_bridges(export, file_format):
    data, before = export(file_format), list(Bridge.objects.values(*WRITABLE_FIELDS))
    Bridge.objects.all().delete()
    import_file(data, "stock")
    assert list(Bridge.objects.values(*WRITABLE_FIELDS)) == before


@pytest.mark.parametrize("file_format", FORMATS)
def test_empty_stock_imports_again(file_format):
    write_stock([], file_format, output := io.BytesIO())
    assert import_file(output.getvalue(), "stock").errors == ()


def test_json_is_a_list_of_bridges_with_their_ratings(export):
    bridges = json.loads(export("json"))
    assert {bridge["number"]: bridge["rating"] for bridge in bridges} == {
        each["number"]: None for each in STOCK
    }


def test_geojson_puts_the_longitude_first(export):
    features = {each["properties"]["number"]: each for each in json.loads(export("geojson"))["features"]}
    assert features["5020500-1"]["geometry"] == {"type": "Point", "coordinates": [9.125, 50.9512345]}
    assert features["-7"]["geometry"] is None


def test_rating_spreads_over_columns():
    bridge = {"number": "1", "rating": {"bridge_class": "60/30", "stale": False, "rule_set": {"version": 2}}}
    write_stock([bridge], "csv", output := io.BytesIO())
    (row,) = csv_rows(output.getvalue())
    assert [row[f"rating.{name}"] for name in ("bridge_class", "stale", "rule_set.version")] == [
        "60/30",
        "false",
        "2",
    ]


def test_csv_holds_no_formula(export):
    cells = [cell for row in csv_rows(export("csv")) for cell in row.values()]
    assert not [cell for cell in cells if cell.startswith(("=", "+", "-", "@"))]


def test_xlsx_holds_formulas_as_text_and_numbers_as_numbers(export):
    sheet = load_workbook(io.BytesIO(export("xlsx"))).active
    types = {cell.value: cell.data_type for row in sheet for cell in row}
    assert (types[STOCK[0]["name"]], types[12.345]) == ("s", "n")


def test_standard_output_is_the_default(export, capsysbinary):
    assert main(["export"]) == 0
    assert len(csv_rows(capsysbinary.readouterr().out)) == 3


def test_ending_of_the_file_chooses_the_format(tmp_path):
    main(["export", "--output", str(tmp_path / "stock.json")])
    assert json.loads((tmp_path / "stock.json").read_text()) == []


def test_failed_export_leaves_the_old_file(tmp_path, monkeypatch, capsys):
    def fail(bridges, file_format, output):
        output.write(b"half")
        raise OSError(28, "No space left on device")

    monkeypatch.setattr("assessment.export.write_stock", fail)
    (file := tmp_path / "stock.csv").write_text("old")
    assert main(["export", "--output", str(file)]) == 1
    assert (file.read_text(), list(tmp_path.iterdir())) == ("old", [file])
    assert "No space left" in capsys.readouterr().err
