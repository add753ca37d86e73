"""Target against actual: whether a bridge carries what its road needs."""

from typing import Any

from django.db.models import BooleanField, Case, F, Q, Value, When

from assessment.models.ratings import RatingStatus

from ._terms import APPROVED, EXTERNAL_IS_NEWEST, HAS_APPROVED, RATING, SCREENING_HOLDS, lists_value_of
from .classes import IS_BARRED


def target_is_met() -> Case:
    """By the target's own load model, never by the order of classes. Null is not known.

    The current rating decides where it has a verdict, and the class of record elsewhere. A screening only
    compares with the design class, so it gives way to a recalculation.
    """
    is_calculated = Q((f"{RATING}status__in", (RatingStatus.RATED, RatingStatus.NOT_RATED)))
    outside = F("outside_class_meets_target")
    return Case(
        When(target_load_level="", then=None),
        When(IS_BARRED, then=False),
        *_verdicts(RATING, is_calculated),
        When(EXTERNAL_IS_NEWEST, then=outside),
        *_verdicts(APPROVED, HAS_APPROVED),
        When(HAS_APPROVED, then=None),
        *_verdicts(RATING, SCREENING_HOLDS),
        default=outside,
        output_field=BooleanField(null=True),
    )


def _verdicts(rating: str, counts: Q) -> list[Any]:
    return [
        When(counts & lists_value_of(f"{rating}{column}_load_models", "target_load_level"), then=Value(met))
        for column, met in (("failed", False), ("passed", True))
    ]
