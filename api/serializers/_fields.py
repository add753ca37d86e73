from collections.abc import Collection, Iterable
from itertools import islice

from rest_framework import serializers

from api.errors import MAX_ERRORS
from inventory.descriptions.problems import unknown_field


class TextOrNull(serializers.CharField):
    """A column that is blank where there is no value."""

    def __init__(self) -> None:
        super().__init__(read_only=True, allow_null=True)

    def to_representation(self, value: str) -> str | None:  # type: ignore[override]
        return value or None


def refuse_unknown_fields(names: Iterable[str], known: Collection[str]) -> None:
    unknown = islice((name for name in names if name not in known), MAX_ERRORS)
    if problems := [unknown_field("", name, known) for name in unknown]:
        raise serializers.ValidationError({problem.path: [problem.text()] for problem in problems})
