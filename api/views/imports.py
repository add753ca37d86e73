from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework import status
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from api.serializers._fields import refuse_unknown_fields
from api.serializers.imports import ImportReportSerializer, ImportRequestSerializer
from inventory.importing import ImportOptions, import_file
from inventory.importing.options import DECIMAL_MARKS
from traglast.accounts.models import Role

from ._inspections import user_of


class Imports(APIView):
    parser_classes = [MultiPartParser]
    role_to_write = Role.INSPECTOR

    @extend_schema(
        request=ImportRequestSerializer, responses={200: ImportReportSerializer, 400: ImportReportSerializer}
    )
    def post(self, request: Request) -> Response:
        """Imports a file, all or nothing. Inspectors may import inspections and findings only."""
        serializer = ImportRequestSerializer(data=request.data)
        refuse_unknown_fields(request.data, serializer.fields)
        # Passed over, `?dry_run=true` would write what was only to be tried.
        refuse_unknown_fields(request.query_params, ["dry_run"])
        serializer.is_valid(raise_exception=True)
        values, user = dict(serializer.validated_data), user_of(request)
        values["dry_run"] |= serializer.fields["dry_run"].run_validation(request.GET.get("dry_run", False))
        file, mapping, decimal = (values.pop(name) for name in ("file", "map", "decimal"))
        options = ImportOptions(
            **values,
            mapping=mapping,
            decimal=DECIMAL_MARKS.get(decimal),
            inspections_only=not user.has_role(Role.ENGINEER),
        )
        report = import_file(file, file.name, options, by=user)
        code = status.HTTP_400_BAD_REQUEST if report.errors else status.HTTP_200_OK
        return Response(ImportReportSerializer(report).data, code)


urlpatterns = [path("imports/", Imports.as_view(), name="imports")]
