"""Pre-checks of heavy transports: the list, starting one, and reading it."""

from typing import Any

from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import path
from django.views.decorators.http import require_http_methods, require_safe
from django_htmx.http import HttpResponseClientRefresh

from assessment.models.transports import StoredVehicle, TransportCheck
from assessment.transports import documents, wording
from assessment.transports.filters import TransportCheckFilterSet
from assessment.transports.routes import check_summaries, crossing_summaries, route_of, routes_of, with_doubts
from frontend.access import role_required, user_of
from frontend.forms.transports import TransportForm
from inventory.models import Bridge
from traglast.accounts.models import Role

_CHECKS_PER_PAGE = 20


@require_safe
def transport_list(request: HttpRequest) -> HttpResponse:
    filters = TransportCheckFilterSet(request.GET, check_summaries())
    checks = filters.qs if filters.is_valid() else filters.qs.none()
    page = Paginator(checks, _CHECKS_PER_PAGE).get_page(request.GET.get("page"))
    return render(request, "frontend/transports/list.html", {"page": page, "routes": routes_of(page)})


@require_http_methods(["GET", "HEAD", "POST"])
@role_required(Role.ENGINEER)
def start_transport(request: HttpRequest, pk: int | None = None) -> HttpResponse:
    """With an id, the form is filled in as that pre-check was."""
    initial = {"vehicle": request.GET.get("vehicle"), "bridges": "\n".join(request.GET.getlist("bridge"))}
    earlier = None if pk is None else get_object_or_404(check_summaries(), pk=pk)
    form = TransportForm(
        request.POST if request.method == "POST" else None, initial=_order_of(earlier) if earlier else initial
    )
    if check := form.start(by=user_of(request)):
        return redirect("transport", check.pk)
    context = {
        "form": form,
        "earlier": earlier,
        "vehicle_differs": earlier and not StoredVehicle.objects.filter(description=earlier.vehicle).exists(),
        "has_vehicles": StoredVehicle.objects.exists(),
        "has_map": Bridge.objects.filter(archived=False, latitude__isnull=False).exists(),
        "no_permit": wording.no_permit(),
    }
    return render(request, "frontend/transports/start.html", context)


@require_safe
def transport_page(request: HttpRequest, pk: int) -> HttpResponse:
    route = route_of(get_object_or_404(check_summaries(), pk=pk))
    context = {
        "route": route,
        "check": route.check,
        "cautions": list(documents.cautions(route.check, route.crossings)),
        "facts": documents.check_facts(route.check),
        "conditions": wording.condition_meanings(route.check.distance_m),
        "table_note": wording.table_note(),
        "limits": wording.limits(),
    }
    return render(request, "frontend/transports/check.html", context)


@require_safe
def transport_progress(request: HttpRequest, pk: int) -> HttpResponse:
    """Polled by the page of the pre-check, which it reloads at the end."""
    if not (route := route_of(get_object_or_404(TransportCheck, pk=pk))).is_open:
        return HttpResponseClientRefresh()
    return render(request, "frontend/transports/_progress.html", {"route": route})


@require_safe
def crossing_page(request: HttpRequest, pk: int) -> HttpResponse:
    crossing = with_doubts(get_object_or_404(crossing_summaries(), pk=pk))
    if crossing.outcome is None:
        return redirect("transport", crossing.transport_check_id)
    context = {"crossing": crossing, "document": documents.crossing_document(crossing)}
    return render(request, "frontend/transports/crossing.html", context)


def _order_of(check: TransportCheck) -> dict[str, Any]:
    numbers = check.crossings.order_by("position").values_list("job__bridge__number", flat=True)
    return {
        "vehicle": StoredVehicle.objects.filter(name=check.vehicle["name"]).first(),
        "bridges": "\n".join(numbers),
        "distance_m": check.distance_m,
        "rule_set": None if check.under_default else check.rule_set.name,
        "note": check.note,
    }


urlpatterns = [
    path("transports/", transport_list, name="transport_list"),
    path("transports/new/", start_transport, name="start_transport"),
    path("transports/<int:pk>/", transport_page, name="transport"),
    path("transports/<int:pk>/again/", start_transport, name="repeat_transport"),
    path("transports/<int:pk>/progress/", transport_progress, name="transport_progress"),
    path("crossings/<int:pk>/", crossing_page, name="crossing"),
]
