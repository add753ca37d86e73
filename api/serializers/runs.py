from typing import Any

from rest_framework import serializers

from assessment.models.runs import Job, Run
from assessment.progress import RunStatus, progress_of, progress_of_each

from .rule_sets import RuleSetReferenceSerializer


def _count(status: str) -> serializers.IntegerField:
    return serializers.IntegerField(source=f"progress.counts.{status}", read_only=True)


class _RunListSerializer(serializers.ListSerializer[Run]):
    def to_representation(self, data: Any) -> list[Any]:
        self.context["progress"] = progress_of_each(data)
        return super().to_representation(data)


class RunSerializer(serializers.ModelSerializer[Run]):
    rule_set = RuleSetReferenceSerializer(read_only=True)
    requested_by = serializers.CharField(source="requested_by.username", read_only=True, allow_null=True)
    cancelled_by = serializers.CharField(source="cancelled_by.username", read_only=True, allow_null=True)
    modified_at = serializers.DateTimeField(source="progress.modified_at", read_only=True)
    finished_at = serializers.DateTimeField(source="progress.finished_at", read_only=True, allow_null=True)
    status = serializers.ChoiceField(RunStatus.choices, source="progress.status", read_only=True)
    seconds_left = serializers.IntegerField(source="progress.seconds_left", read_only=True, allow_null=True)
    total = serializers.IntegerField(source="progress.total", read_only=True)
    pending = _count("pending")
    running = _count("running")
    rated = _count("rated")
    screened = _count("screened")
    not_rated = _count("not_rated")
    failed = _count("failed")
    cancelled = _count("cancelled")

    class Meta:
        model = Run
        fields = [
            *("id", "rule_set", "trial", "note", "requested_by", "cancelled_by"),
            *("created_at", "modified_at", "finished_at", "status", "seconds_left", "total"),
            *("pending", "running", "rated", "screened", "not_rated", "failed", "cancelled"),
        ]
        read_only_fields = ["trial", "note"]
        list_serializer_class = _RunListSerializer

    def to_representation(self, instance: Run) -> dict[str, Any]:
        progress = self.context["progress"][instance.pk] if self.parent else progress_of(instance)
        instance.progress = progress  # type: ignore[attr-defined]
        return super().to_representation(instance)


class FailureSerializer(serializers.ModelSerializer[Job]):
    bridge = serializers.CharField(source="bridge.number", read_only=True)

    class Meta:
        model = Job
        fields = ["bridge", "error", "attempts", "finished_at"]
