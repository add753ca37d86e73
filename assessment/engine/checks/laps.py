"""Anchorage and laps of straight ribbed bars: EN 1992-1-1, 8.4 and 8.7.3, with the German annex."""

from collections.abc import Sequence
from dataclasses import dataclass


@dataclass(frozen=True)
class LapCoefficients:
    thick_from_mm: float
    few_up_to: float
    thin: Sequence[float]
    thick: Sequence[float]
    free_gap_diameters: float
    least_share: float
    least_diameters: float
    least_m: float
    full_bond_up_to_mm: float


def anchorage_length_m(diameter_mm: float, f_yd_mpa: float, f_bd_mpa: float, c: LapCoefficients) -> float:
    """l_b,rqd of Eq. (8.3). `f_bd_mpa` is that of thin bars."""
    eta_2 = 1 - max(diameter_mm - c.full_bond_up_to_mm, 0.0) / 100
    return diameter_mm / 4 * f_yd_mpa / (eta_2 * f_bd_mpa) / 1000


def lap_factor(diameter_mm: float, lapped_share: float, c: LapCoefficients) -> float:
    """α_6 of Table 8.3DE."""
    return (c.thick if diameter_mm >= c.thick_from_mm else c.thin)[lapped_share > c.few_up_to]


def least_lap_m(diameter_mm: float, lap_m: float, c: LapCoefficients) -> float:
    """l_0,min of Eq. (8.11), from α_6 · l_b,rqd."""
    return max(c.least_share * lap_m, c.least_diameters * diameter_mm / 1000, c.least_m)


def gap_allowance_m(diameter_mm: float, gap_mm: float, c: LapCoefficients) -> float:
    return max(gap_mm - c.free_gap_diameters * diameter_mm, 0.0) / 1000
