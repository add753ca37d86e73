"""The library of vehicles."""

from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response

from api.access import user_of
from api.serializers._described import reference
from api.serializers.transports import StoredVehicleSerializer, refusal
from api.sync.changes import stamped
from assessment.models.transports import StoredVehicle
from assessment.transports.vehicles import save_vehicle
from inventory.descriptions import InvalidDescription

from ._base import Listing, ReadableRecord

_VEHICLES = StoredVehicle.objects.select_related("modified_by")
_FILE = {"application/json": reference("Vehicle")}


class VehicleList(Listing[StoredVehicle]):
    """List the vehicles of the library, by name."""

    serializer_class = StoredVehicleSerializer
    queryset = _VEHICLES
    changes = staticmethod(stamped("modified_at"))

    @extend_schema(request=_FILE, responses={201: StoredVehicleSerializer})
    def post(self, request: Request) -> Response:
        """Add a vehicle. The body is a vehicle file."""
        stored = _saved(request, None)
        return self.created(StoredVehicleSerializer(stored).data, "vehicle", stored.pk)


class VehicleDetail(ReadableRecord[StoredVehicle]):
    """Read a vehicle."""

    serializer_class = StoredVehicleSerializer
    queryset = _VEHICLES

    @extend_schema(request=_FILE)
    def put(self, request: Request, pk: int) -> Response:
        """Replace a vehicle's description. Stored pre-checks keep the old one."""
        _saved(request, self.get_object())
        return Response(self.shown())

    def delete(self, request: Request, pk: int) -> Response:
        """Delete a vehicle. Stored pre-checks keep their copy."""
        self.get_object().delete()
        return Response(status=204)


def _saved(request: Request, stored: StoredVehicle | None) -> StoredVehicle:
    try:
        return save_vehicle(dict(request.data), stored, by=user_of(request))
    except InvalidDescription as invalid:
        raise refusal(invalid) from None


urlpatterns = [
    path("vehicles/", VehicleList.as_view(), name="vehicles"),
    path("vehicles/<int:pk>/", VehicleDetail.as_view(), name="vehicle"),
]
