from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from assessment.standing.classes import Basis
from assessment.standing.consequences import indicative_index, signs_of
from assessment.stock import current_rating
from inventory.inspections.due import due_inspections
from inventory.models import Bridge
from inventory.models.inspections import InspectionType
from inventory.validation import clean_bridge_values

from ._described import DamageListField, StructureField, TextsField
from ._fields import TextOrNull, refuse_unknown_fields
from .ratings import RatingSummarySerializer
from .standing import STANDING_FIELDS, StandingFields


class _CurrentRatingSerializer(RatingSummarySerializer):
    def get_attribute(self, instance: Any) -> Any:
        if rating := current_rating(instance):
            rating.stale = instance.stale  # type: ignore[attr-defined]
        return rating


class IndicativeIndexSerializer(serializers.Serializer[Any]):
    """Never the official Traglastindex, which is `load_index`."""

    numeral = serializers.CharField(allow_null=True)
    explanation = serializers.CharField()


class SignSerializer(serializers.Serializer[Any]):
    number = serializers.IntegerField(help_text="Of the StVO.")
    limit_t = serializers.FloatField(allow_null=True)
    text = serializers.CharField()


class DueSerializer(serializers.Serializer[Any]):
    type = serializers.ChoiceField(InspectionType.choices)
    due_on = serializers.DateField(source="on")
    overdue = serializers.BooleanField(source="is_overdue")


# Building the fields of a serializer costs more than a bridge does.
_INDEX, _SIGN, _DUE = IndicativeIndexSerializer(), SignSerializer(), DueSerializer()


class BridgeSerializer(StandingFields, serializers.ModelSerializer[Bridge]):
    """One partial structure (Teilbauwerk). Only `number` is required."""

    # It reads a row of `bridges_with_ratings()`. What is written is checked by the inventory.

    kind = TextOrNull()
    structure = StructureField(required=False)
    damage = DamageListField(required=False)
    extra = TextsField(required=False, help_text="Further columns, by name.")
    rating = _CurrentRatingSerializer(read_only=True, allow_null=True)
    meets_target = serializers.BooleanField(
        read_only=True, allow_null=True, help_text="Read it with `doubts`."
    )
    indicative_index = serializers.SerializerMethodField()
    proposed_signs = serializers.SerializerMethodField()
    due_inspections = serializers.SerializerMethodField()

    class Meta:
        model = Bridge
        fields = [
            "id",
            "number",
            "name",
            "place",
            "district",
            "state",
            "latitude",
            "longitude",
            "structure_type",
            "material",
            "length_m",
            "width_m",
            "year_built",
            "condition_grade",
            "target_load_level",
            "heavy_vehicles_per_day",
            "traffic_type",
            "road_layout",
            "load_index",
            "road",
            "road_class",
            "design_class",
            "posted_weight_limit_t",
            "posted_axle_limit_t",
            "kind",
            "structure",
            "damage",
            "extra",
            "synthetic",
            "archived",
            "modified_at",
            "rating",
            "meets_target",
            "indicative_index",
            "proposed_signs",
            "due_inspections",
            *STANDING_FIELDS,
        ]

    @extend_schema_field(IndicativeIndexSerializer(allow_null=True))
    def get_indicative_index(self, bridge: Any) -> dict[str, Any] | None:
        is_known = bridge.target_load_level and (bridge.rating_status or bridge.basis != Basis.NONE)
        return _INDEX.to_representation(indicative_index(bridge)) if is_known else None

    @extend_schema_field(SignSerializer(many=True))
    def get_proposed_signs(self, bridge: Bridge) -> list[dict[str, Any]]:
        return list(map(_SIGN.to_representation, signs_of(bridge)))

    @extend_schema_field(DueSerializer(many=True))
    def get_due_inspections(self, bridge: Bridge) -> list[dict[str, Any]]:
        return list(map(_DUE.to_representation, due_inspections(bridge)))

    def to_internal_value(self, data: Any) -> dict[str, Any]:
        refuse_unknown_fields(data, self.fields)
        # Read-only fields are passed over, so that a bridge can be sent back as it was read.
        return {name: value for name, value in data.items() if not self.fields[name].read_only}

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        return clean_bridge_values(attrs, self.instance)

    def update(self, instance: Bridge, validated_data: dict[str, Any]) -> Bridge:
        # A nightly synchronisation sends every bridge again, which must not fill the history.
        changes = {name: value for name, value in validated_data.items() if getattr(instance, name) != value}
        return super().update(instance, changes) if changes else instance
