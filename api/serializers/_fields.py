from collections.abc import Collection, Iterable
from itertools import islice
from typing import Any

from rest_framework import serializers

from api.errors import MAX_ERRORS
from inventory.descriptions.problems import unknown_field


class TextOrNull(serializers.CharField):
    """A column that is blank where there is no value."""

    def __init__(self, **options: Any) -> None:
        super().__init__(read_only=True, allow_null=True, **options)

    def to_representation(self, value: str) -> str | None:  # type: ignore[override]
        return value or None


class Strict(serializers.Serializer[Any]):
    def to_internal_value(self, data: Any) -> Any:
        if isinstance(data, dict):
            refuse_unknown_fields(data, list(self.fields))
        return super().to_internal_value(data)


def refuse_unknown_fields(names: Iterable[str], known: Collection[str]) -> None:
    unknown = islice((name for name in names if name not in known), MAX_ERRORS)
    if problems := [unknown_field("", name, known) for name in unknown]:
        raise serializers.ValidationError({problem.path: [problem.text()] for problem in problems})
