"""What each family of checks needs, beyond the concrete outline."""

from collections.abc import Iterator
from typing import Literal

from inventory.descriptions.girder import Girder

from ...outcome import Outcome

Part = Literal["bars", "stirrups", "tendons", "ducts", "span_cross_girders"]

# The list that holds each part, and the fields of its entries that cannot be done without.
_NEEDS: dict[Part, tuple[str, tuple[str, ...]]] = {
    "bars": ("bars", ("face", "count", "diameter_mm", "axis_cover_mm")),
    "stirrups": ("stirrups", ("diameter_mm", "legs", "spacing_mm")),
    "tendons": ("tendons", ("count", "area_mm2", "force_kn", "profile_m", "grouted")),
    "ducts": ("tendons", ("duct", "duct_diameter_mm", "side_by_side")),
    "span_cross_girders": ("span_cross_girders", ("x_m", "weight_kn")),
}


def is_complete(girder: Girder, outcome: Outcome, *parts: Part) -> bool:
    """Notes what these parts lack."""
    gaps = [path for part in parts for path in _gaps(girder, part)]
    for path in gaps:
        outcome.lack(path)
    return not gaps


def _gaps(girder: Girder, part: Part) -> Iterator[str]:
    name, fields = _NEEDS[part]
    entries = getattr(girder, name)
    if entries is None and part != "span_cross_girders":
        yield f"structure.{name}"
    for index, each in enumerate(entries or ()):
        yield from (f"structure.{name}.{index}.{field}" for field in fields if getattr(each, field) is None)
