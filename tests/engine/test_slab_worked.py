"""A skew slab over two spans, from loads to rating factor, in code that shares nothing with the engine.

Four-node Mindlin elements (MITC4), true rectangles for the wheels, and class 60/30 driven over a raster.
"""

import math
from functools import cache

import numpy as np
import pytest
from scipy.interpolate import RegularGridInterpolator
from scipy.ndimage import uniform_filter
from scipy.sparse import coo_array, diags_array, kron
from scipy.sparse.linalg import splu

from tests.rating import check, only, rated
from tests.slabs import BARS, layer, slab
from tests.validation import sources

pytestmark = pytest.mark.slow

SPAN, WIDTH, H, D, BEARING, KERBS = 7.0, 8.0, 0.6, 0.56, 0.3, (0.8, 7.3)
ANGLE = 80 * math.pi / 200
# With the obtuse corner on the left, that edge starts further along.
T, E, NU = -1 / math.tan(ANGLE), 22e6 * 3.8**0.3, 0.2
CELL, RASTER = 0.1, 0.05
NS, NY = 140, 80
PHI = 1.4 - 0.008 * SPAN * math.sin(ANGLE)
BRIDGE = slab(
    spans_m=[SPAN, SPAN],
    crossing_angle_gon=80,
    carriageway_width_m=6.5,
    carriageway_offset_m=0.8,
    bars=[*BARS[:2], layer("top", "longitudinal", 25, 125), BARS[3]],
)
# Area in mm²/m and effective depth, by face and direction.
STEEL = {
    ("bottom", 0): (3927, 0.56),
    ("bottom", 1): (1608.5, 0.54),
    ("top", 0): (3927, 0.56),
    ("top", 1): (754, 0.54),
}
BAR_DIRECTIONS = np.array([[1, 0], [math.cos(math.pi - ANGLE), math.sin(ANGLE)]])
ELASTIC = np.diag([0, 0, 0, 1, 1]) * 5 / 6 * E / (2 + 2 * NU) * H
ELASTIC[:3, :3] = E * H**3 / 12 / (1 - NU**2) * np.array([[1, NU, 0], [NU, 1, 0], [0, 0, (1 - NU) / 2]])
# A sagging curvature of 1/m, square to the supports.
CURVATURE = np.array([1, T**2, -2 * T, 0, 0]) / (1 + T**2)
CORNERS = np.array([[-1, -1], [1, -1], [1, 1], [-1, 1]])
JACOBIAN = np.array([[1, 0], [T, 1]]) * CELL / 2


def shape(xi, eta):
    along, across = 1 + CORNERS[:, 0] * xi, 1 + CORNERS[:, 1] * eta
    return along * across / 4, np.array([CORNERS[:, 0] * across, CORNERS[:, 1] * along]) / 4


def strains(xi, eta):
    """From w and the two slopes at each corner."""
    d_x, d_y = np.linalg.solve(JACOBIAN, shape(xi, eta)[1])
    rows = np.zeros((5, 4, 3))
    rows[0, :, 1], rows[1, :, 2], rows[2, :, 1], rows[2, :, 2] = -d_x, -d_y, -d_y, -d_x
    for axis, (values, slopes) in enumerate([shape(0, eta), shape(xi, 0)]):
        rows[3 + axis] = np.column_stack([slopes[axis], -np.outer(values, JACOBIAN[axis])])
    rows = rows.reshape(5, 12)
    rows[3:] = np.linalg.solve(JACOBIAN, rows[3:])
    return rows


NODES = np.arange((NS + 1) * (NY + 1)).reshape(NS + 1, NY + 1)
QUADS = np.stack([NODES[:-1, :-1], NODES[1:, :-1], NODES[1:, 1:], NODES[:-1, 1:]], axis=2).reshape(-1, 4)
DOFS = (3 * QUADS[:, :, None] + np.arange(3)).reshape(-1, 12)


@cache
def factorised():
    element = sum(strains(*at).T @ ELASTIC @ strains(*at) for at in CORNERS / math.sqrt(3)) * CELL**2 / 4
    places = np.repeat(DOFS, 12, axis=1).ravel(), np.tile(DOFS, 12).ravel()
    on_supports = np.isin(np.arange(NS + 1), [0, NS // 2, NS]) * E * BEARING * CELL / math.sin(ANGLE)
    springs = np.kron(np.r_[0.5, np.ones(NY - 1), 0.5], [1, 0, 0])
    stiffness = coo_array((np.tile(element.ravel(), len(DOFS)), places))
    stiffness += kron(diags_array(on_supports), diags_array(springs))
    return splu(stiffness.tocsc(), permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0)


def spread(centre, length, count):
    """A mean over this length, or the value at a point, as weights on the cells."""
    if (centre, length, count) == (SPAN, 0, NS):
        # The moment has a cusp over the pier: extrapolate from both sides.
        return np.pad([-0.25, 0.75, 0.75, -0.25], NS // 2 - 2)
    middles, length = (np.arange(count) + 0.5) * CELL, max(length, CELL)
    weights = ((length + CELL) / 2 - np.abs(middles - centre)).clip(0, CELL)
    return weights / weights.sum()


def rating_factor(s, y, lengths, effect, resistance, near_support=None):
    cells = np.outer(spread(s, lengths[0], NS), spread(y, lengths[1], NY)).ravel()
    dual = np.bincount(DOFS.ravel(), np.outer(cells, effect @ ELASTIC @ strains(0, 0)).ravel())
    solved = factorised().solve(dual)
    bent = (
        CELL**2 * (solved[DOFS] @ (CURVATURE @ ELASTIC @ strains(0, 0))).sum() - effect @ ELASTIC @ CURVATURE
    )
    nodes = np.linspace(0, 2 * SPAN, NS + 1), np.linspace(0, WIDTH, NY + 1)
    w = solved[::3].reshape(NS + 1, NY + 1)
    x, across = np.meshgrid(
        np.arange(-6 + RASTER / 2, 20, RASTER), np.arange(RASTER / 2, WIDTH, RASTER), indexing="ij"
    )
    along = x - T * (across - WIDTH / 2)
    surface = RegularGridInterpolator(nodes, w, bounds_error=False, fill_value=0)((along, across))
    on_road = (across > KERBS[0]) & (across < KERBS[1])
    permanent = RASTER**2 * np.array(
        [25 * H * surface.sum(), 2.4 * surface[on_road].sum(), 5 * surface[~on_road].sum()]
    )
    permanent[2] += 2 * np.trapezoid(w[:, 0] + w[:, -1], nodes[0])
    standing = np.where(permanent > 0, 1.35, 1.0) @ permanent + 0.648 * 1e-5 / H * max(-15 * bent, 8 * bent)
    share = np.ones_like(surface)
    if near_support is not None:
        from_axis = (along - near_support) * np.sign(s - near_support) * math.sin(ANGLE)
        share = ((from_axis - BEARING / 2) / (2 * D)).clip(0.25, 1)
        share[(from_axis < 0) & (near_support == SPAN)] = 1
    return (resistance - standing) / (1.5 * class_60_30(surface, share))


def class_60_30(surface, share):
    """Lengths are counted in steps of the raster. Wheels spread by 0.4 m to each side."""
    adverse, (left, right) = RASTER**2 * surface.clip(0), (round(each / RASTER) for each in KERBS)

    def lane(centre, wheel_kn, contact, area_kn_m2):
        band = adverse[:, max(centre - 30, left) : min(centre + 30, right)].sum(axis=1)
        found = (area_kn_m2 - 3) * band.sum() - area_kn_m2 * np.convolve(band, np.ones(120), "same")
        for at in (centre - 20, centre + 20):
            if left <= at - contact // 2 and at + contact // 2 <= right:
                line = surface[:, at - contact // 2 - 8 : at + contact // 2 + 8].mean(axis=1)
                wheel = (uniform_filter(line, 20) * np.roll(share[:, at], 1)).clip(0)
                found = found + wheel_kn * (np.roll(wheel, 30) + wheel + np.roll(wheel, -30))
        return found

    return 3 * adverse.sum() + max(
        (lane(centre, 100 * PHI, 12, 5 * PHI) + lane(centre + side, 50, 8, 3)).max()
        for centre in range(left + 26, right - 25, 2)
        for side in (-60, 60)
    )


def bending(face, bars, s, y):
    area, d = STEEL[face, bars]
    force = area * 500 / 1.15 / 1000
    resistance = force * (d - 0.416 * force / (0.81 * 17000))
    dual = np.linalg.inv(BAR_DIRECTIONS.T)

    def part(a, b):
        return np.array([a[0] * b[0], a[1] * b[1], a[0] * b[1] + a[1] * b[0], 0, 0])

    own, twist = part(dual[bars], dual[bars]) * (1 if face == "bottom" else -1), part(*dual)
    lengths = (2 * D, 0) if bars else (0, 2 * D * math.sin(ANGLE))
    return min(rating_factor(s, y, lengths, own + sign * twist, resistance) for sign in (1, -1))


def shear(face, s, y, degrees):
    direction = np.array([math.cos(math.radians(degrees)), math.sin(math.radians(degrees))])
    areas = [STEEL[face, bars][0] * (BAR_DIRECTIONS[bars] @ direction) ** 2 for bars in (0, 1)]
    d = np.average([560, 540], weights=areas)
    k = 1 + math.sqrt(200 / d)
    resistance = d * max(0.1 * k * (sum(areas) / (10 * d) * 30) ** (1 / 3), 0.035 * k**1.5 * math.sqrt(30))
    return rating_factor(
        s, y, (0, 2 * D * math.sin(ANGLE)), np.r_[0, 0, 0, direction], resistance, SPAN * round(s / SPAN)
    )


@pytest.fixture(scope="module")
def result():
    return rated(BRIDGE, rules=only("60/30"))


@pytest.mark.parametrize("face", ["bottom", "top"])
@pytest.mark.parametrize(("bars", "direction"), [(0, "longitudinal"), (1, "transverse")])
def test_bending_agrees_at_the_governing_place(result, face, bars, direction, compare):
    found = check(result, f"bending_{face}_{direction}", "60/30")
    expected = bending(face, bars, found.location["x_m"], found.location["y_m"])
    compare(
        sources.WORKED_SLAB,
        f"60/30: factor for the {face} {direction} bars",
        found.rating_factor,
        expected,
        rel=0.025,
    )


def test_shear_agrees_at_the_governing_place(result, compare):
    found = check(result, "shear_slab", "60/30")
    place = (found.location[name] for name in ("tension_face", "x_m", "y_m", "shear_direction_deg"))
    compare(sources.WORKED_SLAB, "60/30: factor for shear", found.rating_factor, shear(*place), rel=0.025)


def test_no_other_place_is_worse(result):
    sagging = [bending("bottom", 0, s, y) for s in (2.2, 3.0, 11.0, 11.8) for y in (0.54, 2, 6, 7.46)]
    assert min(sagging) > 0.98 * check(result, "bending_bottom_longitudinal", "60/30").rating_factor
    away = (BEARING / 2 + D) / math.sin(ANGLE)
    sections = [
        ("bottom", away, 0),
        ("top", SPAN - away, 180),
        ("top", SPAN + away, 0),
        ("bottom", 14 - away, 180),
    ]
    shears = [
        shear(face, s, y, turn + skew)
        for face, s, turn in sections
        for y in (0.54, 7.46)
        for skew in (0, 15, 30)
    ]
    assert min(shears) > 0.98 * check(result, "shear_slab", "60/30").rating_factor
