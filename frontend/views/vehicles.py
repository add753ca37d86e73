"""The library of vehicles."""

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import path
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from assessment.models.transports import StoredVehicle
from assessment.report.inputs import description_blocks
from frontend.access import role_required, user_of
from frontend.forms.transports import VehicleForm, VehicleUploadForm
from inventory.descriptions import parse_vehicle
from traglast.accounts.models import Role

_ROWS_PER_PAGE = 50


@require_safe
def vehicle_list(request: HttpRequest) -> HttpResponse:
    page = Paginator(StoredVehicle.objects.all(), _ROWS_PER_PAGE).get_page(request.GET.get("page"))
    return render(request, "frontend/transports/vehicles.html", {"page": page})


@require_safe
def vehicle_page(request: HttpRequest, pk: int) -> HttpResponse:
    vehicle = get_object_or_404(StoredVehicle, pk=pk)
    context = {"vehicle": vehicle, "blocks": description_blocks(parse_vehicle(vehicle.description))}
    return render(request, "frontend/transports/vehicle.html", context)


@require_safe
def download_vehicle(request: HttpRequest, pk: int) -> JsonResponse:
    return JsonResponse(
        get_object_or_404(StoredVehicle, pk=pk).description,
        json_dumps_params={"indent": 2, "ensure_ascii": False},
        headers={"Content-Disposition": f'attachment; filename="vehicle-{pk}.json"'},
    )


@require_http_methods(["GET", "HEAD", "POST"])
@role_required(Role.ENGINEER)
def edit_vehicle(request: HttpRequest, pk: int | None = None) -> HttpResponse:
    """Without an id it adds one, from the form or from a file."""
    stored = None if pk is None else get_object_or_404(StoredVehicle, pk=pk)
    is_upload = stored is None and "upload" in request.POST
    is_entered = request.method == "POST" and not is_upload
    form = VehicleForm(request.POST if is_entered else None, stored.description if stored else None)
    upload = VehicleUploadForm(request.POST, request.FILES) if is_upload else VehicleUploadForm()
    user = user_of(request)
    if saved := form.save(stored, by=user) if is_entered else upload.save(by=user):
        messages.success(request, _("The vehicle has been saved."))
        return redirect("vehicle", saved.pk)
    context = {"vehicle": pk and get_object_or_404(StoredVehicle, pk=pk), "form": form, "upload": upload}
    return render(request, "frontend/transports/vehicle_form.html", context)


@require_POST
@role_required(Role.ENGINEER)
def remove_vehicle(request: HttpRequest, pk: int) -> HttpResponse:
    vehicle = get_object_or_404(StoredVehicle, pk=pk)
    vehicle.delete()
    messages.success(request, _("The vehicle %(name)s has been deleted.") % {"name": vehicle.name})
    return redirect("vehicle_list")


urlpatterns = [
    path("vehicles/", vehicle_list, name="vehicle_list"),
    path("vehicles/new/", edit_vehicle, name="add_vehicle"),
    path("vehicles/<int:pk>/", vehicle_page, name="vehicle"),
    path("vehicles/<int:pk>/download/", download_vehicle, name="download_vehicle"),
    path("vehicles/<int:pk>/edit/", edit_vehicle, name="edit_vehicle"),
    path("vehicles/<int:pk>/remove/", remove_vehicle, name="remove_vehicle"),
]
