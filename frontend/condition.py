"""Grades and their derivation, as the pages show them."""

from dataclasses import dataclass
from typing import Any

from django.utils.translation import gettext as _

from assessment.wording import number_text
from frontend.charts import layout
from inventory.inspections.grades import Grading
from inventory.models import Inspection
from inventory.models.inspections import ComponentGroup


@dataclass(frozen=True)
class GroupLine:
    """From the worst finding of a group to its grade. The figures are in whole grades."""

    name: str
    number: int
    scores: str
    base: float
    for_extent: str
    count: int
    for_count: str
    grade: float
    official: float | None


def group_lines(grading: Grading, inspection: Inspection) -> list[GroupLine]:
    return [
        GroupLine(
            name=str(ComponentGroup(group.worst.group).label),
            number=group.worst.number,
            scores=f"{group.worst.stability}/{group.worst.traffic_safety}/{group.worst.durability}",
            base=group.worst.base_grade / 10,
            for_extent=modifier_text(group.worst.for_extent),
            count=group.count,
            for_count=modifier_text(group.for_count),
            grade=group.grade / 10,
            official=inspection.official_group_grades.get(group.worst.group),
        )
        for group in grading.groups
    ]


def modifier_text(tenths: int) -> str:
    return "±0" if tenths == 0 else ("+" if tenths > 0 else "−") + number_text(abs(tenths) / 10)


def grade_figure(inspections: list[Inspection]) -> dict[str, Any] | None:
    """None until there are two grades to join."""
    graded = [each for each in inspections if each.condition_grade]
    if len(graded) < 2:
        return None

    def trace(name: str, values: list[float | None], **style: Any) -> dict[str, Any]:
        return {"name": name, "x": [each.year for each in graded], "y": values, **style}

    differing = [
        each.calculated_grade if each.calculated_grade != each.condition_grade else None for each in graded
    ]
    data = [
        trace(_("Condition grade"), [each.condition_grade for each in graded], line={"color": "#1f4e79"}),
        trace(
            _("Substance index"),
            [each.substance_index for each in graded],
            line={"color": "#6c757d", "dash": "dot"},
            marker={"symbol": "square"},
        ),
    ]
    if any(differing):
        marker = {"symbol": "x", "size": 9, "color": "#b02a37"}
        data.append(trace(_("Calculated, where it differs"), differing, mode="markers", marker=marker))
    axes: dict[str, Any] = {
        "xaxis": {"tickvals": [each.year for each in graded], "tickformat": "d"},
        "yaxis": {"range": [4.1, 0.9], "dtick": 0.5, "tickformat": ".1f"},
    }
    return {"data": data, "layout": layout(height=240, **axes)}
