from typing import Any

from django.db.models import F, Prefetch
from django.urls import path
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import status
from rest_framework.exceptions import NotFound, ValidationError
from rest_framework.generics import ListAPIView, RetrieveAPIView
from rest_framework.request import Request
from rest_framework.response import Response

from api.serializers._fields import refuse_unknown_fields
from api.serializers.inspections import FindingSerializer, NoDamageSerializer, writable_values
from inventory.inspections import services
from inventory.inspections.filters import FindingFilterSet
from inventory.models import Finding, Inspection, Observation
from traglast.accounts.models import Role

from ._inspections import InspectorsView, named_bridge, named_record, refuse_other_bridge, user_of

_OLDEST_FIRST = ("inspection__year", F("inspection__date").asc(nulls_first=True), "inspection_id")


class _FindingView(InspectorsView[Finding]):
    serializer_class = FindingSerializer
    queryset = (
        Finding.objects.select_related("bridge", "latest", "no_damage_by")
        .defer("bridge__structure", "bridge__extra")
        .prefetch_related(
            Prefetch(
                "observations", Observation.objects.select_related("inspection").order_by(*_OLDEST_FIRST)
            ),
            "observations__photos",
        )
    )


class FindingList(_FindingView, ListAPIView[Finding]):
    filterset_class = FindingFilterSet

    @extend_schema(responses={201: FindingSerializer})
    def post(self, request: Request) -> Response:
        """Adds a finding to `inspection`, or else to the latest inspection of `bridge` if that is open."""
        values = writable_values(request.data, FindingSerializer())
        inspection = _inspection_for_new(values)
        refuse_other_bridge(values, inspection.bridge_id)
        finding = services.record_finding(inspection, values, by=user_of(request))
        return self.answer(finding, created_at_route="api:finding")


class FindingDetail(_FindingView, RetrieveAPIView[Finding]):
    def patch(self, request: Request, pk: int) -> Response:
        """Changes the fields that are given. With `inspection`, it says how that inspection saw it."""
        finding, by = self.get_object(), user_of(request)
        values = writable_values(request.data, FindingSerializer())
        refuse_other_bridge(values, finding.bridge_id)
        if "inspection" in values:
            inspection = named_record(Inspection.objects.all(), "inspection", values.pop("inspection"))
            services.record_finding(inspection, values, by=by, finding=finding)
        else:
            services.change_finding(finding, values, by=by)
        return self.answer(finding)

    put = patch

    @extend_schema(parameters=[OpenApiParameter("inspection", int, description="Only from this one.")])
    def delete(self, request: Request, pk: int) -> Response:
        """For an entry made in error. A repair is `repaired_on`."""
        finding, by = self.get_object(), user_of(request)
        refuse_unknown_fields(request.query_params, ["inspection"])
        if (wanted := request.query_params.get("inspection")) is None:
            services.remove_finding(finding, by=by)
        elif seen := [each for each in finding.observations.all() if str(each.inspection_id) == wanted]:
            services.remove_observation(seen[0], by=by)
        else:
            raise NotFound("This inspection has not seen the finding.")
        return Response(status=status.HTTP_204_NO_CONTENT)


class NoDamage(_FindingView):
    role_to_write = Role.ENGINEER

    @extend_schema(request=NoDamageSerializer)
    def put(self, request: Request, pk: int) -> Response:
        """Records that the finding, with its present S, does not change the calculation."""
        finding, given = self.get_object(), NoDamageSerializer(data=request.data)
        refuse_unknown_fields(request.data, given.fields)
        given.is_valid(raise_exception=True)
        services.record_no_damage(finding, given.validated_data["reason"], by=user_of(request))
        return self.answer(finding)

    def delete(self, request: Request, pk: int) -> Response:
        services.withdraw_no_damage(self.get_object(), by=user_of(request))
        return Response(status=status.HTTP_204_NO_CONTENT)


def _inspection_for_new(values: dict[str, Any]) -> Inspection:
    if "inspection" in values:
        return named_record(Inspection.objects.all(), "inspection", values.pop("inspection"))
    inspections = named_bridge(values["bridge"]).inspections.all() if "bridge" in values else []
    latest = max(inspections, key=lambda each: each.sequence, default=None)
    if latest is None or latest.closed_on:
        raise ValidationError({"inspection": ["Give the id of the inspection that found it."]})
    return latest


urlpatterns = [
    path("findings/", FindingList.as_view(), name="findings"),
    path("findings/<int:pk>/", FindingDetail.as_view(), name="finding"),
    path("findings/<int:pk>/no-damage/", NoDamage.as_view(), name="finding-no-damage"),
]
