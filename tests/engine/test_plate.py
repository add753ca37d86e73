"""The plate against closed forms, equilibrium, and a grillage assembled here from beam elements."""

import numpy as np
import pytest

from assessment.engine.loads.influence import node_integrals
from assessment.engine.mechanics import plate as plates
from tests.validation import sources

SPAN_M, EI, GJ = 16.2, 0.0244, 0.02


def plate(count=9, width_m=1.0, transverse=0.0, failed=()):
    each = np.full(count, width_m)
    joined = ~np.isin(np.arange(count - 1), failed)
    return plates.Plate(SPAN_M, each, EI * each, GJ * each, np.full(count - 1, transverse * EI), joined)


def surfaces(deck, x_m, section_m):
    series = plates.solve(deck)
    makers = (plates.moment_surfaces, plates.shear_surfaces, plates.torsion_surfaces)
    return series.y_m, *(make(series, x_m, section_m) for make in makers)


@pytest.mark.parametrize("seed", range(6))
def test_the_girders_add_up_to_the_beam(seed):
    random = np.random.default_rng(seed)
    widths_m = random.uniform(0.4, 1.2, 8)
    stiffness = random.uniform(0.5, 3, (2, 8))
    deck = plates.Plate(SPAN_M, widths_m, *stiffness, random.uniform(0, 0.2, 7), random.random(7) > 0.2)
    _, moments, shears, _ = surfaces(deck, np.array([1.0, 4.0, 4.0, 12.0]), 4.0)

    assert np.allclose(moments.sum(axis=2), np.array([12.2, 4 * 12.2, 4 * 12.2, 4 * 4.2]) / SPAN_M)
    assert np.allclose(shears.sum(axis=2), np.array([-1, -4, 12.2, 4.2]) / SPAN_M)


def test_a_uniform_load_bends_every_girder_alike_and_twists_none():
    x_m = np.linspace(0, SPAN_M, 55)
    y_m, moments, _, torques = surfaces(plate(transverse=0.092), x_m, 8.1)
    across, along = (node_integrals(nodes, nodes[:1], nodes[-1:])[0] for nodes in (y_m, x_m))

    assert across @ (along @ moments) == pytest.approx(SPAN_M**2 / 8)
    assert np.allclose(across @ (along @ torques), 0)


@pytest.mark.parametrize("transverse", [0.0, 0.092, 1.0])
def test_a_sine_load_on_a_wide_plate(transverse, compare):
    # Across an endless plate, W(0) = 1 / (2·√(A·(B + 2·√(A·K_y)))) with A = K_x·k⁴ and B = 4C·k².
    x_m, k = np.linspace(0, SPAN_M, 163), np.pi / SPAN_M
    y_m, moments, _, _ = surfaces(plate(101, 0.5, transverse), x_m, 8.1)
    a, b = EI * k**4, GJ * k**2
    m_x = EI * k**2 / (2 * np.sqrt(a * (b + 2 * np.sqrt(a * transverse * EI))))

    found = np.trapezoid(moments[len(y_m) // 2, :, 50] * np.sin(k * x_m), x_m) / 0.5
    # With hinges W has a cusp, W(0)·exp(−|y|·√(A/B)), and the strip under the load follows its edges.
    expected = m_x if transverse else m_x * np.exp(-0.25 * np.sqrt(a / b))
    compare(
        sources.WIDE_PLATE, f"K_y = {transverse:g} K_x: moment under the load", found, expected, rel=0.003
    )


def test_nothing_crosses_a_failed_joint():
    y_m, *forces = surfaces(plate(transverse=0.092, failed=[3]), np.array([5.0]), 1.1)
    left = slice(0, int(np.flatnonzero(y_m == 4)[0]) + 1)
    assert all(np.allclose(each[left, :, 4:], 0) for each in forces)


def grillage(count, transverse, loaded_girder, loaded_node, section_node, elements=54):
    """Beams with bending and St Venant torsion, their edges tied at every node by stiff links."""
    h, per_girder = SPAN_M / elements, 3 * (elements + 1)
    bending = (
        EI
        / h**3
        * np.array(
            [
                [12, 6 * h, -12, 6 * h],
                [6 * h, 4 * h**2, -6 * h, 2 * h**2],
                [-12, -6 * h, 12, -6 * h],
                [6 * h, 2 * h**2, -6 * h, 4 * h**2],
            ]
        )
    )
    stiffness = np.zeros((count * per_girder,) * 2)

    def add(freedoms, matrix):
        stiffness[np.ix_(freedoms, freedoms)] += matrix

    for girder in range(count):
        for w in range(girder * per_girder, (girder + 1) * per_girder - 3, 3):
            add([w, w + 1, w + 3, w + 4], bending)
            add([w + 2, w + 5], GJ / h * np.array([[1, -1], [-1, 1]]))
            if girder:
                gap = np.array([1, 0.5, -1, 0.5])
                add([w - per_girder, w - per_girder + 2, w, w + 2], 1e4 * np.outer(gap, gap))
                add([w - per_girder + 2, w + 2], transverse * EI * h * np.array([[1, -1], [-1, 1]]))
    index = np.arange(len(stiffness)).reshape(count, -1, 3)
    free = np.setdiff1d(index, index[:, [0, -1]][:, :, [0, 2]])
    moves = np.zeros(len(stiffness))
    moves[free] = np.linalg.solve(
        stiffness[np.ix_(free, free)], 1.0 * (free == index[loaded_girder, loaded_node, 0])
    )
    here, after = moves[index[:, section_node]], moves[index[:, section_node + 1]]
    ends = np.hstack([here[:, :2], after[:, :2]]) @ bending
    return (ends[:, 1] - ends[:, 3]) / 2, -ends[:, 0], GJ * (after[:, 2] - here[:, 2]) / h


@pytest.mark.parametrize("transverse", [0.0, 0.092])
@pytest.mark.parametrize(("girder", "node"), [(1, 15), (4, 27)])
def test_forces_near_the_bearing_agree_with_a_grillage(transverse, girder, node):
    _, *found = surfaces(plate(transverse=transverse), np.array([0.3 * node]), 1.05)
    for ours, theirs in zip(found, grillage(9, transverse, girder, node, 3), strict=True):
        assert ours[2 * girder + 1, 0] == pytest.approx(theirs, abs=0.02 * np.abs(theirs).max())
