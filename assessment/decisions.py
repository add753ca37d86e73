"""Which decision stands for a rating. Rating a bridge again wipes none.

A decision carries over to later ratings of the same inputs and rule set with an identical result.
A rejection is of the inputs, so it holds under any rules until they change or it is reversed.
"""

from collections.abc import Callable, Collection
from typing import Any

from django.apps import apps as installed
from django.db.models import Exists, OuterRef, Q, QuerySet, Subquery
from django.utils import timezone

from assessment.models.approvals import Decision
from assessment.models.ratings import RatingStatus
from inventory.bulk import write_columns

_SAME_RESULT = ("rule_set_id", "result_digest")
_SETTLED = ("decision", "approved_id", "approved_at", "approved_on")


def bearing_on(approvals: QuerySet[Any], value_of: Callable[[str], Any]) -> QuerySet[Any]:
    """Those that bear on a rating, whose fields `value_of` gives. The latest comes first, and stands."""
    same_result = Q(*((f"rating__{name}", value_of(name)) for name in _SAME_RESULT))
    not_later = Q(rating_id__lte=value_of("id"))
    return approvals.filter(
        same_result & not_later | _is_open_rejection(approvals) & (same_result | not_later),
        rating__bridge_id=value_of("bridge_id"),
        rating__inputs_fingerprint=value_of("inputs_fingerprint"),
    ).order_by("-pk")


def standing_column(approvals: QuerySet[Any], column: str) -> Subquery:
    """Of the decision that stands, for each row of a query of ratings that are no trials."""
    return Subquery(bearing_on(approvals, OuterRef).values(column)[:1])


def open_rejections(approvals: QuerySet[Any]) -> QuerySet[Any]:
    return approvals.filter(_is_open_rejection(approvals))


def settle_decisions(bridge_ids: Collection[int], apps: Any = installed) -> None:
    """Notes in `CurrentRating` what stands, for the lists. Call it in the transaction that holds those rows.

    A migration passes its own `apps`.
    """
    approvals, ratings, current = (
        apps.get_model("assessment", name).objects for name in ("Approval", "Rating", "CurrentRating")
    )
    decided = approvals.filter(rating__bridge__in=bridge_ids)
    if not (rows := current.filter(pk__in=decided.values("rating__bridge")).in_bulk()):
        return
    candidates = ratings.filter(
        Q(pk__in=decided.values("rating")) | Q(pk__in=[row.rating_id for row in rows.values()])
    )
    for row in rows.values():
        row.decision, row.approved_id, row.approved_at, row.approved_on = "", None, None, None
    standing = (standing_column(approvals, name) for name in ("decision", "created_at"))
    oldest_first = candidates.order_by("frozen_at", "pk").values_list("pk", "bridge", "status", *standing)
    for pk, bridge_id, status, decision, decided_at in oldest_first:
        row = rows[bridge_id]
        if pk == row.rating_id:
            row.decision = decision or ""
        # An approved screening is still only the design class.
        if decision == Decision.APPROVED and status == RatingStatus.RATED:
            row.approved_id, row.approved_at, row.approved_on = pk, decided_at, timezone.localdate(decided_at)
    write_columns(list(rows.values()), _SETTLED)


def _is_open_rejection(approvals: QuerySet[Any]) -> Q:
    later = approvals.filter(
        rating__bridge_id=OuterRef("rating__bridge_id"),
        rating__inputs_fingerprint=OuterRef("rating__inputs_fingerprint"),
        pk__gt=OuterRef("pk"),
    )
    return Q(~Exists(later), decision=Decision.REJECTED)
