"""Archiving, restoring and deleting."""

from django.contrib import messages
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods

from assessment.services import must_be_kept, remove_bridge
from frontend.access import role_required, user_of
from frontend.lookups import bridge_or_404
from inventory.editing import change_bridge
from inventory.models import Bridge
from traglast.accounts.models import Role


@require_http_methods(["GET", "HEAD", "POST"])
@role_required(Role.ENGINEER)
def remove_page(request: HttpRequest, number: str) -> HttpResponse:
    bridge, action = bridge_or_404(number), request.POST.get("action")
    if action in ("archive", "restore"):
        values, reason = {"archived": action == "archive"}, request.POST.get("reason", "")
        change_bridge(bridge.pk, values, by=user_of(request), reason=reason)
        done = (
            _("The bridge has been archived.") if action == "archive" else _("The bridge has been restored.")
        )
        messages.success(request, done)
        return redirect("bridge", bridge.number)
    if action == "delete":
        if _delete(bridge.pk):
            messages.success(
                request, _("The bridge %(number)s has been deleted.") % {"number": bridge.number}
            )
            return redirect("bridge_list")
        messages.error(request, _("Nothing was deleted."))
    return render(
        request, "frontend/editing/remove.html", {"bridge": bridge, "may_delete": not must_be_kept(bridge)}
    )


@transaction.atomic
def _delete(bridge_id: int) -> bool:
    bridge = get_object_or_404(Bridge.objects.select_for_update(), pk=bridge_id)
    if is_unused := not must_be_kept(bridge):
        remove_bridge(bridge)
    return is_unused
