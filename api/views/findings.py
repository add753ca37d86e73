from typing import Any

from django.db.models import F, Prefetch
from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.exceptions import NotFound, ValidationError
from rest_framework.request import Request
from rest_framework.response import Response

from api.access import user_of
from api.serializers.inspections import FindingSerializer, NoDamageSerializer, writable_values
from api.sync import changes
from inventory.inspections import services
from inventory.inspections.filters import FindingFilterSet
from inventory.models import Finding, Inspection, Observation
from traglast.accounts.models import Role

from ._base import Listing, ReadableRecord, Record, valid
from ._inspections import InspectorsView, lock_bridge, named_bridge, named_record, refuse_other_bridge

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


class FindingList(_FindingView, Listing[Finding]):
    """List the findings, bridge by bridge and by number."""

    filterset_class = FindingFilterSet
    changes = changes.findings

    @extend_schema(responses={201: FindingSerializer})
    def post(self, request: Request) -> Response:
        """Add a finding to `inspection`, or else to the latest inspection of `bridge` if that is open."""
        values = writable_values(request.data, FindingSerializer())
        inspection = _inspection_for_new(values)
        refuse_other_bridge(values, inspection.bridge_id)
        finding = services.record_finding(inspection, values, by=user_of(request))
        return self.answer(finding, created_at_route="finding")


class _FindingRecord(_FindingView, Record[Finding]):
    def lock(self) -> None:
        lock_bridge(findings=self.kwargs["pk"])


class _RemovalQuery(serializers.Serializer[None]):
    # Text, since an empty number would count as none, and so delete the whole finding.
    inspection = serializers.CharField(
        required=False, allow_blank=True, help_text="Only as the inspection of this id saw it."
    )


class FindingDetail(_FindingRecord, ReadableRecord[Finding]):
    """Read a finding, with its observations and photos."""

    query_serializers = {"DELETE": _RemovalQuery}

    def patch(self, request: Request, pk: int) -> Response:
        """Change the fields that are given. With `inspection`, it says how that inspection saw it."""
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

    def delete(self, request: Request, pk: int) -> Response:
        """Delete an entry that was made in error. A repair is `repaired_on`."""
        finding, by = self.get_object(), user_of(request)
        if (wanted := self.query.get("inspection")) is None:
            services.remove_finding(finding, by=by)
        elif seen := [each for each in finding.observations.all() if str(each.inspection_id) == wanted]:
            services.remove_observation(seen[0], by=by)
        else:
            raise NotFound("This inspection has not seen the finding.")
        return Response(status=204)


class NoDamage(_FindingRecord):
    role_to_write = Role.ENGINEER

    @extend_schema(request=NoDamageSerializer)
    def put(self, request: Request, pk: int) -> Response:
        """Record that the finding, with its present S, does not change the calculation."""
        finding, given = self.get_object(), valid(NoDamageSerializer, request.data)
        services.record_no_damage(finding, given["reason"], by=user_of(request))
        return self.answer(finding)

    def delete(self, request: Request, pk: int) -> Response:
        """Withdraw the record that the finding needs no damage."""
        services.withdraw_no_damage(self.get_object(), by=user_of(request))
        return Response(status=204)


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
