"""`traglast rerate`."""

import json
import sys
import time
from argparse import ArgumentParser, Namespace
from contextlib import AbstractContextManager, nullcontext
from typing import TYPE_CHECKING

from django.conf import settings
from django.utils.translation import gettext as _

from traglast.commands import CommandError
from traglast.commands._startup import open_database, require_redis

if TYPE_CHECKING:
    from assessment.models.runs import Run

_FAILURES_SHOWN = 20


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("--rules", metavar="NAME", help="the rule set, if not the default")
    parser.add_argument("--stale", action="store_true", help="only bridges whose rating is stale or missing")
    parser.add_argument("--trial", action="store_true", help="leave the current ratings alone")
    parser.add_argument("--json", action="store_true", help="print the counts as JSON")
    parser.epilog = "Exits with 1 if the calculation of a bridge broke off. A low class is no error."


def run(options: Namespace) -> int:
    open_database()
    if settings.REDIS_URL:
        require_redis()
    from assessment.progress import progress_of
    from traglast.commands._waiting import terminate_like_ctrl_c, wait_for

    began = time.monotonic()
    started = _start(options)
    with terminate_like_ctrl_c(), _workers_for(started):
        wait_for(started)
    counts = progress_of(started).counts
    report = {
        "run": started.pk,
        **{status: counts[status] for status in ("rated", "screened", "not_rated", "failed")},
        "seconds": round(time.monotonic() - began, 2),
    }
    summary = _(
        "Run %(run)s: %(rated)s rated, %(screened)s screened, %(not_rated)s not rated, "
        "%(failed)s failed, in %(seconds)s s."
    )
    print(json.dumps(report) if options.json else summary % report)
    for job in started.jobs.filter(status="failed").select_related("bridge").order_by("pk")[:_FAILURES_SHOWN]:
        print(f"traglast: {job.bridge.number}: {job.error}", file=sys.stderr)
    return 1 if counts["failed"] else 0


def _start(options: Namespace) -> "Run":
    from assessment.rules import UnknownRuleSet
    from assessment.services import start_run
    from assessment.stock import bridges_due
    from inventory.models import Bridge

    bridges = bridges_due() if options.stale else Bridge.objects.all()
    try:
        return start_run(bridges, by=None, rule_set=options.rules, trial=options.trial)
    except UnknownRuleSet as error:
        raise CommandError(error) from None


def _workers_for(started: "Run") -> AbstractContextManager[None]:
    from assessment.jobs.pool import local_pool

    waiting = started.jobs.filter(status__in=("pending", "running")).count()
    if not waiting:
        return nullcontext()
    if settings.REDIS_URL:
        from assessment.jobs.tasks import any_worker_answers

        if any_worker_answers():
            return nullcontext()
        print(_("No Celery worker answers, so this machine does the rating."), file=sys.stderr)
    return local_pool(min(settings.TRAGLAST_WORKERS, waiting))
