"""An import's report as its pages show it."""

from collections.abc import Mapping
from dataclasses import asdict
from typing import Any

from django.utils.text import capfirst

from inventory.differences import differences
from inventory.importing import ImportReport
from inventory.importing.fields import (
    bridge_fields,
    classification_fields,
    description_fields,
    inspection_fields,
)
from inventory.importing.options import EXTRA
from inventory.models import Bridge, Classification, Finding, Inspection, Observation

# Each list of the fields of descriptions has some hundred entries.
_MOST_FULL_LISTS = 60
_MODELS: Mapping[str, tuple[Any, ...]] = {
    "bridges": (Bridge,),
    "inspections": (Inspection, Observation, Finding),
    "classifications": (Classification,),
}
_FIELDS = {
    "bridges": bridge_fields,
    "inspections": inspection_fields,
    "classifications": classification_fields,
}


def outcome(report: ImportReport) -> dict[str, Any]:
    """Plain data, so that it can be kept and shown again."""
    models = _MODELS[report.content]
    changes = [
        {
            "row": change.row,
            "bridge": change.bridge,
            "name": change.name,
            "is_new": change.is_new,
            "differences": [
                asdict(each) for model in models for each in differences(change.before, change.after, model)
            ],
        }
        for change in report.changes
    ]
    return {
        **report.to_data(),
        "notes": report.notes,
        "content": report.content,
        "changes": changes,
        "has_more_changes": len(changes) < report.created + report.updated,
    }


def column_choices(report: ImportReport, mapping: Mapping[str, str]) -> dict[str, Any]:
    own, described = _FIELDS[report.content](), description_fields() if report.content == "bridges" else {}
    labels, rows, full_lists = {**own, **described}, [], 0
    for column in report.columns:
        chosen = mapping.get(column.header, "")
        offers_all = chosen not in ("", EXTRA, *own) or (not column.field and full_lists < _MOST_FULL_LISTS)
        full_lists += offers_all
        read_as = labels.get(column.field or "", column.field)
        if column.header or column.sample:
            rows.append({**asdict(column), "read_as": read_as, "chosen": chosen, "offers_all": offers_all})
    return {"columns": rows, "own_fields": _sorted(own), "description_fields": _sorted(described)}


def _sorted(labels: Mapping[str, str]) -> list[tuple[str, str]]:
    return sorted(((name, str(capfirst(label))) for name, label in labels.items()), key=lambda each: each[1])
