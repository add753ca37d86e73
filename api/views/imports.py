from io import BytesIO
from typing import Any

from django.http import FileResponse
from django.urls import path
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers
from rest_framework.exceptions import NotFound
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from api.access import user_of
from api.serializers._described import reference
from api.serializers.imports import ImportReportSerializer, ImportSerializer
from assessment.spreadsheets import CONTENT_TYPES
from inventory.importing import ImportOptions, import_file
from inventory.importing.blank_sheets import blank_sheet, blank_sheet_labels
from inventory.importing.options import DECIMAL_MARKS
from traglast.accounts.models import Role

from ._base import Download, Endpoint, valid


class _ImportQuery(serializers.Serializer[None]):
    dry_run = serializers.BooleanField(default=False, help_text="As in the form.")


class Imports(Endpoint[Any]):
    parser_classes = [MultiPartParser]
    role_to_write = Role.INSPECTOR
    query_serializers = {"POST": _ImportQuery}

    @extend_schema(
        request=ImportSerializer,
        responses={
            200: ImportReportSerializer,
            400: {"anyOf": [reference("ImportReport"), reference("Errors")]},
        },
    )
    def post(self, request: Request) -> Response:
        """Import a file, all or nothing.

        Inspectors may import inspections and findings only. An error in the file also has `row` and `column`.
        """
        values, user = valid(ImportSerializer, request.data), user_of(request)
        values["dry_run"] |= self.query["dry_run"]
        file, mapping, decimal = (values.pop(name) for name in ("file", "map", "decimal"))
        options = ImportOptions(
            **values,
            mapping=mapping,
            decimal=DECIMAL_MARKS.get(decimal),
            inspections_only=not user.has_role(Role.ENGINEER),
        )
        report = import_file(file, file.name, options, by=user)
        return Response(ImportReportSerializer(report).data, 400 if report.errors else 200)


class ImportTemplate(Download[Any]):
    @extend_schema(
        parameters=[OpenApiParameter("name", str, "path", enum=list(blank_sheet_labels()))],
        responses={(200, CONTENT_TYPES["xlsx"]): OpenApiTypes.BINARY},
    )
    def get(self, request: Request, name: str) -> FileResponse:
        """Download a workbook to fill in and import."""
        if name not in blank_sheet_labels():
            raise NotFound(f"The templates are: {', '.join(blank_sheet_labels())}.")
        return self.file(BytesIO(blank_sheet(name)), f"{name}.xlsx", CONTENT_TYPES["xlsx"])


urlpatterns = [
    path("imports/", Imports.as_view(), name="imports"),
    path("imports/templates/<str:name>/", ImportTemplate.as_view(), name="import-template"),
]
