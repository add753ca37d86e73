from io import BytesIO

from django.db.models import QuerySet
from django.http import FileResponse
from django.urls import path
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework.exceptions import NotFound
from rest_framework.request import Request
from rest_framework.response import Response

from api.access import user_of
from api.serializers.comparisons import ComparisonSerializer
from api.serializers.run_requests import RunOrderSerializer
from api.serializers.runs import FailureSerializer, RunSerializer
from api.sync import changes
from assessment.comparison import Comparison, UnknownRun, compare, write_changes
from assessment.models.runs import Job, Run
from assessment.progress import failures_of, run_summaries
from assessment.run_filters import RunFilterSet
from assessment.services import cancel_run, retry_failures
from assessment.spreadsheets import CONTENT_TYPES

from ._base import Download, Endpoint, Listing, ReadableRecord, find

_SIDES = [
    OpenApiParameter("before", str, "path", description="The id of a run, `current` or `previous`."),
    OpenApiParameter("after", str, "path", description="The id of a run, or `current`."),
]


class RunList(Listing[Run]):
    """List the runs, the newest first."""

    serializer_class = RunSerializer
    filterset_class = RunFilterSet
    changes = staticmethod(changes.runs)
    queryset = run_summaries()

    @extend_schema(request=RunOrderSerializer, responses={202: RunSerializer})
    def post(self, request: Request) -> Response:
        """Start a run. It freezes the inputs at once, and rates them in the background."""
        order = RunOrderSerializer(data=request.data)
        order.is_valid(raise_exception=True)
        run = order.save(by=request.user)
        return self.created(RunSerializer(run).data, "run", run.pk, 202)


class RunDetail(ReadableRecord[Run]):
    """Read how far a run has come."""

    serializer_class = RunSerializer
    queryset = run_summaries()


class CancelRun(Endpoint[Run]):
    @extend_schema(request=None, responses=RunSerializer)
    def post(self, request: Request, pk: int) -> Response:
        """Stop the open jobs. A run that has ended stays as it is."""
        run = find(run_summaries(), pk)
        cancel_run(run, by=user_of(request))
        return Response(RunSerializer(run).data)


class RetryRun(Endpoint[Run]):
    @extend_schema(request=None, responses={202: RunSerializer})
    def post(self, request: Request, pk: int) -> Response:
        """Queue the failed jobs again, with the inputs that they froze."""
        run = find(run_summaries(), pk)
        retry_failures(run)
        return self.created(RunSerializer(run).data, "run", pk, 202)


class FailureList(Listing[Job]):
    """List the jobs of a run that have failed."""

    changes = staticmethod(changes.failures)
    serializer_class = FailureSerializer
    queryset = Job.objects.none()

    def get_queryset(self) -> QuerySet[Job]:
        return failures_of(find(Run.objects.all(), self.kwargs["pk"]))


class RunComparison(Endpoint[Run]):
    @extend_schema(parameters=_SIDES, responses=ComparisonSerializer)
    def get(self, request: Request, before: str, after: str) -> Response:
        """Compare the classes of two runs."""
        return Response(ComparisonSerializer(_comparison(before, after)).data)


class ComparisonFile(Download[Run]):
    @extend_schema(
        operation_id="runs_compare_export",
        parameters=[*_SIDES, OpenApiParameter("file_format", str, "path", enum=list(CONTENT_TYPES))],
        responses={(200, each.partition(";")[0]): OpenApiTypes.BINARY for each in CONTENT_TYPES.values()},
    )
    def get(self, request: Request, before: str, after: str, file_format: str) -> FileResponse:
        """Download the changes between two runs as a spreadsheet."""
        if file_format not in CONTENT_TYPES:
            raise NotFound(f"The formats are: {', '.join(CONTENT_TYPES)}.")
        write_changes(_comparison(before, after).changes_and_losses, file_format, file := BytesIO())
        name = f"changes-{before}-{after}.{file_format}"
        return self.file(file, name, CONTENT_TYPES[file_format])


def _comparison(before: str, after: str) -> Comparison:
    try:
        return compare(before, after)
    except UnknownRun as error:
        raise NotFound(str(error)) from None


urlpatterns = [
    path("runs/", RunList.as_view(), name="runs"),
    path("runs/<int:pk>/", RunDetail.as_view(), name="run"),
    path("runs/<int:pk>/cancel/", CancelRun.as_view(), name="run-cancel"),
    path("runs/<int:pk>/retry/", RetryRun.as_view(), name="run-retry"),
    path("runs/<int:pk>/failures/", FailureList.as_view(), name="run-failures"),
    path("runs/<str:before>/compare/<str:after>/", RunComparison.as_view(), name="comparison"),
    path(
        "runs/<str:before>/compare/<str:after>/exports/<str:file_format>/",
        ComparisonFile.as_view(),
        name="comparison-export",
    ),
]
