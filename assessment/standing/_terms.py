"""The conditions from which the others are built. None is negated: without a rating it is null, not false."""

from django.db.models import F, Q, TextField, Value
from django.db.models.functions import Concat, StrIndex
from django.db.models.lookups import GreaterThan

from assessment.models.ratings import RatingStatus
from inventory.code_lists import lists
from inventory.derived import Alert

RATING = "current__rating__"
APPROVED = "current__approved__"

IS_RATED = Q((f"{RATING}status", RatingStatus.RATED))
IS_SCREENED = Q((f"{RATING}status", RatingStatus.SCREENED))
RATED_AS_IT_IS = Q((f"{RATING}inputs_fingerprint", F("inputs_fingerprint")))
# A screening only repeats the design class, so it ends once that has been corrected.
SCREENING_HOLDS = IS_SCREENED & (RATED_AS_IT_IS | Q((f"{RATING}bridge_class", F("design_class"))))
HAS_APPROVED = Q(current__approved__isnull=False)
# Of the same day, the one that was recorded later is the newer.
EXTERNAL_IS_NEWEST = Q(classification__isnull=False) & (
    Q(current__approved__isnull=True)
    | Q(classification__date__gt=F("current__approved_on"))
    | Q(
        classification__date=F("current__approved_on"),
        classification__created_at__gt=F("current__approved_at"),
    )
)


def lists_value_of(column: str, other: str) -> Q:
    return Q(GreaterThan(StrIndex(column, with_bars(other)), 0))


def warns_of(*codes: str) -> Q:
    return lists(f"{RATING}warning_codes", *codes)


def has_alert(alert: Alert) -> Q:
    return lists("alerts", alert)


def with_bars(column: str | Value) -> Concat:
    return Concat(Value("|"), column, Value("|"), output_field=TextField())
