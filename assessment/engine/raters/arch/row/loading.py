"""Permanent load, temperature and traffic on a row, as forces in one ring and the piers at its ends."""

import math
from dataclasses import replace
from functools import cached_property
from itertools import product

import numpy as np

from ....arrays import Floats
from ....rule_set import RuleReader
from ..model import Model, RowRoad, axle_spread_m, patch_loads
from ..reinforced.temperature import thermal_reactions
from .chain import Chain
from .piers import half_head_load

# Road nodes on a span next to the one that is checked, and on one further off, at the least.
_NEAR_NODES, _FAR_NODES = 30, 10


class Loading:
    def __init__(self, chain: Chain, rules: RuleReader) -> None:
        self._chain, self._rules = chain, rules
        spans, origins_x_m = chain.spans, chain.origins_m[:, 0]
        self._axes_x_m = [np.maximum.accumulate(each.ring.intact.centre_m[:, 0]) for each in spans]
        spreads = [axle_spread_m(each.ring, each.spread_deg, rules) for each in spans]
        places_m = np.concatenate(
            [x_m + origin_m for (x_m, _), origin_m in zip(spreads, origins_x_m, strict=True)]
        )
        self._spread_m = np.maximum.accumulate(places_m), np.concatenate([each for _, each in spreads])
        # Where each span's stretch of road begins, and where the last one ends.
        self._borders_m = chain.supports_m[:, 0].copy()
        self._borders_m[[0, -1]] = spans[0].road_x_m[0], spans[-1].road_x_m[-1] + origins_x_m[-1]

    def model(self, span: int) -> Model:
        """Its forces run over the ring's joints, then those of its piers."""
        chain, alone = self._chain, self._chain.spans[span]
        origin_m, step_m = chain.origins_m[span, 0], alone.road_step_m
        x_m = self._road_nodes_m(span)
        spread_m = np.interp(x_m + origin_m, *self._spread_m)
        cases, weights = zip(
            *product(range(len(alone.permanent_cases)), chain.piers.unit_weights_kn_m3), strict=True
        )
        permanent = chain.forces(span, alone.permanent_forces, self._permanent_on_supports)[list(cases)]
        columns = [chain.piers.columns[pier - 1] for pier in chain.piers_of(span)]
        own = [np.hstack([column.own_forces(weight) for column in columns]) for weight in weights]
        permanent[:, :, len(alone.ring.joints.s_m) :] += own
        ends_m = (self._axes_x_m[0][0] - origin_m, self._axes_x_m[-1][-1] + chain.origins_m[-1, 0] - origin_m)
        return replace(
            alone,
            permanent_cases=[alone.permanent_cases[case] for case in cases],
            permanent_forces=permanent,
            road_x_m=x_m,
            area_forces=self._traffic(span, x_m, np.full_like(x_m, step_m / 2)),
            axle_forces={each: self._traffic(span, x_m, each / 2 + spread_m) for each in alone.axle_forces},
            is_symmetric=False,
            row=RowRoad(step_m, ends_m),
        )

    def thermal_forces(self, span: int) -> Floats:
        """From 1 K of each kind in all rings. The piers keep their temperature."""
        reactions, on_supports = self._thermal
        held = (self._chain.spans[span].statics.resolve @ reactions[span].T).transpose(2, 1, 0)
        return self._chain.forces(span, held, on_supports)

    @cached_property
    def _thermal(self) -> tuple[list[Floats], Floats]:
        chain = self._chain
        reactions = [thermal_reactions(each, chain.modulus_mpa, self._rules) for each in chain.spans]
        on_supports = np.zeros((2, len(chain.supports_m), 3))
        for span, each in enumerate(reactions):
            on_supports[:, span : span + 2] += chain.from_reactions(span, each)
        return reactions, on_supports

    @cached_property
    def _permanent_on_supports(self) -> Floats:
        chain = self._chain
        on_supports = np.zeros((len(chain.spans[0].permanent_cases), len(chain.supports_m), 3))
        for span, model in enumerate(chain.spans):
            cases = model.permanent_cases
            on_supports[:, span : span + 2] += chain.from_loads(
                span, np.array([case.loads for case in cases])
            )
            for pier in chain.piers_of(span):
                top_m = chain.supports_m[pier] - chain.origins_m[span]
                heads = [half_head_load(model, span - pier, top_m, case) for case in cases]
                on_supports[:, pier] += heads @ chain.about_support(span, pier).T
        return on_supports

    def _road_nodes_m(self, span: int) -> Floats:
        """Those of the span alone, and some of the same lattice over the spans that it feels."""
        alone = self._chain.spans[span]
        step_m, first_m = alone.road_step_m, alone.road_x_m[0]
        borders = (self._borders_m - self._chain.origins_m[span, 0] - first_m) / step_m
        nodes = [np.arange(len(alone.road_x_m))]
        for other in self._chain.reach(span):
            start, end = math.floor(borders[other] + 1e-6), math.ceil(borders[other + 1] - 1e-6)
            least = {0: math.inf, 1: _NEAR_NODES}.get(abs(other - span), _FAR_NODES)
            stride = max(int((end - start) / least), 1)
            nodes += [
                np.arange(start, end, stride) if other > span else np.arange(end, start, -stride),
                np.array([start, end]),
            ]
        return np.asarray(first_m + step_m * np.unique(np.concatenate(nodes)))

    def _traffic(self, span: int, x_m: Floats, half_length_m: Floats) -> Floats:
        """From a unit load on each node of the road. What falls between two rings goes to their pier."""
        chain = self._chain
        reach, origins_m = chain.reach(span), chain.origins_m[:, 0] - chain.origins_m[span, 0]
        on_supports = np.zeros((len(x_m), len(reach) + 1, 3))
        held = np.zeros((len(x_m), *chain.spans[span].area_forces.shape[1:]))
        for place, other in enumerate(reach):
            axis_m, local_m = self._axes_x_m[other], x_m - origins_m[other]
            on = (local_m + half_length_m > axis_m[0]) & (local_m - half_length_m < axis_m[-1])
            if on.any():
                loads = patch_loads(axis_m, local_m[on], half_length_m[on])
                on_supports[on, place : place + 2] += chain.from_loads(other, loads)
                if other == span:
                    held[on] = chain.spans[span].statics.elastic_forces(loads)
            if place:
                pier_m = chain.supports_m[other, 0] - chain.origins_m[span, 0]
                head_m = np.array(
                    [self._axes_x_m[other - 1][-1] + origins_m[other - 1], axis_m[0] + origins_m[other]]
                )
                on_supports[:, place] += patch_loads(head_m - pier_m, x_m - pier_m, half_length_m)[:, 0]
        return chain.forces(span, held, on_supports, reach.start)
