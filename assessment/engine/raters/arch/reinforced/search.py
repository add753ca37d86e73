"""The worst traffic for limits that are linear in a joint's N, M and V."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from ....arrays import Floats
from ....loads.search import acting_together, worst_on_lines
from ..elastic import influence, picture
from ..joint_checks import JointState
from ..model import Model

METHOD = "elastic"


@dataclass(frozen=True)
class LinearLimits:
    """At each joint, weights · (N, M, V) ≤ bound holds for every limit."""

    # Joints × limits × 3, and joints × limits.
    weights: Floats
    bounds: Floats
    # Factored, without traffic: alternatives × (N, M, V) × joints.
    standing: Floats
    # The lines to place loads on, as weights too: lines of each joint × joints × 3.
    lines: Floats

    @property
    def reserves(self) -> Floats:
        """Alternatives × joints × limits."""
        return np.asarray(self.bounds - np.einsum("jkf,afj->ajk", self.weights, self.standing))

    def failing_joint(self) -> int | None:
        """Of those that fail without traffic, the one that is furthest out."""
        least = self.reserves.min(axis=(0, 2))
        return int(least.round(9).argmin()) if least.min() < 0 else None


@dataclass(frozen=True)
class Found:
    """The state's factor multiplies its traffic as it is: the caller divides by the factor on traffic."""

    state: JointState
    alternative: int
    draw: Callable[[JointState], Mapping[str, Any]]


def worst_states(model: Model, check: str, limits: LinearLimits, on_traffic: Floats) -> Iterator[Found]:
    """One for each way of loading. `on_traffic` is a factor for each joint, which the state's factor obeys.

    The alternatives run over the permanent cases in their slowest axis.
    """
    count = len(model.ring.joints.s_m)
    # Vehicles drive both ways, so one half tells all if the limits are symmetric too.
    if model.is_symmetric and np.allclose(limits.bounds, limits.bounds[::-1]):
        count = (count + 1) // 2
    joints = np.tile(np.arange(count), len(limits.lines))
    companions = influence(model, limits.lines[:, :count].reshape(-1, 3), joints)
    reserves = limits.reserves
    least, weights = np.maximum(reserves.min(axis=0)[joints], 0.0), limits.weights[joints]
    for family in model.families:
        each = companions[family.contact_length_m]
        worst = worst_on_lines((family.train, each.lines))
        traffic = acting_together(family.train, each, worst)
        demands = np.einsum("lkf,lf->lk", weights, traffic) * on_traffic[joints, None]
        factors = np.where(demands > 1e-12, least / np.maximum(demands, 1e-12), np.inf)
        line, limit = divmod(int(factors.argmin()), factors.shape[1])
        joint = int(joints[line])
        alternative = int(reserves[:, joint, limit].argmin())
        case = alternative // (len(reserves) // len(model.permanent_cases))
        for load, share in family.members:
            state = JointState(
                check=check,
                method=METHOD,
                factor=float(factors[line, limit]) / share,
                joint=joint,
                eccentricity_limit=0.0,
                permanent=tuple(model.permanent_forces[case, :, joint].tolist()),
                traffic=tuple((share * traffic[line]).tolist()),
                permanent_case=case,
                load=load,
                position=worst.described(line),
            )
            yield Found(state, alternative, partial(picture, model, lines=each.lines, worst=worst, line=line))
