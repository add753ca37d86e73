"""Crushing of thin webs with ducts and transverse strain. Equation numbers are those of Hars 2006.

E. Hars, Zum Querkraftwiderstand von Stahl- und Spannbetonträgern mit dünnen Stegen, EPFL 2006.
The arrangement in three levels is this project's.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats
from .truss import Truss, Web, plastic_truss, strut_resistance_kn

_NEWTON_STEPS = 4
_ANGLE_HALVINGS = 14


@dataclass(frozen=True)
class Concrete:
    f_ck_mpa: float
    f_cd_mpa: float

    @property
    def eta_fc(self) -> float:
        """Brittleness, (3.13)."""
        return min(1.0, math.cbrt(30 / self.f_ck_mpa))

    @property
    def peak_strain(self) -> float:
        """Of a cylinder, as a magnitude: (2.11), (2.17), (2.18)."""
        m = (0.8 + self.f_ck_mpa / 22) * (0.67 + self.f_ck_mpa / 50)
        return self.f_ck_mpa / (9500 * math.cbrt(self.f_ck_mpa)) * m / (m - 1)


@dataclass(frozen=True)
class Ducts:
    """`ratio` is δ, their width over that of the web; `k` the design factor of (6.42); `friction` μ."""

    ratio: Floats
    k: Floats
    friction: Floats

    @property
    def kappa(self) -> Floats:
        """1 − sin(arctan μ), (6.40)."""
        return 1 - self.friction / np.hypot(1, self.friction)


@dataclass(frozen=True)
class LevelCoefficients:
    k_c: float
    k_c_plastic: float
    level_1_least_angle_deg: float
    least_angle_deg: float
    greatest_eta_eps: float


@dataclass(frozen=True)
class Level:
    """f_ce = min(`eta_d`, `eta_eps` · `eta_d_star`) · η_fc · f_cd."""

    eta_eps: Floats
    eta_d_star: Floats
    eta_d: Floats
    truss: Truss


@dataclass(frozen=True)
class StrainedLevel(Level):
    eps_x: Floats
    eps_1: Floats


def cot_of(angle_deg: float) -> float:
    return 1 / math.tan(math.radians(angle_deg))


def eta_eps_from_strain(f_c_mpa: float, eps_1: Floats) -> Floats:
    """(6.6)."""
    return np.minimum(1.0, 1 / (0.9 + 30 * math.cbrt(f_c_mpa) * eps_1))


def eta_eps_from_stirrups(omega: Floats) -> Floats:
    """(6.9), which is (1 + sin²θ) / 2 at the angle of the plastic truss."""
    return np.asarray((1 + np.sqrt(1 + 8 * omega)) / 4)


def eta_splitting(f_c_mpa: float, ducts: Ducts) -> Floats:
    """η_D of (6.32), with a splitting zone 1.5 times as long as the web is thick."""
    blocked = ducts.kappa * ducts.ratio
    k = 1 + 4 * 1.5**2 / np.maximum(blocked, 1e-12) * ((1 - blocked) / (1 - ducts.ratio)) ** 2
    return 1 / (f_c_mpa**2 / (225 * k) + 1 / (1 - blocked))


def web_strength_mpa(concrete: Concrete, eta_eps: Floats, eta_d_star: Floats, eta_d: Floats) -> Floats:
    """(6.38): splitting and shear cracks lie in different planes, so the lower strength governs."""
    return np.minimum(eta_d, eta_eps * eta_d_star) * concrete.eta_fc * concrete.f_cd_mpa


def level_1(web: Web, concrete: Concrete, ducts: Ducts, plastic_chord: Bools, c: LevelCoefficients) -> Level:
    """SIA 262:2003, with the duct factors of the thesis."""
    eta_eps, eta_d_star = np.where(plastic_chord, c.k_c_plastic, c.k_c), 1 - ducts.k * ducts.ratio
    eta_d = np.ones_like(eta_d_star)
    f_ce_mpa = web_strength_mpa(concrete, eta_eps, eta_d_star, eta_d)
    return Level(eta_eps, eta_d_star, eta_d, plastic_truss(web, f_ce_mpa, cot_of(c.level_1_least_angle_deg)))


def level_2(web: Web, concrete: Concrete, ducts: Ducts, plastic_chord: Bools, c: LevelCoefficients) -> Level:
    """The design proposal (6.41) to (6.43), solved together with the truss."""
    eta_d_star, eta_d = 1 - ducts.k * ducts.ratio, eta_splitting(concrete.f_ck_mpa, ducts)
    omega = web.stirrups_kn_m / (web.b_w_mm * eta_d_star * concrete.eta_fc * concrete.f_cd_mpa)
    elastic = np.minimum(c.greatest_eta_eps, eta_eps_from_stirrups(omega))
    eta_eps = np.where(plastic_chord, c.k_c_plastic, elastic)
    f_ce_mpa = web_strength_mpa(concrete, eta_eps, eta_d_star, eta_d)
    return Level(eta_eps, eta_d_star, eta_d, plastic_truss(web, f_ce_mpa, cot_of(c.least_angle_deg)))


def level_3(
    web: Web,
    concrete: Concrete,
    ducts: Ducts,
    *,
    stirrup_yield_strain: float,
    eps_x_at: Callable[[Floats], Floats],
    greatest_cot: Floats,
) -> StrainedLevel:
    """With compatible strains. `eps_x_at` gives the strain at mid-depth for each cot θ."""
    eta_d_star, eta_d = 1 - ducts.kappa * ducts.ratio, eta_splitting(concrete.f_ck_mpa, ducts)

    def at(cot: Floats) -> StrainedLevel:
        eps_x = eps_x_at(cot)
        eps_3 = _strut_strain(concrete, eps_x, cot)
        eps_1 = eps_x + (eps_x - eps_3) * cot**2
        eta_eps = eta_eps_from_strain(concrete.f_ck_mpa, eps_1)
        f_ce_mpa = web_strength_mpa(concrete, eta_eps, eta_d_star, eta_d)
        yielded = np.minimum((eps_1 + eps_3 - eps_x) / stirrup_yield_strain, 1.0)
        stirrups_kn = yielded * web.stirrups_kn_m * web.d_v_m * cot
        truss = Truss(f_ce_mpa, cot, stirrups_kn, strut_resistance_kn(web, f_ce_mpa, cot))
        return StrainedLevel(eta_eps, eta_d_star, eta_d, truss, eps_x, eps_1)

    # Flatter struts help the stirrups and weaken the concrete: the best angle is where the two meet.
    steep, flat = np.ones_like(greatest_cot), greatest_cot
    for _ in range(_ANGLE_HALVINGS):
        truss = at((steep + flat) / 2).truss
        stirrups_govern = truss.stirrups_kn < truss.struts_kn
        steep, flat = np.where(stirrups_govern, truss.cot, steep), np.where(stirrups_govern, flat, truss.cot)
    return at(flat)


def _strut_strain(concrete: Concrete, eps_x: Floats, cot: Floats) -> Floats:
    """ε_3 at which (5.3) and (6.6) agree. With u = √(1 − η_ε) they give (1 − u²) · (a − b · u) = 1."""
    softening, peak = 30 * math.cbrt(concrete.f_ck_mpa), concrete.peak_strain
    b = softening * peak * cot**2
    a = np.maximum(0.9 + softening * eps_x * (1 + cot**2) + b, 1.0)
    u = np.sqrt(1 - 1 / a)
    for _ in range(_NEWTON_STEPS):
        eta, rest = 1 - u * u, a - b * u
        u = u + (eta * rest - 1) / (2 * u * rest + b * eta)
    found: Floats = peak * (u - 1)
    return found
