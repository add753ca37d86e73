"""Jobs are claimed once, fail alone, and outlive the process that held them."""

import os
import time

import pytest
from django.db.models import F

from assessment import engine
from assessment.jobs import claims, watchdog
from assessment.jobs.rating import run_job
from assessment.models.ratings import Rating
from assessment.models.runs import Job
from assessment.progress import progress_of
from assessment.services import cancel_run, start_run
from inventory.models import Bridge
from tests.stock import add_bridge, example, listed, rate, work_off

pytestmark = pytest.mark.django_db


@pytest.fixture
def job():
    return start_run([add_bridge()], by=None).jobs.get()


def fall_silent():
    Job.objects.update(alive_at=F("alive_at") - 2 * claims.ABANDONED_AFTER)


def state(job):
    job.refresh_from_db()
    return job.status, job.attempts


def before_calculating(monkeypatch, action):
    real = engine.rate

    def rate_after_action(case, rules):
        action(case)
        return real(case, rules)

    monkeypatch.setattr(engine, "rate", rate_after_action)


def test_job_run_twice_gives_one_rating(job):
    run_job(job.pk)
    run_job(job.pk)
    assert Rating.objects.count() == 1
    assert state(job) == ("not_rated", 1)


def test_claimed_job_is_not_run_by_another(job):
    claims.claim(job.pk)
    run_job(job.pk)
    assert not Rating.objects.exists()


def test_bridge_that_raises_fails_alone_with_its_error(monkeypatch):
    def break_outlines(case):
        if case.structure:
            raise ZeroDivisionError("no\0span")

    before_calculating(monkeypatch, break_outlines)
    broken, sound = add_bridge("BW 1", structure=example("outline")), add_bridge("BW 2")
    run = rate(broken, sound)

    assert (broken.jobs.get().status, broken.jobs.get().error) == ("failed", "ZeroDivisionError: no span")
    assert run.ratings.get().bridge == sound
    assert progress_of(run).status == "finished"


def test_stored_description_that_is_no_longer_valid_fails_with_its_field():
    bridge = add_bridge(structure=example("arch", span_m=9000))
    rate(bridge)
    assert "structure.span_m" in bridge.jobs.get().error


def test_job_of_a_live_worker_is_not_taken_away(job):
    claims.claim(job.pk)
    claims.release_abandoned()
    assert state(job) == ("running", 1)


def test_job_of_a_silent_worker_is_taken_up_again(job):
    claims.claim(job.pk)
    fall_silent()
    claims.release_abandoned()
    work_off()
    assert state(job) == ("not_rated", 2)


@pytest.mark.django_db(transaction=True)
def test_slow_job_renews_its_claim(job, monkeypatch):
    monkeypatch.setattr(watchdog, "_HEARTBEAT_S", 0.01)
    claims.claim(job.pk)
    fall_silent()
    with watchdog.watched(job.pk):
        time.sleep(0.5)
    time.sleep(0.05)  # The database in memory takes one writer at a time, and does not queue them.

    claims.release_abandoned()
    assert state(job) == ("running", 1)


def test_job_that_keeps_killing_its_worker_fails(job):
    for _ in range(claims.MAX_ATTEMPTS):
        assert claims.claim(job.pk)
        claims.release_after_crash(os.getpid())
    assert state(job) == ("failed", claims.MAX_ATTEMPTS)
    assert "died" in job.error


def test_cancelled_run_records_nothing_more(job, monkeypatch):
    before_calculating(monkeypatch, lambda case: cancel_run(job.run, by=None))
    run_job(job.pk)
    assert (state(job), Rating.objects.count()) == (("cancelled", 1), 0)


def test_crash_of_one_worker_leaves_the_jobs_of_others(job):
    claims.claim(job.pk)
    claims.release_after_crash(os.getpid() + 1)
    assert state(job) == ("running", 1)


def test_orderly_stop_costs_no_attempt(job):
    claims.claim(job.pk)
    claims.hand_back()
    assert state(job) == ("pending", 0)


def test_worker_that_lost_its_claim_records_nothing(job, monkeypatch):
    before_calculating(monkeypatch, lambda case: Job.objects.update(worker="elsewhere:1"))
    run_job(job.pk)
    assert not Rating.objects.exists()


def test_one_bridge_goes_before_a_larger_run():
    stock = [add_bridge(f"BW {n}") for n in range(3)]
    start_run(stock, by=None)
    single = start_run(stock[:1], by=None)
    assert claims.next_job_id() == single.jobs.get().pk


def test_bridges_with_the_same_inputs_share_one_calculation(monkeypatch):
    cases = []
    before_calculating(monkeypatch, cases.append)
    alike = [add_bridge(f"BW {n}") for n in range(5)]
    other = add_bridge("BW 9", structure=example("outline"))
    rate(*alike, other)

    assert len(cases) == 2
    assert [listed(bridge).rating_status for bridge in (*alike, other)] == [*["not_rated"] * 5, "screened"]


def test_result_is_not_shared_on_a_fingerprint_alone():
    undescribed, described = add_bridge("BW 1"), add_bridge("BW 2")
    Bridge.objects.filter(pk=described.pk).update(structure=example("outline"))
    rate(undescribed, described)
    assert listed(described).rating_status == "screened"


def test_result_is_not_shared_with_another_run(job):
    other = start_run([job.bridge], by=None, trial=True)
    run_job(job.pk)
    assert progress_of(other).status == "pending"
