"""Ring and backing as one sheet: its state under a load, and the multiple of a load that reaches a limit.

Each step takes the tension out of the backing as the last step left it, and solves the sheet again. Every
step is in equilibrium. The last changes next to nothing, and leaves no more tension than the rule allows.
"""

from collections.abc import Hashable
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from ....arrays import Floats
from ....mechanics.plane_stress import Sheet, Tangent, principal
from ....result import FACTOR_CAP
from ..model import Model
from .mesh import ArchMesh
from .search import Failure, Solution
from .sheet_loads import permanent_loads, top_edge, unit_loads
from .sheet_sites import BOND, COMPRESSION, Limits, build_sites, limits_near

# The share of its stiffness that stretched backing keeps, unless that leaves too much tension.
_KEPT, _LEAST_KEPT = 1e-3, 1e-6
_MOST_STEPS = 150
# Of the factor and of the joints' moments from one step to the next.
_SETTLED, _SETTLED_IN_A_TRIAL = 1e-3, 2e-2
# Limits that this multiple of a load would reach are kept as ways of failing.
_NEAR = 4.0


@dataclass(frozen=True)
class State:
    displacement: Floats
    # Sites × 3.
    values: Floats
    factor: float
    tension_kpa: float


class Composite:
    def __init__(self, model: Model, meshed: ArchMesh, modulus: float, tension_mpa: float) -> None:
        """The model's ring must be the whole one, from springing to springing."""
        self.model, self.meshed = model, meshed
        edges = [meshed.joints[0], meshed.joints[-1], *(haunch.bed for haunch in meshed.haunches)]
        held = [meshed.mesh.side(*ends) for edge in edges for ends in pairwise(edge)]
        self.sheet = Sheet(meshed.mesh, np.unique(held), meshed.voussoir < 0, modulus)
        self.sites = build_sites(model, meshed, self.sheet, float(model.ring.intact.depth_m.min()) / 2)
        top = top_edge(model, meshed)
        self.unit, self._nodal = unit_loads(model, top), top.nodal
        self._permanent = permanent_loads(model, meshed, top, model.permanent_cases)
        self._tension_kpa = 1000 * tension_mpa
        self.standing: list[State] = []
        for case in range(len(model.permanent_cases)):
            start = self.standing[-1] if self.standing else self._uncracked()
            self.standing.append(self.under(np.zeros(top.nodal.shape[1]), case, start))
        self._last_trial = self.standing[0]

    def under(self, load: Floats, case: int, start: State) -> State:
        """The state under a permanent case and this load on the top edge."""
        return self._settle(load, case, replace(start, factor=1.0), _SETTLED, to_limit=False)[0]

    def is_within_limits(self, state: State) -> bool:
        limits = limits_near(self.model, self.sites, state.values)
        return bool(np.all((limits.weights * state.values[limits.site]).sum(axis=1) <= limits.bound))

    def solve(self, load: Floats, near: tuple[Hashable, Failure[State]] | None) -> Solution[State]:
        if near:
            case, expected = near[1].case, 1 / max(float(near[1].weights @ load), 1 / FACTOR_CAP)
            start = replace(near[1].state, factor=expected)
        else:
            case, start = 0, self._last_trial
        state, tangent = self._settle(
            load, case, start, _SETTLED if near else _SETTLED_IN_A_TRIAL, to_limit=True
        )
        self._last_trial = state
        return Solution(
            state.factor, case, state, self._failures(state, tangent, load, case, near and near[0])
        )

    def _uncracked(self) -> State:
        return State(np.zeros(self.sheet.size), np.zeros((self.sites.bonds.stop, 3)), 0.0, 0.0)

    def _settle(
        self, load: Floats, case: int, state: State, tolerance: float, *, to_limit: bool
    ) -> tuple[State, Tangent]:
        loads = np.column_stack([self._permanent[:, case], self._nodal @ load])
        displacement, kept, stride, change = state.displacement, _KEPT, 1.0, 0.0
        depth_m = self.model.ring.joints.depth_m
        for _ in range(_MOST_STEPS):
            tangent = self.sheet.tangent(displacement, kept)
            parts = tangent.displacements(loads)
            values, stresses = self._values(tangent, parts)
            factor = reached = state.factor
            if to_limit:
                reached = self._first_limit(values, factor)
                # A factor that swings to and fro is followed less and less.
                stride = stride / 2 if (reached - factor) * change < 0 else min(1.5 * stride, 1.0)
                change = min(max(reached, factor / 2), 2 * factor) - factor
                factor += stride * change
            mix = np.array([1.0, reached])
            before, tension_kpa = state, float(principal(stresses @ mix)[0].max())
            state = State(parts @ mix, values @ mix, reached, tension_kpa)
            now, then = state.values[: len(depth_m)], before.values[: len(depth_m)]
            moved = float((np.abs(now - then)[:, 1] / depth_m).max() / np.abs(now[:, 0]).max())
            if moved <= tolerance and abs(reached - before.factor) <= tolerance * reached:
                if tension_kpa <= self._tension_kpa or tolerance > _SETTLED:
                    return state, tangent
                if moved <= tolerance / 10:
                    kept = max(kept / 2, _LEAST_KEPT)
            state, mix = replace(state, factor=factor), np.array([1.0, factor])
            displacement = self.sheet.approach(displacement, parts @ mix, loads @ mix, kept)
        if tolerance > _SETTLED:
            return state, tangent
        raise ArithmeticError("The removal of tension did not settle.")

    def _values(self, tangent: Tangent, displacements: Floats) -> tuple[Floats, Floats]:
        """Sites × 3 × loads, and the stresses in the backing."""
        count, stresses = displacements.shape[1], self.sheet.stresses(tangent, displacements)
        in_ring = self.sites.from_displacements @ displacements
        in_backing = self.sites.from_stresses @ stresses.reshape(-1, count)
        return np.vstack([in_ring, in_backing]).reshape(-1, 3, count), stresses

    def _first_limit(self, values: Floats, factor: float) -> float:
        """The factor at which the linear sheet reaches it. Tangents to curved limits follow that factor."""
        for _ in range(2):
            limits = limits_near(self.model, self.sites, values @ np.array([1.0, factor]))
            factor = min(max(float(_factors(limits, values).min()), 1e-6), FACTOR_CAP)
        return factor

    def _failures(
        self, state: State, tangent: Tangent, load: Floats, case: int, tried: Hashable
    ) -> dict[Hashable, Failure[State]]:
        """The limit that was tried, and those that are near and nearer than at the sites beside them."""
        limits = limits_near(self.model, self.sites, state.values)
        parts = tangent.displacements(np.column_stack([self._permanent[:, case], self._nodal @ load]))
        factors = _factors(limits, self._values(tangent, parts)[0])
        beside = (
            np.where(np.roll(limits.site, shift) == limits.site - shift, np.roll(factors, shift), np.inf)
            for shift in (1, -1)
        )
        is_least = (factors <= np.minimum(*beside)) | (limits.kind == BOND)
        # Patches come in no order, so the worst stands for all.
        patches = np.flatnonzero(limits.kind == COMPRESSION)
        is_least[patches] = patches == patches[factors[patches].argmin()]
        chosen = {
            int(factors.argmin()),
            *np.flatnonzero(is_least & (factors < _NEAR * state.factor)).tolist(),
        }
        rows = sorted(chosen | {tried} if isinstance(tried, int) else chosen)

        # By reciprocity, one solution gives a limit's answer to every load.
        weights = np.zeros((*state.values.shape, len(rows)))
        weights[limits.site[rows], :, np.arange(len(rows))] = limits.weights[rows]
        on_ring, on_backing = (
            each.reshape(-1, len(rows)) for each in np.split(weights, [self.sites.joint_count])
        )
        strains = tangent.moduli @ (self.sites.from_stresses.T @ on_backing).reshape(-1, 3, len(rows))
        answers = tangent.displacements(
            self.sites.from_displacements.T @ on_ring + self.sheet.strain.T @ strains.reshape(-1, len(rows))
        ).T
        reserves = limits.bound[rows, None] - answers @ self._permanent
        lines = answers @ self._nodal
        # A limit that seems spent without traffic is far from the state it was found in, and must be tried.
        least = np.maximum(reserves.min(axis=1), 0.05 * state.factor * np.abs(lines @ load) + 1e-9)
        return {
            row: Failure(line / reserve, int(cases.argmin()), state)
            for row, line, reserve, cases in zip(rows, lines, least, reserves, strict=True)
        }


def _factors(limits: Limits, values: Floats) -> Floats:
    """For each limit, the multiple of the second load that reaches it beside the first."""
    standing, moving = np.einsum("le,lek->kl", limits.weights, values[limits.site])
    acts = moving > 1e-9
    return np.where(acts, (limits.bound - standing) / np.where(acts, moving, 1.0), np.inf)
