from django.db.models import QuerySet
from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response

from api.access import user_of
from api.serializers.approvals import ApprovalSerializer
from api.serializers.comparisons import RatingChangesSerializer
from api.serializers.ratings import RatingDetailSerializer, RatingSerializer
from api.sync import changes
from assessment.approvals import decisions_on
from assessment.history import step_to
from assessment.models.approvals import Approval
from assessment.models.ratings import Rating
from assessment.run_filters import RatingFilterSet
from assessment.stock import rating_summaries

from ._base import Endpoint, Listing, ReadableRecord, find


class RatingList(Listing[Rating]):
    """List the ratings, the newest first."""

    serializer_class = RatingSerializer
    filterset_class = RatingFilterSet
    queryset = Rating.objects.none()
    changes = changes.ratings

    def get_queryset(self) -> QuerySet[Rating]:
        return rating_summaries()


class RatingDetail(ReadableRecord[Rating]):
    """Read a rating, with its frozen inputs and its result."""

    queryset = Rating.objects.none()
    serializer_class = RatingDetailSerializer

    def get_queryset(self) -> QuerySet[Rating]:
        return rating_summaries()


class RatingChanges(Endpoint[Rating]):
    @extend_schema(responses=RatingChangesSerializer)
    def get(self, request: Request, pk: int) -> Response:
        """Read what differs from the bridge's rating before this one."""
        return Response(RatingChangesSerializer(step_to(_rating(pk))).data)


class ApprovalList(Listing[Approval]):
    """List the decisions on a rating. The latest comes first, and counts."""

    serializer_class = ApprovalSerializer
    queryset = Approval.objects.none()
    changes = changes.stamped("created_at")

    def get_queryset(self) -> QuerySet[Approval]:
        return decisions_on(_rating(self.kwargs["pk"]))

    @extend_schema(responses={201: ApprovalSerializer})
    def post(self, request: Request, pk: int) -> Response:
        """Approve or reject a rating that another engineer has made."""
        rating, given = _rating(pk), ApprovalSerializer(data=request.data)
        given.is_valid(raise_exception=True)
        given.save(rating=rating, by=user_of(request))
        return self.created(given.data, "rating-approvals", pk)


def _rating(pk: int) -> Rating:
    return find(Rating.objects.all(), pk)


urlpatterns = [
    path("ratings/", RatingList.as_view(), name="ratings"),
    path("ratings/<int:pk>/", RatingDetail.as_view(), name="rating"),
    path("ratings/<int:pk>/changes/", RatingChanges.as_view(), name="rating-changes"),
    path("ratings/<int:pk>/approvals/", ApprovalList.as_view(), name="rating-approvals"),
]
