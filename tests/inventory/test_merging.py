"""Two people's changes to one description, and how differences are worded."""

from random import Random

import pytest
from django.utils import translation

from inventory.differences import differences
from inventory.merging import merge

A, B, C, D = ({"count": count} for count in (1, 2, 3, 4))


def girder(**values):
    return {"structure": {"kind": "t_beam", **values}, "damage": []}


@pytest.mark.parametrize(
    ("mine", "theirs", "merged", "clashes"),
    [
        pytest.param([C, B], [A, D], [C, D], [], id="different-rows"),
        pytest.param([{**A, "to_m": 5}, B], [C, B], [{**C, "to_m": 5}, B], [], id="one-row"),
        pytest.param([C, B], [D, B], [C, B], ["structure.bars.0.count"], id="one-field"),
        pytest.param([C, B], [A, B, D], [C, B, D], [], id="appended"),
        pytest.param([A, B, C], [A, B, D], [A, B, C], ["structure.bars"], id="steel-never-adds-up"),
        pytest.param([A, C], [B], [A, C], ["structure.bars"], id="removed"),
        pytest.param([A, {**B, "to_m": 5}], [B, D], [A, {**B, "to_m": 5}], ["structure.bars"], id="moved"),
    ],
)
def test_rows_are_merged_only_where_an_index_still_names_the_same_row(mine, theirs, merged, clashes):
    found = merge(girder(bars=[A, B]), girder(bars=mine), girder(bars=theirs))
    assert (found.values, found.clashes) == (girder(bars=merged), clashes)


def test_damage_that_both_added_is_all_kept():
    mine, theirs = {"type": "shear_cracks"}, {"type": "bar_loss"}
    found = merge(girder(), {**girder(), "damage": [mine]}, {**girder(), "damage": [theirs]})
    assert (found.values["damage"], found.clashes) == ([theirs, mine], [])


def test_different_kinds_are_never_mixed():
    found = merge(girder(), girder(depth_m=2), {"structure": {"kind": "arch", "span_m": 5}, "damage": []})
    assert (found.values, found.clashes) == (girder(depth_m=2), ["structure", "damage"])


def test_my_changes_always_stand_and_theirs_are_kept_or_named():
    random, names = Random(1), ("depth_m", "web_count", "design_year")
    for _ in range(300):
        states = [{name: value for name in names if (value := random.randrange(3))} for _ in range(3)]
        found = merge(*(girder(**each) for each in states))
        for name in names:
            base, mine, theirs = (each.get(name) for each in states)
            assert found.values["structure"].get(name) == (theirs if mine == base else mine)
            assert (f"structure.{name}" in found.clashes) == (len({base, mine, theirs}) == 3)


def worded(before, after):
    return [(each.label, each.before, each.after) for each in differences(before, after)]


def test_differences_have_labels_units_and_words():
    before = girder(spans_m=[20, 30], deck={"cantilever_m": 2.25}, bars=[A, B, C])
    after = girder(spans_m=[20, 30.5], continuous=False, bars=[B, C], tendons=[])
    assert worded({**before, "traffic_type": ""}, {**after, "traffic_type": "local"}) == [
        ("Type of traffic", "–", "local traffic"),
        ("Spans", "20; 30 m", "20; 30.5 m"),
        ("Continuous over the piers", "–", "no"),
        ("Deck slab, Cantilever length", "2.25 m", "–"),
        ("Longitudinal bars 1", "Number in each web: 1", "–"),
        ("Tendons", "–", "none (empty list)"),
    ]


def test_differences_keep_every_digit_and_follow_the_language():
    with translation.override("de"):
        assert worded(girder(depth_m=2.5), girder(depth_m=2.5000001))[0][1:] == ("2,5 m", "2,5000001 m")
