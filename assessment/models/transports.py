"""Users' own vehicles, and the pre-checks of their routes. Write them through `assessment.transports`."""

from collections.abc import Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any

from django.conf import settings
from django.db import models
from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy

from ._base import Unchanging
from .ratings import RatingContent
from .rule_sets import StoredRuleSet
from .runs import Job, JobStatus

if TYPE_CHECKING:
    from assessment.standing.doubts import Doubt


class CrossingOutcome(models.TextChoices):
    """The worst first. All but `BROKE_OFF` are the engine's."""

    FAILS = "fails", pgettext_lazy("transport", "does not pass")
    REFER_TO_ENGINEER = "refer_to_engineer", pgettext_lazy("transport", "refer to an engineer")
    BROKE_OFF = "broke_off", pgettext_lazy("transport", "calculation broke off")
    DATA_LACKING = "data_lacking", pgettext_lazy("transport", "data is lacking")
    PASSES = "passes", pgettext_lazy("transport", "passes")


class DrivingCondition(models.TextChoices):
    """The lightest first. Each includes those before it."""

    NONE = "none", pgettext_lazy("driving condition", "no condition")
    DISTANCE = "distance", pgettext_lazy("driving condition", "keeping the distance")
    ALONE = "alone", pgettext_lazy("driving condition", "alone")
    CENTRE = "centre", pgettext_lazy("driving condition", "alone, in the centre")
    WALKING_SPEED = (
        "walking_speed",
        pgettext_lazy("driving condition", "alone, in the centre, at walking speed"),
    )


class CrossingMethod(models.TextChoices):
    CALCULATION = "calculation", pgettext_lazy("transport", "calculation")
    COMPARISON = "comparison", pgettext_lazy("transport", "comparison of forces")


class StoredVehicle(models.Model):
    name = models.CharField(_("name"), max_length=60, unique=True)
    # In the form of a vehicle file, with the name.
    description = models.JSONField()
    synthetic = models.BooleanField(_("synthetic"), default=False)
    modified_at = models.DateTimeField(auto_now=True)
    modified_by = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.PROTECT, null=True, blank=True, related_name="+", db_index=False
    )

    class Meta:
        ordering = ["name"]
        verbose_name = "vehicle"

    def __str__(self) -> str:
        return self.name


class TransportCheck(Unchanging):
    """One vehicle over a list of bridges. It holds a copy of the vehicle, which outlives the library's."""

    vehicle = models.JSONField()
    vehicle_is_synthetic = models.BooleanField(default=False)
    distance_m = models.FloatField()
    rule_set = models.ForeignKey(StoredRuleSet, models.PROTECT, related_name="+")
    # Only then does the choice of another default make it stale.
    under_default = models.BooleanField()
    note = models.CharField(_("note"), max_length=200, blank=True)
    requested_by = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.PROTECT, null=True, blank=True, related_name="+", db_index=False
    )
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return f"Transport check {self.pk}"


class Crossing(Unchanging):
    """One bridge of a check. Its job holds the frozen inputs, and fills in the answer, once."""

    transport_check = models.ForeignKey(
        TransportCheck, models.PROTECT, related_name="crossings", db_index=False
    )
    # On the route, from 1.
    position = models.PositiveIntegerField()
    job = models.OneToOneField(Job, models.PROTECT, related_name="crossing")
    # As they were when the check began.
    bridge_number = models.CharField(max_length=40)
    bridge_name = models.CharField(max_length=300, blank=True)
    # Kept as a record. What counts is whether a rejection stands today.
    rating_rejected = models.BooleanField(default=False)

    engine_version = models.PositiveIntegerField(null=True, blank=True)
    # What the engine said, but for its result, which is the bulk and which lists do not read.
    answer = models.JSONField(default=dict)
    packed_result = models.BinaryField(null=True)
    # Those of the result, between bars.
    warning_codes = models.TextField(blank=True)

    # As they are today. `assessment.transports.doubts` sets them, and nothing may be read without.
    doubts: Sequence["Doubt"]

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["transport_check", "position"], name="one_crossing_per_position")
        ]

    def __str__(self) -> str:
        return f"Crossing {self.pk}"

    @property
    def outcome(self) -> CrossingOutcome | None:
        """None while its job is open. A grave doubt overrules all but a failure, also after the check."""
        if not self.answer and self.job.status != JobStatus.FAILED:
            return None
        found = CrossingOutcome(self.answer.get("outcome", CrossingOutcome.BROKE_OFF))
        is_referred = found != CrossingOutcome.FAILS and any(each.refers_to_engineer for each in self.doubts)
        return CrossingOutcome.REFER_TO_ENGINEER if is_referred else found

    @property
    def condition(self) -> DrivingCondition | None:
        """None unless it passes."""
        return DrivingCondition(self.answer["condition"]) if self.outcome == CrossingOutcome.PASSES else None

    @property
    def method(self) -> CrossingMethod | None:
        return CrossingMethod(self.answer["method"]) if self.answer.get("method") else None

    @property
    def factor(self) -> float | None:
        return None if self.outcome == CrossingOutcome.REFER_TO_ENGINEER else self.answer.get("factor")

    @property
    def kind(self) -> str | None:
        return self.answer.get("kind")  # type: ignore[no-any-return]

    @cached_property
    def result(self) -> dict[str, Any] | None:
        """The engine's result under the condition that decides."""
        return RatingContent.unpack(bytes(self.packed_result)) if self.packed_result else None
