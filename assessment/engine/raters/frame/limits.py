"""Combines all actions for a family of checks, and finds the multiplier on traffic at which each fails.

The resistance rises with N, so both the combination and the traffic are chosen for the sum that takes this
into account: M − N · dM_Rd/dN. The limit itself is then found with the true resistance.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...rule_set import RuleReader
from ..girder.limit_search import lowest_factors
from .family import Family, Row
from .lines import Targets
from .mesh import N, V
from .model import Model
from .permanent import AT_REST, KINKS, SOIL, WEIGHT, Combinations
from .traffic import Driven, drive

# Less than this is rounding.
_NOTHING = 1e-6


@dataclass(frozen=True)
class Loaded:
    """A family under all loads. A line is a row on one soil."""

    family: Family
    soil: Ints
    row: Ints
    # Lines × actions × (M, V, N).
    actions: Floats
    # Options × lines × actions.
    factors: Floats
    driven: Sequence[Driven]
    # Where its lines start among those that were driven over.
    first: int

    def traffic(self, driven: Sequence[Driven]) -> Floats:
        """Design forces: cases × lines × (M, V, N)."""
        lines = slice(self.first, self.first + len(self.row))
        return np.array([each.partial_factor * each.forces[lines] for each in driven])

    @cached_property
    def standing(self) -> Floats:
        """Design forces without traffic: options × lines × (M, V, N)."""
        return np.asarray(np.einsum("ola,lae->ole", self.factors, self.actions))


@dataclass(frozen=True)
class Limit:
    """Where one check fails first under one load model."""

    loaded: Loaded
    driven: Driven
    line: int
    # On the actions.
    factors: Floats
    rating_factor: float

    @property
    def index(self) -> int:
        return int(self.loaded.row[self.line])

    @property
    def row(self) -> Row:
        return self.loaded.family.rows[self.index]

    @property
    def traffic(self) -> Floats:
        """Characteristic."""
        return np.asarray(self.driven.forces[self.loaded.first + self.line])

    def forces(self, multiplier: float) -> Floats:
        return np.asarray(
            self.factors @ self.loaded.actions[self.line]
            + multiplier * self.driven.partial_factor * self.traffic
        )


def load(
    model: Model, families: Sequence[Family], combinations: Combinations, rules: RuleReader
) -> list[Loaded]:
    """One search serves all families."""
    soils, parts, targets, jumps_m = model.actions.shape[1], [], [], []
    for family in families:
        soil, row = np.divmod(np.arange(soils * len(family.rows)), len(family.rows))
        sections = np.array([each.section for each in family.rows])
        actions = model.actions[:, soil, sections[row]].swapaxes(0, 1)
        n_kn = actions[:, [WEIGHT, SOIL, AT_REST], N].sum(axis=1)
        for _ in range(2):
            weights = np.concatenate([family.weights(each) for each in n_kn.reshape(soils, -1)], axis=1)
            factors = combinations.worst(np.einsum("ole,lae->ola", weights, actions))
            n_kn = (factors[0] * actions[:, :, N]).sum(axis=1)
        parts.append((family, soil, row, actions, factors))
        targets.append((soil, sections[row], weights[0]))
        if family.force == V:
            jumps_m += [model.mesh.s_m[each] for each in set(sections) if model.mesh.member[each] == "deck"]
    soil, section, weights = (np.concatenate(each) for each in zip(*targets, strict=True))
    driven = list(drive(model, Targets(soil, section, weights, np.array(jumps_m)), rules))
    firsts = np.cumsum([0, *(len(part[1]) for part in parts)]).tolist()
    return [Loaded(*part, driven, first) for part, first in zip(parts, firsts, strict=False)]


def limits(loaded: Loaded, kinks: Floats | None = None) -> Iterator[Limit]:
    """For each load model and check. `kinks` is the factor on that action: cases × soils."""
    family, standing, traffic = loaded.family, loaded.standing, loaded.traffic(loaded.driven)
    is_new = [
        (standing[option] != standing[:option]).any(axis=2).all(axis=0) for option in range(len(standing))
    ]
    option, line = (np.tile(each, len(traffic)) for each in np.nonzero(is_new))
    case = np.repeat(np.arange(len(traffic)), len(line) // len(traffic))
    rows, at_rest, acting = loaded.row[line], standing[option, line], traffic[case, line]
    kink = np.zeros(len(line)) if kinks is None else kinks[case, loaded.soil[line]]
    if kinks is not None:
        at_rest += kink[:, None] * loaded.actions[line, KINKS]
    signs = np.array([row.sign for row in family.rows])[rows]

    def excess(which: Ints, multipliers: Floats) -> Floats:
        forces = at_rest[which] + multipliers[:, None] * acting[which]
        return np.asarray(signs[which] * forces[:, family.force] - family.resistance(rows[which], forces))

    def holds(which: Ints, multipliers: Floats) -> Bools:
        return excess(which, multipliers) <= _NOTHING

    checks = np.unique([f"{row.check} {row.is_covered}" for row in family.rows], return_inverse=True)[1]
    models = np.unique([each.load_model.name for each in loaded.driven], return_inverse=True)[1]
    groups = models[case] * (checks.max() + 1) + checks[rows]
    for group, (factor, first) in enumerate(
        zip(*lowest_factors(holds, groups, np.arange(len(groups))), strict=True)
    ):
        if factor == 0:
            # Of places that fail without traffic, the most overloaded.
            members = np.flatnonzero(groups == group)
            first = members[excess(members, np.zeros(len(members))).argmax()]
        factors = loaded.factors[option[first], line[first]].copy()
        factors[KINKS] = kink[first]
        yield Limit(loaded, loaded.driven[case[first]], int(line[first]), factors, float(factor))
