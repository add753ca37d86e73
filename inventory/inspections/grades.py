"""Condition grade (Zustandsnote) and substance index (Substanzkennzahl) after RI-EBW-PRÜF.

Grades are whole tenths here. docs/inspections.md says how far each value has been checked.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

BEST, WORST = 10, 40

# By D, then S, then V from 0 to 3.
_BASE_GRADES = (
    ((10, 11, 20, 25), (12, 13, 21, 26), (21, 22, 23, 27), (30, 32, 34, 36)),
    ((11, 13, 21, 26), (15, 17, 22, 27), (22, 23, 24, 28), (31, 33, 35, 37)),
    ((18, 21, 22, 27), (22, 23, 24, 28), (23, 25, 26, 29), (32, 34, 36, 38)),
    ((25, 26, 27, 28), (27, 28, 29, 30), (28, 30, 31, 32), (33, 35, 37, 39)),
    ((30, 31, 32, 33), (32, 33, 34, 35), (33, 35, 36, 37), (34, 36, 38, 40)),
)
_BY_EXTENT = {"small": -1, "large": 1}
# Counts within these bounds change nothing. Fewer take a tenth off, and more add one.
_USUAL_IN_SUPERSTRUCTURE = (5, 15)
_USUAL_IN_OTHER_GROUPS = (3, 5)
_USUAL_DAMAGED_GROUPS = (4, 7)


@dataclass(frozen=True)
class Defect:
    number: int
    group: str
    extent: str
    stability: int
    traffic_safety: int
    durability: int

    @property
    def is_acute(self) -> bool:
        """Its 4.0 is never reduced."""
        return 4 in (self.stability, self.traffic_safety)

    @property
    def base_grade(self) -> int:
        return WORST if self.is_acute else _BASE_GRADES[self.durability][self.stability][self.traffic_safety]

    @property
    def for_extent(self) -> int:
        return 0 if self.is_acute else _BY_EXTENT.get(self.extent, 0)

    @property
    def grade(self) -> int:
        return _within_scale(self.base_grade + self.for_extent)


@dataclass(frozen=True)
class GroupGrade:
    worst: Defect
    count: int
    for_count: int

    @property
    def grade(self) -> int:
        return _within_scale(self.worst.grade + self.for_count)


@dataclass(frozen=True)
class Grading:
    # The damaged groups, the worst first.
    groups: tuple[GroupGrade, ...]
    for_count: int

    @property
    def grade(self) -> int:
        return _within_scale(self.groups[0].grade + self.for_count) if self.groups else BEST


def condition_grading(defects: Iterable[Defect]) -> Grading:
    by_group: dict[str, list[Defect]] = defaultdict(list)
    for defect in defects:
        if defect.stability or defect.traffic_safety or defect.durability:
            by_group[defect.group].append(defect)
    groups = sorted(
        map(_group_grade, by_group.values()), key=lambda each: (-each.grade, not each.worst.is_acute)
    )
    if not groups or groups[0].worst.is_acute:
        return Grading(tuple(groups), 0)
    return Grading(tuple(groups), _for_count(len(groups), _USUAL_DAMAGED_GROUPS))


def substance_grading(defects: Iterable[Defect]) -> Grading:
    return condition_grading(replace(defect, traffic_safety=0) for defect in defects)


def _group_grade(defects: Sequence[Defect]) -> GroupGrade:
    worst = max(defects, key=lambda defect: (defect.grade, defect.is_acute, -defect.number))
    usual = _USUAL_IN_SUPERSTRUCTURE if worst.group == "superstructure" else _USUAL_IN_OTHER_GROUPS
    return GroupGrade(worst, len(defects), 0 if worst.is_acute else _for_count(len(defects), usual))


def _for_count(count: int, usual: tuple[int, int]) -> int:
    return (count > usual[1]) - (count < usual[0])


def _within_scale(grade: int) -> int:
    return min(max(grade, BEST), WORST)
