"""Joints of a reinforced ring that have next to no bars keep the limits of plain concrete.

A global factor on all loads leaves M/N and V/N as they are. Without steel in tension, the N-M interaction
alone would let the thrust reach the face, with no margin on traffic.
"""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

import numpy as np

from ....arrays import Bools, Floats
from ....outcome import Entry
from ....rule_set import RuleReader
from ..joint_checks import joint_entry
from ..model import Model
from .search import METHOD, LinearLimits, worst_states
from .steel import JointBars, RingSteel


class PlainJoints:
    def __init__(self, model: Model, steel: RingSteel, bars: JointBars, rules: RuleReader) -> None:
        self._model, self._admitted = model, METHOD in rules["arch.admitted_methods"]
        depth_m = model.ring.joints.depth_m
        least_m2 = rules["arch.reinforced.least_steel_percent"] / 100 * depth_m
        # A positive moment stretches the intrados.
        is_bare = np.array(
            [
                bars.area_m2[[layer.side == side for layer in steel.layers]].sum(axis=0) < least_m2
                for side in (-1, 1)
            ]
        )
        both_bare = np.tile(is_bare.all(axis=0), (2, 1))
        wanted = (
            ("ring_eccentricity", is_bare, model.eccentricity_limit * depth_m, 1),
            ("ring_sliding", both_bare, np.full_like(depth_m, model.friction), 2),
        )
        self.limits = {
            check: _limits(model, where, per_n, force) for check, where, per_n, force in wanted if where.any()
        }

    def entries(self) -> Iterator[Entry]:
        model = self._model
        for check, limits in self.limits.items():
            for found in worst_states(model, check, limits, np.ones_like(model.ring.joints.depth_m)):
                state = replace(found.state, eccentricity_limit=model.eccentricity_limit)
                # Traffic that only relieves such joints has no limit to show.
                if np.isfinite(state.factor):
                    yield joint_entry(model, state, self._admitted, partial(found.draw, state))


def _limits(model: Model, where: Bools, per_n: Floats, force: int) -> LinearLimits:
    """±M or ±V is at most `per_n` · N. `where` runs over both signs, then the joints."""
    lines = np.zeros((2, len(per_n), 3))
    lines[..., 0], lines[..., force] = -per_n, [[1.0], [-1.0]]
    # Elsewhere the limit reads 0 ≤ 1.
    weights = (lines * where[..., None]).transpose(1, 0, 2)
    return LinearLimits(weights, np.where(where.T, 0.0, 1.0), model.permanent_forces, lines)
