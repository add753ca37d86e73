from django.db.models import QuerySet
from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework.generics import ListAPIView, ListCreateAPIView, RetrieveAPIView, get_object_or_404
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.serializers import BaseSerializer
from rest_framework.views import APIView

from api.serializers.approvals import ApprovalSerializer
from api.serializers.comparisons import RatingChangesSerializer
from api.serializers.ratings import RatingDetailSerializer, RatingSerializer
from assessment.approvals import decisions_on
from assessment.history import step_to
from assessment.models.approvals import Approval
from assessment.models.ratings import Rating
from assessment.run_filters import RatingFilterSet
from assessment.stock import rating_summaries


class RatingList(ListAPIView[Rating]):
    serializer_class = RatingSerializer
    filterset_class = RatingFilterSet
    queryset = Rating.objects.none()

    def get_queryset(self) -> QuerySet[Rating]:
        return rating_summaries()


class RatingDetail(RetrieveAPIView[Rating]):
    serializer_class = RatingDetailSerializer

    def get_queryset(self) -> QuerySet[Rating]:
        return rating_summaries().defer(None)


class RatingChanges(APIView):
    @extend_schema(responses=RatingChangesSerializer)
    def get(self, request: Request, pk: int) -> Response:
        """What differs from the bridge's rating before this one."""
        return Response(RatingChangesSerializer(step_to(_rating(pk))).data)


class ApprovalList(ListCreateAPIView[Approval]):
    """The decisions on a rating. The latest comes first, and counts."""

    serializer_class = ApprovalSerializer
    queryset = Approval.objects.none()

    def get_queryset(self) -> QuerySet[Approval]:
        return decisions_on(_rating(self.kwargs["pk"]))

    def perform_create(self, serializer: BaseSerializer[Approval]) -> None:
        serializer.save(rating=_rating(self.kwargs["pk"]), by=self.request.user)


def _rating(pk: int) -> Rating:
    return get_object_or_404(Rating, pk=pk)


urlpatterns = [
    path("ratings/", RatingList.as_view(), name="ratings"),
    path("ratings/<int:pk>/", RatingDetail.as_view(), name="rating"),
    path("ratings/<int:pk>/changes/", RatingChanges.as_view(), name="rating_changes"),
    path("ratings/<int:pk>/approvals/", ApprovalList.as_view(), name="approvals"),
]
