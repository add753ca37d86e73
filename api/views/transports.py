"""Pre-checks of heavy transports."""

from collections.abc import Callable
from io import BytesIO
from typing import Any

from django.conf import settings
from django.http import FileResponse
from django.urls import path
from django.utils import translation
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from api.access import user_of
from api.errors import Conflict
from api.serializers import transports as forms
from api.serializers.errors import ErrorsSerializer
from api.sync import changes
from assessment.models.transports import Crossing, TransportCheck
from assessment.transports.checks import InvalidRoute, start_check
from assessment.transports.documents import StillRunning, crossing_pdf, route_pdf
from assessment.transports.filters import TransportCheckFilterSet
from assessment.transports.routes import check_summaries, crossing_summaries, with_doubts

from ._base import Download, Listing, ReadableRecord, find, valid

_PDF = {(200, "application/pdf"): OpenApiTypes.BINARY, 409: ErrorsSerializer}


class TransportCheckList(Listing[TransportCheck]):
    """List the pre-checks, the newest first."""

    serializer_class = forms.TransportCheckSerializer
    filterset_class = TransportCheckFilterSet
    changes = staticmethod(changes.transport_checks)
    queryset = check_summaries()

    @extend_schema(
        request=forms.TransportOrderSerializer, responses={202: forms.TransportCheckDetailSerializer}
    )
    def post(self, request: Request) -> Response:
        """Start a pre-check. It freezes vehicle and bridges at once, and checks them in the background."""
        order = valid(forms.TransportOrderSerializer, request.data)
        try:
            check = start_check(order.pop("vehicle"), order.pop("bridges"), by=user_of(request), **order)
        except InvalidRoute as invalid:
            problems = {"" if place is None else str(place): text for place, text in invalid.problems.items()}
            raise serializers.ValidationError({"bridges": problems}) from None
        return self.created(
            forms.TransportCheckDetailSerializer(check).data, "transport-check", check.pk, 202
        )


class TransportCheckDetail(ReadableRecord[TransportCheck]):
    """Read a pre-check with its bridges, the bottleneck first."""

    serializer_class = forms.TransportCheckDetailSerializer
    queryset = check_summaries()


class CrossingDetail(ReadableRecord[Crossing]):
    """Read one bridge of a pre-check, with its frozen inputs and its calculation."""

    serializer_class = forms.CrossingDetailSerializer
    queryset = Crossing.objects.none()

    def get_object(self) -> Crossing:
        return with_doubts(find(crossing_summaries(), self.kwargs["pk"]))


class _LanguageQuery(serializers.Serializer[None]):
    language = serializers.ChoiceField(settings.LANGUAGES, default="de")


class _Report(Download[Any]):
    query_serializers = {"GET": _LanguageQuery}

    def pdf(self, make: Callable[[Any], tuple[str, bytes]], record: object) -> FileResponse:
        try:
            with translation.override(self.query["language"]):
                name, pdf = make(record)
        except StillRunning:
            raise Conflict("The pre-check is still running.") from None
        return self.file(BytesIO(pdf), name, "application/pdf")


class TransportCheckReport(_Report):
    @extend_schema(responses=_PDF)
    def get(self, request: Request, pk: int) -> FileResponse:
        """Download a finished pre-check as PDF/A. While it runs, the answer is 409."""
        return self.pdf(route_pdf, find(check_summaries(), pk))


class CrossingReport(_Report):
    @extend_schema(responses=_PDF)
    def get(self, request: Request, pk: int) -> FileResponse:
        """Download the calculation for one bridge as PDF/A. While it runs, the answer is 409."""
        return self.pdf(crossing_pdf, with_doubts(find(crossing_summaries(), pk)))


urlpatterns = [
    path("transport-checks/", TransportCheckList.as_view(), name="transport-checks"),
    path("transport-checks/<int:pk>/", TransportCheckDetail.as_view(), name="transport-check"),
    path("transport-checks/<int:pk>/report/", TransportCheckReport.as_view(), name="transport-check-report"),
    path("crossings/<int:pk>/", CrossingDetail.as_view(), name="crossing"),
    path("crossings/<int:pk>/report/", CrossingReport.as_view(), name="crossing-report"),
]
