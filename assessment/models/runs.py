"""Runs and their jobs."""

from django.conf import settings
from django.db import models
from django.utils.translation import gettext_lazy as _

from inventory.models import Bridge
from traglast.environment import whole_number

from .rule_sets import StoredRuleSet

# For one attempt at one job. Read with the models, so that a malformed value stops a command at its start.
TIME_LIMIT_S = whole_number("TRAGLAST_TIME_LIMIT_S", 600, most=86_400)


class JobStatus(models.TextChoices):
    """A job that went well ends with the status of its rating, or as `CHECKED` in a transport check."""

    PENDING = "pending", _("pending")
    RUNNING = "running", _("running")
    RATED = "rated", _("rated")
    SCREENED = "screened", _("screened")
    NOT_RATED = "not_rated", _("not rated")
    CHECKED = "checked", _("checked")
    FAILED = "failed", _("failed")
    CANCELLED = "cancelled", _("cancelled")


OPEN_STATUSES = (JobStatus.PENDING, JobStatus.RUNNING)


class Run(models.Model):
    """Rates a selection under one rule set. Its status follows from its jobs: see `assessment.progress`."""

    rule_set = models.ForeignKey(StoredRuleSet, models.PROTECT, related_name="runs")
    trial = models.BooleanField(_("trial"), default=False)
    # Empty for a run started on the command line.
    requested_by = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.PROTECT, null=True, blank=True, related_name="runs"
    )
    note = models.CharField(_("note"), max_length=200, blank=True)
    # The number of its jobs.
    size = models.PositiveIntegerField(default=0)
    created_at = models.DateTimeField(auto_now_add=True)
    cancelled_by = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.PROTECT, null=True, blank=True, related_name="+", db_index=False
    )

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return f"Run {self.pk}"


class Job(models.Model):
    """One bridge in one run or transport check, with its inputs as they were when that began."""

    # Empty in a transport check, where a `Crossing` points to the job.
    run = models.ForeignKey(Run, models.PROTECT, null=True, blank=True, related_name="jobs", db_index=False)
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
    inputs_changed_by = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.PROTECT, null=True, blank=True, related_name="+", db_index=False
    )
    inputs = models.JSONField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["run", "bridge"], name="one_job_per_run_and_bridge")]
        indexes = [
            models.Index(fields=["status", "priority", "id"], name="job_queue"),
            models.Index(fields=["run", "status", "inputs_fingerprint"], name="job_twins"),
            models.Index(fields=["run", "status", "finished_at"], name="job_counts"),
        ]

    def __str__(self) -> str:
        return f"Job {self.pk}"
