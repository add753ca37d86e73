"""The order of recalculation. Its weights are this project's own: those of BASt's list are not known."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from django.db.models import Case, F, Q, QuerySet, When
from django.db.models.functions import Coalesce

from .listed import Listed
from .weaknesses import WEAKNESSES

POOR_GRADE_POINTS = 5
_INDEX_POINTS = {"I": 0, "II": 1, "III": 2, "IV": 4, "V": 6}
_ROAD_POINTS = {"motorway": 3, "federal": 2, "state": 1}
# These come first, whatever their points.
_COMES_FIRST = Q(condition_grade__gte=3.5) | Q(load_index="V")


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


def in_order_of_recalculation(bridges: QuerySet[Any]) -> QuerySet[Any]:
    return with_priority(bridges).order_by("-comes_first", "-presumed_points", "-deck_area_m2", "number")


def with_priority(bridges: QuerySet[Any]) -> QuerySet[Any]:
    """Adds `comes_first` and `deck_area_m2`, which the order goes by beside the points."""
    ranked: QuerySet[Any] = bridges.annotate(
        comes_first=Case(When(_COMES_FIRST, then=1), default=0),
        deck_area_m2=Coalesce(F("length_m") * F("width_m"), 0.0),
    )
    return ranked


def place_in_order(bridge: Any, bridges: QuerySet[Any]) -> int:
    """From 1. Counts those before it, which is much quicker than sorting them."""
    names = ("comes_first", "presumed_points", "deck_area_m2")
    values = with_priority(bridges).values_list(*names).get(pk=bridge.pk)
    before = Q(number__lt=bridge.number)
    for name, value in reversed(list(zip(names, values, strict=True))):
        before = Q((f"{name}__gt", value)) | Q((name, value)) & before
    return with_priority(bridges).filter(before).count() + 1


def _points_for_age(listed: Listed) -> int:
    if listed.built(until=1954):
        return 3
    return 2 if listed.built_until(west=1987, east=1993) else int(listed.built(until=2005))
