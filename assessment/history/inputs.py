"""What differs between two frozen inputs, in the reader's language.

It works on the stored data, which an older version may have written and which need not be valid today.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from typing import Any

from django.db import models
from django.utils.translation import gettext, pgettext_lazy

from inventory.differences import NOTHING, damage_text, differences

_Data = Mapping[str, Any]


@dataclass(frozen=True)
class InputChange:
    """`before` and `after` are texts with their unit, or None where there was no value."""

    field: str
    title: str
    before: str | None
    after: str | None


class FindingEvent(models.TextChoices):
    ADDED = "added", pgettext_lazy("finding", "added")
    CHANGED = "changed", pgettext_lazy("finding", "changed")
    REPAIRED = "repaired", pgettext_lazy("finding", "repaired")
    REMOVED = "removed", pgettext_lazy("finding", "no longer counts")


@dataclass(frozen=True)
class FindingChange:
    number: int
    event: FindingEvent
    # False once it has been deleted.
    exists: bool
    before: str | None
    after: str | None


def input_changes(before: _Data, after: _Data) -> list[InputChange]:
    """Of description and damage."""
    found = differences(before, after)
    if _kind(before) != _kind(after):
        found = found[:1]  # The kind. Every value of the description would follow.
    return [
        InputChange(
            each.path, each.label, *(None if text == NOTHING else text for text in (each.before, each.after))
        )
        for each in found
    ]


def finding_changes(
    before: _Data, after: _Data, repaired_on: Mapping[int, date | None]
) -> list[FindingChange]:
    """`repaired_on` has an entry for each finding that the bridge has today."""
    old, new = ({each["number"]: each for each in side.get("findings", ())} for side in (before, after))
    changes = []
    for number in sorted(old.keys() | new.keys()):
        if old.get(number) == new.get(number):
            continue
        if number in new:
            event = FindingEvent.CHANGED if number in old else FindingEvent.ADDED
        else:
            event = FindingEvent.REPAIRED if repaired_on.get(number) else FindingEvent.REMOVED
        texts = _finding_text(old.get(number)), _finding_text(new.get(number))
        changes.append(FindingChange(number, event, number in repaired_on, *texts))
    return changes


def _kind(inputs: _Data) -> str:
    return str(inputs["structure"]["kind"]) if inputs["structure"] else ""


def _finding_text(finding: _Data | None) -> str | None:
    if finding is None:
        return None
    parts = [f"S = {finding['stability']}", finding.get("damage") and damage_text(finding["damage"])]
    if finding.get("needs_no_damage"):
        parts.append(gettext("judged not to affect the calculation"))
    return ", ".join(filter(None, parts))
