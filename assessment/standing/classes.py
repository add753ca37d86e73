"""The class of record, and the class that lists show."""

import datetime
from dataclasses import dataclass
from typing import Any

from django.db import models
from django.db.models import Case, F, Q, TextField, Value, When
from django.db.models.functions import StrIndex
from django.db.models.lookups import GreaterThan
from django.utils.translation import gettext_lazy as _

from assessment.engine.alarms import ACUTE
from inventory.code_lists import between_bars
from inventory.derived import Alert
from inventory.load_classes import CLASSES, covers

from ._terms import (
    APPROVED,
    EXTERNAL_IS_NEWEST,
    HAS_APPROVED,
    IS_RATED,
    RATING,
    SCREENING_HOLDS,
    has_alert,
    lists_value_of,
    warns_of,
    with_bars,
)

IS_BARRED = has_alert(Alert.ACUTE_FINDING) | warns_of(*ACUTE)


class Basis(models.TextChoices):
    """What the class that is shown rests on. The first that a bridge has counts."""

    DAMAGE = "damage", _("no class: damage")
    RATING = "rating", _("rating")
    EXTERNAL = "external", _("external recalculation")
    LOAD_TEST = "load_test", _("load test")
    APPROVED = "approved", _("earlier approved rating")
    SCREENING = "screening", _("screening only")
    DESIGN = "design", _("design class")
    NONE = "none", _("no class known")


class RecordBasis(models.TextChoices):
    CALCULATED = "calculated", _("approved rating")
    EXTERNAL = "external", _("external recalculation")
    LOAD_TEST = "load_test", _("load test")
    DESIGN = "design", _("design class")


class Agreement(models.TextChoices):
    """Of the current rating with the external class."""

    HIGHER = "higher", _("our rating is higher")
    SAME = "same", _("both agree")
    LOWER = "lower", _("our rating is lower")


FROM_OUTSIDE = (Basis.EXTERNAL, Basis.LOAD_TEST)
NOT_RECALCULATED = (Basis.SCREENING, Basis.DESIGN)


@dataclass(frozen=True)
class ClassOfRecord:
    # None where the approved rating passes no class.
    bridge_class: str | None
    basis: RecordBasis
    # That of the approval or the classification. A design class has none.
    date: datetime.date | None


def class_of_record(bridge: Any) -> ClassOfRecord | None:
    """The newest of the approved rating and the external classifications, or else the design class."""
    if not bridge.record_basis:
        return None
    basis, date = RecordBasis(bridge.record_basis), None
    if basis == RecordBasis.CALCULATED:
        date = bridge.current.approved_on
    elif basis != RecordBasis.DESIGN:
        date = bridge.classification.date
    return ClassOfRecord(bridge.record_class or None, basis, date)


def record_is_below(bridge: Any, bridge_class: str) -> bool:
    return bool(bridge.record_basis) and falls_short(bridge.record_class, bridge_class)


def falls_short(bridge_class: str, other: str) -> bool:
    """An empty name is "passes no class"."""
    return covers(bridge_class, other) is False if bridge_class else bool(other)


def class_columns() -> dict[str, Case]:
    """`record_basis` and `record_class`; `basis` and `shown_class`. A class is empty where there is none."""
    external = (EXTERNAL_IS_NEWEST, F("classification__basis"), F("external_class"))
    approved_class, rated_class = F(f"{APPROVED}bridge_class"), F(f"{RATING}bridge_class")
    design = (Q(design_class__gt=""), Value(Basis.DESIGN), F("design_class"))
    of_record = [external, (HAS_APPROVED, Value(RecordBasis.CALCULATED), approved_class), design]
    shown = [
        (IS_BARRED, Value(Basis.DAMAGE), Value("")),
        (IS_RATED, Value(Basis.RATING), rated_class),
        external,
        (HAS_APPROVED, Value(Basis.APPROVED), approved_class),
        (SCREENING_HOLDS, Value(Basis.SCREENING), rated_class),
        design,
    ]
    return {
        "record_basis": _first(of_record, 1, ""),
        "record_class": _first(of_record, 2, ""),
        "basis": _first(shown, 1, Basis.NONE),
        "shown_class": _first(shown, 2, ""),
        "agreement": Case(
            When(external_class="", then=Value("")),
            When(rating_gives_less_than("external_class"), then=Value(Agreement.LOWER)),
            When(
                IS_RATED & is_lower("external_class", f"{RATING}bridge_class"), then=Value(Agreement.HIGHER)
            ),
            When(IS_RATED, then=Value(Agreement.SAME)),
            default=Value(""),
        ),
    }


def rating_gives_less_than(column: str) -> Q:
    """LM1 and LMM are no bridge class of a rating, so only their own verdict counts."""
    lower_class = is_lower(f"{RATING}bridge_class", column) & Q(
        GreaterThan(depth_of(column), depth_of(Value("LM1")))
    )
    return IS_RATED & (lists_value_of(f"{RATING}failed_load_models", column) | lower_class)


def is_lower(column: str, other: str) -> Q:
    return Q(GreaterThan(depth_of(column), depth_of(other)))


def depth_of(bridge_class: str | Value) -> StrIndex:
    """Grows down the order of classes, with "passes no class" last. It is 0 for an authority's own class."""
    return StrIndex(Value(between_bars([*CLASSES, ""])), with_bars(bridge_class))


def _first(sources: list[Any], index: int, default: str) -> Case:
    cases = (When(source[0], then=source[index]) for source in sources)
    return Case(*cases, default=Value(default), output_field=TextField())
