"""The bridges of the stock."""

import hashlib
import json
from typing import Any

from django.db import models
from django.utils.translation import gettext_lazy as _
from simple_history.models import HistoricalRecords

# Kept in step with the other fields by `Bridge.derive`.
DERIVED_FIELDS = ["kind", "search_text", "inputs_fingerprint"]


class Bridge(models.Model):
    """One partial structure (Teilbauwerk)."""

    number = models.CharField(_("number"), max_length=40, unique=True)
    name = models.CharField(_("name"), max_length=300, blank=True)
    place = models.CharField(_("place"), max_length=200, blank=True)
    district = models.CharField(_("district"), max_length=200, blank=True)
    state = models.CharField(_("state"), max_length=100, blank=True)
    latitude = models.FloatField(_("latitude"), null=True, blank=True)
    longitude = models.FloatField(_("longitude"), null=True, blank=True)
    structure_type = models.CharField(_("type of structure"), max_length=200, blank=True)
    material = models.CharField(_("material"), max_length=200, blank=True)
    length_m = models.FloatField(_("length"), null=True, blank=True)
    width_m = models.FloatField(_("width"), null=True, blank=True)
    year_built = models.PositiveSmallIntegerField(_("year built"), null=True, blank=True)
    condition_grade = models.FloatField(_("condition grade"), null=True, blank=True)
    structure = models.JSONField(_("description"), null=True, blank=True)
    damage = models.JSONField(_("damage"), default=list, blank=True)
    extra = models.JSONField(_("further columns"), default=dict, blank=True)
    synthetic = models.BooleanField(_("synthetic"), default=False)
    archived = models.BooleanField(_("archived"), default=False)
    modified_at = models.DateTimeField(_("modified"), auto_now=True)

    kind = models.CharField(_("kind"), max_length=20, blank=True, editable=False)
    # SQLite folds the case of ASCII letters only.
    search_text = models.TextField(editable=False)
    inputs_fingerprint = models.CharField(max_length=64, editable=False)

    history = HistoricalRecords(excluded_fields=DERIVED_FIELDS)

    class Meta:
        ordering = ["number"]

    def __str__(self) -> str:
        return f"{self.number} {self.name}".strip()

    def save(self, *args: Any, **kwargs: Any) -> None:
        self.derive()
        super().save(*args, **kwargs)

    def derive(self) -> None:
        """Bulk writes skip `save`, and must call this themselves."""
        self.kind = self.structure["kind"] if self.structure else ""
        self.search_text = " ".join([self.number, self.name, self.place, self.district]).casefold()
        self.inputs_fingerprint = fingerprint(self.snapshot())

    def snapshot(self) -> dict[str, Any]:
        """All that a rating depends on, in the form of an input file."""
        return {"structure": self.structure, "damage": self.damage}


def fingerprint(data: object) -> str:
    return hashlib.sha256(json.dumps(data, sort_keys=True).encode()).hexdigest()
