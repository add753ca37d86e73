"""The filter of transport checks, shared by page and API."""

import django_filters
from django.db.models import QuerySet

from assessment.models.transports import Crossing, TransportCheck
from inventory.bridge_numbers import normalise_number


class TransportCheckFilterSet(django_filters.FilterSet):  # type: ignore[misc]
    bridge = django_filters.CharFilter(method="_by_bridge", help_text="Checks whose route has this bridge.")

    def _by_bridge(
        self, checks: QuerySet[TransportCheck], name: str, number: str
    ) -> QuerySet[TransportCheck]:
        crossings = Crossing.objects.filter(job__bridge__number=normalise_number(number))
        return checks.filter(pk__in=crossings.values("transport_check"))
