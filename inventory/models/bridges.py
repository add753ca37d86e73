"""The bridges of the stock."""

import hashlib
import json
from typing import Any

from django.conf import settings
from django.db import models
from django.utils.translation import gettext_lazy as _
from simple_history.models import HistoricalRecords

from inventory.derived import DERIVED_COLUMNS, derive_columns
from inventory.load_classes import LOAD_LEVELS
from traglast.accounts.models import User

# Kept in step with the other fields by `Bridge.derive`.
DERIVED_FIELDS = [*DERIVED_COLUMNS, "inputs_fingerprint", "inputs_changed_by"]
# Kept in step with the inspections by `inventory.inspections.refresh`.
INSPECTED_FIELDS = [
    "open_findings",
    "worst_traffic_safety",
    "inspected_grade",
    "last_main_on",
    "last_simple_on",
]
# Kept in step with the classifications by `inventory.classifications`.
CLASSIFIED_FIELDS = ["classification", "external_class"]
FACET_FIELDS = ("district", "material", "road", "design_class")


class RoadClass(models.TextChoices):
    MOTORWAY = "motorway", _("motorway")
    FEDERAL = "federal", _("federal road")
    STATE = "state", _("state road")
    DISTRICT = "district", _("district road")
    MUNICIPAL = "municipal", _("municipal road")


class TrafficType(models.TextChoices):
    LONG_DISTANCE = "long_distance", _("long distance")
    MEDIUM_DISTANCE = "medium_distance", _("medium distance")
    LOCAL = "local", _("local traffic")


class RoadLayout(models.TextChoices):
    TWO_WAY = "two_way", _("one lane each way")
    SEVERAL_LANES = "several_lanes", _("several lanes in one direction")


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
    target_load_level = models.CharField(
        _("target load level"), max_length=20, blank=True, choices=[(name, name) for name in LOAD_LEVELS]
    )
    heavy_vehicles_per_day = models.PositiveIntegerField(_("heavy vehicles per day"), null=True, blank=True)
    traffic_type = models.CharField(_("type of traffic"), max_length=20, blank=True, choices=TrafficType)
    road_layout = models.CharField(_("road cross-section"), max_length=20, blank=True, choices=RoadLayout)
    # I to V, or one of the marks that the federal table has in its place.
    load_index = models.CharField(_("official load-bearing index"), max_length=10, blank=True)
    road = models.CharField(_("road"), max_length=200, blank=True)
    road_class = models.CharField(_("road class"), max_length=20, blank=True, choices=RoadClass)
    # From the bridge book. That of an outline is always the same.
    design_class = models.CharField(_("design class"), max_length=20, blank=True)
    posted_weight_limit_t = models.FloatField(_("posted weight limit"), null=True, blank=True)
    posted_axle_limit_t = models.FloatField(_("posted axle-load limit"), null=True, blank=True)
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
    # Empty after a change on the command line.
    inputs_changed_by = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.PROTECT, null=True, editable=False, related_name="+", db_index=False
    )
    # Codes of `inventory.derived.Alert`, between bars.
    alerts = models.TextField(default="|", editable=False)
    # Of the external class, or failing that of the design class.
    outside_class_meets_target = models.BooleanField(null=True, editable=False)
    presumed_kind = models.CharField(max_length=20, blank=True, editable=False)
    presumed_design = models.CharField(max_length=20, blank=True, editable=False)
    presumed_flags = models.TextField(default="|", editable=False)
    presumed_points = models.PositiveSmallIntegerField(default=0, editable=False)

    # The newest that is not withdrawn, and its class.
    classification = models.ForeignKey(
        "Classification", models.PROTECT, null=True, editable=False, related_name="+", db_index=False
    )
    external_class = models.CharField(max_length=20, blank=True, editable=False)

    # Those that bear on the rating, in the form of an input file.
    open_findings = models.JSONField(default=list, editable=False)
    # The highest V of the open findings.
    worst_traffic_safety = models.PositiveSmallIntegerField(default=0, editable=False)
    inspected_grade = models.FloatField(null=True, editable=False)
    last_main_on = models.DateField(null=True, editable=False)
    # Empty unless it came after the last main inspection.
    last_simple_on = models.DateField(null=True, editable=False)

    history = HistoricalRecords(excluded_fields=[*DERIVED_FIELDS, *INSPECTED_FIELDS, *CLASSIFIED_FIELDS])

    class Meta:
        ordering = ["number"]
        # The filters offer the values that occur, and read them from these alone.
        indexes = [models.Index(fields=[name], name=f"bridge_{name}") for name in FACET_FIELDS]

    def __str__(self) -> str:
        return f"{self.number} {self.name}".strip()

    def save(self, *args: Any, **kwargs: Any) -> None:
        self.derive(by=self._editor())
        super().save(*args, **kwargs)

    def derive(self, *, by: User | None) -> None:
        """Bulk writes skip `save`, and must call this themselves."""
        derive_columns(self)
        if (found := fingerprint(self.snapshot())) != self.inputs_fingerprint:
            self.inputs_fingerprint, self.inputs_changed_by = found, by

    def _editor(self) -> User | None:
        """Whom the history will name: the one it was told of, or else the user of the running request."""
        request = getattr(HistoricalRecords.context, "request", None)
        user = getattr(self, "_history_user", getattr(request, "user", None))
        return user if isinstance(user, User) else None

    def snapshot(self) -> dict[str, Any]:
        """All that a rating depends on, in the form of an input file."""
        findings = {"findings": self.open_findings} if self.open_findings else {}
        return {"structure": self.structure, "damage": self.damage, **findings}


def fingerprint(data: object) -> str:
    return hashlib.sha256(json.dumps(data, sort_keys=True).encode()).hexdigest()
