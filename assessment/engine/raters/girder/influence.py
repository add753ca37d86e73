"""Influence surfaces of one web's forces, near a span or a support.

The ordinate for a load at (x, y) is `plain(x) + shared(x) · share(y)`, with a share from `distribution`.
"""

from dataclasses import dataclass

import numpy as np

from ...arrays import Floats
from ...mechanics import beam as beams
from ...mechanics.beam import Beam, Places, UnitLoads
from .distribution import torsion_spans_m
from .layout import Layout

# The parts of a span, by how many spans it lies from the sections. An ordinate falls to less than a half with
# each span, usually to a quarter. Leaving out the rest keeps the time in proportion to the bridge's length.
_PARTS_BY_DISTANCE = (20, 20, 10, 5, 4)


@dataclass(frozen=True)
class Surfaces:
    """Arrays run over nodes, places, then effects."""

    x_m: Floats
    impact: Floats
    plain: Floats
    shared: Floats


def surfaces_at(layout: Layout, places: Places) -> Surfaces:
    """Of M, V and T, for places in one span or in two that meet."""
    loads, nodes = _unit_loads(layout, places)
    local = Places(places.span - nodes.span[0], places.x_m - nodes.x_m[0])
    moment, shear = beams.moment_lines(loads, local), beams.shear_lines(loads, local)
    zero, impact = np.zeros_like(moment), np.array(layout.impact)[nodes.span]
    if not layout.cross_section.is_box:
        return Surfaces(nodes.x_m, impact, np.dstack([zero] * 3), np.dstack([moment, shear, zero]))
    torque = _torque_lines(layout, nodes, places)
    return Surfaces(
        nodes.x_m, impact, np.dstack([moment / 2, shear / 2, zero]), np.dstack([zero, zero, torque])
    )


def _unit_loads(layout: Layout, places: Places) -> tuple[UnitLoads, Places]:
    """On the spans within reach as a beam of their own, and the same nodes on the whole girder."""
    supports_m, own = layout.beam.supports_m, np.unique(places.span)
    reach = len(_PARTS_BY_DISTANCE) - 1 if layout.is_continuous else 0
    first, last = max(own[0] - reach, 0), min(own[-1] + reach, len(supports_m) - 2)
    if layout.cross_section.is_box:
        before_m, behind_m = torsion_spans_m(layout, places)
        first = min(first, np.searchsorted(supports_m, before_m.min()))
        last = max(last, np.searchsorted(supports_m, behind_m.max()) - 1)
    beam = Beam(layout.beam.spans_m[first : last + 1])
    if not layout.is_continuous:
        beam = Beam(beam.spans_m, tuple(beam.supports_m[1:-1].tolist()))
    local = Places(places.span - first, places.x_m - supports_m[first])
    loads = beams.unit_loads(beam, local, _PARTS_BY_DISTANCE[0], jumps=True)
    span = loads.nodes.span
    distance = np.abs(span[:, None] + first - own).min(axis=1).clip(0, len(_PARTS_BY_DISTANCE) - 1)
    step = _PARTS_BY_DISTANCE[0] // np.array(_PARTS_BY_DISTANCE)[distance]
    kept = (np.arange(len(span)) - np.searchsorted(span, span)) % step == 0
    nodes = Places(span[kept], loads.nodes.x_m[kept])
    return (
        UnitLoads(beam, nodes, loads.support_moments[kept]),
        Places(nodes.span + first, nodes.x_m + supports_m[first]),
    )


def _torque_lines(layout: Layout, nodes: Places, places: Places) -> Floats:
    """St Venant torsion of constant stiffness is shared as a simple beam shares its shear."""
    before_m, behind_m = torsion_spans_m(layout, places)
    # Of two nodes in one place, the second lies to the right.
    side = np.where(np.append(True, np.diff(nodes.x_m) < 1e-9), 1.0, -1.0)
    x_m = (nodes.x_m + side * 2e-6)[:, None]
    lines = (behind_m - nodes.x_m[:, None]) / (behind_m - before_m) - (x_m < places.x_m)
    return np.asarray(lines * ((x_m > before_m) & (x_m < behind_m)))
