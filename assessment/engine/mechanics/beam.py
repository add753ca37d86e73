"""Influence lines of a beam on rigid supports, by the three-moment equation.

Loads act downwards. Sagging moments and upward reactions are positive, and V = dM/dx.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints
from .errors import MechanismError

# Places closer than this are one place.
_SAME_M = 1e-6


@dataclass(frozen=True)
class Beam:
    """Of constant stiffness. A hinge may lie over a support."""

    spans_m: tuple[float, ...]
    hinges_m: tuple[float, ...] = ()

    @property
    def supports_m(self) -> Floats:
        return np.concatenate([[0.0], np.cumsum(self.spans_m)])


@dataclass(frozen=True)
class Places:
    """Each in a span, which tells the two sides of a support apart."""

    span: Ints
    x_m: Floats


@dataclass(frozen=True)
class UnitLoads:
    """A unit load on each node in turn, with the support moments that it causes: nodes × supports."""

    beam: Beam
    nodes: Places
    support_moments: Floats


def divided(beam: Beam, parts: int) -> Places:
    """Every span in equal parts, both of its ends included."""
    x_m = np.linspace(beam.supports_m[:-1], beam.supports_m[1:], parts + 1, axis=1)
    return Places(np.repeat(np.arange(len(beam.spans_m)), parts + 1), x_m.ravel())


def places_at(beam: Beam, x_m: Sequence[float] | Floats) -> Places:
    span = np.searchsorted(beam.supports_m[1:-1], x_m)
    return Places(span, np.array(x_m, dtype=float))


def combined(first: Places, second: Places) -> Places:
    return Places(np.concatenate([first.span, second.span]), np.concatenate([first.x_m, second.x_m]))


def unit_loads(beam: Beam, sections: Places, parts: int, *, jumps: bool = False) -> UnitLoads:
    """Nodes divide the spans and meet every section: twice for shear, which jumps there."""
    grid, hinges = divided(beam, parts), places_at(beam, beam.hinges_m)
    spans, nodes_m = [], []
    for span, (start_m, end_m) in enumerate(zip(beam.supports_m[:-1], beam.supports_m[1:], strict=True)):
        marked_m = _inner(sections.x_m[sections.span == span], np.array([start_m, end_m]))
        taken_m = np.concatenate([[start_m, end_m], marked_m])
        plain_m = _inner(
            np.concatenate([grid.x_m[grid.span == span], hinges.x_m[hinges.span == span]]), taken_m
        )
        nodes_m.append(np.sort(np.concatenate([taken_m, plain_m, marked_m if jumps else []])))
        spans.append(np.full(len(nodes_m[-1]), span))
    nodes = Places(np.concatenate(spans), np.concatenate(nodes_m))
    return UnitLoads(beam, nodes, _support_moments(beam, nodes))


def moment_lines(loads: UnitLoads, sections: Places) -> Floats:
    """Nodes × sections."""
    lines = loads.support_moments @ _moment_shares(loads.beam, sections).T
    _add_simple_moments(lines, loads.beam, loads.nodes, sections)
    return lines


def shear_lines(loads: UnitLoads, sections: Places) -> Floats:
    """Nodes × sections. A section at a support lies just inside its span."""
    nodes, spans_m = loads.nodes, np.array(loads.beam.spans_m)
    lines = np.take(np.diff(loads.support_moments, axis=1) / spans_m, sections.span, axis=1)
    fraction = _fraction(loads.beam, nodes)
    for span in np.unique(sections.span):
        rows, columns = _rows_of(nodes, span), _columns_of(sections, span)
        x_m = nodes.x_m[rows]
        # Of two nodes at a section the second lies to its right; so does the span's first node.
        side = np.where(np.append(True, np.diff(x_m) == 0), 1.0, -1.0)
        is_left = (x_m + side * 2 * _SAME_M)[:, None] < sections.x_m[columns]
        lines[rows, columns] += (1 - fraction[rows])[:, None] - is_left
    return lines


def reaction_lines(loads: UnitLoads) -> Floats:
    """Nodes × supports."""
    gradients = np.diff(loads.support_moments, axis=1) / np.array(loads.beam.spans_m)
    return np.asarray(
        np.diff(gradients, axis=1, prepend=0, append=0) + _moment_shares(loads.beam, loads.nodes)
    )


def _inner(x_m: Floats, taken_m: Floats) -> Floats:
    """Sorted, each place once, and none that is taken."""
    x_m = np.sort(x_m)
    x_m = np.concatenate([x_m[:1], x_m[1:][x_m[1:] - x_m[:-1] > _SAME_M]])
    return np.asarray(x_m[np.abs(x_m[:, None] - taken_m).min(axis=1) > _SAME_M])


def _rows_of(nodes: Places, span: int) -> slice:
    return slice(*np.searchsorted(nodes.span, [span, span + 1]))


def _columns_of(sections: Places, span: int) -> Ints | slice:
    """As a slice where they lie together, which is much faster to add to."""
    columns = np.flatnonzero(sections.span == span)
    return slice(columns[0], columns[-1] + 1) if columns[-1] - columns[0] < len(columns) else columns


def _fraction(beam: Beam, places: Places) -> Floats:
    return np.asarray((places.x_m - beam.supports_m[places.span]) / np.array(beam.spans_m)[places.span])


def _moment_shares(beam: Beam, places: Places) -> Floats:
    """The moment at each place from a unit moment at each support: places × supports."""
    fraction, row = _fraction(beam, places), np.arange(len(places.span))
    shares = np.zeros((len(row), len(beam.spans_m) + 1))
    shares[row, places.span] = 1 - fraction
    shares[row, places.span + 1] = fraction
    return shares


def _add_simple_moments(lines: Floats, beam: Beam, nodes: Places, sections: Places) -> None:
    """Those of each span as a simple beam."""
    load, section = _fraction(beam, nodes), _fraction(beam, sections)
    for span in np.unique(sections.span):
        rows, columns = _rows_of(nodes, span), _columns_of(sections, span)
        a, b = load[rows, None], section[columns]
        lines[rows, columns] += beam.spans_m[span] * (np.minimum(a, b) - a * b)


def _support_moments(beam: Beam, nodes: Places) -> Floats:
    spans_m = np.array(beam.spans_m)
    hinges = places_at(beam, _inner(np.array(beam.hinges_m), beam.supports_m[[0, -1]]))
    # Each hinge asks for a zero moment, which only the moments over the inner supports can provide.
    constraints = _moment_shares(beam, hinges)[:, 1:-1]
    count = len(hinges.span)
    if count > len(spans_m) - 1 or (count and np.linalg.matrix_rank(constraints, tol=1e-9) < count):
        raise MechanismError
    moments = np.zeros((len(nodes.span), len(spans_m) + 1))
    if len(spans_m) == 1:
        return moments
    flexibility = (
        np.diag(spans_m[:-1] + spans_m[1:]) / 3 + (np.diag(spans_m[1:-1], 1) + np.diag(spans_m[1:-1], -1)) / 6
    )
    fraction, row = _fraction(beam, nodes), np.arange(len(nodes.span))
    rotations = np.zeros_like(moments)
    common = spans_m[nodes.span] ** 2 * fraction * (1 - fraction) / 6
    rotations[row, nodes.span] = common * (2 - fraction)
    rotations[row, nodes.span + 1] = common * (1 + fraction)
    at_hinges = np.zeros((len(row), count))
    _add_simple_moments(at_hinges, beam, nodes, hinges)
    system = np.block([[flexibility, constraints.T], [constraints, np.zeros((count, count))]])
    solution = np.linalg.solve(system, -np.hstack([rotations[:, 1:-1], at_hinges]).T)
    moments[:, 1:-1] = solution[: len(spans_m) - 1].T
    return moments
