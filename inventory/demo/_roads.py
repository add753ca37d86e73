"""Synthetic traffic, and a target load level that fits it. The levels are a guess, not the guideline's."""

import re
from collections.abc import Mapping
from random import Random
from typing import Any

_ROAD_IN_NAME = re.compile(r", (([KSB]) \d+)")
# The least and most heavy vehicles a day on district, state and federal roads.
_ROADS = {"K": (20, 300, "local"), "S": (150, 1100, "medium_distance"), "B": (600, 3200, "long_distance")}
_ROAD_CLASSES = {"K": "district", "S": "state", "B": "federal"}
_LEVEL_FROM_VEHICLES = ((2000, "LM1"), (600, "60/30"), (250, "60"), (0, "30/30"))


def traffic(bridge: Mapping[str, Any], random: Random) -> dict[str, Any]:
    """The class of the road stands in the bridge's name."""
    road = _ROAD_IN_NAME.search(bridge["name"])
    least, most, traffic_type = _ROADS[road[2] if road else "S"]
    vehicles = int(round(random.triangular(least, most, least), -1))
    return {
        **({"road": road[1], "road_class": _ROAD_CLASSES[road[2]]} if road else {}),
        "target_load_level": next(level for start, level in _LEVEL_FROM_VEHICLES if vehicles >= start),
        "heavy_vehicles_per_day": vehicles,
        "traffic_type": traffic_type,
        "road_layout": "two_way",
    }
