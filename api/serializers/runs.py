from typing import Any

from rest_framework import serializers

from assessment.models.runs import Job, JobStatus, Run
from assessment.progress import progress_of, progress_of_each
from assessment.rules import UnknownRuleSet
from assessment.services import start_run
from inventory.bridge_numbers import normalise_number
from inventory.descriptions.problems import quoted
from inventory.models import Bridge

from ._fields import refuse_unknown_fields
from .rule_sets import RuleSetReferenceSerializer

_MAX_BRIDGES = 60_000  # Within the number of parameters that PostgreSQL takes in one query.


class _RunListSerializer(serializers.ListSerializer[Run]):
    def to_representation(self, data: Any) -> list[Any]:
        self.context["progress"] = progress_of_each(data)
        return super().to_representation(data)


class RunSerializer(serializers.ModelSerializer[Run]):
    rule_set = RuleSetReferenceSerializer(read_only=True)
    requested_by = serializers.CharField(source="requested_by.username", read_only=True, allow_null=True)

    class Meta:
        model = Run
        fields = ["id", "rule_set", "trial", "requested_by", "created_at"]
        list_serializer_class = _RunListSerializer

    def to_representation(self, instance: Run) -> dict[str, Any]:
        progress = self.context["progress"][instance.pk] if self.parent else progress_of(instance)
        finished_at = progress.finished_at and serializers.DateTimeField().to_representation(
            progress.finished_at
        )
        return {
            **super().to_representation(instance),
            "finished_at": finished_at,
            "status": progress.status,
            "total": progress.total,
            **{status: progress.counts[status] for status in JobStatus.values},
        }


class RunRequestSerializer(serializers.Serializer[Run]):
    bridges = serializers.ListField(allow_empty=False, max_length=_MAX_BRIDGES)
    rule_set = serializers.CharField(default=None, allow_null=True)
    trial = serializers.BooleanField(default=False)

    def to_internal_value(self, data: Any) -> Any:
        refuse_unknown_fields(data, self.fields)
        return super().to_internal_value(data)

    def validate_bridges(self, numbers: list[object]) -> list[Bridge]:
        wanted = [normalise_number(number) if isinstance(number, str) else "" for number in numbers]
        stock = Bridge.objects.only("number", "archived").order_by()
        found = stock.in_bulk(set(wanted), field_name="number")
        problems = {
            str(index): [problem]
            for index, number in enumerate(numbers)
            if (problem := _why_not_ratable(number, found.get(wanted[index])))
        }
        if problems:
            raise serializers.ValidationError(problems)
        return list(found.values())

    def create(self, validated_data: dict[str, Any]) -> Run:
        try:
            return start_run(**validated_data)
        except UnknownRuleSet as error:
            raise serializers.ValidationError({"rule_set": [str(error)]}) from None


class FailureSerializer(serializers.ModelSerializer[Job]):
    bridge = serializers.CharField(source="bridge.number", read_only=True)

    class Meta:
        model = Job
        fields = ["bridge", "error", "attempts", "finished_at"]


def _why_not_ratable(number: object, bridge: Bridge | None) -> str | None:
    if not isinstance(number, str):
        return "A bridge number must be a text."
    if bridge is None:
        return f"There is no bridge {quoted(number)}."
    return f"Bridge {quoted(number)} is archived." if bridge.archived else None
