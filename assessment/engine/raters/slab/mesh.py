"""The plate for one span: that span finely, and coarsely as many of its neighbours as it feels."""

import math
from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from ...arrays import Floats
from ...mechanics.skew_plate import SkewPlate
from .model import SlabModel

# Divides every size of element, and every step between cuts and between loads.
REFINEMENT = 1.0
# A moment falls to this share from one pier to the next. Spans are left out once they add less than the rest.
_CARRY_OVER, _NEGLIGIBLE = 0.3, 0.01
_MOST_ALONG, _MOST_ACROSS = 24, 44


def felt_spans(model: SlabModel, span: int) -> range:
    if not model.is_continuous:
        return range(span, span + 1)
    felt = [
        other
        for other, length_m in enumerate(model.spans_m)
        if abs(other - span) <= 2
        or _CARRY_OVER ** (abs(other - span) - 1) * (length_m / model.spans_m[span]) ** 2 > _NEGLIGIBLE
    ]
    return range(felt[0], felt[-1] + 1)


def span_plate(model: SlabModel, span: int, sections_m: Sequence[float]) -> SkewPlate:
    """At `sections_m` from both supports the shear may kink, as it does at the edge of a wheel."""
    h_m, spans = model.section.thickness_m, felt_spans(model, span)
    knots_m = []
    for other in spans:
        start_m, length_m = model.supports_m[other], model.spans_m[other]
        if other == span:
            knots_m.append(start_m + _fine_m(length_m, h_m, sections_m))
        elif abs(other - span) == 1:
            near_m = [each * h_m for each in (0.5, 1.5) if each * h_m < length_m / 4]
            from_pier_m = np.array([0, *near_m, *_divided(length_m / 3, length_m, length_m / 3 + 1e-9)])
            knots_m.append(start_m + (from_pier_m if other > span else length_m - from_pier_m))
        else:
            knots_m.append(start_m + _divided(0, length_m, length_m))
    return SkewPlate(
        np.concatenate(knots_m).round(9),
        _across_m(model.width_m, h_m),
        model.supports_m[spans.start : spans.stop + 1],
        skew=model.skew,
        section=model.section,
        spring_kn_m2=model.spring_kn_m2,
    )


def _fine_m(length_m: float, h_m: float, sections_m: Sequence[float]) -> Floats:
    kinks_m = [each_m for each_m in sections_m if each_m < length_m / 2 - h_m / 4]
    limits_m = [0.0, *kinks_m]
    ends_m = [each_m for pair in pairwise(limits_m) for each_m in _divided(*pair, h_m)[:-1]]
    if kinks_m:
        ends_m.append(kinks_m[0] / 3)
    middle_m = _divided(limits_m[-1], length_m - limits_m[-1], max(1.25 * h_m, length_m / _MOST_ALONG))
    near_m = np.array([*ends_m, *kinks_m])
    return np.concatenate([near_m, middle_m, length_m - near_m])


def _across_m(width_m: float, h_m: float) -> Floats:
    """The twisting moment falls to zero within a depth of a free edge."""
    edge_m = min(h_m, width_m / 4)
    middle_m = _divided(edge_m, width_m - edge_m, max(1.25 * h_m, width_m / _MOST_ACROSS))
    near_m = _divided(0, edge_m, edge_m)[:-1]
    return np.concatenate([near_m, middle_m, width_m - near_m])


def _divided(from_m: float, to_m: float, size_m: float) -> Floats:
    return np.linspace(from_m, to_m, math.ceil((to_m - from_m) / size_m * REFINEMENT - 1e-9) + 1)
