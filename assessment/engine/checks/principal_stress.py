"""The principal tensile stress (schiefe Hauptzugspannung) at a web's centroid. BASt B 5, part 2, section 3.

Stresses are in N/mm², with compression negative.
"""

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats


@dataclass(frozen=True)
class Stresses:
    """Longitudinal stress, and shear stress from Q and from M_T, each with its sign."""

    sigma: Floats
    tau_q: Floats
    tau_t: Floats

    def plus(self, other: "Stresses", factor: Floats | float = 1.0) -> "Stresses":
        return Stresses(
            self.sigma + factor * other.sigma,
            self.tau_q + factor * other.tau_q,
            self.tau_t + factor * other.tau_t,
        )

    def times(self, factor: Floats | float) -> "Stresses":
        return Stresses(factor * self.sigma, factor * self.tau_q, factor * self.tau_t)

    def only(self, shear: Floats | float, torsion: Floats | float) -> "Stresses":
        """With each kind of shear stress kept (1) or dropped (0)."""
        return Stresses(self.sigma, shear * self.tau_q, torsion * self.tau_t)


def principal_stress(stresses: Stresses) -> Floats:
    """A box has two webs, so in one of them the two shear stresses add, whatever their signs."""
    tau = np.abs(stresses.tau_q) + np.abs(stresses.tau_t)
    return np.asarray(stresses.sigma / 2 + np.hypot(stresses.sigma / 2, tau))


def limit_factor(standing: Stresses, growing: Stresses, limit: Floats | float) -> Floats:
    """The multiplier on `growing` at which σ_I reaches the limit, which is where τ² = limit · (limit − σ).

    It is 0 if the standing stresses alone exceed the limit, and vast if the limit is never reached.
    """
    # For the two webs.
    sign = np.array([1.0, -1.0]).reshape(2, *[1] * max(np.ndim(standing.sigma), np.ndim(growing.sigma)))
    tau, rate = standing.tau_q + sign * standing.tau_t, growing.tau_q + sign * growing.tau_t
    a, b, c = rate**2, 2 * tau * rate + limit * growing.sigma, tau**2 - limit * (limit - standing.sigma)
    # One over the greater root of a·t² + b·t + c = 0. While c < 0 it is never negative.
    reserve = np.maximum(-c, 1e-30)
    inverse = ((b + np.sqrt(b**2 + 4 * a * reserve)) / (2 * reserve)).max(axis=0)
    return np.where((c > 0).any(axis=0), 0.0, 1 / np.maximum(inverse, 1e-30))
