"""What the views of inspections, findings and photos share."""

from typing import Any, TypeVar, cast

from django.db import models
from rest_framework import status
from rest_framework.exceptions import ValidationError
from rest_framework.generics import GenericAPIView
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.reverse import reverse

from inventory.bridge_numbers import normalise_number
from inventory.models import Bridge
from traglast.accounts.models import Role, User

_Record = TypeVar("_Record", bound=models.Model)


class InspectorsView(GenericAPIView[_Record]):
    role_to_write = Role.INSPECTOR

    def answer(self, record: _Record, *, created_at_route: str = "") -> Response:
        data = self.get_serializer(self.get_queryset().get(pk=record.pk)).data
        if not created_at_route:
            return Response(data)
        location = reverse(created_at_route, [record.pk], request=self.request)
        return Response(data, status.HTTP_201_CREATED, headers={"Location": location})


def user_of(request: Request) -> User:
    return cast(User, request.user)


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
