"""The ring as rigid blocks: its strengths and permanent loads, and its collapse under a load."""

import math
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import product

import numpy as np

from ....arrays import Floats
from ....mechanics.rigid_blocks import Chain, Collapse, Joints
from ....result import Step, formula
from ....rule_set import RuleReader
from ..model import Model, patch_loads
from ..permanent import permanent_cases
from .search import Failure, Solution, UnitLoads

SOURCE = "traglast"


@dataclass(frozen=True)
class PartialFactors:
    permanent_unfavourable: float = 1.0
    permanent_favourable: float = 1.0
    traffic: float = 1.0
    strength: float = 1.0
    friction: float = 1.0
    passive_pressure: float = 1.0


@dataclass(frozen=True)
class Resistances:
    """Design values. `passive` is the coefficient of earth pressure that the fill can reach."""

    strength: Step
    friction: Step
    passive: Step | None


@dataclass(frozen=True)
class Standing:
    """One of the model's permanent cases under one partial factor. Loads run over blocks × 3."""

    case: int
    factor: float
    weight: Floats
    # The fill's push with a coefficient of 1, and the least and the greatest coefficient.
    push: Floats
    least: float
    greatest: float

    @property
    def loads(self) -> Floats:
        return self.factor * self.weight + self.least * self.push

    @property
    def support(self) -> Floats:
        return (self.greatest - self.least) * self.push

    def coefficients(self, motion: Floats) -> Floats:
        """The fill resists a block that moves into it."""
        return np.where((self.push * motion).sum(axis=1) < 0, self.greatest, self.least)

    def resisting_work(self, collapse: Collapse) -> float:
        loads = self.factor * self.weight + self.coefficients(collapse.motion)[:, None] * self.push
        return float(collapse.crushing.sum() - (loads * collapse.motion).sum())


def read_resistances(
    model: Model, friction_angle_deg: float | None, factors: PartialFactors, rules: RuleReader
) -> Resistances:
    """With no friction angle, the fill does not resist."""
    known: Mapping[str, float] = {
        "rule_ratio": rules["arch.limit_analysis.strength_to_permissible"],
        "σ_perm": model.inputs.strength.permissible.value,
        "γ_M": factors.strength,
        "μ_k": rules["arch.sliding"]["friction"],
        "γ_μ": factors.friction,
        "m_p": rules["arch.limit_analysis.passive_share"],
        "φ'": friction_angle_deg or 0.0,
        "γ_E": factors.passive_pressure,
    }
    strength_mpa = known["rule_ratio"] * known["σ_perm"] / factors.strength
    passive = known["m_p"] * math.tan(math.radians(45 + known["φ'"] / 2)) ** 2 / factors.passive_pressure
    source = rules.source("arch.limit_analysis.strength_to_permissible")
    return Resistances(
        formula("f_d", "{rule_ratio} · {σ_perm} / {γ_M}", known, strength_mpa, "N/mm²", source),
        formula("μ", "{μ_k} / {γ_μ}", known, known["μ_k"] / factors.friction, "", SOURCE),
        formula("K_p", "{m_p} · tan(45° + {φ'}° / 2)² / {γ_E}", known, passive, "", SOURCE)
        if friction_angle_deg
        else None,
    )


class Blocks:
    def __init__(self, model: Model, resistances: Resistances, factors: PartialFactors) -> None:
        ring, resolve = model.ring, model.statics.resolve
        strength_kpa = 1000 * resistances.strength.value
        self._chain = Chain(
            Joints(resolve, ring.joints.depth_m, ring.hinges, strength_kpa, resistances.friction.value)
        )
        passive = resistances.passive.value if resistances.passive else 0.0
        self.cases: Sequence[Standing] = _standing(model, passive, factors)
        self.unit = _unit_loads(model)

    def stands(self) -> bool:
        return all(self._chain.collapse(case.loads, case.support, 0 * case.loads) for case in self.cases)

    def solve(self, load: Floats, near: tuple[Hashable, Failure[Collapse]] | None) -> Solution[Collapse]:
        case = near[1].case if near else 0
        standing = self.cases[case]
        collapse = self._chain.collapse(standing.loads, standing.support, load.reshape(-1, 3))
        if collapse is None:
            raise ArithmeticError("The ring has no equilibrium under permanent load.")
        # A mechanism is one under every permanent case, and forms first under that which resists least.
        works = [each.resisting_work(collapse) for each in self.cases]
        failures: dict[Hashable, Failure[Collapse]] = {}
        if min(works) > 0:
            weights = collapse.motion.ravel() / min(works)
            name = weights.astype(np.float32).tobytes()
            failures[name] = Failure(weights, int(np.argmin(works)), collapse)
        return Solution(collapse.factor, case, collapse, failures)


def _unit_loads(model: Model) -> UnitLoads:
    """Axles spread to the extrados only: a hinge under the load lies at that face, not on the axis."""
    x_m, extrados_m = model.road_x_m, model.ring.intact.extrados_m
    edges_m = np.maximum.accumulate(extrados_m[:, 0])
    depth_m = np.maximum(model.ring.road_y_m - np.interp(x_m, edges_m, extrados_m[:, 1]), 0.0)
    spread_m = depth_m * math.tan(math.radians(model.inputs.spread_deg))

    def on_blocks(half_length_m: Floats) -> Floats:
        return patch_loads(edges_m, x_m, half_length_m).reshape(len(x_m), -1)

    axles = {length_m: on_blocks(length_m / 2 + spread_m) for length_m in model.axle_forces}
    return UnitLoads(x_m, on_blocks(np.full_like(x_m, (x_m[1] - x_m[0]) / 2)), axles)


def _standing(model: Model, passive: float, factors: PartialFactors) -> list[Standing]:
    """Weight steadies a ring but crushes it, so it is taken with either partial factor."""
    found = []
    both = dict.fromkeys((factors.permanent_favourable, factors.permanent_unfavourable))
    for (index, case), factor in product(enumerate(model.permanent_cases), both):
        alone = replace(model.inputs, unit_weights=(case.unit_weights,), earth_pressures=(0.0, 1.0))
        weight, pushed = (each.loads for each in permanent_cases(alone, model.ring))
        least = factor * case.earth_pressure
        found.append(Standing(index, factor, weight, pushed - weight, least, max(least, passive)))
    return found
