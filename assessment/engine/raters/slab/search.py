"""The exact search of every load model on the chosen sites of one span."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ...arrays import Floats
from ...loads.models import LoadModel, Vehicle
from ...loads.surfaces import Contact, Loading, Road, Surfaces, SurfaceSearch, WorstOnSurfaces
from . import mesh
from .sites import Limit
from .span import NODE_STEP_M, Span, ordinates
from .survey import Choice

# Within this distance of a site the nodes along are twice as close.
_NEAR_M = 1.2
# Positions × layouts × surfaces in one search, which bounds the memory under long vehicles.
_BLOCK = 4_000_000


@dataclass(frozen=True, eq=False)
class Site:
    choice: Choice
    limit: Limit
    # Of its two effects: the influence surfaces, 2 × along × across, and what stands on them, 2 × 4.
    coefficients: Floats
    standing: Floats

    @property
    def check(self) -> str:
        return str(self.choice.surveyed.sites.checks[self.choice.cut, self.choice.mix])

    @property
    def s_m(self) -> float:
        return float(self.choice.surveyed.sites.cuts.s_m[self.choice.cut])

    @property
    def y_m(self) -> float:
        return float(self.choice.surveyed.sites.cuts.y_m[self.choice.cut])


def searches(
    span: Span, choices: Sequence[Choice], models: Sequence[LoadModel], against_kerb: bool
) -> Iterator["Search"]:
    sites = list(_solved(span, choices))
    step_m = NODE_STEP_M / mesh.REFINEMENT
    at_m = {each.s_m + float(span.model.shift_m(np.array(each.y_m))) for each in sites}
    near_m = [span.lattice_m(x_m - _NEAR_M, x_m + _NEAR_M, step_m / 2) for x_m in at_m]
    x_m = np.unique(np.concatenate([span.nodes_m(step_m, round(8 * mesh.REFINEMENT)), *near_m]))
    axles = max(len(lane.vehicle.offsets_m) for each in models for case in each.cases for lane in case.lanes)
    layouts = 8 * span.model.carriageway.width_m
    at_once = max(int(_BLOCK / (len(x_m) * axles * layouts)), 1)
    for first in range(0, len(sites), at_once):
        yield Search(span, sites[first : first + at_once], x_m, against_kerb)


def _solved(span: Span, choices: Sequence[Choice]) -> Iterator[Site]:
    for surveyed in dict.fromkeys(each.surveyed for each in choices):
        own, sites = [each for each in choices if each.surveyed is surveyed], surveyed.sites
        influences = span.plate.influences(sites.cuts[np.array([each.cut for each in own])], sites.effects)
        for choice, coefficients, standing in zip(own, influences.coefficients, span.standing(influences), strict=True):
            for limit in sites.limits(choice.cut, choice.mix):
                yield Site(choice, limit, coefficients, standing)


class Search:
    def __init__(self, span: Span, sites: Sequence[Site], x_m: Floats, against_kerb: bool) -> None:
        model = span.model
        self.span, self.sites, self._x_m = span, sites, x_m
        self._coefficients = np.stack([each.coefficients.T @ each.limit.mix for each in sites], axis=2)
        # A third column of wheel shares leaves the wheels whole.
        middle_m = sum(span.ends_m) / 2
        self._ends = [int(each.s_m > middle_m) if each.choice.surveyed.sites.mode == "shear" else 2 for each in sites]
        self._along: dict[tuple[float, float], tuple[Floats, Floats]] = {}
        y_m = np.linspace(0, model.width_m, math.ceil(2 * model.width_m * mesh.REFINEMENT) + 1)
        self._cells = span.patches(*_cells_m(x_m), *_cells_m(y_m))
        self._search = SurfaceSearch(
            Surfaces(x_m, y_m, ordinates(self._coefficients, *self._cells)),
            Road(model.carriageway, model.footways, span.impact.value),
            Contact(self._under_wheels, lambda _: (), against_kerb),
        )

    def worst(self, model: LoadModel) -> list[WorstOnSurfaces]:
        return [self._search.worst(case) for case in model.cases]

    def loading(self, worst: WorstOnSurfaces, surface: int) -> tuple[Loading, Floats]:
        """With the site's two effects under these loads."""
        loading, pair = self._search.loading(worst, surface), self.sites[surface].coefficients.T
        effects = np.tensordot(loading.area_kn, ordinates(pair, *self._cells))
        for placed in loading.lanes:
            for band in placed.wheels:
                along, across, shares = self._wheels(placed.lane.vehicle, np.array([band.centre_m]))
                lines = (ordinates(pair, along, across)[0] * shares[0, :, self._ends[surface], None]).T
                for wheel in (each for each in loading.wheels if each.band == band):
                    effects += wheel.load_kn * np.array([np.interp(wheel.x_m, self._x_m, line) for line in lines])
        return loading, effects

    def _under_wheels(self, vehicle: Vehicle, centres_m: Floats) -> Floats:
        along, across, shares = self._wheels(vehicle, centres_m)
        return np.asarray((ordinates(self._coefficients, along, across) * shares[:, :, self._ends]).transpose(1, 0, 2))

    def _wheels(self, vehicle: Vehicle, centres_m: Floats) -> tuple[Floats, Floats, Floats]:
        span, spread_m = self.span, 2 * self.span.model.spread_m
        length_m, half_m = vehicle.contact_length_m + spread_m, (vehicle.contact_width_m + spread_m) / 2
        keys = [(length_m, shift_m) for shift_m in span.model.shift_m(centres_m).round(6).tolist()]
        if new := {key: y_m for key, y_m in zip(keys, centres_m, strict=True) if key not in self._along}:
            y_m = np.array(list(new.values()))
            shares = np.pad(span.wheel_shares(self._x_m, y_m), ((0, 0), (0, 0), (0, 1)), constant_values=1)
            along = span.patches(self._x_m, length_m, y_m, 0.0)[0]
            self._along.update(zip(new, zip(along, shares, strict=True), strict=True))
        along, shares = (np.array([self._along[key][part] for key in keys]) for part in (0, 1))
        return along, span.plate.across.means(centres_m - half_m, centres_m + half_m), shares


def _cells_m(nodes_m: Floats) -> tuple[Floats, Floats]:
    """Centre and size of each node's share. Its ordinate is the mean over that, so that areas add up."""
    ends_m = np.concatenate([nodes_m[:1], (nodes_m[1:] + nodes_m[:-1]) / 2, nodes_m[-1:]])
    return (ends_m[1:] + ends_m[:-1]) / 2, np.diff(ends_m)
