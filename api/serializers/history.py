"""What has happened to records."""

from typing import Any

from rest_framework import serializers

from api.models import Deletion

from ._fields import TextOrNull


class DifferenceSerializer(serializers.Serializer[Any]):
    field = serializers.CharField(source="path")
    title = serializers.CharField(source="label")
    before = TextOrNull()
    after = TextOrNull()


class HistoryEntrySerializer(serializers.Serializer[Any]):
    """One change to a bridge, or to a record that belongs to it, such as a finding. Values are in words."""

    changed_at = serializers.DateTimeField(source="at")
    changed_by = TextOrNull(source="by", help_text="Null on the command line.")
    subject = serializers.CharField()
    action = serializers.ChoiceField(["added", "changed", "removed"])
    reason = serializers.CharField(allow_blank=True)
    differences = DifferenceSerializer(many=True)


class DeletionSerializer(serializers.ModelSerializer[Deletion]):
    id = serializers.IntegerField(source="record_id", help_text="That the record had.")
    number = TextOrNull(help_text="Of a bridge. A new bridge may have taken it since.")

    class Meta:
        model = Deletion
        fields = ["type", "id", "number", "deleted_at"]
