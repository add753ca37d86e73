"""Shear resistance without shear reinforcement: DIN EN 1992-2 with its annex, 6.2.2, Eq. (6.2a/b)."""

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats


@dataclass(frozen=True)
class PlainShearCoefficients:
    """The national choices. `c_rd_c` and both `c_min` are already divided by γ_c."""

    c_rd_c: float
    k_1: float
    c_min_shallow: float
    c_min_deep: float
    shallow_up_to_mm: float
    deep_from_mm: float
    size_mm: float
    greatest_size_factor: float
    greatest_steel_ratio: float
    greatest_stress_to_f_cd: float


@dataclass(frozen=True)
class PlainShear:
    """`rho_l` and `sigma_cp_mpa` are those that count, after their caps."""

    k: Floats
    rho_l: Floats
    sigma_cp_mpa: Floats
    v_min_mpa: Floats
    v_rd_c_mpa: Floats


def plain_shear(
    *,
    f_ck_mpa: Floats | float,
    f_cd_mpa: Floats | float,
    d_mm: Floats | float,
    rho_l: Floats | float,
    sigma_cp_mpa: Floats | float,
    coefficients: PlainShearCoefficients,
) -> PlainShear:
    """As a stress on b_w · d. Compression is positive; tension lowers the resistance, at most to zero."""
    c = coefficients
    k = np.minimum(1 + np.sqrt(c.size_mm / np.asarray(d_mm, dtype=float)), c.greatest_size_factor)
    rho = np.minimum(rho_l, c.greatest_steel_ratio)
    sigma_mpa = np.minimum(sigma_cp_mpa, c.greatest_stress_to_f_cd * f_cd_mpa)
    c_min = np.interp(d_mm, [c.shallow_up_to_mm, c.deep_from_mm], [c.c_min_shallow, c.c_min_deep])
    v_min_mpa = c_min * k**1.5 * np.sqrt(f_ck_mpa)
    unstressed_mpa = np.maximum(c.c_rd_c * k * np.cbrt(100 * rho * f_ck_mpa), v_min_mpa)
    return PlainShear(k, rho, sigma_mpa, v_min_mpa, np.maximum(unstressed_mpa + c.k_1 * sigma_mpa, 0.0))
