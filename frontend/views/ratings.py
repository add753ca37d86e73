"""One rating, its approval, and all the ratings of a bridge."""

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import path
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from assessment.approvals import CommentNeeded, DecisionRefused, decide
from assessment.history import rating_steps, step_to
from assessment.models.approvals import Decision
from assessment.models.ratings import Rating
from assessment.report import build_report
from assessment.report.stored import doubts_beside
from assessment.stock import rating_summaries
from frontend.access import role_required, user_of
from frontend.forms.runs import DecisionForm
from frontend.lookups import bridge_or_404
from traglast.accounts.models import Role

_RATINGS_PER_PAGE = 25


@require_safe
def rating_page(request: HttpRequest, pk: int) -> HttpResponse:
    return _page(request, get_object_or_404(rating_summaries(), pk=pk), DecisionForm())


@require_POST
@role_required(Role.ENGINEER)
def decide_on_rating(request: HttpRequest, pk: int) -> HttpResponse:
    rating = get_object_or_404(rating_summaries(), pk=pk)
    form = DecisionForm(request.POST)
    if not form.is_valid():
        return _page(request, rating, form)
    try:
        made = decide(rating, by=user_of(request), **form.cleaned_data)
    except DecisionRefused as error:
        form.add_error("comment" if isinstance(error, CommentNeeded) else None, str(error))
        return _page(request, rating, form)
    is_approved = made.decision == Decision.APPROVED
    messages.success(request, _("The rating is approved.") if is_approved else _("The rating is rejected."))
    if "on_rating_page" in request.POST:
        return redirect("rating", pk)
    return redirect("bridge", rating.bridge.number)


@require_safe
def history_page(request: HttpRequest, number: str) -> HttpResponse:
    bridge = bridge_or_404(number)
    ids = bridge.ratings.order_by("-frozen_at", "-pk").values_list("pk", flat=True)
    page = Paginator(ids, _RATINGS_PER_PAGE).get_page(request.GET.get("page"))
    context = {"bridge": bridge, "page": page, "steps": rating_steps(bridge.pk, list(page))}
    return render(request, "frontend/ratings/history.html", context)


def _page(request: HttpRequest, rating: Rating, form: DecisionForm) -> HttpResponse:
    context = {
        "rating": rating,
        "bridge": rating.bridge,
        "report": build_report(rating.result, rating.governing_load_model, with_paths=False),
        "doubts": doubts_beside(rating),
        "step": step_to(rating),
        "decision_form": form,
    }
    return render(request, "frontend/ratings/rating.html", context)


urlpatterns = [
    path("ratings/<int:pk>/", rating_page, name="rating"),
    path("ratings/<int:pk>/decide/", decide_on_rating, name="decide_on_rating"),
    path("rating-history/<path:number>/", history_page, name="rating_history"),
]
