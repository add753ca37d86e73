"""Rule sets as they were used."""

import json
from typing import Any

from django.db import models
from django.utils.translation import gettext_lazy as _

from ._base import Unchanging


class StoredRuleSet(Unchanging):
    """One version of a rule set. The fingerprint covers name, version and rules, and is its identity."""

    name = models.CharField(_("name"), max_length=100)
    version = models.PositiveIntegerField(_("version"))
    fingerprint = models.CharField(max_length=64, unique=True)
    created_at = models.DateTimeField(auto_now_add=True)
    # Text, because PostgreSQL's JSON type would reorder the keys.
    rules_json = models.TextField()

    class Meta:
        ordering = ["name", "version", "id"]

    def __str__(self) -> str:
        return f"{self.name} {self.version}"

    @property
    def rules(self) -> dict[str, Any]:
        rules: dict[str, Any] = json.loads(self.rules_json)
        return rules
