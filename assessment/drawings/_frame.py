"""Fits a panel's coordinates into pixels, with room for its texts."""

import math
from dataclasses import dataclass

from .shapes import Arrow, Label, Panel, Point

FONT_PX = 12
_MARGIN_PX = 10
# Of the label's width and height: where its centre lies from its point, to the right and down.
_SHIFTS = {
    "centre": (0.0, 0.0),
    "above": (0.0, -0.5),
    "below": (0.0, 0.5),
    "left": (-0.5, 0.0),
    "right": (0.5, 0.0),
}

# A coordinate, and how many pixels whatever stands there reaches towards lesser and greater ones.
_Reach = tuple[float, float, float]


@dataclass(frozen=True)
class Scale:
    """The values at the two ends of so many pixels."""

    low: float
    high: float
    pixels: float

    def __call__(self, value: float) -> float:
        return (value - self.low) / (self.high - self.low) * self.pixels

    def ticks(self, spacing_px: float) -> list[float]:
        least = (self.high - self.low) * spacing_px / self.pixels
        power = 10.0 ** math.floor(math.log10(least))
        step = next(power * each for each in (1, 2, 5, 10) if power * each >= least)
        return [step * n for n in range(math.ceil(self.low / step), math.floor(self.high / step) + 1)]


def text_width_px(text: str) -> float:
    """An estimate: the font is the reader's."""
    return 0.56 * FONT_PX * len(text)


def label_shift_px(label: Label) -> tuple[float, float]:
    right, down = _SHIFTS[label.side]
    return right * (text_width_px(label.text) + 6), down * (FONT_PX + 6)


def fit(panel: Panel, width_px: float) -> tuple[Scale, Scale]:
    across, up = _reaches(panel)
    x_density, y_density = _density(across, width_px), _density(up, panel.height_px)
    if not panel.to_scale:
        return _centred(across, x_density or 1, width_px), _centred(up, y_density or 1, panel.height_px)
    density = min(filter(None, (x_density, y_density)), default=1.0)
    start, end = _extent_px(up, density)
    return _centred(across, density, width_px), _centred(up, density, end - start)


def _reaches(panel: Panel) -> tuple[list[_Reach], list[_Reach]]:
    across: list[_Reach] = []
    up: list[_Reach] = []

    def add(point: Point, left: float, right: float, below: float, above: float) -> None:
        across.append((point[0], left, right))
        up.append((point[1], above, below) if panel.y_down else (point[1], below, above))

    for shape in panel.plain_shapes():
        if isinstance(shape, Label):
            (right, down), half = label_shift_px(shape), text_width_px(shape.text) / 2
            add(shape.at, half - right, half + right, FONT_PX / 2 + down, FONT_PX / 2 - down)
        elif isinstance(shape, Arrow):
            half = text_width_px(shape.text) / 2
            add(shape.at, half, half, 0, shape.length_px + FONT_PX + 4)
        else:
            for extreme in (min, max):
                add([extreme(point[axis] for point in shape.points) for axis in (0, 1)], 0, 0, 0, 0)
    return across or [(0, 0, 0)], up or [(0, 0, 0)]


def _extent_px(reaches: list[_Reach], density: float) -> tuple[float, float]:
    return (
        min(value * density - before for value, before, _ in reaches) - _MARGIN_PX,
        max(value * density + after for value, _, after in reaches) + _MARGIN_PX,
    )


def _density(reaches: list[_Reach], pixels: float) -> float | None:
    """The most pixels per unit at which everything fits. None if all lies at one coordinate."""
    span = max(reach[0] for reach in reaches) - min(reach[0] for reach in reaches)
    if span < 1e-9:
        return None
    density = pixels / span
    for _ in range(4):
        start, end = _extent_px(reaches, density)
        density = max(density - (end - start - pixels) / span, pixels / span / 4)
    return density


def _centred(reaches: list[_Reach], density: float, pixels: float) -> Scale:
    middle = sum(_extent_px(reaches, density)) / 2
    return Scale((middle - pixels / 2) / density, (middle + pixels / 2) / density, pixels)
