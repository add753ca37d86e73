"""From an address to its record."""

from django.db.models import QuerySet
from django.http import Http404
from django.shortcuts import get_object_or_404

from assessment.stock import bridges_with_ratings
from inventory.bridge_numbers import normalise_number
from inventory.models import Bridge


def bridge_or_404(number: str, bridges: QuerySet[Bridge] | None = None) -> Bridge:
    """By default a row of `bridges_with_ratings()`."""
    if not number.isprintable():
        raise Http404
    return get_object_or_404(
        bridges_with_ratings() if bridges is None else bridges, number=normalise_number(number)
    )
