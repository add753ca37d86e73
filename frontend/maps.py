"""The stock on a map. `map.js` draws it, and adds scale, place names and the credit."""

from collections import defaultdict
from typing import Any

from django.conf import settings
from django.db.models import QuerySet
from django.urls import reverse
from django.utils.html import escape
from django.utils.translation import gettext as _

from frontend.figures import plain_text
from frontend.map_colours import styled_rows
from frontend.map_tiles import TileServer, tile_server
from inventory.models import Bridge
from inventory.naming import NAMING_FIELDS, display_name

_CROWDED_FROM = 2000


def map_figure(bridges: QuerySet[Bridge], colouring_name: str) -> dict[str, Any]:
    """One trace for each style. The worst comes last, and so lies on top."""
    located, groups = bridges.exclude(latitude=None).order_by(), defaultdict(list)
    for style, row in styled_rows(located, colouring_name, "latitude", "longitude", "number", *NAMING_FIELDS):
        groups[style].append(row)
    least, step = (4, 1.5) if sum(map(len, groups.values())) > _CROWDED_FROM else (7, 2.5)
    data = [
        {
            "type": "scattermap",
            "name": f"{plain_text(style.name)} ({len(group)})",
            "lat": [round(row[0], 5) for row in group],
            "lon": [round(row[1], 5) for row in group],
            "customdata": [row[2] for row in group],
            "hovertext": [plain_text(f"{row[2]} {display_name(*row[3:])}") for row in group],
            "meta": plain_text(style.name),
            "marker": {"color": style.colour, "size": least + step * style.size},
        }
        for style, group in sorted(groups.items())
    ]
    server = tile_server()
    layout = {
        "map": {"style": "white-bg", "layers": _layers(server)},
        "margin": {"l": 0, "r": 0, "t": 0, "b": 0},
        "hoverlabel": {
            "bgcolor": "white",
            "bordercolor": "#6c757d",
            "font": {"color": "#212529"},
            "align": "left",
        },
        "showlegend": True,
        "legend": {"x": 0.01, "y": 0.99, "bgcolor": "rgba(255,255,255,0.85)", "traceorder": "reversed"},
    }
    return {
        "data": data,
        "layout": layout,
        "places": reverse("map_places"),
        "credit": server.credit if server else (),
        "texts": {
            "here": _("Bridges at this position"),
            "close": _("Close"),
            "no_tiles": _("The background could not be loaded."),
        },
    }


def _layers(server: TileServer | None) -> list[dict[str, Any]]:
    layers: list[dict[str, Any]] = []
    if server:
        # Plotly prints this credit on a downloaded picture.
        credit = escape(" ".join(text for text, _address in server.credit))
        layers.append({"sourcetype": "raster", "source": [server.url], "sourceattribution": credit})
    if settings.TRAGLAST_BOUNDARY_FILE:
        layers.append(
            {"source": reverse("map_boundary"), "type": "line", "color": "#6c757d", "line": {"width": 1}}
        )
    return [{**layer, "below": "traces"} for layer in layers]
