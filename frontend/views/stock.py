"""The list of bridges."""

from django.forms import Select
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import path
from django.views.decorators.http import require_safe
from django_tables2 import RequestConfig

from assessment.filters import BridgeFilterSet
from assessment.stock import bridges_with_ratings
from frontend.tables import BridgeTable
from inventory.models import Bridge

_ROWS_PER_PAGE = 50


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


urlpatterns = [path("bridges/", bridge_list, name="bridge_list")]
