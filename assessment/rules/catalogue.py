"""Every rule that the product knows: its standard value, its topic and its shape."""

from collections.abc import Iterable, Mapping
from functools import cache

from django.utils.translation import gettext

from assessment.engine import Rule

from . import (
    arch,
    arch_refined,
    concrete_design,
    deck_slab,
    findings,
    frame,
    girder,
    girder_row,
    indirect_support,
    materials,
    outline,
    own_vehicles,
    slab,
    traffic,
    web_shear,
)
from .shapes import Pattern, Shape

# Each has `rules()`, `TOPIC` and `SHAPES`.
_PARTS = (
    traffic,
    own_vehicles,
    findings,
    materials,
    concrete_design,
    outline,
    arch,
    arch_refined,
    frame,
    girder_row,
    girder,
    web_shear,
    deck_slab,
    indirect_support,
    slab,
)

# Rules that users add and remove, as `FAMILY.NAME`, with what a name must look like.
FAMILIES = {
    "load_model": Pattern(r"[A-Za-z0-9]([A-Za-z0-9/ _+-]{0,18}[A-Za-z0-9+])?", "60/30, LM2"),
    "vehicle": Pattern(r"\w([\w/ .+-]{0,38}\w)?", "SLW 60"),
}


def standard_rules() -> dict[str, Rule]:
    return {key: rule for part in _PARTS for key, rule in part.rules().items()}


@cache
def _entries() -> Mapping[str, tuple[int, str, Shape]]:
    found = [(key, part.TOPIC, shape) for part in _PARTS for key, shape in part.SHAPES.items()]
    return {key: (index, topic, shape) for index, (key, topic, shape) in enumerate(found)}


def family_of(key: str) -> str | None:
    family, dot, _name = key.partition(".")
    return family if dot and family in FAMILIES else None


def _entry_key(key: str) -> str:
    return f"{family}.*" if (family := family_of(key)) else key


def is_known(key: str) -> bool:
    return _entry_key(key) in _entries()


def shape_of(key: str) -> Shape:
    return _entries()[_entry_key(key)][2]


def topic_of(key: str) -> str:
    return gettext(_entries()[_entry_key(key)][1])


def title_of(key: str) -> str:
    title = gettext(shape_of(key).title)
    return f"{title} {key.partition('.')[2]}" if family_of(key) else title


def in_order(keys: Iterable[str]) -> list[str]:
    """The known ones, topic by topic."""
    return sorted(filter(is_known, keys), key=lambda key: _entries()[_entry_key(key)][0])
