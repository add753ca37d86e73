"""The bridge list and the bridge page."""

from typing import Any, cast

from django.core.exceptions import PermissionDenied
from django.forms import Select
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST, require_safe
from django_htmx.http import HttpResponseClientRefresh
from django_tables2 import RequestConfig

from assessment.filters import BridgeFilterSet
from assessment.models import OPEN_STATUSES, Rating
from assessment.report import build_report
from assessment.services import start_run
from assessment.stock import bridges_with_ratings, current_rating, rating_summaries
from frontend.facts import description_facts, record_facts
from frontend.figures import figure
from frontend.tables import BridgeTable
from inventory.bridge_numbers import normalise_number
from inventory.models import Bridge
from traglast.accounts.models import Role, User

_ROWS_PER_PAGE = 50
_RATINGS_SHOWN = 10


@require_safe
def bridge_list(request: HttpRequest) -> HttpResponse:
    filters = BridgeFilterSet(request.GET, bridges_with_ratings())
    for field in filters.form.fields.values():
        is_choice = isinstance(field.widget, Select)
        field.widget.attrs["class"] = (
            "form-select form-select-sm" if is_choice else "form-control form-control-sm"
        )
    table = BridgeTable(filters.qs if filters.is_valid() else filters.qs.none())
    # The size of a page is fixed, so that no address can ask for the whole stock at once.
    table.per_page_field = ""
    RequestConfig(request, paginate={"per_page": _ROWS_PER_PAGE}).configure(table)
    context = {"form": filters.form, "table": table, "stock_is_empty": not Bridge.objects.exists()}
    return render(request, "frontend/bridge_list.html", context)


@require_safe
def bridge_page(request: HttpRequest, number: str) -> HttpResponse:
    # The job is read first: if it ends in between, the page is still told to look again.
    job = (
        _bridge(number)
        .jobs.filter(run__trial=False)
        .order_by("-pk")
        .only("status", "error", "bridge")
        .first()
    )
    bridge = _bridge(number)
    rating = current_rating(bridge)
    context = {
        "bridge": bridge,
        "rating": rating,
        "is_waiting": job is not None and job.status in OPEN_STATUSES,
        "failure": job.error if job is not None and job.status == "failed" else "",
        "may_rate": _user(request).has_role(Role.ENGINEER) and not bridge.archived,
        "record": record_facts(bridge),
        "description": description_facts(bridge),
        "ratings": rating_summaries().filter(bridge=bridge, run__trial=False)[:_RATINGS_SHOWN],
        **(_result_context(rating, request.GET.get("load_model", "")) if rating else {}),
    }
    return render(request, "frontend/bridge.html", context)


@require_POST
def rate_bridge(request: HttpRequest, number: str) -> HttpResponse:
    if not _user(request).has_role(Role.ENGINEER):
        raise PermissionDenied
    bridge = _bridge(number)
    if not bridge.archived:
        start_run([bridge], by=_user(request))
    return redirect("bridge", bridge.number)


@require_safe
def waiting(request: HttpRequest, number: str) -> HttpResponse:
    """Polled by the bridge page, which it reloads once the rating is there."""
    if _bridge(number).jobs.filter(status__in=OPEN_STATUSES, run__trial=False).exists():
        return HttpResponse(status=204)
    return HttpResponseClientRefresh()


def _bridge(number: str) -> Bridge:
    if not number.isprintable():
        raise Http404
    return get_object_or_404(bridges_with_ratings(), number=normalise_number(number))


def _user(request: HttpRequest) -> User:
    """No view here is reached without signing in."""
    return cast(User, request.user)


def _result_context(rating: Rating, load_model: str) -> dict[str, Any]:
    result = rating.result
    if load_model not in result["load_models"]:
        load_model = rating.governing_load_model
    report = build_report(result, load_model)
    return {
        "report": report,
        "figure": figure(result, report.load_model),
        "unchecked_rules": result["unchecked_rules"],
    }
