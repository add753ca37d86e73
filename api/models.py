"""What the API keeps for the systems that synchronise with it."""

from django.conf import settings
from django.db import models


class RecordType(models.TextChoices):
    BRIDGE = "bridge"
    INSPECTION = "inspection"
    FINDING = "finding"
    PHOTO = "photo"
    DOCUMENT = "document"
    RULE_SET_DRAFT = "rule_set_draft"
    VEHICLE = "vehicle"


class Deletion(models.Model):
    """A record that is gone. Ids are never given out again."""

    type = models.CharField(max_length=20, choices=RecordType)
    record_id = models.BigIntegerField()
    number = models.CharField(max_length=40, blank=True)
    deleted_at = models.DateTimeField(auto_now_add=True, db_index=True)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return f"Deleted {self.type} {self.record_id}"


class Configuration(models.Model):
    """The engine, shipped rules and settings under which the lists have been served since then."""

    fingerprint = models.CharField(max_length=64)
    since = models.DateTimeField()

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return self.fingerprint


class KeptAnswer(models.Model):
    """The answer to a POST that came with an `Idempotency-Key`."""

    account = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="+", db_index=False)
    key = models.CharField(max_length=255)
    request_fingerprint = models.CharField(max_length=64)
    created_at = models.DateTimeField(auto_now_add=True, db_index=True)
    status = models.PositiveSmallIntegerField(default=0)
    location = models.TextField(blank=True)
    # Text, because PostgreSQL's JSON type would reorder the keys.
    body = models.TextField(blank=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["account", "key"], name="one_answer_per_key")]

    def __str__(self) -> str:
        return self.key
