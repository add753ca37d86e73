"""The Celery app. Job state lives in the database, so Redis holds nothing that could be missed."""

import hashlib
import os

from celery import Celery
from django.conf import settings

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "traglast.settings")

# After this, Redis delivers a running task again. That only wakes another process.
_VISIBILITY_TIMEOUT_S = 900


def key_prefix(database_name: str) -> str:
    """Keeps installations apart on one Redis. The host is left out: machines know it by different names."""
    return f"traglast-{hashlib.sha256(database_name.encode()).hexdigest()[:12]}:"


app = Celery("traglast", include=["assessment.jobs.tasks"])
app.conf.update(
    broker_url=settings.REDIS_URL,
    broker_transport_options={
        "global_keyprefix": key_prefix(str(settings.DATABASES["default"]["NAME"])),
        "visibility_timeout": _VISIBILITY_TIMEOUT_S,
        # A request must not wait long for a Redis that is down. Workers keep trying.
        "max_retries": 0,
        "socket_connect_timeout": 2,
        "socket_timeout": 5,
    },
    broker_connection_retry_on_startup=True,
    broker_connection_max_retries=None,
    task_acks_late=True,
    task_ignore_result=True,
    # A calculation needs no Redis, and goes on without it.
    worker_cancel_long_running_tasks_on_connection_loss=False,
    worker_concurrency=settings.TRAGLAST_WORKERS,
    worker_hijack_root_logger=False,
    worker_prefetch_multiplier=1,
    worker_soft_shutdown_timeout=10,
)
