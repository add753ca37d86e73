"""Documents. What is written is checked by the inventory."""

from rest_framework import serializers
from rest_framework.reverse import reverse

from inventory.models import Document
from inventory.models.documents import DocumentType

from ._fields import Strict


class DocumentSerializer(serializers.ModelSerializer[Document]):
    bridge = serializers.CharField(source="bridge.number", required=False, help_text="It cannot be changed.")
    file = serializers.SerializerMethodField()
    added_by = serializers.CharField(source="added_by.username", read_only=True, allow_null=True)

    class Meta:
        model = Document
        fields = [
            *("id", "bridge", "type", "title", "file_name", "content_type", "size_bytes", "page_count"),
            *("sha256", "file", "added_by", "created_at", "modified_at"),
        ]
        read_only_fields = ["file_name", "content_type", "sha256"]
        extra_kwargs = {"title": {"required": False}}

    def get_file(self, document: Document) -> str:
        return reverse("api:document-file", [document.pk], request=self.context["request"])


class DocumentUploadSerializer(Strict):
    file = serializers.FileField(help_text="PDF, TIFF, JPEG or PNG, of 200 MB at most.")
    bridge = serializers.CharField(help_text="Its number.")
    type = serializers.ChoiceField(DocumentType.values, required=False, help_text="Default: `other`.")
    title = serializers.CharField(required=False, help_text="Default: the name of the file.")
