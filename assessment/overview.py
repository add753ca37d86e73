"""The figures of the dashboard. Each is a count of the bridges that its filters select."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from django.db.models import Case, F, QuerySet, Value, When

from assessment.bands import CONDITION_BANDS, FACTOR_BANDS, FACTOR_COLUMN, NONE, band_of
from assessment.models.ratings import RatingStatus
from assessment.target import target_is
from inventory.inspections.due import overdue, with_due_year
from inventory.models import Bridge

_Filters = dict[str, str]


@dataclass(frozen=True)
class Tally:
    # Parameters of `BridgeFilterSet`, to be added to those of the selection.
    filters: Mapping[str, str]
    count: int


@dataclass(frozen=True)
class Overview:
    total: int
    synthetic: int
    breakdowns: Mapping[str, list[Tally]]
    # By the band of the condition. A bridge whose length or width is not known adds nothing.
    deck_area_m2: Mapping[str, float]
    without_area: int


def _condition(grade: float | None) -> _Filters:
    return {"condition": band_of(grade, CONDITION_BANDS)}


def _with_class(name: str, value: str, status: str | None, bridge_class: str | None) -> _Filters | None:
    if status not in (RatingStatus.RATED, RatingStatus.SCREENED):
        return None
    return {name: value or NONE, "status": status, "bridge_class": bridge_class or NONE}


def _condition_and_factor(grade: float | None, factor: float | None) -> _Filters | None:
    return None if factor is None else {**_condition(grade), "factor": band_of(factor, FACTOR_BANDS)}


def _governing(status: str | None, check: str | None) -> _Filters | None:
    return {"status": status, "governing_check": check} if check and status == RatingStatus.RATED else None


def _due(year: int | None, is_overdue: int) -> _Filters:
    if year is None or is_overdue:
        return {"inspection": "overdue" if is_overdue else NONE}
    return {"due_year": str(year)}


_CHECK = "current__rating__governing_check"
# The columns that each breakdown reads, and the filters that select a bridge with those values, if any do.
_BREAKDOWNS: Mapping[str, tuple[Sequence[str], Callable[..., _Filters | None]]] = {
    "coverage": (["rating_status"], lambda status: {"status": status or NONE}),
    "stale": (["stale"], lambda stale: {"stale": "true"} if stale else None),
    "target": (["met"], lambda met: {"meets_target": met}),
    "class_by_kind": (["kind", "rating_status", "bridge_class"], lambda *row: _with_class("kind", *row)),
    "target_against_class": (
        ["target_load_level", "rating_status", "bridge_class"],
        lambda *row: _with_class("target_load_level", *row),
    ),
    "condition": (["condition_grade"], _condition),
    "condition_against_factor": (["condition_grade", FACTOR_COLUMN], _condition_and_factor),
    "age": (["year_built"], lambda year: {"decade": str(year // 10 * 10)} if year else None),
    "governing_check": (["rating_status", _CHECK], _governing),
    "inspections_due": (["due_year", "is_overdue"], _due),
}


def overview(bridges: QuerySet[Bridge]) -> Overview:
    """Of a selection from `bridges_with_ratings()`, which is read once."""
    columns = _columns(bridges)
    areas_m2: defaultdict[float | None, float] = defaultdict(float)
    for grade, area_m2 in zip(columns["condition_grade"], columns["area_m2"], strict=True):
        areas_m2[grade] += area_m2 or 0
    by_band = dict.fromkeys([*CONDITION_BANDS, NONE], 0.0)
    for grade, area_m2 in areas_m2.items():
        by_band[band_of(grade, CONDITION_BANDS)] += area_m2
    return Overview(
        total=len(columns["kind"]),
        synthetic=sum(columns["synthetic"]),
        breakdowns={
            name: _tallies(zip(*(columns[each] for each in read), strict=True), filters_of)
            for name, (read, filters_of) in _BREAKDOWNS.items()
        },
        deck_area_m2={band: round(area_m2, 1) for band, area_m2 in by_band.items()},
        without_area=sum(not area_m2 for area_m2 in columns["area_m2"]),
    )


def with_target_state(bridges: QuerySet[Bridge]) -> QuerySet[Bridge]:
    """Adds `met`, with the values of the filter `meets_target`."""
    states = (When(target_is(met), then=Value(str(met).lower())) for met in (False, True))
    return bridges.annotate(met=Case(*states, default=Value(NONE)))


def _columns(bridges: QuerySet[Bridge]) -> dict[str, Sequence[Any]]:
    names = sorted({"area_m2", "synthetic", *(name for read, _ in _BREAKDOWNS.values() for name in read)})
    annotated = with_target_state(with_due_year(bridges)).annotate(
        area_m2=F("length_m") * F("width_m"), is_overdue=Case(When(overdue(), then=1), default=0)
    )
    # As the database gives them. Django's conversion of each row would take as long as the query.
    chunks = annotated.order_by().values_list(*names).query.get_compiler(annotated.db).execute_sql()
    rows = [row for chunk in chunks or () for row in chunk]
    return dict(zip(names, zip(*rows, strict=True), strict=True)) if rows else dict.fromkeys(names, ())


def _tallies(rows: Iterable[tuple[Any, ...]], filters_of: Callable[..., _Filters | None]) -> list[Tally]:
    counts: Counter[tuple[tuple[str, str], ...]] = Counter()
    for values, count in Counter(rows).items():
        if filters := filters_of(*values):
            counts[tuple(filters.items())] += count
    return [Tally(dict(filters), count) for filters, count in sorted(counts.items())]
