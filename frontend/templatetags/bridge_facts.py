"""Small facts of a bridge or finding that several pages show."""

from collections.abc import Mapping
from typing import Any

from django import template
from django.utils.translation import gettext as _

from assessment.stock import current_rating
from assessment.target import meets_target as _meets_target
from assessment.wording import value_text
from inventory.descriptions import KINDS
from inventory.models import Bridge

register = template.Library()


@register.filter
def meets_target(bridge: Bridge) -> bool | None:
    return _meets_target(bridge.target_load_level, current_rating(bridge))


@register.filter
def pairs(mapping: Mapping[str, Any]) -> list[tuple[str, Any]]:
    """A template's own `.items` would find a user's column of that name."""
    return list(mapping.items())


@register.simple_tag
def damage_text(damage: Mapping[str, Any]) -> str:
    models = (kind.damage_types.get(damage["type"]) for kind in KINDS.values())
    titles = {name: field.title for model in models if model for name, field in model.model_fields.items()}
    details = (
        f"{_(titles.get(name) or name)}: {value_text(name, value)}"
        for name, value in damage.items()
        if name != "type"
    )
    return "; ".join([value_text("type", damage["type"]), *details])
