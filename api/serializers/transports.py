from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from assessment.models.rule_sets import StoredRuleSet
from assessment.models.transports import (
    Crossing,
    CrossingMethod,
    CrossingOutcome,
    DrivingCondition,
    StoredVehicle,
    TransportCheck,
)
from assessment.progress import RunStatus
from assessment.rule_sets import UnknownRuleSet
from assessment.transports import checks
from assessment.transports.routes import route_of, routes_of
from assessment.transports.wording import further_doubts, no_permit
from assessment.wording import message_text, with_texts
from inventory.descriptions import InvalidDescription, Vehicle, parse_vehicle

from ._described import reference
from ._fields import Strict
from .calculations import InputsSerializer
from .rule_sets import RuleSetReferenceSerializer
from .standing import DoubtSerializer

_MAX_ID = 2**63 - 1


def refusal(invalid: InvalidDescription) -> serializers.ValidationError:
    return serializers.ValidationError([{each.path: [each.text()]} for each in invalid.problems])


@extend_schema_field(reference("Vehicle"))
class _VehicleField(serializers.JSONField):
    pass


@extend_schema_field({"oneOf": [{"type": "integer", "minimum": 1}, reference("Vehicle")]})
class _VehicleOrIdField(serializers.JSONField):
    pass


class _Text(serializers.CharField):
    def to_internal_value(self, data: Any) -> str:
        # A number would lose its leading zeros on the way.
        if not isinstance(data, str):
            self.fail("invalid")
        return super().to_internal_value(data)


class _Number(serializers.FloatField):
    def to_internal_value(self, data: Any) -> float:
        # The plain field would take true for 1, and the text "nan", which passes every limit.
        if type(data) not in (int, float):
            self.fail("invalid")
        return super().to_internal_value(data)


def _choice(choices: Any, **options: Any) -> serializers.ChoiceField:
    return serializers.ChoiceField(choices.choices, read_only=True, allow_null=True, **options)


class StoredVehicleSerializer(serializers.ModelSerializer[StoredVehicle]):
    description = _VehicleField(read_only=True, help_text="What POST and PUT take.")
    modified_by = serializers.CharField(source="modified_by.username", read_only=True, allow_null=True)

    class Meta:
        model = StoredVehicle
        fields = ["id", "name", "description", "synthetic", "modified_at", "modified_by"]


class CrossingSerializer(serializers.ModelSerializer[Crossing]):
    """What a pre-check says of one bridge."""

    # It reads a crossing `with_doubts`.
    bridge = serializers.CharField(
        source="bridge_number", read_only=True, help_text="Its number at the time."
    )
    name = serializers.CharField(source="bridge_name", read_only=True)
    outcome = _choice(CrossingOutcome, help_text="Null until it has been checked.")
    condition = _choice(DrivingCondition, help_text="The lightest under which it passes.")
    method = _choice(CrossingMethod)
    factor = serializers.FloatField(read_only=True, allow_null=True)
    factors = serializers.SerializerMethodField(help_text="By driving condition.")
    reasons = serializers.SerializerMethodField()
    doubts = DoubtSerializer(many=True, read_only=True, help_text="As of today. `reasons` names them too.")
    rating_rejected = serializers.SerializerMethodField(help_text="A rejection of its inputs stands.")
    error = serializers.CharField(source="job.error", read_only=True, help_text="Why it broke off.")
    stale = serializers.BooleanField(read_only=True)
    synthetic = serializers.BooleanField(read_only=True)

    class Meta:
        model = Crossing
        fields = [
            *("id", "position", "bridge", "name", "outcome", "condition", "method", "factor", "factors"),
            *("reasons", "doubts", "error", "rating_rejected", "stale", "synthetic", "engine_version"),
        ]

    @extend_schema_field(serializers.DictField(child=serializers.FloatField(allow_null=True)))
    def get_factors(self, crossing: Crossing) -> dict[str, float | None]:
        return {name: crossing.answer.get("factors", {}).get(name) for name in DrivingCondition.values}

    @extend_schema_field({"type": "array", "items": reference("Message")})
    def get_reasons(self, crossing: Crossing) -> list[dict[str, Any]]:
        reasons = crossing.answer.get("reasons", ())
        return [
            *({**each, "text": message_text(each, crossing.kind)} for each in reasons),
            *({"code": each.code, "params": {}, "text": each.text} for each in further_doubts(crossing)),
        ]

    def get_rating_rejected(self, crossing: Any) -> bool:
        return bool(crossing.inputs_are_rejected)


class CrossingDetailSerializer(CrossingSerializer):
    inputs_fingerprint = serializers.CharField(source="job.inputs_fingerprint", read_only=True)
    inputs = serializers.SerializerMethodField()
    result = serializers.SerializerMethodField(help_text="Under the condition that decides.")

    class Meta(CrossingSerializer.Meta):
        fields = [
            *CrossingSerializer.Meta.fields,
            "transport_check",
            "inputs_fingerprint",
            "inputs",
            "result",
        ]

    @extend_schema_field(InputsSerializer)
    def get_inputs(self, crossing: Crossing) -> Any:
        return crossing.job.inputs

    @extend_schema_field({"oneOf": [reference("Result"), {"type": "null"}]})
    def get_result(self, crossing: Crossing) -> dict[str, Any] | None:
        return crossing.result and with_texts(crossing.result)


class _CheckListSerializer(serializers.ListSerializer[TransportCheck]):
    def to_representation(self, data: Any) -> list[Any]:
        self.context["routes"] = {route.check.pk: route for route in routes_of(data)}
        return super().to_representation(data)


class TransportCheckSerializer(serializers.ModelSerializer[TransportCheck]):
    """A pre-check, never a permit."""

    notice = serializers.SerializerMethodField()
    vehicle = _VehicleField(read_only=True)
    rule_set = RuleSetReferenceSerializer(read_only=True)
    requested_by = serializers.CharField(source="requested_by.username", read_only=True, allow_null=True)
    finished_at = serializers.DateTimeField(source="route.finished_at", read_only=True, allow_null=True)
    status = serializers.ChoiceField(
        [each for each in RunStatus.values if each != RunStatus.CANCELLED],
        source="route.status",
        read_only=True,
    )
    total = serializers.IntegerField(source="route.total", read_only=True)
    done = serializers.IntegerField(source="route.done", read_only=True)
    outcome = _choice(
        CrossingOutcome, source="route.bottleneck.outcome", help_text="Null until it is finished."
    )
    condition = _choice(
        DrivingCondition,
        source="route.bottleneck.condition",
        help_text="The strictest, if every bridge passes.",
    )
    bottleneck = serializers.CharField(
        source="route.bottleneck.bridge_number", read_only=True, allow_null=True
    )
    counts = serializers.DictField(
        source="route.counts", child=serializers.IntegerField(), read_only=True, help_text="By outcome."
    )
    stale = serializers.BooleanField(source="route.stale", read_only=True)

    class Meta:
        model = TransportCheck
        fields = [
            *("id", "notice", "vehicle", "vehicle_is_synthetic", "distance_m", "rule_set", "note"),
            *("requested_by", "created_at", "finished_at", "status", "total", "done"),
            *("outcome", "condition", "bottleneck", "counts", "stale"),
        ]
        list_serializer_class = _CheckListSerializer

    def get_notice(self, check: TransportCheck) -> str:
        return no_permit()

    def to_representation(self, instance: TransportCheck) -> dict[str, Any]:
        route = self.context["routes"][instance.pk] if self.parent else route_of(instance)
        instance.route = route  # type: ignore[attr-defined]
        return super().to_representation(instance)


class TransportCheckDetailSerializer(TransportCheckSerializer):
    crossings = CrossingSerializer(
        source="route.crossings", many=True, read_only=True, help_text="The bottleneck first."
    )

    class Meta(TransportCheckSerializer.Meta):
        fields = [*TransportCheckSerializer.Meta.fields, "crossings"]


class TransportOrderSerializer(Strict):
    vehicle = _VehicleOrIdField(
        help_text="The id of a vehicle in the library, or the content of a vehicle file."
    )
    bridges = serializers.ListField(
        child=_Text(),
        allow_empty=False,
        max_length=checks.MAX_BRIDGES,
        help_text="In the order of the route.",
    )
    distance_m = _Number(
        min_value=checks.MIN_DISTANCE_M,
        max_value=checks.MAX_DISTANCE_M,
        help_text="What the condition `distance` keeps free, ahead and behind.",
    )
    rule_set = serializers.CharField(
        default=None, allow_null=True, help_text="`NAME` or `NAME@VERSION`. Without it, the default."
    )
    note = serializers.CharField(default="", allow_blank=True, max_length=200)

    def validate_vehicle(self, given: Any) -> StoredVehicle | Vehicle:
        if type(given) is int:
            if 0 < given <= _MAX_ID and (stored := StoredVehicle.objects.filter(pk=given).first()):
                return stored
            raise serializers.ValidationError("There is no vehicle with this id.")
        if not isinstance(given, dict):
            raise serializers.ValidationError("Give the id of a vehicle, or the content of a vehicle file.")
        try:
            return parse_vehicle(given)
        except InvalidDescription as invalid:
            raise refusal(invalid) from None

    def validate_rule_set(self, name: str | None) -> StoredRuleSet:
        try:
            return checks.published_rule_set(name)
        except UnknownRuleSet as error:
            raise serializers.ValidationError(str(error)) from None
