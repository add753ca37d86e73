"""The dashboard's figures and the work list, against the filters and against plain counting."""

from datetime import timedelta

import pytest
from django.utils import timezone

from assessment.filters import BridgeFilterSet
from assessment.overview import overview
from assessment.stock import bridges_with_ratings
from assessment.work_list import Reason, tasks, work_list
from inventory.models import Bridge
from tests.mixed_stock import add_mixed_stock
from tests.stock import add_bridge

pytestmark = pytest.mark.django_db


def selected(**filters):
    found = BridgeFilterSet(filters, bridges_with_ratings())
    assert found.is_valid()
    return found.qs


@pytest.mark.parametrize(
    "chosen",
    [
        {},
        {"built_from": "1965", "inspection": "soon"},
        {"meets_target": "true"},
        {"doubt": "any"},
        {"doubt": "rating_stale"},
        {"weakness": "stress_corrosion"},
    ],
)
def test_every_figure_counts_the_bridges_that_its_filters_select(chosen):
    add_mixed_stock(70)
    figures = overview(selected(**chosen), chosen)
    for name, tallies in figures.breakdowns.items():
        assert tallies or chosen, name
        for tally in tallies:
            assert selected(**{**chosen, **tally.filters}).count() == tally.count, (name, tally)
    for name in ("coverage", "basis", "target", "condition", "inspections_due"):
        assert sum(tally.count for tally in figures.breakdowns[name]) == figures.total


def test_deck_area_is_summed_by_condition():
    add_bridge("1", length_m=10, width_m=5, condition_grade=2.4)
    add_bridge("2", length_m=20, width_m=4, condition_grade=2.0)
    add_bridge("3", length_m=30, width_m=10, condition_grade=2.5)
    add_bridge("4", length_m=30, condition_grade=4.0)
    figures = overview(selected())
    assert {band: area for band, area in figures.deck_area_m2.items() if area} == {
        "satisfactory": 130,
        "adequate": 300,
    }
    assert figures.without_area == 1


def test_an_empty_selection_has_no_figures():
    assert not any(overview(selected()).breakdowns.values())


def test_the_filter_on_the_target_agrees_with_the_bridge_page():
    add_mixed_stock(60)
    for value, met in (("true", True), ("false", False), ("none", None)):
        assert {each.meets_target for each in selected(meets_target=value)} == {met}


def test_the_work_list_words_each_reason_that_its_filter_finds():
    add_mixed_stock(120)
    listed = {bridge.number: {task.reason for task in tasks(bridge)} for bridge in work_list(selected())}
    for reason in Reason:
        wanted = set(selected(reason=reason.value).values_list("number", flat=True))
        assert wanted
        assert {number for number, reasons in listed.items() if reason in reasons} == wanted


def test_the_work_list_puts_the_more_urgent_reason_first():
    add_bridge("only lacks data", condition_grade=2.9)
    add_bridge("overdue", condition_grade=1.0)
    add_bridge("poor", condition_grade=3.0)
    add_bridge("poorer", condition_grade=3.4)
    add_bridge("poor and busy", condition_grade=3.0, heavy_vehicles_per_day=900)
    Bridge.objects.filter(number="overdue").update(last_main_on=timezone.localdate() - timedelta(days=2300))
    order = [bridge.number for bridge in work_list(selected())]
    assert order == ["poorer", "poor and busy", "poor", "overdue", "only lacks data"]
