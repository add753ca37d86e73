"""Views of a whole selection: its figures, its work list and its export."""

import tempfile
from typing import Any

from django.db.models import QuerySet
from django.http import FileResponse
from django.urls import path, re_path
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework.authentication import SessionAuthentication
from rest_framework.generics import GenericAPIView, ListAPIView
from rest_framework.request import Request
from rest_framework.response import Response

from api.access import BearerAuthentication
from api.serializers.bridges import BridgeSerializer
from api.serializers.stock import OverviewSerializer, WorkItemSerializer
from assessment.export import FORMATS, write_stock
from assessment.filters import BridgeFilterSet
from assessment.overview import overview
from assessment.stock import bridges_with_ratings
from assessment.work_list import work_list
from inventory.models import Bridge

_CONTENT_TYPES = {
    "csv": "text/csv; charset=utf-8",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    "json": "application/json",
    "geojson": "application/geo+json",
}


class _Selection(GenericAPIView[Any]):
    filterset_class = BridgeFilterSet

    def get_queryset(self) -> QuerySet[Bridge]:
        return bridges_with_ratings()


class Dashboard(_Selection):
    serializer_class = OverviewSerializer

    @extend_schema(filters=True)
    def get(self, request: Request) -> Response:
        return Response(self.get_serializer(overview(self.filter_queryset(self.get_queryset()))).data)


class WorkList(_Selection, ListAPIView[Any]):
    serializer_class = WorkItemSerializer

    def filter_queryset(self, queryset: Any) -> Any:
        return work_list(super().filter_queryset(queryset))


class Export(_Selection):
    # The list of bridges links here.
    authentication_classes = [BearerAuthentication, SessionAuthentication]

    @extend_schema(
        filters=True, responses={(200, name): OpenApiTypes.BINARY for name in _CONTENT_TYPES.values()}
    )
    def get(self, request: Request, file_format: str) -> FileResponse:
        bridges = self.filter_queryset(self.get_queryset())
        file = tempfile.TemporaryFile()  # noqa: SIM115  The response closes it.
        write_stock(map(BridgeSerializer().to_representation, bridges.iterator()), file_format, file)
        file.seek(0)
        name = f"bridges.{file_format}"
        return FileResponse(file, as_attachment=True, filename=name, content_type=_CONTENT_TYPES[file_format])


urlpatterns = [
    path("dashboard/", Dashboard.as_view(), name="dashboard"),
    path("work-list/", WorkList.as_view(), name="work-list"),
    re_path(rf"^exports/(?P<file_format>{'|'.join(FORMATS)})/$", Export.as_view(), name="export"),
]
