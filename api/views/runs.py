from django.db.models import QuerySet
from django.urls import path
from rest_framework import status
from rest_framework.generics import (
    ListAPIView,
    RetrieveAPIView,
    get_object_or_404,
)
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.reverse import reverse

from api.serializers.runs import FailureSerializer, RunRequestSerializer, RunSerializer
from assessment.models.runs import Job, JobStatus, Run

_RUNS = Run.objects.select_related("rule_set", "requested_by").defer("rule_set__rules_json")


class RunList(ListAPIView[Run]):
    serializer_class = RunSerializer
    queryset = _RUNS

    def post(self, request: Request) -> Response:
        order = RunRequestSerializer(data=request.data)
        order.is_valid(raise_exception=True)
        run = order.save(by=request.user)
        location = reverse("api:run", [run.pk], request=request)
        return Response(
            self.get_serializer(run).data, status.HTTP_202_ACCEPTED, headers={"Location": location}
        )


class RunDetail(RetrieveAPIView[Run]):
    serializer_class = RunSerializer
    queryset = _RUNS


class FailureList(ListAPIView[Job]):
    serializer_class = FailureSerializer

    def get_queryset(self) -> QuerySet[Job]:
        run = get_object_or_404(Run, pk=self.kwargs["pk"])
        return run.jobs.filter(status=JobStatus.FAILED).select_related("bridge").order_by("pk")


urlpatterns = [
    path("runs/", RunList.as_view(), name="runs"),
    path("runs/<int:pk>/", RunDetail.as_view(), name="run"),
    path("runs/<int:pk>/failures/", FailureList.as_view(), name="failures"),
]
