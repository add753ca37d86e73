"""The status page says what is wrong, and answers whatever is down."""

import socket
from datetime import timedelta

import pytest
from django.db import connection
from django.db.migrations.recorder import MigrationRecorder
from django.db.models import F
from django.urls import reverse

from assessment.models.runs import Run
from assessment.services import start_run
from tests.stock import add_bridge, work_off


@pytest.fixture
def part(client, sign_in):
    sign_in("admin")
    return lambda title: next(
        each for each in client.get(reverse("status")).context["parts"] if each.title == title
    )


def test_queue_that_nobody_works_on_is_flagged(part):
    start_run([add_bridge("BW 1"), add_bridge("BW 2")], by=None)
    assert (dict(part("Queue").facts)["Jobs waiting"], part("Queue").problem) == (2, "")
    Run.objects.update(created_at=F("created_at") - timedelta(minutes=10))
    assert "nothing has worked on them" in part("Queue").problem
    work_off()
    assert (dict(part("Queue").facts)["Jobs waiting"], part("Queue").problem) == (0, "")


def test_missing_migration_is_flagged(part):
    assert not part("Migrations").problem
    MigrationRecorder(connection).record_unapplied("sessions", "0001_initial")
    assert "traglast migrate" in part("Migrations").problem


def test_folder_that_takes_no_photos_is_flagged(part, settings, tmp_path):
    settings.MEDIA_ROOT = tmp_path / "file"
    settings.MEDIA_ROOT.touch()
    assert "cannot be stored" in part("Storage").problem


@pytest.mark.parametrize("hangs", [False, True])
def test_page_answers_when_redis_refuses_or_hangs(part, settings, hangs):
    with socket.socket() as silent:
        silent.bind(("127.0.0.1", 0))
        if hangs:
            silent.listen()
        settings.REDIS_URL = f"redis://:secret@127.0.0.1:{silent.getsockname()[1]}/0"
        workers = part("Workers")
    assert "Redis does not answer" in workers.problem
    assert "secret" not in str(workers)
