"""The filters for lists of inspections, findings and photos."""

from typing import Any

import django_filters
from django import forms
from django.db.models import F, Q, QuerySet

from inventory.bridge_numbers import normalise_number
from inventory.derived import LEAST_STABILITY
from inventory.models.inspections import ComponentGroup, InspectionType

_OPEN = Q(repaired_on=None)
_HAS_DAMAGE = Q(damage__isnull=False)
_NEEDS_NO_DAMAGE = Q(no_damage_up_to__isnull=False, no_damage_up_to__gte=F("latest__stability"))
_UNDECIDED = _OPEN & Q(latest__stability__gte=LEAST_STABILITY) & ~_HAS_DAMAGE & ~_NEEDS_NO_DAMAGE


class _WholeNumber(django_filters.Filter):  # type: ignore[misc]
    field_class = forms.IntegerField

    def __init__(self, field_name: str, lookup_expr: str = "exact", **options: str) -> None:
        super().__init__(field_name, lookup_expr, min_value=0, max_value=2**63 - 1, **options)


class BridgeNumber(django_filters.CharFilter):  # type: ignore[misc]
    def filter(self, qs: QuerySet[Any], value: str) -> Any:
        return super().filter(qs, value and normalise_number(value))


class _Whether(django_filters.ChoiceFilter):  # type: ignore[misc]
    def __init__(self, condition: Q, help_text: str) -> None:
        super().__init__(choices=[("true", "true"), ("false", "false")], help_text=help_text)
        self._condition = condition

    def filter(self, qs: QuerySet[Any], value: str) -> QuerySet[Any]:
        return qs.filter(self._condition if value == "true" else ~self._condition) if value else qs


class InspectionFilterSet(django_filters.FilterSet):  # type: ignore[misc]
    bridge = BridgeNumber("bridge__number", help_text="Its number.")
    type = django_filters.ChoiceFilter(choices=InspectionType.choices)
    year = _WholeNumber("year")
    date_from = django_filters.DateFilter("date", "gte")
    date_to = django_filters.DateFilter("date", "lte")
    closed = _Whether(Q(closed_on__isnull=False), "Whether it has been closed.")


class FindingFilterSet(django_filters.FilterSet):  # type: ignore[misc]
    """Group and scores are those that the latest inspection gave."""

    bridge = BridgeNumber("bridge__number", help_text="Its number.")
    number = _WholeNumber("number")
    inspection = _WholeNumber("observations__inspection", help_text="Its id.")
    component_group = django_filters.ChoiceFilter("latest__component_group", choices=ComponentGroup.choices)
    min_stability = _WholeNumber("latest__stability", "gte")
    min_traffic_safety = _WholeNumber("latest__traffic_safety", "gte")
    min_durability = _WholeNumber("latest__durability", "gte")
    open = _Whether(_OPEN, "Whether it is still unrepaired.")
    has_damage = _Whether(_HAS_DAMAGE, "Whether it carries a damage.")
    undecided = _Whether(
        _UNDECIDED, "Open with an S of 2 or more, and neither a damage nor an engineer's record."
    )


class PhotoFilterSet(django_filters.FilterSet):  # type: ignore[misc]
    bridge = BridgeNumber("observation__finding__bridge__number", help_text="Its number.")
    inspection = _WholeNumber("observation__inspection", help_text="Its id.")
    finding = _WholeNumber("observation__finding", help_text="Its id.")
