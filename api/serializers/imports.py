from typing import Any

from rest_framework import serializers

from inventory.importing import parse_mapping
from inventory.importing.options import CONTENTS, DATE_ORDERS, DECIMAL_MARKS

from ._fields import Strict


class ImportSerializer(Strict):
    """The options are those of `traglast import`."""

    file = serializers.FileField(allow_empty_file=True)
    dry_run = serializers.BooleanField(default=False)
    bridge = serializers.CharField(default=None, max_length=100)
    content = serializers.ChoiceField(CONTENTS, default=None)
    crs = serializers.CharField(default=None, max_length=100)
    dates = serializers.ChoiceField(DATE_ORDERS, default=None)
    decimal = serializers.ChoiceField(list(DECIMAL_MARKS), default=None)
    encoding = serializers.CharField(default=None, max_length=100)
    sheet = serializers.CharField(default=None, max_length=100, trim_whitespace=False)
    map = serializers.ListField(
        child=serializers.CharField(), default=list, max_length=2000, help_text="Each reads HEADER=FIELD."
    )

    def validate_map(self, pairs: list[str]) -> dict[str, str]:
        try:
            return parse_mapping(pairs)
        except ValueError as error:
            raise serializers.ValidationError(str(error)) from None


class RemarkSerializer(serializers.Serializer[Any]):
    row = serializers.IntegerField(allow_null=True)
    column = serializers.CharField(allow_null=True)
    message = serializers.CharField()


class FileErrorSerializer(RemarkSerializer):
    """With `field`, as every error of the API has."""

    field = serializers.CharField(default="file")


class ColumnUseSerializer(serializers.Serializer[Any]):
    header = serializers.CharField()
    field = serializers.CharField(allow_null=True)


class ImportReportSerializer(serializers.Serializer[Any]):
    created = serializers.IntegerField()
    updated = serializers.IntegerField()
    unchanged = serializers.IntegerField()
    errors = FileErrorSerializer(many=True)  # type: ignore[assignment]
    warnings = RemarkSerializer(many=True)
    notes = serializers.ListField(child=serializers.CharField())
    content = serializers.ChoiceField(CONTENTS)
    columns = ColumnUseSerializer(many=True)
