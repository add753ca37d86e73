"""The stock on a map. Tiles and a boundary are drawn only where the settings name them."""

import math
from collections import defaultdict
from collections.abc import Sequence
from typing import Any

from django.conf import settings
from django.db.models import QuerySet
from django.urls import reverse
from django.utils.html import escape

from frontend.figures import plain_text
from frontend.map_colours import styled_rows
from inventory.models import Bridge

_CROWDED_FROM = 2000
# The least room that the map has, in tiles of 512 pixels.
_TILES_ACROSS, _TILES_DOWN = 1.3, 1.1


def map_figure(bridges: QuerySet[Bridge], colouring_name: str) -> dict[str, Any]:
    located, groups = bridges.exclude(latitude=None).order_by(), defaultdict(list)
    for style, row in styled_rows(located, colouring_name, "latitude", "longitude", "number", "name"):
        groups[style].append(row)
    rows = [row for group in groups.values() for row in group]
    least, step = (4, 1.5) if len(rows) > _CROWDED_FROM else (7, 2.5)
    data = [
        {
            "type": "scattermap",
            "name": f"{plain_text(style.name)} ({len(group)})",
            "lat": [round(row[0], 5) for row in group],
            "lon": [round(row[1], 5) for row in group],
            "customdata": [row[2] for row in group],
            "hovertext": [plain_text(f"{row[2]} {row[3]}") for row in group],
            "hovertemplate": f"%{{hovertext}}<br>{plain_text(style.name)}<extra></extra>",
            "marker": {"color": style.colour, "size": least + step * style.size},
        }
        for style, group in sorted(groups.items())
    ]
    layout = {
        "map": {"style": "white-bg", "layers": _layers(), **_view(rows)},
        "margin": {"l": 0, "r": 0, "t": 0, "b": 0},
        "showlegend": True,
        "legend": {"x": 0.01, "y": 0.99, "bgcolor": "rgba(255,255,255,0.85)", "traceorder": "reversed"},
    }
    return {"data": data, "layout": layout}


def _layers() -> list[dict[str, Any]]:
    layers: list[dict[str, Any]] = []
    if settings.TRAGLAST_TILE_URL:
        source = {
            "source": [settings.TRAGLAST_TILE_URL],
            "sourceattribution": escape(settings.TRAGLAST_TILE_CREDIT),
        }
        layers.append({"sourcetype": "raster", **source})
    if settings.TRAGLAST_BOUNDARY_FILE:
        layers.append(
            {"source": reverse("map_boundary"), "type": "line", "color": "#6c757d", "line": {"width": 1}}
        )
    return [{**layer, "below": "traces"} for layer in layers]


def _view(rows: Sequence[Sequence[Any]]) -> dict[str, Any]:
    if not rows:
        return {}
    latitudes, longitudes = ([row[index] for row in rows] for index in (0, 1))
    centre = {"lat": (min(latitudes) + max(latitudes)) / 2, "lon": (min(longitudes) + max(longitudes)) / 2}
    stretch = 1 / max(math.cos(math.radians(centre["lat"])), 0.1)
    across = (max(longitudes) - min(longitudes)) / _TILES_ACROSS
    down = (max(latitudes) - min(latitudes)) * stretch / _TILES_DOWN
    return {"center": centre, "zoom": math.log2(360 / max(across, down, 0.02))}
