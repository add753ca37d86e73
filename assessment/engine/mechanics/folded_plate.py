"""The deck of one simply supported span, as Mindlin finite strips between rigid end diaphragms.

y runs across from the left edge, and x along from midspan, where all effects are read. Loads act downwards.
The transverse moment m is positive when it sags, and the shear v is positive where m grows with y.
A surface at midspan is even in x, so the odd harmonics serve every load, symmetric or not.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from ..arrays import Floats, Ints
from .finite_strips import Strips, solve_harmonics, stiffness_terms

_STRIP_M = 0.05
_STRIPS_IN_WEB, _STRIPS_IN_BOTTOM = 8, 16
# The wave number of harmonic 450 on a span of 40 m.
_HIGHEST_WAVE_PER_M = 450 * math.pi / 40
# Amplitudes vary smoothly with the wave number: harmonics this far apart are solved, the rest interpolated.
_SOLVED_RATIO = 1.6
_W, _THETA = 2, 3


@dataclass(frozen=True)
class Cell:
    """Two upright webs and a bottom slab, as plates. The height is between the slabs' mid-planes."""

    height_m: float
    web_m: float
    bottom_m: float


@dataclass(frozen=True)
class Beams:
    """Each web as a beam that bends and twists."""

    inertias_m4: tuple[float, ...]
    torsion_m4: float


@dataclass(frozen=True)
class CrossSection:
    """The slab's thickness is straight between the points. Over a web, from face to face, it is rigid."""

    y_m: tuple[float, ...]
    thickness_m: tuple[float, ...]
    webs_m: tuple[tuple[float, float], ...]
    below: Cell | Beams
    poisson: float


@dataclass(frozen=True, eq=False)
class Influence:
    """Influence surfaces as cosine series in x."""

    span_m: float
    y_m: Floats
    # Over the harmonics that were solved, nodes in y, then cuts.
    amplitudes: Floats
    # From those to all odd harmonics.
    interpolation: Floats

    def ordinates(self, x_m: Floats, length_m: Floats | float) -> Floats:
        """For a unit load on a length centred on each x, less what is off the span: x × nodes × cuts."""
        waves = (2 * np.arange(len(self.interpolation)) + 1.0) * math.pi / self.span_m
        start_m, end_m = np.clip([x_m - length_m / 2, x_m + length_m / 2], -self.span_m / 2, self.span_m / 2)
        terms = (np.sin(np.outer(end_m, waves)) - np.sin(np.outer(start_m, waves))) / waves
        terms *= 2 / (self.span_m * np.reshape(length_m, (-1, 1)))
        return np.tensordot(terms @ self.interpolation, self.amplitudes, 1)

    def under_line_loads(self) -> Floats:
        """For 1 kN/m along the whole span at each node: nodes × cuts."""
        return np.asarray(self.span_m * self.ordinates(np.zeros(1), self.span_m)[0])


def deck_influence(
    section: CrossSection, span_m: float, *, shear_at_m: Sequence[float], moment_at_m: Sequence[float]
) -> Influence:
    """The cuts for shear, then those for the moment. Only the latter may lie in a web's face."""
    axes_m = [(left_m + right_m) / 2 for left_m, right_m in section.webs_m]
    faces_m = [face_m for web_m in section.webs_m for face_m in web_m]
    y_m = _mesh([*section.y_m, *faces_m, *axes_m, *shear_at_m, *moment_at_m])
    axes = _nodes_at(y_m, axes_m)
    strips = _deck_strips(section, y_m)
    if isinstance(section.below, Cell):
        strips = _with_cell(strips, section.below, axes, axes_m[1] - axes_m[0])
    terms = stiffness_terms(strips, section.poisson)
    readings = _readings(strips, terms, _nodes_at(y_m, shear_at_m), _nodes_at(y_m, moment_at_m))

    count = math.ceil(_HIGHEST_WAVE_PER_M * span_m / (2 * math.pi))
    harmonics = 2 * np.arange(count) + 1.0
    solved = _harmonics_to_solve(count)
    waves = harmonics[solved] * math.pi / span_m
    springs = np.zeros((len(waves), readings.shape[1]))
    if isinstance(section.below, Beams):
        torsion = section.below.torsion_m4 / (2 + 2 * section.poisson)
        springs[:, 5 * axes + _W] = np.outer(waves**4, section.below.inertias_m4)
        springs[:, 5 * axes + _THETA] = torsion * waves[:, None] ** 2
    # By reciprocity, the deflection under a cut's reading as a load is that cut's influence surface.
    deflections = solve_harmonics(strips, terms, waves, springs, readings, 5 * np.arange(len(y_m)) + _W)
    return Influence(span_m, y_m, deflections, _cubic_weights(np.log(harmonics[solved]), np.log(harmonics)))


def _mesh(points_m: Sequence[float]) -> Floats:
    # Whole millimetres, so that no sliver is left between points that nearly coincide.
    fixed_m = np.unique(np.round(points_m, 3))
    parts = [np.linspace(a, b, math.ceil((b - a) / _STRIP_M - 1e-6) + 1)[1:] for a, b in pairwise(fixed_m)]
    return np.concatenate([fixed_m[:1], *parts])


def _nodes_at(y_m: Floats, at_m: Sequence[float]) -> Ints:
    return np.asarray(np.abs(y_m[:, None] - np.array(at_m)).argmin(axis=0))


def _deck_strips(section: CrossSection, y_m: Floats) -> Strips:
    centres_m = (y_m[1:] + y_m[:-1]) / 2
    webs_m = np.array(section.webs_m)
    over_web = ((webs_m[:, :1] < centres_m) & (centres_m < webs_m[:, 1:])).sum(axis=0) > 0
    return Strips(
        freedoms=5 * np.arange(len(centres_m))[:, None] + np.arange(10),
        width_m=np.diff(y_m),
        thickness_m=np.interp(centres_m, section.y_m, section.thickness_m),
        is_upright=np.zeros(len(centres_m), dtype=bool),
        is_rigid=over_web,
    )


def _with_cell(strips: Strips, cell: Cell, axes: Ints, spacing_m: float) -> Strips:
    """At a fold, plates share their displacements and the rotation about x. Each twists on its own."""

    def new_nodes(first: int, count: int) -> Ints:
        return first + np.arange(5 * (count + 1)).reshape(-1, 5)

    bottom = new_nodes(int(strips.freedoms.max()) + 1, _STRIPS_IN_BOTTOM)
    plates, last = [(bottom, spacing_m, cell.bottom_m, False)], bottom
    for axis, corner in zip(axes, bottom[[0, -1]], strict=True):
        last = new_nodes(int(last.max()) + 1, _STRIPS_IN_WEB)
        last[0, :4], last[-1, :4] = 5 * axis + np.arange(4), corner[:4]
        plates.append((last, cell.height_m, cell.web_m, True))
    for nodes, width_m, thickness_m, is_upright in plates:
        count = len(nodes) - 1
        strips = Strips(
            freedoms=np.vstack([strips.freedoms, np.hstack([nodes[:-1], nodes[1:]])]),
            width_m=np.append(strips.width_m, [width_m / count] * count),
            thickness_m=np.append(strips.thickness_m, [thickness_m] * count),
            is_upright=np.append(strips.is_upright, [is_upright] * count),
            is_rigid=np.append(strips.is_rigid, [False] * count),
        )
    return strips


def _readings(strips: Strips, terms: Floats, shear_nodes: Ints, moment_nodes: Ints) -> Floats:
    """Each effect from the displacements: powers of the wave number × freedoms × cuts.

    It is read from the edge forces of the strips beside the cut, which keeps it in equilibrium.
    """
    readings = np.zeros((3, int(strips.freedoms.max()) + 1, len(shear_nodes) + len(moment_nodes)))
    cuts = [(node, _W) for node in shear_nodes] + [(node, _THETA) for node in moment_nodes]
    for cut, (node, freedom) in enumerate(cuts):
        edges = [(node - 1, 5 + freedom, 1.0), (node, freedom, -1.0)]
        edges = [edge for edge in edges if not strips.is_rigid[edge[0]]]
        for strip, row, sign in edges:
            readings[:, strips.freedoms[strip], cut] += sign / len(edges) * terms[:, strip, row]
    return readings


def _harmonics_to_solve(count: int) -> Ints:
    chosen = [0]
    while chosen[-1] < count - 1:
        chosen.append(min(max(int(chosen[-1] * _SOLVED_RATIO), chosen[-1] + 1), count - 1))
    return np.array(chosen)


def _cubic_weights(known: Floats, wanted: Floats) -> Floats:
    """Lagrange's, on the four nearest points: wanted × known."""
    near = np.clip(np.searchsorted(known, wanted) - 2, 0, len(known) - 4)[:, None] + np.arange(4)
    weights = np.zeros((len(wanted), len(known)))
    for own in range(4):
        others = known[np.delete(near, own, axis=1)]
        shares = (wanted[:, None] - others) / (known[near[:, own], None] - others)
        weights[np.arange(len(wanted)), near[:, own]] = shares.prod(axis=1)
    return weights
