"""Drawings, calculations and test reports. Write them through `inventory.documents`."""

from django.conf import settings
from django.db import models
from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy
from simple_history.models import HistoricalRecords

from .bridges import Bridge


class DocumentType(models.TextChoices):
    DRAWING = "drawing", pgettext_lazy("document", "drawing")
    CALCULATION = "calculation", pgettext_lazy("document", "calculation")
    TEST_REPORT = "test_report", pgettext_lazy("document", "test report")
    OTHER = "other", pgettext_lazy("document", "other")


class Document(models.Model):
    """Its file lies in the storage under its checksum."""

    bridge = models.ForeignKey(Bridge, models.PROTECT, related_name="documents")
    type = models.CharField(
        _("type of document"), max_length=20, choices=DocumentType, default=DocumentType.OTHER
    )
    title = models.CharField(_("title"), max_length=300)
    file_name = models.CharField(_("file name"), max_length=255)
    sha256 = models.CharField(max_length=64)
    content_type = models.CharField(max_length=20)
    size_bytes = models.PositiveBigIntegerField(editable=False)
    page_count = models.PositiveIntegerField(default=1, editable=False)
    added_by = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+", db_index=False
    )
    created_at = models.DateTimeField(auto_now_add=True)
    modified_at = models.DateTimeField(auto_now=True)

    history = HistoricalRecords()

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return self.title
