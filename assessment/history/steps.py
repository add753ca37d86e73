"""Each rating beside the one that it replaced."""

from collections.abc import Sequence
from dataclasses import dataclass

from django.db.models import Prefetch

from assessment.comparison.changes import Direction, Outcome, direction
from assessment.comparison.comparing import class_order
from assessment.models.approvals import Approval
from assessment.models.ratings import Rating
from assessment.rule_sets import differences_between
from assessment.rules.differences import Difference
from assessment.stock import rating_summaries
from inventory.models import Finding

from .inputs import FindingChange, InputChange, finding_changes, input_changes


@dataclass(frozen=True)
class Step:
    """Both ratings are rows of `rating_summaries()`. A bridge's first has no `previous`."""

    rating: Rating
    previous: Rating | None
    inputs: list[InputChange]
    findings: list[FindingChange]

    @property
    def direction(self) -> Direction | None:
        """None where class and status are as before."""
        if self.previous is None:
            return None
        before, after = (Outcome(each.status, each.bridge_class) for each in (self.previous, self.rating))
        if before == after:
            return None
        return direction(before, after, class_order([self.rating.rule_set, self.previous.rule_set]))

    @property
    def rule_set_changed(self) -> bool:
        return self.previous is not None and self.previous.rule_set_id != self.rating.rule_set_id

    @property
    def engine_changed(self) -> bool:
        return self.previous is not None and self.previous.engine_version != self.rating.engine_version

    @property
    def has_cause(self) -> bool:
        return bool(self.inputs or self.findings or self.rule_set_changed or self.engine_changed)

    @property
    def rule_differences(self) -> list[Difference]:
        if self.previous is None or not self.rule_set_changed:
            return []
        return differences_between(self.previous.rule_set, self.rating.rule_set)


def step_to(rating: Rating) -> Step:
    return rating_steps(rating.bridge_id, [rating.pk])[0]


def rating_steps(bridge_id: int, rating_ids: Sequence[int]) -> list[Step]:
    """For these ratings of one bridge, in a fixed number of queries."""
    previous_ids = _previous_ids(bridge_id)
    wanted = {*rating_ids, *filter(None, map(previous_ids.get, rating_ids))}
    decisions = Prefetch("approvals", Approval.objects.select_related("decided_by"))
    ratings = rating_summaries().prefetch_related(decisions).in_bulk(wanted)
    inputs = dict(Rating.objects.filter(pk__in=wanted).values_list("pk", "content__inputs"))
    repairs = dict(Finding.objects.filter(bridge=bridge_id).values_list("number", "repaired_on"))

    def step(pk: int) -> Step:
        if (previous := previous_ids[pk]) is None:
            return Step(ratings[pk], None, [], [])
        pair = inputs[previous], inputs[pk]
        return Step(ratings[pk], ratings[previous], input_changes(*pair), finding_changes(*pair, repairs))

    return list(map(step, rating_ids))


def _previous_ids(bridge_id: int) -> dict[int, int | None]:
    """In the order that decides which is current. A trial has a rating before it, but is before none."""
    previous: dict[int, int | None] = {}
    last = None
    ratings = Rating.objects.filter(bridge=bridge_id).order_by("frozen_at", "pk")
    for pk, is_trial in ratings.values_list("pk", "run__trial"):
        previous[pk] = last
        last = last if is_trial else pk
    return previous
