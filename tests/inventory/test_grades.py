"""The condition grade, against the recorded grades of a real bridge and the rules of the method."""

from dataclasses import replace
from random import Random

import pytest

from inventory.inspections.grades import Defect, condition_grading, substance_grading
from inventory.inspections.refresh import counted_defects
from inventory.models import Inspection
from inventory.models.inspections import ComponentGroup
from tests.inventory import real_bridge
from tests.inventory.files import load
from tests.validation import sources


@pytest.fixture
def by_year(db):
    for table in (real_bridge.FINDINGS, real_bridge.GRADES):
        assert load(table, bridge="7936662").errors == ()
    return {each.year: each for each in Inspection.objects.all()}


def test_five_of_six_recorded_grades_are_reproduced(by_year, compare):
    recorded = {2002: 1.0, 2007: 1.0, 2010: 1.0, 2013: 1.8, 2019: 2.3}
    found = [by_year[year].calculated_grade for year in recorded]
    compare(
        sources.REAL_BRIDGE, f"grades of {'; '.join(map(str, recorded))}", found, [*recorded.values()], abs=0
    )


def test_2016_is_a_tenth_better_than_recorded_and_the_official_grade_prevails(by_year, compare):
    # 2.2 for S = 1, D = 2 at the joint, with its three defects and seven damaged groups: no step adds to it.
    inspection = by_year[2016]
    assert (inspection.calculated_grade, inspection.condition_grade) == (2.2, 2.3)
    reason = (
        "The findings lie in seven groups, and an eighth would give the recorded grade. Nothing was adjusted."
    )
    compare(
        sources.REAL_BRIDGE,
        "grade of 2016",
        inspection.calculated_grade,
        inspection.condition_grade,
        abs=0,
        differs=reason,
    )


def test_group_grades_and_substance_index_of_2019_are_reproduced(by_year, compare):
    inspection = by_year[2019]
    grading = condition_grading(counted_defects(inspection, inspection.observations.all()))
    found, recorded = (
        {each.worst.group: each.grade / 10 for each in grading.groups},
        real_bridge.GROUP_GRADES_2019,
    )
    assert found.keys() == recorded.keys()
    compare(
        sources.REAL_BRIDGE,
        "grades of the damaged groups, 2019",
        [found[group] for group in recorded],
        [*recorded.values()],
        abs=0,
    )
    compare(
        sources.REAL_BRIDGE,
        "substance index of 2019",
        inspection.calculated_substance_index,
        inspection.official_substance_index,
        abs=0,
    )


def test_one_small_defect_takes_a_tenth_off_at_each_step():
    assert condition_grading([Defect(1, "superstructure", "small", 1, 0, 2)]).grade == 22 - 3


@pytest.mark.parametrize(("stability", "traffic_safety"), [(4, 0), (0, 4)])
def test_a_score_of_four_is_never_reduced(stability, traffic_safety):
    assert condition_grading([Defect(1, "other", "small", stability, traffic_safety, 0)]).grade == 40


def test_a_worse_or_further_defect_never_improves_the_grade():
    random, extents = Random(5), ("small", "medium", "large")

    def defect(number):
        scores = random.choices(range(5), (8, 6, 4, 2, 0.2), k=3)
        return Defect(number, random.choice(ComponentGroup.values[:9]), random.choice(extents), *scores)

    for _ in range(600):
        first, *rest = defects = [defect(number) for number in range(random.randint(1, 25))]
        worse = [replace(first, extent="large")] + [
            replace(first, **{name: min(getattr(first, name) + 1, 4)})
            for name in ("stability", "traffic_safety", "durability")
        ]
        grade = condition_grading(defects).grade
        assert 10 <= substance_grading(defects).grade <= grade <= 40
        assert condition_grading([*defects, defect(99)]).grade >= grade
        assert all(condition_grading([each, *rest]).grade >= grade for each in worse)
