"""Small facts of a bridge or finding that several pages show."""

from collections.abc import Mapping
from typing import Any

from django import template

from assessment.engine.alarms import ACUTE
from assessment.standing.classes import Basis, class_of_record
from assessment.standing.doubt_words import DOUBTS, DoubtCode
from assessment.standing.doubts import doubts_of
from inventory import naming
from inventory.code_lists import names_in
from inventory.differences import damage_text
from inventory.presumptions import presume
from inventory.presumptions.words import design_text, points_text

register = template.Library()
# The class itself, or a badge of the rating, says these.
_MARKED = (DoubtCode.ACUTE_DAMAGE, DoubtCode.REJECTED, DoubtCode.STALE)


@register.filter
def display_name(bridge: Any) -> str:
    return naming.display_name(*(getattr(bridge, name) for name in naming.NAMING_FIELDS))


@register.filter
def doubt_badges(bridge: Any) -> list[tuple[str, str, bool]]:
    """Of a row of `bridges_with_ratings()`: the title and text of each, and whether it is grave."""
    doubts = (each for each in doubts_of(bridge) if each.code not in _MARKED)
    return [(DOUBTS[each.code].title, each.text, each.refers_to_engineer) for each in doubts]


@register.filter
def basis_label(bridge: Any) -> str:
    return str(Basis(bridge.basis).label)


@register.filter
def summands(bridge: Any) -> str:
    return points_text(presume(bridge), bridge)


@register.filter
def is_barred(rating: object) -> bool:
    return not set(ACUTE).isdisjoint(names_in(getattr(rating, "warning_codes", "")))


@register.filter
def pairs(mapping: Mapping[str, Any]) -> list[tuple[str, Any]]:
    """A template's own `.items` would find a user's column of that name."""
    return list(mapping.items())


register.filter(class_of_record)
register.filter(design_text)
register.simple_tag(damage_text)
