from typing import Any

import django_filters
from django.urls import path
from rest_framework import serializers

from api.models import Deletion, RecordType
from api.serializers.history import DeletionSerializer, HistoryEntrySerializer
from api.sync.changes import stamped
from inventory.history import changes_of, entries_of

from ._base import Listing, SyncQuery
from ._inspections import named_bridge


class _HistoryQuery(SyncQuery):
    bridge = serializers.CharField(help_text="Its number.")


class History(Listing[Any]):
    """List who changed what on a bridge and on the records that belong to it. The oldest comes first."""

    serializer_class = HistoryEntrySerializer
    query_serializers = {"GET": _HistoryQuery}

    def rows(self) -> Any:
        bridge, since = named_bridge(self.query["bridge"]), self.query.get("modified_since")
        entries = [each for each in entries_of(bridge) if since is None or each.at >= since]
        return changes_of(bridge, entries[::-1])


class _DeletionFilterSet(django_filters.FilterSet):  # type: ignore[misc]
    type = django_filters.ChoiceFilter(choices=RecordType.choices, help_text="The type of record.")


class DeletionList(Listing[Deletion]):
    """List the records that were deleted. An archived bridge is not among them."""

    serializer_class = DeletionSerializer
    filterset_class = _DeletionFilterSet
    queryset = Deletion.objects.all()
    changes = staticmethod(stamped("deleted_at"))


urlpatterns = [
    path("history/", History.as_view(), name="history"),
    path("deletions/", DeletionList.as_view(), name="deletions"),
]
