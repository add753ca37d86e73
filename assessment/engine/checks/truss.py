"""The plastic truss of a web with vertical stirrups, and its limits after DIN EN 1992-2/NA, 6.2.3."""

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats


@dataclass(frozen=True)
class Web:
    """`stirrups_kn_m` is the force of all legs at yield, per length of the girder."""

    b_w_mm: Floats
    d_v_m: Floats
    stirrups_kn_m: Floats


@dataclass(frozen=True)
class Truss:
    f_ce_mpa: Floats
    cot: Floats
    stirrups_kn: Floats
    struts_kn: Floats

    @property
    def resistance_kn(self) -> Floats:
        return np.minimum(self.stirrups_kn, self.struts_kn)


@dataclass(frozen=True)
class AnnexCoefficients:
    strut_factor: float
    strut_factor_full_up_to_mpa: float
    strut_factor_loss_per_mpa: float
    least_cot: float
    greatest_cot: float
    cot_base: float
    cot_per_stress: float
    friction: float
    friction_per_stress: float


def strut_resistance_kn(web: Web, f_ce_mpa: Floats, cot: Floats) -> Floats:
    return web.b_w_mm * web.d_v_m * f_ce_mpa / (cot + 1 / cot)


def plastic_truss(web: Web, f_ce_mpa: Floats, greatest_cot: Floats | float, least_cot: float = 1.0) -> Truss:
    """At the angle where stirrups and struts fail together, if it is allowed. Hars 2006, (4.30) to (4.37)."""
    strength_ratio = web.b_w_mm * f_ce_mpa / np.maximum(web.stirrups_kn_m, 1e-9)
    cot = np.clip(np.sqrt(np.maximum(strength_ratio - 1, 0.0)), least_cot, greatest_cot)
    return Truss(f_ce_mpa, cot, web.stirrups_kn_m * web.d_v_m * cot, strut_resistance_kn(web, f_ce_mpa, cot))


def steepest_cot(web: Web, shear_kn: Floats, greatest_cot: Floats | float, least_cot: float = 1.0) -> Floats:
    """Of the steepest struts with which the stirrups carry this shear. They pull least on the chords."""
    return np.clip(shear_kn / np.maximum(web.stirrups_kn_m * web.d_v_m, 1e-9), least_cot, greatest_cot)


def annex_strut_factor(f_ck_mpa: float, c: AnnexCoefficients) -> float:
    excess_mpa = max(f_ck_mpa - c.strut_factor_full_up_to_mpa, 0.0)
    return c.strut_factor * (1 - c.strut_factor_loss_per_mpa * excess_mpa)


def crack_friction_kn(
    *, f_ck_mpa: float, stress_ratio: Floats, net_width_mm: Floats, d_v_m: Floats, c: AnnexCoefficients
) -> Floats:
    """V_Rd,cc of Eq. (6.7bDE). `stress_ratio` is σ_cp / f_cd, compression positive."""
    share = np.maximum(1 - c.friction_per_stress * stress_ratio, 0.0)
    return c.friction * float(np.cbrt(f_ck_mpa)) * share * net_width_mm * d_v_m


def annex_greatest_cot(
    *, shear_kn: Floats, friction_kn: Floats, stress_ratio: Floats, c: AnnexCoefficients
) -> Floats:
    """Eq. (6.107aDE). Where friction alone carries the shear, only the upper cap is left."""
    uncarried = np.maximum(1 - friction_kn / np.maximum(shear_kn, 1e-9), 1e-9)
    return np.clip((c.cot_base + c.cot_per_stress * stress_ratio) / uncarried, c.least_cot, c.greatest_cot)
