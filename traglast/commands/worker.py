"""`traglast worker`."""

import os
import socket
import warnings
from argparse import ArgumentParser, Namespace

from django.conf import settings
from django.db import connection
from django.utils import translation
from django.utils.translation import gettext as _

from traglast.commands import CommandError
from traglast.commands._startup import open_database, require_redis


def add_arguments(parser: ArgumentParser) -> None:
    parser.epilog = "Needs REDIS_URL. TRAGLAST_WORKERS sets the number of processes."


def run(options: Namespace) -> int:
    open_database()
    if not settings.REDIS_URL:
        raise CommandError(_("A worker needs REDIS_URL. Without it, “traglast serve” rates by itself."))
    require_redis()
    # Django's system checks would load every page into each of the worker's processes.
    os.environ.setdefault("CELERY_SKIP_CHECKS", "1")
    # Celery advises cancelling tasks when Redis goes away. Ours do not need it: see `traglast.celery`.
    warnings.filterwarnings("ignore", r"\s*In Celery 5\.1 ")
    from celery.signals import worker_ready

    from traglast.celery import app

    ready = _("The worker is ready. Processes: %(count)s") % {"count": settings.TRAGLAST_WORKERS}
    worker_ready.connect(lambda **details: print(ready, flush=True), weak=False)
    translation.deactivate()  # Errors go on record in English.
    connection.close()  # The processes that Celery forks must not share it.
    worker = app.Worker(
        hostname=f"traglast-{os.getpid()}@{socket.gethostname()}",  # Several workers may share a machine.
        quiet=True,
        redirect_stdouts=False,
        without_gossip=True,
        without_heartbeat=True,
        without_mingle=True,
    )
    worker.start()
    return int(worker.exitcode or 0)
