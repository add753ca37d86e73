"""The ways to colour the bridges on the map."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any

from django.db.models import QuerySet
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from assessment.bands import CONDITION_BANDS, CONDITION_LABELS, NONE, band_of
from assessment.signs import class_tonnes
from assessment.standing.classes import NOT_RECALCULATED, Basis
from assessment.standing.doubt_words import DoubtCode
from assessment.standing.doubts import codes_in
from frontend import colours
from inventory.models import Bridge
from inventory.presumptions.priority import with_priority

# From here up the colour of a class is a calm one, which must not stand beside a doubt.
_CALM_FROM_T = 30
_POINTS_FROM = (4, 8, 12)
_SAMPLE = 2000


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


def _overruled(basis: str, doubt_bits: int) -> Style | None:
    if basis == Basis.DAMAGE:
        return Style(2000, _("no class: damage"), colours.ACUTE, 5)
    if DoubtCode.REJECTED in codes_in(doubt_bits):
        return Style(-1.5, _("rejected"), colours.REJECTED, 2)
    return None


def _by_class(basis: str, doubt_bits: int, name: str) -> Style:
    if style := _overruled(basis, doubt_bits):
        return style
    if basis == Basis.NONE:
        return Style(-2, _("no class known"), colours.UNKNOWN, 0)
    if not name:
        return Style(1000, _("passes no class"), colours.WORST, 4)
    tonnes = class_tonnes(name) or 70
    rank, size = 100 - tonnes - ("/" in name) / 2, 1 + (tonnes <= 30) + (tonnes < 16)
    if doubt_bits and tonnes >= _CALM_FROM_T:
        return Style(100 - _CALM_FROM_T + 0.5, _("class 30 or higher, in doubt"), colours.IN_DOUBT, 2)
    text = _("%(name)s, design class") % {"name": name} if basis in NOT_RECALCULATED else name
    text = _("%(name)s, in doubt") % {"name": text} if doubt_bits else text
    return Style(rank, text, colours.class_colour(name), size)


def _by_shortfall(basis: str, doubt_bits: int, met: bool | None) -> Style:
    if style := _overruled(basis, doubt_bits):
        return style
    if met is None:
        return Style(0, _("not known"), colours.UNKNOWN, 0)
    if not met:
        return Style(3, _("below target"), colours.BAD, 3)
    if doubt_bits:
        return Style(2, _("meets its target, but in doubt"), colours.DOUBTFUL, 2)
    return Style(1, _("meets its target"), colours.GOOD, 1)


def _by_priority(comes_first: int, points: int) -> Style:
    if comes_first:
        return Style(99, _("first: grade from 3.5, or index V"), colours.BAD, 4)
    step = sum(points >= least for least in _POINTS_FROM)
    lowest, highest = (0, *_POINTS_FROM)[step], (*_POINTS_FROM, None)[step]
    text = (
        _("%(lowest)s to %(highest)s points") % {"lowest": lowest, "highest": highest - 1}
        if highest
        else _("%(lowest)s points or more") % {"lowest": lowest}
    )
    return Style(step, text, colours.PRESUMED_SCALE[step], step)


def _by_condition(grade: float | None) -> Style:
    band = band_of(grade, CONDITION_BANDS)
    rank = [NONE, *CONDITION_BANDS].index(band)
    return Style(rank, str(CONDITION_LABELS[band]), colours.CONDITION[band], max(rank - 2, min(rank, 1)))


COLOURINGS = {
    "class": Colouring(gettext_lazy("Bridge class"), ("basis", "doubt_bits", "shown_class"), _by_class),
    "shortfall": Colouring(gettext_lazy("Shortfall"), ("basis", "doubt_bits", "meets_target"), _by_shortfall),
    "condition": Colouring(gettext_lazy("Condition"), ("condition_grade",), _by_condition),
    "priority": Colouring(
        gettext_lazy("Order of recalculation"), ("comes_first", "presumed_points"), _by_priority
    ),
}


def colouring_for(bridges: QuerySet[Any], asked: str) -> str:
    """Unless one is asked for: by class once most bridges have one, so that a new stock is not all grey."""
    if asked in COLOURINGS:
        return asked
    sample = list(bridges.order_by().values_list("basis", flat=True)[:_SAMPLE])
    return "class" if 2 * sample.count(Basis.NONE) <= len(sample) else "priority"


def styled_rows(
    bridges: QuerySet[Bridge], colouring_name: str, *columns: str
) -> Iterator[tuple[Style, tuple[Any, ...]]]:
    """For each bridge its style, and the values of those columns."""
    colouring = COLOURINGS[colouring_name]
    style_of, count = cache(colouring.style), len(columns)
    for row in with_priority(bridges).values_list(*columns, *colouring.columns):
        yield style_of(*row[count:]), row[:count]
