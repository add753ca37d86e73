"""Approval, change and history of a rating, for its own page and for the bridge's."""

from typing import Any

from django import template
from django.core.paginator import Page

from assessment.approvals import decisions_on, last_approved, why_not_by, why_not_now
from assessment.comparison import Summary
from assessment.history import rating_steps, step_to
from assessment.models.approvals import Decision
from assessment.models.ratings import Rating, RatingStatus
from assessment.wording import factor_text, label
from frontend.forms.runs import DecisionForm
from inventory.models import Bridge

_RATINGS_SHOWN = 5
_PAGES_EACH_SIDE = 2

register = template.Library()


@register.inclusion_tag("frontend/ratings/_approval.html", takes_context=True)
def approval(context: template.Context, bridge: Bridge, rating: Rating | None) -> dict[str, Any]:
    """Its state, the form for those who may decide, and the last approved rating if that is another."""
    if rating is None:
        return {}
    user = context["user"]
    decisions = list(decisions_on(rating))
    obstacles = {decision: why_not_now(rating, decision) for decision in Decision}
    possible = [decision for decision, obstacle in obstacles.items() if not obstacle]
    personal = why_not_by(rating, user) if possible else None
    is_approved = bool(decisions) and decisions[0].decision == Decision.APPROVED
    approved = None if rating.run.trial or is_approved else last_approved(bridge)
    return {
        "rating": rating,
        "decisions": decisions,
        "doubted": bool(context.get("doubts")),
        "takes_decisions": bool(possible),
        "approved": approved,
        "approved_by": approved and decisions_on(approved).first(),
        "possible": [] if personal else possible,
        "obstacle": None if is_approved else obstacles[Decision.APPROVED],
        "personal": personal if user.may_engineer and not decisions else None,
        "form": context.get("decision_form") or DecisionForm(),
        "on_rating_page": "decision_form" in context,
    }


@register.inclusion_tag("frontend/ratings/_change.html")
def rating_change(bridge: Bridge, rating: Rating | None, only_of_class: bool = False) -> dict[str, Any]:
    """Before and after, with the causes. Nothing for a bridge's first rating."""
    step = rating and step_to(rating)
    return {"bridge": bridge, "step": None if step and only_of_class and not step.direction else step}


@register.inclusion_tag("frontend/ratings/_history.html")
def rating_history(bridge: Bridge) -> dict[str, Any]:
    """The latest few, trials aside, and a link to all."""
    ratings = bridge.ratings.filter(run__trial=False).order_by("-frozen_at", "-pk")
    ids = list(ratings.values_list("pk", flat=True)[:_RATINGS_SHOWN])
    return {"bridge": bridge, "steps": rating_steps(bridge.pk, ids), "total": bridge.ratings.count()}


@register.filter
def governing(rating: Rating | Summary) -> str:
    if rating.status != RatingStatus.RATED or not rating.governing_check:
        return "—"
    factor = factor_text(rating.governing_factor)
    return f"{label(rating.governing_check)} ({rating.governing_load_model}: {factor})"


@register.inclusion_tag("frontend/runs/_pages.html", takes_context=True)
def page_links(
    context: template.Context, page: "Page[Any]", name: str = "page", anchor: str = ""
) -> dict[str, Any]:
    query, links = context["request"].GET.copy(), []
    for number in page.paginator.get_elided_page_range(page.number, on_each_side=_PAGES_EACH_SIDE, on_ends=1):
        query[name] = number
        links.append((str(number), f"?{query.urlencode()}#{anchor}" if isinstance(number, int) else ""))
    return {"links": links if page.has_other_pages() else [], "current": str(page.number)}
