"""The workbook for people."""

import datetime
import io

import pytest
from openpyxl import load_workbook

from inventory.importing import import_file
from inventory.models import Bridge
from tests.standing import classify
from tests.stock import add_bridge


@pytest.fixture(autouse=True)
def _stock(sign_in):
    sign_in("viewer")
    box = {"structure_type": "Hohlkastenbrücke", "material": "Spannbeton", "year_built": 1965, "state": "BY"}
    add_bridge("1", place="Plön", road="B 76", road_class="federal", length_m=20.5, **box)
    classify(add_bridge("2", name="=1+1", year_built=1990, target_load_level="60"), "12/12", "2021-03-04")
    add_bridge("3", year_built=1930)


def download(client, query="", language="en"):
    return client.get(f"/bridges.xlsx?{query}", headers={"Accept-Language": language}).getvalue()


def rows(content):
    header, *others = load_workbook(io.BytesIO(content)).active.iter_rows(values_only=True)
    return [dict(zip(header, row, strict=True)) for row in others]


def test_it_has_the_class_first_and_words_in_place_of_codes(client):
    first, second, _third = rows(download(client))
    assert list(second.values())[:3] == ["2", "12/12", "external recalculation"]
    assert (second["Target met"], second["It dates from"]) == ("not met", datetime.datetime(2021, 3, 4))
    assert (first["Class today"], first["Name or place"]) == (
        "no class known",
        "Plön · B 76 · Hohlkastenbrücke",
    )
    assert (first["Road class"], first["Length (m)"], first["Place in the order of recalculation"]) == (
        "federal road",
        20.5,
        1,
    )
    assert not any(
        mark in str(cell) for row in (first, second) for cell in (*row, *row.values()) for mark in "_{["
    )


def test_it_follows_language_sorting_and_ticks(client):
    found = rows(download(client, "sort=-year_built&bridge=3&bridge=2", "de"))
    assert [(row["Nummer"], row["Baujahr"]) for row in found] == [("2", 1990), ("3", 1930)]
    assert (
        'href="/bridges.xlsx?sort=-year_built"'
        in client.get("/bridges/?sort=-year_built&page=1").content.decode()
    )


def test_a_name_is_no_formula(client):
    sheet = load_workbook(io.BytesIO(download(client, "bridge=2"))).active
    assert [cell.data_type for cell in sheet[2] if cell.value == "=1+1"] == ["s"]


@pytest.mark.parametrize("language", ["de", "en"])
def test_importing_it_turns_no_shown_or_presumed_class_into_a_design_class_or_a_target(client, language):
    import_file(download(client, language=language), "list.xlsx")
    found = list(Bridge.objects.values_list("design_class", "target_load_level", "external_class"))
    assert found == [("", "", ""), ("", "60", "12/12"), ("", "", "")]
