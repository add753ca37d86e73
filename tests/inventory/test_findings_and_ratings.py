"""A finding changes the calculation, and its repair changes it back."""

import pytest
from django.core.exceptions import ValidationError

from assessment.models.ratings import Rating
from assessment.models.runs import Job
from assessment.stock import current_rating
from inventory.inspections import services
from tests.inventory.files import load
from tests.inventory.inspecting import find, inspect, scores
from tests.stock import add_bridge, example, listed, rate, work_off
from traglast.accounts.models import User

pytestmark = pytest.mark.django_db


@pytest.fixture
def arch():
    return add_bridge(structure=example("arch"))


def result(bridge):
    work_off()
    assert not listed(bridge).stale
    return current_rating(listed(bridge)).result


def codes(bridge, part):
    return [message["code"] for message in result(bridge)[part]]


@pytest.mark.parametrize(
    ("kind", "damage"),
    [
        ("arch", {"type": "joint_weathering", "depth_m": 0.08}),
        ("girder_row", {"type": "joint_failure", "joint": 4}),
        ("girder_row", {"type": "tendon_loss", "fraction": 0.3}),
    ],
    ids=["weathered-joint", "failed-bt-joint", "corroded-tendon"],
)
def test_damage_lowers_the_stored_rating_and_repair_restores_it(kind, damage):
    rate(bridge := add_bridge(structure=example(kind)))
    intact = result(bridge)

    finding = find(inspect(bridge), "303", damage=damage)
    assert listed(bridge).stale
    damaged = result(bridge)
    services.change_finding(finding, {"repaired_on": "2021-01-01"}, by=None)

    before, after = (each["load_models"]["60/30"]["rating_factor"] for each in (intact, damaged))
    assert after < before
    assert result(bridge) == intact
    assert [each.result for each in Rating.objects.order_by("pk")] == [intact, damaged, intact]


def test_serious_finding_warns_until_an_engineer_decides_and_again_when_it_worsens(arch):
    finding = find(inspect(arch), "202")
    assert "finding_not_calculated" in codes(arch, "warnings")

    services.record_no_damage(finding, "Only the parapet.", by=User.objects.create(username="e"))
    assert "finding_not_calculated" not in codes(arch, "warnings")
    assert "finding_needs_no_damage" in codes(arch, "assumptions")

    services.record_finding(inspect(arch, "2023-05-04", "E"), {"stability": 3}, by=None, finding=finding)
    assert "finding_not_calculated" in codes(arch, "warnings")


def test_stability_four_bars_a_class_whatever_an_engineer_records(arch):
    finding = find(inspect(arch), "400")
    services.record_no_damage(finding, "Looks fine.", by=User.objects.create(username="e"))
    assert (result(arch)["status"], result(arch)["bridge_class"]) == ("not_rated", None)
    assert listed(arch).condition_grade == 4.0


def test_words_and_slight_findings_queue_no_rating(arch):
    finding = find(inspection := inspect(arch), "202")
    find(inspection, "133")
    services.change_finding(finding, {"text": "Corrected", "durability": 3}, by=None)
    assert Job.objects.count() == 1


def test_inspection_with_several_findings_is_rated_once(arch):
    services.add_inspection(arch, {"year": 2020}, by=None, findings=[scores("200"), scores("300")])
    assert len(Job.objects.get().inputs["findings"]) == 2


def test_damage_of_another_kind_is_refused(arch):
    with pytest.raises(ValidationError, match=r"damage\.type"):
        find(inspect(arch), damage={"type": "tendon_loss", "fraction": 0.2})
    assert not arch.findings.exists()


def test_finding_cannot_be_reopened_with_a_damage_that_no_longer_fits(arch):
    finding = find(inspect(arch), damage={"type": "transverse_crack"}, repaired_on="2021-01-01")
    assert load({"number": arch.number, "structure": example("girder_row")}).errors == ()

    with pytest.raises(ValidationError, match="damage"):
        services.change_finding(finding, {"repaired_on": None}, by=None)
    again = load("year,finding,group,S,V,D\n2023,1,superstructure,1,0,2", bridge=arch.number)
    assert "transverse_crack" in again.errors[0].message
    assert arch.findings.get().repaired_on


def test_import_queues_one_run_for_the_bridges_whose_inputs_it_changes(arch):
    add_bridge("BW 2", structure=example("arch"))
    table = "bridge,year,finding,group,S,V,D\nBW 1,2020,1,Überbau,2,0,2\nBW 2,2020,1,Überbau,1,0,2"
    for dry_run in (True, False, False):
        assert load(table, dry_run=dry_run).errors == ()
    assert Job.objects.get().bridge == arch
