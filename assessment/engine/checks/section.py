"""Bending resistance of a concrete section with bonded steel, by strain compatibility (EN 1992-1-1, 6.1).

Depths run from the compressed face. N is positive in compression. Concrete follows the parabola and
rectangle of 3.1.7, and steel is elastic, then plastic.
"""

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats

# Neutral axes tried, as shares of the height. Forces between two of them are interpolated.
_AXES = np.geomspace(1e-4, 1.0, 1200)


@dataclass(frozen=True)
class Steel:
    area_m2: float
    depth_m: float
    yield_mpa: float
    modulus_mpa: float
    # Of a tendon, while the concrete beside it is unstrained.
    prestrain: float = 0.0


@dataclass(frozen=True)
class Strains:
    peak: float
    crushing: float
    steel: float


@dataclass(frozen=True)
class Section:
    # Width and thickness of each, stacked from the compressed face.
    rectangles_m: tuple[tuple[float, float], ...]
    steel: tuple[Steel, ...]
    f_cd_mpa: float
    strains: Strains


@dataclass(frozen=True)
class Resistance:
    m_knm: Floats
    neutral_axis_m: Floats
    # The concrete's force, and its depth.
    concrete_kn: Floats
    concrete_depth_m: Floats
    # The tension in each steel.
    steel_kn: tuple[Floats, ...]


def bending_resistance(section: Section, n_kn: Floats | float = 0.0, about_m: float = 0.0) -> Resistance:
    """Under an axial force at the depth `about_m`. Zero where the section cannot take that force."""
    widths_m, thicknesses_m = np.array(section.rectangles_m).T
    axis_m = _AXES * thicknesses_m.sum()
    lowest_m = max((steel.depth_m for steel in section.steel), default=0.0)
    curvature = np.minimum(
        section.strains.crushing / axis_m, section.strains.steel / np.maximum(lowest_m - axis_m, 1e-9)
    )

    edges_m = np.concatenate([[0.0], np.cumsum(thicknesses_m)])
    force, moment = _stress_integrals(curvature[:, None] * (axis_m[:, None] - edges_m), section.strains.peak)
    strength_kpa = 1000 * section.f_cd_mpa
    concrete_kn = strength_kpa * (-np.diff(force) @ widths_m) / curvature
    concrete_depth_m = axis_m - strength_kpa * (-np.diff(moment) @ widths_m) / curvature**2 / concrete_kn

    axial_kn, m_knm = concrete_kn.copy(), concrete_kn * (about_m - concrete_depth_m)
    steel_kn = []
    for steel in section.steel:
        strain = steel.prestrain + curvature * (steel.depth_m - axis_m)
        tension_kn = (
            1000 * steel.area_m2 * np.clip(steel.modulus_mpa * strain, -steel.yield_mpa, steel.yield_mpa)
        )
        steel_kn.append(tension_kn)
        axial_kn -= tension_kn
        m_knm += tension_kn * (steel.depth_m - about_m)

    def at_n(values: Floats) -> Floats:
        return np.asarray(np.interp(n_kn, axial_kn, values, left=0, right=0))

    return Resistance(
        at_n(m_knm.clip(0)),
        at_n(axis_m),
        at_n(concrete_kn),
        at_n(concrete_depth_m),
        tuple(map(at_n, steel_kn)),
    )


def _stress_integrals(strain: Floats, peak: float) -> tuple[Floats, Floats]:
    """∫σ dε and ∫σ·ε dε from zero, with σ as a share of the strength."""
    u = np.clip(strain / peak, 0, None)
    curved = np.minimum(u, 1.0)
    force = curved**2 - curved**3 / 3 + u - curved
    moment = 2 * curved**3 / 3 - curved**4 / 4 + (u**2 - curved**2) / 2
    return peak * force, peak**2 * moment
