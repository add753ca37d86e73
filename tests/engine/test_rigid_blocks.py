"""The collapse of rigid blocks against closed forms, and against a search of all four-hinge mechanisms."""

from itertools import combinations

import numpy as np
import pytest

from assessment.engine.mechanics.rigid_blocks import Chain, Joints
from tests.validation import sources

UNLIMITED_KPA = 1e9


def chain(centres, slopes, depth_m, strength_kpa=UNLIMITED_KPA, friction=100.0, hinges=None):
    resolve = [
        [[np.cos(a), np.sin(a), 0], [-y, x, -1], [-np.sin(a), np.cos(a), 0]]
        for (x, y), a in zip(centres, slopes, strict=True)
    ]
    return Chain(
        Joints(np.array(resolve), np.full(len(slopes), depth_m), hinges or {}, strength_kpa, friction)
    )


def down(x_m, load_kn):
    return np.column_stack([0 * x_m, -load_kn + 0 * x_m, -load_kn * x_m])


def circle(half_angle, depth_m, count):
    """Of radius 1: the joints' centres and slopes, and the weight of true voussoirs."""
    angles = np.linspace(-half_angle, half_angle, count + 1)
    half = half_angle / count
    arm_m = (1 + depth_m**2 / 12) * np.sin(half) / half
    weight = down(arm_m * np.sin(angles[:-1] + half), 2 * half * depth_m * 1000)
    return np.column_stack([np.sin(angles), np.cos(angles)]), -angles, weight


def semicircle_stands(depth_m, friction=100.0):
    centres, slopes, weight = circle(np.pi / 2, depth_m, 90)
    return (
        chain(centres, slopes, depth_m, friction=friction).collapse(weight, 0 * weight, 0 * weight)
        is not None
    )


def test_the_least_thickness_of_a_semicircle():
    # t/R = 0.1075 (Milankovitch 1907; Heyman's 0.106 takes the weight on the axis). Chords cost 0.6 %.
    assert semicircle_stands(0.1085)
    assert not semicircle_stands(0.1074)


def test_the_least_friction_of_a_thin_semicircle():
    # At the least thickness H = 0.62·w·R and the springing carries π/2·w·R, so it needs μ = 0.395.
    assert semicircle_stands(0.1085, friction=0.40)
    assert not semicircle_stands(0.1085, friction=0.385)


def flat(**limits):
    """4 m long and 0.5 m deep, with no weight, under 1 kN/m."""
    x_m = np.linspace(0, 4, 21)
    load = down(x_m[:-1] + 0.1, 0.2)
    return chain(np.column_stack([x_m, 0 * x_m]), 0 * x_m, 0.5, **limits).collapse(0 * load, 0 * load, load)


def test_a_flat_arch_crushes_over_half_its_depth(compare):
    # q·L²/8 = 2·f·d²/8.
    found = flat(strength_kpa=5000).factor
    compare(sources.REFINED_CLOSED_FORMS, "crushing load, kN/m", found, 2 * 5000 * 0.5**2 / 4**2, rel=0.002)


def test_a_flat_arch_with_hinged_ends_carries_half_of_that():
    found = flat(strength_kpa=5000, hinges={0: 0.0, 20: 0.0})
    assert found.factor == pytest.approx(5000 * 0.5**2 / 4**2, rel=0.002)


def test_a_flat_arch_with_little_friction_slides(compare):
    # q·L/2 = μ·H, with the greatest H that leaves room for the moment: q·L²/8 = H·(d − H/f).
    thrust_kn = 5000 * (0.5 - 0.1 * 4 / 4)
    found = flat(strength_kpa=5000, friction=0.1)
    compare(sources.REFINED_CLOSED_FORMS, "sliding load, kN/m", found.factor, 0.1 * thrust_kn / 2, rel=0.01)
    assert np.abs(found.deformation[2]).max() > 0


@pytest.mark.parametrize("push_kn", [0.0, 4.0])
def test_the_factor_is_the_least_of_all_four_hinge_mechanisms(push_kn):
    depth_m, count = 0.08, 14
    centres, slopes, weight = circle(1.1, depth_m, count)
    middles = (centres[:-1] + centres[1:]) / 2
    load = down(middles[:, 0], 1.0 * (np.arange(count) == 3))
    push = (
        -push_kn
        * np.sign(middles[:, :1])
        * np.column_stack([np.ones(count), np.zeros(count), -middles[:, 1]])
    )

    least = np.inf
    for joints in combinations(range(count + 1), 4):
        for faces in ([-1, 1, -1, 1], [1, -1, 1, -1]):
            x, y = (centres[list(joints)] * (1 + np.array(faces)[:, None] * depth_m / 2)).T
            # A unit rotation about each hinge. Together they must leave the right abutment at rest.
            turns = np.array([y, -x, np.ones(4)])
            rotations = np.linalg.svd(turns)[2][-1]
            rotations *= np.sign(rotations[0] * faces[0])
            motion = (np.arange(count)[:, None] >= joints) @ (turns * rotations).T
            if np.all(rotations * faces > 0) and (work := (load * motion).sum()) > 1e-9:
                resisting = -(weight * motion).sum() - np.minimum((push * motion).sum(axis=1), 0).sum()
                least = min(least, resisting / work)

    # The first chord passes d/324 inside either face, which the deeper joint makes up for.
    found = chain(centres, slopes, depth_m / (1 - 1 / 162)).collapse(weight, push, load)
    assert found.factor == pytest.approx(least, rel=1e-5)
    assert (found.motion * load).sum() == pytest.approx(1)
