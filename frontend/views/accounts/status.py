"""The system's status, for admins."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import path
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from frontend.access import role_required
from traglast.accounts.models import Role


@role_required(Role.ADMIN)
@require_safe
@never_cache
def status(request: HttpRequest) -> HttpResponse:
    from traglast.status import system_status  # A server without Redis need not load its libraries to start.

    return render(request, "frontend/accounts/status.html", {"parts": system_status()})


urlpatterns = [path("status/", status, name="status")]
