"""A row of two unequal parabolas under class 60, from loads to factors, with PyNite and HiGHS."""

import math
from functools import cache

import numpy as np
import pytest
from scipy.optimize import linprog

from tests.arches import STONE, pier, row
from tests.rating import check, method_factor, only, rated
from tests.validation import sources

pytestmark = pytest.mark.slow

SPANS, RISE, DEPTH, COVER, HEIGHT, THICKNESS, FOOTING = (8.0, 7.6), 1.9, 0.55, 0.7, 4.0, 1.6, 3.0
SUBGRADE, PIECES = 2_000_000, 48
ROW = row(
    SPANS,
    shape="parabola",
    rise_m=RISE,
    crown_thickness_m=DEPTH,
    springing_thickness_m=DEPTH,
    cover_m=COVER,
    ring={**STONE, "permissible_stress_mpa": 30},
    piers=[pier(HEIGHT, THICKNESS, footing_width_m=FOOTING, subgrade_modulus_kn_m3=SUBGRADE)],
    pier_material={**STONE, "permissible_stress_mpa": 30, "modulus_mpa": 6000},
)


def ring(side):
    """Nodes and slopes from left to right. The origin is the middle of the pier's top."""
    span = SPANS[side]
    x = np.linspace(0, span, PIECES + 1)
    slope = np.arctan(4 * RISE * (span - 2 * x) / span**2)
    inner = THICKNESS / 2 - DEPTH / 2 * math.sin(slope[0])
    y = 4 * RISE * x * (span - x) / span**2 + DEPTH / 2 * math.cos(slope[0])
    return x + (inner if side else -span - inner), y, slope


RINGS = [ring(0), ring(1)]
NAMES = [f"{side}_{index}" for side in (0, 1) for index in range(PIECES + 1)]
X, Y, SLOPE = (np.concatenate(each) for each in zip(*RINGS, strict=True))
ROAD = np.repeat([y.max() + DEPTH / 2 + COVER for _, y, _ in RINGS], PIECES + 1)


def permanent_loads():
    """Each as x, weight, and the node that it follows."""
    loads = []
    back_x, back_y = X - DEPTH / 2 * np.sin(SLOPE), Y + DEPTH / 2 * np.cos(SLOPE)
    for node in range(len(X) - 1):
        ends = [node, node + 1]
        loads.append(
            (back_x[ends].mean(), 19 * np.diff(back_x[ends])[0] * (ROAD - back_y)[ends].mean(), node)
        )
        if node == PIECES:
            loads.append((0.0, 24 * (THICKNESS + np.diff(back_x[ends])[0]) / 2 * back_y[ends].mean(), node))
        else:
            loads.append(
                (X[ends].mean(), 24 * DEPTH * math.hypot(np.diff(X[ends])[0], np.diff(Y[ends])[0]), node)
            )
    return loads


@cache
def reactions(subgrade):
    """At the left abutment and the footing, for a unit load on each node and then for permanent load."""
    from Pynite import FEModel3D  # Not installed for `make test`.

    model = FEModel3D()
    for name, modulus in (("ring", 1e7), ("pier", 6e6), ("rigid", 1e11)):
        model.add_material(name, modulus, modulus / 2.4, 0.2, 0)
    for name, depth in (("ring", DEPTH), ("pier", THICKNESS)):
        model.add_section(name, depth, depth**3 / 12, depth**3 / 12, 1)
    for name, x, y in (*zip(NAMES, X, Y, strict=True), ("top", 0, 0), ("base", 0, -HEIGHT)):
        model.add_node(name, x, y, 0)
        held = name == NAMES[-1]
        model.def_support(name, held, held, True, True, True, held)
    # Stiff springs, so that a unit load on one bends the row into its reaction's influence line (Maxwell).
    springs = {(name, freedom): 1e13 for name in (NAMES[0], "base") for freedom in ("DX", "DY", "RZ")}
    springs["base", "RZ"] = subgrade * FOOTING**3 / 12
    for (name, freedom), stiffness in springs.items():
        model.def_support_spring(name, freedom, stiffness)
        model.add_node_load(name, {"DX": "FX", "DY": "FY", "RZ": "MZ"}[freedom], stiffness, name + freedom)
    model.add_member("pier", "base", "top", "pier", "pier")
    for node in range(len(X) - 1):
        if node != PIECES:
            model.add_member(NAMES[node], NAMES[node], NAMES[node + 1], "ring", "ring")
    for node in (PIECES, PIECES + 1):
        model.add_member(f"head {node}", "top", NAMES[node], "rigid", "pier")
    for x, weight, node in permanent_loads():
        for end in (node, node + 1):
            model.add_node_load(NAMES[end], "FY", -weight / 2, "G")
            model.add_node_load(NAMES[end], "MZ", -weight / 2 * (x - X[[node, node + 1]].mean()), "G")
    for case in (*map("".join, springs), "G"):
        model.add_load_combo(case, {case: 1})
    model.analyze_linear(check_stability=False)
    found = [[model.nodes[node].DY["".join(spring)] for spring in springs] for node in NAMES]
    found.append([-k * getattr(model.nodes[name], freedom)["G"] for (name, freedom), k in springs.items()])
    return np.reshape(found, (-1, 2, 3))


def joint_forces(supports, loads=()):
    """(N, M, V) × the rings' nodes, then the pier's base and top, by equilibrium of all that lies before."""
    (h_a, v_a, m_a), (h_p, v_p, m_p) = supports
    beyond = np.arange(len(X)) > PIECES
    thrust, lift = h_a + beyond * h_p, v_a + beyond * v_p
    moment = -m_a + v_a * (X - X[0]) - h_a * (Y - Y[0]) + beyond * (-m_p + v_p * X - h_p * (Y + HEIGHT))
    for x, weight, node in loads:
        passed = weight * (np.arange(len(X)) > node)
        lift, moment = lift - passed, moment - passed * (X - x)
    rings = [
        thrust * np.cos(SLOPE) + lift * np.sin(SLOPE),
        moment,
        lift * np.cos(SLOPE) - thrust * np.sin(SLOPE),
    ]
    return np.hstack([rings, [[v_p, v_p], [-m_p, -m_p - h_p * HEIGHT], [-h_p, -h_p]]])


@cache
def forces(subgrade=SUBGRADE):
    """Permanent ones, and influence lines on a fine road: for area loads, and for spread axles."""
    *units, dead = reactions(subgrade)
    permanent = joint_forces(dead, permanent_loads())
    permanent[0, -2] += 24 * HEIGHT * THICKNESS
    lines = np.array([joint_forces(unit, [(X[node], 1, node)]) for node, unit in enumerate(units)])
    road = np.arange(X[0] - 5, X[-1] + 5, 0.05)
    area = np.apply_along_axis(lambda line: np.interp(road, X, line, left=0, right=0), 0, lines)
    half = 0.1 + np.interp(road, X, ROAD - Y)[:, None] * math.tan(math.pi / 6)
    spreading = np.clip((half - abs(road[:, None] - road)) / 0.05 + 0.5, 0, 1) * 0.05 / (2 * half)
    return permanent, road, area, np.tensordot(spreading, area, 1)


def traffic(axle, area, span):
    """For each position of the lorry, on 4 m of width."""
    road, phi = forces()[1], 1.4 - 0.008 * span - 0.1 * COVER
    spread = (3 + 15 * phi * (abs(road[30:-30, None] - road) > 3)) * 0.05
    return (phi * 200 * (axle[:-60] + axle[30:-30] + axle[60:]) + np.tensordot(spread, area, 1)) / 4


DEPTHS = np.array([DEPTH] * len(X) + [THICKNESS] * 2)


def elastic_factor(joints, span, subgrade=SUBGRADE):
    permanent, _, area, axle = forces(subgrade)
    found = []
    for joint in joints:
        for weights in ([-DEPTHS[joint] / 3, 1, 0], [-DEPTHS[joint] / 3, -1, 0]):
            adverse = [np.maximum(lines[:, :, joint] @ weights, 0) for lines in (axle, area)]
            found.append(-permanent[:, joint] @ weights / max(traffic(*adverse, span).max(), 1e-9))
    return min(found)


def best_line_of_thrust():
    """With all six redundants of the row free at once, which no admissible method may exceed."""
    permanent, road, area, axle = forces()
    free = [joint_forces(unit.reshape(2, 3)) for unit in np.eye(6)]
    shares = np.full(len(DEPTHS), 1 / 3)
    shares[[0, PIECES // 2, PIECES, PIECES + 1, PIECES + 1 + PIECES // 2, len(X) - 1]] = 1 / 4

    def limits(of):
        return np.concatenate(
            [sign * of[1] - shares * DEPTHS * of[0] for sign in (1, -1)]
            + [sign * of[2] - 0.4 * of[0] for sign in (1, -1)]
        )

    found = []
    for side, span in enumerate(SPANS):
        on_span = (road > 0) == side
        for load in traffic(axle, area * on_span[:, None, None], span)[on_span[30:-30]][::6]:
            matrix = np.column_stack([limits(each) for each in (*free, load)])
            bounds = [(None, None)] * 6 + [(0, 99)]
            found.append(-linprog([0] * 6 + [-1], matrix, -limits(permanent), bounds=bounds).fun)
    return min(found)


def test_the_elastic_factors_of_ring_and_pier_agree(compare):
    result = rated(ROW, rules=only("60"))
    in_rings = min(
        elastic_factor(range(side * (PIECES + 1), (side + 1) * (PIECES + 1)), SPANS[side]) for side in (0, 1)
    )
    found = check(result, "ring_eccentricity", "60", "elastic")

    compare(sources.WORKED_ROW, "class 60, elastic: rings", found.rating_factor, in_rings, rel=0.02)
    assert found.position["pier_model"] == "piers_give"
    # The pier attracts more on a fixed footing, which is also tried.
    in_pier = check(result, "ring_eccentricity_pier", "60", "elastic").rating_factor
    expected = elastic_factor([-2, -1], min(SPANS), subgrade=1e12)
    compare(sources.WORKED_ROW, "class 60, elastic: pier", in_pier, expected, rel=0.02)


def test_the_thrust_line_factor_is_one_that_the_whole_row_can_deliver():
    found = method_factor(rated(ROW, rules=only("60")), "thrust_line", "60")
    assert 0.7 <= found / best_line_of_thrust() <= 1.01
