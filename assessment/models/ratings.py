"""What came of the jobs."""

import json
import lzma
from functools import cached_property
from typing import Any

from django.db import models
from django.utils.translation import gettext_lazy as _

from inventory.models import Bridge

from ._base import Unchanging
from .rule_sets import StoredRuleSet
from .runs import Job, Run


class RatingStatus(models.TextChoices):
    RATED = "rated", _("rated")
    SCREENED = "screened", _("screened")
    NOT_RATED = "not_rated", _("not rated")


class Rating(Unchanging):
    """What the engine said of one bridge. Its own columns are the summary that lists read."""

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
    # Of the first class in the rule set's order: the one factor that compares across bridges.
    top_class_factor = models.FloatField(null=True, blank=True)
    # Names between bars, as in "|30|24|", so that a list can look up any bridge's target.
    passed_load_models = models.TextField(blank=True)
    failed_load_models = models.TextField(blank=True)
    # Where a single axle fails: the heaviest that is verified.
    verified_axle_kn = models.FloatField(null=True, blank=True)
    # Between bars too.
    warning_codes = models.TextField(blank=True)
    # Equal for identical results, whichever engine gave them.
    result_digest = models.CharField(max_length=64, blank=True)

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return f"Rating {self.pk}"

    @property
    def inputs(self) -> dict[str, Any]:
        inputs: dict[str, Any] = self.content.inputs
        return inputs

    @cached_property
    def result(self) -> dict[str, Any]:
        """The engine's `Result.to_data()`."""
        return RatingContent.unpack(bytes(self.content.packed_result))


class RatingContent(Unchanging):
    """The bulk of a rating. In a table of its own, so that reading the whole stock's summaries is quick."""

    rating = models.OneToOneField(Rating, models.PROTECT, primary_key=True, related_name="content")
    inputs = models.JSONField()
    packed_result = models.BinaryField()

    def __str__(self) -> str:
        return f"Content of rating {self.pk}"

    @staticmethod
    def pack(result: dict[str, Any]) -> bytes:
        # The load models repeat each other's steps, further apart than zlib looks back.
        return lzma.compress(json.dumps(result, separators=(",", ":"), allow_nan=False).encode(), preset=1)

    @staticmethod
    def unpack(packed: bytes) -> dict[str, Any]:
        result: dict[str, Any] = json.loads(lzma.decompress(packed))
        return result


class CurrentRating(models.Model):
    """Points to the rating of a bridge with the newest frozen inputs, trials aside."""

    bridge = models.OneToOneField(Bridge, models.PROTECT, primary_key=True, related_name="current")
    rating = models.OneToOneField(Rating, models.PROTECT, related_name="current")
    # The rating's own, repeated so that one locked row settles which of two is newer.
    frozen_at = models.DateTimeField()

    # Kept in step by `assessment.decisions`: the decision that stands for that rating, and the newest
    # calculated rating that is approved, with when.
    decision = models.CharField(max_length=10, blank=True)
    approved = models.ForeignKey(Rating, models.PROTECT, null=True, related_name="+", db_index=False)
    approved_at = models.DateTimeField(null=True)
    approved_on = models.DateField(null=True)

    def __str__(self) -> str:
        return f"Current rating of bridge {self.pk}"
