"""Who changed what on a bridge, its inspections, findings, documents and classifications."""

import datetime
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, get_args

from django.db.models import Q
from django.utils.formats import date_format
from django.utils.translation import gettext as _

from .differences import Difference, differences
from .models import Bridge, Classification, Document, Finding, Inspection, Observation, Photo

_Record = Bridge | Inspection | Finding | Observation | Photo | Document | Classification
_Tracked = type[_Record]


@dataclass(frozen=True)
class Entry:
    """Points to a row of a history table, and to the one before it of the same record."""

    at: datetime.datetime
    model: _Tracked
    history_id: int
    previous_id: int | None


@dataclass(frozen=True)
class Change:
    at: datetime.datetime
    # Empty on the command line.
    by: str
    subject: str
    action: str
    reason: str
    differences: list[Difference]


def entries_of(bridge: Bridge) -> list[Entry]:
    """All of them, newest first. They are light: `changes_of` loads those that are shown."""
    findings = Finding.history.filter(bridge_id=bridge.pk).values("id")
    observations = Observation.history.filter(finding_id__in=findings).values("id")
    selections: dict[_Tracked, Q] = {
        Bridge: Q(id=bridge.pk),
        Inspection: Q(bridge_id=bridge.pk),
        Finding: Q(bridge_id=bridge.pk),
        Observation: Q(finding_id__in=findings),
        Photo: Q(observation_id__in=observations),
        Document: Q(bridge_id=bridge.pk),
        Classification: Q(bridge_id=bridge.pk),
    }
    entries = []
    for model, selection in selections.items():
        latest: dict[int, int] = {}
        rows = model.history.filter(selection).order_by("history_id")
        for history_id, record_id, at in rows.values_list("history_id", "id", "history_date"):
            entries.append(Entry(at, model, history_id, latest.get(record_id)))
            latest[record_id] = history_id
    return sorted(entries, key=lambda entry: entry.at)[::-1]


def changes_of(bridge: Bridge, entries: Sequence[Entry]) -> list[Change]:
    """In the same number of queries, whatever the entries. One that changed no field is left out."""
    rows = {model: _rows(model, entries) for model in get_args(_Record)}
    subjects = _Subjects(bridge)
    actions = {"+": _("added"), "~": _("changed"), "-": _("removed")}
    changes = []
    for entry in entries:
        row, previous = (rows[entry.model].get(each) for each in (entry.history_id, entry.previous_id))
        assert row is not None
        before, after = (row, None) if row.history_type == "-" else (previous, row)
        found = differences(_values(entry.model, before), _values(entry.model, after), entry.model)
        if before is None:
            # That a new record is not archived is no news.
            found = [each for each in found if getattr(row, each.path, None) is not False]
        if found or row.history_type != "~":
            by, reason = str(row.history_user or ""), row.history_change_reason or ""
            subject = subjects.of(entry.model, row)
            changes.append(Change(entry.at, by, subject, actions[row.history_type], reason, found))
    return changes


def _rows(model: _Tracked, entries: Sequence[Entry]) -> Mapping[int | None, Any]:
    ids = {
        each for entry in entries if entry.model is model for each in (entry.history_id, entry.previous_id)
    }
    rows = model.history.filter(history_id__in=[each for each in ids if each] or [0])
    return {row.history_id: row for row in rows.select_related("history_user")}


def _values(model: _Tracked, row: Any) -> dict[str, Any]:
    if row is None:
        return {}
    tracked = {field.name for field in row.tracked_fields} - {"id", "sha256", "content_type"}
    shown = (field for field in model._meta.fields if field.editable and not field.is_relation)
    return {field.name: getattr(row, field.name) for field in shown if field.name in tracked}


class _Subjects:
    """Names records by their history, since they may have been removed."""

    def __init__(self, bridge: Bridge) -> None:
        findings = Finding.history.filter(bridge_id=bridge.pk).order_by("history_id")
        inspections = Inspection.history.filter(bridge_id=bridge.pk).order_by("history_id")
        observations = Observation.history.filter(finding_id__in=findings.values("id"))
        self.numbers = dict(findings.values_list("id", "number"))
        self.finding_ids = dict(observations.values_list("id", "finding_id"))
        self.inspections = {
            key: f"{kind} {year}".strip() for key, kind, year in inspections.values_list("id", "type", "year")
        }

    def of(self, model: _Tracked, row: Any) -> str:
        if model is Inspection:
            return _("Inspection %(name)s") % {"name": self.inspections[row.id]}
        if model is Finding:
            return _("Finding %(number)s") % {"number": row.number}
        if model is Observation:
            names = {
                "number": self.numbers[row.finding_id],
                "name": self.inspections.get(row.inspection_id, ""),
            }
            return _("Finding %(number)s in the inspection %(name)s") % names
        if model is Photo:
            number = self.numbers[self.finding_ids[row.observation_id]]
            return _("Photo of finding %(number)s") % {"number": number}
        if model is Document:
            return _("Document “%(title)s”") % {"title": row.title}
        if model is Classification:
            return _("Classification of %(date)s") % {"date": date_format(row.date, "SHORT_DATE_FORMAT")}
        return _("Bridge")
