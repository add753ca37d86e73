"""A second engineer approves or rejects a rating."""

from functools import partial

from django.db import transaction
from django.db.models import QuerySet
from django.utils.translation import gettext as _

from assessment import engine
from assessment.decisions import bearing_on, settle_decisions
from assessment.models.approvals import Approval, Decision
from assessment.models.ratings import CurrentRating, Rating, RatingStatus
from assessment.models.runs import Job
from assessment.stock import rating_summaries
from inventory.locking import locked_bridge
from inventory.models import Bridge
from traglast.accounts.models import User


class DecisionRefused(Exception):
    """The rating, as it stands, cannot take this decision."""


class NotIndependent(DecisionRefused):
    """This person cannot decide on the rating, though another could."""


class CommentNeeded(DecisionRefused):
    pass


@transaction.atomic
def decide(rating: Rating, decision: Decision, *, by: User, comment: str = "") -> Approval:
    """Raises `DecisionRefused`. A later decision replaces an earlier one, which stays on record."""
    # The lock keeps out an edit, and another's decision, between the checks and the record.
    locked_bridge(rating.bridge_id)
    # And this one a worker that is about to replace the rating.
    list(CurrentRating.objects.select_for_update().filter(pk=rating.bridge_id).values("pk"))
    rating = rating_summaries().get(pk=rating.pk)
    if reason := why_not_by(rating, by):
        raise NotIndependent(reason)
    if reason := why_not_now(rating, decision):
        raise DecisionRefused(reason)
    comment = comment.strip()
    if not comment and (decision == Decision.REJECTED or standing_decision(rating)):
        raise CommentNeeded(_("Say why in the comment."))
    made = Approval.objects.create(rating=rating, decision=decision, comment=comment, decided_by=by)
    settle_decisions([rating.bridge_id])
    return made


def why_not_by(rating: Rating, user: User) -> str | None:
    if not user.may_engineer:
        return _("Only an engineer can approve or reject a rating.")
    if user.pk == rating.run.requested_by_id:
        return _("You requested this rating, so another engineer must decide on it.")
    editors: list[int | None] = [
        Job.objects.values_list("inputs_changed_by", flat=True).get(pk=rating.job_id)
    ]
    if rating.inputs_fingerprint == rating.bridge.inputs_fingerprint:
        # Whoever changes the inputs back to what was rated has changed them last, too.
        editors.append(rating.bridge.inputs_changed_by_id)
    if user.pk in editors:
        return _("You last changed the inputs of this rating, so another engineer must decide on it.")
    return None


def why_not_now(rating: Rating, decision: Decision) -> str | None:
    """An outdated rating can still be rejected, so that a wrong approval can always be taken back."""
    if rating.run.trial:
        return _("A trial is neither approved nor rejected.")
    if rating.status == RatingStatus.NOT_RATED:
        return _("The bridge could not be rated, so there is nothing to approve.")
    if standing_decision(rating) == decision:
        approved = decision == Decision.APPROVED
        return _("This rating is already approved.") if approved else _("This rating is already rejected.")
    if decision == Decision.REJECTED:
        return None
    if not CurrentRating.objects.filter(rating=rating).exists():
        return _("A newer rating has replaced this one, so it can no longer be approved.")
    # Another rule set than the default is no bar: a refined calculation is chosen on purpose.
    if (rating.inputs_fingerprint, rating.engine_version) != (
        rating.bridge.inputs_fingerprint,
        engine.ENGINE_VERSION,
    ):
        return _("The inputs or the engine have changed since. Rate the bridge again, and approve that.")
    return None


def decisions_on(rating: Rating) -> QuerySet[Approval]:
    """Its own, and those that carry over to it. The latest comes first, and counts."""
    approvals = Approval.objects.none() if rating.run.trial else Approval.objects.all()
    return bearing_on(approvals, partial(getattr, rating)).select_related("decided_by")


def standing_decision(rating: Rating) -> str | None:
    """A row of `rating_summaries()`, and the current rating of a listed bridge, bring it along."""
    if hasattr(rating, "approval"):
        return rating.approval  # type: ignore[no-any-return]
    return decisions_on(rating).values_list("decision", flat=True).first()


def last_approved(bridge: Bridge) -> Rating | None:
    """The approved rating with the newest inputs, as a row of `rating_summaries()`."""
    if not Approval.objects.filter(rating__bridge=bridge).exists():
        return None
    approved = rating_summaries().filter(bridge=bridge, approval=Decision.APPROVED)  # type: ignore[misc]
    return approved.order_by("-frozen_at", "-pk").first()
