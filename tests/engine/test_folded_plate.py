"""The strip model against closed forms, equilibrium, symmetry and the plate benchmark of BASt B 181."""

import numpy as np
import pytest

from assessment.engine.mechanics.folded_plate import Beams, Cell, CrossSection, deck_influence
from tests.validation import sources

RIGID = 1e9


def flat_deck(below, *, cantilever_m=2.0, clear_m=4.0, h_m=0.2, poisson=0.2, webs=2):
    lefts_m = [cantilever_m + web * (clear_m + 0.4) for web in range(webs)]
    width_m = lefts_m[-1] + 0.4 + cantilever_m
    return CrossSection((0, width_m), (h_m, h_m), tuple((y, y + 0.4) for y in lefts_m), below, poisson)


def under_unit_pressure(influence):
    return np.trapezoid(influence.under_line_loads(), influence.y_m, axis=0)


def at(influence, ordinates, y_m):
    return np.array([np.interp(y_m, influence.y_m, cut) for cut in ordinates.T])


def test_a_long_slab_on_rigid_webs_is_a_clamped_beam_with_cantilevers():
    deck = flat_deck(Beams((RIGID, RIGID), RIGID))
    influence = deck_influence(deck, 40, shear_at_m=[1.5, 2.9], moment_at_m=[2.0, 2.4, 4.4])
    expected = [-1.5, 4 / 2 - 0.5, -(2**2) / 2, -(4**2) / 12, 4**2 / 24]
    assert under_unit_pressure(influence) == pytest.approx(expected, rel=2e-3)


def test_a_square_plate_on_webs_that_twist_freely_is_simply_supported(compare):
    # Timoshenko and Woinowsky-Krieger, Theory of Plates and Shells, Table 8: 0.0479 q a² for ν = 0.3.
    deck = CrossSection((0, 4.002), (0.04, 0.04), ((0, 0.002), (4, 4.002)), Beams((RIGID, RIGID), 0), 0.3)
    influence = deck_influence(deck, 4, shear_at_m=[], moment_at_m=[2.001])
    case = "a square plate (Timoshenko and Woinowsky-Krieger, Table 8): moment, q·a²"
    compare(sources.THIN_PLATES, case, under_unit_pressure(influence) / 4**2, 0.0479, rel=0.015)


def test_a_point_load_on_a_cantilever_plate_gives_the_clamping_moment_of_the_closed_form(compare):
    # Jaramillo (1950), J. Appl. Mech. 17: −0.509 P for a load on the free edge, ν = 0.3.
    deck = flat_deck(Beams((RIGID, RIGID), RIGID), h_m=0.02, poisson=0.3)
    influence = deck_influence(deck, 40, shear_at_m=[], moment_at_m=[2.0])
    case = "a load on the edge of a cantilever (Jaramillo 1950): clamping moment, P"
    compare(sources.THIN_PLATES, case, influence.ordinates(np.zeros(1), 0.001)[0, 0, 0], -0.509, rel=0.01)


def test_a_long_box_under_a_symmetric_load_is_a_closed_frame(compare):
    height_m, span_m = 2.0, 4.02
    webs_m = ((0, 0.02), (span_m, span_m + 0.02))
    deck = CrossSection((0, span_m + 0.02), (0.2, 0.2), webs_m, Cell(height_m, 0.3, 0.15), 0.0)
    influence = deck_influence(deck, 60, shear_at_m=[], moment_at_m=[0.02])
    # Slope-deflection: a web whose foot is held by the bottom slab shares the fixed-end moment with the deck.
    top, web, bottom = 2 * 0.2**3 / 4.0, 0.3**3 / height_m, 2 * 0.15**3 / span_m
    restraint = 4 * web - (2 * web) ** 2 / (4 * web + bottom)
    expected = -(4.0**2) / 12 * restraint / (restraint + top)
    case = "a long box as a closed frame: moment at the web, kNm/m"
    compare(sources.THIN_PLATES, case, under_unit_pressure(influence), expected, rel=0.02)


@pytest.mark.parametrize(("below", "webs"), [(Cell(2.0, 0.4, 0.25), 2), (Beams((0.5, 0.4, 0.5), 0.05), 3)])
def test_a_symmetric_deck_has_mirrored_surfaces(below, webs):
    deck = flat_deck(below, webs=webs)
    cuts_m = [3.0, deck.y_m[-1] - 3.0]
    surfaces = deck_influence(deck, 25, shear_at_m=cuts_m, moment_at_m=cuts_m).ordinates(np.arange(4.0), 0.4)
    assert surfaces[:, :, 0] == pytest.approx(-surfaces[:, ::-1, 1], abs=1e-4)
    assert surfaces[:, :, 2] == pytest.approx(surfaces[:, ::-1, 3], abs=1e-4)


def test_the_shear_on_both_sides_of_a_line_load_adds_up_to_it():
    influence = deck_influence(flat_deck(Cell(2.0, 0.4, 0.25)), 40, shear_at_m=[3.0, 5.0], moment_at_m=[])
    left, right = at(influence, influence.under_line_loads(), 4.0)
    assert left - right == pytest.approx(1.0, abs=2e-3)


def test_the_peak_shear_beside_a_wheel_is_near_the_finest_meshes_of_the_benchmark(compare):
    # BASt B 181, Tab. 3-1: 150 kN on 0.4 × 0.4 m, 1.0 m from the clamped edge of a cantilever of 2.0 m.
    # With elements of 50 and 25 mm, the centres next to the patch carry 25.8 and 26.5 kN over 0.2 m.
    # That plate is 3.5 m wide with free sides, which strips cannot model. This one is 40 m wide.
    deck = flat_deck(Beams((RIGID, RIGID), RIGID), h_m=0.28)
    for mesh_mm, centre_m, published_kn in ((50, 1.225, 25.8), (25, 1.2125, 26.5)):
        influence = deck_influence(deck, 40, shear_at_m=[1.2, centre_m, 2 * centre_m - 1.2], moment_at_m=[])
        x_m, y_m = np.linspace(-0.1, 0.1, 21), np.linspace(0.8, 1.2, 81)
        along_cut = np.trapezoid(influence.ordinates(x_m, 0.4), x_m, axis=0)
        found_kn = -150 * np.trapezoid(at(influence, along_cut, y_m)[1], y_m) / 0.4
        case = f"Table 3-1, benchmark with elements of {mesh_mm} mm: kN over 0.2 m"
        compare(sources.MAURER, case, found_kn, published_kn, rel=0.05)
