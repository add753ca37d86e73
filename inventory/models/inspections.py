"""What inspections after DIN 1076 produce. Write them through `inventory.inspections.services`."""

import datetime

from django.conf import settings
from django.db import models
from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy
from simple_history.models import HistoricalRecords

from .bridges import Bridge


class InspectionType(models.TextChoices):
    MAIN = "H", _("main inspection")
    BEFORE_ACCEPTANCE = "H1", _("main inspection before acceptance")
    BEFORE_WARRANTY_ENDS = "H2", _("main inspection before the warranty ends")
    SIMPLE = "E", _("simple inspection")
    SPECIAL = "S", _("special inspection")
    VIEWING = "B", _("viewing")
    OBSERVATION = "LB", _("routine observation")


MAIN_TYPES = (InspectionType.MAIN, InspectionType.BEFORE_ACCEPTANCE, InspectionType.BEFORE_WARRANTY_ENDS)
UNGRADED_TYPES = (InspectionType.VIEWING, InspectionType.OBSERVATION)


class ComponentGroup(models.TextChoices):
    """The 14 of ASB-ING."""

    SUPERSTRUCTURE = "superstructure", _("superstructure")
    SUBSTRUCTURE = "substructure", _("substructure")
    STRUCTURE = "structure", pgettext_lazy("component group", "structure")
    PRESTRESSING = "prestressing", _("prestressing")
    FOUNDATION = "foundation", _("foundation")
    ANCHORS = "anchors", _("ground and rock anchors")
    CABLES = "cables", _("cables")
    BEARINGS = "bearings", _("bearings")
    EXPANSION_JOINT = "expansion_joint", _("expansion joint")
    WATERPROOFING = "waterproofing", _("waterproofing")
    SURFACING = "surfacing", pgettext_lazy("component group", "surfacing")
    EDGE_CAPS = "edge_caps", _("edge caps")
    SAFETY_EQUIPMENT = "safety_equipment", _("safety equipment")
    OTHER = "other", pgettext_lazy("component group", "other")


class Extent(models.TextChoices):
    SMALL = "small", pgettext_lazy("extent", "small")
    MEDIUM = "medium", pgettext_lazy("extent", "medium")
    LARGE = "large", pgettext_lazy("extent", "large")


class Inspection(models.Model):
    bridge = models.ForeignKey(Bridge, models.PROTECT, related_name="inspections")
    # A list of findings may give the year alone, and no type.
    type = models.CharField(_("type of inspection"), max_length=2, choices=InspectionType, blank=True)
    year = models.PositiveSmallIntegerField(_("year"))
    date = models.DateField(_("date"), null=True, blank=True)
    closed_on = models.DateField(_("closed on"), null=True, blank=True)
    inspector = models.CharField(_("inspected by"), max_length=200, blank=True)
    remarks = models.TextField(_("remarks"), max_length=10_000, blank=True)

    official_grade = models.FloatField(_("official grade"), null=True, blank=True)
    official_substance_index = models.FloatField(_("official substance index"), null=True, blank=True)
    official_group_grades = models.JSONField(_("official grades of the groups"), default=dict, blank=True)
    calculated_grade = models.FloatField(_("calculated grade"), null=True, editable=False)
    calculated_substance_index = models.FloatField(null=True, editable=False)
    modified_at = models.DateTimeField(auto_now=True)

    history = HistoricalRecords(excluded_fields=["calculated_grade", "calculated_substance_index"])

    class Meta:
        ordering = ["bridge_id", "year", models.F("date").asc(nulls_first=True), "id"]

    def __str__(self) -> str:
        return f"{self.type} {self.year}".strip()

    @property
    def condition_grade(self) -> float | None:
        return self.official_grade or self.calculated_grade

    @property
    def substance_index(self) -> float | None:
        return self.official_substance_index or self.calculated_substance_index

    @property
    def first_day(self) -> datetime.date:
        """Without a date the earliest day of the year, so that nothing falls due too late."""
        return self.date or datetime.date(self.year, 1, 1)

    @property
    def sequence(self) -> tuple[datetime.date, int]:
        return self.first_day, self.pk


class Finding(models.Model):
    """One defect, followed over the inspections. It acts on the rating until it is repaired."""

    bridge = models.ForeignKey(Bridge, models.PROTECT, related_name="findings", db_index=False)
    number = models.PositiveIntegerField(_("number"))
    damage = models.JSONField(_("damage"), null=True, blank=True)
    repaired_on = models.DateField(_("repaired on"), null=True, blank=True)

    # An engineer's record that it needs no damage. That lapses when S rises above the score it was made for.
    no_damage_reason = models.TextField(_("why it needs no damage"), max_length=2000, blank=True)
    no_damage_up_to = models.PositiveSmallIntegerField(null=True, editable=False)
    no_damage_by = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.PROTECT, null=True, editable=False, related_name="+", db_index=False
    )

    latest = models.OneToOneField("Observation", models.SET_NULL, null=True, editable=False, related_name="+")
    modified_at = models.DateTimeField(auto_now=True)

    history = HistoricalRecords(excluded_fields=["latest"])

    class Meta:
        ordering = ["bridge_id", "number"]
        constraints = [models.UniqueConstraint(fields=["bridge", "number"], name="finding_number_per_bridge")]

    def __str__(self) -> str:
        return f"Finding {self.number}"

    @property
    def needs_no_damage(self) -> bool:
        up_to = self.no_damage_up_to
        return up_to is not None and self.latest is not None and self.latest.stability <= up_to


_SCORES = [(score, str(score)) for score in range(5)]


class Observation(models.Model):
    """A finding as one inspection saw it."""

    finding = models.ForeignKey(Finding, models.CASCADE, related_name="observations", db_index=False)
    inspection = models.ForeignKey(Inspection, models.CASCADE, related_name="observations")
    component_group = models.CharField(_("component group"), max_length=20, choices=ComponentGroup)
    component = models.CharField(_("component"), max_length=300, blank=True)
    defect = models.CharField(_("defect"), max_length=300, blank=True)
    place = models.CharField(pgettext_lazy("on the bridge", "place"), max_length=500, blank=True)
    # Counts as medium where it is not known.
    extent = models.CharField(_("extent"), max_length=10, choices=Extent, blank=True)
    stability = models.PositiveSmallIntegerField(_("stability (S)"), choices=_SCORES)
    traffic_safety = models.PositiveSmallIntegerField(_("traffic safety (V)"), choices=_SCORES)
    durability = models.PositiveSmallIntegerField(_("durability (D)"), choices=_SCORES)
    text = models.TextField(_("text"), max_length=10_000, blank=True)
    extra = models.JSONField(_("further columns"), default=dict, blank=True)

    history = HistoricalRecords()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["finding", "inspection"], name="one_observation_each")]

    def __str__(self) -> str:
        return f"{self.stability}/{self.traffic_safety}/{self.durability}"


class Photo(models.Model):
    """Its files lie in the storage under their checksum: see `inventory.inspections.photos`."""

    observation = models.ForeignKey(Observation, models.CASCADE, related_name="photos")
    sha256 = models.CharField(max_length=64)
    content_type = models.CharField(max_length=20)
    caption = models.CharField(_("caption"), max_length=300, blank=True)
    added_by = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+", db_index=False
    )
    modified_at = models.DateTimeField(auto_now=True)

    history = HistoricalRecords()

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return f"Photo {self.pk}"
