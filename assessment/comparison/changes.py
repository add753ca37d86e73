"""What counts as a drop. Class names say nothing of their order: only the rule sets do."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from django.db import models
from django.utils.translation import gettext_lazy as _

from assessment.models.ratings import RatingStatus


class Direction(models.TextChoices):
    DROP = "drop", _("drops")
    RISE = "rise", _("rises")
    OTHER = "other", _("changes otherwise")


class Outcome(NamedTuple):
    """A row or column of the matrix."""

    status: str
    bridge_class: str

    @property
    def key(self) -> str:
        return f"{self.status}:{self.bridge_class}"


class Summary(NamedTuple):
    """The columns of a rating that a comparison reads."""

    id: int
    bridge_id: int
    status: str
    bridge_class: str
    governing_load_model: str
    governing_check: str
    governing_factor: float | None
    inputs_fingerprint: str
    rule_set_id: int
    engine_version: int
    warning_codes: str = ""

    @property
    def outcome(self) -> Outcome:
        return Outcome(self.status, self.bridge_class)


@dataclass(frozen=True, slots=True)
class Change:
    number: str
    name: str
    before: Summary
    after: Summary
    # None where class and status stay.
    direction: Direction | None
    # The target that the bridge met before, and no longer meets.
    lost_target: str = ""

    @property
    def causes(self) -> list[str]:
        """What differs between the two ratings."""
        columns = {"inputs": "inputs_fingerprint", "rule_set": "rule_set_id", "engine": "engine_version"}
        return [
            cause
            for cause, name in columns.items()
            if getattr(self.before, name) != getattr(self.after, name)
        ]


def merged_order(orders: Iterable[Sequence[str]]) -> list[str]:
    """The first order, with each class that only a later one knows put ahead of the next known below it."""
    merged: list[str] = []
    for order in orders:
        place = len(merged)
        for name in reversed(order):
            if name in merged:
                place = merged.index(name)
            else:
                merged.insert(place, name)
    return merged


def direction(before: Outcome, after: Outcome, order: Sequence[str]) -> Direction:
    """Losing a class is a drop, also to a bridge that can no longer be rated."""
    if bool(before.bridge_class) != bool(after.bridge_class):
        if before.bridge_class:
            return Direction.DROP
        return Direction.RISE if after.status == RatingStatus.RATED else Direction.OTHER
    if before.bridge_class not in order or after.bridge_class not in order:
        return Direction.OTHER
    steps_down = order.index(after.bridge_class) - order.index(before.bridge_class)
    if steps_down > 0:
        return Direction.DROP
    # A class from the bridge book is no improvement on a calculated one.
    is_only_claimed = (before.status, after.status) == (RatingStatus.RATED, RatingStatus.SCREENED)
    return Direction.RISE if steps_down < 0 and not is_only_claimed else Direction.OTHER


def in_order(outcomes: Iterable[Outcome], order: Sequence[str]) -> list[Outcome]:
    """Calculated classes from the best down, no class, screened classes, not rated."""
    ranks = {name: index for index, name in enumerate(order)}
    return sorted(
        outcomes,
        key=lambda each: (
            RatingStatus.values.index(each.status),
            not each.bridge_class,
            ranks.get(each.bridge_class, len(order)),
            each.bridge_class,
        ),
    )
