from typing import Any

from rest_framework import serializers

from assessment.models.ratings import Rating
from assessment.wording import with_texts

from ._fields import TextOrNull
from .rule_sets import RuleSetReferenceSerializer


class RatingSummarySerializer(serializers.ModelSerializer[Rating]):
    """What a bridge shows of its current rating."""

    kind = TextOrNull()
    bridge_class = TextOrNull()
    governing_load_model = TextOrNull()
    governing_check = TextOrNull()
    stale = serializers.BooleanField(read_only=True)
    approved = serializers.SerializerMethodField()
    rule_set = RuleSetReferenceSerializer(read_only=True)

    class Meta:
        model = Rating
        fields = [
            "id",
            "status",
            "bridge_class",
            "stale",
            "approved",
            "kind",
            "governing_load_model",
            "governing_check",
            "governing_factor",
            "rule_set",
            "engine_version",
            "created_at",
        ]

    def get_approved(self, rating: Rating) -> bool:
        """No approvals are recorded, so no rating has one."""
        return False


class RatingSerializer(RatingSummarySerializer):
    """Reads a row of `rating_summaries()`."""

    bridge = serializers.CharField(source="bridge.number", read_only=True)
    trial = serializers.BooleanField(source="run.trial", read_only=True)
    current = serializers.BooleanField(source="is_current", read_only=True)

    class Meta(RatingSummarySerializer.Meta):
        fields = [*RatingSummarySerializer.Meta.fields, "bridge", "run", "trial", "current", "frozen_at"]


class RatingDetailSerializer(RatingSerializer):
    result = serializers.SerializerMethodField()

    class Meta(RatingSerializer.Meta):
        fields = [*RatingSerializer.Meta.fields, "inputs_fingerprint", "inputs", "result"]

    def get_result(self, rating: Rating) -> dict[str, Any]:
        return with_texts(rating.result)
