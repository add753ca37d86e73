"""Rule sets as they were used, their drafts, the choice of the default, and confirmed values."""

import json
from typing import Any

from django.conf import settings
from django.db import models
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from ._base import Unchanging

DRAFT_PREFIX = "draft:"


class _HoldsRules(models.Model):
    name = models.CharField(_("name"), max_length=100)
    note = models.CharField(_("note"), max_length=500, blank=True)
    created_at = models.DateTimeField(auto_now_add=True)
    # Empty for what is shipped or comes from the command line.
    created_by = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.PROTECT, null=True, blank=True, related_name="+"
    )
    # Text, because PostgreSQL's JSON type would reorder the keys.
    rules_json = models.TextField()

    class Meta:
        abstract = True

    @property
    def rules(self) -> dict[str, Any]:
        rules: dict[str, Any] = json.loads(self.rules_json)
        return rules


class StoredRuleSet(Unchanging, _HoldsRules):
    """One version of a rule set. The fingerprint covers name, version and rules, and is its identity."""

    # 0 for the snapshot of a draft.
    version = models.PositiveIntegerField(_("version"))
    fingerprint = models.CharField(max_length=64, unique=True)
    published = models.BooleanField(default=True)
    shipped = models.BooleanField(default=False)

    class Meta:
        ordering = ["name", "version", "id"]
        constraints = [
            models.UniqueConstraint(
                fields=["name", "version"],
                condition=models.Q(published=True, shipped=False),
                name="one_rule_set_per_name_and_version",
            )
        ]

    def __str__(self) -> str:
        return f"{self.name} {self.version}" if self.published else draft_label(self.name)

    @property
    def reference(self) -> str:
        """Names exactly this version or snapshot."""
        return f"{self.name}@{self.version}" if self.published else f"snapshot:{self.pk}"


class RuleSetDraft(_HoldsRules):
    based_on = models.ForeignKey(StoredRuleSet, models.PROTECT, related_name="drafts")
    # Rises with every change, so that nobody overwrites or publishes what they have not seen.
    revision = models.PositiveIntegerField(default=1)
    modified_at = models.DateTimeField(auto_now=True)
    modified_by = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.PROTECT, null=True, blank=True, related_name="+"
    )

    class Meta:
        ordering = ["name", "id"]

    def __str__(self) -> str:
        return draft_label(self.name)

    @property
    def reference(self) -> str:
        return f"{DRAFT_PREFIX}{self.pk}"


class DefaultChoice(Unchanging):
    """The newest names the default rule set, which follows the newest version of that name."""

    name = models.CharField(_("name"), max_length=100)
    chosen_at = models.DateTimeField(auto_now_add=True)
    chosen_by = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.PROTECT, null=True, blank=True, related_name="+"
    )

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return self.name


class Confirmation(models.Model):
    """An engineer has checked a value against its source. Holds in every rule set that has this value."""

    key = models.CharField(max_length=200)
    # Of the key and the value.
    fingerprint = models.CharField(max_length=64)
    clause = models.CharField(_("clause"), max_length=300)
    confirmed_at = models.DateTimeField(auto_now_add=True)
    confirmed_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    withdrawn_at = models.DateTimeField(null=True, blank=True)
    withdrawn_by = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.PROTECT, null=True, blank=True, related_name="+"
    )

    class Meta:
        ordering = ["-id"]
        constraints = [
            models.UniqueConstraint(
                fields=["fingerprint"],
                condition=models.Q(withdrawn_at=None),
                name="one_confirmation_per_value",
            )
        ]

    def __str__(self) -> str:
        return f"{self.key}: {self.clause}"


def draft_label(name: str) -> str:
    return gettext("%(name)s (draft)") % {"name": name}
