from django.http import FileResponse
from django.urls import path
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework.exceptions import NotFound, ValidationError
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from api.access import user_of
from api.serializers.inspections import PhotoSerializer, PhotoUploadSerializer, writable_values
from api.sync.changes import stamped
from inventory.inspections import photos
from inventory.inspections.filters import PhotoFilterSet
from inventory.models import Finding, Photo

from ._base import Download, Listing, ReadableRecord, valid
from ._inspections import InspectorsView, named_record


class _PhotoView(InspectorsView[Photo]):
    serializer_class = PhotoSerializer
    queryset = Photo.objects.select_related("observation")


class PhotoList(_PhotoView, Listing[Photo]):
    """List the photos."""

    filterset_class = PhotoFilterSet
    changes = stamped("modified_at")
    parser_classes = [MultiPartParser]

    @extend_schema(request=PhotoUploadSerializer, responses={201: PhotoSerializer})
    def post(self, request: Request) -> Response:
        """Add a photo to a finding."""
        values = valid(PhotoUploadSerializer, request.data)
        finding = named_record(Finding.objects.all(), "finding", values["finding"])
        observation = finding.latest
        if "inspection" in values:
            seen = {each.inspection_id: each for each in finding.observations.all()}
            observation = seen.get(values["inspection"])
        if observation is None:
            raise ValidationError({"inspection": ["This inspection has not seen the finding."]})
        photo = photos.add_photo(observation, values["file"], caption=values["caption"], by=user_of(request))
        return self.answer(photo, created_at_route="photo")


class PhotoDetail(_PhotoView, ReadableRecord[Photo]):
    """Read what is known of a photo."""

    def patch(self, request: Request, pk: int) -> Response:
        """Change the caption."""
        photo, values = self.get_object(), writable_values(request.data, PhotoSerializer())
        photos.change_caption(photo, values.get("caption", photo.caption), by=user_of(request))
        return self.answer(photo)

    put = patch

    def delete(self, request: Request, pk: int) -> Response:
        """Delete a photo."""
        photos.remove_photo(self.get_object())
        return Response(status=204)


class PhotoFile(Download[Photo]):
    """Download a photo as it came, or its thumbnail."""

    queryset = Photo.objects.all()
    thumbnail = False

    @extend_schema(
        responses={(200, f"image/{name}"): OpenApiTypes.BINARY for name in ("jpeg", "png", "webp")}
    )
    def get(self, request: Request, pk: int) -> FileResponse:
        photo = self.get_object()
        file = photos.photo_path(photo, thumbnail=self.thumbnail)
        try:
            content = file.open("rb")
        except FileNotFoundError:
            raise NotFound("The file of this photo is missing from the storage.") from None
        content_type = "image/jpeg" if self.thumbnail else photo.content_type
        return self.file(content, f"photo-{photo.pk}{file.suffix}", content_type)


urlpatterns = [
    path("photos/", PhotoList.as_view(), name="photos"),
    path("photos/<int:pk>/", PhotoDetail.as_view(), name="photo"),
    path("photos/<int:pk>/file/", PhotoFile.as_view(), name="photo-file"),
    path("photos/<int:pk>/thumbnail/", PhotoFile.as_view(thumbnail=True), name="photo-thumbnail"),
]
