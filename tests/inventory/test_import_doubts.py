"""What could be misread is read right, warned of, or refused with the way out."""

import io
from datetime import date

import pytest
from openpyxl import Workbook

from inventory.models import Bridge, Inspection, Observation
from tests.inventory.files import imported, load, refused, workbook
from tests.inventory.test_import_positions import UTM_51_N, meridian_arc_m, position

pytestmark = pytest.mark.django_db

FINDING = "Bauwerksnummer;Prüfdatum;Bauteilgruppe;S/V/D\n5818500;{};Lager;{}"


def warnings_of(content, **options):
    report = load(content, **options)
    assert report.errors == ()
    return " ".join(map(str, report.warnings))


@pytest.mark.parametrize(
    "row",
    [
        "Landkreis Gießen;;",
        "Seite 1 von 2",
        "Zwischensumme;;12,5",
        "Summe;1 Brücke;3",
        "Stand:;1.2.2024;",
        "=======",
    ],
)
def test_row_for_the_eye_founds_no_bridge(row):
    assert "row 3" in warnings_of(f"number;name;Länge\nBrücke 1;Au;3\n{row}\nBrücke 2;;\nBW 3;;")
    assert sorted(Bridge.objects.values_list("number", flat=True)) == ["BW 3", "Brücke 1", "Brücke 2"]


def test_shifted_cells_are_noticed_although_the_last_is_empty():
    assert refused("number,name,Ort,Kreis\n1,Au,Lollar,\n2,Lahn, alte,Wetzlar,").row == 3


@pytest.mark.parametrize(
    "content",
    [
        'number,name,Länge\n"1,""Au, Süd"",12.5"',
        workbook(Liste=[["number,name,Länge"], ['1,"Au, Süd",12.5']]),
        'number;name;LÃ¤nge\n="1";Au, Süd;12,5',
        [{"Bauwerksnummer": 1, "Name": "Au, Süd", "Länge": "12,5"}],
    ],
    ids=["line-in-quotes", "lines-in-column-a", "garbled-header", "foreign-json"],
)
def test_file_that_went_through_another_program(content):
    bridge = imported(content)
    assert (bridge.number, bridge.name, bridge.length_m) == ("1", "Au, Süd", 12.5)


def test_merged_cell_holds_for_all_its_rows():
    book = Workbook()
    for row in (
        [],
        [None, "number", "Kreis", "Länge"],
        [None, None, None, "cm"],
        [None, 1, "Au", 900],
        [None, 2],
    ):
        book.active.append(row)
    for cells in ("B2:B3", "C2:C3", "C4:C5"):
        book.active.merge_cells(cells)
    book.save(file := io.BytesIO())
    load(file.getvalue())
    found = Bridge.objects.order_by("number").values_list("district", "length_m")
    assert list(found) == [("Au", 9), ("Au", None)]


@pytest.mark.parametrize("cell", ["'5818500-1", "5818500–1", "5818500,1"])
def test_number_in_another_spelling_is_the_same_bridge(cell):
    assert imported(f"number;name\n{cell};Au").number == "5818500-1"


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("number;name\n1;MÃ¼hle", "garbled"),
        ("number;Baujahr (Unterbau)\n1;1902", "Baujahr (Unterbau)=extra"),
        ("number;Länge [ft]\n1;40", "length_m"),
        ("number;Koordinaten\n1;50.1, 8.6", "two columns"),
        ("number\n5818500\n5818501\n5818502\n5818503\n581804", "581804"),
    ],
)
def test_doubt_is_a_warning(text, words):
    assert words in warnings_of(text)


@pytest.mark.parametrize("text", ["number;Schwerverkehr [%]\n1;12", "number;Schwerverkehr\n;%\n1;12"])
def test_share_of_heavy_traffic_is_no_count(text):
    assert imported(text).heavy_vehicles_per_day is None


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("number;Länge;lat;lon\n1;1.250;50.1234;8.6123", "--decimal"),
        ("number;Baujahr\n1;31.05.1905", "the year 1978"),
        ("number;Baujahr\n1;1978\n2;19780", "19780"),
        ("number;Zustandsnote\n1;02. Mrz", "Format it as text"),
        ("number;kind;Stützweite\n1;arch;6,85", "“Stützweite (m)”"),
        ("number;kind;span_m\n;;cm\n1;arch;68", "row of units says cm"),
        ('{"structure": {"kind": "outline", "spans_m": [28,37, 28,37]}}', "decimal commas"),
        ('{"structure": {"kind": "arch", "span_m": 6,85}}', "decimal point"),
        ("<html><table></table></html>", "save it as XLSX"),
        (FINDING.format("04/05/2020", "1/0/2"), "--dates day-first"),
        (FINDING.format("20-05-04", "1/0/2"), "--dates day-first"),
        (FINDING.format("2020", "1/0"), "S=1, V=0, D=2"),
    ],
)
def test_refusal_names_the_way_out(text, words):
    assert words in refused(text).message


def test_mapped_column_keeps_its_unit():
    assert imported("number;L (cm)\n1;1250", mapping={"L (cm)": "length_m"}).length_m == 12.5


@pytest.mark.parametrize("cell", ["12. Dez", "12.12.2024", date(2024, 12, 12), 45638])
def test_design_class_that_became_a_date_is_recovered(cell):
    rows = [["number", "kind", "design_class", "spans_m"], ["1", "outline", cell, "2 x 28.37 / 12"]]
    expected = {"kind": "outline", "design_class": "12/12", "spans_m": [28.37, 28.37, 12]}
    assert imported(workbook(Liste=rows)).structure == expected


@pytest.mark.parametrize("cell", ["43955", "Montag, 4. Mai 2020", "May 4, 2020", "2020-05-03T22:00:00Z"])
def test_day_and_scores_as_programs_print_them(cell):
    imported(FINDING.format(cell, "S=1, V=0, D=2"))
    assert Inspection.objects.get().date == date(2020, 5, 4)
    assert Observation.objects.values_list("stability", "traffic_safety", "durability").get() == (1, 0, 2)


def test_degrees_with_minutes_and_seconds():
    assert position("number;lat;lon\n1;50°7'12\" N;E 8° 36,6'") == pytest.approx((8.61, 50.12))


def test_column_gives_each_row_its_zone():
    load(f"number,Ost,Nord,Zone\nBW 1,500000,{UTM_51_N},32\nBW 2,500000,{UTM_51_N},33N")
    assert [bridge.longitude for bridge in Bridge.objects.order_by("number")] == [9, 15]


def test_header_is_not_overruled_by_the_outline_of_germany():
    text = f"number,UTM33 Ost,UTM33 Nord\nBW 1,500000,{0.9996 * meridian_arc_m(50)}"
    assert "--crs utm33 | utm32" in refused(text).message


def test_gauss_krueger_values_that_fit_in_either_order():
    # Both are near Passau, 13.6° E and 48.7° N.
    cells = "BW 1,5400000,5390000"
    assert "--map" in refused(f"number,x,y\n{cells}").message
    by_header = position(f"number,Rechtswert,Hochwert\n{cells}")
    assert by_header != position(f"number,x,y\n{cells}", mapping={"y": "x", "x": "y"})


def test_geojson_names_its_system_and_a_line_gives_its_middle():
    line = {"type": "LineString", "coordinates": [[499_990, UTM_51_N], [500_010, UTM_51_N]]}
    layer = {
        "type": "FeatureCollection",
        "crs": {"type": "name", "properties": {"name": "urn:ogc:def:crs:EPSG::25833"}},
        "features": [{"geometry": line, "properties": {"number": "BW 1"}}],
    }
    assert position(layer) == pytest.approx((15, 51), abs=1e-6)


def test_export_with_a_column_that_a_map_program_added():
    properties = {"number": "1", "structure": None, "extra": {}, "rating": None, "fid": 7}
    assert imported({"type": "FeatureCollection", "features": [{"properties": properties}]}).extra == {
        "fid": "7"
    }
