"""What a run takes, how long it has left, and cancelling and retrying it."""

from datetime import timedelta

import pytest
from django.utils import timezone

from assessment import engine
from assessment.jobs.rating import run_next_job
from assessment.models.runs import Run
from assessment.progress import progress_of
from assessment.rule_sets import stored_rule_set
from assessment.rule_sets.drafts import start_draft
from assessment.rule_sets.store import choose_default
from assessment.services import DraftNeedsTrial, bridges_to_rate, cancel_run, retry_failures, start_run
from assessment.stock import bridges_with_ratings
from tests.stock import add_bridge, edit, example, listed, rate, work_off

pytestmark = pytest.mark.django_db


def outlines(count):
    return [add_bridge(f"BW {n}", structure=example("outline", spans_m=[10.0 + n])) for n in range(count)]


def stale_ones(rules=None, trial=False):
    found = bridges_to_rate(bridges_with_ratings(), stored_rule_set(rules), only_stale=True, trial=trial)
    return [bridge.number for bridge in found]


def test_stale_leaves_out_what_is_already_queued_with_these_inputs():
    queued, edited, in_trial, other_rules, cancelled = outlines(5)
    start_run([queued, edited], by=None)
    edit(edited, structure=example("outline"))
    start_run([in_trial], by=None, trial=True)
    start_run([other_rules], by=None, rule_set="refined")
    cancel_run(start_run([cancelled], by=None), by=None)
    assert stale_ones() == ["BW 1", "BW 2", "BW 3", "BW 4"]
    assert len(stale_ones(trial=True)) == 5


def test_stale_under_other_rules_does_not_repeat_what_they_have_rated():
    rate(add_bridge("done"), rule_set="refined")
    add_bridge("left")
    assert (stale_ones("refined"), stale_ones()) == (["left"], ["done", "left"])


def test_choosing_another_default_turns_staleness_round():
    standard, refined = add_bridge("standard"), add_bridge("refined")
    rate(standard)
    rate(refined, rule_set="refined")
    choose_default("refined", by=None)
    assert (listed(standard).stale, listed(refined).stale) == (True, False)


def test_draft_rates_only_on_trial():
    draft = start_draft(stored_rule_set(), "next", by=None)
    with pytest.raises(DraftNeedsTrial):
        start_run([bridge := add_bridge()], by=None, rule_set=draft.reference)
    assert not Run.objects.exists()
    assert not rate(bridge, rule_set=draft.reference, trial=True).ratings.get().rule_set.published


def test_cancelling_keeps_what_is_done():
    run = start_run(outlines(3), by=None)
    run_next_job()
    assert cancel_run(run, by=None) == 2
    work_off()
    progress = progress_of(run)
    assert (progress.status, progress.done, progress.total, run.ratings.count()) == ("cancelled", 1, 3, 1)


def test_finished_run_cannot_be_cancelled():
    run = rate(add_bridge())
    assert (cancel_run(run, by=None), progress_of(run).status) == (0, "finished")


def test_late_retry_does_not_displace_a_newer_rating(monkeypatch):
    bridge = add_bridge(structure=example("outline", design_class="60"))
    with monkeypatch.context() as broken:
        broken.setattr(engine, "rate", None)
        failed = rate(bridge)
    edit(bridge, structure=example("outline", design_class="30"))
    rate(bridge)

    assert retry_failures(failed) == 1
    assert progress_of(failed).finished_at is None
    work_off()
    assert (failed.ratings.get().bridge_class, listed(bridge).bridge_class) == ("60", "30")


def test_time_left_counts_calculations_at_the_recent_pace():
    run = start_run([*outlines(7), *(add_bridge(f"alike {n}") for n in range(20))], by=None)
    assert progress_of(run).seconds_left is None
    now = timezone.now()
    done = run.jobs.filter(bridge__number__in=["BW 0", "BW 1"])
    done.update(status="screened", attempts=1, alive_at=now - timedelta(seconds=60), finished_at=now)
    # Two in a minute. Five outlines are left, and one calculation for all that are alike.
    assert progress_of(run).seconds_left == pytest.approx(180, abs=15)
    assert progress_of(run).time_left == "about 3 min left"

    done.update(finished_at=now - timedelta(hours=1))
    assert progress_of(run).seconds_left is None
