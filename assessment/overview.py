"""The figures of the dashboard. Each is a count of the bridges that its filters select."""

from collections import Counter, defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from operator import itemgetter
from typing import Any

from django.db.models import Case, F, QuerySet, When

from assessment.bands import CONDITION_BANDS, FACTOR_BANDS, FACTOR_COLUMN, NONE, band_of
from assessment.filters import ANY, SEVERAL_VALUED
from assessment.models.ratings import RatingStatus
from assessment.standing.classes import Basis
from assessment.standing.doubts import codes_in
from inventory.code_lists import names_in
from inventory.inspections.due import overdue, with_due_year
from inventory.models import Bridge

_Filters = dict[str, str]
_Columns = tuple[str, ...]
_Counts = Counter[tuple[Any, ...]]
# With these the class is that of the current rating.
_OWN = (Basis.RATING, Basis.SCREENING)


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

    def count(self, breakdown: str, filters: Mapping[str, str]) -> int:
        return sum(tally.count for tally in self.breakdowns[breakdown] if tally.filters == filters)


def _condition(grade: float | None) -> _Filters:
    return {"condition": band_of(grade, CONDITION_BANDS)}


def _class_of_record(basis: str, shown_class: str) -> _Filters | None:
    if basis in (*_OWN, Basis.NONE, Basis.DAMAGE):
        return None
    return {"basis": basis, "bridge_class": shown_class or NONE}


def _with_class(name: str, value: str, status: str | None, basis: str, shown_class: str) -> _Filters | None:
    if basis not in _OWN:
        return None
    return {
        name: value or NONE,
        "status": status or NONE,
        "basis": basis,
        "bridge_class": shown_class or NONE,
    }


def _target_and_record(target: str, basis: str, shown_class: str) -> _Filters | None:
    shown = _class_of_record(basis, shown_class)
    return shown and {"target_load_level": target or NONE, **shown}


def _target(met: int | None) -> _Filters:
    return {"meets_target": NONE if met is None else str(bool(met)).lower()}


def _met_and_doubt(met: int | None, doubt_bits: int) -> _Filters | None:
    return {"meets_target": "true", "doubt": ANY if doubt_bits else NONE} if met else None


def _against_external(external_class: str, basis: str, shown_class: str) -> _Filters | None:
    if not external_class or basis != Basis.RATING:
        return None
    return {"external_class": external_class, "basis": basis, "bridge_class": shown_class or NONE}


def _condition_and_factor(grade: float | None, factor: float | None) -> _Filters | None:
    return None if factor is None else {**_condition(grade), "factor": band_of(factor, FACTOR_BANDS)}


def _governing(status: str | None, check: str | None) -> _Filters | None:
    return {"status": status, "governing_check": check} if check and status == RatingStatus.RATED else None


def _due(year: int | None, is_overdue: int) -> _Filters:
    if year is None or is_overdue:
        return {"inspection": "overdue" if is_overdue else NONE}
    return {"due_year": str(year)}


_CHECK = "current__rating__governing_check"
_CLASS = ("basis", "shown_class")
# The columns that each breakdown reads, and the filters that select a bridge with those values: one set of
# them, several or none.
_BREAKDOWNS: Mapping[str, tuple[Sequence[str], Callable[..., _Filters | list[_Filters] | None]]] = {
    "coverage": (["rating_status"], lambda status: {"status": status or NONE}),
    "basis": (["basis"], lambda basis: {"basis": basis}),
    "stale": (["stale"], lambda stale: {"stale": "true"} if stale else None),
    "target": (["meets_target"], _target),
    "target_met": (["meets_target", "doubt_bits"], _met_and_doubt),
    "in_doubt": (["doubt_bits"], lambda bits: {"doubt": ANY if bits else NONE}),
    "doubts": (["doubt_bits"], lambda bits: [{"doubt": code.value} for code in codes_in(bits)]),
    "classes_of_record": (_CLASS, _class_of_record),
    "target_against_record": (["target_load_level", *_CLASS], _target_and_record),
    "class_by_kind": (["kind", "rating_status", *_CLASS], partial(_with_class, "kind")),
    "target_against_class": (
        ["target_load_level", "rating_status", *_CLASS],
        partial(_with_class, "target_load_level"),
    ),
    "external_against_rating": (["external_class", *_CLASS], _against_external),
    "agreement": (["agreement"], lambda agreement: {"agreement": agreement} if agreement else None),
    "weaknesses": (["presumed_flags"], lambda flags: [{"weakness": code} for code in names_in(flags)]),
    "presumed_kind": (["presumed_kind"], lambda kind: {"presumed_kind": kind or NONE}),
    "presumed_design": (
        ["presumed_design"],
        lambda classes: {"presumed_design": classes} if classes else None,
    ),
    "condition": (["condition_grade"], _condition),
    "condition_against_factor": (["condition_grade", FACTOR_COLUMN], _condition_and_factor),
    "age": (["year_built"], lambda year: {"decade": str(year // 10 * 10)} if year else None),
    "governing_check": (["rating_status", _CHECK], _governing),
    "inspections_due": (["due_year", "is_overdue"], _due),
}
# Counting takes a pass over the rows for each group. That of a breakdown holds its columns, and few others.
_TOTALS = ("synthetic", "has_area")
_GROUPS: Sequence[_Columns] = (
    _TOTALS,
    ("kind", "target_load_level", "rating_status", *_CLASS),
    ("external_class", "agreement", *_CLASS),
    ("meets_target", "doubt_bits", "stale"),
    ("presumed_flags", "presumed_kind", "presumed_design", "year_built"),
    ("condition_grade", FACTOR_COLUMN),
    ("rating_status", _CHECK, "due_year", "is_overdue"),
)


def overview(bridges: QuerySet[Bridge], chosen: Mapping[str, object] | None = None) -> Overview:
    """Of a selection from `bridges_with_ratings()`, which is read once. `chosen` are its filters."""
    counts, areas_m2 = _count(bridges)
    by_band = dict.fromkeys([*CONDITION_BANDS, NONE], 0.0)
    for grade, area_m2 in areas_m2.items():
        by_band[band_of(grade, CONDITION_BANDS)] += area_m2
    return Overview(
        total=counts[_TOTALS].total(),
        synthetic=sum(count for (synthetic, _area), count in counts[_TOTALS].items() if synthetic),
        breakdowns={
            name: _tallies(_narrowed(counts, read), filters_of, chosen or {})
            for name, (read, filters_of) in _BREAKDOWNS.items()
        },
        deck_area_m2={band: round(area_m2, 1) for band, area_m2 in by_band.items()},
        without_area=sum(count for (_synthetic, has_area), count in counts[_TOTALS].items() if not has_area),
    )


def _count(bridges: QuerySet[Bridge]) -> tuple[dict[_Columns, _Counts], dict[float | None, float]]:
    """How often each set of values occurs in each group of columns, and the deck area of each grade."""
    names = list(
        dict.fromkeys(["condition_grade", "area_m2", *(name for group in _GROUPS for name in group)])
    )
    annotated = with_due_year(bridges).annotate(
        area_m2=F("length_m") * F("width_m"),
        has_area=Case(When(area_m2__gt=0, then=1), default=0),
        is_overdue=Case(When(overdue(), then=1), default=0),
    )
    counts: dict[_Columns, _Counts] = {group: Counter() for group in _GROUPS}
    areas_m2: defaultdict[float | None, float] = defaultdict(float)
    # As the database gives them. Django's conversion of each row would take as long as the query.
    compiler = annotated.order_by().values_list(*names).query.get_compiler(annotated.db)
    for rows in compiler.execute_sql(chunked_fetch=True, chunk_size=500) or ():
        for group, counter in counts.items():
            counter.update(map(itemgetter(*map(names.index, group)), rows))
        for row in rows:
            areas_m2[row[0]] += row[1] or 0
    return counts, areas_m2


def _narrowed(counts: Mapping[_Columns, _Counts], columns: Sequence[str]) -> _Counts:
    group = next(group for group in _GROUPS if set(columns) <= set(group))
    places, narrowed = list(map(group.index, columns)), _Counts()
    for values, count in counts[group].items():
        narrowed[tuple(values[place] for place in places)] += count
    return narrowed


def _tallies(rows: _Counts, filters_of: Callable[..., Any], chosen: Mapping[str, object]) -> list[Tally]:
    counts: Counter[tuple[tuple[str, str], ...]] = Counter()
    for values, count in rows.items():
        found = filters_of(*values) or []
        for filters in found if isinstance(found, list) else [found]:
            counts[tuple(filters.items())] += count
    tallies = (Tally(dict(filters), count) for filters, count in sorted(counts.items()))
    return [each for each in tallies if _narrows(each.filters, chosen)]


def _narrows(filters: Mapping[str, str], chosen: Mapping[str, object]) -> bool:
    """A filter takes one value, so another doubt than the chosen one would select other bridges."""
    return all(
        chosen.get(name) in (None, "", ANY, filters[name]) for name in SEVERAL_VALUED if name in filters
    )
