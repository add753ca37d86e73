"""The girders' forces under the worst placings of each load model.

The deck is the same at both ends and vehicles drive both ways, so one transition section stands for both.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ...arrays import Floats, Ints
from ...loads.models import LoadModel, Traffic
from ...loads.surfaces import Loading, Surfaces, SurfaceSearch, WorstOnSurfaces
from ...mechanics import plate as plates
from .row import Row

# Both divide the axle spacing of the DIN vehicles. The surfaces curve most near the transition section.
_FINE_STEP_M = 0.3
_COARSE_STEP_M = 0.75
_FINE_STEPS = 11
# The surfaces to place loads on, as signs of the shear stresses from Q and M_T.
_SIGNS = [(1, 0), (0, 1), (0, -1), (1, 1), (1, -1)]
_REVERSED_SIGNS = [(-1, 0), (-1, 1), (-1, -1)]


@dataclass(frozen=True)
class Placing:
    """One placing of the traffic, with M, Q and M_T at the transition section of every girder."""

    position: Mapping[str, float | str]
    traffic: Traffic
    loading: Loading
    forces: Floats


@dataclass(frozen=True)
class Extremes:
    """Of one load model, over the searched girders: a row for each of `signs`, then the midspan moment."""

    model: LoadModel
    signs: Ints
    search: SurfaceSearch
    # y · x × (M, Q, M_T) · girders.
    at_transition: Floats
    cases: Sequence[WorstOnSurfaces]
    effects: Floats

    @property
    def shear_stresses_mpa(self) -> Floats:
        return self.effects[:-1]

    @property
    def midspan_knm(self) -> Floats:
        return np.asarray(self.effects[-1])

    def placing(self, row: int, girder: int) -> Placing:
        worst, surface = self.case(row, girder)
        loading = self.search.loading(worst, surface)
        forces = (loading.nodal_kn.ravel() @ self.at_transition).reshape(3, -1)
        return Placing(worst.described(surface), worst.traffic, loading, forces)

    def case(self, row: int, girder: int) -> tuple[WorstOnSurfaces, int]:
        """The case of the load model that gives this extreme, and the index of its surface."""
        surface = row % len(self.effects) * self.effects.shape[1] + girder
        return max(self.cases, key=lambda worst: worst.effect[surface]), surface


def girder_surfaces(row: Row) -> tuple[Floats, Floats, Floats]:
    """x, y, and y × x × effects × girders: M, Q and M_T at the transition section, then M at midspan."""
    series, span_m, section_m = plates.solve(row.plate), row.girder.span_m, row.girder.transition_m
    x_m = _road_nodes_m(span_m, section_m)
    at_section = (plates.moment_surfaces, plates.shear_surfaces, plates.torsion_surfaces)
    surfaces = [
        *(each(series, x_m, section_m) for each in at_section),
        plates.moment_surfaces(series, x_m, span_m / 2),
    ]
    return x_m, series.y_m, np.stack(surfaces, axis=2)[..., row.strips]


def find_extremes(row: Row, models: Sequence[LoadModel]) -> list[Extremes]:
    x_m, y_m, ordinates = girder_surfaces(row)
    m, q, m_t, midspan = np.moveaxis(ordinates[..., : row.searched_count], 2, 0)
    stresses, signs = row.girder.stresses(m, q, m_t), _signs(row)
    searched: Floats = np.concatenate(
        [signs @ np.stack([stresses.tau_q, stresses.tau_t], axis=2), midspan[:, :, None]], axis=2
    )
    # A girder twists most under a wheel near its joint.
    joints_m = np.cumsum(row.plate.widths_m)[:-1].tolist()
    search = SurfaceSearch(Surfaces(x_m, y_m, searched.reshape(len(y_m), len(x_m), -1), joints_m), row.road)
    at_transition = ordinates[:, :, :3].reshape(-1, 3 * row.count)
    found = []
    for model in models:
        cases = [search.worst(traffic) for traffic in model.cases]
        effects = np.max([worst.effect for worst in cases], axis=0).reshape(len(signs) + 1, -1)
        found.append(Extremes(model, signs, search, at_transition, cases, effects))
    return found


def greatest_midspan_knm(row: Row, model: LoadModel) -> float:
    """In any girder."""
    x_m, y_m, ordinates = girder_surfaces(row)
    search = SurfaceSearch(Surfaces(x_m, y_m, ordinates[:, :, -1, : row.searched_count]), row.road)
    return max(float(search.worst(traffic).effect.max()) for traffic in model.cases)


def _signs(row: Row) -> Ints:
    """Traffic gives little negative shear. It counts only where prestress takes most of the positive."""
    permanent, prestress = row.girder.permanent(row.extra_kn_m), row.girder.prestress(row.prestress_left)
    may_reverse = np.any(permanent.tau_q / 2 + prestress.tau_q < 0)
    return np.array(_SIGNS + _REVERSED_SIGNS if may_reverse else _SIGNS)


def _road_nodes_m(span_m: float, section_m: float) -> Floats:
    """Counted from the section near it, and from midspan beyond. The section stands twice, for the shear."""
    near_m = section_m + _FINE_STEP_M * np.arange(-int(section_m / _FINE_STEP_M), _FINE_STEPS + 1)
    reach = int(span_m / 2 / _COARSE_STEP_M)
    far_m = span_m / 2 + _COARSE_STEP_M * np.arange(-reach, reach + 1)
    grid_m = np.append(near_m, far_m[far_m > near_m[-1] + 0.01])
    marks_m = np.array([0.0, section_m, section_m, span_m / 2, span_m])
    is_free = (np.abs(grid_m[:, None] - marks_m).min(axis=1) > 0.01) & (grid_m < span_m)
    return np.sort(np.append(marks_m, grid_m[is_free]))
