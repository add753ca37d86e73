"""Inspections: what is due, and the record of each."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import path
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_safe

from frontend.access import role_required, user_of
from frontend.condition import group_lines, modifier_text
from frontend.forms.inspections import InspectionForm, errors_into
from frontend.lookups import bridge_or_404
from frontend.selection import page_of, selection
from inventory.inspections import services
from inventory.inspections.due import by_due_date, due_inspections
from inventory.inspections.grades import condition_grading
from inventory.inspections.refresh import counted_defects
from inventory.inspections.validation import INSPECTION_FIELDS
from inventory.models import Inspection
from traglast.accounts.models import Role

from . import findings


@require_safe
def inspections_due(request: HttpRequest) -> HttpResponse:
    chosen = selection(request)
    page = page_of(request, by_due_date(chosen.bridges))
    rows = [(bridge, due_inspections(bridge)) for bridge in page]
    return render(request, "frontend/inspections/due.html", {"selection": chosen, "page": page, "rows": rows})


@require_safe
def inspection_page(request: HttpRequest, pk: int) -> HttpResponse:
    inspection = _inspection(pk)
    observations = list(
        inspection.observations.select_related("finding__latest")
        .prefetch_related("photos")
        .order_by("finding__number")
    )
    grading = condition_grading(counted_defects(inspection, observations))
    unlisted = inspection.bridge.findings.filter(repaired_on=None).exclude(
        observations__inspection=inspection
    )
    context = {
        "inspection": inspection,
        "bridge": inspection.bridge,
        "observations": observations,
        "groups": group_lines(grading, inspection),
        "for_groups": modifier_text(grading.for_count),
        "unlisted": [
            each
            for each in unlisted.select_related("latest__inspection")
            if each.latest and each.latest.inspection.sequence < inspection.sequence
        ],
    }
    return render(request, "frontend/inspections/inspection.html", context)


@require_http_methods(["GET", "POST"])
@role_required(Role.INSPECTOR)
def add_inspection(request: HttpRequest, number: str) -> HttpResponse:
    bridge, user = bridge_or_404(number), user_of(request)
    due = due_inspections(bridge)
    initial = {"date": timezone.localdate(), "type": due[0].type if due else "H", "inspector": user.username}
    form = InspectionForm(request.POST if request.method == "POST" else None, initial=initial)
    if form.is_valid():
        with errors_into(form):
            return redirect("inspection", services.add_inspection(bridge, form.cleaned_data, by=user).pk)
    return render(request, "frontend/inspections/inspection_form.html", {"bridge": bridge, "form": form})


@require_http_methods(["GET", "POST"])
@role_required(Role.INSPECTOR)
def edit_inspection(request: HttpRequest, pk: int) -> HttpResponse:
    inspection = _inspection(pk)
    initial = {name: getattr(inspection, name) for name in INSPECTION_FIELDS}
    form = InspectionForm(
        request.POST if request.method == "POST" else None, initial=initial, record=inspection
    )
    if form.is_valid():
        with errors_into(form):
            services.change_inspection(inspection, form.cleaned_data, by=user_of(request))
            return redirect("inspection", pk)
    context = {"bridge": inspection.bridge, "inspection": inspection, "form": form}
    return render(request, "frontend/inspections/inspection_form.html", context)


@require_http_methods(["GET", "POST"])
@role_required(Role.INSPECTOR)
def remove_inspection(request: HttpRequest, pk: int) -> HttpResponse:
    inspection = _inspection(pk)
    if request.method == "POST":
        services.remove_inspection(inspection, by=user_of(request))
        return redirect("bridge", inspection.bridge.number)
    context = {
        "question": _("Delete this inspection?"),
        "advice": _("Its photos go with it, and so do the findings that no other inspection lists."),
        "inspection": inspection,
    }
    return render(request, "frontend/inspections/confirm_removal.html", context)


def _inspection(pk: int) -> Inspection:
    return get_object_or_404(Inspection.objects.select_related("bridge"), pk=pk)


urlpatterns = [
    path("inspections/", inspections_due, name="inspections_due"),
    path("inspections/new/<path:number>/", add_inspection, name="add_inspection"),
    path("inspections/<int:pk>/", inspection_page, name="inspection"),
    path("inspections/<int:pk>/edit/", edit_inspection, name="edit_inspection"),
    path("inspections/<int:pk>/delete/", remove_inspection, name="remove_inspection"),
    *findings.urlpatterns,
]
