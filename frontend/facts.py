"""What is on record for a bridge, as pairs of label and text. No kind of structure needs code here."""

from dataclasses import dataclass, replace

from django.utils.formats import number_format
from django.utils.text import capfirst
from django.utils.translation import gettext as _
from django.utils.translation import pgettext
from pydantic import BaseModel

from assessment.wording import value_text
from inventory.descriptions import parse_input
from inventory.descriptions.labels import unit_of
from inventory.differences import damage_text
from inventory.models import Bridge

_Facts = list[tuple[str, str]]
_RECORD_FIELDS = (
    *("structure_type", "material", "length_m", "width_m", "year_built", "condition_grade"),
    *("design_class", "posted_weight_limit_t", "posted_axle_limit_t", "road", "road_class"),
    *("load_index", "target_load_level", "heavy_vehicles_per_day", "traffic_type", "road_layout"),
    *("place", "district", "state", "latitude", "longitude"),
)
_ALL_DIGITS = 8


@dataclass(frozen=True)
class Group:
    title: str
    facts: _Facts
    groups: list["Group"]


def record_facts(bridge: Bridge) -> _Facts:
    facts = []
    for name in _RECORD_FIELDS:
        if (value := getattr(bridge, name)) not in (None, ""):
            field = getattr(Bridge, name).field
            if name == "condition_grade":
                value = number_format(value, 1)
            text = value if isinstance(value, str) else value_text(name, value, _ALL_DIGITS)
            facts.append((str(capfirst(field.verbose_name)), str(dict(field.flatchoices).get(value, text))))
    return [*facts, *((name, str(value)) for name, value in bridge.extra.items())]


def description_facts(bridge: Bridge) -> Group | None:
    described = parse_input(bridge.snapshot())
    if described.structure is None:
        return None
    whole = _group("", described.structure)
    title = pgettext("for the calculation", "Damage")
    whole.facts.extend((title, damage_text(damage)) for damage in bridge.damage)
    return whole


def _group(title: str, description: BaseModel) -> Group:
    """What was entered. Each part that is a description of its own is a group within."""
    facts, groups = [], []
    for name, field in type(description).model_fields.items():
        value, label = getattr(description, name), _(field.title or name)
        if isinstance(value, BaseModel):
            groups.append(_group(label, value))
        elif isinstance(value, tuple) and value and isinstance(value[0], BaseModel):
            items = [_group(f"{label} {number}", item) for number, item in enumerate(value, start=1)]
            groups.append(Group(label, [], items) if len(items) > 1 else replace(items[0], title=label))
        elif isinstance(value, tuple):
            facts.append(
                (label, f"{_listed(value)} {unit_of(name)}".strip() if value else _("none (empty list)"))
            )
        elif value is not None:
            facts.append((label, value_text(name, value, _ALL_DIGITS)))
    return Group(title, facts, [group for group in groups if group.facts or group.groups])


def _listed(values: tuple[object, ...]) -> str:
    return "; ".join(
        f"({_listed(value)})" if isinstance(value, tuple) else value_text("", value, _ALL_DIGITS)
        for value in values
    )
