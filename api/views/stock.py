"""Views of a whole selection: its figures, its work list and its export."""

import tempfile
from typing import Any

from django.db.models import QuerySet
from django.http import FileResponse
from django.urls import path
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework.exceptions import NotFound
from rest_framework.request import Request
from rest_framework.response import Response

from api.serializers.bridges import BridgeSerializer
from api.serializers.stock import OverviewSerializer, WorkItemSerializer
from api.sync import changes
from assessment.export import FORMATS, write_stock
from assessment.filters import BridgeFilterSet
from assessment.overview import overview
from assessment.spreadsheets import CONTENT_TYPES
from assessment.stock import bridges_with_ratings
from assessment.work_list import work_list
from inventory.models import Bridge

from ._base import Download, Endpoint, Listing

_CONTENT_TYPES = {**CONTENT_TYPES, "json": "application/json", "geojson": "application/geo+json"}


class _Selection(Endpoint[Any]):
    filterset_class = BridgeFilterSet
    queryset = Bridge.objects.none()

    def get_queryset(self) -> QuerySet[Bridge]:
        return bridges_with_ratings()


class Dashboard(_Selection):
    serializer_class = OverviewSerializer

    def get(self, request: Request) -> Response:
        """Read the dashboard's figures for a selection of bridges."""
        figures = overview(self.filter_queryset(self.get_queryset()), request.query_params)
        return Response(self.get_serializer(figures).data)


class WorkList(_Selection, Listing[Bridge]):
    """List the bridges that call for action, the most urgent first."""

    serializer_class = WorkItemSerializer
    changes = staticmethod(changes.bridges)

    def filter_queryset(self, queryset: Any) -> Any:
        return work_list(super().filter_queryset(queryset))


class Export(_Selection, Download[Bridge]):
    @extend_schema(
        parameters=[OpenApiParameter("file_format", str, "path", enum=list(FORMATS))],
        responses={
            **{(200, name.partition(";")[0]): OpenApiTypes.BINARY for name in CONTENT_TYPES.values()},
            (200, "application/json"): BridgeSerializer(many=True),
            (200, "application/geo+json"): OpenApiTypes.OBJECT,
        },
    )
    def get(self, request: Request, file_format: str) -> FileResponse:
        """Download a selection of bridges with their current ratings."""
        if file_format not in FORMATS:
            raise NotFound(f"The formats are: {', '.join(FORMATS)}.")
        bridges = self.filter_queryset(self.get_queryset())
        file = tempfile.TemporaryFile()  # noqa: SIM115  The response closes it.
        write_stock(map(BridgeSerializer().to_representation, bridges.iterator()), file_format, file)
        return self.file(file, f"bridges.{file_format}", _CONTENT_TYPES[file_format])


urlpatterns = [
    path("dashboard/", Dashboard.as_view(), name="dashboard"),
    path("work-list/", WorkList.as_view(), name="work-list"),
    path("exports/<str:file_format>/", Export.as_view(), name="export"),
]
