"""The support moments that keep a continuous beam of constant stiffness on its supports."""

import numpy as np

from ..arrays import Floats
from .beam import Beam, Places


def support_moments(beam: Beam, middles: Places, lengths_m: Floats, free_moments: Floats) -> Floats:
    """By the three-moment equation: cases × supports.

    `free_moments` (cases × pieces) are those of the spans as simple beams, or EI times an imposed curvature,
    at points that each stand for a length of the beam.
    """
    spans_m = np.array(beam.spans_m)
    moments = np.zeros((len(free_moments), len(spans_m) + 1))
    if len(spans_m) == 1:
        return moments
    fraction = (middles.x_m - beam.supports_m[middles.span]) / spans_m[middles.span]
    rotations = np.zeros_like(moments).T
    np.add.at(rotations, middles.span, (free_moments * lengths_m * (1 - fraction)).T)
    np.add.at(rotations, middles.span + 1, (free_moments * lengths_m * fraction).T)
    flexibility = (
        np.diag(spans_m[:-1] + spans_m[1:]) / 3 + (np.diag(spans_m[1:-1], 1) + np.diag(spans_m[1:-1], -1)) / 6
    )
    moments[:, 1:-1] = np.linalg.solve(flexibility, -rotations[1:-1]).T
    return moments


def between_supports(beam: Beam, moments: Floats, places: Places) -> tuple[Floats, Floats]:
    """Moment and shear from support moments: cases × places."""
    shear = (np.diff(moments, axis=1) / np.array(beam.spans_m))[:, places.span]
    return moments[:, places.span] + shear * (places.x_m - beam.supports_m[places.span]), shear
