"""A side of a comparison: a run, the current ratings, or those that came before the other side's run."""

from collections.abc import Iterator
from dataclasses import dataclass

from django.db.models import OuterRef, Q, QuerySet, Subquery
from django.utils.translation import gettext as _

from assessment.models.ratings import Rating
from assessment.models.runs import Run
from assessment.progress import run_summaries
from inventory.descriptions.problems import quoted

from .changes import Summary

CURRENT = "current"
PREVIOUS = "previous"
_MAX_ID_DIGITS = 18


class UnknownRun(LookupError):
    pass


@dataclass(frozen=True)
class Side:
    name: str
    run: Run | None = None

    @property
    def title(self) -> str:
        if self.run:
            return (_("Trial %(run)s") if self.run.trial else _("Run %(run)s")) % {"run": self.run.pk}
        return _("Current ratings") if self.name == CURRENT else _("Ratings before the run")


def find_sides(before: str, after: str) -> tuple[Side, Side]:
    later = _find(after)
    return (Side(PREVIOUS) if before == PREVIOUS and later.run else _find(before)), later


def ratings_of(side: Side, other: Side) -> QuerySet[Rating]:
    """A side that is no run counts only for the bridges that the other side took."""
    if side.run:
        return Rating.objects.filter(run=side.run)
    if side.name == PREVIOUS:
        moment = OuterRef("frozen_at")
        earlier = Q(frozen_at__lt=moment) | Q(frozen_at=moment, pk__lt=OuterRef("pk"))
        before = Rating.objects.filter(earlier, bridge=OuterRef("bridge"), run__trial=False)
        last = Subquery(before.order_by("-frozen_at", "-pk").values("pk")[:1])
        return Rating.objects.filter(pk__in=Rating.objects.filter(run=other.run).values_list(last))
    current = Rating.objects.filter(current__isnull=False)
    return current.filter(bridge__in=other.run.jobs.values("bridge")) if other.run else current


def summaries(ratings: QuerySet[Rating]) -> Iterator[Summary]:
    return map(Summary._make, ratings.order_by().values_list(*Summary._fields).iterator())


def _find(text: str) -> Side:
    if text == CURRENT:
        return Side(CURRENT)
    is_id = text.isascii() and text.isdecimal() and len(text) <= _MAX_ID_DIGITS
    if is_id and (run := run_summaries().filter(pk=text).first()):
        return Side(str(run.pk), run)
    message = _("There is no run %(name)s. Give the number of a run, “current”, or “previous” before a run.")
    raise UnknownRun(message % {"name": quoted(text)})
