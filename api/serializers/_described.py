"""JSON fields whose form is given elsewhere. `api.schema.components` makes the schemas that they name."""

from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers


def reference(name: str) -> dict[str, Any]:
    return {"$ref": f"#/components/schemas/{name}"}


def _or_null(name: str) -> dict[str, Any]:
    return {"oneOf": [reference(name), {"type": "null"}]}


@extend_schema_field(_or_null("Structure"))
class StructureField(serializers.JSONField):
    pass


@extend_schema_field(_or_null("Damage"))
class DamageField(serializers.JSONField):
    pass


@extend_schema_field({"type": "array", "items": reference("Damage")})
class DamageListField(serializers.JSONField):
    pass


@extend_schema_field({"type": "object", "additionalProperties": {"type": "string"}})
class TextsField(serializers.JSONField):
    pass


@extend_schema_field({"type": "object", "additionalProperties": reference("Rule")})
class RulesField(serializers.JSONField):
    pass
