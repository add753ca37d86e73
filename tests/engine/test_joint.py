"""The formulas of a masonry joint by hand, and the batched simplex against HiGHS."""

import numpy as np
import pytest
from scipy.optimize import brentq, linprog

from assessment.engine.checks import joint
from assessment.engine.checks.thrust_line import STRESS_INTERCEPTS, STRESS_SLOPES, Limits, greatest_factors


def forces(n_kn, m_knm, v_kn=0.0):
    return joint.Forces(*np.array([[n_kn], [m_knm], [v_kn]], dtype=float))


@pytest.mark.parametrize(
    ("m_knm", "stress_kpa"),
    [(0, 500), (30, 1000), (-60, 2000), (90, None)],
    ids=["centre", "core", "third", "edge"],
)
def test_edge_stress(m_knm, stress_kpa):
    assert joint.edge_stress_kpa(300, m_knm, 0.6) == pytest.approx(stress_kpa)


def test_factors_of_the_linear_limits():
    permanent, traffic = forces(100, 5, 10), forces(50, -20, 30)
    assert joint.eccentricity_factor(permanent, traffic, np.array([0.2])) == pytest.approx(
        (20 + 5) / (20 - 10)
    )
    assert joint.sliding_factor(permanent, traffic, 0.4) == pytest.approx((40 - 10) / (30 - 20))


def test_a_joint_that_fails_under_permanent_load_has_no_factor_even_if_traffic_would_help():
    assert joint.eccentricity_factor(forces(100, 25), forces(100, -10), np.array([0.2])) == 0
    assert joint.stress_factor(forces(700, 0), forces(-10, 0), np.array([0.6]), 1000) == 0


def test_the_stress_factor_is_where_the_edge_stress_reaches_its_limit():
    random = np.random.default_rng(1)
    for _ in range(300):
        n_g, n_q, m_q = random.uniform(20, 450), random.uniform(-20, 80), random.uniform(-20, 20)
        m_g = n_g * random.uniform(-0.03, 0.03)

        def excess(factor, n_g=n_g, m_g=m_g, n_q=n_q, m_q=m_q):
            return (joint.edge_stress_kpa(n_g + factor * n_q, m_g + factor * m_q, 0.6) or 1e9) - 1000

        found = joint.stress_factor(forces(n_g, m_g), forces(n_q, m_q), np.array([0.6]), 1000)
        assert found == pytest.approx(brentq(excess, 0, 1e4), rel=1e-6)


def test_the_chords_lie_just_inside_the_stress_limit():
    n = np.linspace(0.25, 0.99, 200)
    m = (STRESS_SLOPES * n[:, None] + STRESS_INTERCEPTS).min(axis=1)
    stresses = [joint.edge_stress_kpa(*each, 1.0) for each in zip(n, m, strict=True)]
    assert 0.99 < min(stresses) <= max(stresses) < 1 + 1e-9


def highs(limits, springing, standing, load):
    depth_m, zero, squash = limits.depth_m, 0 * limits.depth_m, limits.permissible_kpa * limits.depth_m**2
    rows = [
        (-limits.highest * depth_m, zero + 1, zero, zero),
        (limits.lowest * depth_m, zero - 1, zero, zero),
    ]
    for sign in (1, -1):
        rows.append((zero - limits.friction, zero, zero + sign, zero))
        chords = zip(STRESS_SLOPES, STRESS_INTERCEPTS, strict=True)
        rows += [(-slope * depth_m, zero + sign, zero, intercept * squash) for slope, intercept in chords]
    rows = np.array(rows)
    columns = np.einsum("rej,uej->rju", rows[:, :3], np.array([*springing, load])).reshape(-1, 4)
    bounds = (rows[:, 3] - np.einsum("rej,ej->rj", rows[:, :3], standing)).ravel()
    return linprog([0, 0, 0, -1], columns, bounds, bounds=[(None, None)] * 3 + [(0, 99)]).x[3]


@pytest.mark.parametrize("seed", range(6))
def test_the_simplex_agrees_with_highs(seed):
    random = np.random.default_rng(seed)
    x = np.linspace(0, 10, 21)
    rise = random.uniform(1.5, 4)
    y, slope = rise * x * (10 - x) / 25, np.arctan(rise * (10 - 2 * x) / 25)

    def in_joints(h, v, m):
        return np.array(
            [h * np.cos(slope) + v * np.sin(slope), m + 0 * x, v * np.cos(slope) - h * np.sin(slope)]
        )

    springing = np.array([in_joints(1, 0, -y), in_joints(0, 1, x), in_joints(0, 0, 1)])
    standing = in_joints(0, -20 * x, -10 * x**2)
    loads = np.array([in_joints(0, -50.0 * (x > a), -50 * (x - a).clip(0)) for a in random.uniform(0, 10, 8)])
    share = np.where(np.arange(21) % 10 == 0, 0.25, 1 / 3)
    limits = Limits(
        np.full(21, 0.5), -share, share, random.choice([900, 2000, 9000]), random.choice([0.15, 0.4])
    )

    found = greatest_factors(limits, springing, standing, loads, 99).factor
    assert found == pytest.approx([highs(limits, springing, standing, load) for load in loads], rel=1e-5)
