"""All changes of one bridge."""

from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from frontend.lookups import bridge_or_404
from inventory.history import changes_of, entries_of

_PER_PAGE = 50


@require_safe
def bridge_changes(request: HttpRequest, number: str) -> HttpResponse:
    bridge = bridge_or_404(number)
    page = Paginator(entries_of(bridge), _PER_PAGE).get_page(request.GET.get("page"))
    context = {"bridge": bridge, "page": page, "changes": changes_of(bridge, list(page))}
    return render(request, "frontend/editing/changes.html", context)
