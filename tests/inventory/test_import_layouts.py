"""The layouts in which the federal bridge table has been published. The rows are made up."""

import pytest

from tests.inventory.files import imported, load, refused

pytestmark = pytest.mark.django_db


def test_map_of_2016_with_bare_carriage_returns():
    bridge = imported(
        "bauwerksnr,zustandsnote,zustandsklasse,geo_e,geo_n\r6020500-A,1.6,gut,500000.0,5538630.70"
    )
    assert (bridge.number, bridge.condition_grade) == ("6020500-A", 1.6)
    assert (bridge.latitude, bridge.longitude) == pytest.approx((50, 9), abs=1e-6)
    assert bridge.extra == {"zustandsklasse": "gut"}


def test_joined_table_with_padded_texts():
    bridge = imported(
        "bridge_id,bauwerksart_text,baustoffklasse,laenge,breite,baujahr,zustandsnote,gis_ort,gis_kreis,"
        "gis_bundesland,geom_x,geom_y\n"
        '6020500.C_,"Plattenbalkenbrücke, Trägerrostbrücke  ",Spannbeton,63.5,23.0,2002,2.0,'
        "Au  ,Kreis Au ,HE,,"
    )
    assert (bridge.number, bridge.structure_type) == ("6020500-C", "Plattenbalkenbrücke, Trägerrostbrücke")
    assert (bridge.material, bridge.length_m, bridge.width_m) == ("Spannbeton", 63.5, 23)
    assert (bridge.year_built, bridge.place, bridge.district, bridge.state) == (2002, "Au", "Kreis Au", "HE")


def test_bast_table_of_2026_takes_the_number_from_structure_and_part():
    bridge = imported(
        "id_nr,bauwerk,bauwerksart_text,stadium_text,bwnr,tbwnr,jast_lage,baujahr,laenge,breite,flaeche,"
        "trag_l_idx,laengenklasse,baustoffklasse,altersklasse,zustandsnote,zustandsnotenklasse\n"
        "60205001,UF Au,Plattenbrücke,in Betrieb,6020500,1,O: B,1978,22.5,11.75,264,II,5-30,"
        "Stein,1975,2.2,2-2.4"
    )
    assert (bridge.number, bridge.name, bridge.length_m) == ("6020500-1", "UF Au", 22.5)
    assert (bridge.load_index, bridge.extra["laengenklasse"]) == ("II", "5-30")


def test_esri_export():
    bridge = imported(
        "ObjectID;Bauwerksname;Bauwerksnummer;Teilbauwerksnummer;ID Nr;Baujahr Überbau;Baujahr Unterbau;"
        "Zustandsnote;Baustoffklasse;Baustoff Überbau;Länge (m);Breite (m);Fläche (qm);Konstruktion;"
        "Teilbauwerksart;Ort;X;Y;x2;y2\n"
        "1;UF Au;6020500;0;6020500 0;1978;1936;2,2;Stahl;S 235;22,5;1056,7;264;Plattenbrücke;Brücke;Au;"
        "9,05;49,95;1007441,4;6437621,2"
    )
    assert (bridge.number, bridge.year_built, bridge.condition_grade) == ("6020500-0", 1978, 2.2)
    assert (bridge.material, bridge.structure_type, bridge.width_m) == ("Stahl", "Plattenbrücke", 1056.7)
    assert (bridge.latitude, bridge.longitude) == (49.95, 9.05)
    assert bridge.extra["Baujahr Unterbau"] == "1936"


def test_grades_of_2020_with_tabs():
    bridge = imported(
        "Bw-Nr.\tTbw-Nr.\tBauwerksname\tOrt\tZN\tNB\tOL\n6020500\t2\tUF Au\tAu\t2,4\t49,95\t9,125"
    )
    assert (bridge.number, bridge.condition_grade) == ("6020500-2", 2.4)
    assert (bridge.latitude, bridge.longitude) == (49.95, 9.125)


def test_grades_of_2018_are_tenfold():
    assert imported("Bauwerksnummer,Baujahr,Zustandsnote 03/2018\n6020500,1978,23").condition_grade == 2.3


def test_single_tenfold_grade_under_a_plain_header_is_a_typing_error():
    assert refused("number,Zustandsnote\n1,23").column == "Zustandsnote"


def test_latest_of_several_dated_grades_counts():
    assert imported("number,Zustandsnote 09/2017,Zustandsnote 03/2018\n1,20,23").condition_grade == 2.3


def test_official_numbers_are_found_under_any_header():
    assert imported("Nr,Objekt,Baujahr\n1,6020500-1,1978").number == "6020500-1"


def test_file_without_numbers_is_refused():
    assert "number" in refused("Name,Baujahr\nAu,1978").message


@pytest.mark.parametrize("row", ["6020500,Überbau Nord", "6020500-1,2"])
def test_part_that_does_not_fit_is_refused(row):
    assert refused(f"Bauwerksnummer,Teilbauwerk\n{row}").row == 2


@pytest.mark.parametrize(
    ("header", "cell"),
    [("LÄNGE", "12.5"), (" Laenge [m] ", "12.5 m"), ("Length (m)", "12.5"), ("Länge in cm", "1250")],
)
def test_header_is_known_in_any_spelling_and_unit(header, cell):
    assert imported(f"number,{header}\n1,{cell}").length_m == 12.5


def test_length_in_an_unknown_unit_is_not_read_as_metres():
    bridge = imported("number,Length (ft)\n1,40")
    assert (bridge.length_m, bridge.extra) == (None, {"Length (ft)": "40"})


def test_two_columns_for_one_field_are_refused():
    assert "mean the same" in refused("number,Baujahr,baujahr\n1,1950,1960").message


def test_further_columns_without_a_name_of_their_own_get_their_place():
    assert imported("number,Amt,Amt,\n1,a,b,c").extra == {"Amt": "a", "Amt (3)": "b", "(4)": "c"}


def test_report_says_how_the_file_was_read():
    notes = " ".join(load("bwnr,x,y,Amt\n6020500,500000,5538630.7,Kiel").notes)
    assert all(word in notes for word in ("bwnr", "UTM 32", "Amt"))
