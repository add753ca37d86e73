"""Recalculations and load tests. What is written is checked by the inventory."""

from rest_framework import serializers

from inventory.classifications import CLASSIFICATION_FIELDS
from inventory.models import Classification


class ClassificationSerializer(serializers.ModelSerializer[Classification]):
    """A class that was established elsewhere, for any kind of structure."""

    bridge = serializers.CharField(source="bridge.number", help_text="Its number.")
    bridge_class = serializers.CharField(help_text="Such as `60/30`. `BK 60/30` is read too.")
    document = serializers.IntegerField(
        source="document_id", required=False, allow_null=True, help_text="The id of a document of the bridge."
    )
    recorded_by = serializers.CharField(source="recorded_by.username", read_only=True, allow_null=True)

    class Meta:
        model = Classification
        fields = [
            *("id", "bridge", *CLASSIFICATION_FIELDS),
            *("withdrawn", "recorded_by", "created_at", "modified_at"),
        ]
        read_only_fields = ["withdrawn"]
