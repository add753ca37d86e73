"""Places, names and the mix of kinds. Slabs and frames have about their share of the federal stock."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from random import Random
from typing import Any

from ._frames import frame
from ._girders import box_girder, t_beam
from ._published import PUBLISHED
from ._slabs import slab
from ._structures import arch, arch_row, girder_row, outline, reinforced_arch, undescribed

_MIX = {
    arch: 0.12,
    arch_row: 0.015,
    reinforced_arch: 0.015,
    frame: 0.27,
    slab: 0.26,
    girder_row: 0.10,
    box_girder: 0.05,
    t_beam: 0.06,
    outline: 0.07,
    undescribed: 0.04,
}
_CENTRE = (50.85, 13.15)
_RIVERS = (
    "Erlbach",
    "Mühlgraben",
    "Forellenbach",
    "Rotwasser",
    "Kalter Bach",
    "Steinbach",
    "Lohbach",
    "Aubach",
)
_NAME_STARTS = ("Birk", "Eich", "Falk", "Hirsch", "Lind", "Reh", "Tann", "Wies")
_NAME_ENDS = ("enrode", "enhain", "enthal", "enwalde")


@dataclass(frozen=True)
class _Valley:
    river: str
    latitude: float
    longitude: float
    heading_rad: float


def demo_bridges(count: int, seed: int) -> Iterator[dict[str, Any]]:
    """The same for the same seed, and a larger count only adds to a smaller one."""
    random = Random(seed)
    valleys = [
        _Valley(
            river, _CENTRE[0] + random.uniform(-0.08, 0.1), _CENTRE[1] + random.uniform(-0.3, 0.3), heading
        )
        for river in _RIVERS
        for heading in [random.uniform(0.6, 2.5)]
    ]
    for index in range(count):
        located = _located(random, valleys)
        if index < len(PUBLISHED):
            values = PUBLISHED[index]
        else:
            values = random.choices(list(_MIX), list(_MIX.values()))[0](random)
        number = f"DEMO-{index + 1:04}" if seed == 1 else f"DEMO-{seed}-{index + 1:04}"
        yield {"number": number, "synthetic": True, **located, **values}


def _located(random: Random, valleys: list[_Valley]) -> dict[str, Any]:
    """Bridges line the valleys, and take the name of the nearest village."""
    index, along = random.randrange(len(valleys)), random.uniform(-1, 1)
    valley = valleys[index]
    place = _NAME_STARTS[index] + _NAME_ENDS[min(int((along + 1) * 2), 3)]
    aside = 0.01 * math.sin(7 * along) + random.gauss(0, 0.004)
    sin, cos = math.sin(valley.heading_rad), math.cos(valley.heading_rad)
    road = f"{random.choices('KSB', (6, 3, 1))[0]} {random.randint(100, 999)}"
    return {
        "name": f"{valley.river}, {road} bei {place} (Demo)",
        "place": place,
        "district": "Musterkreis",
        "state": "SN",
        "latitude": round(valley.latitude + 0.09 * along * sin + aside * cos, 5),
        "longitude": round(valley.longitude + 1.6 * (0.09 * along * cos - aside * sin), 5),
    }
