"""Descriptions name the field and the cause of what they refuse."""

import json

import pytest

from inventory.descriptions import KINDS, InvalidDescription, parse_input, to_data
from tests.rating import arch
from tests.stock import EXAMPLES


@pytest.mark.parametrize("kind", KINDS)
def test_the_example_of_each_kind_is_stored_as_it_was_typed(kind):
    data = json.loads((EXAMPLES / f"{kind}.json").read_text(encoding="utf-8"))
    assert to_data(parse_input(data).structure) == data["structure"]


@pytest.mark.parametrize("kind", KINDS)
def test_a_description_may_be_empty(kind):
    assert to_data(parse_input({"structure": {"kind": kind}}).structure) == {"kind": kind}


@pytest.mark.parametrize(
    ("data", "path", "cause"),
    [
        ([], "", "Must be an object"),
        ({"structur": {}}, "structur", "Did you mean “structure”"),
        ({"structure": {}}, "structure.kind", "required"),
        ({"structure": {"kind": "tunnel"}}, "structure.kind", "not one of arch"),
        ({"structure": arch(span=6)}, "structure.span", "Did you mean “span_m”"),
        ({"structure": arch(ring={"mortar": "I"})}, "structure.ring.mortar", "Did you mean “mortar_group”"),
        ({"structure": arch(span_m=6850)}, "structure.span_m", "Check the unit"),
        ({"structure": arch(span_m="6,85")}, "structure.span_m", "not a number"),
        ({"structure": arch(span_m=True)}, "structure.span_m", "not a number"),
        ({"structure": arch(cover_m=float("nan"))}, "structure.cover_m", "nan"),
        ({"structure": arch(rise_m=3.5)}, "structure.rise_m", "and 3.425 m"),
        ({"structure": arch(carriageway_width_m=10)}, "structure.carriageway_width_m", "on the barrel"),
        ({"structure": arch(ring={"concrete": "good"})}, "structure.ring.concrete", "such as B 300"),
        ({"structure": arch(shape=None, points_m=[[0, 0]] * 5)}, "structure.points_m", "x must increase"),
        ({"structure": {"kind": "outline", "spans_m": [20] * 61}}, "structure.spans_m", "At most 60"),
        ({"structure": {"kind": "outline", "spans_m": [-2]}}, "structure.spans_m.0", "below the least"),
        ({"structure": {"kind": "outline"}, "damage": [{}]}, "damage", "fully described"),
        ({"structure": arch(), "damage": [{"type": "rust"}]}, "damage.0.type", "joint_weathering"),
        (
            {"structure": arch(), "damage": [{"type": "longitudinal_crack", "offset_m": 12}]},
            "damage.0.offset_m",
            "9.4 m",
        ),
    ],
)
def test_bad_input_is_refused_with_its_place_and_cause(data, path, cause):
    with pytest.raises(InvalidDescription) as refusal:
        parse_input(data)
    [problem] = refusal.value.problems
    assert problem.path == path
    assert cause in problem.text()
