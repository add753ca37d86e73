"""An open frame under class 60, worked from loads to rating factor without any code of the engine.

It uses the force method on a fine chain of points, drives the vehicle in steps of 5 cm, and tries every
combination with every position. The procedure is that of docs/frames.md.
"""

from itertools import product
from math import cos, exp, pi, radians, sin, sqrt, tan

import numpy as np
import pytest

from tests.frames import frame, member
from tests.rating import check, only, rated
from tests.validation import sources

SPAN, HEIGHT, DECK, WALL, FOOTING, THICK, HEEL, ASPHALT = 8.0, 4.0, 0.6, 0.7, 2.6, 0.8, 1.2, 0.08
GAMMA, PHI, K_V, WIDTH = 20.0, radians(30), 30_000.0, 11.0
F_CK, F_CD, F_YD = 30.0, 17.0, 500 / 1.15
E = 22e6 * 3.8**0.3
OUTER, INNER, COVER = pi * 0.01**2 / 0.15, pi * 0.0125**2 / 0.2, 0.06
ROAD, AXIS, STEP = HEIGHT + DECK + ASPHALT, HEIGHT + DECK / 2, 0.01
FOOT_X = FOOTING / 2 - HEEL - WALL

STRUCTURE = frame(
    clear_span_m=SPAN,
    clear_height_m=HEIGHT,
    concrete="C30/37",
    caps={"load_kn_m2": 0, "edge_load_kn_m": 0},
    deck=member(DECK, (20, 150), (25, 200)),
    walls=member(WALL, (20, 150), (20, 150)),
    footings={"width_m": FOOTING, "thickness_m": THICK, "heel_m": HEEL, "toe_cover_m": 0},
    soil={
        "unit_weight_kn_m3": GAMMA,
        "friction_angle_deg": 30,
        "subgrade_modulus_kn_m3": K_V,
        "settlement_mm": 10,
    },
)

# The chain: left footing, up the wall, along the deck, down the other wall, right footing.
UP, ALONG = np.arange(STEP / 2, AXIS, STEP), np.arange(STEP / 2 - WALL / 2, SPAN + WALL / 2, STEP)
X = np.concatenate([[FOOT_X], 0 * UP - WALL / 2, ALONG, 0 * UP + SPAN + WALL / 2, [SPAN - FOOT_X]])
Y = np.concatenate([[-THICK / 2], UP, 0 * ALONG + AXIS, UP[::-1], [-THICK / 2]])
LEFT, TOP = 1 + np.arange(len(UP)), 1 + len(UP) + np.arange(len(ALONG))
RIGHT, LAST = len(X) - 1 - LEFT, len(X) - 1
# Of each link to the next point, for the force in x, the force in y and the moment.
FLEXIBILITY = np.zeros((len(X), 3))
FLEXIBILITY[np.r_[LEFT, RIGHT]] = 0, STEP / (E * WALL), 12 * STEP / (E * WALL**3)
FLEXIBILITY[TOP] = STEP / (E * DECK), 0, 12 * STEP / (E * DECK**3)
SPRINGS = 1 / (K_V * np.array([FOOTING / 2, FOOTING, FOOTING**3 / 12]))
FLEXIBILITY[0] = SPRINGS


class Case:
    def __init__(self):
        self.loads, self.strains, self.settlement = np.zeros((len(X), 3)), np.zeros((len(X), 3)), 0.0

    def add(self, points, f_x=0.0, f_y=0.0, x=None, y=None):
        x, y = X[points] if x is None else x, Y[points] if y is None else y
        for column, values in enumerate((f_x, f_y, x * f_y - y * f_x)):
            np.add.at(self.loads[:, column], points, values)
        return self

    def earth(self, pressure, sides=(0, 1)):
        y = np.arange(STEP / 2 - THICK, HEIGHT + DECK, STEP)
        points = np.clip(np.floor(y / STEP).astype(int) + 1, 0, len(UP))
        for side in sides:
            self.add(LAST - points if side else points, f_x=(1 - 2 * side) * pressure(ROAD - y) * STEP, y=y)
        return self

    def heel(self, kpa, sides=(0, 1)):
        for side in sides:
            self.add(LAST * side, f_y=-kpa * HEEL, x=SPAN + WALL + HEEL / 2 if side else -WALL - HEEL / 2)
        return self

    def forces(self):
        """M, V and N at the sections."""

        def beyond(loads):
            f_x, f_y, m = (
                np.cumsum(loads[::-1], axis=0)[::-1] - loads / 2 * (np.arange(len(X)) > 0)[:, None]
            ).T
            return np.stack([f_x, f_y, m - X * f_y + Y * f_x], axis=1)

        units = np.zeros((3, len(X), 3))
        units[0, :, 0], units[0, :, 2], units[1, :, 1], units[1, :, 2], units[2, :, 2] = (
            1,
            Y - Y[-1],
            1,
            X[-1] - X,
            1,
        )
        primary = beyond(self.loads)
        gaps = np.einsum("ipe,pe->i", units, FLEXIBILITY * primary + self.strains)
        gaps[1] += self.settlement
        flexibility = np.einsum("ipe,pe,jpe->ij", units, FLEXIBILITY, units) + np.diag(SPRINGS)
        f_x, f_y, m = (primary + np.tensordot(np.linalg.solve(flexibility, -gaps), units, 1)).T
        in_deck, in_wall = np.stack([m, -f_y, -f_x]), np.stack([m, f_x, -f_y])
        return np.array(
            [
                [np.interp(at, ALONG, each[TOP]) for each in in_deck]
                if name == "deck"
                else [np.interp(at, UP, each[LEFT]) for each in in_wall]
                for name, at in SECTIONS
            ]
        )


MIDSPAN = [("deck", x) for x in (3.2, 3.6, 4.0)]
SECTIONS = [("deck", -0.2 * WALL), ("deck", DECK - COVER), ("walls", HEIGHT - 0.64), *MIDSPAN]


def on_deck(x, kn):
    """The corners take what stands between the axis and the back of a wall."""
    return Case().add(TOP[np.abs(ALONG[:, None] - x).argmin(axis=0)], f_y=-kn * np.ones_like(x), x=x)


def strained(stretch=0.0, curvature=0.0):
    case = Case()
    case.strains[TOP] = STEP * stretch, 0, STEP * curvature
    return case.forces()


@pytest.fixture(scope="module")
def standing():
    weight = on_deck(np.arange(STEP / 2 - WALL, SPAN + WALL, STEP), (25 * DECK + 24 * ASPHALT) * STEP)
    for wall in (LEFT, RIGHT):
        weight.add(wall[UP < HEIGHT], f_y=np.full((UP < HEIGHT).sum(), -25 * WALL * STEP))
    weight, soil = weight.forces(), Case().heel(GAMMA * ROAD).forces()
    rest, delta = Case().earth(lambda z: 0.5 * GAMMA * z).forces(), 2 * PHI / 3
    active = rest / 0.5 * cos(PHI) ** 2 / (1 + sqrt(sin(PHI + delta) * sin(PHI) / cos(delta))) ** 2
    mobilised = rest * (1 + (SPAN + WALL) * (0.06 - 0.005 * (ROAD + THICK)))
    cold, warm = strained(-27e-5), strained(29e-5)
    gradients = [strained(curvature=-15e-5 / DECK), strained(curvature=8e-5 / DECK)]
    shrinkage = strained(-0.41e-6 * (0.7 * 0.85 * 660 * exp(-0.456) * 1.55 * 0.488 + 50))
    settling = Case()
    settling.settlement = 0.01
    earth = [
        pressure + 0.6 * 1.35 * 0.8 * (a * uniform + b * gradient)
        for pressure, uniform in [
            (active, cold),
            (1.35 * mobilised, warm),
            *product((rest, 1.35 * rest), (cold, warm)),
        ]
        for gradient in gradients
        for a, b in ((0, 0), (1, 0), (0, 1), (1, 0.75), (0.35, 1))
    ]
    return np.array(
        [
            a * weight + b * soil + each + c * shrinkage + d * settled
            for settled in [settling.forces()]
            for a, b, each, c, d in product((1, 1.35), (1, 1.35), earth, (0, 0.6), (0, 0.6, -0.6))
        ]
    )


@pytest.fixture(scope="module")
def traffic():
    """Forces from 1 kN along the deck, and from the area loads and the vehicle behind each wall."""
    x = np.arange(0.025 - WALL, SPAN + WALL, 0.05)
    line = np.array([on_deck(np.array([each]).clip(ALONG[0], ALONG[-1]), 1.0).forces() for each in x])

    def share(z):
        return 3 / (3 + 2 * z * tan(PHI))

    def behind(side, own_kpa, along=1.0):
        case = Case().earth(lambda z: 0.5 * (own_kpa * share(z) + 3 * (1 - share(z))), [side])
        return case.heel(own_kpa * share(ROAD) * along + 3 * (1 - share(ROAD)), [side]).forces()

    areas = [behind(side, 5.0) for side in (0, 1)]
    return x, line, areas, [behind(side, 600 / 18, 6 / (6 + ROAD * tan(PHI))) for side in (0, 1)]


def positions(traffic, section, force, sign):
    x, line, areas, vehicles = traffic
    line, impact, wheel = line[:, section], 1.4 - 0.008 * (SPAN + WALL), 0.2 + 2 * ASPHALT + DECK
    adverse = sign * line[:, force] > 0
    nothing, (left, right) = np.zeros(3), (each[section] for each in areas)
    everywhere = impact * 5 * 0.05 * line[adverse].sum(axis=0)
    found = [
        everywhere + vehicles[side][section] + other
        for side in (0, 1)
        for other in (nothing, (right, left)[side])
    ]
    for centre in np.arange(1.5, SPAN - 1.49, 0.05):
        forces = impact * 5 * 0.05 * line[adverse & (np.abs(x - centre) > 3)].sum(axis=0)
        for axle in centre + np.array([-1.5, 0, 1.5]):
            covered = np.clip(wheel / 2 + 0.025 - np.abs(x - axle), 0, 0.05)
            forces = forces + impact * 200 / 3 * covered / wheel @ line
        found += [forces + a + b for a in (nothing, left) for b in (nothing, right)]
    return 1.5 * np.array(found)


def m_rd(area, n):
    """With yielding bars, and the block of the parabola and rectangle."""
    concrete = n + 1000 * area * F_YD
    a = 0.416 * concrete / (0.81 * 1000 * F_CD)
    return concrete * (DECK / 2 - a) + 1000 * area * F_YD * (DECK / 2 - COVER)


def v_rd(h, n):
    d = h - COVER
    k = 1 + sqrt(0.2 / d)
    floor = np.interp(d, [0.6, 0.8], [0.035, 0.025]) * k**1.5 * sqrt(F_CK)
    return 1000 * d * max(0.1 * k * (100 * OUTER / d * F_CK) ** (1 / 3), floor) + 0.12 * n * d / h


def factor(standing, traffic, section, force, sign, resistance):
    moving, resting = (
        positions(traffic, section, force, sign),
        np.unique(standing[:, section].round(3), axis=0),
    )
    low, high = 0.0, 8.0
    for _ in range(14):
        middle = (low + high) / 2
        acting, n = (resting[:, None, each] + middle * moving[:, each] for each in (force, 2))
        low, high = (middle, high) if (sign * acting <= resistance(n)).all() else (low, middle)
    return low


@pytest.fixture(scope="module")
def result():
    return rated(STRUCTURE, rules=only("60"))


@pytest.mark.parametrize(
    ("name", "sections", "force", "sign", "resistance"),
    [
        ("corner_closing", [0], 0, -1, lambda n: m_rd(OUTER, n)),
        ("shear_deck", [1], 1, 1, lambda n: v_rd(DECK, n)),
        ("shear_wall", [2], 1, -1, lambda n: v_rd(WALL, n)),
    ],
)
def test_the_factor_agrees(standing, traffic, result, name, sections, force, sign, resistance, compare):
    expected = min(factor(standing, traffic, each, force, sign, resistance) for each in sections)
    found = check(result, name, "60").rating_factor
    compare(sources.WORKED_FRAME, f"an open frame, class 60: factor for `{name}`", found, expected, rel=0.015)


def test_the_factor_in_the_span_agrees(standing, traffic, compare):
    """With so much steel in the corners that the span governs the deck."""
    strong = {**STRUCTURE, "deck": member(DECK, (28, 100), (25, 200))}
    expected = min(factor(standing, traffic, each, 0, 1, lambda n: m_rd(INNER, n)) for each in (3, 4, 5))
    found = check(rated(strong, rules=only("60")), "bending_deck", "60")
    assert found.location["tension_face"] == "inner"
    case = "an open frame, class 60: factor for `bending_deck`"
    compare(sources.WORKED_FRAME, case, found.rating_factor, expected, rel=0.015)
