"""What a second engineer said of a rating."""

from django.conf import settings
from django.db import models
from django.utils.translation import gettext_lazy as _

from ._base import Unchanging
from .ratings import Rating


class Decision(models.TextChoices):
    APPROVED = "approved", _("approved")
    REJECTED = "rejected", _("rejected")


class Approval(Unchanging):
    """Of several for one rating the latest counts. Write it through `assessment.approvals.decide`."""

    rating = models.ForeignKey(Rating, models.PROTECT, related_name="approvals")
    decision = models.CharField(_("decision"), max_length=10, choices=Decision.choices)
    comment = models.TextField(_("comment"), max_length=2000, blank=True)
    decided_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+", db_index=False)
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return f"Rating {self.rating_id} {self.decision}"
