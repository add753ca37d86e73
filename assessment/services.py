"""What pages, API and commands can ask for."""

from collections.abc import Iterable

from django.conf import settings
from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from assessment.models.runs import Job, Run
from assessment.rule_sets import stored_rule_set
from inventory.models import Bridge
from traglast.accounts.models import User

_BATCH_SIZE = 500


@transaction.atomic
def start_run(
    bridges: Iterable[Bridge], *, by: User | None, rule_set: str | None = None, trial: bool = False
) -> Run:
    """Freezes the stored inputs of the bridges, archived ones aside, and queues a job for each.

    `rule_set` is a name, or None for the default. Raises `UnknownRuleSet`.
    """
    run = Run.objects.create(rule_set=stored_rule_set(rule_set), trial=trial, requested_by=by)
    if isinstance(bridges, QuerySet):
        ids = sorted(set(bridges.values_list("pk", flat=True)))
    else:
        ids = sorted({bridge.pk for bridge in bridges})
    for start in range(0, len(ids), _BATCH_SIZE):
        # Small runs go first, so that one bridge does not wait behind the whole stock.
        _queue_jobs(run, ids[start : start + _BATCH_SIZE], priority=len(ids))
    if settings.REDIS_URL:
        # The local pool needs no call, and the commands that use it need not import Celery.
        from assessment.jobs.tasks import wake_workers

        transaction.on_commit(wake_workers)
    return run


@transaction.atomic
def remove_bridge(bridge: Bridge) -> None:
    """Deletes the bridge, or archives it if it has been part of a run."""
    if bridge.jobs.exists():
        bridge.archived = True
        bridge.save()
    else:
        bridge.delete()


def _queue_jobs(run: Run, bridge_ids: list[int], *, priority: int) -> None:
    frozen_at = timezone.now()
    Job.objects.bulk_create(
        Job(
            run_id=run.pk,
            bridge_id=bridge.pk,
            priority=priority,
            frozen_at=frozen_at,
            inputs=bridge.snapshot(),
            inputs_fingerprint=bridge.inputs_fingerprint,
        )
        for bridge in Bridge.objects.filter(pk__in=bridge_ids, archived=False).defer("extra").order_by("pk")
    )
