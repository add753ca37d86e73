"""One whole girder, worked from its loads to its rating factor with none of the engine's code.

Two equal spans have closed forms for everything (three-moment equation). Vehicles are stepped along, and the
section is cut into fibres. Loads: DIN 1072 and DIN EN 1991-2/NA. Section: EN 1992-1-1, 3.1.7, 5.3.2.1, 6.1.
"""

import numpy as np
import pytest
from scipy.optimize import brentq

from tests.girders import PLAIN_BOX, changed
from tests.rating import check, only, rated
from tests.validation import sources

L, H = 30.0, 2.0
# Of half the box: width, lower and upper edge.
PARTS = [(5.5, 1.7, 2.0), (0.5, 0.2, 1.7), (3.0, 0.0, 0.2)]
AREA = sum(b * (top - low) for b, low, top in PARTS)
CENTROID = sum(b * (top**2 - low**2) / 2 for b, low, top in PARTS) / AREA
INERTIA = sum(b * ((top - CENTROID) ** 3 - (low - CENTROID) ** 3) / 3 for b, low, top in PARTS)
WEIGHT = 25 * AREA + (8 * 0.08 * 24 + 3 * 5 + 2 * 2) / 2
FORCE, TENDON_MM2 = 6 * 1200, 6 * 1200
PROFILE = np.polynomial.Polynomial.fit([0, 15, 30], [1.2, 0.3, 1.8], 2).convert()
LOADS_AT = np.arange(0.025, 2 * L, 0.05)


def moment_line(x, at):
    a = np.minimum(at, 2 * L - at).clip(0)
    simple = np.where(at < L, np.minimum(a, x) - a * x / L, 0)
    return simple - x / L * a * (L**2 - a**2) / (4 * L**2)


def traffic_knm(name, x, sign):
    def line(at):
        return sign * moment_line(x, at)

    adverse = line(LOADS_AT).clip(0)
    whole, centres = 0.05 * adverse.sum(), np.arange(-3, 2 * L + 3, 0.05)
    if name == "LMM":
        tandems = 500 * (line(centres - 0.6) + line(centres + 0.6)).max()
        return 1.35 * (tandems + (12 * 3 + 6 * 3 + 3 * 5) * whole) / 2
    impact = 1.4 - 0.008 * L
    axles = (200 * impact + 100) * sum(line(centres + offset).clip(0) for offset in (-1.5, 0, 1.5))
    under = 0.05 * (np.abs(LOADS_AT - centres[:, None]) < 3) @ adverse
    return 1.5 * (axles + (5 * 3 * impact + 3 * 3) * (whole - under) + 3 * 5 * whole).max() / 2


def standing_knm(x, sign):
    permanent = WEIGHT * x * (3 * L / 8 - x / 2)
    at = LOADS_AT[LOADS_AT < L]
    primary = FORCE / np.hypot(1, PROFILE.deriv()(at)) * (PROFILE(at) - CENTROID)
    secondary = -3 / L * (0.05 * primary * at / L).sum()
    per_kelvin = 1.5 * 22e6 * 3.8**0.3 * INERTIA * 1e-5 / H
    temperature = 1.35 * 0.8 * 0.6 * per_kelvin * (10 if sign > 0 else -5)
    return max(sign * permanent * 1.35, sign * permanent) + sign * (secondary + temperature) * x / L


def resistance_knm(x, sign):
    zero_moment = 0.15 * 2 * L if x > 0.75 * L else 0.85 * L
    flange = min(0.2 * 2.5 + 0.1 * zero_moment, 0.2 * zero_moment, 2.5)
    height = np.arange(0.0005, H, 0.001)
    width = np.where(height > 1.7, 0.5 + 2 * flange, np.where(height < 0.2, 0.5 + flange, 0.5))
    depth = H - height if sign > 0 else height
    tendon = H - PROFILE(x) if sign > 0 else PROFILE(x)
    bars_mm2, bars = (12 if sign > 0 else 20) * np.pi * 10**2, H - 0.06

    def forces(axis):
        curvature = min(0.0035 / axis, 0.025 / (bars - axis))
        strain = (curvature * (axis - depth) / 0.002).clip(0, 1)
        concrete = 17_000 * (1 - (1 - strain) ** 2) * width * 0.001
        in_bars = bars_mm2 * min(200_000 * curvature * (bars - axis), 500 / 1.15) / 1000
        in_tendon = TENDON_MM2 * min(1000 + 195_000 * curvature * (tendon - axis), 1500 / 1.15) / 1000
        in_tendon /= np.hypot(1, PROFILE.deriv()(x))
        return in_bars + in_tendon - concrete.sum(), in_bars * bars + in_tendon * tendon - concrete @ depth

    return forces(brentq(lambda axis: forces(axis)[0], 0.01, 1.9))[1]


def factor(name, x, sign):
    return (resistance_knm(x, sign) - standing_knm(x, sign)) / traffic_knm(name, x, sign)


@pytest.mark.parametrize("name", ["60/30", "LMM"])
def test_the_span_governs_at_its_worst_place(name, compare):
    expected, x_m = min((factor(name, x, 1), x) for x in np.arange(9, 22, 0.25))
    assert expected < min(factor(name, x, -1) for x in (24, 26, 28, 29, 30))

    found = check(rated(PLAIN_BOX, rules=only(name)), "bending", name)
    case = f"a box over two spans, {name}: factor for bending in the span"
    compare(sources.WORKED_GIRDER, case, found.rating_factor, expected, rel=2e-3)
    assert found.location["x_m"] == pytest.approx(x_m, abs=0.5)


@pytest.mark.parametrize("name", ["60/30", "LMM"])
def test_the_pier_governs_once_the_span_is_strengthened(name, compare):
    more = {"face": "bottom", "count": 60, "diameter_mm": 28, "axis_cover_mm": 60}
    result = rated(changed(PLAIN_BOX, bars=[*PLAIN_BOX["bars"], more]), rules=only(name))

    expected = min(factor(name, x, -1) for x in np.arange(22.75, 30.1, 0.25))
    case = f"a box over two spans, {name}: factor for bending near the pier"
    compare(sources.WORKED_GIRDER, case, check(result, "bending", name).rating_factor, expected, rel=4e-3)
    assert check(result, "bending", name).location["sense"] == "hogging"
