"""Three views of one selection: list, dashboard and work list."""

import tempfile

from django.http import FileResponse, HttpRequest, HttpResponse
from django.http.response import HttpResponseBase
from django.shortcuts import redirect, render
from django.urls import path
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from assessment.bands import NONE
from assessment.export import FORMATS
from assessment.overview import overview
from assessment.spreadsheets import CONTENT_TYPES
from assessment.stock import current_rating
from assessment.wording import label
from assessment.work_list import Reason, tasks, work_list
from frontend.dashboard.charts import charts
from frontend.dashboard.lead import first_bridges, running, tiles
from frontend.selection import page_of, selection
from frontend.sorting import headers, sorted_by
from frontend.stock_sheet import write_stock_sheet

# For a larger selection the dashboard fetches its first bridges once it has loaded.
_SORTED_AT_ONCE = 5000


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
    figures = overview(chosen.bridges, chosen.parameters)
    context = {
        "selection": chosen,
        "overview": figures,
        "tiles": tiles(figures, chosen),
        "charts": charts(figures, chosen),
        "running": running(),
        "first": first_bridges(chosen.bridges) if figures.total <= _SORTED_AT_ONCE else None,
        "lacks": {
            "classes": figures.count("basis", {"basis": NONE}),
            "targets": figures.count("target", {"meets_target": NONE}),
        },
    }
    return render(request, "frontend/stock/dashboard.html", context)


@require_safe
def dashboard_first(request: HttpRequest) -> HttpResponse:
    return render(request, "frontend/stock/_first.html", {"first": first_bridges(selection(request).bridges)})


@require_safe
def stock_sheet(request: HttpRequest) -> HttpResponseBase:
    chosen = selection(request)
    if not chosen.bridges.exists():
        return redirect(chosen.list_address({}))
    file = tempfile.TemporaryFile()  # noqa: SIM115  The response closes it.
    write_stock_sheet(sorted_by(chosen.bridges, request.GET.get("sort", "")), file)
    file.seek(0)
    name = f"{_('Bridges')} {timezone.localdate().isoformat()}.xlsx"
    return FileResponse(file, as_attachment=True, filename=name, content_type=CONTENT_TYPES["xlsx"])


@require_safe
def work_list_page(request: HttpRequest) -> HttpResponse:
    chosen = selection(request)
    page = page_of(request, work_list(chosen.bridges))
    rows = [(bridge, tasks(bridge)) for bridge in page]
    context = {"selection": chosen, "page": page, "rows": rows, "reasons": Reason.choices}
    return render(request, "frontend/stock/work_list.html", context)


urlpatterns = [
    path("", dashboard, name="dashboard"),
    path("dashboard/first/", dashboard_first, name="dashboard_first"),
    path("bridges.xlsx", stock_sheet, name="stock_sheet"),
    path("bridges/", bridge_list, name="bridge_list"),
    path("work-list/", work_list_page, name="work_list"),
]
