"""Accepting the proposed targets of a selection."""

from collections import Counter

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import path, reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods

from assessment.standing.proposals import (
    PROPOSALS,
    ProposalsChanged,
    accept_proposals,
    proposals_for,
    token_of,
)
from frontend.access import role_required, user_of
from frontend.selection import selection
from traglast.accounts.models import Role


@require_http_methods(["GET", "HEAD", "POST"])
@role_required(Role.ENGINEER)
def accept_targets(request: HttpRequest) -> HttpResponse:
    chosen = selection(request)
    if request.method == "POST":
        try:
            count = accept_proposals(chosen.bridges, seen=request.POST.get("seen", ""), by=user_of(request))
        except ProposalsChanged:
            messages.warning(
                request, _("The proposals have changed meanwhile, so nothing was saved. Check them again.")
            )
        else:
            messages.success(request, _("Targets entered: %(count)s.") % {"count": count})
            return redirect(f"{reverse('bridge_list')}?{chosen.query}")
    proposals = proposals_for(chosen.bridges)
    counts = Counter(proposals.values())
    context = {
        "selection": chosen,
        "count": len(proposals),
        "groups": [(each, counts[each]) for each in PROPOSALS if counts[each]],
        "left_open": chosen.bridges.filter(target_load_level="").count() - len(proposals),
        "token": token_of(proposals),
    }
    return render(request, "frontend/stock/targets.html", context)


urlpatterns = [path("targets/", accept_targets, name="accept_targets")]
