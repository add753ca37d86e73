"""From an address to its record."""

from django.http import Http404
from django.shortcuts import get_object_or_404

from assessment.stock import bridges_with_ratings
from inventory.bridge_numbers import normalise_number
from inventory.models import Bridge


def bridge_or_404(number: str) -> Bridge:
    if not number.isprintable():
        raise Http404
    return get_object_or_404(bridges_with_ratings(), number=normalise_number(number))
