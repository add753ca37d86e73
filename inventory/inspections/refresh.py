"""Brings up to date all that follows from inspections: grades, dates, and the inputs of the rating."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any

from django.db import models

from inventory.bulk import record_history, update_rows
from inventory.derived import DERIVED_COLUMNS, LEAST_STABILITY
from inventory.models import Bridge, Finding, Inspection, Observation
from inventory.models.bridges import INSPECTED_FIELDS
from inventory.models.inspections import MAIN_TYPES, UNGRADED_TYPES, InspectionType
from traglast.accounts.models import User

from .grades import Defect, condition_grading, substance_grading

_BRIDGE_FIELDS = [
    *INSPECTED_FIELDS,
    *DERIVED_COLUMNS,
    "condition_grade",
    "inputs_fingerprint",
    "inputs_changed_by_id",
]
_GRADE_FIELDS = ["calculated_grade", "calculated_substance_index"]


@dataclass
class _Records:
    """Of one bridge. The inspections are in their order."""

    inspections: list[Inspection] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    observations: list[Observation] = field(default_factory=list)


def refresh(bridges: Collection[Bridge], *, by: User | None, reason: str | None = None) -> list[Bridge]:
    """Call it in the transaction that wrote the records, with at most some hundred bridges, locked.

    Returns those whose rating has become stale.
    """
    records = _load(bridges)
    inspections = [each for found in records.values() for each in found.inspections]
    findings = [each for found in records.values() for each in found.findings]
    groups: list[tuple[Sequence[models.Model], list[str]]] = [
        (inspections, _GRADE_FIELDS),
        (findings, ["latest_id"]),
        (list(bridges), _BRIDGE_FIELDS),
    ]
    before = [_values(rows, names) for rows, names in groups]
    earlier = {bridge.pk: (bridge.condition_grade, bridge.inputs_fingerprint) for bridge in bridges}
    for bridge in bridges:
        _derive(bridge, records[bridge.pk], by)
    for (rows, names), old in zip(groups, before, strict=True):
        update_rows([row for row, a, b in zip(rows, old, _values(rows, names), strict=True) if a != b], names)
    regraded = [bridge for bridge in bridges if bridge.condition_grade != earlier[bridge.pk][0]]
    record_history(regraded, "~", reason, by)
    return [bridge for bridge in bridges if bridge.inputs_fingerprint != earlier[bridge.pk][1]]


def counted_defects(inspection: Inspection, observations: Iterable[Observation]) -> list[Defect]:
    """What the grade rests on: all but the findings that were repaired by the day the inspection began."""
    return [
        Defect(
            each.finding.number,
            each.component_group,
            each.extent,
            each.stability,
            each.traffic_safety,
            each.durability,
        )
        for each in observations
        if each.finding.repaired_on is None or each.finding.repaired_on > inspection.first_day
    ]


def _load(bridges: Collection[Bridge]) -> dict[int, _Records]:
    records = {bridge.pk: _Records() for bridge in bridges}
    inspections = Inspection.objects.filter(bridge__in=list(records)).in_bulk()
    findings = Finding.objects.filter(bridge__in=list(records)).in_bulk()
    for inspection in sorted(inspections.values(), key=lambda each: each.sequence):
        records[inspection.bridge_id].inspections.append(inspection)
    for finding in findings.values():
        records[finding.bridge_id].findings.append(finding)
    for seen in Observation.objects.filter(inspection__bridge__in=list(records)).defer("text", "extra"):
        seen.finding, seen.inspection = findings[seen.finding_id], inspections[seen.inspection_id]
        records[seen.finding.bridge_id].observations.append(seen)
    return records


def _derive(bridge: Bridge, records: _Records, by: User | None) -> None:
    by_inspection = defaultdict(list)
    for seen in sorted(records.observations, key=lambda each: each.inspection.sequence):
        by_inspection[seen.inspection_id].append(seen)
        seen.finding.latest = seen
    for inspection in records.inspections:
        _grade(inspection, by_inspection[inspection.pk])
    _follow_grade(bridge, records.inspections)
    _follow_dates(bridge, records.inspections)
    bridge.open_findings = [found for finding in records.findings if (found := _as_input(finding))]
    still_open = (each.latest for each in records.findings if each.latest and not each.repaired_on)
    bridge.worst_traffic_safety = max((seen.traffic_safety for seen in still_open), default=0)
    bridge.derive(by=by)


def _grade(inspection: Inspection, observations: Sequence[Observation]) -> None:
    # An empty list means 1.0 only if it is known to be complete.
    is_flawless = inspection.closed_on and not inspection.official_grade
    if inspection.type in UNGRADED_TYPES or not (observations or is_flawless):
        inspection.calculated_grade = inspection.calculated_substance_index = None
    else:
        defects = counted_defects(inspection, observations)
        inspection.calculated_grade = condition_grading(defects).grade / 10
        inspection.calculated_substance_index = substance_grading(defects).grade / 10


def _follow_grade(bridge: Bridge, inspections: Sequence[Inspection]) -> None:
    """The grade of an inspection that is still open never replaces an official or entered one."""
    graded = [each for each in inspections if each.condition_grade]
    settled = [each for each in graded if each.official_grade or each.closed_on]
    grade = (settled or graded)[-1].condition_grade if graded else None
    # `inspected_grade` is the one last handed on, so that a grade entered since stays until there is news.
    if grade != bridge.inspected_grade and (
        settled or bridge.condition_grade in (None, bridge.inspected_grade)
    ):
        bridge.condition_grade = bridge.inspected_grade = grade


def _follow_dates(bridge: Bridge, inspections: Sequence[Inspection]) -> None:
    bridge.last_main_on = bridge.last_simple_on = None
    for inspection in inspections:
        if inspection.type in MAIN_TYPES:
            bridge.last_main_on, bridge.last_simple_on = inspection.first_day, None
        elif inspection.type == InspectionType.SIMPLE:
            bridge.last_simple_on = inspection.first_day


def _as_input(finding: Finding) -> dict[str, Any] | None:
    """Without its words, so that correcting a text leaves the rating as it is."""
    if finding.repaired_on or finding.latest is None:
        return None
    known = {"number": finding.number, "stability": finding.latest.stability}
    if finding.damage:
        return {**known, "damage": finding.damage}
    if finding.latest.stability < LEAST_STABILITY:
        return None
    return {**known, "needs_no_damage": True} if finding.needs_no_damage else known


def _values(rows: Iterable[models.Model], names: Sequence[str]) -> list[list[object]]:
    return [[getattr(row, name) for name in names] for row in rows]
