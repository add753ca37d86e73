"""The load search on surfaces, against the beam's moment table and against brute force."""

import numpy as np
import pytest
from scipy.interpolate import RegularGridInterpolator

from assessment.engine.loads.lanes import Band
from assessment.engine.loads.models import load_model
from assessment.engine.loads.surfaces import Road, Surfaces, SurfaceSearch
from tests.rating import MIDSPAN_KNM, MODELS, reader

X_M, Y_M = np.linspace(0, 18, 61), np.linspace(0, 10, 21)


def traffic(name):
    return load_model(name, reader()).cases[0]


def bumpy(seed):
    coarse = np.random.default_rng(seed).normal(size=(5, 5)) * [0, 1, 1, 1, 0]
    smooth = RegularGridInterpolator((np.linspace(0, 10, 5), np.linspace(0, 18, 5)), coarse)
    return smooth(tuple(np.meshgrid(Y_M, X_M, indexing="ij")))


def search_on(ordinates, y_m=Y_M):
    road = Road(Band(1, 9), (Band(0, 1), Band(9, 10)), 1.25)
    return SurfaceSearch(Surfaces(X_M, y_m, ordinates[:, :, None]), road)


def test_a_surface_that_is_the_same_across_gives_the_moments_of_the_beam():
    x_m = np.linspace(0, 20, 201)
    ordinates = np.tile((np.minimum(x_m, 20 - x_m) / 2)[:, None], (2, 1, 1))
    search = SurfaceSearch(Surfaces(x_m, np.array([0.0, 7.0]), ordinates), Road(Band(0, 7), (), 1.24))
    found = np.array([search.worst(traffic(name)).effect[0] for name in MODELS])
    # A second DIN lane may overhang the kerb here, which leaves a little more of the area load beside it.
    slack = [0.006 if "/" in name else 0 for name in MODELS]
    assert np.all(found > np.array(MIDSPAN_KNM[20]) - 0.5)
    assert np.all(found < np.array(MIDSPAN_KNM[20]) * np.add(1, slack) + 0.5)


@pytest.mark.parametrize("name", ["60/30", "12/12", "LM1", "LMM"])
@pytest.mark.parametrize("seed", range(3))
def test_the_reported_loads_give_the_extreme_and_a_mirror_image_gives_the_same(name, seed):
    ordinates = bumpy(seed)
    search = search_on(ordinates)
    worst = search.worst(traffic(name))

    assert np.sum(search.loading(worst, 0).nodal_kn * ordinates) == pytest.approx(worst.effect[0])
    assert search_on(ordinates[::-1, ::-1]).worst(traffic(name)).effect == pytest.approx(worst.effect)


@pytest.mark.parametrize("seed", range(3))
def test_class_60_30_matches_brute_force(seed):
    ordinates = bumpy(seed)
    at = RegularGridInterpolator((Y_M, X_M), ordinates, bounds_error=False, fill_value=0)
    y, x = np.meshgrid(np.arange(0.0625, 10, 0.125), np.arange(0.05, 18, 0.1), indexing="ij")
    adverse = at((y, x)).clip(0) * 0.125 * 0.1

    def effect(main_y, side, centre_x):
        area, wheels = np.full(y.shape, 3.0), 0.0
        for lane_y, area_kn_m2, wheel_kn, width_m in (
            (main_y, 6.25, 125, 0.6),
            (main_y + 3 * side, 3, 50, 0.4),
        ):
            fitting = [each for each in (lane_y - 1, lane_y + 1) if abs(each - 5) + width_m / 2 <= 4]
            in_lane = (abs(y - lane_y) < 1.5) & (abs(y - 5) < 4)
            area[in_lane] = np.where((abs(x[in_lane] - centre_x) < 3) & bool(fitting), 0, area_kn_m2)
            for wheel_y in fitting:
                across = wheel_y + width_m * np.array([[-1 / 3], [0], [1 / 3]])
                wheels += (
                    wheel_kn * at((across, centre_x + np.array([-1.5, 0, 1.5]))).mean(axis=0).clip(0).sum()
                )
        return wheels + np.sum(area * adverse)

    expected = max(
        effect(y, side, x)
        for y in np.arange(2.5, 7.6, 0.25)
        for side in (1, -1)
        for x in np.arange(3, 15.1, 1.5)
    )
    assert search_on(ordinates).worst(traffic("60/30")).effect[0] == pytest.approx(expected, rel=0.01)


def test_a_wheel_is_put_right_against_a_jump():
    # Only a band of 0.46 m counts, exactly as wide as a wheel of the 130 kN axle.
    y_m = np.array([0, 4.03, 4.03, 4.49, 4.49, 10])
    search = search_on(np.outer([0, 0, 1, 1, 0, 0], np.ones_like(X_M)), y_m)
    assert search.worst(load_model("30/30", reader()).cases[1]).effect == pytest.approx([1.25 * 65])
