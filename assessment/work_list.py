"""The bridges to act on first, why, and what to do."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import reduce
from operator import add

from django.db import models
from django.db.models import Case, F, Q, QuerySet, When
from django.utils.formats import date_format, number_format
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from assessment.alarms import ACT_AT_ONCE, ACUTE, UNCALCULATED, warns, warns_of
from assessment.bands import CONDITION_BANDS
from assessment.models.approvals import Decision
from assessment.models.ratings import Rating, RatingStatus
from assessment.signs import proposed_signs
from assessment.stock import current_rating
from assessment.target import DEFICITS, target_is
from inventory.inspections.due import due_inspections, overdue
from inventory.models import Bridge, Finding


class Reason(models.TextChoices):
    """The most urgent first."""

    NO_CLASS = "no_class", gettext_lazy("no class, or acute damage")
    BELOW_TARGET = "below_target", gettext_lazy("below target")
    POOR_CONDITION = "poor_condition", gettext_lazy("poor condition")
    KNOWN_RISK = "known_risk", gettext_lazy("known risk")
    OVERDUE = "inspection_overdue", gettext_lazy("inspection overdue")
    MISSING_DATA = "missing_data", gettext_lazy("missing data")


@dataclass(frozen=True)
class Task:
    reason: Reason
    fact: str
    action: str


def has_reason(reason: str) -> Q:
    """As a filter on `bridges_with_ratings()`."""
    return {
        Reason.NO_CLASS: (
            Q(rating_status=RatingStatus.RATED, bridge_class="") | warns_of(*ACUTE) | _has_acute_finding()
        ),
        Reason.BELOW_TARGET: target_is(False),
        Reason.POOR_CONDITION: Q(condition_grade__gte=CONDITION_BANDS["inadequate"].start),
        Reason.KNOWN_RISK: warns_of(*DEFICITS, UNCALCULATED),
        Reason.OVERDUE: overdue(),
        Reason.MISSING_DATA: (
            Q(current__isnull=True)
            | Q(stale=True)
            | (Q(rating_status=RatingStatus.NOT_RATED) & ~warns_of(*ACUTE))
            | Q(target_load_level="")
            | Q(approval=Decision.REJECTED)
        ),
    }[Reason(reason)]


def work_list(bridges: QuerySet[Bridge]) -> QuerySet[Bridge]:
    """Each reason outweighs all later ones together. Ties go to the worse grade, then the heavier traffic."""
    weights = (Case(When(has_reason(reason), then=_weight(reason)), default=0) for reason in Reason)
    worst_first = (F(name).desc(nulls_last=True) for name in ("condition_grade", "heavy_vehicles_per_day"))
    listed = bridges.annotate(urgency=reduce(add, weights)).filter(urgency__gt=0)
    return listed.order_by("-urgency", *worst_first, "number")


def tasks(bridge: Bridge) -> list[Task]:
    """For a bridge of `work_list`."""
    urgency: int = getattr(bridge, "urgency")  # noqa: B009
    return [
        Task(reason, fact, action)
        for reason in Reason
        if urgency & _weight(reason)
        for fact, action in _WORDS[reason](bridge, current_rating(bridge))
    ]


def _weight(reason: Reason) -> int:
    return 1 << Reason.values[::-1].index(reason)


def _has_acute_finding() -> Q:
    """Also of a bridge that has no rating, as most of a real stock."""
    acute = Finding.objects.filter(repaired_on=None, latest__stability=ACT_AT_ONCE)
    return Q(pk__in=acute.values("bridge"))


_Words = Iterator[tuple[str, str]]


def _no_class(bridge: Bridge, rating: Rating | None) -> _Words:
    if rating and rating.status == RatingStatus.RATED and not rating.bridge_class:
        yield _("No class is verified."), _("Check the description, and decide on restrictions at once.")
    else:
        yield (
            _("Damage bars any class."),
            _("Decide on restrictions at once, and have an engineer assess it."),
        )


def _below_target(bridge: Bridge, rating: Rating | None) -> _Words:
    assert rating is not None
    facts = {"target": bridge.target_load_level}
    if rating.status == RatingStatus.SCREENED:
        fact = _("By the screening, the target %(target)s exceeds the design class.") % facts
        yield fact, _("Enter the drawings, and rate the bridge.")
        return
    signs = proposed_signs(rating.status, rating.bridge_class, rating.verified_axle_kn)
    action = _("Try the refined rules, survey or strengthen.")
    yield _("The target %(target)s fails.") % facts, " ".join([*(f"{sign.text}." for sign in signs), action])


def _poor_condition(bridge: Bridge, rating: Rating | None) -> _Words:
    fact = _("The grade is %(grade)s.") % {"grade": number_format(bridge.condition_grade or 0, 1)}
    yield fact, _("Plan the repair.")


def _known_risk(bridge: Bridge, rating: Rating | None) -> _Words:
    if warns(rating, UNCALCULATED):
        fact = _("A finding with S ≥ 2 is not in the calculation.")
        yield fact, _("Give it a damage, or record that it needs none.")
    if warns(rating, *DEFICITS):
        fact = _("Prestressing steel or coupling joints may be at risk.")
        yield fact, _("Document the steel’s origin, or commission the special check.")


def _overdue(bridge: Bridge, rating: Rating | None) -> _Words:
    due = due_inspections(bridge)[0]
    facts = {"type": due.type.label, "date": date_format(due.on, "SHORT_DATE_FORMAT")}
    yield _("The %(type)s was due on %(date)s.") % facts, _("Inspect the bridge.")


def _missing_data(bridge: Bridge, rating: Rating | None) -> _Words:
    if not bridge.kind:
        yield (
            _("The structure is not described."),
            _("Enter the drawings, or an outline from the bridge book."),
        )
    elif rating is None or getattr(bridge, "stale"):  # noqa: B009
        yield _("The rating is missing or stale."), _("Rate the bridge.")
    elif getattr(bridge, "approval") == Decision.REJECTED:  # noqa: B009
        yield _("The rating was rejected."), _("Read the comment, correct the inputs and rate again.")
    elif rating.status == RatingStatus.NOT_RATED and not warns(rating, *ACUTE):
        yield _("The bridge could not be rated."), _("Its page says what is lacking.")
    if not bridge.target_load_level:
        yield _("No target load level is entered."), _("Enter what the road needs.")


_WORDS: dict[Reason, Callable[[Bridge, Rating | None], _Words]] = {
    Reason.NO_CLASS: _no_class,
    Reason.BELOW_TARGET: _below_target,
    Reason.POOR_CONDITION: _poor_condition,
    Reason.KNOWN_RISK: _known_risk,
    Reason.OVERDUE: _overdue,
    Reason.MISSING_DATA: _missing_data,
}
