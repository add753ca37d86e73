"""The stock on a map. Tiles and a boundary are drawn only where the settings name them."""

import math
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any

from django.conf import settings
from django.db.models import Case, QuerySet, Value, When
from django.urls import reverse
from django.utils.html import escape
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from assessment.alarms import ACUTE, warns_of
from assessment.bands import CONDITION_BANDS, CONDITION_LABELS, NONE, band_of
from assessment.models.approvals import Decision
from assessment.overview import with_target_state
from assessment.signs import class_tonnes
from frontend import colours
from frontend.figures import plain_text
from inventory.models import Bridge

_CROWDED_FROM = 2000
# The least room that the map has, in tiles of 512 pixels.
_TILES_ACROSS, _TILES_DOWN = 1.3, 1.1


@dataclass(frozen=True, order=True)
class _Style:
    # The worse is drawn later and larger, so that colour is not the only signal.
    rank: float
    name: str
    colour: str
    size: int


@dataclass(frozen=True)
class Colouring:
    title: Any
    columns: Sequence[str]
    style: Callable[..., _Style]


def _by_state(state: str) -> _Style:
    if state == "barred":
        return _Style(2000, _("no class: damage"), colours.ACUTE, 5)
    return _Style(-1.5, _("rejected"), colours.REJECTED, 2)


def _by_class(state: str, status: str | None, name: str | None) -> _Style:
    if state:
        return _by_state(state)
    if status == "screened":
        return _Style(-1, _("screening only"), "#8e7cc3", 1)
    if status != "rated":
        return _Style(-2, _("not rated"), colours.UNKNOWN, 0)
    if not name:
        return _Style(1000, _("passes no class"), colours.WORST, 4)
    tonnes = class_tonnes(name) or 60
    return _Style(
        100 - tonnes - ("/" in name) / 2, name, colours.class_colour(name), 1 + (tonnes <= 30) + (tonnes < 16)
    )


def _by_shortfall(state: str, met: str) -> _Style:
    if state:
        return _by_state(state)
    return {
        NONE: _Style(0, _("not known"), colours.UNKNOWN, 0),
        "true": _Style(1, _("meets its target"), colours.GOOD, 1),
        "false": _Style(2, _("below target"), colours.BAD, 3),
    }[met]


def _by_condition(grade: float | None) -> _Style:
    band = band_of(grade, CONDITION_BANDS)
    rank = [NONE, *CONDITION_BANDS].index(band)
    return _Style(rank, str(CONDITION_LABELS[band]), colours.CONDITION[band], max(rank - 2, min(rank, 1)))


COLOURINGS = {
    "class": Colouring(
        gettext_lazy("Bridge class"), ("rating_state", "rating_status", "bridge_class"), _by_class
    ),
    "shortfall": Colouring(gettext_lazy("Shortfall"), ("rating_state", "met"), _by_shortfall),
    "condition": Colouring(gettext_lazy("Condition"), ("condition_grade",), _by_condition),
}


def map_figure(bridges: QuerySet[Bridge], colouring_name: str) -> dict[str, Any]:
    colouring = COLOURINGS[colouring_name]
    state = Case(
        When(warns_of(*ACUTE), then=Value("barred")),
        When(approval=Decision.REJECTED, then=Value("rejected")),
        default=Value(""),
    )
    located = with_target_state(bridges).annotate(rating_state=state).exclude(latitude=None).order_by()
    rows = list(located.values_list("latitude", "longitude", "number", "name", *colouring.columns))
    style_of, groups = cache(colouring.style), defaultdict(list)
    for row in rows:
        groups[style_of(*row[4:])].append(row)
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
