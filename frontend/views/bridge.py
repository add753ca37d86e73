"""The page of one bridge."""

from typing import Any

from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import path
from django.views.decorators.http import require_POST, require_safe
from django_htmx.http import HttpResponseClientRefresh

from assessment.models.ratings import Rating
from assessment.models.runs import OPEN_STATUSES, Job
from assessment.report import build_report
from assessment.services import start_run
from assessment.standing.classes import class_of_record
from assessment.standing.consequences import in_place_of_signs, indicative_index, signs_of
from assessment.standing.doubt_words import DOUBTS
from assessment.standing.doubts import doubts_of
from assessment.standing.proposals import proposed_target
from assessment.stock import current_rating
from frontend.access import role_required, user_of
from frontend.condition import grade_figure
from frontend.facts import description_facts, record_facts
from frontend.figures import figure
from frontend.lookups import bridge_or_404
from frontend.verdict import headline, target_text
from inventory.inspections.due import due_inspections
from inventory.models import Bridge
from inventory.presumptions import WEAKNESSES, presume
from inventory.presumptions.priority import place_in_order
from inventory.presumptions.words import kinds_text, lacking_text, summand_text
from traglast.accounts.models import Role


@require_safe
def bridge_page(request: HttpRequest, number: str) -> HttpResponse:
    # The job is read first: if it ends in between, the page is still told to look again.
    job = _jobs_of(number).order_by("-pk").only("status", "error", "bridge").first()
    bridge = bridge_or_404(number)
    rating = current_rating(bridge)
    result = (
        _result_context(rating, request.GET.get("load_model", ""), bridge.target_load_level) if rating else {}
    )
    context: dict[str, Any] = {
        "bridge": bridge,
        "rating": rating,
        "is_waiting": job is not None and job.status in OPEN_STATUSES,
        "failure": job.error if job is not None and job.status == "failed" else "",
        "may_rate": user_of(request).has_role(Role.ENGINEER) and not bridge.archived,
        "record": record_facts(bridge),
        "description": description_facts(bridge),
        "headline": headline(bridge, result.get("report")),
        **_standing_context(bridge),
        **_presumption_context(bridge),
        **_inspection_context(bridge),
        **result,
    }
    return render(request, "frontend/bridge/page.html", context)


@require_POST
@role_required(Role.ENGINEER)
def rate_bridge(request: HttpRequest, number: str) -> HttpResponse:
    bridge = bridge_or_404(number)
    if not bridge.archived:
        start_run([bridge], by=user_of(request))
    return redirect("bridge", bridge.number)


@require_safe
def waiting(request: HttpRequest, number: str) -> HttpResponse:
    """Polled by the bridge page, which it reloads once the rating is there."""
    if _jobs_of(number).filter(status__in=OPEN_STATUSES).exists():
        return HttpResponse(status=204)
    return HttpResponseClientRefresh()


def _jobs_of(number: str) -> QuerySet[Job]:
    """Trials aside."""
    return bridge_or_404(number, Bridge.objects.only("pk")).jobs.filter(run__trial=False)


def _standing_context(bridge: Bridge) -> dict[str, Any]:
    return {
        "doubts": [(each, DOUBTS[each.code].action) for each in doubts_of(bridge)],
        "of_record": class_of_record(bridge),
        "target_text": target_text(bridge),
        "proposal": proposed_target(bridge),
        "signs": signs_of(bridge),
        "in_place_of_signs": in_place_of_signs(bridge),
        "index": indicative_index(bridge),
    }


def _presumption_context(bridge: Bridge) -> dict[str, Any]:
    presumed, in_service = presume(bridge), Bridge.objects.filter(archived=False)
    return {
        "presumed": presumed,
        "presumed_kinds": kinds_text(presumed),
        "weaknesses": [WEAKNESSES[flag] for flag in presumed.flags],
        "summands": [(summand_text(each, bridge), each.points) for each in presumed.summands],
        "lacking": lacking_text(presumed, bridge),
        "place": None if bridge.archived else place_in_order(bridge, in_service),
    }


def _inspection_context(bridge: Bridge) -> dict[str, Any]:
    inspections = list(bridge.inspections.all())
    findings = bridge.findings.select_related("latest__inspection").order_by("-latest__stability", "number")
    return {
        "inspections": inspections,
        "grade_figure": grade_figure(inspections),
        "dues": due_inspections(bridge),
        "open_findings": [each for each in findings if not each.repaired_on],
        "repaired_findings": [each for each in findings if each.repaired_on],
    }


def _result_context(rating: Rating, load_model: str, target: str) -> dict[str, Any]:
    result = rating.result
    if load_model not in result["load_models"]:
        load_model = rating.governing_load_model
    report = build_report(result, load_model, with_paths=False)
    return {
        "report": report,
        "has_calculation": bool(result["drawing"] or report.load_models),
        "has_assumptions": bool(report.conditions or report.assumptions or report.not_covered),
        "target": next((line for line in report.load_models if line.name == target), None),
        "figure": figure(result, report.load_model),
    }


urlpatterns = [
    # A number may hold slashes, so nothing can follow it.
    path("bridges/<path:number>/", bridge_page, name="bridge"),
    path("rate/<path:number>/", rate_bridge, name="rate_bridge"),
    path("waiting/<path:number>/", waiting, name="waiting"),
]
