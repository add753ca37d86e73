from django.http import FileResponse
from django.urls import path
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework.exceptions import NotFound
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from api.access import user_of
from api.errors import Conflict
from api.serializers.documents import DocumentSerializer, DocumentUploadSerializer
from api.serializers.inspections import writable_values
from api.sync import changes
from inventory import documents
from inventory.documents.filters import DocumentFilterSet
from inventory.documents.formats import FORMATS
from inventory.models import Document

from ._base import Download, Listing, ReadableRecord, valid
from ._inspections import InspectorsView, lock_bridge, named_bridge, refuse_other_bridge


class _DocumentView(InspectorsView[Document]):
    serializer_class = DocumentSerializer
    queryset = Document.objects.select_related("bridge", "added_by")


class DocumentList(_DocumentView, Listing[Document]):
    """List the drawings, calculations and test reports."""

    filterset_class = DocumentFilterSet
    changes = staticmethod(changes.documents)
    parser_classes = [MultiPartParser]

    @extend_schema(request=DocumentUploadSerializer, responses={201: DocumentSerializer})
    def post(self, request: Request) -> Response:
        """Add a document to a bridge.

        The same file under the same name is added only once, unless it comes with another type or title.
        """
        values = valid(DocumentUploadSerializer, request.data)
        bridge, file = named_bridge(values.pop("bridge")), values.pop("file")
        document = documents.add_document(bridge, file, file_name=file.name, by=user_of(request), **values)
        return self.answer(document, created_at_route="document")


class DocumentDetail(_DocumentView, ReadableRecord[Document]):
    """Read what is known of a document."""

    def lock(self) -> None:
        lock_bridge(documents=self.kwargs["pk"])

    def patch(self, request: Request, pk: int) -> Response:
        """Change the title or the type."""
        document, values = self.get_object(), writable_values(request.data, DocumentSerializer())
        refuse_other_bridge(values, document.bridge_id)
        documents.change_document(document, values, by=user_of(request))
        return self.answer(document)

    put = patch

    def delete(self, request: Request, pk: int) -> Response:
        """Delete a document, unless a classification refers to it."""
        try:
            documents.remove_document(self.get_object(), by=user_of(request))
        except documents.DocumentInUse as refusal:
            raise Conflict(str(refusal)) from None
        return Response(status=204)


class DocumentFile(Download[Document]):
    """Download a document as it came."""

    queryset = Document.objects.all()

    @extend_schema(responses={(200, content_type): OpenApiTypes.BINARY for content_type in FORMATS})
    def get(self, request: Request, pk: int) -> FileResponse:
        document = self.get_object()
        try:
            content = documents.document_path(document).open("rb")
        except FileNotFoundError:
            raise NotFound("The file of this document is missing from the storage.") from None
        return self.file(content, documents.download_name(document), document.content_type)


urlpatterns = [
    path("documents/", DocumentList.as_view(), name="documents"),
    path("documents/<int:pk>/", DocumentDetail.as_view(), name="document"),
    path("documents/<int:pk>/file/", DocumentFile.as_view(), name="document-file"),
]
