from typing import Any

from django.db.models import Prefetch
from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework.exceptions import ValidationError
from rest_framework.request import Request
from rest_framework.response import Response

from api.access import user_of
from api.serializers.inspections import InspectedFindingSerializer, InspectionSerializer, writable_values
from api.sync import changes
from inventory.inspections import services
from inventory.inspections.filters import InspectionFilterSet
from inventory.models import Inspection, Observation

from ._base import Listing, ReadableRecord
from ._inspections import InspectorsView, lock_bridge, named_bridge, refuse_other_bridge

_MAX_FINDINGS = 2000


class _InspectionView(InspectorsView[Inspection]):
    serializer_class = InspectionSerializer
    queryset = (
        Inspection.objects.select_related("bridge")
        .defer("bridge__structure", "bridge__extra")
        .prefetch_related(
            Prefetch(
                "observations", Observation.objects.select_related("finding").order_by("finding__number")
            ),
            "observations__photos",
        )
    )


class InspectionList(_InspectionView, Listing[Inspection]):
    """List the inspections, bridge by bridge and the oldest first."""

    filterset_class = InspectionFilterSet
    changes = changes.inspections

    @extend_schema(responses={201: InspectionSerializer})
    def post(self, request: Request) -> Response:
        """Add an inspection with its findings, all or nothing.

        Without `findings`, it starts with those that are open.
        """
        values = _values(request.data)
        bridge, listed = named_bridge(values.pop("bridge", None)), _findings(values.pop("findings", None))
        inspection = services.add_inspection(
            bridge, values, by=user_of(request), carry_over=listed is None, findings=listed or ()
        )
        return self.answer(inspection, created_at_route="inspection")


class InspectionDetail(_InspectionView, ReadableRecord[Inspection]):
    """Read an inspection, with its findings as it saw them."""

    def lock(self) -> None:
        lock_bridge(inspections=self.kwargs["pk"])

    def patch(self, request: Request, pk: int) -> Response:
        """Change the fields that are given.

        `findings` adds and changes by number, and removes none.
        """
        inspection, values = self.get_object(), _values(request.data)
        refuse_other_bridge(values, inspection.bridge_id)
        if values.get("date") and values.get("year") == inspection.year:
            del values["year"]  # It was only sent back, and follows the date.
        listed = _findings(values.pop("findings", None))
        services.change_inspection(inspection, values, by=user_of(request), findings=listed or ())
        return self.answer(inspection)

    put = patch

    def delete(self, request: Request, pk: int) -> Response:
        """Delete an inspection, with the findings that no other has seen."""
        services.remove_inspection(self.get_object(), by=user_of(request))
        return Response(status=204)


def _values(data: Any) -> dict[str, Any]:
    values = writable_values(data, InspectionSerializer())
    # A grade that comes alone was not read from here, and must not get lost.
    for name, suffix in (("condition_grade", "grade"), ("substance_index", "substance_index")):
        if name in data and not data.keys() & {f"official_{suffix}", f"calculated_{suffix}"}:
            values[f"official_{suffix}"] = data[name]
    return values


def _findings(listed: object) -> list[dict[str, Any]] | None:
    if listed is None:
        return None
    if not isinstance(listed, list) or not all(isinstance(each, dict) for each in listed):
        raise ValidationError({"findings": ["This must be a list of objects."]})
    if len(listed) > _MAX_FINDINGS:
        raise ValidationError({"findings": [f"One request may hold {_MAX_FINDINGS} findings at most."]})
    read_only = {name for name, field in InspectedFindingSerializer().fields.items() if field.read_only}
    return [{name: value for name, value in each.items() if name not in read_only} for each in listed]


urlpatterns = [
    path("inspections/", InspectionList.as_view(), name="inspections"),
    path("inspections/<int:pk>/", InspectionDetail.as_view(), name="inspection"),
]
