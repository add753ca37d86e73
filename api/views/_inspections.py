"""What the views of inspections, findings and photos share."""

from typing import Any, TypeVar

from django.db import models
from rest_framework.exceptions import ValidationError
from rest_framework.response import Response

from inventory.bridge_numbers import normalise_number
from inventory.models import Bridge
from traglast.accounts.models import Role

from ._base import Endpoint

_Record = TypeVar("_Record", bound=models.Model)


class InspectorsView(Endpoint[_Record]):
    role_to_write = Role.INSPECTOR

    def answer(self, record: _Record, *, created_at_route: str = "") -> Response:
        data = self.get_serializer(self.get_queryset().get(pk=record.pk)).data
        return self.created(data, created_at_route, record.pk) if created_at_route else Response(data)


def lock_bridge(**of: int) -> None:
    """As `inventory.inspections.services` does, before it changes anything of a bridge's."""
    bridge = Bridge.objects.filter(**of).values("pk")
    list(Bridge.objects.filter(pk__in=bridge).select_for_update(no_key=True).values("pk"))


def named_bridge(number: object) -> Bridge:
    if not isinstance(number, str):
        raise ValidationError({"bridge": ["Give the number of the bridge, as a text."]})
    if bridge := Bridge.objects.filter(number=normalise_number(number)).first():
        return bridge
    raise ValidationError({"bridge": ["There is no bridge with this number."]})


def refuse_other_bridge(values: dict[str, Any], bridge_id: int) -> None:
    """Takes `bridge` out of the values."""
    if "bridge" in values and named_bridge(values.pop("bridge")).pk != bridge_id:
        raise ValidationError({"bridge": ["The record belongs to another bridge."]})


def named_record(records: models.QuerySet[_Record], field: str, pk: object) -> _Record:
    if type(pk) is int and (record := records.filter(pk=pk).first()):
        return record
    raise ValidationError({field: [f"There is no {field} with this id."]})
