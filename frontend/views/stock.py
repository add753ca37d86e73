"""Three views of one selection: list, dashboard and work list."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import path
from django.views.decorators.http import require_safe

from assessment.export import FORMATS
from assessment.overview import overview
from assessment.stock import current_rating
from assessment.wording import label
from assessment.work_list import Reason, tasks, work_list
from frontend.dashboard import charts, tiles
from frontend.selection import page_of, selection
from frontend.sorting import headers, sorted_by


@require_safe
def bridge_list(request: HttpRequest) -> HttpResponse:
    chosen = selection(request)
    sort = request.GET.get("sort", "")
    page = page_of(request, sorted_by(chosen.bridges, sort))
    rows = [(bridge, label(bridge.kind), current_rating(bridge)) for bridge in page]
    context = {"selection": chosen, "page": page, "rows": rows, "headers": headers(sort), "formats": FORMATS}
    return render(request, "frontend/stock/list.html", context)


@require_safe
def dashboard(request: HttpRequest) -> HttpResponse:
    chosen = selection(request)
    figures = overview(chosen.bridges)
    context = {
        "selection": chosen,
        "overview": figures,
        "tiles": tiles(figures, chosen),
        "charts": charts(figures, chosen),
    }
    return render(request, "frontend/stock/dashboard.html", context)


@require_safe
def work_list_page(request: HttpRequest) -> HttpResponse:
    chosen = selection(request)
    page = page_of(request, work_list(chosen.bridges))
    rows = [(bridge, tasks(bridge)) for bridge in page]
    context = {"selection": chosen, "page": page, "rows": rows, "reasons": Reason.choices}
    return render(request, "frontend/stock/work_list.html", context)


urlpatterns = [
    path("", dashboard, name="dashboard"),
    path("bridges/", bridge_list, name="bridge_list"),
    path("work-list/", work_list_page, name="work_list"),
]
