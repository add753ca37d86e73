"""Files as people save them give the clean file's result, or name what is wrong."""

import io
import zipfile
from datetime import date

import pytest
from openpyxl import Workbook

from tests.inventory.files import imported, load, refused, workbook

pytestmark = pytest.mark.django_db

CLEAN = "Bauwerksnummer;Name;Länge\n5818500;Mühlbach Süd;12,5\n"


@pytest.mark.parametrize(
    "content",
    [
        *(
            pytest.param(CLEAN.encode(name), id=name)
            for name in ("utf-8-sig", "utf-16", "utf-16-le", "cp1252")
        ),
        pytest.param(CLEAN.replace("\n", "\r\n"), id="crlf"),
        pytest.param(CLEAN.replace(";", "\t"), id="tabs"),
        pytest.param(CLEAN.replace("12,5", '"12,5"').replace(";", ","), id="commas"),
        pytest.param(f"sep=;\nBrücken, Stand 2024\n\n{CLEAN}\n;;\n", id="title-and-empty-rows"),
        pytest.param(CLEAN.replace(";", ";;").replace("\n", ";\n"), id="empty-columns"),
        pytest.param(CLEAN.replace("Mühlbach Süd", ' "Mühlbach\nSüd"  '), id="padded-quotes"),
        pytest.param(CLEAN.replace("\n5", "\n;;[m]\n5"), id="units"),
        pytest.param(f"{CLEAN}Summe;;12,5\nQuelle: Bauamt\n", id="footer"),
        pytest.param(CLEAN + CLEAN.splitlines()[0], id="repeated-header"),
        pytest.param(CLEAN.replace("5818500", "5818500.0"), id="number-as-decimal"),
        pytest.param(CLEAN.replace("5818500", "5.818.500"), id="number-grouped"),
        pytest.param(
            workbook(
                Info=[["Erläuterung"]], Liste=[["bwnr", "Name", "Länge"], [5818500, "Mühlbach Süd", 12.5]]
            ),
            id="xlsx",
        ),
    ],
)
def test_variant_gives_the_same_bridge(content):
    bridge = imported(content)
    assert (bridge.number, bridge.name, bridge.length_m, bridge.extra) == (
        "5818500-0",
        "Mühlbach Süd",
        12.5,
        {},
    )


@pytest.mark.parametrize("encoding", ["cp850", "mac_roman"])
def test_other_code_page_needs_the_option(encoding):
    assert f"--encoding {encoding}" in refused(CLEAN.encode(encoding)).message
    assert imported(CLEAN.encode(encoding), encoding=encoding).name == "Mühlbach Süd"


def test_mixed_encodings_are_refused_with_the_line():
    assert "Line 3" in refused(CLEAN.encode() + "1;Süd;3".encode("cp1252")).message


@pytest.mark.parametrize(
    ("text", "length_m"),
    [
        ("number;Länge\n1;1.250,5", 1250.5),
        ("number;Länge\n1;1,250.5", 1250.5),
        ("number;Länge\n1;1 250,5", 1250.5),
        ("number;Länge\n1;0,250", 0.25),
        ("number;Länge;Breite\n1;1.250;7,5", 1250),
        ("number;Länge;Breite\n1;1.250;7.5", 1.25),
        ("number;Länge;Breite\n1;1,250;7,5", 1.25),
        ("number,Länge\n1,1.250", 1.25),
    ],
)
def test_decimal_mark_follows_from_the_file(text, length_m):
    assert imported(text).length_m == length_m


@pytest.mark.parametrize("text", ["number;Länge\n1;1.250", 'number,Länge\n1,"1,250"'])
def test_number_that_reads_both_ways_names_the_option(text):
    assert "--decimal" in refused(text).message


def test_option_settles_the_decimal_mark():
    assert imported("number;Länge\n1;1.250", decimal=",").length_m == 1250


@pytest.mark.parametrize("cell", ["1978", "1978.0", "1.978", "31.12.1978", "1978-12-31", date(1978, 5, 1)])
def test_year_may_be_written_in_many_ways(cell):
    assert imported(workbook(Liste=[["number", "Baujahr"], ["1", cell]])).year_built == 1978


@pytest.mark.parametrize("cell", ["lang", "NaN", "1e999", "1,2,3", "1_000", "12 cm", date(2024, 5, 12)])
def test_what_is_no_number_is_an_error(cell):
    error = refused(workbook(Liste=[["number", "Länge"], ["1", cell]]))
    assert (error.row, error.column) == (2, "Länge")


@pytest.mark.parametrize("cell", ["5,8185E+06", date(2024, 3, 12)])
def test_bridge_number_that_a_spreadsheet_spoilt_is_an_error(cell):
    assert "Format it as text" in refused(workbook(Liste=[["number"], [cell]])).message


def test_rows_count_as_the_user_sees_them():
    assert refused("Titel\n\nnumber;Länge\n1;2\n\n2;lang").row == 6
    assert refused(workbook(Liste=[[], [], [None, "number", "Länge"], [], [None, "2", "lang"]])).row == 5


def test_unquoted_decimal_comma_does_not_shift_the_cells():
    assert "4 cells" in refused("number,Länge,Breite\n1,12,5,7").message


def test_unclosed_quotation_mark_does_not_swallow_rows():
    assert refused('number,name\n1,"Au\n2,Bach\n').row == 2


def test_other_sheets_with_bridges_are_named_and_can_be_chosen():
    content = workbook(Nord=[["number"], ["1"]], Süd=[["number"], ["2"]])
    assert "Süd" in load(content, dry_run=True).warnings[0].message
    assert imported(content, sheet="Süd").number == "2"


@pytest.mark.parametrize("cell", ["#DIV/0!", "=1+1"])
def test_failed_formula_is_a_warning(cell):
    (warning,) = load(workbook(Liste=[["number", "Länge"], ["1", cell]])).warnings
    assert "B2" in warning.message


@pytest.mark.parametrize(
    "content",
    [b"", b"PK\x03\x04broken", b"\xd0\xcf\x11\xe0broken", b"\x89PNG\r\n\x1a\n\0\0\0", b"{", b"[[1]]"],
)
def test_unreadable_file_is_one_error(content):
    assert refused(content)


def test_archive_that_unpacks_too_large_is_refused(monkeypatch):
    monkeypatch.setattr("inventory.importing._workbooks._MAX_UNPACKED_BYTES", 1000)
    with zipfile.ZipFile(file := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/workbook.xml", " " * 1001)
    assert "500 MB" in refused(file.getvalue()).message


def test_stray_cell_in_the_far_corner_is_refused_before_it_fills_the_memory():
    book = Workbook()
    book.active["A1"], book.active["XFD1048576"] = "number", "x"
    book.save(file := io.BytesIO())
    assert "XFD1048576" in refused(file.getvalue()).message


def test_too_many_rows_are_refused(monkeypatch):
    monkeypatch.setattr("inventory.limits.MAX_ROWS", 2)
    assert "1,000,000" in refused("number\n1\n2\n3").message
