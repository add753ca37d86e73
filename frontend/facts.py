"""What is on record for a bridge, as pairs of label and text. No kind of structure needs code here."""

from collections.abc import Iterator

from django.utils.text import capfirst
from django.utils.translation import gettext as _
from pydantic import BaseModel

from assessment.wording import value_text
from inventory.descriptions import parse_input
from inventory.descriptions.labels import unit_of
from inventory.models import Bridge

_Facts = list[tuple[str, str]]
_RECORD_FIELDS = (
    *("structure_type", "material", "length_m", "width_m", "year_built", "condition_grade"),
    *("place", "district", "state", "latitude", "longitude"),
)
_ALL_DIGITS = 8


def record_facts(bridge: Bridge) -> _Facts:
    facts = []
    for name in _RECORD_FIELDS:
        if (value := getattr(bridge, name)) not in (None, ""):
            title = capfirst(str(getattr(Bridge, name).field.verbose_name))
            facts.append(
                (str(title), value if isinstance(value, str) else value_text(name, value, _ALL_DIGITS))
            )
    return [*facts, *((name, str(value)) for name, value in bridge.extra.items())]


def description_facts(bridge: Bridge) -> _Facts:
    described = parse_input(bridge.snapshot())
    facts = list(_entered(described.structure)) if described.structure else []
    for damage in described.damage:
        details = [f"{title}: {text}" for title, text in _entered(damage, skip="type")]
        facts.append((_("Damage"), "; ".join([value_text("type", damage.type), *details])))
    return facts


def _entered(description: BaseModel, prefix: str = "", skip: str = "") -> Iterator[tuple[str, str]]:
    for name, field in type(description).model_fields.items():
        value, title = getattr(description, name), prefix + _(field.title or name)
        if isinstance(value, BaseModel):
            yield from _entered(value, f"{title}: ")
        elif isinstance(value, tuple) and value and isinstance(value[0], BaseModel):
            for number, item in enumerate(value, start=1):
                yield from _entered(item, f"{title} {number}: ")
        elif isinstance(value, tuple):
            yield title, f"{_listed(value)} {unit_of(name)}".strip()
        elif value is not None and name != skip:
            yield title, value_text(name, value, _ALL_DIGITS)


def _listed(values: tuple[object, ...]) -> str:
    return "; ".join(
        f"({_listed(value)})" if isinstance(value, tuple) else value_text("", value, _ALL_DIGITS)
        for value in values
    )
