"""The map of a selection, what it fetches, and the choice of its background."""

from pathlib import Path

from django.conf import settings
from django.contrib import messages
from django.db.models import Q
from django.http import FileResponse, Http404, HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect, render
from django.urls import path
from django.utils.translation import gettext as _
from django.views.decorators.gzip import gzip_page
from django.views.decorators.http import require_http_methods, require_safe

from frontend.access import role_required, user_of
from frontend.forms.map import BackgroundForm
from frontend.map_colours import COLOURINGS, colouring_for
from frontend.map_places import place_names
from frontend.map_tiles import own_server
from frontend.maps import map_figure
from frontend.models import BackgroundChoice
from frontend.selection import selection
from traglast.accounts.models import Role

_COMPACT = {"separators": (",", ":")}


@require_safe
def map_page(request: HttpRequest) -> HttpResponse:
    chosen = selection(request)
    context = {
        "selection": chosen,
        "total": chosen.bridges.count(),
        "without_position": chosen.bridges.filter(latitude=None).count(),
        "stale": chosen.bridges.filter(Q(stale=True)).count(),
        "stale_query": chosen.narrowed({"stale": "true"}),
        "colouring": colouring_for(chosen.bridges, request.GET.get("colour", "")),
        "colourings": [(name, colouring.title) for name, colouring in COLOURINGS.items()],
    }
    return render(request, "frontend/stock/map.html", context)


@require_safe
@gzip_page
def map_data(request: HttpRequest) -> JsonResponse:
    bridges = selection(request).bridges
    figure = map_figure(bridges, colouring_for(bridges, request.GET.get("colour", "")))
    return JsonResponse(figure, json_dumps_params=_COMPACT)


@require_safe
def map_boundary(request: HttpRequest) -> FileResponse:
    try:
        return FileResponse(
            Path(settings.TRAGLAST_BOUNDARY_FILE).open("rb"), content_type="application/geo+json"
        )
    except OSError:
        raise Http404 from None


@require_safe
@gzip_page
def map_places(request: HttpRequest) -> JsonResponse:
    """Of the whole stock: a narrow selection needs them most."""
    return JsonResponse({"places": place_names()}, json_dumps_params=_COMPACT)


@role_required(Role.ADMIN)
@require_http_methods(["GET", "HEAD", "POST"])
def map_background(request: HttpRequest) -> HttpResponse:
    last, own = BackgroundChoice.objects.first(), own_server()
    posted = request.POST if request.method == "POST" and not own else None
    form = BackgroundForm(posted, initial={"background": last.name if last else ""})
    if form.is_valid():
        if form.has_changed():
            BackgroundChoice.objects.create(name=form.cleaned_data["background"], chosen_by=user_of(request))
        messages.success(request, _("The background of the map is saved."))
        return redirect("map")
    return render(request, "frontend/stock/map_background.html", {"form": form, "last": last, "own": own})


urlpatterns = [
    path("map/", map_page, name="map"),
    path("map/data/", map_data, name="map_data"),
    path("map/boundary/", map_boundary, name="map_boundary"),
    path("map/places/", map_places, name="map_places"),
    path("map/background/", map_background, name="map_background"),
]
