"""The ways to colour the bridges on the map."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any

from django.db.models import Case, QuerySet, Value, When
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from assessment.alarms import ACUTE, warns_of
from assessment.bands import CONDITION_BANDS, CONDITION_LABELS, NONE, band_of
from assessment.models.approvals import Decision
from assessment.overview import with_target_state
from assessment.signs import class_tonnes
from frontend import colours
from inventory.models import Bridge


@dataclass(frozen=True, order=True)
class Style:
    # The worse is drawn later and larger, so that colour is not the only signal.
    rank: float
    name: str
    colour: str
    size: int


@dataclass(frozen=True)
class Colouring:
    title: Any
    columns: Sequence[str]
    style: Callable[..., Style]


def _by_state(state: str) -> Style:
    if state == "barred":
        return Style(2000, _("no class: damage"), colours.ACUTE, 5)
    return Style(-1.5, _("rejected"), colours.REJECTED, 2)


def _by_class(state: str, status: str | None, name: str | None) -> Style:
    if state:
        return _by_state(state)
    if status == "screened":
        return Style(-1, _("screening only"), "#8e7cc3", 1)
    if status != "rated":
        return Style(-2, _("not rated"), colours.UNKNOWN, 0)
    if not name:
        return Style(1000, _("passes no class"), colours.WORST, 4)
    tonnes = class_tonnes(name) or 60
    return Style(
        100 - tonnes - ("/" in name) / 2, name, colours.class_colour(name), 1 + (tonnes <= 30) + (tonnes < 16)
    )


def _by_shortfall(state: str, met: str) -> Style:
    if state:
        return _by_state(state)
    return {
        NONE: Style(0, _("not known"), colours.UNKNOWN, 0),
        "true": Style(1, _("meets its target"), colours.GOOD, 1),
        "false": Style(2, _("below target"), colours.BAD, 3),
    }[met]


def _by_condition(grade: float | None) -> Style:
    band = band_of(grade, CONDITION_BANDS)
    rank = [NONE, *CONDITION_BANDS].index(band)
    return Style(rank, str(CONDITION_LABELS[band]), colours.CONDITION[band], max(rank - 2, min(rank, 1)))


COLOURINGS = {
    "class": Colouring(
        gettext_lazy("Bridge class"), ("rating_state", "rating_status", "bridge_class"), _by_class
    ),
    "shortfall": Colouring(gettext_lazy("Shortfall"), ("rating_state", "met"), _by_shortfall),
    "condition": Colouring(gettext_lazy("Condition"), ("condition_grade",), _by_condition),
}


def styled_rows(
    bridges: QuerySet[Bridge], colouring_name: str, *columns: str
) -> Iterator[tuple[Style, tuple[Any, ...]]]:
    """For each bridge its style, and the values of those columns."""
    colouring = COLOURINGS[colouring_name]
    state = Case(
        When(warns_of(*ACUTE), then=Value("barred")),
        When(approval=Decision.REJECTED, then=Value("rejected")),
        default=Value(""),
    )
    style_of, count = cache(colouring.style), len(columns)
    for row in (
        with_target_state(bridges).annotate(rating_state=state).values_list(*columns, *colouring.columns)
    ):
        yield style_of(*row[count:]), row[:count]
