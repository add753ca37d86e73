"""The bridges to act on first, why, and what to do."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import reduce
from operator import add, or_
from typing import Any

from django.db import models
from django.db.models import Case, F, Q, QuerySet, When
from django.utils.formats import date_format, number_format
from django.utils.text import capfirst
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from assessment.models.ratings import RatingStatus
from assessment.standing.classes import FROM_OUTSIDE, NOT_RECALCULATED, Basis
from assessment.standing.consequences import signs_not_posted
from assessment.standing.doubt_words import DOUBTS, DoubtCode
from assessment.standing.doubts import POOR_GRADE, codes_in, doubts_of, has_doubt
from assessment.standing.proposals import proposed_target
from inventory.code_lists import lists, names_in
from inventory.inspections.due import due_inspections, overdue
from inventory.models import Bridge
from inventory.presumptions import WEAKNESSES, presume
from inventory.presumptions.priority import POOR_GRADE_POINTS, with_priority
from inventory.presumptions.words import kinds_text


class Reason(models.TextChoices):
    """The most urgent first."""

    NO_CLASS = "no_class", gettext_lazy("no class, or acute damage")
    BELOW_TARGET = "below_target", gettext_lazy("below target")
    POOR_CONDITION = "poor_condition", gettext_lazy("poor condition")
    KNOWN_RISK = "known_risk", gettext_lazy("known risk")
    DOUBT = "doubt", gettext_lazy("class in doubt")
    PRESUMED = "presumed_weakness", gettext_lazy("presumed weakness")
    OVERDUE = "inspection_overdue", gettext_lazy("inspection overdue")
    MISSING_DATA = "missing_data", gettext_lazy("missing data")


@dataclass(frozen=True)
class Task:
    reason: Reason
    fact: str
    action: str


# Every doubt puts its bridge on the list: under one of these reasons, or else as `DOUBT`.
_REASON_OF_DOUBT: Mapping[str, Reason] = {
    **dict.fromkeys(DoubtCode, Reason.DOUBT),
    **dict.fromkeys((DoubtCode.ACUTE_DAMAGE, DoubtCode.TRAFFIC_HAZARD), Reason.NO_CLASS),
    DoubtCode.POOR_CONDITION: Reason.POOR_CONDITION,
    **dict.fromkeys(
        (DoubtCode.FINDING, DoubtCode.STEEL, DoubtCode.STEEL_UNKNOWN, DoubtCode.JOINTS), Reason.KNOWN_RISK
    ),
    **dict.fromkeys((DoubtCode.STEEL_PRESUMED, DoubtCode.JOINTS_PRESUMED), Reason.PRESUMED),
    **dict.fromkeys((DoubtCode.REJECTED, DoubtCode.STALE), Reason.MISSING_DATA),
}
# These are doubts, and stay. A recalculation settles the other presumed weaknesses.
_FLAGS_AS_DOUBTS = ("stress_corrosion", "coupling_joints")
_OTHER_FLAGS = [code for code, each in WEAKNESSES.items() if each.points and code not in _FLAGS_AS_DOUBTS]


def has_reason(reason: str) -> Q:
    """As a filter on `bridges_with_ratings()`."""
    doubts = [code for code, listed_as in _REASON_OF_DOUBT.items() if listed_as == reason]
    return _apart_from_doubts(Reason(reason)) | has_doubt(doubts)


def work_list(bridges: QuerySet[Bridge]) -> QuerySet[Bridge]:
    """What is known to fall short comes first. The rest follows the order of recalculation."""
    grave = [code for code, words in DOUBTS.items() if words.refers_to_engineer]
    urgent = [
        has_reason(Reason.NO_CLASS),
        has_reason(Reason.BELOW_TARGET),
        Q(comes_first=1),
        has_doubt(grave),
    ]
    listed: QuerySet[Bridge] = with_priority(bridges).annotate(
        urgency=Case(*(When(holds, then=len(urgent) - rank) for rank, holds in enumerate(urgent)), default=0),
        # Nobody knows the condition of a bridge that is overdue, so it counts as a poor one.
        points=F("presumed_points") + Case(When(overdue(), then=POOR_GRADE_POINTS), default=0),
        own_reasons=reduce(
            add, (Case(When(holds, then=_bit(each)), default=0) for each, holds in _own_reasons())
        ),
    )
    # Most of a real stock lacks data, so asking that first spares the other questions.
    listed = listed.filter(
        reduce(or_, (holds for _reason, holds in reversed(_own_reasons()))) | has_doubt(DOUBTS)
    )
    worst_first = (F(name).desc(nulls_last=True) for name in ("condition_grade", "heavy_vehicles_per_day"))
    return listed.order_by("-urgency", "-comes_first", "-points", "-deck_area_m2", *worst_first, "number")


def tasks(bridge: Any) -> list[Task]:
    """For a bridge of `work_list`, by their reasons."""
    found = [
        Task(_REASON_OF_DOUBT[each.code], each.text, str(DOUBTS[each.code].action))
        for each in doubts_of(bridge)
    ]
    found += [
        Task(reason, fact, action)
        for reason, words in _WORDS.items()
        if bridge.own_reasons & _bit(reason)
        for fact, action in words(bridge)
    ]
    return sorted(found, key=lambda task: _bit(task.reason))


def _bit(reason: Reason) -> int:
    return 1 << Reason.values.index(reason)


def _own_reasons() -> list[tuple[Reason, Q]]:
    return [(reason, _apart_from_doubts(reason)) for reason in _WORDS]


def _apart_from_doubts(reason: Reason) -> Q:
    match reason:
        case Reason.NO_CLASS:
            return Q(rating_status=RatingStatus.RATED, bridge_class="")
        case Reason.BELOW_TARGET:
            return Q(meets_target=False)
        case Reason.POOR_CONDITION:
            return Q(condition_grade__gte=POOR_GRADE)
        case Reason.PRESUMED:
            return (
                ~Q(presumed_flags="|")
                & lists("presumed_flags", *_OTHER_FLAGS)
                & Q(basis__in=(*NOT_RECALCULATED, Basis.NONE))
            )
        case Reason.OVERDUE:
            return overdue()
        case Reason.MISSING_DATA:
            unrated = Q(current__isnull=True) | Q(rating_status=RatingStatus.NOT_RATED)
            return (
                Q(target_load_level="")
                | Q(kind="") & Q(basis__in=(Basis.NONE, Basis.DESIGN))
                | Q(kind__gt="") & unrated & ~Q(basis=Basis.DAMAGE)
                | Q(meets_target__isnull=True)
            )
    return Q()


_Words = Iterator[tuple[str, str]]


def _no_class(bridge: Any) -> _Words:
    yield _("No class is verified."), _("Check the description, and decide on restrictions at once.")


def _below_target(bridge: Any) -> _Words:
    facts = {"target": bridge.target_load_level, "name": bridge.shown_class}
    signs = [f"{sign.text}." for sign in signs_not_posted(bridge)]
    if bridge.basis == Basis.DAMAGE:
        yield _("Without a class, the target %(target)s is not met.") % facts, _("Repair the damage.")
    elif bridge.basis in NOT_RECALCULATED:
        fact = _("The target %(target)s exceeds the design class %(name)s.") % facts
        yield fact, " ".join([*signs, _how_to_recalculate(bridge)])
    elif bridge.basis in FROM_OUTSIDE:
        fact = _("The target %(target)s exceeds the external class %(name)s.") % facts
        yield fact, " ".join([*signs, _("Restrict or strengthen.")])
    else:
        action = _("Try the refined rules, survey or strengthen.")
        yield _("The target %(target)s fails.") % facts, " ".join([*signs, action])


def _poor_condition(bridge: Any) -> _Words:
    if DoubtCode.POOR_CONDITION not in codes_in(bridge.doubt_bits):
        yield (
            _("The grade is %(grade)s.") % {"grade": number_format(bridge.condition_grade, 1)},
            _("Plan the repair."),
        )


def _presumed(bridge: Any) -> _Words:
    for weakness in (WEAKNESSES[flag] for flag in names_in(bridge.presumed_flags) if flag in _OTHER_FLAGS):
        yield f"{capfirst(str(weakness.title))}.", str(weakness.look_up)


def _overdue(bridge: Any) -> _Words:
    due = due_inspections(bridge)[0]
    facts = {"type": due.type.label, "date": date_format(due.on, "SHORT_DATE_FORMAT")}
    yield _("The %(type)s was due on %(date)s.") % facts, _("Inspect the bridge.")


def _missing_data(bridge: Any) -> _Words:
    if not bridge.kind and bridge.basis == Basis.NONE:
        yield (
            _("No class is known."),
            _("Enter the design class from the bridge book.") + f" {_how_to_recalculate(bridge)}",
        )
    elif not bridge.kind and bridge.basis == Basis.DESIGN:
        yield _("The structure is not described."), _how_to_recalculate(bridge)
    elif (
        bridge.kind
        and bridge.basis != Basis.DAMAGE
        and bridge.rating_status in (None, RatingStatus.NOT_RATED)
    ):
        if bridge.rating_status and not bridge.stale:
            yield _("The bridge could not be rated."), _("Its page says what is lacking.")
        else:
            yield _("The rating is missing or stale."), _("Rate the bridge.")
    if not bridge.target_load_level:
        proposal = proposed_target(bridge)
        action = (
            _("Accept the proposed %(level)s, or enter another.") % {"level": proposal.load_level}
            if proposal
            else _("Enter what the road needs.")
        )
        yield _("No target load level is entered."), action
    elif bridge.meets_target is None and bridge.basis != Basis.NONE:
        fact = _("The class alone does not show whether the target %(target)s is met.")
        yield fact % {"target": bridge.target_load_level}, _("Have that load model checked.")


def _how_to_recalculate(bridge: Any) -> str:
    presumed = presume(bridge)
    if set(presumed.kinds) - {"outline"}:
        return _("With its drawings it may be rated as: %(kinds)s.") % {"kinds": kinds_text(presumed)}
    if presumed.kinds and not bridge.kind:
        return _("Screen it as an outline, or record an external recalculation.")
    return _("Describe it if a kind fits, or record an external recalculation.")


_WORDS: Mapping[Reason, Callable[[Any], _Words]] = {
    Reason.NO_CLASS: _no_class,
    Reason.BELOW_TARGET: _below_target,
    Reason.POOR_CONDITION: _poor_condition,
    Reason.PRESUMED: _presumed,
    Reason.OVERDUE: _overdue,
    Reason.MISSING_DATA: _missing_data,
}
