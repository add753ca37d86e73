from typing import Any

from rest_framework import serializers

from assessment.stock import current_rating
from inventory.models import Bridge
from inventory.validation import clean_bridge_values

from ._fields import TextOrNull, refuse_unknown_fields
from .ratings import RatingSummarySerializer


class _CurrentRatingSerializer(RatingSummarySerializer):
    def get_attribute(self, instance: Any) -> Any:
        if rating := current_rating(instance):
            rating.stale = instance.stale  # type: ignore[attr-defined]
        return rating


class BridgeSerializer(serializers.ModelSerializer[Bridge]):
    """Reads a row of `bridges_with_ratings()`. What is written is checked by the inventory."""

    kind = TextOrNull()
    rating = _CurrentRatingSerializer(read_only=True, allow_null=True)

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
            "kind",
            "structure",
            "damage",
            "extra",
            "synthetic",
            "archived",
            "modified_at",
            "rating",
        ]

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
