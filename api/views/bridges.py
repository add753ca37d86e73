from typing import Any

from django.db import IntegrityError, transaction
from django.db.models import QuerySet
from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework.exceptions import NotFound, ValidationError
from rest_framework.request import Request
from rest_framework.response import Response

from api.filtering import filtered
from api.serializers.bridges import BridgeSerializer
from api.serializers.standing import STANDING_FIELDS
from api.sync import changes
from assessment.filters import BridgeFilterSet
from assessment.services import remove_bridge
from assessment.stock import bridges_with_ratings
from inventory.bridge_numbers import normalise_number
from inventory.models import Bridge

from ._base import Listing, ReadableRecord
from .bulk import BridgeBulk


class BridgeList(Listing[Bridge]):
    """List the bridges, by number.

    With `modified_since` they come by id, and archived ones are among them unless `archived` says otherwise.
    """

    serializer_class = BridgeSerializer
    filterset_class = BridgeFilterSet
    queryset = Bridge.objects.none()
    changes = staticmethod(changes.bridges)

    def get_queryset(self) -> QuerySet[Bridge]:
        return bridges_with_ratings()

    def filter_queryset(self, queryset: Any) -> Any:
        query = self.request.query_params.copy()
        if "modified_since" in self.query and not query.get("archived"):
            query["archived"] = "any"
        return filtered(BridgeFilterSet, query, queryset)

    @extend_schema(responses={201: BridgeSerializer})
    def post(self, request: Request) -> Response:
        """Add a bridge."""
        data = _save_bridge(None, request.data)
        return self.created(data, "bridge", data["number"])


class BridgeDetail(ReadableRecord[Bridge]):
    """Read a bridge, by any spelling of its number."""

    serializer_class = BridgeSerializer
    queryset = Bridge.objects.none()
    derived_fields = (
        "rating",
        "meets_target",
        "indicative_index",
        "proposed_signs",
        "due_inspections",
        *STANDING_FIELDS,
    )

    def get_object(self) -> Bridge:
        return _find(bridges_with_ratings(), self.kwargs["number"])

    def lock(self) -> None:
        rows = Bridge.objects.select_for_update(no_key=self.request.method != "DELETE")
        self._locked = _find(rows, self.kwargs["number"])

    def patch(self, request: Request, number: str) -> Response:
        """Change the fields that are given, and keep the others."""
        return Response(_save_bridge(self._locked, request.data))

    # A system that knows only some of the fields must not blank a description that an engineer typed in.
    put = patch

    def delete(self, request: Request, number: str) -> Response:
        """Delete a bridge, or archive it if it has records that must be kept."""
        remove_bridge(self._locked)
        return Response(status=204)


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
    path("bridges/bulk/", BridgeBulk.as_view(), name="bridges-bulk"),
    # A number may hold slashes, so nothing can be routed below a bridge: lists take `?bridge=` instead.
    path("bridges/<path:number>/", BridgeDetail.as_view(), name="bridge"),
]
