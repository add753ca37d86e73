"""The columns by which the list of bridges can be sorted."""

from dataclasses import dataclass
from typing import Any

from django.db.models import Case, F, Q, QuerySet, Value, When
from django.db.models.functions import Coalesce, NullIf
from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy

from assessment.standing.classes import Basis, depth_of
from inventory.models import Bridge
from inventory.naming import NAMING_FIELDS
from inventory.presumptions.priority import in_order_of_recalculation

_PRIORITY = "priority"


@dataclass(frozen=True)
class Header:
    title: str
    is_numeric: bool
    # As `aria-sort` has it.
    state: str
    # The value of `sort` that a click asks for.
    sort: str


def _by_capacity(column: str, *, unknown: Q) -> Case:
    return Case(When(unknown, then=None), default=-depth_of(column))


_COLUMNS: dict[str, tuple[Any, Any]] = {
    "number": (_("Number"), F("number")),
    "name": (_("Name or place"), Coalesce(*(NullIf(name, Value("")) for name in NAMING_FIELDS))),
    "kind": (_("Kind or material"), Coalesce(NullIf("kind", Value("")), NullIf("material", Value("")))),
    "length_m": (_("Length (m)"), F("length_m")),
    "year_built": (_("Built"), F("year_built")),
    "condition_grade": (pgettext_lazy("column", "Grade"), F("condition_grade")),
    "bridge_class": (_("Bridge class"), _by_capacity("shown_class", unknown=Q(basis=Basis.NONE))),
    "target_load_level": (_("Target"), _by_capacity("target_load_level", unknown=Q(target_load_level=""))),
    "governing_check": (_("Governing check"), F("current__rating__governing_check")),
    _PRIORITY: (_("Points"), None),
}
_NUMERIC = ("length_m", "year_built", "condition_grade", _PRIORITY)


def sorted_by(bridges: QuerySet[Bridge], sort: str) -> QuerySet[Bridge]:
    """Unknown values last, and ties by number, so that paging neither skips nor repeats a bridge."""
    if (name := sort.removeprefix("-")) not in _COLUMNS:
        return bridges
    if name == _PRIORITY:
        first_on_top: QuerySet[Bridge] = in_order_of_recalculation(bridges)
        return first_on_top if name == sort else first_on_top.reverse()
    key = _COLUMNS[name][1]
    return bridges.order_by((key.asc if name == sort else key.desc)(nulls_last=True), "number")


def headers(sort: str) -> list[Header]:
    return [
        Header(
            str(title),
            name in _NUMERIC,
            {name: "ascending", f"-{name}": "descending"}.get(sort, "none"),
            f"-{name}" if sort == name else name,
        )
        for name, (title, _key) in _COLUMNS.items()
    ]
