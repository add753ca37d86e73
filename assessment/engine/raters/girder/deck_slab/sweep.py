"""Permanent loads and traffic on a group of cuts. An effect is positive where it is adverse."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ....arrays import Floats
from ....loads.influence import node_integrals
from ....loads.models import LoadModel, Traffic, Vehicle
from ....loads.surfaces import Contact, Loading, Road, Surfaces, SurfaceSearch, WorstOnSurfaces
from ....mechanics.folded_plate import Influence
from ....result import Step
from .inputs import Deck

# Close together where the surfaces peak, and such that the usual axle spacings lead from node to node.
_NEAR_M = np.concatenate([np.arange(0, 9) * 0.1, np.arange(3, 10) * 0.3, np.arange(2, 4) * 1.5])
_FAR_STEP_M = 3.0
# Away from the cuts, area loads need only every so many of the nodes across.
_AREA_NODE_STEP = 5


@dataclass(frozen=True)
class Wheels:
    """How wheels act on a group of cuts."""

    # Added to each side of the contact area.
    spread_m: float
    # From the centres and the contact width, the share of each wheel that counts: wheels × cuts.
    shares: Callable[[Floats, float], Floats] | None
    # The centres that are tried exactly for the wheels of the main lane.
    centres_m: Callable[[Traffic], Sequence[float]]
    against_kerb: bool


@dataclass(frozen=True)
class Extremes:
    """One load model's worst on each surface, out of its cases."""

    cases: tuple[WorstOnSurfaces, ...]
    effect: Floats

    def case(self, surface: int) -> WorstOnSurfaces:
        return max(self.cases, key=lambda case: case.effect[surface])


class Sweep:
    """Its surfaces are the cuts of the first substitute span, then the same cuts of the next."""

    def __init__(
        self,
        deck: Deck,
        influences: Sequence[Influence],
        cuts_m: Sequence[float],
        wheels: Wheels,
        impact: Step,
    ) -> None:
        self.impact = impact
        self._influences, self._wheels = influences, wheels
        self._x_m, self._y_m = _nodes_along_m(influences), influences[0].y_m
        at_cuts = np.abs(self._y_m[:, None] - np.array(cuts_m)).argmin(axis=0)
        nodes = [
            *range(0, len(self._y_m), _AREA_NODE_STEP),
            len(self._y_m),
            *(at_cuts - 1),
            *at_cuts,
            *(at_cuts + 1),
        ]
        self._area_nodes = np.unique(np.clip(nodes, 0, len(self._y_m) - 1))
        self.area_y_m = self._y_m[self._area_nodes]
        self._integrals: dict[float, Floats] = {}
        self.under_line_loads = np.hstack([each.under_line_loads() for each in influences])
        self.permanent_kn_m = _permanent_loads_kn_m(deck, self._y_m)
        self.self_weight, self.superimposed = self.permanent_kn_m @ self.under_line_loads
        self._search = SurfaceSearch(
            Surfaces(self._x_m, self.area_y_m, self.area_ordinates(influences)),
            Road(deck.road.carriageway, deck.footways, impact.value),
            Contact(self._under_wheels, wheels.centres_m, wheels.against_kerb),
        )

    def extremes(self, model: LoadModel) -> Extremes:
        cases = tuple(self._search.worst(traffic) for traffic in model.cases)
        return Extremes(cases, np.max([case.effect for case in cases], axis=0))

    def loading(self, extremes: Extremes, surface: int) -> Loading:
        return self._search.loading(extremes.case(surface), surface)

    def of_wheels(self, loading: Loading, surface: int) -> float:
        """The part of an extreme that its wheels cause."""
        effect = 0.0
        for placed in loading.lanes:
            for wheel in (wheel for wheel in loading.wheels if wheel.band in placed.wheels):
                line = self._under_wheels(placed.lane.vehicle, np.array([wheel.band.centre_m]))[:, 0, surface]
                effect += wheel.load_kn * float(np.interp(wheel.x_m, self._x_m, line))
        return effect

    def area_ordinates(self, influences: Sequence[Influence]) -> Floats:
        """On the grid of a loading. Each is the mean over its node's length, so that areas add up."""
        ends_m = np.concatenate([self._x_m[:1], (self._x_m[1:] + self._x_m[:-1]) / 2, self._x_m[-1:]])
        centres_m, lengths_m = (ends_m[1:] + ends_m[:-1]) / 2, np.diff(ends_m)
        coarse = (replace(each, amplitudes=each.amplitudes[:, self._area_nodes]) for each in influences)
        return np.concatenate([each.ordinates(centres_m, lengths_m) for each in coarse], axis=2).transpose(
            1, 0, 2
        )

    def _under_wheels(self, vehicle: Vehicle, centres_m: Floats) -> Floats:
        length_m, width_m = (
            size_m + 2 * self._wheels.spread_m
            for size_m in (vehicle.contact_length_m, vehicle.contact_width_m)
        )
        if length_m not in self._integrals:
            integrals = [_integrated_across(each).ordinates(self._x_m, length_m) for each in self._influences]
            self._integrals[length_m] = np.concatenate(integrals, axis=2).transpose(1, 0, 2).copy()
        # A contact area that spreads past the deck's edge keeps its whole load.
        edges_m = np.clip(np.add.outer(centres_m, [-width_m / 2, width_m / 2]), self._y_m[0], self._y_m[-1])
        node = np.minimum(np.searchsorted(self._y_m, edges_m, side="right"), len(self._y_m) - 1)
        back = (self._y_m[node] - edges_m) / (self._y_m[node] - self._y_m[node - 1])
        weights = np.hstack([1 - back, back]) * [-1, 1, -1, 1] / np.maximum(np.diff(edges_m), 1e-9)
        rows = self._integrals[length_m][np.hstack([node, node - 1])]
        means = (weights[:, None] @ rows.reshape(len(rows), 4, -1)).reshape(rows[:, 0].shape)
        if self._wheels.shares:
            shares = self._wheels.shares(centres_m, vehicle.contact_width_m)
            means *= np.tile(shares, len(self._influences))[:, None]
        return np.asarray(means.transpose(1, 0, 2))


def _integrated_across(influence: Influence) -> Influence:
    """From the deck's left edge to each node."""
    amplitudes = influence.amplitudes
    strips = (amplitudes[:, 1:] + amplitudes[:, :-1]) * (np.diff(influence.y_m)[:, None] / 2)
    return replace(influence, amplitudes=np.concatenate([0 * strips[:, :1], strips], axis=1).cumsum(axis=1))


def _permanent_loads_kn_m(deck: Deck, y_m: Floats) -> Floats:
    """The slab's own weight and the superimposed load, as line loads on the nodes across."""
    strips_kn_m2 = deck.materials.unit_weight_kn_m3 * np.interp((y_m[1:] + y_m[:-1]) / 2, *deck.slab.outline)
    halves_kn_m = strips_kn_m2 * np.diff(y_m) / 2
    road, kerbs = deck.road, deck.road.carriageway
    ends_m = np.array([0.0, kerbs.left_m, kerbs.right_m, y_m[-1]])
    loads_kn_m2 = np.array([road.caps_kn_m2, road.surfacing_kn_m2, road.caps_kn_m2])
    superimposed_kn_m = loads_kn_m2 @ node_integrals(y_m, ends_m[:-1], ends_m[1:])
    superimposed_kn_m[[0, -1]] += road.edge_kn_m
    return np.array([np.append(halves_kn_m, 0) + np.append(0, halves_kn_m), superimposed_kn_m])


def _nodes_along_m(influences: Sequence[Influence]) -> Floats:
    end_m = max(each.span_m for each in influences) / 2
    # On a long span the far field is smooth, and a few nodes hold it.
    far_m = np.arange(2 * _FAR_STEP_M, end_m, _FAR_STEP_M * max(end_m // 15, 1))
    half_m = np.concatenate([_NEAR_M[end_m - 0.05 > _NEAR_M], far_m[far_m < end_m - 0.05], [end_m]])
    return np.concatenate([-half_m[:0:-1], half_m]).round(9)
