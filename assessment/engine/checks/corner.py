"""The corner of a frame: its detailing after Peter (2019), and its strut after EN 1992-1-1, annex J."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

CornerClass = Literal["A", "B", "C"]


@dataclass(frozen=True)
class Criteria:
    full_capacity_below_omega: float
    brittle_above_omega: float
    least_mandrel_to_depth: float
    several_struts_above_diameters: float
    brittle_up_to_diameters: float
    least_lap_diameters: float


@dataclass(frozen=True)
class Detail:
    mandrel_mm: float
    diameter_mm: float
    d_mm: float
    lap_mm: float | None

    def keeps_full_capacity(self, c: Criteria) -> bool:
        return round(self.mandrel_mm / self.d_mm, 2) >= c.least_mandrel_to_depth

    def forms_several_struts(self, c: Criteria) -> bool:
        return self.mandrel_mm > c.several_struts_above_diameters * self.diameter_mm

    def lap_is_long(self, c: Criteria) -> bool:
        return self.lap_mm is None or self.lap_mm >= c.least_lap_diameters * self.diameter_mm - 1e-6


def mechanical_ratio(*, area_m2: float, h_m: float, f_yk_mpa: float, f_ck_mpa: float) -> float:
    """ω_L of Eq. 2.3, for one metre of width."""
    return area_m2 / h_m * f_yk_mpa / f_ck_mpa


def least_mandrel_mm(diameter_mm: float, side_cover_mm: float, table: Sequence[Sequence[float]]) -> float:
    met = [least for mm, diameters, least in table if side_cover_mm > max(mm, diameters * diameter_mm)]
    return diameter_mm * min(met, default=max(row[2] for row in table))


def corner_class(detail: Detail, omega: float, least_mandrel: float, c: Criteria) -> CornerClass:
    is_light, is_wide = omega < c.full_capacity_below_omega, detail.keeps_full_capacity(c)
    is_well_bent = detail.forms_several_struts(c) and detail.mandrel_mm >= least_mandrel
    if is_light and is_wide and is_well_bent and detail.lap_is_long(c):
        return "A"
    is_tight = detail.mandrel_mm <= c.brittle_up_to_diameters * detail.diameter_mm
    return "C" if omega > c.brittle_above_omega or not (is_light or is_wide) or is_tight else "B"


def strut_limit_mpa(*, strength_mpa: float, mandrel_mm: float, area_mm2: float) -> float:
    """The bar stress that crushes the diagonal strut of one metre of width. It is as wide as the bend."""
    return strength_mpa * 1000 * mandrel_mm / (2 * area_mm2)


def bend_limit_mpa(*, f_cd_mpa: float, mandrel_mm: float, diameter_mm: float, spacing_mm: float) -> float:
    """The bar stress that crushes the concrete inside the bend: EN 1992-1-1, Eq. (8.1)."""
    return mandrel_mm * f_cd_mpa / (math.pi * diameter_mm**2 / 4 * (2 / spacing_mm + 1 / (2 * diameter_mm)))


def bend_pressure_mpa(*, bar_force_kn: float, mandrel_mm: float, diameter_mm: float) -> float:
    """Eq. 2.7."""
    return 2000 * bar_force_kn / (mandrel_mm * diameter_mm)


def allowed_pressure_mpa(*, f_ck_mpa: float, spacing_mm: float, diameter_mm: float, factor: float) -> float:
    """Eq. 2.8."""
    return min(factor * math.sqrt(spacing_mm / diameter_mm), 1.0) * f_ck_mpa


def opening_resistance_knm(*, lever_arm_m: float, links_kn: float) -> float:
    """Links along the diagonal hold the outer corner on."""
    return lever_arm_m * links_kn / math.sqrt(2)
