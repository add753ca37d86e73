"""The report of a stored rating."""

from collections.abc import Iterator, Sequence
from datetime import datetime
from typing import Any

from django.utils.formats import date_format
from django.utils.text import capfirst
from django.utils.timezone import localtime
from django.utils.translation import gettext as _

from assessment.approvals import decisions_on
from assessment.models.approvals import Decision
from assessment.models.ratings import Rating, RatingStatus
from assessment.rule_sets import default_fingerprint, load_rule_set
from assessment.standing.classes import record_is_below
from assessment.standing.doubt_words import DoubtCode, lower_record_text, stale_text
from assessment.standing.doubts import codes_in, codes_warned_of, doubts_of
from assessment.stock import bridges_with_ratings
from assessment.wording import value_text
from inventory.descriptions import parse_input
from inventory.models import Bridge
from traglast.accounts.models import User

from .document import build_document
from .pdf import file_name, to_pdf
from .subject import Subject

_IDENTITY = ("number", "road", "place", "district", "year_built", "latitude", "longitude")
_Fact = tuple[str, str]


def rating_pdf(rating: Rating, load_models: Sequence[str]) -> tuple[str, bytes]:
    """The name and the content of the file."""
    document = build_document(rating_subject(rating), load_models)
    return file_name(document.title, rating.bridge.number, rating.pk), to_pdf(document)


def rating_subject(rating: Rating) -> Subject:
    """Takes a row of `rating_summaries()`."""
    bridge, inputs = rating.bridge, parse_input(rating.inputs)
    approval = decisions_on(rating).first()
    decided = []
    if approval:
        decided = [
            (capfirst(_("decision")), approval.get_decision_display()),
            (_("Decided"), when_and_who(approval.created_at, approval.decided_by)),
            *([(capfirst(_("comment")), approval.comment)] if approval.comment else []),
        ]
    return Subject(
        name=str(bridge),
        inputs=inputs,
        rules=load_rule_set(rating.rule_set.fingerprint),
        result=rating.result,
        facts=[
            *_identity(bridge),
            (
                _("Rating no. %(id)s") % {"id": rating.pk},
                when_and_who(rating.created_at, rating.run.requested_by),
            ),
            (_("Fingerprint of the inputs"), rating.inputs_fingerprint[:16]),
        ],
        target=bridge.target_load_level,
        cautions=list(_cautions(rating)),
        doubts=doubts_beside(rating),
        decision=approval.get_decision_display() if approval else "",
        approval=decided,
        finding_texts=finding_texts(bridge) if inputs.findings else {},
    )


def _identity(bridge: Bridge) -> Iterator[_Fact]:
    for name in _IDENTITY:
        if (value := getattr(bridge, name)) not in (None, ""):
            title = capfirst(str(getattr(Bridge, name).field.verbose_name))
            yield title, value if isinstance(value, str) else value_text(name, value, 8)


def _cautions(rating: Any) -> Iterator[_Fact]:
    if rating.bridge.synthetic:
        yield _("synthetic"), _("Synthetic data: this bridge does not exist.")
    if rating.run.trial:
        yield _("trial"), _("This is a trial. It is not the rating of this bridge.")
    elif not rating.is_current:
        yield _("replaced"), _("A newer rating has replaced this one.")
    if rating.stale:
        yield _("stale"), ""


def doubts_beside(rating: Any) -> list[str]:
    """Those about its bridge today, less what its result says itself, and its own rejection and staleness."""
    bridge: Any = bridges_with_ratings().get(pk=rating.bridge_id)
    own = [DoubtCode.REJECTED, DoubtCode.STALE]
    said = codes_warned_of(rating.warning_codes)
    texts = [each.text for each in doubts_of(bridge, set(codes_in(bridge.doubt_bits)) - {*own, *said})]
    if rating.status == RatingStatus.SCREENED and record_is_below(bridge, rating.bridge_class):
        texts.append(lower_record_text(bridge))
    if rating.approval == Decision.REJECTED:
        texts.append(_("The checking engineer has rejected this rating."))
    if rating.stale:
        texts.append(
            stale_text(rating, bridge, under_default=rating.rule_set.fingerprint == default_fingerprint())
        )
    return texts


def finding_texts(bridge: Bridge) -> dict[int, str]:
    """As last observed: a rating freezes only what enters the calculation."""
    rows = bridge.findings.values_list("number", "latest__component", "latest__defect", "latest__place")
    return {number: text for number, *parts in rows if (text := ", ".join(filter(None, parts)))}


def when_and_who(moment: datetime, user: User | None) -> str:
    when = f"{date_format(localtime(moment))}, {localtime(moment):%H:%M}"
    return f"{when}, {user.get_full_name() or user.get_username()}" if user else when
