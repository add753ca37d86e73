"""The filters for the list of documents."""

import django_filters

from inventory.inspections.filters import BridgeNumber
from inventory.models.documents import DocumentType


class DocumentFilterSet(django_filters.FilterSet):  # type: ignore[misc]
    bridge = BridgeNumber("bridge__number", help_text="Its number.")
    type = django_filters.ChoiceFilter(choices=DocumentType.choices)
