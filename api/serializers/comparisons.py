"""Two runs side by side, and a rating beside the one before it."""

from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from assessment.comparison import Change, Comparison, Direction
from assessment.history import FindingEvent
from assessment.models.ratings import RatingStatus

from ._fields import TextOrNull
from .ratings import RatingSerializer
from .rule_sets import RuleSetReferenceSerializer

_Plain = serializers.Serializer[Any]
_CAUSES = ["inputs", "rule_set", "engine"]


class OutcomeSerializer(_Plain):
    status = serializers.ChoiceField(RatingStatus.choices)
    bridge_class = TextOrNull()


class MatrixCellSerializer(_Plain):
    before = OutcomeSerializer()
    after = OutcomeSerializer()
    count = serializers.IntegerField()


class ComparedRatingSerializer(OutcomeSerializer):
    id = serializers.IntegerField()
    governing_load_model = TextOrNull()
    governing_check = TextOrNull()
    governing_factor = serializers.FloatField(allow_null=True)


class ClassChangeSerializer(_Plain):
    number = serializers.CharField()
    name = serializers.CharField(allow_blank=True)
    before = serializers.SerializerMethodField()
    after = serializers.SerializerMethodField()
    direction = serializers.ChoiceField(Direction.choices)
    causes = serializers.ListField(child=serializers.ChoiceField(_CAUSES))
    rating_before = ComparedRatingSerializer(source="before")
    rating_after = ComparedRatingSerializer(source="after")

    def get_before(self, change: Change) -> str | None:
        return change.before.bridge_class or None

    def get_after(self, change: Change) -> str | None:
        return change.after.bridge_class or None


class LostTargetSerializer(_Plain):
    number = serializers.CharField()
    name = serializers.CharField(allow_blank=True)
    lost_target = serializers.CharField(help_text="The target load level that the bridge has today.")
    causes = serializers.ListField(child=serializers.ChoiceField(_CAUSES))
    rating_before = ComparedRatingSerializer(source="before")
    rating_after = ComparedRatingSerializer(source="after")


class ChangedRuleValueSerializer(_Plain):
    key = serializers.CharField()
    title = serializers.CharField()
    before = serializers.CharField(allow_blank=True)
    after = serializers.CharField(allow_blank=True)


class RuleChangeSerializer(_Plain):
    before = RuleSetReferenceSerializer()
    after = RuleSetReferenceSerializer()
    bridges = serializers.IntegerField(help_text="How many went from the one to the other.")
    differences = ChangedRuleValueSerializer(many=True)


class ChangeCountsSerializer(_Plain):
    drop = serializers.IntegerField()
    rise = serializers.IntegerField()
    other = serializers.IntegerField()
    same = serializers.IntegerField()


class ComparisonSerializer(_Plain):
    before = serializers.CharField(source="before.name")
    after = serializers.CharField(source="after.name")
    complete = serializers.BooleanField(help_text="False while one of the runs is open.")
    compared = serializers.IntegerField()
    only_before = serializers.IntegerField()
    only_after = serializers.IntegerField()
    counts = ChangeCountsSerializer()
    matrix = serializers.SerializerMethodField()
    changes = serializers.SerializerMethodField(help_text="The bridges whose class differs.")
    status_changes = serializers.SerializerMethodField(help_text="Those of which only the status differs.")
    lost_targets = LostTargetSerializer(
        many=True, help_text="Those that no longer meet their target, whether their class differs or not."
    )
    rule_changes = RuleChangeSerializer(many=True)

    @extend_schema_field(MatrixCellSerializer(many=True))
    def get_matrix(self, comparison: Comparison) -> Any:
        cells = [
            {"before": before, "after": after, "count": count}
            for before in comparison.outcomes
            for after in comparison.outcomes
            if (count := comparison.matrix.get((before, after)))
        ]
        return MatrixCellSerializer(cells, many=True).data

    @extend_schema_field(ClassChangeSerializer(many=True))
    def get_changes(self, comparison: Comparison) -> Any:
        return ClassChangeSerializer(filter(_class_differs, comparison.changes), many=True).data

    @extend_schema_field(ClassChangeSerializer(many=True))
    def get_status_changes(self, comparison: Comparison) -> Any:
        changes = [change for change in comparison.changes if not _class_differs(change)]
        return ClassChangeSerializer(changes, many=True).data


def _class_differs(change: Change) -> bool:
    return change.before.bridge_class != change.after.bridge_class


class InputChangeSerializer(_Plain):
    field = serializers.CharField()
    title = serializers.CharField()
    before = serializers.CharField(allow_null=True)
    after = serializers.CharField(allow_null=True)


class FindingChangeSerializer(_Plain):
    number = serializers.IntegerField()
    event = serializers.ChoiceField(FindingEvent.choices)
    before = serializers.CharField(allow_null=True)
    after = serializers.CharField(allow_null=True)


class RatingChangesSerializer(_Plain):
    """What differs between a rating and the one before it."""

    rating = RatingSerializer()
    previous = RatingSerializer(allow_null=True)
    direction = serializers.ChoiceField(Direction.choices, allow_null=True)
    inputs = InputChangeSerializer(many=True)
    findings = FindingChangeSerializer(many=True)
    rules = ChangedRuleValueSerializer(source="rule_differences", many=True)
    engine_changed = serializers.BooleanField()
