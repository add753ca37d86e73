"""Beams and frames, against the closed forms of any statics handbook and against equilibrium."""

import numpy as np
import pytest

from assessment.engine.mechanics import beam as beams
from assessment.engine.mechanics.errors import MechanismError
from assessment.engine.mechanics.frame import Frame, Hinge, reaction_influence
from tests.validation import sources


def unit_loads(spans_m, sections_m=(), hinges_m=(), parts=200):
    beam = beams.Beam(spans_m, hinges_m)
    sections = beams.places_at(beam, sections_m)
    return beams.unit_loads(beam, sections, parts, jumps=True), sections


def under_uniform_load(loads, lines):
    return np.trapezoid(lines, loads.nodes.x_m, axis=0)


def test_two_equal_spans_under_uniform_load():
    loads, sections = unit_loads((10.0, 10.0), [3.75, 10])

    assert under_uniform_load(loads, beams.moment_lines(loads, sections)) == pytest.approx(
        [900 / 128, -12.5], rel=1e-4
    )
    assert under_uniform_load(loads, beams.reaction_lines(loads)) == pytest.approx(
        [3.75, 12.5, 3.75], rel=1e-4
    )


def test_a_hinge_makes_two_spans_determinate():
    # The 8 m suspended span puts 4 on the tip of a 2 m cantilever: M = −4 · 2 − 2² / 2.
    loads, sections = unit_loads((10.0, 10.0), [10, 12], hinges_m=(12.0,))
    assert under_uniform_load(loads, beams.moment_lines(loads, sections)) == pytest.approx([-10, 0], abs=1e-9)


@pytest.mark.parametrize(
    ("spans_m", "hinges_m"),
    [((10.0,), (5.0,)), ((10.0, 10.0), (5.0, 15.0)), ((10.0, 10.0, 10.0, 10.0), (2.0, 4.0))],
)
def test_a_beam_that_is_a_mechanism_is_refused(spans_m, hinges_m):
    with pytest.raises(MechanismError):
        unit_loads(spans_m, hinges_m=hinges_m)


@pytest.mark.parametrize("seed", range(10))
def test_random_beams_are_in_equilibrium(seed):
    random = np.random.default_rng(seed)
    spans_m = tuple(random.uniform(3, 50, random.integers(1, 7)))
    at_m = random.uniform(0.1, sum(spans_m) - 0.1)
    loads, sections = unit_loads(spans_m, [at_m], parts=7)
    reactions, x_m, supports_m = beams.reaction_lines(loads), loads.nodes.x_m, loads.beam.supports_m

    assert reactions.sum(axis=1) == pytest.approx(1)
    assert reactions @ supports_m == pytest.approx(x_m, abs=1e-9)
    moment = reactions @ (at_m - supports_m).clip(0) - (at_m - x_m).clip(0)
    assert beams.moment_lines(loads, sections)[:, 0] == pytest.approx(moment, abs=1e-9)
    shear, apart = reactions @ (supports_m < at_m) - (x_m < at_m), x_m != at_m
    assert beams.shear_lines(loads, sections)[apart, 0] == pytest.approx(shear[apart], abs=1e-9)


def parabolic_frame(*hinges, span_m=20.0, rise_m=4.0):
    """I = I_c / cos φ and no axial strain, as the closed forms presume."""
    x_m = np.linspace(0, span_m, 81)
    nodes_m = np.column_stack([x_m, 4 * rise_m * x_m * (span_m - x_m) / span_m**2])
    secant = np.hypot(*np.diff(nodes_m, axis=0).T) / np.diff(x_m)
    held = np.zeros((81, 3), dtype=bool)
    held[[0, -1]] = True
    return Frame(
        nodes_m, np.column_stack([np.arange(80), np.arange(1, 81)]), 1e4 * secant, secant, held, hinges
    )


@pytest.mark.parametrize(
    ("hinges", "thrust"),
    [
        pytest.param((), 15 / 64 * 5, id="fixed"),
        pytest.param((Hinge(0, 0), Hinge(79, 1)), 25 / 128 * 5, id="two-hinged"),
        pytest.param((Hinge(0, 0), Hinge(40, 0), Hinge(79, 1)), 5 / 4, id="three-hinged"),
        pytest.param((Hinge(0, 0), Hinge(40, 0, (0.0, 0.5)), Hinge(79, 1)), 5 / 4.5, id="crown-hinge-raised"),
    ],
)
def test_thrust_of_a_parabolic_arch_from_a_load_at_the_crown(hinges, thrust, request, compare):
    reactions = -reaction_influence(parabolic_frame(*hinges))[:, 40, 1]
    case = f"{request.node.callspec.id}, unit load at the crown: thrust; vertical reaction"
    compare(sources.PARABOLA, case, reactions[:2], [thrust, 0.5], rel=1e-3)


def test_springing_moment_of_the_fixed_parabolic_arch():
    assert reaction_influence(parabolic_frame())[2, 40, 1] == pytest.approx(20 / 32, rel=2e-3)


def test_a_frame_with_four_hinges_is_refused():
    with pytest.raises(MechanismError):
        reaction_influence(parabolic_frame(Hinge(0, 0), Hinge(20, 0), Hinge(40, 0), Hinge(79, 1)))
