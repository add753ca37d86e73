"""The order of recalculation. Its weights are this project's own: those of BASt's list are not known."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from django.db.models import Case, F, Q, When
from django.db.models.functions import Coalesce

from .listed import Listed
from .weaknesses import WEAKNESSES

POOR_GRADE_POINTS = 5
_INDEX_POINTS = {"I": 0, "II": 1, "III": 2, "IV": 4, "V": 6}
_ROAD_POINTS = {"motorway": 3, "federal": 2, "state": 1}
# These come first, whatever their points.
COMES_FIRST = Q(condition_grade__gte=3.5) | Q(load_index="V")


@dataclass(frozen=True)
class Summand:
    # A weakness, or the field that gives the points.
    code: str
    points: int


def summands(listed: Listed, flags: Sequence[str]) -> tuple[Summand, ...]:
    """Those that are not nought."""
    grade = listed.grade or 0
    points = {code: WEAKNESSES[code].points for code in flags}
    if listed.load_index in _INDEX_POINTS:
        points["load_index"] = _INDEX_POINTS[listed.load_index]
    else:
        points["year_built"] = _points_for_age(listed)
    points["condition_grade"] = POOR_GRADE_POINTS if grade >= 3.0 else 2 if grade >= 2.5 else 0
    points["road_class"] = _ROAD_POINTS.get(listed.road_class, 0)
    return tuple(Summand(code, value) for code, value in points.items() if value)


def priority_columns(points: Any = F("presumed_points")) -> dict[str, Any]:  # noqa: B008
    """What the order goes by, each falling."""
    return {
        "comes_first": Case(When(COMES_FIRST, then=1), default=0),
        "priority_points": points,
        "deck_area_m2": Coalesce(F("length_m") * F("width_m"), 0.0),
    }


def _points_for_age(listed: Listed) -> int:
    if listed.built(until=1954):
        return 3
    return 2 if listed.built_until(west=1987, east=1993) else int(listed.built(until=2005))
