"""`traglast rerate`."""

import json
import sys
import time
from argparse import ArgumentParser, Namespace
from collections import Counter
from contextlib import AbstractContextManager, nullcontext
from typing import TYPE_CHECKING

from django.conf import settings
from django.utils.translation import gettext as _

from traglast.commands import CommandError
from traglast.commands._startup import open_database, require_redis

if TYPE_CHECKING:
    from assessment.models.runs import Run

_FAILURES_SHOWN = 20
_OUTCOMES = ("rated", "screened", "not_rated", "failed", "cancelled")


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("--rules", metavar="NAME", help="a rule set or its file, if not the default")
    parser.add_argument(
        "--stale", action="store_true", help="only what is stale or missing, and the rest of any open run"
    )
    parser.add_argument("--trial", action="store_true", help="leave the current ratings alone")
    parser.add_argument("--json", action="store_true", help="print the counts as JSON")
    parser.epilog = "Exits with 1 if a calculation broke off or was cancelled. A low class is no error."


def run(options: Namespace) -> int:
    open_database()
    if settings.REDIS_URL:
        require_redis()
    from assessment.progress import open_runs

    began = time.monotonic()
    resumed = (
        list(open_runs().filter(trial=False).order_by("pk")) if options.stale and not options.trial else []
    )
    done_before = _counts(resumed)
    runs = [*resumed, *_start(options, even_if_empty=not resumed)]
    _finish(runs)
    counts = _counts(runs) - done_before
    report = {
        "run": runs[-1].pk,
        **{status: counts[status] for status in _OUTCOMES},
        "seconds": round(time.monotonic() - began, 2),
    }
    summary = _(
        "Run %(run)s: %(rated)s rated, %(screened)s screened, %(not_rated)s not rated, "
        "%(failed)s failed, in %(seconds)s s."
    )
    print(
        json.dumps({**report, "resumed": [each.pk for each in resumed]}) if options.json else summary % report
    )
    if counts["cancelled"]:
        print(_("The run was cancelled. Bridges left out: %(cancelled)s") % report, file=sys.stderr)
    if counts["failed"]:
        _print_failures(runs)
    return 1 if counts["failed"] or counts["cancelled"] else 0


def _start(options: Namespace, *, even_if_empty: bool) -> list["Run"]:
    from assessment.rule_sets import UnknownRuleSet, rule_set_of_option
    from assessment.services import DraftNeedsTrial, bridges_to_rate, require_trial_for_draft, start_run
    from assessment.stock import bridges_with_ratings

    try:
        rules = rule_set_of_option(options.rules)
        require_trial_for_draft(rules, trial=options.trial)
    except (UnknownRuleSet, DraftNeedsTrial) as error:
        raise CommandError(error) from None
    bridges = bridges_to_rate(bridges_with_ratings(), rules, only_stale=options.stale, trial=options.trial)
    if even_if_empty or bridges.exists():
        return [start_run(bridges, by=None, rule_set=rules, trial=options.trial)]
    return []


def _finish(runs: list["Run"]) -> None:
    from traglast.commands._waiting import terminate_like_ctrl_c, wait_for

    try:
        with terminate_like_ctrl_c(), _workers_for(runs):
            for each in runs:
                wait_for(each)
    except KeyboardInterrupt:
        message = _("Interrupted. Run %(run)s stays open, and the next worker goes on with it.")
        print(message % {"run": runs[-1].pk}, file=sys.stderr)
        raise


def _counts(runs: list["Run"]) -> Counter[str]:
    from assessment.progress import progress_of_each

    return sum((Counter(each.counts) for each in progress_of_each(runs).values()), Counter[str]())


def _workers_for(runs: list["Run"]) -> AbstractContextManager[None]:
    from assessment.jobs.pool import local_pool

    counts = _counts(runs)
    if not (waiting := counts["pending"] + counts["running"]):
        return nullcontext()
    if settings.REDIS_URL:
        from assessment.jobs.tasks import any_worker_answers, wake_workers

        if any_worker_answers():
            wake_workers()
            return nullcontext()
        print(_("No Celery worker answers, so this machine does the rating."), file=sys.stderr)
    return local_pool(min(settings.TRAGLAST_WORKERS, waiting))


def _print_failures(runs: list["Run"]) -> None:
    from assessment.progress import failures_of

    for each in runs:
        for job in failures_of(each)[:_FAILURES_SHOWN]:
            print(f"traglast: {job.bridge.number}: {job.error}", file=sys.stderr)
