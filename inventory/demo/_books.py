"""Synthetic entries of the bridge book: design classes, and a few recalculations made elsewhere."""

import datetime
from collections.abc import Mapping
from random import Random
from typing import Any

_RECALCULATED_SHARE = 0.06
_CLASSES_BEFORE_1952 = ("30/30", "24", "16/16")
_CLASSES_SINCE = ("60/30", "60", "60", "45", "30/30")


def design_class(bridge: Mapping[str, Any]) -> dict[str, Any]:
    """For half of the undescribed bridges. An outline has its own."""
    random = Random(f"{bridge['number']} design")
    if bridge.get("structure") or random.random() < 0.5:
        return {}
    return {"design_class": random.choice(("60", "45", "30")) if bridge["year_built"] < 1991 else "60/30"}


def classification(bridge: Mapping[str, Any], today: datetime.date) -> dict[str, Any] | None:
    """Its class is drawn by the year alone, so it says nothing of how good our ratings are."""
    random = Random(f"{bridge['number']} external")
    if random.random() >= _RECALCULATED_SHARE or "year_built" not in bridge:
        return None
    is_old = bridge["year_built"] < 1952
    return {
        "bridge_class": random.choice(_CLASSES_BEFORE_1952 if is_old else _CLASSES_SINCE),
        "basis": "load_test" if is_old and random.random() < 0.4 else "external",
        "date": today - datetime.timedelta(days=random.randint(200, 1500)),
        "note": "Synthetic",
    }
