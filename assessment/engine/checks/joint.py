"""A masonry joint that takes no tension, per metre of width.

N is positive in compression, in kN; M is about the joint's centre, in kNm; stresses are in kN/m².
Each `*_factor` is the multiplier on the traffic forces at which the limit is reached: 0 if the
permanent forces alone exceed it, and infinite if traffic never does.
"""

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats

_ROUNDING = 1e-7


@dataclass(frozen=True)
class Forces:
    n_kn: Floats
    m_knm: Floats
    v_kn: Floats


def edge_stress_kpa(n_kn: float, m_knm: float, depth_m: float) -> float | None:
    """None where the thrust leaves the joint."""
    if n_kn <= 0 or abs(m_knm) >= n_kn * depth_m / 2:
        return None
    e_m = abs(m_knm) / n_kn
    if e_m <= depth_m / 6:
        return n_kn / depth_m * (1 + 6 * e_m / depth_m)
    return 2 * n_kn / (3 * (depth_m / 2 - e_m))


def eccentricity_factor(permanent: Forces, traffic: Forces, limit_m: Floats) -> Floats:
    """|M| ≤ N · limit."""
    return _cone_factor(permanent.m_knm, traffic.m_knm, limit_m * permanent.n_kn, limit_m * traffic.n_kn)


def sliding_factor(permanent: Forces, traffic: Forces, friction: float) -> Floats:
    """|V| ≤ μ · N."""
    return _cone_factor(permanent.v_kn, traffic.v_kn, friction * permanent.n_kn, friction * traffic.n_kn)


def stress_factor(permanent: Forces, traffic: Forces, depth_m: Floats, permissible_kpa: float) -> Floats:
    """With n = N/(σ·d) and m = |M|/(σ·d²): m ≤ n/2 − 2n²/3 up to n = 1/2, and m ≤ (1 − n)/6 beyond."""
    squash_kn = permissible_kpa * depth_m
    n_g, n_q = permanent.n_kn / squash_kn, traffic.n_kn / squash_kn
    m_g, m_q = permanent.m_knm / (squash_kn * depth_m), traffic.m_knm / (squash_kn * depth_m)
    factor = np.minimum(_face_factor(n_g, m_g, n_q, m_q), _face_factor(n_g, -m_g, n_q, -m_q))
    limit = np.where(n_g < 0.5, n_g / 2 - 2 * n_g**2 / 3, (1 - n_g) / 6)
    return np.where(np.abs(m_g) > limit + _ROUNDING**2, 0.0, factor)


def _face_factor(n_g: Floats, m_g: Floats, n_q: Floats, m_q: Floats) -> Floats:
    closed = _ratio((1 - n_g) / 6 - m_g, m_q + n_q / 6)
    a, b, c = 2 * n_q**2 / 3, m_q - n_q / 2 + 4 * n_g * n_q / 3, m_g - n_g / 2 + 2 * n_g**2 / 3
    discriminant = b**2 - 4 * a * c
    root = np.sqrt(np.maximum(discriminant, 0.0))
    with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
        # The greater root, in the form that does not cancel.
        gaping = np.where(b > 0, -2 * c / (b + root), (root - b) / (2 * a))
        gapes = (discriminant >= 0) & (gaping >= 0) & (n_g + gaping * n_q <= 0.5)
    return np.where(gapes, gaping, closed)


def _cone_factor(
    permanent: Floats, traffic: Floats, permanent_limit: Floats, traffic_limit: Floats
) -> Floats:
    factor = np.minimum(
        _ratio(permanent_limit - permanent, traffic - traffic_limit),
        _ratio(permanent_limit + permanent, -traffic - traffic_limit),
    )
    return np.where(np.abs(permanent) > permanent_limit + _ROUNDING, 0.0, factor)


def _ratio(reserve: Floats, demand: Floats) -> Floats:
    acts = demand > _ROUNDING**2
    return np.where(acts, np.maximum(reserve, 0.0) / np.where(acts, demand, 1.0), np.inf)
