"""Rule sets as they were used, runs with their jobs, and the ratings that came of them."""

import json
import zlib
from functools import cached_property
from typing import Any

from django.conf import settings
from django.db import models
from django.utils.translation import gettext_lazy as _

from inventory.models import Bridge


class RatingStatus(models.TextChoices):
    RATED = "rated", _("rated")
    SCREENED = "screened", _("screened")
    NOT_RATED = "not_rated", _("not rated")


class JobStatus(models.TextChoices):
    """A job that went well ends with the status of its rating."""

    PENDING = "pending", _("pending")
    RUNNING = "running", _("running")
    RATED = "rated", _("rated")
    SCREENED = "screened", _("screened")
    NOT_RATED = "not_rated", _("not rated")
    FAILED = "failed", _("failed")


OPEN_STATUSES = (JobStatus.PENDING, JobStatus.RUNNING)


class _Unchanging(models.Model):
    class Meta:
        abstract = True

    def save(self, *args: Any, **kwargs: Any) -> None:
        if not self._state.adding:
            raise TypeError(f"A {self._meta.verbose_name} never changes.")
        super().save(*args, **kwargs)


class StoredRuleSet(_Unchanging):
    """One version of a rule set. The fingerprint covers name, version and rules, and is its identity."""

    name = models.CharField(_("name"), max_length=100)
    version = models.PositiveIntegerField(_("version"))
    fingerprint = models.CharField(max_length=64, unique=True)
    created_at = models.DateTimeField(auto_now_add=True)
    # Text, because PostgreSQL's JSON type would reorder the keys.
    rules_json = models.TextField()

    class Meta:
        ordering = ["name", "version", "id"]

    def __str__(self) -> str:
        return f"{self.name} {self.version}"

    @property
    def rules(self) -> dict[str, Any]:
        rules: dict[str, Any] = json.loads(self.rules_json)
        return rules


class Run(models.Model):
    """Rates a selection under one rule set. Its status follows from its jobs: see `assessment.progress`."""

    rule_set = models.ForeignKey(StoredRuleSet, models.PROTECT, related_name="runs")
    trial = models.BooleanField(_("trial"), default=False)
    # Empty for a run started on the command line.
    requested_by = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.PROTECT, null=True, blank=True, related_name="runs"
    )
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return f"Run {self.pk}"


class Job(models.Model):
    """One bridge in one run, with its inputs as they were when the run began."""

    run = models.ForeignKey(Run, models.PROTECT, related_name="jobs", db_index=False)
    bridge = models.ForeignKey(Bridge, models.PROTECT, related_name="jobs")
    status = models.CharField(max_length=20, choices=JobStatus.choices, default=JobStatus.PENDING)
    # The lowest goes first.
    priority = models.PositiveIntegerField()
    attempts = models.PositiveSmallIntegerField(default=0)
    # The process that took the job last, and its latest sign of life by the database's clock.
    worker = models.CharField(max_length=300, blank=True)
    alive_at = models.DateTimeField(null=True, blank=True)
    finished_at = models.DateTimeField(null=True, blank=True)
    error = models.TextField(blank=True)
    frozen_at = models.DateTimeField()
    inputs_fingerprint = models.CharField(max_length=64)
    inputs = models.JSONField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["run", "bridge"], name="one_job_per_run_and_bridge")]
        indexes = [
            models.Index(fields=["status", "priority", "id"], name="job_queue"),
            models.Index(fields=["run", "status", "inputs_fingerprint"], name="job_progress"),
        ]

    def __str__(self) -> str:
        return f"Job {self.pk}"


class Rating(_Unchanging):
    """What the engine said of one bridge. Lists read the summary columns, and defer `BULKY_FIELDS`."""

    BULKY_FIELDS = ("inputs", "packed_result")

    bridge = models.ForeignKey(Bridge, models.PROTECT, related_name="ratings")
    run = models.ForeignKey(Run, models.PROTECT, related_name="ratings")
    job = models.OneToOneField(Job, models.PROTECT, related_name="rating")
    rule_set = models.ForeignKey(StoredRuleSet, models.PROTECT, related_name="ratings")
    engine_version = models.PositiveIntegerField(_("engine version"))
    inputs_fingerprint = models.CharField(max_length=64)
    frozen_at = models.DateTimeField()
    created_at = models.DateTimeField(auto_now_add=True)

    kind = models.CharField(_("kind"), max_length=20, blank=True)
    status = models.CharField(_("status"), max_length=20, choices=RatingStatus.choices)
    bridge_class = models.CharField(_("bridge class"), max_length=40, blank=True)
    # What keeps the bridge from the next better class: see `assessment.summary`.
    governing_load_model = models.CharField(_("governing load model"), max_length=40, blank=True)
    governing_check = models.CharField(_("governing check"), max_length=100, blank=True)
    governing_factor = models.FloatField(_("rating factor"), null=True, blank=True)

    inputs = models.JSONField()
    packed_result = models.BinaryField()

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return f"Rating {self.pk}"

    @cached_property
    def result(self) -> dict[str, Any]:
        """The engine's `Result.to_data()`."""
        result: dict[str, Any] = json.loads(zlib.decompress(self.packed_result))
        return result

    @staticmethod
    def pack(result: dict[str, Any]) -> bytes:
        return zlib.compress(json.dumps(result, separators=(",", ":"), allow_nan=False).encode())


class CurrentRating(models.Model):
    """Points to the rating of a bridge with the newest frozen inputs, trials aside."""

    bridge = models.OneToOneField(Bridge, models.PROTECT, primary_key=True, related_name="current")
    rating = models.OneToOneField(Rating, models.PROTECT, related_name="current")
    # The rating's own, repeated so that one locked row settles which of two is newer.
    frozen_at = models.DateTimeField()

    def __str__(self) -> str:
        return f"Current rating of bridge {self.pk}"
