"""The forces that temperature leaves in an uncracked ring."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product

import numpy as np

from ....arrays import Floats
from ....result import Step
from ....rule_set import RuleReader
from ..flexibility import ring_stiffness, thermal_movements
from ..model import Model


@dataclass(frozen=True)
class Restraint:
    # For each state: the uniform change, and by how much the extrados is warmer than the intrados.
    states_k: Floats
    # From 1 K of each: 2 × (N, M, V) × joints.
    unit_forces: Floats

    @property
    def forces(self) -> Floats:
        """States × (N, M, V) × joints."""
        return np.tensordot(self.states_k, self.unit_forces, 1)

    def step(self, state: int, force: int, joint: int, source: str) -> Step:
        symbol, unit = (("N", "kN/m"), ("M", "kNm/m"), ("V", "kN/m"))[force]
        uniform_k, gradient_k = self.states_k[state].tolist()
        uniform, gradient = self.unit_forces[:, force, joint].tolist()
        inputs = {"ΔT_N": uniform_k, "t_N": uniform, "ΔT_M": gradient_k, "t_M": gradient}
        value = uniform_k * uniform + gradient_k * gradient
        return Step(f"{symbol}_T", "{ΔT_N} · {t_N} + {ΔT_M} · {t_M}", inputs, value, unit, source)


def temperature_states_k(cover_m: float, rules: RuleReader) -> Floats:
    """Every other state lies between these."""
    rule = rules["arch.temperature"]
    uniform_k = (-rule["contraction_k"], rule["expansion_k"])

    def states() -> Iterator[tuple[float, float]]:
        if cover_m >= rules["arch.temperature.no_gradient_from_cover_m"]:
            yield from ((each, 0.0) for each in uniform_k)
            return
        for uniform, gradient in product(uniform_k, (rule["top_warmer_k"], -rule["bottom_warmer_k"])):
            yield uniform, rule["gradient_share"] * gradient
            yield rule["uniform_share"] * uniform, gradient

    return np.array(list(states()), dtype=float)


def thermal_reactions(model: Model, modulus_mpa: float, rules: RuleReader) -> Floats:
    """On the left springing of a ring between rigid supports, from 1 K of each kind: 2 × 3."""
    movements = thermal_movements(model.ring.joints, rules["arch.temperature"]["expansion"])
    return movements @ ring_stiffness(model.ring, modulus_mpa)


def restraint_between_abutments(model: Model, modulus_mpa: float, rules: RuleReader) -> Restraint:
    forces = model.statics.resolve @ thermal_reactions(model, modulus_mpa, rules).T
    return Restraint(temperature_states_k(model.inputs.cover_m, rules), forces.transpose(2, 1, 0))
