"""The skew plate against a series solution, Razzaque's rhombic plate, and beam statics."""

import math

import numpy as np
import pytest

from assessment.engine.checks.wood_armer import along_bars
from assessment.engine.mechanics.skew_plate import RESULTANTS, Cuts, PlateSection, SkewPlate
from tests.validation import sources

ALL = np.eye(len(RESULTANTS))
SLAB = PlateSection(0.5, 3e7, 0.2)


def graded(size, count=14):
    return size * (1 - np.cos(np.linspace(0, np.pi, count + 1))) / 2


def plate(spans=(1.0,), width=1.0, skew=0.0, section=SLAB, spring=1e10, count=14):
    supports = np.cumsum([0, *spans])
    knots = np.concatenate(
        [start + graded(span, count)[:-1] for start, span in zip(supports, spans, strict=False)]
    )
    return SkewPlate(knots, graded(width), supports, skew=skew, section=section, spring_kn_m2=spring)


def cut(s, from_y, to_y=None):
    return Cuts(*np.array([[s], [s], [from_y], [from_y if to_y is None else to_y]], dtype=float))


def under(solved, where, along=(-1e3, 1e3), across=(-1e3, 1e3)):
    """The resultants under a unit area load on a patch, by default everywhere."""
    [coefficients] = solved.influences(where, ALL).coefficients
    weights = [
        basis.integrals(*np.array(ends)[:, None])[0]
        for basis, ends in ((solved.along, along), (solved.across, across))
    ]
    return dict(zip(RESULTANTS, weights[0] @ coefficients @ weights[1], strict=True))


def levy(x, y, width, nu):
    """w · D, m_x, m_y and m_xy of a thin plate with a unit span and load; y from the centre line."""
    found = np.zeros(4)
    for alpha in np.pi * np.arange(1, 80, 2):

        def shapes(at, a=alpha):
            """cosh and u · sinh, with three derivatives."""
            u = a * at
            c, s = math.cosh(u), math.sinh(u)
            rows = [[c, u * s], [s, s + u * c], [c, 2 * c + u * s], [s, 3 * s + u * c]]
            return np.array(rows) * a ** np.arange(4)[:, None]

        particular, edge = 4 / alpha**5, shapes(width / 2)
        free = [edge[2] - nu * alpha**2 * edge[0], edge[3] - (2 - nu) * alpha**2 * edge[1]]
        w, w_y, w_yy, _ = shapes(y) @ np.linalg.solve(free, [nu * alpha**2 * particular, 0]) + [
            particular,
            0,
            0,
            0,
        ]
        sin, cos = math.sin(alpha * x), math.cos(alpha * x)
        found += [
            w * sin,
            (alpha**2 * w - nu * w_yy) * sin,
            (nu * alpha**2 * w - w_yy) * sin,
            -(1 - nu) * alpha * w_y * cos,
        ]
    return found


@pytest.mark.parametrize(("x", "y"), [(0.5, 0.0), (0.5, 0.6), (0.2, 0.5)])
def test_a_thin_right_plate_matches_the_series_of_levy(x, y, compare):
    thin = PlateSection(0.002, 3e7, 0.3)
    found = under(plate(width=1.5, section=thin), cut(x, 0.75 + y))
    w, *moments = levy(x, y, 1.5, 0.3)
    place, ours = f"at x = {x} L, y = {y:g} L", [found[name] for name in ("m_x", "m_y", "m_xy")]
    compare(sources.RIGHT_PLATE, f"deflection {place}, q·L⁴/D", found["w"] * thin.rigidity_knm, w, rel=0.002)
    compare(sources.RIGHT_PLATE, f"m_x; m_y; m_xy {place}, q·L²", ours, moments, abs=3e-4)


def test_razzaques_rhombic_plate_deflects_as_published(compare):
    # Razzaque (1973): 60°, two edges simply supported and two free.
    thin, width = PlateSection(0.001, 1e7, 0.31), math.sin(math.pi / 3)
    found = under(plate(width=width, skew=1 / math.sqrt(3), section=thin, spring=1e6), cut(0.5, width / 2))
    compare(
        sources.RAZZAQUE,
        "deflection at the centre, q·L⁴/D",
        found["w"] * thin.rigidity_knm,
        7.945e-3,
        rel=0.003,
    )


@pytest.mark.parametrize(("s", "moment", "shear"), [(2, 120, 60), (7, 120, -40)])
def test_across_its_width_a_right_slab_carries_what_the_beam_does(s, moment, shear, compare):
    # 100 kN off centre, at 4 m of a span of 10 m.
    found = under(plate((10,), 8, count=40), cut(s, 0, 8), along=(3.5, 4.5), across=(1, 2))
    case = f"100 kN off centre: M, kNm; V, kN, across the whole width at {s} m"
    compare(sources.RIGHT_PLATE, case, (800 * found["m_x"], 800 * found["v_x"]), (moment, shear), rel=0.003)


@pytest.mark.parametrize("skew", [-1.0, 0.4])
def test_the_supports_of_a_skew_slab_balance_a_load_and_its_moments(skew):
    solved, length = plate((9, 7), 8, skew, spring=1e7), 1e7 * math.hypot(1, skew) * 0.05
    y = np.arange(0.025, 8, 0.05)
    total = np.zeros(3)
    for s in (0, 9, 16):
        influences = solved.influences(Cuts(0 * y + s, 0 * y + s, y - 0.025, y + 0.025), ALL[-1:])
        reactions = length * (solved.along.at(3.0) @ influences.coefficients[:, 0] @ solved.across.at(2.0))
        total += [reactions.sum(), reactions.sum() * s, reactions @ y]
    assert total == pytest.approx([1, 3, 2], rel=0.003)


def test_only_a_continuous_slab_restrains_a_curvature():
    single = plate((8,), 6, 0.7).influences(cut(2, 1), ALL[:5]).of_curvature
    assert np.abs(single).max() < 1e-6 * SLAB.rigidity_knm
    beam = PlateSection(0.1, 3e7, 0.0)
    [[at_pier]] = plate((8, 8), 2, section=beam).influences(cut(8, 0, 2), ALL[:1]).of_curvature
    assert at_pier == pytest.approx(-1.5 * beam.rigidity_knm, rel=0.002)


def test_the_quick_way_gives_the_same_influences():
    solved = plate((6, 7, 5), 6, 0.5, spring=1e7)
    cuts = Cuts(*np.array([[6, 6, 7, 12.5], [6, 6, 8, 13.5], [0, 2, 3, 6], [1, 3, 3, 6]], dtype=float))
    slow, quick = solved.influences(cuts, ALL), solved.influences_within(5.5, 13.5)(cuts, ALL)
    assert quick.coefficients == pytest.approx(slow.coefficients, abs=1e-6)
    assert quick.of_curvature == pytest.approx(slow.of_curvature, abs=1e-6 * SLAB.rigidity_knm)


@pytest.mark.parametrize("degrees", [90, 60, 120])
def test_design_moments_are_those_of_armers_skew_formulas(degrees):
    # Armer (1968), whose m_xy has the opposite sign.
    m_x, m_y, m_xy, alpha = 90.0, 25.0, 30.0, math.radians(degrees)
    cot, twist = 1 / math.tan(alpha), abs((-m_xy + m_y / math.tan(alpha)) / math.sin(alpha))
    m_1, m_2, m_12 = along_bars(0, alpha) @ [m_x, m_y, m_xy]
    assert m_1 + abs(m_12) == pytest.approx(m_x - 2 * m_xy * cot + m_y * cot**2 + twist)
    assert m_2 + abs(m_12) == pytest.approx(m_y / math.sin(alpha) ** 2 + twist)
