"""A route and its crossings in words, for page, API and PDF alike."""

from collections.abc import Mapping
from typing import Any

from django.utils.text import capfirst
from django.utils.translation import gettext as _

from assessment.models.transports import Crossing, CrossingOutcome, DrivingCondition
from assessment.report.result import text_without_path
from assessment.standing.doubt_words import DoubtCode
from assessment.standing.doubts import RESULT_WARNINGS, Doubt
from assessment.wording import number_text, value_text

from .routes import Route


def no_permit() -> str:
    return _("This is a pre-check, not a permit. It does not replace the procedure under § 29 (3) StVO.")


def route_headline(route: Route) -> str:
    if (worst := route.bottleneck) is None:
        return _("The pre-check is still running")
    if worst.condition:
        is_free = worst.condition == DrivingCondition.NONE
        text = (
            _("Passes every bridge, with no condition")
            if is_free
            else _("Passes every bridge, on conditions")
        )
        if route.stale:
            return _("Stale, so check again. At the time: %(verdict)s") % {"verdict": text}
        return _("%(verdict)s, but with remarks") % {"verdict": text} if route.has_doubts else text
    if worst.outcome == CrossingOutcome.FAILS:
        return _("Does not pass this route")
    if worst.outcome == CrossingOutcome.REFER_TO_ENGINEER:
        return _("Not decided: refer to an engineer")
    return _("Not decided: not every bridge could be checked")


def outcome_text(crossing: Crossing) -> str:
    if crossing.outcome is None:
        return _("pending")
    return (
        f"{crossing.outcome.label}: {crossing.condition.label}"
        if crossing.condition
        else str(crossing.outcome.label)
    )


def reason_texts(crossing: Crossing) -> list[str]:
    """All that must be read with its outcome."""
    texts = [text_without_path(each, crossing.kind) for each in crossing.answer.get("reasons", ())]
    if crossing.outcome == CrossingOutcome.BROKE_OFF:
        texts.append(crossing.job.error)
    return [*texts, *(each.text for each in further_doubts(crossing))]


def further_doubts(crossing: Crossing) -> list[Doubt]:
    """Those that the engine has not given as its own reasons."""
    said = {reason["code"] for reason in crossing.answer.get("reasons", ())}
    reasons = {**RESULT_WARNINGS, DoubtCode.FINDING: ("crossing_finding",)}
    return [each for each in crossing.doubts if said.isdisjoint(reasons.get(each.code, ()))]


def condition_meanings(distance_m: float) -> list[tuple[str, str]]:
    meanings = {
        DrivingCondition.NONE: _("In ordinary traffic, at the worst place across the carriageway."),
        DrivingCondition.DISTANCE: _("No other traffic in its lane within %(distance)s ahead and behind.")
        % {"distance": value_text("distance_m", distance_m, 6)},
        DrivingCondition.ALONE: _("No other traffic on the bridge."),
        DrivingCondition.CENTRE: _("Also along the centre line of the carriageway."),
        DrivingCondition.WALKING_SPEED: _("Also at 5 km/h at most, so that no impact factor applies."),
    }
    return [(capfirst(str(condition.label)), text) for condition, text in meanings.items()]


def vehicle_summary(vehicle: Mapping[str, Any]) -> str:
    loads_kn, spacings_m = vehicle["axle_loads_kn"], vehicle.get("axle_spacings_m") or ()
    return _("%(total)s kN, axles: %(count)s, over %(length)s m") % {
        "total": number_text(sum(loads_kn), 5),
        "count": len(loads_kn),
        "length": number_text(sum(spacings_m), 5),
    }


def table_note() -> str:
    return _(
        "The number is the place on the route. A bridge passes at a factor of 1.00 or more. "
        "The factor is that under the condition named, or else under the strictest."
    )


def limits() -> str:
    return _(
        "Only the bridges listed are checked, and only for their load-bearing capacity. "
        "Clearances, curves and structures that are not in the list are not. "
        "The report of each bridge has its inputs, assumptions and calculation."
    )
