"""Bridges and ratings as lists need them: in one query, and without the bulky columns."""

from django.db.models import Case, F, Q, QuerySet, When

from assessment import engine
from assessment.models.ratings import CurrentRating, Rating
from assessment.rule_sets import default_fingerprint
from inventory.models import Bridge

_CURRENT = "current__rating__"


def bridges_with_ratings() -> QuerySet[Bridge]:
    """Every bridge, archived ones too, ready for `current_rating`.

    Each has `rating_status` and `bridge_class` (None without a rating) and `stale`, also to filter and
    sort by.
    """
    bulky = [_CURRENT + name for name in (*Rating.BULKY_FIELDS, "rule_set__rules_json")]
    return (
        Bridge.objects.select_related(_CURRENT + "rule_set")
        .defer(*bulky)
        .annotate(
            rating_status=F(_CURRENT + "status"),
            bridge_class=F(_CURRENT + "bridge_class"),
            stale=Case(
                When(current__isnull=True, then=False),
                When(_up_to_date(_CURRENT, bridge=""), then=False),
                default=True,
            ),
        )
    )


def bridges_due() -> QuerySet[Bridge]:
    """The bridges in service whose rating is missing or stale."""
    return bridges_with_ratings().filter(Q(current__isnull=True) | Q(stale=True), archived=False)


def rating_summaries() -> QuerySet[Rating]:
    """Every rating, newest first, with the flags `stale` and `is_current`."""
    return (
        Rating.objects.select_related("bridge", "rule_set", "run__requested_by")
        .defer(*Rating.BULKY_FIELDS, "rule_set__rules_json", "bridge__structure", "bridge__extra")
        .annotate(
            stale=Case(When(_up_to_date("", bridge="bridge__"), then=False), default=True),
            is_current=Case(When(current__isnull=False, then=True), default=False),
        )
    )


def current_rating(bridge: Bridge) -> Rating | None:
    try:
        return bridge.current.rating
    except CurrentRating.DoesNotExist:
        return None


def _up_to_date(rating: str, *, bridge: str) -> Q:
    """Inputs, default rule set and engine are as rated. Takes the look-up paths to rating and bridge."""
    return Q(
        (f"{rating}inputs_fingerprint", F(f"{bridge}inputs_fingerprint")),
        (f"{rating}rule_set__fingerprint", default_fingerprint()),
        (f"{rating}engine_version", engine.ENGINE_VERSION),
    )
