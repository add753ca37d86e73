"""Runs: the list, starting one, and following it."""

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import path
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_POST, require_safe
from django_htmx.http import HttpResponseClientRefresh

from assessment import services
from assessment.models.runs import Run
from assessment.progress import Progress, failures_of, progress_of, progress_of_each, run_summaries
from assessment.rule_sets import default_fingerprint
from assessment.run_filters import RunFilterSet
from assessment.stock import bridges_due, rating_summaries
from frontend.access import role_required, user_of
from frontend.forms.runs import RunForm, Selection
from frontend.views import comparisons
from traglast.accounts.models import Role

_RUNS_PER_PAGE = 20
_ROWS_PER_PAGE = 50


@require_safe
def run_list(request: HttpRequest) -> HttpResponse:
    # Every changed finding starts a run, and these would bury the others.
    single = "true" if request.GET.get("single") == "true" else "false"
    filters = RunFilterSet({**request.GET.dict(), "single": single}, run_summaries())
    runs = filters.qs if filters.is_valid() else filters.qs.none()
    page = Paginator(runs, _RUNS_PER_PAGE).get_page(request.GET.get("page"))
    rows = _with_progress(list(page))
    context = {
        "page": page,
        "rows": rows,
        "single": single == "true",
        "any_open": any(progress.is_open for run, progress in rows),
        "due": bridges_due().count,
    }
    partial = request.headers.get("HX-Target") == "runs"
    return render(request, f"frontend/runs/{'_rows' if partial else 'list'}.html", context)


@require_http_methods(["GET", "HEAD", "POST"])
@role_required(Role.ENGINEER)
def start_run(request: HttpRequest) -> HttpResponse:
    selection = Selection(request.GET)
    form = RunForm(request.POST if request.method == "POST" else request.GET, selection)
    count = form.bridges().count() if form.is_valid() else None
    chosen = form.cleaned_data
    if request.method == "POST" and count:
        note = chosen["note"] or selection.description[:200]
        run = services.start_run(
            form.bridges(), by=user_of(request), rule_set=chosen["rule_set"], trial=chosen["trial"], note=note
        )
        return redirect("run", run.pk)
    is_default = count is None or chosen["rule_set"].fingerprint == default_fingerprint()
    context = {"form": form, "selection": selection, "count": count, "is_default": is_default}
    return render(request, "frontend/runs/start.html", context)


@require_safe
def run_page(request: HttpRequest, pk: int) -> HttpResponse:
    run = get_object_or_404(run_summaries(), pk=pk)
    ratings = rating_summaries().filter(run=run).order_by("bridge__number")
    context = {
        "run": run,
        "progress": progress_of(run),
        "failures": Paginator(failures_of(run), _ROWS_PER_PAGE).get_page(request.GET.get("failures")),
        "page": Paginator(ratings, _ROWS_PER_PAGE).get_page(request.GET.get("page")),
    }
    return render(request, "frontend/runs/run.html", context)


@require_safe
def run_progress(request: HttpRequest, pk: int) -> HttpResponse:
    """Polled by the run's page, which it reloads at the end."""
    run = get_object_or_404(Run, pk=pk)
    if not (progress := progress_of(run)).is_open:
        return HttpResponseClientRefresh()
    return render(request, "frontend/runs/_progress.html", {"run": run, "progress": progress})


@require_POST
@role_required(Role.ENGINEER)
def cancel_run(request: HttpRequest, pk: int) -> HttpResponse:
    if not services.cancel_run(get_object_or_404(Run, pk=pk), by=user_of(request)):
        messages.info(request, _("The run had already ended."))
    return redirect("run", pk)


@require_POST
@role_required(Role.ENGINEER)
def retry_run(request: HttpRequest, pk: int) -> HttpResponse:
    services.retry_failures(get_object_or_404(Run, pk=pk))
    return redirect("run", pk)


def _with_progress(runs: list[Run]) -> list[tuple[Run, Progress]]:
    progress = progress_of_each(runs)
    return [(run, progress[run.pk]) for run in runs]


urlpatterns = [
    path("runs/", run_list, name="run_list"),
    path("runs/new/", start_run, name="start_run"),
    path("runs/<int:pk>/", run_page, name="run"),
    path("runs/<int:pk>/progress/", run_progress, name="run_progress"),
    path("runs/<int:pk>/cancel/", cancel_run, name="cancel_run"),
    path("runs/<int:pk>/retry/", retry_run, name="retry_run"),
    *comparisons.urlpatterns,
]
