"""What pages, API and commands can ask for."""

from collections.abc import Iterable
from datetime import datetime

from django.conf import settings
from django.db import transaction
from django.db.models import QuerySet
from django.db.models.functions import Now
from django.utils import timezone
from django.utils.translation import gettext as _

from assessment.models.rule_sets import StoredRuleSet
from assessment.models.runs import OPEN_STATUSES, Job, JobStatus, Run
from assessment.rule_sets import stored_rule_set
from assessment.stock import bridges_to_renew
from inventory.models import Bridge
from traglast.accounts.models import User

_BATCH_SIZE = 500


class DraftNeedsTrial(Exception):
    """Only published rules may give a bridge its class."""


@transaction.atomic
def start_run(
    bridges: Iterable[Bridge],
    *,
    by: User | None,
    rule_set: StoredRuleSet | str | None = None,
    trial: bool = False,
    note: str = "",
) -> Run:
    """Freezes the stored inputs of the bridges, archived ones aside, and queues a job for each.

    `rule_set` may be a reference, or None for the default. Raises `UnknownRuleSet` and `DraftNeedsTrial`.
    """
    rules = rule_set if isinstance(rule_set, StoredRuleSet) else stored_rule_set(rule_set)
    require_trial_for_draft(rules, trial=trial)
    run = Run.objects.create(rule_set=rules, trial=trial, requested_by=by, note=note)
    if isinstance(bridges, QuerySet):
        ids = sorted(set(bridges.values_list("pk", flat=True)))
    else:
        ids = sorted({bridge.pk for bridge in bridges})
    for start in range(0, len(ids), _BATCH_SIZE):
        # Small runs go first, so that one bridge does not wait behind the whole stock.
        run.size += _queue_jobs(run, ids[start : start + _BATCH_SIZE], priority=len(ids))
    run.save(update_fields=["size"])
    announce_jobs()
    return run


def require_trial_for_draft(rules: StoredRuleSet, *, trial: bool) -> None:
    if not (rules.published or trial):
        raise DraftNeedsTrial(_("A draft can only be used in a trial. Publish it first, or start a trial."))


def bridges_to_rate(
    bridges: QuerySet[Bridge], rules: StoredRuleSet, *, only_stale: bool, trial: bool
) -> QuerySet[Bridge]:
    """Those of `bridges_with_ratings()` that a run with these options takes."""
    if only_stale:
        bridges = bridges_to_renew(bridges, None if trial else rules)
    return bridges.filter(archived=False)


@transaction.atomic
def cancel_run(run: Run, *, by: User | None) -> int:
    """Returns how many jobs it stopped. Finished ratings stay, and a running calculation is thrown away."""
    stopped = run.jobs.filter(status__in=OPEN_STATUSES).update(status=JobStatus.CANCELLED, finished_at=Now())
    if stopped:
        run.cancelled_by = by
        run.save(update_fields=["cancelled_by"])
    return stopped


@transaction.atomic
def retry_failures(run: Run) -> int:
    """Queues the failed jobs again, with the inputs that they froze, and returns how many there were."""
    retried = run.jobs.filter(status=JobStatus.FAILED).update(
        status=JobStatus.PENDING, attempts=0, error="", finished_at=None
    )
    announce_jobs()
    return retried


@transaction.atomic
def remove_bridge(bridge: Bridge) -> None:
    """Deletes the bridge, or archives it if it has any record that must be kept."""
    if must_be_kept(bridge):
        bridge.archived = True
        bridge.save()
    else:
        bridge.delete()


def must_be_kept(bridge: Bridge) -> bool:
    return any(
        each.exists() for each in (bridge.jobs, bridge.inspections, bridge.classifications, bridge.documents)
    )


def _queue_jobs(run: Run, bridge_ids: list[int], *, priority: int) -> int:
    frozen_at = timezone.now()
    jobs = Job.objects.bulk_create(
        frozen_job(bridge, run.pk, priority=priority, frozen_at=frozen_at)
        for bridge in Bridge.objects.filter(pk__in=bridge_ids, archived=False).defer("extra").order_by("pk")
    )
    return len(jobs)


def frozen_job(bridge: Bridge, run_id: int | None, *, priority: int, frozen_at: datetime) -> Job:
    return Job(
        run_id=run_id,
        bridge_id=bridge.pk,
        priority=priority,
        frozen_at=frozen_at,
        inputs=bridge.snapshot(),
        inputs_fingerprint=bridge.inputs_fingerprint,
        inputs_changed_by_id=bridge.inputs_changed_by_id,
    )


def announce_jobs() -> None:
    if settings.REDIS_URL:
        # The local pool needs no call, and the commands that use it need not import Celery.
        from assessment.jobs.tasks import wake_workers

        transaction.on_commit(wake_workers)
