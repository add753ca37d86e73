from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from assessment.overview import Overview, Tally
from assessment.work_list import Reason, Task, tasks
from inventory.models import Bridge

from .standing import STANDING_FIELDS, StandingFields


class TallySerializer(serializers.Serializer[Tally]):
    filters = serializers.DictField(
        child=serializers.CharField(), help_text="Added to the request's own, they select these bridges."
    )
    count = serializers.IntegerField()


class OverviewSerializer(serializers.Serializer[Overview]):
    total = serializers.IntegerField()
    synthetic = serializers.IntegerField()
    breakdowns = serializers.DictField(child=TallySerializer(many=True))
    deck_area_m2 = serializers.DictField(child=serializers.FloatField(), help_text="By band of condition.")
    without_area = serializers.IntegerField()


class TaskSerializer(serializers.Serializer[Task]):
    reason = serializers.ChoiceField(Reason.choices)
    fact = serializers.CharField()
    action = serializers.CharField()


class WorkItemSerializer(StandingFields, serializers.ModelSerializer[Bridge]):
    tasks = serializers.SerializerMethodField()

    class Meta:
        model = Bridge
        fields = ["number", "name", "synthetic", "tasks", "place", "road", "structure_type", *STANDING_FIELDS]

    @extend_schema_field(TaskSerializer(many=True))
    def get_tasks(self, bridge: Bridge) -> Any:
        return TaskSerializer(tasks(bridge), many=True).data  # type: ignore[arg-type]
