"""The warnings of a result that must show wherever its class does."""

from functools import reduce
from operator import or_

from django.db.models import Q

# Damage bars any class. That is worse than any class, and must never read as a mere lack of data.
ACUTE = ("finding_bars_class", "damage_is_the_cause")
UNCALCULATED = "finding_not_calculated"
# The S score of RI-EBW-PRÜF at which stability is no longer given, whether or not there is a rating.
ACT_AT_ONCE = 4


def warns(rating: object, *codes: str) -> bool:
    """Of a stored rating, or of None."""
    return any(f"|{code}|" in getattr(rating, "warning_codes", "") for code in codes)


def warns_of(*codes: str) -> Q:
    """The same as a filter on bridges."""
    return reduce(or_, (Q(current__rating__warning_codes__contains=f"|{code}|") for code in codes))
