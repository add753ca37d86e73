"""How the installation is doing. Every part answers promptly, also when what it asks is down."""

import multiprocessing
import platform
import shutil
import tempfile
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from datetime import timedelta
from importlib.metadata import version
from pathlib import Path

import redis
from django.conf import settings
from django.db import connection
from django.db.migrations.executor import MigrationExecutor
from django.db.models import Count, Max, Min
from django.db.models.functions import Coalesce
from django.template.defaultfilters import filesizeformat
from django.utils import timezone
from django.utils.timesince import timesince
from django.utils.translation import gettext as _
from kombu.exceptions import OperationalError

from assessment.engine import ENGINE_VERSION
from assessment.models.runs import OPEN_STATUSES, Job, JobStatus

_PATIENCE_S = 1.0
_STALLED_AFTER = timedelta(minutes=2)
_LOW_DISK_BYTES = 2**30
_PACKAGES = ("Django", "celery", "numpy", "scipy")


@dataclass(frozen=True)
class Part:
    title: str
    facts: list[tuple[str, object]]
    problem: str = ""  # What is wrong, and what to do.


def system_status() -> list[Part]:
    workers = _celery_workers() if settings.REDIS_URL else _local_pool()
    return [_database(), _migrations(), _queue(), workers, _storage(), _versions()]


def _database() -> Part:
    with connection.cursor() as cursor:
        if connection.vendor == "postgresql":
            cursor.execute("SELECT pg_database_size(current_database()), current_setting('server_version')")
        else:
            cursor.execute(
                "SELECT page_count * page_size, sqlite_version() FROM pragma_page_count, pragma_page_size"
            )
        size, release = cursor.fetchone()
    facts = [
        (_("Database system"), f"{connection.display_name} {release}"),
        (_("Name"), connection.settings_dict["NAME"]),
        (_("Size"), filesizeformat(size)),
    ]
    return Part(_("Database"), facts)


def _migrations() -> Part:
    executor = MigrationExecutor(connection)
    missing = len(executor.migration_plan(executor.loader.graph.leaf_nodes()))
    return Part(
        _("Migrations"),
        [(_("Applied"), len(executor.loader.applied_migrations)), (_("Not yet applied"), missing)],
        _("The database lacks tables of this version. Run “traglast migrate”.") if missing else "",
    )


def _queue() -> Part:
    open_jobs = Job.objects.filter(status__in=OPEN_STATUSES)
    counts = dict(open_jobs.values_list("status").annotate(Count("pk")))
    since = open_jobs.aggregate(since=Min(Coalesce("run__created_at", "frozen_at")))["since"]
    now = timezone.now()
    failed = Job.objects.filter(status=JobStatus.FAILED, finished_at__gt=now - timedelta(days=1))
    stalled = since and now - since > _STALLED_AFTER
    if stalled and (alive := Job.objects.aggregate(alive=Max("alive_at"))["alive"]):
        stalled = now - alive > _STALLED_AFTER
    facts = [
        (_("Jobs waiting"), counts.get(JobStatus.PENDING, 0)),
        (_("Jobs running"), counts.get(JobStatus.RUNNING, 0)),
        (_("Age of the oldest open run"), timesince(since) if since else "–"),
        (_("Jobs failed in the last 24 hours"), failed.count()),
    ]
    problem = _("Jobs are waiting, and nothing has worked on them for minutes. Look at the workers’ log.")
    return Part(_("Queue"), facts, problem if stalled else "")


def _local_pool() -> Part:
    alive = len(multiprocessing.active_children())
    return Part(
        _("Workers"),
        [(_("Processes in the server’s own pool"), f"{alive} / {settings.TRAGLAST_WORKERS}")],
        "" if alive else _("No process is there to rate. Restart “traglast serve”."),
    )


def _celery_workers() -> Part:
    # In a thread, because no socket's timeout covers a name server that does not answer.
    thread = ThreadPoolExecutor(1)
    try:
        release, names = thread.submit(_ask_redis).result(timeout=4 * _PATIENCE_S)
    except (redis.RedisError, OperationalError, OSError) as error:
        problem = _("Redis does not answer. Runs are accepted, and wait until it is back.")
        return Part(_("Workers"), [("Redis", str(error) or "–")], problem)
    finally:
        thread.shutdown(wait=False)
    return Part(
        _("Workers"),
        [
            ("Redis", release),
            (_("Workers that answer"), len(names)),
            *((_("Worker"), name) for name in names),
        ],
        "" if names else _("No worker answers. Start one with “traglast worker”."),
    )


def _ask_redis() -> tuple[str, list[str]]:
    from traglast.celery import app

    timeouts = {"socket_connect_timeout": _PATIENCE_S, "socket_timeout": _PATIENCE_S}
    with redis.Redis.from_url(settings.REDIS_URL, **timeouts) as client:
        release = str(client.info("server")["redis_version"])
    replies = app.control.ping(timeout=_PATIENCE_S) or []
    return release, sorted(name for reply in replies for name in reply)


def _storage() -> Part:
    folder = Path(settings.MEDIA_ROOT)
    facts: list[tuple[str, object]] = [(_("Folder of the photos and documents"), folder)]
    try:
        folder.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=folder).close()
        disk = shutil.disk_usage(folder)
    except OSError as error:
        return Part(_("Storage"), facts, _("Photos cannot be stored: %(cause)s") % {"cause": error.strerror})
    facts.append((_("Free space"), f"{filesizeformat(disk.free)} / {filesizeformat(disk.total)}"))
    return Part(_("Storage"), facts, _("Less than 1 GB is free.") if disk.free < _LOW_DISK_BYTES else "")


def _versions() -> Part:
    facts = [
        ("traglast", version("traglast")),
        (_("Engine"), ENGINE_VERSION),
        ("Python", platform.python_version()),
        *((name, version(name)) for name in _PACKAGES),
    ]
    return Part(_("Versions"), facts)
