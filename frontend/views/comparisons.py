"""Two runs side by side."""

from dataclasses import dataclass
from io import BytesIO
from typing import Any

from django.core.paginator import Paginator
from django.http import FileResponse, HttpRequest, QueryDict
from django.http.response import HttpResponseBase
from django.shortcuts import render
from django.urls import path
from django.views.decorators.http import require_safe

from assessment.comparison import (
    CURRENT,
    Change,
    Comparison,
    Direction,
    Outcome,
    UnknownRun,
    compare,
    write_changes,
)
from assessment.comparison.changes import direction
from assessment.comparison.targets import lost_targets
from assessment.models.runs import Run
from assessment.progress import run_summaries
from assessment.spreadsheets import CONTENT_TYPES

_ROWS_PER_PAGE = 50
_RUNS_OFFERED = 50


@dataclass(frozen=True)
class _Cell:
    after: Outcome
    count: int
    # None on the diagonal.
    direction: Direction | None


@require_safe
def comparison_page(request: HttpRequest) -> HttpResponseBase:
    before, after = request.GET.get("before") or CURRENT, request.GET.get("after", "")
    context: dict[str, Any] = {"before": before, "after": after, "runs": _runs_offered()}
    try:
        comparison = compare(before, after) if after else None
    except UnknownRun as error:
        return render(request, "frontend/runs/comparison.html", {**context, "error": error}, status=404)
    if comparison and (ending := request.GET.get("format")) in CONTENT_TYPES:
        write_changes(comparison.changes_and_losses, ending, file := BytesIO())
        file.seek(0)
        name = f"changes-{comparison.before.name}-{comparison.after.name}.{ending}"
        return FileResponse(file, as_attachment=True, filename=name, content_type=CONTENT_TYPES[ending])
    if comparison:
        sides = [side.run for side in (comparison.before, comparison.after) if side.run]
        context["runs"] = list(dict.fromkeys([*context["runs"], *sides]))
        context |= _results(comparison, request.GET)
    return render(request, "frontend/runs/comparison.html", context)


def _runs_offered() -> list[Run]:
    return list(run_summaries().exclude(size__lte=1, trial=False)[:_RUNS_OFFERED])


def _results(comparison: Comparison, query: QueryDict) -> dict[str, Any]:
    befores, afters = ({cell[side] for cell in comparison.matrix} for side in (0, 1))
    columns = [outcome for outcome in comparison.outcomes if outcome in afters]

    def cell(before: Outcome, after: Outcome) -> _Cell:
        way = None if before == after else direction(before, after, comparison.class_order)
        return _Cell(after, comparison.matrix.get((before, after), 0), way)

    shown, changes = _chosen(comparison, query)
    lost = lost_targets(comparison.before, comparison.after)
    return {
        "comparison": comparison,
        "counts": comparison.counts,
        "columns": columns,
        "rows": [
            (row, [cell(row, each) for each in columns]) for row in comparison.outcomes if row in befores
        ],
        "shown": shown,
        "lost": Paginator(lost, _ROWS_PER_PAGE).get_page(query.get("lost_page")),
        "page": Paginator(changes, _ROWS_PER_PAGE).get_page(query.get("page")),
    }


def _chosen(comparison: Comparison, query: QueryDict) -> tuple[str, list[Change]]:
    """One cell of the matrix, or one direction: by default the first that occurs."""
    changes = comparison.changes
    if query.get("from"):
        wanted = query["from"], query.get("to")
        return "", [each for each in changes if (each.before.outcome.key, each.after.outcome.key) == wanted]
    shown = query.get("show") or (changes[0].direction if changes else None) or Direction.DROP
    return shown, [each for each in changes if each.direction == shown]


urlpatterns = [path("runs/compare/", comparison_page, name="comparison")]
