"""B-splines along one axis of a plate."""

from collections.abc import Sequence

import numpy as np

from ..arrays import Floats

# A point counts as a stretch of this length, so that a kink gives the mean of its two sides.
_POINT_M = 1e-5


class Basis:
    """A knot that is repeated lowers the smoothness there, at most to a kink."""

    def __init__(self, knots_m: Sequence[float] | Floats, degree: int) -> None:
        # Imported here, since it is slow to load and only slabs need it.
        from scipy.interpolate import BSpline

        self.breaks_m, repeats = np.unique(knots_m, return_counts=True)
        self._first_m, self._last_m = self.breaks_m[[0, -1]].tolist()
        repeats = np.minimum(repeats, degree)
        repeats[[0, -1]] = degree + 1
        knots = np.repeat(self.breaks_m, repeats)
        self.count = len(knots) - degree - 1
        # Where each function begins and ends.
        self.starts_m, self.ends_m = knots[: self.count], knots[degree + 1 :]
        self._functions = BSpline(knots, np.eye(self.count), degree)
        self._integrals = self._functions.antiderivative()

    def at(self, points_m: Floats, derivative: int = 0) -> Floats:
        """Points × functions."""
        return np.asarray(self._functions(points_m, derivative))

    def integrals(self, from_m: Floats, to_m: Floats) -> Floats:
        """Stretches × functions. Beyond its ends a function is zero."""
        ends_m = np.minimum(np.maximum([from_m, to_m], self._first_m), self._last_m)
        lower, upper = self._integrals(ends_m)
        return np.asarray(upper - lower)

    def means(self, from_m: Floats, to_m: Floats, derivative: int = 0) -> Floats:
        """Of the functions or their slopes, over the part of each stretch that lies on the axis."""
        from_m = np.minimum(np.maximum(from_m - _POINT_M, self._first_m), self._last_m - _POINT_M)
        to_m = np.maximum(np.minimum(to_m + _POINT_M, self._last_m), self._first_m + _POINT_M)
        lower, upper = (self._functions if derivative else self._integrals)([from_m, to_m])
        sums = upper - lower
        return np.asarray(sums / (to_m - from_m)[:, None])


def gauss_points(breaks_m: Floats, order: int) -> tuple[Floats, Floats]:
    """Points and weights that integrate piece by piece."""
    points, weights = np.polynomial.legendre.leggauss(order)
    halves_m = np.diff(breaks_m)[:, None] / 2
    return (breaks_m[:-1, None] + halves_m * (1 + points)).ravel(), (halves_m * weights).ravel()
