from typing import Any

from django.db import IntegrityError, transaction
from django.db.models import QuerySet
from django.urls import path
from rest_framework import status
from rest_framework.exceptions import NotFound, ValidationError
from rest_framework.generics import (
    ListAPIView,
)
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.reverse import reverse
from rest_framework.views import APIView

from api.serializers.bridges import BridgeSerializer
from assessment.filters import BridgeFilterSet
from assessment.services import remove_bridge
from assessment.stock import bridges_with_ratings
from inventory.bridge_numbers import normalise_number
from inventory.models import Bridge


class BridgeList(ListAPIView[Bridge]):
    serializer_class = BridgeSerializer
    filterset_class = BridgeFilterSet

    def get_queryset(self) -> QuerySet[Bridge]:
        return bridges_with_ratings()

    def post(self, request: Request) -> Response:
        data = _save_bridge(None, request.data)
        location = reverse("api:bridge", [data["number"]], request=request)
        return Response(data, status.HTTP_201_CREATED, headers={"Location": location})


class BridgeDetail(APIView):
    def get(self, request: Request, number: str) -> Response:
        return Response(BridgeSerializer(_find(bridges_with_ratings(), number)).data)

    def patch(self, request: Request, number: str) -> Response:
        data = request.data  # Read before the row is locked.
        with transaction.atomic():
            return Response(_save_bridge(_find(Bridge.objects.select_for_update(no_key=True), number), data))

    # A system that knows only some of the fields must not blank a description that an engineer typed in.
    put = patch

    @transaction.atomic
    def delete(self, request: Request, number: str) -> Response:
        remove_bridge(_find(Bridge.objects.select_for_update(), number))
        return Response(status=status.HTTP_204_NO_CONTENT)


def _find(bridges: QuerySet[Bridge], number: str) -> Bridge:
    # PostgreSQL refuses to compare text that holds NUL.
    bridge = None if "\0" in number else bridges.filter(number=normalise_number(number)).first()
    if bridge is None:
        raise NotFound("There is no bridge with this number.")
    return bridge


def _save_bridge(existing: Bridge | None, data: Any) -> dict[str, Any]:
    serializer = BridgeSerializer(existing, data=data)
    serializer.is_valid(raise_exception=True)
    try:
        with transaction.atomic():
            bridge = serializer.save()
    except IntegrityError:
        # Only the database can tell for sure, since two requests may bring the same number at once.
        taken = "Another bridge has this number, perhaps in another spelling or archived."
        raise ValidationError({"number": [taken]}) from None
    return BridgeSerializer(bridges_with_ratings().get(pk=bridge.pk)).data


urlpatterns = [
    path("bridges/", BridgeList.as_view(), name="bridges"),
    # A number may hold slashes, so nothing can be routed below a bridge: lists take `?bridge=` instead.
    path("bridges/<path:number>/", BridgeDetail.as_view(), name="bridge"),
]
