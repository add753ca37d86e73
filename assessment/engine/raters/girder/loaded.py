"""What loads across the deck amount to on the lines that are searched."""

import numpy as np

from ...arrays import Floats, Ints
from ...loads.lanes import Band
from .distribution import Share
from .influence import Surfaces


class Loaded:
    """The surfaces of one web, with one line for each combination and place.

    A load is a pair of arrays over nodes and lines: how much of it acts, and that times its share. Both are
    remembered, since all load models put their lanes in the same few places.
    """

    def __init__(self, x_m: Floats, impact: Floats, share: Share, sought: Floats, effects: Floats) -> None:
        self.x_m, self.impact, self.share = x_m, impact, share
        # Plain and shared ordinates: 2 × nodes × lines, and effects × 2 × nodes × lines.
        self._sought, self._effects = sought, effects
        self.varies_across = sought[1].any(axis=0)
        self.effect_count, self.line_count = len(self._effects), self._sought.shape[2]
        self.nothing = np.zeros_like(self._sought)
        halves_m = np.diff(self.x_m) / 2
        self._lengths_m = np.append(halves_m, 0.0) + np.append(0.0, halves_m)
        self._areas: dict[Band, Floats] = {}
        self._wheels: dict[tuple[tuple[float, ...], bool], Floats] = {}

    def sought(self, load: Floats) -> Floats:
        """Nodes × lines."""
        return np.asarray(np.einsum("knl,knl->nl", self._sought, load))

    def effects(self, load: Floats) -> Floats:
        """Nodes × lines × effects."""
        return np.asarray(np.einsum("eknl,knl->enl", self._effects, load).transpose(1, 2, 0))

    def sought_in_all(self, load: Floats) -> Floats:
        """For a load along the whole girder: one for each line."""
        return np.asarray(self._lengths_m @ self.sought(load))

    def effects_in_all(self, load: Floats) -> Floats:
        """Likewise: effects × lines."""
        return np.asarray(np.einsum("eknl,knl->el", self._effects, load * self._lengths_m[:, None]))

    def of_lines(self, lines: Ints) -> "Loaded":
        return Loaded(self.x_m, self.impact, self.share, self._sought[..., lines], self._effects[..., lines])

    def under_wheels(self, y_m: tuple[float, ...], *, adverse_only: bool) -> Floats:
        """Unit wheels, which act or stay off together."""
        if (y_m, adverse_only) not in self._wheels:
            load = self.nothing + np.array([len(y_m), sum(map(self.share.at, y_m))])[:, None, None]
            self._wheels[y_m, adverse_only] = load * (self.sought(load) > 0) if adverse_only else load
        return self._wheels[y_m, adverse_only]

    def under_area(self, band: Band) -> Floats:
        """A unit area load on the adverse part of the band."""
        if band not in self._areas:
            y_m = self.share.pieces(band.left_m, band.right_m).tolist()
            self._areas[band] = sum(map(self._under_piece, y_m[:-1], y_m[1:]), self.nothing)
        return self._areas[band]

    def _under_piece(self, left_m: float, right_m: float) -> Floats:
        left, right = self.share.at(left_m), self.share.at(right_m)
        plain, shared = self._sought
        at_left, at_right = plain + shared * left, plain + shared * right
        adverse = np.maximum(at_left, 0) + np.maximum(at_right, 0)
        fraction = adverse / np.maximum(np.abs(at_left) + np.abs(at_right), 1e-300)
        half = (right - left) * fraction / 2
        width_m = (right_m - left_m) * fraction
        return np.array([width_m, width_m * np.where(at_left > 0, left + half, right - half)])


def load_surfaces(surfaces: Surfaces, weights: Floats, share: Share) -> Loaded:
    """`weights`: combinations × places × effects."""
    both = np.array([surfaces.plain, surfaces.shared])
    sought = np.einsum("knpe,cpe->kncp", both, weights).reshape(2, len(surfaces.x_m), -1)
    sought[np.abs(sought) < 1e-12] = 0.0
    effects = np.ascontiguousarray(np.tile(both, (1, 1, len(weights), 1)).transpose(3, 0, 1, 2))
    return Loaded(surfaces.x_m, surfaces.impact, share, np.ascontiguousarray(sought), effects)
