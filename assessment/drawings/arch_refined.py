"""What the refined methods add to the drawing of an arch: a mechanism, and compression in the backing."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from typing import Any

from django.utils.translation import gettext as _

from .shapes import ALERT, INK, Line, Markers, Point, Shape

# Of the span, the greatest displacement as it is drawn.
_DRAWN_DISPLACEMENT = 0.04
_STRUT = "#6f42c1"


def mechanism_shapes(drawing: Mapping[str, Any], mechanism: Mapping[str, Any]) -> Iterator[Shape]:
    sections = list(zip(drawing["intrados_m"], drawing["extrados_m"], strict=True))
    scale = _DRAWN_DISPLACEMENT * (_x(sections[-1]) - _x(sections[0]))
    for (start, end), (right, up, turn) in zip(
        pairwise(mechanism["joints_m"]), mechanism["motions"], strict=True
    ):
        cuts = [start, *(cut for cut in sections if _x(start) < _x(cut) < _x(end)), end]
        outline = [*(inner for inner, _outer in cuts), *(outer for _inner, outer in cuts[::-1]), start[0]]
        moved = [(x + scale * (right - turn * y), y + scale * (up + turn * x)) for x, y in outline]
        yield Line(moved, _("mechanism, enlarged"), colour=INK, width=1.5, dash="dot")
    yield Markers(mechanism["hinges_m"], _("hinge at collapse"), colour=ALERT)
    yield Markers(mechanism["sliding_m"], _("sliding joint"), symbol="diamond")


def backing_shapes(loaded: Mapping[str, Any]) -> Iterator[Shape]:
    yield from (Line(edge, _("backing that acts with the ring")) for edge in loaded["backing_m"])
    yield from (
        Line(strut, _("compression in the backing"), colour=_STRUT, width=2) for strut in loaded["struts_m"]
    )


def _x(cut: Sequence[Point]) -> float:
    return (cut[0][0] + cut[1][0]) / 2
