"""Renders a drawing as SVG, for a PDF or to stand inline in a page."""

from collections.abc import Callable, Iterable, Iterator
from html import escape

from django.utils.safestring import SafeString

from assessment.wording import number_text

from ._frame import FONT_PX, fit, label_shift_px, text_width_px
from .shapes import INK, LOAD, WHITE, Area, Arrow, Drawing, Label, Line, Markers, Panel, Point, box

_Place = Callable[[Point], Point]

_GRID = "#dee2e6"
_DASHES = {"solid": "none", "dash": "7 4", "dot": "2 3"}
_OUTLINES: dict[str, list[Point]] = {
    "diamond": [(0, -6), (6, 0), (0, 6), (-6, 0)],
    "square": [(-4.5, -4.5), (4.5, -4.5), (4.5, 4.5), (-4.5, 4.5)],
    "triangle": [(0, 0), (6, 9), (-6, 9)],
}
_Y_AXIS_PX, _X_AXIS_PX, _LEGEND_ROW_PX, _KEY_PX = 62, 30, 20, 26


def to_svg(drawing: Drawing, *, width_px: int = 720, font: str = "") -> SafeString:
    """It shrinks to the width of its container. Without a `font` it takes that of the page."""
    left = _Y_AXIS_PX if any(panel.axes == "both" for panel in drawing.panels) else 12
    parts, top = [], 0.0
    for panel in drawing.panels:
        content, height = _panel(panel, width_px - left - 12)
        parts.append(f'<g transform="translate({left} {top:.1f})">{content}</g>')
        top += height + (10 if panel.axes == "none" else _X_AXIS_PX)
    legend, bottom = _legend(drawing, top, width_px)
    family = f' font-family="{_escaped(font)}"' if font else ""
    return SafeString(
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width_px} {bottom:.0f}" width="{width_px}" '
        f'height="{bottom:.0f}" style="max-width:100%;height:auto" font-size="{FONT_PX}"{family} '
        f'role="img" aria-label="{_escaped(drawing.caption)}">{"".join(parts)}{legend}</svg>'
    )


def _panel(panel: Panel, width: float) -> tuple[str, float]:
    across, up = fit(panel, width)
    height = up.pixels

    def place(point: Point) -> Point:
        return across(point[0]), up(point[1]) if panel.y_down else height - up(point[1])

    parts = []
    if panel.axes != "none":
        parts.append(_stroke([(0, height), (width, height)], _GRID))
        for x in across.ticks(60):
            parts.append(_stroke([(across(x), height), (across(x), height + 4)], INK))
            parts.append(_text((across(x), height + 13), f"{number_text(x, 6)} {panel.x_unit}".strip()))
    if panel.axes == "both":
        parts.append(_stroke([(0, 0), (0, height)], _GRID))
        for y in up.ticks(28):
            level, unit = place((0, y))[1], " m" if panel.to_scale else ""
            parts.append(_stroke([(-4, level), (0 if panel.to_scale else width, level)], _GRID))
            parts.append(_text((-6, level), number_text(y, 6) + unit, anchor="end"))
    if panel.y_title:
        turned = f"translate({7 - _Y_AXIS_PX} {height / 2:.1f}) rotate(-90)"
        parts.append(f'<g transform="{turned}">{_text((0, 0), panel.y_title)}</g>')
    shapes = sorted(panel.plain_shapes(), key=lambda shape: isinstance(shape, Label | Arrow))
    return "".join([*parts, *(part for shape in shapes for part in _shape(shape, place))]), height


def _shape(shape: Line | Area | Markers | Label | Arrow, place: _Place) -> Iterator[str]:
    match shape:
        case Line():
            yield _stroke(map(place, shape.points), shape.colour, shape.width, _DASHES[shape.dash])
        case Area():
            yield _polygon(map(place, shape.points), shape.fill, shape.edge or shape.fill)
        case Markers():
            yield from (_marker(shape, *place(point)) for point in shape.points)
        case Label():
            (x, y), (right, down) = place(shape.at), label_shift_px(shape)
            anchor = {"left": "end", "right": "start"}.get(shape.side, "middle")
            gap = 3 * ((right > 0) - (right < 0))
            yield _text((x + gap, y + down), shape.text, anchor=anchor, bold=shape.bold)
        case Arrow():
            x, y = place(shape.at)
            yield _stroke([(x, y - shape.length_px), (x, y - 6)], LOAD, 2)
            yield _polygon([(x, y - 1), (x - 3.5, y - 9), (x + 3.5, y - 9)], LOAD, LOAD)
            yield _text((x, y - shape.length_px - 9), shape.text)


def _marker(shape: Markers, x: float, y: float) -> str:
    if shape.symbol == "cross":
        return "".join(_stroke([(x - 5, y - up), (x + 5, y + up)], shape.colour, 2.5) for up in (5, -5))
    if shape.symbol in _OUTLINES:
        return _polygon([(x + dx, y + dy) for dx, dy in _OUTLINES[shape.symbol]], shape.colour, shape.colour)
    colour = _escaped(shape.colour)
    fill = WHITE if shape.symbol == "ring" else colour
    return f'<circle cx="{x:.1f}" cy="{y:.1f}" r="4" fill="{fill}" stroke="{colour}" stroke-width="2"/>'


def _legend(drawing: Drawing, top: float, width: float) -> tuple[str, float]:
    named: dict[str, Line | Area | Markers] = {}
    for panel in drawing.panels:
        for shape in panel.plain_shapes():
            if not isinstance(shape, Label | Arrow) and shape.name:
                named.setdefault(shape.name, shape)
    parts, x, y = [], 12.0, top + _LEGEND_ROW_PX / 2
    for name, shape in named.items():
        length = _KEY_PX + 6 + text_width_px(name)
        if x > 12 and x + length > width:
            x, y = 12, y + _LEGEND_ROW_PX
        if isinstance(shape, Line):
            parts.append(_stroke([(x, y), (x + _KEY_PX, y)], shape.colour, shape.width, _DASHES[shape.dash]))
        elif isinstance(shape, Area):
            parts.append(_polygon(box(x, x + _KEY_PX, y - 5, y + 5), shape.fill, shape.edge or shape.fill))
        else:
            parts.append(_marker(shape, x + _KEY_PX - 8, y - 4 * (shape.symbol == "triangle")))
        parts.append(_text((x + _KEY_PX + 6, y), name, anchor="start"))
        x += length + 12
    return "".join(parts), y + _LEGEND_ROW_PX / 2 if named else max(top, 1)


def _stroke(points: Iterable[Point], colour: str, width: float = 1, dashes: str = "none") -> str:
    dashed = "" if dashes == "none" else f' stroke-dasharray="{dashes}"'
    return (
        f'<polyline points="{_listed(points)}" fill="none" stroke="{_escaped(colour)}" '
        f'stroke-width="{width:g}" stroke-linejoin="round"{dashed}/>'
    )


def _polygon(points: Iterable[Point], fill: str, edge: str) -> str:
    return f'<polygon points="{_listed(points)}" fill="{_escaped(fill)}" stroke="{_escaped(edge)}"/>'


def _text(at: Point, text: str, *, anchor: str = "middle", bold: bool = False) -> str:
    weight = ' font-weight="bold"' if bold else ""
    place = f'x="{at[0]:.1f}" y="{at[1] + 0.35 * FONT_PX:.1f}"'
    return f'<text {place} text-anchor="{anchor}" fill="{INK}"{weight}>{_escaped(text)}</text>'


def _listed(points: Iterable[Point]) -> str:
    return " ".join(f"{x:.1f},{y:.1f}" for x, y in points)


def _escaped(text: str) -> str:
    """XML has no way to write a control character."""
    return escape("".join(letter if letter.isprintable() else " " for letter in text))
