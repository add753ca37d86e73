"""A drawing, described without regard to what renders it. y points up; sizes of strokes are in pixels."""

from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass
from typing import Literal

Point = Sequence[float]
Dash = Literal["solid", "dash", "dot"]
Symbol = Literal["circle", "ring", "diamond", "square", "triangle", "cross"]

INK, LOAD, ALERT = "#343a40", "#0b5ed7", "#b02a37"
STONE, EARTH, CONCRETE, WHITE = "#c9bda6", "#f1ece1", "#d5d8dc", "#ffffff"
PALE_LOAD, PALE_ALERT = "#cfe2ff", "#eab5b9"


@dataclass(frozen=True)
class Line:
    """Like every shape with a name, it is listed in the legend, once for each name."""

    points: Sequence[Point]
    name: str = ""
    _: KW_ONLY
    colour: str = INK
    width: float = 1
    dash: Dash = "solid"


@dataclass(frozen=True)
class Area:
    """A filled polygon. It closes by itself, and has no outline if `edge` is empty."""

    points: Sequence[Point]
    name: str = ""
    _: KW_ONLY
    fill: str = CONCRETE
    edge: str = INK


@dataclass(frozen=True)
class Markers:
    points: Sequence[Point]
    name: str = ""
    _: KW_ONLY
    symbol: Symbol = "circle"
    colour: str = INK


@dataclass(frozen=True)
class Bars:
    """Each reaches from the x axis to its point. `width` is in units of x."""

    points: Sequence[Point]
    name: str = ""
    _: KW_ONLY
    width: float = 0.8
    fill: str = LOAD

    def areas(self) -> list[Area]:
        half = self.width / 2
        return [Area(box(x - half, x + half, 0, y), self.name, fill=self.fill) for x, y in self.points]


@dataclass(frozen=True)
class Label:
    """Plain text, on the given side of its point."""

    at: Point
    text: str
    _: KW_ONLY
    side: Literal["centre", "above", "below", "left", "right"] = "centre"
    bold: bool = False


@dataclass(frozen=True)
class Arrow:
    """A load that points down at a place, with its text above."""

    at: Point
    text: str = ""
    _: KW_ONLY
    length_px: int = 34


Shape = Line | Area | Markers | Bars | Label | Arrow


@dataclass(frozen=True)
class Panel:
    """To scale, with both axes in metres, unless it has a `y_title`: then it is a diagram over x.

    Later shapes cover earlier ones. A panel to scale may come out lower than `height_px`.
    """

    shapes: Sequence[Shape]
    _: KW_ONLY
    height_px: int = 330
    axes: Literal["both", "x", "none"] = "both"
    y_title: str = ""
    y_down: bool = False
    x_unit: str = "m"

    @property
    def to_scale(self) -> bool:
        return not self.y_title

    def plain_shapes(self) -> list[Line | Area | Markers | Label | Arrow]:
        """What a renderer draws: bars as areas, and nothing that has no points."""
        shapes = [each for shape in self.shapes for each in _plain(shape)]
        return [shape for shape in shapes if isinstance(shape, Label | Arrow) or shape.points]


@dataclass(frozen=True)
class Drawing:
    """Its panels stand one below the other, over one legend."""

    panels: Sequence[Panel]
    caption: str


def box(left: float, right: float, bottom: float, top: float) -> list[Point]:
    return [(left, bottom), (right, bottom), (right, top), (left, top)]


def _plain(shape: Shape) -> Sequence[Line | Area | Markers | Label | Arrow]:
    return shape.areas() if isinstance(shape, Bars) else [shape]
