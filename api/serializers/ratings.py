from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from assessment.models.approvals import Decision
from assessment.models.ratings import Rating
from assessment.wording import with_texts

from ._described import reference
from ._fields import TextOrNull
from .calculations import InputsSerializer
from .rule_sets import RuleSetReferenceSerializer


class RatingSummarySerializer(serializers.ModelSerializer[Rating]):
    """What a bridge shows of its current rating."""

    kind = TextOrNull()
    bridge_class = TextOrNull()
    governing_load_model = TextOrNull()
    governing_check = TextOrNull()
    stale = serializers.BooleanField(read_only=True)
    approved = serializers.SerializerMethodField()
    approval = serializers.ChoiceField(
        Decision.choices, read_only=True, allow_null=True, help_text="The latest decision, if any."
    )
    rule_set = RuleSetReferenceSerializer(read_only=True)

    class Meta:
        model = Rating
        fields = [
            "id",
            "status",
            "bridge_class",
            "stale",
            "approved",
            "approval",
            "kind",
            "governing_load_model",
            "governing_check",
            "governing_factor",
            "rule_set",
            "engine_version",
            "created_at",
        ]

    def get_approved(self, rating: Rating) -> bool:
        return bool(rating.approval == Decision.APPROVED)  # type: ignore[attr-defined]


class RatingSerializer(RatingSummarySerializer):
    """A rating without its inputs and result."""

    # It reads a row of `rating_summaries()`.
    bridge = serializers.CharField(source="bridge.number", read_only=True)
    trial = serializers.BooleanField(source="run.trial", read_only=True)
    current = serializers.BooleanField(source="is_current", read_only=True)
    requested_by = serializers.CharField(source="run.requested_by.username", read_only=True, allow_null=True)
    modified_at = serializers.DateTimeField(read_only=True, help_text="When it was made or last decided on.")

    class Meta(RatingSummarySerializer.Meta):
        fields = [
            *RatingSummarySerializer.Meta.fields,
            *("bridge", "run", "trial", "current", "requested_by", "frozen_at", "modified_at"),
        ]


class RatingDetailSerializer(RatingSerializer):
    inputs = serializers.SerializerMethodField()
    result = serializers.SerializerMethodField()

    class Meta(RatingSerializer.Meta):
        fields = [*RatingSerializer.Meta.fields, "inputs_fingerprint", "inputs", "result"]

    @extend_schema_field(InputsSerializer)
    def get_inputs(self, rating: Rating) -> Any:
        return rating.inputs

    @extend_schema_field(reference("Result"))
    def get_result(self, rating: Rating) -> dict[str, Any]:
        return with_texts(rating.result)
