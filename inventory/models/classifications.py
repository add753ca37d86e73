"""Classes that were established elsewhere. Write them through `inventory.classifications`."""

from django.conf import settings
from django.db import models
from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy
from simple_history.models import HistoricalRecords

from inventory.load_classes import CLASSES

from .bridges import Bridge
from .documents import Document


class ClassificationBasis(models.TextChoices):
    EXTERNAL = "external", _("external recalculation")
    LOAD_TEST = "load_test", _("load test")


class Classification(models.Model):
    """A recalculation or load test, of any kind of structure. It is withdrawn, and never deleted."""

    bridge = models.ForeignKey(Bridge, models.PROTECT, related_name="classifications")
    bridge_class = models.CharField(
        _("bridge class"), max_length=20, choices=[(each, each) for each in CLASSES]
    )
    basis = models.CharField(_("basis"), max_length=20, choices=ClassificationBasis)
    date = models.DateField(_("date"))
    author = models.CharField(pgettext_lazy("of a recalculation", "author"), max_length=200, blank=True)
    checker = models.CharField(_("checking engineer"), max_length=200, blank=True)
    stage = models.PositiveSmallIntegerField(
        _("stage"), null=True, blank=True, choices=[(stage, str(stage)) for stage in (1, 2, 3, 4)]
    )
    verification_class = models.CharField(
        _("verification class"), max_length=1, blank=True, choices=[(each, each) for each in "ABC"]
    )
    # The last year in which the class holds.
    end_year = models.PositiveSmallIntegerField(_("end year"), null=True, blank=True)
    restrictions = models.TextField(_("restrictions"), max_length=2000, blank=True)
    note = models.TextField(_("note"), max_length=10_000, blank=True)
    document = models.ForeignKey(
        Document, models.SET_NULL, null=True, blank=True, related_name="classifications"
    )

    withdrawn = models.BooleanField(_("withdrawn"), default=False)
    # Empty on the command line.
    recorded_by = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.PROTECT, null=True, editable=False, related_name="+", db_index=False
    )
    created_at = models.DateTimeField(auto_now_add=True)
    modified_at = models.DateTimeField(auto_now=True)

    history = HistoricalRecords()

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return f"Classification {self.pk}"
