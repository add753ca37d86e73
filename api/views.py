from typing import Any

from django.db import IntegrityError, transaction
from django.db.models import QuerySet
from rest_framework import status
from rest_framework.exceptions import NotFound, ValidationError
from rest_framework.generics import (
    ListAPIView,
    RetrieveAPIView,
    get_object_or_404,
)
from rest_framework.permissions import IsAuthenticated
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.reverse import reverse
from rest_framework.views import APIView

from api import serializers
from assessment.filters import BridgeFilterSet, RatingFilterSet
from assessment.models import Job, JobStatus, Rating, Run, StoredRuleSet
from assessment.rule_sets import store_shipped_rule_sets
from assessment.services import remove_bridge
from assessment.stock import bridges_with_ratings, rating_summaries
from inventory.bridge_numbers import normalise_number
from inventory.models import Bridge

_RUNS = Run.objects.select_related("rule_set", "requested_by").defer("rule_set__rules_json")


class Index(APIView):
    def get(self, request: Request) -> Response:
        names = ("bridges", "ratings", "runs", "rule-sets")
        return Response({name: reverse(f"api:{name}", request=request) for name in names})


class BridgeList(ListAPIView[Bridge]):
    serializer_class = serializers.BridgeSerializer
    filterset_class = BridgeFilterSet

    def get_queryset(self) -> QuerySet[Bridge]:
        return bridges_with_ratings()

    def post(self, request: Request) -> Response:
        data = _save_bridge(None, request.data)
        location = reverse("api:bridge", [data["number"]], request=request)
        return Response(data, status.HTTP_201_CREATED, headers={"Location": location})


class BridgeDetail(APIView):
    def get(self, request: Request, number: str) -> Response:
        return Response(serializers.BridgeSerializer(_find(bridges_with_ratings(), number)).data)

    def patch(self, request: Request, number: str) -> Response:
        data = request.data  # Read before the row is locked.
        with transaction.atomic():
            return Response(_save_bridge(_find(Bridge.objects.select_for_update(no_key=True), number), data))

    # A system that knows only some of the fields must not blank a description that an engineer typed in.
    put = patch

    @transaction.atomic
    def delete(self, request: Request, number: str) -> Response:
        remove_bridge(_find(Bridge.objects.select_for_update(), number))
        return Response(status=status.HTTP_204_NO_CONTENT)


class RatingList(ListAPIView[Rating]):
    serializer_class = serializers.RatingSerializer
    filterset_class = RatingFilterSet

    def get_queryset(self) -> QuerySet[Rating]:
        return rating_summaries()


class RatingDetail(RetrieveAPIView[Rating]):
    serializer_class = serializers.RatingDetailSerializer

    def get_queryset(self) -> QuerySet[Rating]:
        return rating_summaries().defer(None)


class RunList(ListAPIView[Run]):
    serializer_class = serializers.RunSerializer
    queryset = _RUNS

    def post(self, request: Request) -> Response:
        order = serializers.RunRequestSerializer(data=request.data)
        order.is_valid(raise_exception=True)
        run = order.save(by=request.user)
        location = reverse("api:run", [run.pk], request=request)
        return Response(
            self.get_serializer(run).data, status.HTTP_202_ACCEPTED, headers={"Location": location}
        )


class RunDetail(RetrieveAPIView[Run]):
    serializer_class = serializers.RunSerializer
    queryset = _RUNS


class FailureList(ListAPIView[Job]):
    serializer_class = serializers.FailureSerializer

    def get_queryset(self) -> QuerySet[Job]:
        run = get_object_or_404(Run, pk=self.kwargs["pk"])
        return run.jobs.filter(status=JobStatus.FAILED).select_related("bridge").order_by("pk")


class RuleSetList(ListAPIView[StoredRuleSet]):
    serializer_class = serializers.RuleSetSerializer

    def get_queryset(self) -> QuerySet[StoredRuleSet]:
        store_shipped_rule_sets()
        return StoredRuleSet.objects.defer("rules_json")


class RuleSetDetail(RetrieveAPIView[StoredRuleSet]):
    serializer_class = serializers.RuleSetDetailSerializer
    queryset = StoredRuleSet.objects.all()


class UnknownRoute(APIView):
    permission_classes = [IsAuthenticated]

    def http_method_not_allowed(self, request: Any, *args: Any, **kwargs: Any) -> Any:
        raise NotFound("There is no such route. Every route ends with a slash.")


def _find(bridges: QuerySet[Bridge], number: str) -> Bridge:
    # PostgreSQL refuses to compare text that holds NUL.
    bridge = None if "\0" in number else bridges.filter(number=normalise_number(number)).first()
    if bridge is None:
        raise NotFound("There is no bridge with this number.")
    return bridge


def _save_bridge(existing: Bridge | None, data: Any) -> dict[str, Any]:
    serializer = serializers.BridgeSerializer(existing, data=data)
    serializer.is_valid(raise_exception=True)
    try:
        with transaction.atomic():
            bridge = serializer.save()
    except IntegrityError:
        # Only the database can tell for sure, since two requests may bring the same number at once.
        taken = "Another bridge has this number, perhaps in another spelling or archived."
        raise ValidationError({"number": [taken]}) from None
    return serializers.BridgeSerializer(bridges_with_ratings().get(pk=bridge.pk)).data
