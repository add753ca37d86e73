"""The columns by which the list of bridges can be sorted."""

from dataclasses import dataclass
from typing import Any

from django.db.models import Case, F, QuerySet, When
from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy

from inventory.load_classes import LOAD_LEVELS
from inventory.models import Bridge


@dataclass(frozen=True)
class Header:
    title: str
    is_numeric: bool
    # As `aria-sort` has it.
    state: str
    # The value of `sort` that a click asks for.
    sort: str


def _by_load_level(column: str, *lowest: When) -> Case:
    return Case(*(When(**{column: name}, then=rank) for rank, name in enumerate(LOAD_LEVELS[::-1])), *lowest)


_COLUMNS: dict[str, tuple[Any, F | Case]] = {
    "number": (_("Number"), F("number")),
    "name": (_("Name"), F("name")),
    "kind": (_("Kind"), F("kind")),
    "length_m": (_("Length (m)"), F("length_m")),
    "year_built": (_("Built"), F("year_built")),
    "condition_grade": (pgettext_lazy("column", "Grade"), F("condition_grade")),
    "bridge_class": (
        _("Bridge class"),
        _by_load_level("bridge_class", When(rating_status="rated", bridge_class="", then=-1)),
    ),
    "target_load_level": (_("Target"), _by_load_level("target_load_level")),
    "governing_check": (_("Governing check"), F("current__rating__governing_check")),
}
_NUMERIC = ("length_m", "year_built", "condition_grade")


def sorted_by(bridges: QuerySet[Bridge], sort: str) -> QuerySet[Bridge]:
    """Unknown values last, and ties by number, so that paging neither skips nor repeats a bridge."""
    if (name := sort.removeprefix("-")) not in _COLUMNS:
        return bridges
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
