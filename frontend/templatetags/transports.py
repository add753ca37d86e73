"""The words and colours of a pre-check."""

from django import template

from assessment.models.transports import Crossing, CrossingOutcome, DrivingCondition
from assessment.transports import wording
from assessment.transports.routes import Route
from assessment.wording import factor_text

register = template.Library()
for _function in (
    wording.route_headline,
    wording.outcome_text,
    wording.reason_texts,
    wording.vehicle_summary,
):
    register.filter(_function.__name__, _function)
register.filter("factor_text", factor_text)


@register.filter
def route_tone(route: Route) -> str:
    worst = route.bottleneck
    return "warning" if worst and worst.condition and route.has_doubts else tone(worst)


@register.filter
def tone(crossing: Crossing | None) -> str:
    """Bootstrap's name for its colour. Only a pass beyond doubt is ever green or blue."""
    if crossing is None or crossing.outcome is None:
        return "light"
    if crossing.condition and not crossing.doubts:
        return "success" if crossing.condition == DrivingCondition.NONE else "primary"
    tones = {CrossingOutcome.FAILS: "danger", CrossingOutcome.DATA_LACKING: "secondary"}
    return tones.get(crossing.outcome, "warning")
