from typing import Any

from rest_framework import serializers

from ._described import DamageField, DamageListField, StructureField
from .rule_sets import REFERENCE


class OpenFindingSerializer(serializers.Serializer[Any]):
    number = serializers.IntegerField(min_value=1)
    stability = serializers.IntegerField(min_value=0, max_value=4, help_text="The score S.")
    damage = DamageField(required=False)
    needs_no_damage = serializers.BooleanField(required=False)


class InputsSerializer(serializers.Serializer[Any]):
    """All that a rating depends on, in the form of an input file."""

    structure = StructureField(required=False)
    damage = DamageListField(required=False)
    findings = OpenFindingSerializer(many=True, required=False)


class CalculationSerializer(InputsSerializer):
    """An input file, and the rules to rate it by."""

    number = serializers.CharField(required=False)
    name = serializers.CharField(required=False, allow_blank=True)
    rule_set = serializers.CharField(
        required=False, allow_null=True, help_text=f"{REFERENCE} Without it, the default."
    )
