"""Small facts of a bridge or finding that several pages show."""

from collections.abc import Mapping
from typing import Any

from django import template

from assessment.stock import current_rating
from assessment.target import meets_target as _meets_target
from inventory.differences import damage_text
from inventory.models import Bridge

register = template.Library()


@register.filter
def meets_target(bridge: Bridge) -> bool | None:
    return _meets_target(bridge.target_load_level, current_rating(bridge))


@register.filter
def pairs(mapping: Mapping[str, Any]) -> list[tuple[str, Any]]:
    """A template's own `.items` would find a user's column of that name."""
    return list(mapping.items())


register.simple_tag(damage_text)
