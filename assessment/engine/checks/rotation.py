"""Whether steel or concrete limits the plastic rotation of a section: Peter (2019), 2.3.2 and 4.3.

It rests on mean strengths without any safety, so it is an indicator and never a resistance.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np


@dataclass(frozen=True)
class MeanValues:
    f_cm_mpa: float
    e_cm_mpa: float
    peak: float
    crushing: float
    f_ym_mpa: float
    f_tm_mpa: float
    e_s_mpa: float
    rupture: float


def share_of_optimum(
    layers: Sequence[tuple[float, float]], h_m: float, mean: MeanValues, n_per_m: float
) -> float:
    """The steel of one metre of width over that with which it ruptures just as the concrete is crushed.

    A layer is its area in m² and its depth from the compressed face. `n_per_m` is N / M.
    """
    areas_m2, depths_m = np.array(layers).T
    axis_m = depths_m.max() * mean.crushing / (mean.crushing + mean.rupture)
    shares = (np.arange(50) + 0.5) / 50
    eta, k = shares * mean.crushing / mean.peak, 1.05 * mean.e_cm_mpa * mean.peak / mean.f_cm_mpa
    # Eq. 2.9, on slices from the neutral axis outwards.
    slices_mn = mean.f_cm_mpa * np.maximum(k * eta - eta**2, 0) / (1 + (k - 2) * eta) * axis_m / len(shares)
    strains = mean.crushing * (depths_m - axis_m) / axis_m
    law = [0.0, mean.f_ym_mpa / mean.e_s_mpa, mean.rupture], [0.0, mean.f_ym_mpa, mean.f_tm_mpa]
    steel_mn = areas_m2 * np.sign(strains) * np.interp(np.abs(strains), *law)
    concrete = slices_mn @ (1 - n_per_m * (h_m / 2 - axis_m * (1 - shares)))
    return float(steel_mn @ (1 + n_per_m * (depths_m - h_m / 2)) / concrete)
