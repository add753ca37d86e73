"""A comparison holds its test to what the validation page says of it."""

import math

import pytest

from assessment.rules import shipped_rule_sets
from tests.validation import sources
from tests.validation.comparison import compared
from tests.validation.page import page


@pytest.mark.parametrize(
    ("ours", "given"),
    [
        ((100, 202.1), {"rel": 0.01}),
        ((100, 200.6), {"abs": 0.5}),
        ((100, 201), {"rel": 0.01, "differs": "No longer true."}),
        ((100, math.nan), {"rel": 0.01, "differs": "Not a number."}),
    ],
)
def test_a_comparison_that_does_not_hold_fails(ours, given):
    with pytest.raises(AssertionError, match="span"):
        compared(sources.HASER, "span", ours, (100, 200), **given)


@pytest.mark.parametrize(("ours", "given"), [(1, {}), (1, {"rel": 1, "abs": 1}), ((1, 1), {"rel": 1})])
def test_a_comparison_needs_one_tolerance_and_a_figure_for_each_of_theirs(ours, given):
    with pytest.raises(ValueError, match="span"):
        compared(sources.HASER, "span", ours, 1, **given)


def sections(*comparisons):
    parts = page(comparisons, shipped_rule_sets()).split("\n## ")
    return dict(part.split("\n", 1) for part in parts)


def test_each_comparison_stands_once_under_its_kind():
    found = sections(
        compared(sources.PARABOLA, "thrust", 1.2503, 1.25, abs=0.001),
        compared(sources.HASER, "widths", (6.29, 6.93), (6.28, 7.0), rel=0.02),
        compared(sources.HASER, "axle", 55, 50, rel=0.02, differs="A misprint."),
        compared(sources.COLLAPSE_TESTS, "bridges", (90, 120), (100, 100)),
    )
    arches = found["Arches"]

    assert "| widths | 6.28; 7 | 6.29; 6.93 | −1 % | 2 % |" in arches.split("**Closed form.**")[0]
    assert "| thrust | 1.25 | 1.25 | +0.0003 | 0.001 |" in arches.split("**Closed form.**")[1]
    assert "| axle |" not in arches
    assert "| axle | 50 | 55 | +10 % | 2 % |" in found["Where we deviate"]
    assert "| 0.90; **1.20** |" in found["Load tests"]
    assert "| [Arches](#arches) | 2 | 1 | – | – | 1 |" in found["What backs each method"]


def test_just_the_unchecked_rules_of_the_shipped_sets_are_listed():
    listed, rule_sets = sections()["Rule values not checked against the standards"], shipped_rule_sets()
    statuses = [(key, rule.status) for each in rule_sets.values() for key, rule in each.rules.items()]
    assert {key for key, _ in statuses if f"`{key}`" in listed} == {
        key for key, status in statuses if status == "unchecked"
    }
