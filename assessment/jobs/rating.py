"""From a job to its rating. A job without a run belongs to a transport check."""

import logging
from collections.abc import Callable
from functools import partial
from typing import Any

from django.db import Error, transaction
from django.db.models.functions import Now

from assessment import engine
from assessment.decisions import settle_decisions
from assessment.jobs import claims, crossing
from assessment.jobs.watchdog import watched
from assessment.models.ratings import CurrentRating, Rating, RatingContent
from assessment.models.runs import Job, JobStatus, Run
from assessment.rule_sets import load_rule_set
from assessment.summary import summary_columns
from inventory.descriptions import parse_input

_MAX_TWINS = 500
_MAX_ERROR_LENGTH = 1000

_logger = logging.getLogger(__name__)


def run_next_job() -> bool:
    """False when none is waiting."""
    if (job_id := claims.next_job_id()) is None:
        return False
    run_job(job_id)
    return True


def run_job(job_id: int) -> None:
    """Does nothing unless the job is pending, so a second call does no harm."""
    if not claims.claim(job_id):
        return
    with watched(job_id):
        job = Job.objects.select_related("run__rule_set").defer("run__rule_set__rules_json").get(pk=job_id)
        try:
            record = _calculate(job)
        except Error:
            raise  # The database is at fault. The claim lapses, and the job is taken up again.
        except Exception as error:
            # The engine is deterministic: a second attempt would raise the same.
            _logger.exception("Bridge %s could not be rated in %s.", job.bridge.number, _owner(job))
            _fail(job, error)
        else:
            record()


def _calculate(job: Job) -> Callable[[], None]:
    """Returns the function that stores what was found."""
    if job.run is None:
        return partial(crossing.record, job, crossing.calculate(job))
    rules = load_rule_set(job.run.rule_set.fingerprint)
    result = engine.rate(engine.Case.of(parse_input(job.inputs)), rules).to_data()
    return partial(_record, job, job.run, summary_columns(result), RatingContent.pack(result))


def _owner(job: Job) -> str:
    return f"run {job.run_id}" if job.run_id else f"transport check {job.crossing.transport_check_id}"


def _fail(job: Job, error: Exception) -> None:
    cause = f"{type(error).__name__}: {error}"[:_MAX_ERROR_LENGTH]
    printable = "".join(character if character.isprintable() else " " for character in cause)
    claims.held_jobs().filter(pk=job.pk).update(status=JobStatus.FAILED, error=printable, finished_at=Now())


@transaction.atomic
def _record(job: Job, run: Run, columns: dict[str, Any], packed_result: bytes) -> None:
    outcome = {"status": columns["status"], "finished_at": Now()}
    if not claims.held_jobs().filter(pk=job.pk).update(**outcome):
        return  # The run was cancelled, or the claim has lapsed and the job is another's now.
    if twins := _lock_twins(job):
        Job.objects.filter(pk__in=[twin.pk for twin in twins]).update(**outcome)
    ratings = Rating.objects.bulk_create(
        Rating(
            job_id=each.pk,
            bridge_id=each.bridge_id,
            run_id=run.pk,
            rule_set_id=run.rule_set_id,
            engine_version=engine.ENGINE_VERSION,
            inputs_fingerprint=each.inputs_fingerprint,
            frozen_at=each.frozen_at,
            **columns,
        )
        for each in (job, *twins)
    )
    RatingContent.objects.bulk_create(
        RatingContent(rating=each, inputs=job.inputs, packed_result=packed_result) for each in ratings
    )
    if not run.trial:
        _make_current(ratings)


def _lock_twins(job: Job) -> list[Job]:
    """Waiting jobs of the run with the very same inputs, which therefore have the same result.

    Most of a real stock is not described yet, and so is rated hundreds of bridges at a time.
    """
    alike = Job.objects.filter(
        run=job.run_id, status=JobStatus.PENDING, inputs_fingerprint=job.inputs_fingerprint
    )
    return [
        twin for twin in alike.select_for_update(skip_locked=True)[:_MAX_TWINS] if twin.inputs == job.inputs
    ]


def _make_current(ratings: list[Rating]) -> None:
    """A rating replaces the current one unless that has newer inputs, whichever finished first."""
    # One order for all workers, so that two cannot each wait for a row of the other's.
    offers = {
        rating.bridge_id: CurrentRating(bridge_id=rating.bridge_id, rating=rating, frozen_at=rating.frozen_at)
        for rating in sorted(ratings, key=lambda rating: rating.bridge_id)
    }
    # Every bridge has a row after this, so there is one to lock.
    CurrentRating.objects.bulk_create(offers.values(), ignore_conflicts=True)
    present = CurrentRating.objects.filter(pk__in=list(offers)).order_by("pk").select_for_update()
    newer = [
        offers[bridge_id]
        for bridge_id, rating_id, frozen_at in present.values_list("bridge", "rating", "frozen_at")
        if (frozen_at, rating_id) < (offers[bridge_id].frozen_at, offers[bridge_id].rating_id)
    ]
    CurrentRating.objects.bulk_create(
        newer, update_conflicts=True, unique_fields=["bridge"], update_fields=["rating", "frozen_at"]
    )
    settle_decisions([each.bridge_id for each in newer])
