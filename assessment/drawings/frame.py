"""A frame in elevation, and the moments of its members against their resistance."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from django.utils.translation import gettext as _

from .shapes import ALERT, EARTH, LOAD, Area, Arrow, Drawing, Line, Markers, Panel, Point, Shape, box

_Data = Mapping[str, Any]
_DIAGRAM_PX = 150


@dataclass(frozen=True)
class Outline:
    """x runs from the left wall's inner face, and y upwards from its foot."""

    is_closed: bool
    span_m: float
    height_m: float
    deck_m: float
    built_face_m: float
    haunch_m: float
    wall_m: float
    base_m: float
    footing_m: float
    heel_m: float

    @property
    def top_m(self) -> float:
        return self.height_m + self.deck_m

    def mirrored(self, points: Sequence[Point]) -> list[Point]:
        return [(self.span_m - x_m, y_m) for x_m, y_m in points]

    def concrete(self) -> list[Shape]:
        back_m, soffit_m = -self.wall_m, self.top_m - self.built_face_m
        half: list[Point] = [
            (back_m, self.top_m),
            (back_m, 0),
            (0, 0),
            (0, soffit_m),
            (self.haunch_m, self.height_m),
        ]
        parts = [[*half, *self.mirrored(half)[::-1]]]
        if self.is_closed:
            parts.append(box(back_m, self.span_m - back_m, -self.base_m, 0))
        elif self.footing_m:
            footing = box(back_m - self.heel_m, back_m - self.heel_m + self.footing_m, -self.base_m, 0)
            parts += [footing, self.mirrored(footing)]
        return [Area(part) for part in parts]

    def earth(self, road_m: float) -> list[Shape]:
        back_m, far_m = -self.wall_m, -self.wall_m - max(self.heel_m + 0.3, 0.15 * self.span_m)
        half: list[Point] = [
            (far_m, road_m),
            (far_m, -self.base_m),
            (back_m, -self.base_m),
            (back_m, self.top_m),
        ]
        return [
            Area([*half, *self.mirrored(half)[::-1]], _("fill"), fill=EARTH, edge=""),
            Line([half[0], *self.mirrored(half[:1])], width=2),
        ]


def frame_drawing(result: _Data, load_model: str) -> Drawing:
    drawing = result["drawing"]
    outline = Outline(**drawing["outline"])
    shapes = [*outline.earth(drawing["road_m"]), *outline.concrete()]
    checks = [check for check in result["checks"] if check["load_model"] == load_model and check["admitted"]]
    if not checks or not (loaded := drawing["load_models"].get(load_model)):
        return Drawing([Panel(shapes, height_px=240)], _("Elevation"))
    shapes += _governing(outline, drawing["road_m"], min(checks, key=lambda check: check["rating_factor"]))
    titles = {"deck": _("Deck slab"), "walls": _("Walls"), "base_slab": _("Base slab")}
    diagrams = [
        # In the slabs, moments are drawn on the side in tension.
        Panel(
            _curves(drawing, loaded, name),
            height_px=_DIAGRAM_PX,
            y_title=f"{title} [kNm/m]",
            y_down=name != "walls",
        )
        for name, title in titles.items()
        if name in drawing["sections_m"]
    ]
    caption = _(
        "%(model)s: the governing section, and the design moments against the resistance under the axial "
        "force that acts with them. Slabs run from the left wall's inner face, the wall from its foot. "
        "There a positive moment stretches the inner face."
    )
    return Drawing([Panel(shapes, height_px=240), *diagrams], caption % {"model": load_model})


def _governing(outline: Outline, road_m: float, check: _Data) -> list[Shape]:
    place, vehicle_m = check["location"], check["position"]["vehicle_centre_x_m"]
    if place["member"] == "walls":
        point = (-outline.wall_m / 2, place["height_m"])
    else:
        point = (
            place["x_m"],
            outline.top_m - outline.deck_m / 2 if place["member"] == "deck" else -outline.base_m / 2,
        )
    return [
        Markers([point], _("governing section"), colour=ALERT, symbol="diamond"),
        Arrow((vehicle_m, road_m), _("vehicle centre"), length_px=24),
    ]


def _curves(drawing: _Data, loaded: _Data, member: str) -> list[Shape]:
    def points(values: Sequence[float]) -> list[Point]:
        half = list(zip(drawing["sections_m"][member], values, strict=True))
        return [*half, *(() if member == "walls" else Outline(**drawing["outline"]).mirrored(half)[::-1])]

    return [
        *(Line(points(each), _("demand"), colour=LOAD, width=2) for each in loaded["demand_knm_m"][member]),
        *(
            Line(points(each), _("resistance"), width=1.5, dash="dash")
            for each in loaded["resistance_knm_m"][member]
        ),
    ]
