"""The statics of a row: rings as springs between the heads of the piers, which have three freedoms each.

Supports are numbered from the left abutment, 0, to the right one, and the abutments do not move. Span i
lies between supports i and i + 1. Loads on a support are resultants about its own origin.
"""

from collections.abc import Sequence

import numpy as np

from ....arrays import Floats
from ..flexibility import ring_stiffness
from ..model import Model
from ..statics import resolution
from .piers import Piers

# A load is left out once it moves a span's supports by less than this share of what it does standing on them.
_NEGLIGIBLE = 1e-3


class Chain:
    def __init__(self, spans: Sequence[Model], piers: Piers, modulus_mpa: float) -> None:
        self.spans, self.piers, self.modulus_mpa = spans, piers, modulus_mpa
        self.origins_m, self.supports_m = _layout(spans, piers)
        # From a resultant on the left springing to what it takes from both supports: 2 · 3 × 3.
        self._ends = [
            np.vstack([self.about_support(span, span), -self.about_support(span, span + 1)])
            for span in range(len(spans))
        ]
        self._rings = [ring_stiffness(each.ring, modulus_mpa) for each in spans]
        self._columns = [each.stiffness(piers.modulus_mpa) for each in piers.columns]
        stiffness = np.zeros((3 * len(self.supports_m),) * 2)
        for span, (ends, ring) in enumerate(zip(self._ends, self._rings, strict=True)):
            stiffness[3 * span : 3 * span + 6, 3 * span : 3 * span + 6] += ends @ ring @ ends.T
        for support, column in enumerate(self._columns, start=1):
            stiffness[3 * support : 3 * support + 3, 3 * support : 3 * support + 3] += column
        self._flexibility = np.pad(np.linalg.inv(stiffness[3:-3, 3:-3]), 3)

    def piers_of(self, span: int) -> list[int]:
        return [support for support in (span, span + 1) if 0 < support < len(self.spans)]

    def reach(self, span: int) -> range:
        """The spans whose loads are felt in this one."""
        sway = np.abs(self._flexibility[::3, ::3])
        felt = np.concatenate(
            [np.flatnonzero(sway[pier] > _NEGLIGIBLE * sway[pier, pier]) for pier in self.piers_of(span)]
        )
        return range(int(felt.min()) - 1, int(felt.max()) + 1)

    def about_support(self, span: int, support: int) -> Floats:
        """Moves a resultant from a span's origin to a support's."""
        x_m, y_m = self.origins_m[span] - self.supports_m[support]
        return np.array([[1, 0, 0], [0, 1, 0], [-y_m, x_m, 1]], dtype=float)

    def from_reactions(self, span: int, reactions: Floats) -> Floats:
        """From resultants on an unloaded ring's left springing to loads × both supports × 3."""
        return (-reactions @ self._ends[span].T).reshape(-1, 2, 3)

    def from_loads(self, span: int, loads: Floats) -> Floats:
        """From loads × voussoirs × 3 to loads × both supports × 3, while these are held."""
        reactions = loads.reshape(len(loads), -1) @ self.spans[span].statics.reaction.reshape(-1, 3)
        on_supports = self.from_reactions(span, reactions)
        on_supports[:, 1] += loads.sum(axis=1) @ self.about_support(span, span + 1).T
        return on_supports

    def forces(self, span: int, held: Floats, on_supports: Floats, first: int = 0) -> Floats:
        """In the joints of a ring, then of its piers: loads × (N, M, V) × joints.

        `held` are the ring's forces between rigid supports. `on_supports` starts at support `first`.
        """
        sources = slice(3 * first, 3 * (first + on_supports.shape[1]))
        moved = on_supports.reshape(len(held), -1) @ self._flexibility[sources, 3 * span : 3 * span + 6]
        parts = [
            held + _resolved(self.spans[span].statics.resolve, moved @ self._ends[span] @ self._rings[span])
        ]
        for pier in self.piers_of(span):
            on_top = moved.reshape(-1, 2, 3)[:, pier - span] @ self._columns[pier - 1]
            parts.append(_resolved(self._resolution(pier), -on_top))
        return np.concatenate(parts, axis=2)

    def passed_to_piers(self, span: int) -> Floats:
        """From a resultant on the left springing that no neighbour helps to carry: pier joints × 3 × 3."""
        ends = self._ends[span].reshape(2, 3, 3)
        return np.concatenate([self._resolution(pier) @ ends[pier - span] for pier in self.piers_of(span)])

    def _resolution(self, pier: int) -> Floats:
        return resolution(self.piers.columns[pier - 1].sections())


def _resolved(resolve: Floats, resultants: Floats) -> Floats:
    return np.asarray((resolve @ resultants.T).transpose(2, 1, 0))


def _layout(spans: Sequence[Model], piers: Piers) -> tuple[Floats, Floats]:
    """The origins of spans and of supports. All springings of the intrados are level."""
    origins_m, supports_m = [], [spans[0].ring.shape.sections.intrados_m[0]]
    halves_m = [np.array([width_m / 2, 0.0]) for width_m in (0, *(each.top_m for each in piers.columns), 0)]
    for index, span in enumerate(spans):
        left_m, right_m = span.ring.shape.sections.intrados_m[[0, -1]]
        origins_m.append(supports_m[-1] + halves_m[index] - left_m)
        supports_m.append(origins_m[-1] + right_m + halves_m[index + 1])
    return np.array(origins_m), np.array(supports_m)
