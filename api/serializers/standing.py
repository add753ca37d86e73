"""What is known of a bridge without a run."""

from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from assessment.standing.classes import RecordBasis, class_of_record
from assessment.standing.doubts import doubts_of
from assessment.standing.proposals import proposed_target
from inventory.presumptions import WEAKNESSES, presume

STANDING_FIELDS = ("presumption", "class_of_record", "doubts", "proposed_target")


class SummandSerializer(serializers.Serializer[Any]):
    code = serializers.CharField(help_text="A flag, or the field that gives the points.")
    points = serializers.IntegerField()


class PresumptionSerializer(serializers.Serializer[Any]):
    """From year, type and material alone. It is never a class."""

    kind = serializers.CharField(allow_null=True, help_text="The kind that may rate it from its drawings.")
    kinds = serializers.ListField(child=serializers.CharField(), help_text="That one, and any further.")
    design_classes = serializers.ListField(
        child=serializers.CharField(),
        help_text="The highest first. Empty before 1952, and once `design_class` is entered.",
    )
    flags = serializers.ListField(child=serializers.ChoiceField(list(WEAKNESSES)))
    points = serializers.IntegerField(help_text="In the order of recalculation.")
    summands = SummandSerializer(many=True)
    lacking = serializers.ListField(
        child=serializers.CharField(), help_text="Empty fields, taken at their worst."
    )


class ClassOfRecordSerializer(serializers.Serializer[Any]):
    bridge_class = serializers.CharField(
        allow_null=True, help_text="Null if the approved rating passes none."
    )
    basis = serializers.ChoiceField(RecordBasis.choices)
    date = serializers.DateField(allow_null=True, help_text="Of the approval or the classification.")


class DoubtSerializer(serializers.Serializer[Any]):
    code = serializers.CharField()
    text = serializers.CharField()
    refers_to_engineer = serializers.BooleanField(help_text="Otherwise a pre-check only remarks on it.")


class ProposedTargetSerializer(serializers.Serializer[Any]):
    load_level = serializers.CharField()
    reason = serializers.CharField()


# Building the fields of a serializer costs more than a bridge does.
_PRESUMPTION, _RECORD = PresumptionSerializer(), ClassOfRecordSerializer()
_DOUBT, _PROPOSAL = DoubtSerializer(), ProposedTargetSerializer()


class StandingFields(serializers.Serializer[Any]):
    # They read a row of `bridges_with_ratings()`.
    presumption = serializers.SerializerMethodField()
    class_of_record = serializers.SerializerMethodField()
    doubts = serializers.SerializerMethodField(help_text="Why the class that is shown may not hold.")
    proposed_target = serializers.SerializerMethodField(help_text="Null once a target is entered.")

    @extend_schema_field(PresumptionSerializer)
    def get_presumption(self, bridge: Any) -> dict[str, Any]:
        return _PRESUMPTION.to_representation(presume(bridge))

    @extend_schema_field(ClassOfRecordSerializer(allow_null=True))
    def get_class_of_record(self, bridge: Any) -> dict[str, Any] | None:
        found = class_of_record(bridge)
        return _RECORD.to_representation(found) if found else None

    @extend_schema_field(DoubtSerializer(many=True))
    def get_doubts(self, bridge: Any) -> list[dict[str, Any]]:
        return list(map(_DOUBT.to_representation, doubts_of(bridge)))

    @extend_schema_field(ProposedTargetSerializer(allow_null=True))
    def get_proposed_target(self, bridge: Any) -> dict[str, Any] | None:
        found = proposed_target(bridge)
        return _PROPOSAL.to_representation(found) if found else None
