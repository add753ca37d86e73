from typing import Any

from rest_framework import serializers


class ProblemSerializer(serializers.Serializer[Any]):
    field = serializers.CharField(
        allow_null=True,
        help_text="A path with dots, in which lists count from 0; a parameter or header; or null.",
    )
    message = serializers.CharField()


class ErrorsSerializer(serializers.Serializer[Any]):
    errors = ProblemSerializer(many=True)  # type: ignore[assignment]
