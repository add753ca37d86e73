"""The query string: every parameter is known, and each has one value unless it takes several."""

import re
from collections.abc import Mapping
from datetime import datetime
from typing import Any

from django import forms
from django.db.models import QuerySet
from django.http import QueryDict
from django.utils import timezone
from rest_framework import serializers
from rest_framework.exceptions import ValidationError

from api.serializers._fields import refuse_unknown_fields
from api.sync.horizon import BEGINNING


class Moment(serializers.DateTimeField):
    def to_internal_value(self, value: Any) -> datetime:
        # The plus of an offset arrives as a space unless it was escaped.
        text = re.sub(r"(:\d\d(?:\.\d+)?) (\d\d:?\d\d)$", r"\1+\2", value)
        return min(max(super().to_internal_value(text), BEGINNING), timezone.now().replace(9000, 1, 1))


def check_parameters(query: QueryDict, fields: Mapping[str, object]) -> None:
    """A mistyped filter would otherwise select everything."""
    refuse_unknown_fields(query, fields)
    for name, values in query.lists():
        if len(values) > 1 and not takes_several(fields[name]):
            raise ValidationError({name: ["Give this parameter only once."]})


def takes_several(field: object) -> bool:
    return isinstance(field, forms.MultipleChoiceField | serializers.ListField)


def filter_fields(filterset: Any) -> dict[str, forms.Field]:
    return {name: each.field for name, each in filterset.base_filters.items()} if filterset else {}


def filtered(filterset: Any, query: QueryDict, rows: QuerySet[Any]) -> QuerySet[Any]:
    filters = filterset(query, rows)
    if not filters.is_valid():
        raise ValidationError({name: list(each) for name, each in filters.errors.items()})
    selected: QuerySet[Any] = filters.qs
    return selected
