"""Findings and their photos."""

from typing import Any

from django.contrib import messages
from django.core.exceptions import ValidationError
from django.http import FileResponse, Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import path
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.cache import cache_control
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from frontend.access import role_required, user_of
from frontend.forms.damage import DamageForm
from frontend.forms.inspections import FindingForm, NoDamageForm, RepairForm, errors_into
from frontend.lookups import bridge_or_404
from inventory.inspections import photos, services
from inventory.inspections.validation import MAX_FINDING_NUMBER, OBSERVATION_FIELDS
from inventory.models import Finding, Inspection, Observation, Photo
from traglast.accounts.models import Role


@require_safe
def finding_page(request: HttpRequest, pk: int) -> HttpResponse:
    return _show(request, _finding(pk))


@require_safe
def finding_by_number(request: HttpRequest, finding: int, number: str) -> HttpResponse:
    """For links from ratings, which know a finding by its number alone."""
    bridge = bridge_or_404(number)
    if finding <= MAX_FINDING_NUMBER and (found := bridge.findings.filter(number=finding).first()):
        return redirect("finding", found.pk)
    messages.info(request, _("That finding has been deleted. The history of changes still has it."))
    return redirect("bridge", bridge.number)


@require_http_methods(["GET", "POST"])
@role_required(Role.INSPECTOR)
def edit_finding(request: HttpRequest, pk: int, finding_pk: int | None = None) -> HttpResponse:
    """A new finding, or a known one as this inspection sees it."""
    inspection = get_object_or_404(Inspection.objects.select_related("bridge"), pk=pk)
    finding = get_object_or_404(inspection.bridge.findings, pk=finding_pk) if finding_pk is not None else None
    seen = finding and (finding.observations.filter(inspection=inspection).first() or finding.latest)
    data = request.POST if request.method == "POST" else None
    initial = {name: getattr(seen, name) for name in OBSERVATION_FIELDS} if seen else {}
    form = FindingForm(data, request.FILES if data is not None else None, initial=initial, record=finding)
    damage_form = DamageForm(inspection.bridge.structure, data, initial=finding.damage if finding else None)
    if all([form.is_valid(), data is not None and damage_form.is_valid()]):
        with errors_into(form):
            saved = _save(request, inspection, finding, form.cleaned_data, damage_form)
            messages.success(request, _("Finding %(number)s is saved.") % {"number": saved.number})
            return redirect("add_finding" if "another" in request.POST else "inspection", inspection.pk)
    context = {"inspection": inspection, "finding": finding, "form": form, "damage_form": damage_form}
    return render(request, "frontend/inspections/finding_form.html", context)


@require_POST
@role_required(Role.INSPECTOR)
def repair_finding(request: HttpRequest, pk: int) -> HttpResponse:
    finding, form = _finding(pk), RepairForm(request.POST)
    if (reopen := "reopen" in request.POST) or form.is_valid():
        with errors_into(form):
            values = {"repaired_on": None} if reopen else form.cleaned_data
            services.change_finding(finding, values, by=user_of(request))
            return redirect("finding", pk)
    return _show(request, _finding(pk), repair_form=form)


@require_POST
@role_required(Role.ENGINEER)
def record_no_damage(request: HttpRequest, pk: int) -> HttpResponse:
    finding, form = _finding(pk), NoDamageForm(request.POST)
    if "withdraw" in request.POST:
        services.withdraw_no_damage(finding, by=user_of(request))
        return redirect("finding", pk)
    if form.is_valid():
        with errors_into(form):
            services.record_no_damage(finding, form.cleaned_data["no_damage_reason"], by=user_of(request))
            return redirect("finding", pk)
    return _show(request, finding, no_damage_form=form)


@require_http_methods(["GET", "POST"])
@role_required(Role.INSPECTOR)
def remove_observation(request: HttpRequest, pk: int) -> HttpResponse:
    observation = get_object_or_404(Observation, pk=pk)
    if request.method == "POST":
        services.remove_observation(observation, by=user_of(request))
        return redirect("inspection", observation.inspection_id)
    question = _("Delete finding %(number)s from this inspection, with its photos?")
    context = {
        "question": question % {"number": observation.finding.number},
        "advice": _("This is for an entry made in error. Mark a finding as repaired to keep its history."),
        "inspection": observation.inspection,
    }
    return render(request, "frontend/inspections/confirm_removal.html", context)


@require_safe
@cache_control(private=True, max_age=3600)
def photo_file(request: HttpRequest, pk: int, thumbnail: bool = False) -> FileResponse:
    try:
        return FileResponse(
            photos.photo_path(get_object_or_404(Photo, pk=pk), thumbnail=thumbnail).open("rb")
        )
    except FileNotFoundError:
        raise Http404 from None


@require_POST
@role_required(Role.INSPECTOR)
def remove_photo(request: HttpRequest, pk: int) -> HttpResponse:
    photo = get_object_or_404(Photo, pk=pk)
    photos.remove_photo(photo)
    return redirect("finding", photo.observation.finding_id)


def _finding(pk: int) -> Finding:
    return get_object_or_404(Finding.objects.select_related("bridge", "latest", "no_damage_by"), pk=pk)


def _show(request: HttpRequest, finding: Finding, **forms: Any) -> HttpResponse:
    observations = finding.observations.select_related("inspection").prefetch_related("photos")
    context = {
        "finding": finding,
        "bridge": finding.bridge,
        "observations": sorted(observations, key=lambda each: each.inspection.sequence, reverse=True),
        "repair_form": RepairForm(
            initial={"repaired_on": request.GET.get("repaired_on", timezone.localdate())}
        ),
        "no_damage_form": NoDamageForm(),
        **forms,
    }
    return render(request, "frontend/inspections/finding.html", context)


def _save(
    request: HttpRequest,
    inspection: Inspection,
    finding: Finding | None,
    entered: dict[str, Any],
    damage_form: DamageForm,
) -> Finding:
    values = {name: value for name, value in entered.items() if name != "photos"}
    if damage_form.is_offered:
        values["damage"] = damage_form.cleaned
    finding = services.record_finding(inspection, values, by=user_of(request), finding=finding)
    observation = finding.observations.get(inspection=inspection)
    for file in entered["photos"]:
        try:
            photos.add_photo(observation, file, by=user_of(request))
        except ValidationError as refusal:
            raise ValidationError({"photos": [f"{file.name}: {refusal.messages[0]}"]}) from None
    return finding


urlpatterns = [
    path("inspections/<int:pk>/findings/new/", edit_finding, name="add_finding"),
    path("inspections/<int:pk>/findings/<int:finding_pk>/", edit_finding, name="edit_finding"),
    path("findings/<int:pk>/", finding_page, name="finding"),
    path("findings/<int:finding>/of/<path:number>/", finding_by_number, name="finding_by_number"),
    path("findings/<int:pk>/repair/", repair_finding, name="repair_finding"),
    path("findings/<int:pk>/no-damage/", record_no_damage, name="record_no_damage"),
    path("observations/<int:pk>/delete/", remove_observation, name="remove_observation"),
    path("photos/<int:pk>/", photo_file, name="photo"),
    path("photos/<int:pk>/thumbnail/", photo_file, {"thumbnail": True}, name="thumbnail"),
    path("photos/<int:pk>/delete/", remove_photo, name="remove_photo"),
]
