import pytest

from inventory.models import Bridge
from tests.inventory.files import imported, load, refused, workbook

pytestmark = pytest.mark.django_db

ARCH = {"kind": "arch", "span_m": 6.85, "width_m": 9.4, "ring": {"material": "masonry"}}
CRACK = {"type": "longitudinal_crack", "offset_m": 8}


@pytest.fixture
def cracked_arch():
    return Bridge.objects.create(number="1", structure=ARCH, damage=[CRACK])


def test_input_file_has_its_own_number():
    bridge = imported({"number": "1019500 0", "name": "Au", "structure": ARCH, "damage": [CRACK]})
    assert (bridge.number, bridge.kind, bridge.structure, bridge.damage) == (
        "1019500-0",
        "arch",
        ARCH,
        [CRACK],
    )


def test_input_file_takes_the_number_from_the_option():
    assert imported({"structure": ARCH}, bridge="BW 12").number == "BW 12"


def test_input_file_falls_back_on_its_name_with_a_warning():
    assert "--bridge" in load({"structure": ARCH}, "mill.json").warnings[0].message
    assert Bridge.objects.get().number == "mill"


def test_bridge_option_is_refused_for_a_sheet():
    assert "--bridge" in refused("number\n1", bridge="2").message


def test_list_needs_a_number_each():
    error = refused([{"number": "1", "structure": ARCH}, {"structure": ARCH}])
    assert (error.row, error.column) == (2, "number")


def test_unknown_field_in_json_suggests_the_nearest():
    assert "“structure”" in refused({"number": "1", "structur": ARCH}).message


def test_json_replaces_a_description_whole(cracked_arch):
    bridge = imported({"number": "1", "structure": {"kind": "arch", "rise_m": 2}})
    assert (bridge.structure, bridge.damage) == ({"kind": "arch", "rise_m": 2}, [CRACK])


def test_empty_list_clears_the_damage(cracked_arch):
    assert imported({"number": "1", "damage": []}).damage == []


def test_undescribed_bridge_in_json_blanks_nothing(cracked_arch):
    assert load([{"number": "1", "structure": None, "damage": []}]).unchanged == 1


@pytest.mark.parametrize(
    "header", ["ring.material", "ring_material", "structure.ring.material", "Ring Material"]
)
def test_nested_field_has_several_spellings(header):
    bridge = imported(f"number,kind,{header}\n1,Arch,Masonry")
    assert bridge.structure == {"kind": "arch", "ring": {"material": "masonry"}}


def test_sheet_may_use_the_german_labels():
    bridge = imported("Nummer;Tragwerksart;Stützweite (m);Lagerung\n1;Gewölbe;6,85;eingespannt")
    assert bridge.structure == {"kind": "arch", "span_m": 6.85, "supports": "fixed"}


@pytest.mark.parametrize("cell", ["30;40,5;30", "30 + 40.5 + 30", "30, 40.5, 30", "[30, 40.5, 30]"])
def test_list_is_one_cell(cell):
    rows = [["number", "kind", "spans_m", "continuous", "design_class"], ["1", "outline", cell, "ja", 60]]
    expected = {"kind": "outline", "spans_m": [30, 40.5, 30], "continuous": True, "design_class": "60"}
    assert imported(workbook(Liste=rows)).structure == expected


def test_comma_that_may_separate_spans_is_refused():
    assert refused('number,kind,spans_m,length_m\n1,outline,"30,40",70.5').column == "spans_m"


def test_damage_is_json_in_a_cell():
    rows = [["number", "kind", "damage"], ["1", "arch", '[{"type": "deformed_ring"}]']]
    assert imported(workbook(Liste=rows)).damage == [{"type": "deformed_ring"}]


def test_sheet_merges_into_a_description_of_the_same_kind(cracked_arch):
    bridge = imported("number,span_m,rise_m,ring.mortar_group\n1,,1.7,IIa")
    assert bridge.structure == {**ARCH, "rise_m": 1.7, "ring": {"material": "masonry", "mortar_group": "IIa"}}


def test_another_kind_starts_afresh():
    Bridge.objects.create(number="1", structure=ARCH)
    assert imported("number,kind\n1,outline").structure == {"kind": "outline"}


def test_first_description_needs_its_kind():
    assert "kind" in refused("number,span_m\n1,6.85").message


def test_bare_width_feeds_bridge_and_description():
    bridge = imported("number,kind,width_m\n1,arch,9.4")
    assert (bridge.width_m, bridge.structure["width_m"]) == (9.4, 9.4)


@pytest.mark.parametrize("text", ["kind,width_m\n1,outline,12", "structure.kind,width_m\n1,arch,12"])
def test_bare_width_stays_out_of_a_description_that_does_not_ask_for_it(text):
    bridge = imported(f"number,{text}")
    assert (bridge.width_m, list(bridge.structure)) == (12, ["kind"])


def test_stock_list_with_a_width_leaves_the_description_alone(cracked_arch):
    assert imported("number,width_m\n1,12").structure == ARCH


@pytest.mark.parametrize(
    ("header", "nearest"),
    [("spann_m", "span_m"), ("rise_ft", "rise (m)"), ("structure.rice", "structure.rise_m")],
)
def test_misspelt_column_is_an_error_with_the_nearest_name(header, nearest):
    assert f"“{nearest}”" in refused(f"number,kind,{header}\n1,arch,2").message


def test_misspelt_column_outside_a_sheet_of_descriptions_is_a_warning():
    assert "“span_m”" in load("number,spann_m\n1,2").warnings[0].message


def test_prefix_keeps_any_column_as_it_is():
    assert imported("number,kind,extra.span_m\n1,arch,ca. 7").extra == {"span_m": "ca. 7"}


@pytest.mark.parametrize(("header", "cell"), [("span_m", "6850"), ("shape", "oval"), ("continuous", "ja")])
def test_bad_value_names_row_and_column(header, cell):
    error = refused(f"number,kind,{header}\n1,arch,{cell}")
    assert (error.row, error.column) == (2, header)


def test_changed_description_must_fit_the_stored_damage(cracked_arch):
    assert "recorded damage" in refused("number,structure.width_m\n1,6").message


def test_outline_on_an_arch_is_a_warning():
    Bridge.objects.create(number="1", structure_type="Gewölbe-/Bogenbrücke ohne Aufbeton")
    report = load("number,kind\n1,outline")
    assert (report.updated, [warning.column for warning in report.warnings]) == (1, ["kind"])
