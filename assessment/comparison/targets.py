"""The bridges that no longer meet their target. A change to LM1 or LMM does that without moving any class."""

from django.db.models import F, Q, QuerySet, Value
from django.db.models.functions import Concat

from assessment.models.ratings import Rating

from .sides import Side, ratings_of


def lost_targets(before: Side, after: Side) -> QuerySet[Rating]:
    """The later ratings, by the bridge's number. The target is today's."""
    target = Concat(Value("|"), F("bridge__target_load_level"), Value("|"))
    passes = Q(passed_load_models__contains=target)
    met = ratings_of(before, after).filter(passes).values("bridge")
    lost = ratings_of(after, before).filter(~passes, bridge__in=met)
    return (
        lost.select_related("bridge").defer("bridge__structure", "bridge__extra").order_by("bridge__number")
    )
