"""The synthetic stock."""

import pytest
from django.db import transaction
from django.db.models import F

from assessment.models.runs import Job
from inventory.demo import add_demo_stock
from inventory.descriptions import KINDS
from inventory.inspections import due
from inventory.models import Bridge, Finding, Inspection, Observation

pytestmark = pytest.mark.django_db


def test_it_has_every_kind_and_is_marked_as_synthetic():
    assert add_demo_stock(200) == Bridge.objects.filter(synthetic=True, name__contains="Demo").count() == 200
    assert set(Bridge.objects.values_list("kind", flat=True)) == {*KINDS, ""}


def test_adding_it_again_keeps_edits_and_adds_only_what_is_new():
    add_demo_stock(5)
    Bridge.objects.filter(number="DEMO-0004").update(name="Edited")

    assert (add_demo_stock(8), add_demo_stock(8, seed=2)) == (3, 8)
    assert Bridge.objects.get(number="DEMO-0004").name == "Edited"


def test_histories_hold_every_case_and_queue_nothing():
    add_demo_stock(120)
    bridges = Bridge.objects.all()
    acting = [finding for bridge in bridges for finding in bridge.open_findings]

    assert 0 < bridges.filter(last_main_on=None).count() < 20
    assert 0 < bridges.filter(due.overdue()).count() < 30
    assert sum(each["stability"] == 4 for each in acting) == 1
    assert any(each["stability"] == 2 and "damage" not in each for each in acting)
    assert sum("damage" in each for each in acting) > 3 * sum(bool(bridge.damage) for bridge in bridges)
    assert Finding.objects.exclude(repaired_on=None).exists()
    assert not Inspection.objects.filter(year__lte=F("bridge__year_built")).exists()
    assert not bridges.filter(target_load_level="").exists()
    assert not Job.objects.exists()


def test_a_seed_gives_the_same_histories_however_they_are_added():
    def stock(*counts):
        with transaction.atomic():
            for count in counts:
                add_demo_stock(count, seed=3)
            names = ("finding__bridge__number", "finding__number", "inspection__date", "defect", "extent")
            seen = sorted(Observation.objects.values_list(*names))
            transaction.set_rollback(True)
        return seen

    assert stock(12) == stock(5, 12) != []
