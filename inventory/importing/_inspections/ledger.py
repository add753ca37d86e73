"""The stored records of some bridges, and what an import changes in them before it is saved."""

from collections import defaultdict
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

from inventory.bulk import record_history, update_rows
from inventory.inspections.validation import FINDING_FIELDS, INSPECTION_FIELDS, OBSERVATION_FIELDS
from inventory.models import Bridge, Finding, Inspection, Observation
from traglast.accounts.models import User

from .._headers import merged_extra
from .._report import Log

# In the order in which they can be saved.
_FIELDS: Mapping[Any, tuple[str, ...]] = {
    Inspection: INSPECTION_FIELDS,
    Finding: FINDING_FIELDS,
    Observation: OBSERVATION_FIELDS,
}
_TO_BRIDGE = {Inspection: "bridge__in", Finding: "bridge__in", Observation: "inspection__bridge__in"}


@dataclass
class Records:
    """Of one bridge. Findings and their observations are by number."""

    bridge: Bridge
    inspections: list[Inspection] = field(default_factory=list)
    findings: dict[int, Finding] = field(default_factory=dict)
    observations: defaultdict[int, list[Observation]] = field(default_factory=lambda: defaultdict(list))


class Ledger:
    def __init__(self, bridges: Collection[Bridge], headers: Mapping[str, str], log: Log) -> None:
        self.log, self._headers = log, headers
        self._bridge_ids = [bridge.pk for bridge in bridges if bridge.pk]
        self._created: defaultdict[Any, list[Any]] = defaultdict(list)
        self._updated: defaultdict[Any, dict[int, Any]] = defaultdict(dict)
        self.records = {bridge.number: Records(bridge) for bridge in bridges}
        self._load({each.bridge.pk: each for each in self.records.values()})

    @property
    def change_count(self) -> int:
        return sum(len(self._created[model]) + len(self._updated[model]) for model in _FIELDS)

    def header(self, path: str) -> str:
        return self._headers.get(path.partition(".")[0], path)

    def refuse(self, row: int | None, error: ValidationError) -> None:
        for path, messages in error.message_dict.items():
            for message in messages:
                self.log.error(row, self.header(path), f"{path}: {message}" if "." in path else message)

    def add(self, record: Any) -> None:
        self._created[type(record)].append(record)

    def change(self, record: Any, values: Mapping[str, Any], row: int | None) -> dict[str, Any]:
        """Returns the earlier values of the fields that it changed."""
        before = {}
        for name, value in values.items():
            stored = getattr(record, name)
            if name == "extra":
                value = merged_extra(stored, value)
            elif name == "official_group_grades":
                value = {**stored, **value}
            if value != stored and not (record.pk and self._was_corrected(record, name, value, row)):
                before[name] = stored
                setattr(record, name, value)
        if before and record.pk:
            self._updated[type(record)][record.pk] = record
        return before

    def was_once(self, inspection: Inspection, values: Mapping[str, Any]) -> bool:
        """True if it had this date and type before staff changed it."""
        known = {name: values[name] for name in ("date", "type") if name in values}
        is_edited = "date" in known and inspection.pk in self._edited_by_hand[Inspection]
        return is_edited and inspection.history.filter(**known).exists()

    def reopen(self, finding: Finding) -> dict[str, Any]:
        before, finding.repaired_on = {"repaired_on": finding.repaired_on}, None
        self._updated[Finding][finding.pk] = finding
        return before

    def save(self, reason: str, by: User | None) -> None:
        self._touch()
        for model, names in _FIELDS.items():
            created, updated = self._created[model], list(self._updated[model].values())
            model.objects.bulk_create(created)
            update_rows(updated, names)
            record_history(created, "+", reason, by)
            record_history(updated, "~", reason, by)

    def _load(self, by_id: Mapping[int, Records]) -> None:
        inspections, findings, observations = (self._stored(model).in_bulk() for model in _FIELDS)
        for inspection in inspections.values():
            by_id[inspection.bridge_id].inspections.append(inspection)
        for finding in findings.values():
            by_id[finding.bridge_id].findings[finding.number] = finding
        for seen in observations.values():
            # A dry run takes no lock, and may meet a record that is newer than the others.
            if seen.finding_id in findings and seen.inspection_id in inspections:
                seen.finding, seen.inspection = findings[seen.finding_id], inspections[seen.inspection_id]
                by_id[seen.finding.bridge_id].observations[seen.finding.number].append(seen)

    def _stored(self, model: Any) -> Any:
        return model.objects.filter(**{_TO_BRIDGE[model]: self._bridge_ids}).order_by()

    def _was_corrected(self, record: Any, name: str, value: object, row: int | None) -> bool:
        """True for a value that was stored once, and that staff have replaced since."""
        if record.pk not in self._edited_by_hand[type(record)]:
            return False
        past = list(record.history.order_by("history_id").values_list(name, "history_change_reason"))
        while len(past) > 1 and past[-2][0] == past[-1][0]:
            past.pop()
        if not past or past[-1][1] or all(held != value for held, _reason in past):
            return False
        self.log.warn(row, self.header(name), _("Staff have corrected this value since, so theirs stays."))
        return True

    @cached_property
    def _edited_by_hand(self) -> dict[Any, set[int]]:
        """Only an import gives its changes a reason."""
        return {
            model: set(
                model.history.filter(
                    id__in=self._stored(model).values("pk"), history_type="~", history_change_reason=None
                ).values_list("id", flat=True)
            )
            for model in _FIELDS
        }

    def _touch(self) -> None:
        """The API gives an observation within its finding and its inspection, which so change too."""
        observations = [*self._created[Observation], *self._updated[Observation].values()]
        for records in self.records.values():
            for number, finding in records.findings.items():
                if finding.pk in self._updated[Finding]:
                    observations += records.observations[number]
        for name in ("finding", "inspection"):
            holders = {holder.pk: holder for each in observations if (holder := getattr(each, name)).pk}
            update_rows(list(holders.values()), [])
