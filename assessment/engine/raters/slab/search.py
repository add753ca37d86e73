"""The exact search of every load model on the chosen sites of one span."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ...arrays import Floats
from ...loads.models import LoadModel, Vehicle
from ...loads.surfaces import Contact, Loading, Road, Surfaces, SurfaceSearch, WorstOnSurfaces
from . import mesh
from .choice import Choice
from .sites import Limit
from .span import NODE_STEP_M, Span, ordinates

# Within this distance of a site of shear the nodes along are three times as close.
_NEAR_M = 1.2
# In a short span they are that close everywhere, unless its skew makes it long.
_SHORT_SPAN_M, _SHORT_M = 7.0, 14.0
# Positions × layouts × surfaces in one search, which bounds the memory under long vehicles.
_BLOCK = 3_000_000


@dataclass(frozen=True, eq=False)
class Site:
    choice: Choice
    limit: Limit
    # Of its two effects: the influence surfaces, 2 × along × across, and what stands on them, 2 × 4.
    coefficients: Floats
    standing: Floats

    @property
    def check(self) -> str:
        return self.choice.surveyed.sites.check(self.choice.mix, is_bare=self.is_bare)

    @property
    def is_bare(self) -> bool:
        return bool(self.choice.surveyed.sites.is_bare[self.choice.cut, self.choice.mix])

    @property
    def is_shear(self) -> bool:
        return self.choice.surveyed.sites.mode == "shear"

    @property
    def s_m(self) -> float:
        return float(self.choice.surveyed.sites.cuts.s_m[self.choice.cut])

    @property
    def y_m(self) -> float:
        return float(self.choice.surveyed.sites.cuts.y_m[self.choice.cut])


@dataclass(frozen=True)
class _WheelLine:
    """A unit wheel at each node along, on one y."""

    along: Floats
    across: Floats
    shares: Floats
    ordinates: Floats


def searches(
    span: Span, choices: Sequence[Choice], models: Sequence[LoadModel], against_kerb: bool
) -> Iterator["Search"]:
    sites = list(_solved(span, choices))
    step_m = NODE_STEP_M / mesh.REFINEMENT
    at_m = {each.s_m + float(span.model.shift_m(np.array(each.y_m))) for each in sites if each.is_shear}
    near_m = [span.lattice_m(x_m - _NEAR_M, x_m + _NEAR_M, step_m / 3) for x_m in at_m]
    length_m = span.model.spans_m[span.index] + abs(span.model.skew) * span.model.carriageway.width_m
    in_span_m = (
        step_m / 3 if length_m < _SHORT_M and span.model.spans_m[span.index] < _SHORT_SPAN_M else step_m
    )
    x_m = np.unique(np.concatenate([span.nodes_m(in_span_m, round(8 * mesh.REFINEMENT)), *near_m]))
    axles = max(len(lane.vehicle.offsets_m) for each in models for case in each.cases for lane in case.lanes)
    layouts = 8 * span.model.carriageway.width_m
    at_once = max(int(_BLOCK / (len(x_m) * axles * layouts)), 1)
    for first in range(0, len(sites), at_once):
        yield Search(span, sites[first : first + at_once], x_m, against_kerb)


def _solved(span: Span, choices: Sequence[Choice]) -> Iterator[Site]:
    for surveyed in dict.fromkeys(each.surveyed for each in choices):
        own, sites = [each for each in choices if each.surveyed is surveyed], surveyed.sites
        influences = span.plate.influences(sites.cuts[np.array([each.cut for each in own])], sites.effects)
        for choice, coefficients, standing in zip(
            own, influences.coefficients, span.standing(influences), strict=True
        ):
            for limit in sites.limits(choice.cut, choice.mix):
                yield Site(choice, limit, coefficients, standing)


class Search:
    def __init__(self, span: Span, sites: Sequence[Site], x_m: Floats, against_kerb: bool) -> None:
        model = span.model
        self.span, self.sites, self._x_m = span, sites, x_m
        self._coefficients = np.stack([each.coefficients.T @ each.limit.mix for each in sites], axis=2)
        # A third column of wheel shares leaves the wheels whole.
        middle_m = sum(span.ends_m) / 2
        self._ends = [int(each.s_m > middle_m) if each.is_shear else 2 for each in sites]
        self._along: dict[float, dict[float, Floats]] = defaultdict(dict)
        self._lines: dict[tuple[float, float], dict[float, _WheelLine]] = defaultdict(dict)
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
        along, across = self._cells
        effects = (across.T @ (loading.area_kn[:, None] @ along)[:, 0]).ravel() @ pair.reshape(-1, 2)
        for placed in loading.lanes:
            lines = self._wheel_lines(
                placed.lane.vehicle, np.array([band.centre_m for band in placed.wheels])
            )
            for band, line in zip(placed.wheels, lines, strict=True):
                both = (pair.T @ line.across) @ line.along.T * line.shares[:, self._ends[surface]]
                wheels = [each for each in loading.wheels if each.band == band]
                at_m, loads_kn = [each.x_m for each in wheels], [each.load_kn for each in wheels]
                effects += [np.interp(at_m, self._x_m, each) @ loads_kn for each in both]
        return loading, effects

    def _under_wheels(self, vehicle: Vehicle, centres_m: Floats) -> Floats:
        return np.stack([line.ordinates for line in self._wheel_lines(vehicle, centres_m)], axis=1)

    def _wheel_lines(self, vehicle: Vehicle, centres_m: Floats) -> list[_WheelLine]:
        """They are kept, since the wheels of most vehicles meet the same lines."""
        span = self.span
        length_m, width_m = (
            each_m + 2 * span.model.spread_m for each_m in (vehicle.contact_length_m, vehicle.contact_width_m)
        )
        wanted_m, lines = centres_m.round(6).tolist(), self._lines[length_m, width_m]
        if new_m := sorted(set(wanted_m) - lines.keys()):
            y_m = np.array(new_m)
            along = self._patches_along(length_m, y_m)
            across = span.plate.across.means(y_m - width_m / 2, y_m + width_m / 2)
            shares = np.concatenate(
                [span.wheel_shares(self._x_m, y_m), np.ones((*along.shape[:2], 1))], axis=2
            )
            found = ordinates(self._coefficients, along, across) * shares[:, :, self._ends]
            lines.update(zip(new_m, map(_WheelLine, along, across, shares, found), strict=True))
        return [lines[each_m] for each_m in wanted_m]

    def _patches_along(self, length_m: float, y_m: Floats) -> Floats:
        known, shifts_m = self._along[length_m], self.span.model.shift_m(y_m).tolist()
        if new_m := sorted(set(shifts_m) - known.keys()):
            known.update(
                zip(new_m, self.span.patches_along(self._x_m, length_m, np.array(new_m)), strict=True)
            )
        return np.array([known[each_m] for each_m in shifts_m])


def _cells_m(nodes_m: Floats) -> tuple[Floats, Floats]:
    """Centre and size of each node's share. Its ordinate is the mean over that, so that areas add up."""
    ends_m = np.concatenate([nodes_m[:1], (nodes_m[1:] + nodes_m[:-1]) / 2, nodes_m[-1:]])
    return (ends_m[1:] + ends_m[:-1]) / 2, np.diff(ends_m)
