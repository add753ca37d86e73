"""Which class counts, and what follows from it for target, signs and index."""

import datetime

import pytest
from django.utils import timezone

from assessment.standing.classes import ClassOfRecord, class_of_record
from assessment.standing.consequences import in_place_of_signs, indicative_index, signs_not_posted, signs_of
from inventory.classifications import withdraw_classification
from inventory.load_classes import covers
from tests.inventory.inspecting import find, inspect
from tests.rating import arch
from tests.standing import classify, doubt_codes, judge
from tests.stock import add_bridge, edit, listed, rate, rate_as, work_off
from tests.transports import add_outline

pytestmark = pytest.mark.django_db


def of_record(bridge):
    found = class_of_record(listed(bridge))
    return found and (found.bridge_class, found.basis)


def follows(bridge):
    row = listed(bridge)
    return row.meets_target, [sign.limit_t for sign in signs_of(row)], indicative_index(row).numeral


@pytest.mark.parametrize(
    ("bridge_class", "target", "met"),
    [
        ("LMM", "30/30", True),
        ("60", "30/30", True),
        ("24", "24", True),
        ("60/30", "LM1", False),
        ("45", "60", False),
        ("16", "16/16", False),
        pytest.param("45", "30/30", None, id="45-has-no-second-lorry"),
        pytest.param("30", "16/16", None, id="30-has-no-single-axle"),
        ("60", "", None),
    ],
)
def test_a_class_from_outside_meets_only_its_own_target_and_those_below_it_in_the_series(
    bridge_class, target, met
):
    assert covers(bridge_class, target) is met
    assert listed(add_bridge(design_class=bridge_class, target_load_level=target)).meets_target is met


def test_the_design_class_counts_until_something_newer_is_on_record():
    bridge = add_bridge(material="Holz", target_load_level="LM1")
    assert (of_record(bridge), follows(bridge)) == (None, (None, [], None))
    edit(bridge, design_class="60")
    assert (of_record(bridge), follows(bridge)) == (("60", "design"), (False, [], "III"))
    newer = classify(bridge, "16/16", "2021-03-04", "load_test")
    classify(bridge, "LM1", "2010-01-01")
    assert class_of_record(listed(bridge)) == ClassOfRecord("16/16", "load_test", datetime.date(2021, 3, 4))
    assert follows(bridge) == (False, [16], None)
    withdraw_classification(newer, by=None)
    assert (of_record(bridge), follows(bridge)) == (("LM1", "external"), (True, [], "I"))


def test_a_run_over_the_stock_does_not_hide_a_class_from_outside():
    bridge = add_bridge(target_load_level="60/30")
    classify(bridge, "60/30")
    rate(bridge)
    assert (follows(bridge), listed(bridge).shown_class, doubt_codes(bridge)) == (
        (True, [], "I"),
        "60/30",
        [],
    )


def test_a_rating_decides_the_target_but_is_of_record_only_once_approved():
    bridge = add_bridge(structure=arch(), target_load_level="60/30")
    classify(bridge, "30")
    rate(bridge)
    assert (of_record(bridge), listed(bridge).meets_target) == (("30", "external"), True)
    assert (listed(bridge).agreement, doubt_codes(bridge)) == ("higher", ["external_gives_less"])
    judge(bridge, "approved")
    assert class_of_record(listed(bridge)) == ClassOfRecord("60/30", "calculated", timezone.localdate())
    assert doubt_codes(bridge) == []
    classify(bridge, "60", timezone.localdate().isoformat())
    assert of_record(bridge) == ("60", "external")


def test_a_screening_gives_way_to_a_recalculation_and_its_approval_makes_no_calculated_class():
    bridge = add_outline("A", "60", target_load_level="60")
    rate(bridge)
    judge(bridge, "approved")
    assert (of_record(bridge), follows(bridge)) == (("60", "design"), (True, [], "I"))
    classify(bridge, "30/30")
    assert (listed(bridge).shown_class, follows(bridge)) == ("30/30", (False, [30], "II"))


def test_the_approved_rating_stands_in_for_one_that_could_not_be_made(monkeypatch):
    bridge = add_bridge(structure=arch(), design_class="60/30", target_load_level="60/30")
    rate_as(monkeypatch, {bridge: "24"})
    judge(bridge, "approved")
    edit(bridge, structure={"kind": "arch"})
    rate(bridge)
    assert (listed(bridge).basis, follows(bridge)[:2]) == ("approved", (False, [24]))
    assert doubt_codes(bridge) == ["rating_stale"]


@pytest.mark.parametrize(
    "values", [{"structure": arch()}, {"design_class": "LMM"}, {}], ids=["rated", "listed", "bare"]
)
def test_a_bridge_that_damage_bars_is_below_its_target(values):
    bridge = add_bridge(target_load_level="30/30", **values)
    find(inspect(bridge), "400")
    work_off()
    assert follows(bridge) == (False, [], None)
    assert in_place_of_signs(listed(bridge)) == "Decide on restrictions at once"


def test_the_index_of_a_rating_counts_the_load_models_that_pass():
    bridge = add_outline("A", "60", target_load_level="LMM")
    rate(bridge)
    assert indicative_index(listed(bridge)).explanation == "Steps from the target LMM down to 60: 3."
    assert follows(bridge) == (False, [], "IV")


@pytest.mark.parametrize(("posted_t", "lacking"), [(None, [16]), (24, [16]), (16, []), (12, [])])
def test_a_proposed_sign_is_set_against_the_one_that_stands(posted_t, lacking):
    bridge = add_bridge(design_class="16/16", posted_weight_limit_t=posted_t)
    assert [sign.limit_t for sign in signs_not_posted(listed(bridge))] == lacking
