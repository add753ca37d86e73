"""A run freezes its inputs, and ends with exactly one rating for each bridge."""

from dataclasses import replace

import pytest

from assessment import engine, rule_sets
from assessment.jobs.rating import run_job
from assessment.models.ratings import Rating
from assessment.models.rule_sets import StoredRuleSet
from assessment.models.runs import Run
from assessment.progress import progress_of
from assessment.rules import UnknownRuleSet, shipped_rule_sets
from assessment.services import remove_bridge, start_run
from assessment.stock import current_rating
from inventory.descriptions import parse_structure
from inventory.models import Bridge
from tests.stock import add_bridge, edit, example, listed, rate, work_off

pytestmark = pytest.mark.django_db


def test_stored_result_is_the_engines_own():
    rate(add_bridge(structure=example("arch")))
    direct = engine.rate(engine.Case(parse_structure(example("arch")), ()), shipped_rule_sets()["standard"])

    rating = Rating.objects.get()
    assert rating.result == direct.to_data()
    assert list(rating.result["load_models"]) == list(direct.load_models)
    assert (rating.kind, rating.status, rating.bridge_class) == ("arch", "rated", direct.bridge_class)


@pytest.mark.parametrize("kind", ["arch", "box_girder"])
def test_rating_is_stored_in_under_50_kb(kind):
    rate(add_bridge(structure=example(kind)))
    assert len(Rating.objects.get().content.packed_result) < 50_000


def test_undescribed_bridge_is_not_rated():
    rate(add_bridge())
    assert Rating.objects.get().status == "not_rated"


def test_edit_during_a_run_does_not_reach_its_rating():
    bridge = add_bridge(structure=example("outline", design_class="60"))
    start_run([bridge], by=None)
    edit(bridge, structure=example("outline", design_class="30"))
    work_off()

    rating = Rating.objects.get()
    assert rating.inputs["structure"]["design_class"] == rating.bridge_class == "60"
    assert listed(bridge).stale


def test_newest_inputs_stay_current_when_older_ones_finish_later():
    bridge = add_bridge(structure=example("outline", design_class="60"))
    older = start_run([bridge], by=None)
    edit(bridge, structure=example("outline", design_class="30"))
    newer = start_run([bridge], by=None)

    run_job(newer.jobs.get().pk)
    run_job(older.jobs.get().pk)

    assert Rating.objects.count() == 2
    assert current_rating(listed(bridge)).run == newer


def test_later_run_replaces_the_current_rating():
    bridge = add_bridge()
    rate(bridge)
    later = rate(bridge)
    assert current_rating(listed(bridge)).run == later


def test_trial_leaves_the_current_rating_alone():
    bridge = add_bridge()
    real = rate(bridge)
    trial = rate(bridge, trial=True)
    assert trial.ratings.count() == 1
    assert current_rating(listed(bridge)).run == real


def test_archived_bridge_is_left_out():
    in_service = add_bridge("BW 1")
    run = rate(in_service, add_bridge("BW 2", archived=True))
    assert run.jobs.get().bridge == in_service


def test_bridge_named_twice_is_rated_once():
    bridge = add_bridge()
    assert rate(bridge, bridge).ratings.count() == 1


def test_run_goes_from_pending_over_running_to_finished():
    run = start_run([add_bridge("BW 1"), add_bridge("BW 2", structure=example("outline"))], by=None)
    seen = [progress_of(run)]
    for job in run.jobs.order_by("pk"):
        run_job(job.pk)
        seen.append(progress_of(run))

    assert [(p.status, p.done, p.finished_at is not None) for p in seen] == [
        ("pending", 0, False),
        ("running", 1, False),
        ("finished", 2, True),
    ]


def test_run_over_nothing_is_finished():
    assert progress_of(rate()).status == "finished"


def test_unknown_rule_set_starts_nothing():
    with pytest.raises(UnknownRuleSet, match="Choose from: standard"):
        start_run([add_bridge()], by=None, rule_set="standart")
    assert not Run.objects.exists()


def test_shipped_rule_set_is_stored_once():
    bridge = add_bridge()
    assert rate(bridge).rule_set == rate(bridge).rule_set == StoredRuleSet.objects.get()


def test_changed_rules_never_overwrite_a_stored_version(monkeypatch):
    first = rule_sets.stored_rule_set()
    emptied = replace(shipped_rule_sets()["standard"], rules={})
    monkeypatch.setattr(rule_sets.store, "_shipped", lambda name: (emptied, "another fingerprint"))

    assert rule_sets.stored_rule_set().rules == {}
    assert StoredRuleSet.objects.get(pk=first.pk).rules == first.rules != {}


@pytest.mark.parametrize("model", [Rating, StoredRuleSet])
def test_record_refuses_to_change(model):
    rate(add_bridge())
    with pytest.raises(TypeError, match="never changes"):
        model.objects.get().save()


def test_bridge_without_ratings_is_deleted():
    remove_bridge(add_bridge())
    assert not Bridge.objects.exists()


def test_bridge_with_ratings_is_archived():
    bridge = add_bridge()
    rate(bridge)
    remove_bridge(bridge)
    assert Bridge.objects.get().archived
