"""Following findings over inspections, the bridge's grade, and due dates."""

from datetime import date, timedelta

import pytest
from django.core.exceptions import ValidationError

from inventory.inspections import due, services
from inventory.models import Bridge, Finding
from tests.inventory.inspecting import find, inspect
from tests.stock import add_bridge, listed

pytestmark = pytest.mark.django_db


@pytest.fixture
def bridge():
    return add_bridge()


def test_open_findings_are_carried_over_and_repaired_ones_are_not(bridge):
    first = inspect(bridge)
    find(first, text="102", defect="Riss")
    find(first, repaired_on="2021-01-01")
    (seen,) = inspect(bridge, "2023-05-04", "E").observations.all()
    assert (seen.finding.number, seen.defect, seen.finding.latest) == (1, "Riss", seen)


def test_later_scores_leave_the_earlier_grade_alone(bridge):
    finding = find(first := inspect(bridge), "102")
    second = inspect(bridge, "2023-05-04", "E")
    services.change_finding(finding, {"stability": 3}, by=None)
    # 2.2 and 3.2, each less a tenth for few defects and for few groups.
    assert [each.calculated_grade for each in bridge.inspections.all()] == [2.0, 3.0]

    services.remove_inspection(second, by=None)
    assert (Finding.objects.get().latest.inspection, listed(bridge).condition_grade) == (first, 2.0)
    services.remove_inspection(first, by=None)
    assert (Finding.objects.count(), listed(bridge).condition_grade) == (0, None)


def test_entered_grade_stays_until_the_inspection_is_closed():
    find(inspection := inspect(bridge := add_bridge(condition_grade=2.8)), "102")
    assert listed(bridge).condition_grade == 2.8
    services.change_inspection(inspection, {"closed_on": "2020-06-01"}, by=None)
    assert listed(bridge).condition_grade == 2.0


def test_finding_that_is_seen_again_is_open_again(bridge):
    finding = find(inspect(bridge), repaired_on="2021-01-01")
    services.record_finding(inspect(bridge, "2023-05-04"), {}, by=None, finding=finding)
    assert finding.repaired_on is None


@pytest.mark.parametrize(
    ("values", "field"),
    [
        ({"stability": 5}, "stability"),
        ({"repaired_on": "2019-01-01"}, "repaired_on"),
        ({"number": 1}, "number"),
    ],
)
def test_bad_finding_is_refused_by_field(bridge, values, field):
    find(inspection := inspect(bridge))
    with pytest.raises(ValidationError) as raised:
        find(inspection, **values)
    assert (list(raised.value.message_dict), Finding.objects.count()) == ([field], 1)


def test_both_due_dates_count_from_the_last_main_inspection(bridge, monkeypatch, settings):
    monkeypatch.setattr("django.utils.timezone.localdate", lambda: date(2024, 1, 1))

    def upcoming():
        return [(each.type, each.on, each.is_overdue) for each in due.due_inspections(listed(bridge))]

    inspect(bridge, "2019-01-01", "S")
    assert upcoming() == []
    inspect(bridge, "2020-02-29")
    assert upcoming() == [("E", date(2023, 2, 28), True), ("H", date(2026, 2, 28), False)]
    inspect(bridge, "2023-09-01", "E")
    settings.TRAGLAST_MAIN_INSPECTION_YEARS = 5
    assert upcoming() == [("H", date(2025, 2, 28), False)]


@pytest.mark.parametrize("today", [date(2026, 2, 28), date(2026, 3, 1), date(2024, 2, 29), date(2027, 3, 1)])
@pytest.mark.parametrize(("main", "simple"), [(6, 3), (4, 2), (3, 3)])
def test_filters_agree_with_the_due_dates(monkeypatch, settings, today, main, simple):
    monkeypatch.setattr("django.utils.timezone.localdate", lambda: today)
    settings.TRAGLAST_MAIN_INSPECTION_YEARS, settings.TRAGLAST_SIMPLE_INSPECTION_YEARS = main, simple
    days = [date(year, 2, 27) + timedelta(step) for year in range(2018, 2025) for step in range(4)]
    Bridge.objects.bulk_create(
        Bridge(number=f"{day} {had}", last_main_on=day, last_simple_on=day if had else None)
        for day in days
        for had in (True, False)
    )
    first = {each: due.due_inspections(each)[0] for each in due.by_due_date(Bridge.objects.all())}

    assert set(Bridge.objects.filter(due.overdue())) == {each for each in first if first[each].is_overdue}
    assert all(each.due_year == first[each].on.year for each in first)
    assert (dates := [each.on for each in first.values()]) == sorted(dates)
