"""Shear across a construction joint with bars square to it: EN 1992-1-1, 6.2.5, Eq. (6.25)."""

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats


@dataclass(frozen=True)
class JointStrengths:
    f_ctd_mpa: float
    greatest_stress_mpa: float
    # 0.5 · ν · f_cd
    strut_mpa: float


def joint_resistance_mpa(
    *, c: Floats, mu: Floats, sigma_n_mpa: Floats, steel_mpa: Floats, strengths: JointStrengths
) -> Floats:
    """`steel_mpa` is ρ · f_yd. Compression is positive, and a joint in tension has no adhesion."""
    adhesion_mpa = np.where(sigma_n_mpa >= 0, c * strengths.f_ctd_mpa, 0.0)
    friction_mpa = mu * (np.minimum(sigma_n_mpa, strengths.greatest_stress_mpa) + steel_mpa)
    return np.asarray(np.clip(adhesion_mpa + friction_mpa, 0.0, strengths.strut_mpa))
