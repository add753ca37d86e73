import pytest
from django.core.exceptions import ValidationError

from inventory.models import Bridge
from inventory.validation import clean_bridge_values


def refused_paths(values, existing=None):
    with pytest.raises(ValidationError) as caught:
        clean_bridge_values(values, existing)
    return list(caught.value.message_dict)


@pytest.mark.parametrize(
    ("given", "stored"),
    [
        ("1019500._0", "1019500-0"),
        ("1019500 a1", "1019500-A1"),
        (" BW  12 ", "BW 12"),
        ("BW 12/3", "BW 12/3"),
    ],
)
def test_number_takes_its_stored_form(given, stored):
    assert clean_bridge_values({"number": given}, None) == {"number": stored}


@pytest.mark.parametrize("number", ["", None, 12, "bulk", ".", "..", "a/../b", "/a", "a\0", "9" * 41])
def test_unusable_number_is_refused(number):
    assert refused_paths({"number": number}) == ["number"]


def test_new_bridge_needs_a_number():
    assert refused_paths({"name": "Mühlbach"}) == ["number"]


@pytest.mark.parametrize(
    ("field", "value"),
    [
        ("condition_grade", 7),
        ("condition_grade", 0.9),
        ("condition_grade", "2.0"),
        ("length_m", -1),
        ("length_m", 63_500),
        ("length_m", float("nan")),
        ("width_m", True),
        ("year_built", 1978.5),
        ("name", "a\0b"),
        ("name", "a\nb"),
        ("name", "\ud800"),
        ("name", "x" * 301),
        ("synthetic", "yes"),
        ("extra", ["a"]),
        ("lenght_m", 3),
    ],
)
def test_impossible_value_is_refused_by_field(field, value):
    assert refused_paths({"number": "1", field: value}) == [field]


def test_position_needs_both_coordinates():
    assert refused_paths({"number": "1", "latitude": 51}) == ["longitude"]
    assert refused_paths({"latitude": None}, Bridge(latitude=51, longitude=9)) == ["latitude"]


def test_one_coordinate_of_a_stored_position_can_change():
    assert clean_bridge_values({"latitude": 52}, Bridge(latitude=51, longitude=9)) == {"latitude": 52}


def test_further_columns_become_texts():
    cleaned = clean_bridge_values(
        {"number": "1", "extra": {"DTV": 1200, "Amt": " Kiel ", "leer": None}}, None
    )
    assert cleaned["extra"] == {"DTV": "1200", "Amt": "Kiel"}


def test_problem_in_a_description_is_keyed_by_its_path():
    values = {"number": "1", "structure": {"kind": "arch", "span_m": 6850}}
    assert refused_paths(values) == ["structure.span_m"]


def test_new_description_must_fit_the_stored_damage():
    bridge = Bridge(structure={"kind": "arch"}, damage=[{"type": "longitudinal_crack", "offset_m": 8}])
    assert refused_paths({"structure": {"kind": "arch", "width_m": 6}}, bridge) == ["damage.0.offset_m"]
