"""Notes each deleted record, whichever way it was deleted."""

from typing import Any

from django.db.models.signals import post_delete

from api.models import Deletion, RecordType
from assessment.models.rule_sets import RuleSetDraft
from assessment.models.transports import StoredVehicle
from inventory.models import Bridge, Document, Finding, Inspection, Photo

_TYPES: dict[type, RecordType] = {
    Bridge: RecordType.BRIDGE,
    Inspection: RecordType.INSPECTION,
    Finding: RecordType.FINDING,
    Photo: RecordType.PHOTO,
    Document: RecordType.DOCUMENT,
    RuleSetDraft: RecordType.RULE_SET_DRAFT,
    StoredVehicle: RecordType.VEHICLE,
}


def listen() -> None:
    for model in _TYPES:
        post_delete.connect(_note, model)


def _note(sender: type, instance: Any, **kwargs: Any) -> None:
    number = instance.number if sender is Bridge else ""
    Deletion.objects.create(type=_TYPES[sender], record_id=instance.pk, number=number)
