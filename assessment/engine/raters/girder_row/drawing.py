"""What a page needs to draw the cross-section. y runs from the deck's left edge."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from ...loads.lanes import Band
from ...loads.surfaces import Loading
from ...result import Check
from .row import Row


def deck_picture(row: Row) -> dict[str, Any]:
    edges_m = np.concatenate([[0.0], np.cumsum(row.plate.widths_m)])
    strips_m = np.column_stack([edges_m[:-1], edges_m[1:]])
    return {
        "width_m": float(edges_m[-1]),
        "height_m": row.girder.height_m,
        "girders_m": strips_m[row.strips].tolist(),
        "carriageway_m": _ends(row.road.carriageway),
        "failed_joints_m": edges_m[1:-1][~row.plate.joined].tolist(),
    }


def loaded_picture(check: Check, loading: Loading, safety: Mapping[str, Any]) -> dict[str, Any]:
    """Each wheel line with its heaviest wheel, impact included."""
    lines: dict[Band, list[float]] = {}
    for wheel in loading.wheels:
        lines.setdefault(wheel.band, []).append(wheel.load_kn)
    return {
        "check": check.check,
        "lanes_m": [_ends(placed.band) for placed in loading.lanes if placed.band.width_m],
        "wheel_lines": [
            {"y_m": _ends(band), "wheels": len(kn), "load_kn": max(kn)} for band, kn in lines.items()
        ],
        **safety,
    }


def _ends(band: Band) -> list[float]:
    return [band.left_m, band.right_m]
