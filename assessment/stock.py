"""Bridges and ratings as lists need them: in one query, and without the bulky columns."""

from functools import lru_cache

from django.db.models import Case, Exists, F, OuterRef, Q, QuerySet, Subquery, Value, When
from django.db.models.functions import Coalesce, NullIf
from django.utils import timezone

from assessment import engine
from assessment.decisions import standing_column
from assessment.models.approvals import Approval
from assessment.models.ratings import CurrentRating, Rating
from assessment.models.rule_sets import StoredRuleSet
from assessment.models.runs import OPEN_STATUSES, Job
from assessment.rule_sets import default_fingerprint
from assessment.standing.classes import class_columns
from assessment.standing.doubts import doubt_bits
from assessment.standing.target import target_is_met
from inventory.models import Bridge

_CURRENT = "current__rating__"
_DUE = Q(current__isnull=True) | Q(stale=True)


def bridges_with_ratings() -> QuerySet[Bridge]:
    """Every bridge, archived ones too, ready for `current_rating` and for `assessment.standing`.

    Of its current rating each has `rating_status` and `bridge_class` (None without one), `stale` and
    `approval` (a `Decision`, or None). It also has the `class_columns`, `meets_target` and `doubt_bits`.
    """
    return _annotated(default_fingerprint(), engine.ENGINE_VERSION, timezone.localdate().year).all()


@lru_cache(maxsize=4)
def _annotated(rules_fingerprint: str, engine_version: int, year: int) -> QuerySet[Bridge]:
    """Building this query takes longer than running it for a page. It depends on its arguments alone."""
    return (
        Bridge.objects.select_related(_CURRENT + "rule_set", "current__approved", "classification")
        .defer(_CURRENT + "rule_set__rules_json", "classification__note")
        .annotate(
            rating_status=F(_CURRENT + "status"),
            bridge_class=F(_CURRENT + "bridge_class"),
            stale=Case(
                When(current__isnull=True, then=False),
                When(_up_to_date(rules_fingerprint, _CURRENT, bridge=""), then=False),
                default=True,
            ),
            under_default_rules=Q((f"{_CURRENT}rule_set__fingerprint", rules_fingerprint)),
            approval=NullIf("current__decision", Value("")),
            **class_columns(),
            meets_target=target_is_met(),
        )
        .annotate(doubt_bits=doubt_bits())
    )


def bridges_due() -> QuerySet[Bridge]:
    """The bridges in service whose rating is missing or stale."""
    return bridges_with_ratings().filter(_DUE, archived=False)


def bridges_to_renew(bridges: QuerySet[Bridge], rules: StoredRuleSet | None) -> QuerySet[Bridge]:
    """Those whose rating is missing or stale, less those that have or await a rating under `rules`."""
    due = bridges.filter(_DUE)
    if rules is None:
        return due
    queued = Job.objects.filter(
        bridge=OuterRef("pk"),
        inputs_fingerprint=OuterRef("inputs_fingerprint"),
        run__rule_set=rules,
        run__trial=False,
    )
    # In this form the database looks for the jobs by bridge, not through all that are open.
    is_open = Case(When(status__in=OPEN_STATUSES, then=True), default=False)
    return due.exclude(Exists(queued.filter(is_open))).filter(
        Case(When(_up_to_date(rules.fingerprint, _CURRENT, bridge=""), then=False), default=True)
    )


def rating_summaries() -> QuerySet[Rating]:
    """Every rating, newest first, with `stale`, `is_current`, `approval` and `modified_at`."""
    return _summaries(default_fingerprint(), engine.ENGINE_VERSION).all()


@lru_cache(maxsize=4)
def _summaries(rules_fingerprint: str, engine_version: int) -> QuerySet[Rating]:
    fresh = _up_to_date(rules_fingerprint, "", bridge="bridge__")
    own_decisions = Approval.objects.filter(rating=OuterRef("pk")).order_by("-pk")
    return (
        Rating.objects.select_related("bridge", "rule_set", "run__requested_by")
        .defer("rule_set__rules_json", "bridge__structure", "bridge__extra")
        .annotate(
            stale=Case(When(fresh, then=False), default=True),
            is_current=Case(When(current__isnull=False, then=True), default=False),
            approval=Case(When(run__trial=False, then=standing_column(Approval.objects.all(), "decision"))),
            modified_at=Coalesce(Subquery(own_decisions.values("created_at")[:1]), "created_at"),
        )
    )


def current_rating(bridge: Bridge) -> Rating | None:
    """That of a bridge from `bridges_with_ratings()` also has its `stale` and `approval`."""
    try:
        rating = bridge.current.rating
    except CurrentRating.DoesNotExist:
        return None
    for name in ("stale", "approval"):
        if hasattr(bridge, name):
            setattr(rating, name, getattr(bridge, name))
    return rating


def _up_to_date(rules_fingerprint: str, rating: str, *, bridge: str) -> Q:
    """Inputs, rule set and engine are as rated. Takes the look-up paths to rating and bridge."""
    return Q(
        (f"{rating}inputs_fingerprint", F(f"{bridge}inputs_fingerprint")),
        (f"{rating}rule_set__fingerprint", rules_fingerprint),
        (f"{rating}engine_version", engine.ENGINE_VERSION),
    )
