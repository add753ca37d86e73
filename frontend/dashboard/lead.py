"""What the dashboard leads with. Every tile links to its bridges."""

from dataclasses import dataclass
from typing import Any

from django.db.models import QuerySet
from django.urls import reverse
from django.utils.translation import gettext as _

from assessment.bands import NONE
from assessment.filters import ANY
from assessment.overview import Overview
from assessment.progress import open_runs, progress_of_each
from assessment.standing.classes import Basis
from assessment.work_list import Reason, tasks, work_list
from frontend.selection import Selection, rows_of
from inventory.models import Bridge

_FIRST_SHOWN = 10
# The points speak of the others.
_GRAVE_REASONS = (
    Reason.NO_CLASS,
    Reason.BELOW_TARGET,
    Reason.POOR_CONDITION,
    Reason.KNOWN_RISK,
    Reason.DOUBT,
    Reason.OVERDUE,
)


@dataclass(frozen=True)
class Tile:
    title: str
    count: int
    percent: float
    address: str
    # Bootstrap's name for its colour, if any.
    tone: str


@dataclass(frozen=True)
class Running:
    done: int
    total: int
    address: str


def tiles(figures: Overview, chosen: Selection) -> list[Tile]:
    """Only those that count a bridge."""
    wanted: list[tuple[str, str, dict[str, str], str]] = [
        (_("No class, because of damage"), "basis", {"basis": Basis.DAMAGE}, "danger"),
        (_("Below target"), "target", {"meets_target": "false"}, "danger"),
        (_("Grade 3.5 or worse"), "condition", {"condition": "insufficient"}, "danger"),
        (_("Grade 3.0 to 3.4"), "condition", {"condition": "inadequate"}, "warning"),
        (_("With doubts"), "in_doubt", {"doubt": ANY}, "warning"),
        (_("Target met, and no doubt"), "target_met", {"meets_target": "true", "doubt": NONE}, ""),
        (_("Rated"), "basis", {"basis": Basis.RATING}, ""),
        (_("Recalculated elsewhere"), "basis", {"basis": Basis.EXTERNAL}, ""),
        (_("Load-tested"), "basis", {"basis": Basis.LOAD_TEST}, ""),
        (_("Approved earlier"), "basis", {"basis": Basis.APPROVED}, ""),
        (_("Screened only"), "basis", {"basis": Basis.SCREENING}, ""),
        (_("Design class only"), "basis", {"basis": Basis.DESIGN}, ""),
        (_("No class known"), "basis", {"basis": Basis.NONE}, ""),
        (_("Stale"), "stale", {"stale": "true"}, ""),
    ]
    return [
        Tile(title, count, 100 * count / figures.total, chosen.list_address(filters), tone)
        for title, name, filters, tone in wanted
        if (count := figures.count(name, filters))
    ]


def first_bridges(bridges: QuerySet[Bridge]) -> list[tuple[Any, list[str]]]:
    """The head of the work list, each with what is known against it."""
    listed = work_list(bridges)
    return [
        (bridge, [task.fact for task in tasks(bridge) if task.reason in _GRAVE_REASONS])
        for bridge in rows_of(listed, listed.values_list("pk", flat=True)[:_FIRST_SHOWN])
    ]


def running() -> Running | None:
    """All open runs together, trials aside."""
    if not (runs := list(open_runs().filter(trial=False))):
        return None
    progress = progress_of_each(runs).values()
    largest = max(runs, key=lambda run: run.size)
    return Running(
        sum(each.done for each in progress),
        sum(each.total for each in progress),
        reverse("run", args=[largest.pk]),
    )
