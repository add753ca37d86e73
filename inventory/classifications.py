"""Records, corrects and withdraws classes that were established elsewhere.

Bad values raise a `ValidationError` by field.
"""

from collections.abc import Iterable, Mapping
from functools import partial
from typing import Any

from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils.translation import gettext as _

from traglast.accounts.models import User

from .bulk import MAX_REASON, history_reason, update_rows
from .class_names import known_class
from .cleaning import (
    FIRST_YEAR,
    Cleaners,
    Refused,
    clean_choice,
    clean_past_date,
    clean_text,
    clean_values,
    clean_whole_number,
    text_cleaner,
)
from .derived import DERIVED_COLUMNS
from .descriptions import problems
from .load_classes import CLASSES
from .locking import locked_bridge
from .models import Bridge, Classification, Document
from .models.bridges import CLASSIFIED_FIELDS
from .models.classifications import ClassificationBasis

_REQUIRED = ("bridge_class", "basis", "date")
_FOLLOWING = [*CLASSIFIED_FIELDS, *DERIVED_COLUMNS]


def record_classification(
    bridge: Bridge, values: Mapping[str, Any], *, by: User | None, reason: str = ""
) -> Classification:
    """`values` are among `CLASSIFICATION_FIELDS`. `bridge` is brought up to date too."""
    classification = Classification(bridge=bridge, recorded_by=by)
    cleaned = clean_classification_values(values, classification)
    with transaction.atomic():
        locked = locked_bridge(bridge.pk)
        _save(classification, cleaned, by, reason)
        _follow(locked, by)
    for name in (*_FOLLOWING, "modified_at"):
        setattr(bridge, name, getattr(locked, name))
    return classification


def correct_classification(
    classification: Classification, values: Mapping[str, Any], *, by: User | None, reason: str = ""
) -> None:
    """What is not given stays. The history keeps what it was."""
    with transaction.atomic():
        bridge = locked_bridge(classification.bridge_id)
        classification.refresh_from_db()
        cleaned = clean_classification_values(values, classification)
        changes = {name: value for name, value in cleaned.items() if getattr(classification, name) != value}
        if changes and classification.withdrawn:
            raise ValidationError({"withdrawn": [_("A withdrawn classification cannot be changed.")]})
        if changes:
            _save(classification, changes, by, reason)
            _follow(bridge, by)


def withdraw_classification(classification: Classification, *, by: User | None, reason: str = "") -> None:
    """It stays on record, and no longer counts. Withdrawing it again does nothing."""
    try:
        reason = clean_text(reason, max_length=MAX_REASON)
    except Refused as refusal:
        raise ValidationError({"reason": [str(refusal)]}) from None
    with transaction.atomic():
        bridge = locked_bridge(classification.bridge_id)
        classification.refresh_from_db()
        if not classification.withdrawn:
            _save(classification, {"withdrawn": True}, by, reason)
            _follow(bridge, by)


def withdrawals(classifications: Iterable[Classification]) -> dict[int, Any]:
    """The entry of the history that withdrew each, by its id. Nothing follows that entry."""
    ids = [each.pk for each in classifications if each.withdrawn]
    entries = Classification.history.filter(id__in=ids, withdrawn=True).select_related("history_user")
    return {entry.id: entry for entry in entries}


def clean_classification_values(values: Mapping[str, Any], record: Classification) -> dict[str, Any]:
    """The given fields in their stored form. `record` has the bridge and the rest. It makes no query."""
    cleaned, errors = clean_values(values, _CLEANERS, CLASSIFICATION_FIELDS)
    whole = {name: cleaned.get(name, getattr(record, name)) for name in (*_REQUIRED, "end_year")}
    for name in _REQUIRED:
        if not whole[name]:
            errors.setdefault(name, [_(problems.REQUIRED)])
    if whole["date"] and whole["end_year"] and whole["end_year"] < whole["date"].year:
        errors.setdefault("end_year", [_("The end year lies before the date.")])
    if (document := cleaned.get("document")) and document.bridge_id != record.bridge_id:
        errors["document"] = [_("This document is of another bridge.")]
    if errors:
        raise ValidationError(errors)
    return cleaned


def _follow(bridge: Bridge, by: User | None) -> None:
    newest = bridge.classifications.filter(withdrawn=False).order_by("date", "pk").last()
    bridge.classification, bridge.external_class = newest, newest.bridge_class if newest else ""
    bridge.derive(by=by)
    # Not `save`: the bridge's own history has nothing to note.
    update_rows([bridge], _FOLLOWING)


def _save(classification: Classification, values: Mapping[str, Any], by: User | None, reason: str) -> None:
    for name, value in values.items():
        setattr(classification, name, value)
    vars(classification).update(_history_user=by, _change_reason=history_reason(reason))
    classification.save()


def _bridge_class(value: object) -> str:
    return known_class(value) or clean_choice(str(value) if type(value) is int else value, choices=CLASSES)


def _verification_class(value: object) -> str:
    return clean_choice(value.upper() if isinstance(value, str) else value, choices=("A", "B", "C"))


def _document(value: object) -> Document | None:
    if not isinstance(value, Document | None):
        raise Refused(_("This must be a document of the bridge."))
    return value


_CLEANERS: Cleaners = {
    "bridge_class": _bridge_class,
    "basis": partial(clean_choice, choices=ClassificationBasis.values),
    "date": clean_past_date,
    **{name: text_cleaner(Classification, name) for name in ("author", "checker")},
    "stage": partial(clean_whole_number, low=1, high=4),
    "verification_class": _verification_class,
    "end_year": partial(clean_whole_number, low=FIRST_YEAR, high=2200),
    **{name: text_cleaner(Classification, name) for name in ("restrictions", "note")},
    "document": _document,
}
CLASSIFICATION_FIELDS = tuple(_CLEANERS)
