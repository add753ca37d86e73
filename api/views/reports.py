"""The calculation report of a rating, as a PDF."""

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

from assessment.report.stored import rating_pdf
from assessment.report.subject import UnknownLoadModel, chosen_load_models
from assessment.stock import rating_summaries

from ._base import Download, find


class ReportQuery(serializers.Serializer[None]):
    language = serializers.ChoiceField(settings.LANGUAGES, default="de")
    load_model = serializers.ListField(
        child=serializers.CharField(),
        default=list,
        help_text="Those whose calculation is shown, or `all`. By default the ones that decide.",
    )


class RatingReport(Download[Any]):
    query_serializers = {"GET": ReportQuery}

    @extend_schema(responses={(200, "application/pdf"): OpenApiTypes.BINARY})
    def get(self, request: Request, pk: int) -> FileResponse:
        """Download the calculation report as PDF/A."""
        rating = find(rating_summaries(), pk)
        try:
            load_models = chosen_load_models(
                rating.result, self.query["load_model"], rating.bridge.target_load_level
            )
        except UnknownLoadModel as error:
            raise serializers.ValidationError({"load_model": str(error)}) from None
        with translation.override(self.query["language"]):
            name, pdf = rating_pdf(rating, load_models)
        return self.file(BytesIO(pdf), name, "application/pdf")


urlpatterns = [path("ratings/<int:pk>/report/", RatingReport.as_view(), name="rating-report")]
