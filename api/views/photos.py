from typing import Any

from django.http import FileResponse
from django.urls import path
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import status
from rest_framework.exceptions import NotFound, ValidationError
from rest_framework.generics import ListAPIView, RetrieveAPIView
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from api.serializers._fields import refuse_unknown_fields
from api.serializers.inspections import PhotoSerializer, PhotoUploadSerializer, writable_values
from inventory.inspections import photos
from inventory.inspections.filters import PhotoFilterSet
from inventory.models import Finding, Photo

from ._inspections import InspectorsView, named_record, user_of


class _PhotoView(InspectorsView[Photo]):
    serializer_class = PhotoSerializer
    queryset = Photo.objects.select_related("observation")


class PhotoList(_PhotoView, ListAPIView[Photo]):
    filterset_class = PhotoFilterSet
    parser_classes = [MultiPartParser]

    @extend_schema(request=PhotoUploadSerializer, responses={201: PhotoSerializer})
    def post(self, request: Request) -> Response:
        given = PhotoUploadSerializer(data=request.data)
        refuse_unknown_fields(request.data, given.fields)
        given.is_valid(raise_exception=True)
        values = given.validated_data
        finding = named_record(Finding.objects.all(), "finding", values["finding"])
        observation = finding.latest
        if "inspection" in values:
            seen = {each.inspection_id: each for each in finding.observations.all()}
            observation = seen.get(values["inspection"])
        if observation is None:
            raise ValidationError({"inspection": ["This inspection has not seen the finding."]})
        photo = photos.add_photo(observation, values["file"], caption=values["caption"], by=user_of(request))
        return self.answer(photo, created_at_route="api:photo")


class PhotoDetail(_PhotoView, RetrieveAPIView[Photo]):
    def patch(self, request: Request, pk: int) -> Response:
        """Only the caption can change."""
        photo, values = self.get_object(), writable_values(request.data, PhotoSerializer())
        photos.change_caption(photo, values.get("caption", photo.caption), by=user_of(request))
        return self.answer(photo)

    put = patch

    def delete(self, request: Request, pk: int) -> Response:
        photos.remove_photo(self.get_object())
        return Response(status=status.HTTP_204_NO_CONTENT)


class PhotoFile(_PhotoView):
    thumbnail = False

    def perform_content_negotiation(self, request: Request, force: bool = False) -> Any:
        """A client that accepts only pictures is not refused because errors are JSON."""
        return super().perform_content_negotiation(request, force=True)

    @extend_schema(responses={(200, "image/*"): OpenApiTypes.BINARY})
    def get(self, request: Request, pk: int) -> FileResponse:
        photo = self.get_object()
        file = photos.photo_path(photo, thumbnail=self.thumbnail)
        try:
            content = file.open("rb")
        except FileNotFoundError:
            raise NotFound("The file of this photo is missing from the storage.") from None
        return FileResponse(
            content,
            filename=f"photo-{photo.pk}{file.suffix}",
            content_type="image/jpeg" if self.thumbnail else photo.content_type,
            headers={"Cache-Control": "private"},
        )


urlpatterns = [
    path("photos/", PhotoList.as_view(), name="photos"),
    path("photos/<int:pk>/", PhotoDetail.as_view(), name="photo"),
    path("photos/<int:pk>/file/", PhotoFile.as_view(), name="photo-file"),
    path("photos/<int:pk>/thumbnail/", PhotoFile.as_view(thumbnail=True), name="photo-thumbnail"),
]
