"""The calculation report of a rating, as a PDF."""

from io import BytesIO
from typing import Any

from django.conf import settings
from django.http import FileResponse
from django.shortcuts import get_object_or_404
from django.urls import path
from django.utils import translation
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.views import APIView

from assessment.report.stored import rating_pdf
from assessment.report.subject import UnknownLoadModel, chosen_load_models
from assessment.stock import rating_summaries


class ReportQuery(serializers.Serializer[None]):
    language = serializers.ChoiceField(settings.LANGUAGES, default="de")
    load_model = serializers.ListField(
        child=serializers.CharField(),
        default=list,
        help_text="Those whose calculation is shown, or `all`. By default the ones that decide.",
    )


class RatingReport(APIView):
    def perform_content_negotiation(self, request: Request, force: bool = False) -> Any:
        # A client that accepts only PDF is served, and still gets an error as JSON.
        return super().perform_content_negotiation(request, force=True)

    @extend_schema(parameters=[ReportQuery], responses={(200, "application/pdf"): OpenApiTypes.BINARY})
    def get(self, request: Request, pk: int) -> FileResponse:
        """The calculation report as PDF/A."""
        rating = get_object_or_404(rating_summaries().defer(None), pk=pk)
        query = ReportQuery(data=request.query_params)
        query.is_valid(raise_exception=True)
        try:
            load_models = chosen_load_models(
                rating.result, query.validated_data["load_model"], rating.bridge.target_load_level
            )
        except UnknownLoadModel as error:
            raise serializers.ValidationError({"load_model": str(error)}) from None
        with translation.override(query.validated_data["language"]):
            name, pdf = rating_pdf(rating, load_models)
        return FileResponse(BytesIO(pdf), as_attachment=True, filename=name)


urlpatterns = [path("ratings/<int:pk>/report/", RatingReport.as_view(), name="report")]
