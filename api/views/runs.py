from io import BytesIO
from typing import Any

from django.db.models import QuerySet
from django.http import FileResponse
from django.urls import path
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import status
from rest_framework.exceptions import NotFound
from rest_framework.generics import ListAPIView, RetrieveAPIView, get_object_or_404
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.reverse import reverse
from rest_framework.views import APIView

from api.serializers.comparisons import ComparisonSerializer
from api.serializers.run_requests import RunRequestSerializer
from api.serializers.runs import FailureSerializer, RunSerializer
from assessment.comparison import Comparison, UnknownRun, compare, write_changes
from assessment.models.runs import Job, Run
from assessment.progress import failures_of, run_summaries
from assessment.run_filters import RunFilterSet
from assessment.services import cancel_run, retry_failures
from assessment.spreadsheets import CONTENT_TYPES

_SIDES = [
    OpenApiParameter("before", str, "path", description="The id of a run, `current` or `previous`."),
    OpenApiParameter("after", str, "path", description="The id of a run, or `current`."),
]


class RunList(ListAPIView[Run]):
    serializer_class = RunSerializer
    filterset_class = RunFilterSet
    queryset = run_summaries()

    @extend_schema(request=RunRequestSerializer, responses={202: RunSerializer})
    def post(self, request: Request) -> Response:
        order = RunRequestSerializer(data=request.data)
        order.is_valid(raise_exception=True)
        run = order.save(by=request.user)
        location = reverse("api:run", [run.pk], request=request)
        return Response(RunSerializer(run).data, status.HTTP_202_ACCEPTED, headers={"Location": location})


class RunDetail(RetrieveAPIView[Run]):
    serializer_class = RunSerializer
    queryset = run_summaries()


class CancelRun(APIView):
    @extend_schema(request=None, responses=RunSerializer)
    def post(self, request: Request, pk: int) -> Response:
        """Stops the open jobs. A run that has ended stays as it is."""
        run = get_object_or_404(run_summaries(), pk=pk)
        cancel_run(run, by=request.user)  # type: ignore[arg-type]
        return Response(RunSerializer(run).data)


class RetryRun(APIView):
    @extend_schema(request=None, responses={202: RunSerializer})
    def post(self, request: Request, pk: int) -> Response:
        """Queues the failed jobs again, with the inputs that they froze."""
        run = get_object_or_404(run_summaries(), pk=pk)
        retry_failures(run)
        return Response(RunSerializer(run).data, status.HTTP_202_ACCEPTED)


class FailureList(ListAPIView[Job]):
    serializer_class = FailureSerializer
    queryset = Job.objects.none()

    def get_queryset(self) -> QuerySet[Job]:
        return failures_of(get_object_or_404(Run, pk=self.kwargs["pk"]))


class RunComparison(APIView):
    @extend_schema(parameters=_SIDES, responses=ComparisonSerializer)
    def get(self, request: Request, before: str, after: str) -> Response:
        return Response(ComparisonSerializer(_comparison(before, after)).data)


class ComparisonFile(APIView):
    def perform_content_negotiation(self, request: Request, force: bool = False) -> Any:
        """The address names the format, whatever the client says it accepts."""
        return super().perform_content_negotiation(request, force=True)

    @extend_schema(
        parameters=[*_SIDES, OpenApiParameter("ending", str, "path", enum=list(CONTENT_TYPES))],
        responses={(200, each.partition(";")[0]): OpenApiTypes.BINARY for each in CONTENT_TYPES.values()},
    )
    def get(self, request: Request, before: str, after: str, ending: str) -> FileResponse:
        if ending not in CONTENT_TYPES:
            raise NotFound(f"The formats are: {', '.join(CONTENT_TYPES)}.")
        write_changes(_comparison(before, after).changes, ending, file := BytesIO())
        file.seek(0)
        name = f"changes-{before}-{after}.{ending}"
        return FileResponse(file, as_attachment=True, filename=name, content_type=CONTENT_TYPES[ending])


def _comparison(before: str, after: str) -> Comparison:
    try:
        return compare(before, after)
    except UnknownRun as error:
        raise NotFound(str(error)) from None


urlpatterns = [
    path("runs/", RunList.as_view(), name="runs"),
    path("runs/<int:pk>/", RunDetail.as_view(), name="run"),
    path("runs/<int:pk>/cancel/", CancelRun.as_view(), name="cancel_run"),
    path("runs/<int:pk>/retry/", RetryRun.as_view(), name="retry_run"),
    path("runs/<int:pk>/failures/", FailureList.as_view(), name="failures"),
    path("runs/<str:before>/compare/<str:after>/", RunComparison.as_view(), name="comparison"),
    path(
        "runs/<str:before>/compare/<str:after>/changes.<str:ending>", ComparisonFile.as_view(), name="changes"
    ),
]
