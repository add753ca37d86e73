"""The standing of a row of `bridges_with_ratings()` in a few words, for its page and for the workbook."""

from typing import Any

from django.utils.translation import gettext as _

from assessment.models.approvals import Decision
from assessment.models.ratings import RatingStatus
from assessment.report.result import Report
from assessment.standing.classes import Basis


def headline(bridge: Any, report: Report | None) -> str:
    if bridge.basis == Basis.DAMAGE:
        return _("No class, because of damage")
    if report and (
        bridge.basis in (Basis.RATING, Basis.SCREENING) or (bridge.kind and bridge.basis == Basis.NONE)
    ):
        return report.headline
    if bridge.basis == Basis.NONE:
        return _("No rating yet") if bridge.kind else _("No class known")
    if bridge.basis == Basis.DESIGN:
        return _("Design class %(name)s") % {"name": bridge.shown_class}
    return (
        _("Bridge class %(name)s") % {"name": bridge.shown_class}
        if bridge.shown_class
        else _("Passes no class")
    )


def class_text(bridge: Any) -> str:
    if bridge.basis in (Basis.DAMAGE, Basis.NONE):
        return str(Basis(bridge.basis).label)
    return bridge.shown_class or _("passes no class")


def target_text(bridge: Any) -> str:
    if bridge.meets_target is None:
        return _("not known") if bridge.target_load_level else ""
    if not bridge.meets_target:
        return _("not met")
    return _("met, but in doubt") if bridge.doubt_bits else _("met")


def approval_text(bridge: Any) -> str:
    if bridge.rating_status not in (RatingStatus.RATED, RatingStatus.SCREENED):
        return ""
    return str(Decision(bridge.approval).label) if bridge.approval else _("not approved")
