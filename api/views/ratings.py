from django.db.models import QuerySet
from django.urls import path
from rest_framework.generics import (
    ListAPIView,
    RetrieveAPIView,
)

from api.serializers.ratings import RatingDetailSerializer, RatingSerializer
from assessment.filters import RatingFilterSet
from assessment.models.ratings import Rating
from assessment.stock import rating_summaries


class RatingList(ListAPIView[Rating]):
    serializer_class = RatingSerializer
    filterset_class = RatingFilterSet

    def get_queryset(self) -> QuerySet[Rating]:
        return rating_summaries()


class RatingDetail(RetrieveAPIView[Rating]):
    serializer_class = RatingDetailSerializer

    def get_queryset(self) -> QuerySet[Rating]:
        return rating_summaries().defer(None)


urlpatterns = [
    path("ratings/", RatingList.as_view(), name="ratings"),
    path("ratings/<int:pk>/", RatingDetail.as_view(), name="rating"),
]
