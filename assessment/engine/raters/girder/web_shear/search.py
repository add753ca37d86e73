"""The rating factors of web and chords. A cheap bound first sets aside the cases that surely hold."""

from collections.abc import Callable

import numpy as np

from ....arrays import Bools, Floats, Ints
from ....checks.thin_web import cot_of
from ..limit_search import lowest_factors
from .cases import Cases
from .methods import CODE, Loaded, chord_excess_kn, web_resistance_kn

_OVERLOAD = 1e9


def least_resistance_kn(cases: Cases, method: str) -> Floats:
    """Load never raises the resistance: it steepens the code's struts, and strains the chords."""
    overload = np.full_like(cases.places.d_m, _OVERLOAD)
    return web_resistance_kn(Loaded(cases.basis, cases.places, overload, overload, overload), method)


def web_factors(cases: Cases, method: str) -> tuple[Floats, Ints]:
    least_kn, tendons_kn = least_resistance_kn(cases, method), cases.places.tendon_shear_kn
    return _factors(
        cases,
        cases.order,
        in_doubt=lambda forces, place: np.abs(forces[0] - tendons_kn[place]) > least_kn[place],
        holds=lambda loaded: loaded.net_shear_kn <= web_resistance_kn(loaded, method),
    )


def chord_factors(cases: Cases, method: str) -> tuple[Floats, Ints]:
    places, basis = cases.places, cases.basis
    least_deg = min(basis.levels.least_angle_deg, basis.levels.level_1_least_angle_deg)
    flattest = basis.annex.greatest_cot if method == CODE else cot_of(least_deg)
    half_cot = np.maximum(flattest / 2, places.d_m / places.web.d_v_m)
    tension_kn, opposite_kn = (
        steel.prestress_kn + steel.resistance_kn for steel in (places.tension_steel, places.opposite_steel)
    )

    def in_doubt(forces: Floats, place: Ints) -> Bools:
        pull_kn = (np.abs(forces[0] - places.tendon_shear_kn[place]) + np.abs(forces[2])) * half_cot[place]
        bending_kn = np.abs(forces[1]) / places.web.d_v_m[place]
        return np.asarray(
            pull_kn > np.minimum(tension_kn[place] - bending_kn, opposite_kn[place] + bending_kn)
        )

    return _factors(
        cases,
        cases.order[cases.has_chord_check[cases.order]],
        in_doubt=in_doubt,
        holds=lambda loaded: np.asarray(chord_excess_kn(loaded, method).max(axis=0) <= 1e-6),
    )


def _factors(
    cases: Cases, tried: Ints, *, in_doubt: Callable[[Floats, Ints], Bools], holds: Callable[[Loaded], Bools]
) -> tuple[Floats, Ints]:
    def each_holds(index: Ints, factors: Floats) -> Bools:
        forces, place = cases.forces(index, factors)
        doubtful = np.flatnonzero(in_doubt(forces, place))
        found = np.ones(len(index), dtype=bool)
        if len(doubtful):
            found[doubtful] = holds(cases.loaded(forces[:, doubtful], place[doubtful]))
        return found

    return lowest_factors(each_holds, cases.load_model, tried)
