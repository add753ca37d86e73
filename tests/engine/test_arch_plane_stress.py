"""Ring and backing together: when the method may be used, and that mesh and search can be trusted."""

from dataclasses import replace

import numpy as np
import pytest

from assessment.engine.loads.influence import node_shares
from assessment.engine.raters.arch.refined import composite, plane_stress
from tests.engine.refined_arches import BONDED, LONG_ARCH, model_of, placings, random_arch, refined, unmet
from tests.rating import arch, check, method_factor, only, rated, reader, step

METHOD = "plane_stress"
ALONE = {"arch.limit_analysis.shown": False}
RULES = refined("60", changes=ALONE)


def built(structure, rules=RULES, fineness=1, modulus=0.5):
    model = model_of(structure, rules)
    backing = plane_stress.Backing(
        plane_stress.backed_up_to_m(model, 0.95), structure["backing_length_m"], modulus
    )
    return plane_stress.build_composite(model, (), backing, reader(rules), fineness)


def axle_at(sheet, x_m):
    return node_shares(sheet.unit.x_m, np.array([x_m]), 0.0)[0] @ sheet.unit.axles[0.2]


def test_bonded_backing_proves_a_class_that_the_ring_alone_does_not():
    assert not rated(LONG_ARCH, rules=only("60")).load_models["60"].passed
    result = rated(LONG_ARCH, rules=RULES)
    verdict = result.load_models["60"]
    assert (verdict.passed, verdict.method, unmet(result, METHOD)) == (True, METHOD, [])
    governing = check(result, "ring_eccentricity", "60", METHOD)
    assert step(governing, "e(RF)") == pytest.approx(step(governing, "d") / 3)


@pytest.mark.parametrize(
    ("changes", "damage", "code"),
    [
        ({"backing_bonded": None}, None, "backing_bond_confirmed"),
        ({"backing_bonded": False}, None, "backing_bond_confirmed"),
        ({"backing_length_m": None}, None, "backing_stands_on_abutment"),
        ({"backing_height_m": 0.4}, None, "backing_on_both_haunches"),
        ({"backing_height_m": None}, None, "backing_on_both_haunches"),
        ({"supports": "two_hinged"}, None, "ring_without_hinges"),
        ({}, {"type": "open_joint", "at": "crown"}, "ring_without_hinges"),
        ({}, {"type": "spandrel_detached", "width_m": 0.5}, "spandrels_attached"),
        ({}, {"type": "masonry_loss", "depth_m": 0.05, "face": "extrados", "to_m": 1}, "haunches_are_sound"),
        ({"ring": {"permissible_stress_mpa": 1.0}}, None, "sheet_stands"),
    ],
)
def test_it_stands_aside_and_says_why(changes, damage, code):
    result = rated(arch(**LONG_ARCH | changes), [damage] if damage else [], RULES)
    assert unmet(result, METHOD) == [code]
    assert not any(each.method == METHOD for each in result.checks)


def test_a_softer_backing_helps_less():
    soft, assumed = (
        rated(arch(**LONG_ARCH, backing_modulus_ratio=ratio), rules=RULES) for ratio in (0.2, None)
    )
    assert method_factor(soft, METHOD, "60") < 0.9 * method_factor(assumed, METHOD, "60")


def test_a_deformed_ring_is_not_taken_together_with_its_backing():
    assert unmet(rated(random_arch(0), [{"type": "deformed_ring"}], RULES), METHOD) == ["no_deformation"]


def test_a_removal_that_does_not_settle_verifies_nothing(monkeypatch):
    monkeypatch.setattr(composite, "_MOST_STEPS", 2)
    result = rated(LONG_ARCH, rules=RULES)
    assert unmet(result, METHOD) == ["method_converges"]
    assert result.load_models["60"].method == "elastic"


def test_with_a_limp_backing_the_forces_are_those_of_the_beam():
    slender = arch(span_m=20, rise_m=5, crown_thickness_m=0.3, springing_thickness_m=0.3, cover_m=0.3)
    sheet = built({**slender, **BONDED, "backing_height_m": 1.0}, modulus=1e-6)
    beam = model_of(slender, RULES)
    axle = node_shares(beam.road_x_m, np.array([6.0]), 0.0)[0] @ beam.axle_forces[0.2].transpose(1, 0, 2)

    standing = sheet.standing[0]
    found = (sheet.under(axle_at(sheet, 6.0), 0, standing).values - standing.values)[
        : sheet.sites.joint_count
    ]
    for force, expected in zip(found.T[:2], axle, strict=False):
        at_joints = np.interp(beam.ring.joints.s_m, sheet.model.ring.joints.s_m, force)
        assert at_joints == pytest.approx(expected, abs=0.02 * np.abs(expected).max())


def test_the_bare_ring_is_in_equilibrium_with_the_loads_of_the_other_methods():
    structure = {**LONG_ARCH, "backing_height_m": 2.5, "fill": {"earth_pressure": True}}
    sheet, beam = built(structure), model_of(structure, RULES)
    tips = list(sheet.meshed.tips)
    for case, state in zip(beam.permanent_cases, sheet.standing, strict=True):
        left, right = np.linalg.solve(sheet.model.statics.resolve[tips], state.values[tips, :, None])[:, :, 0]
        assert right - left == pytest.approx(case.loads.sum(axis=0), rel=0.002, abs=1e-3)


def test_a_mirrored_load_gives_the_mirrored_state():
    sheet = built(LONG_ARCH)
    load = 300 * axle_at(sheet, 12.0)
    state = sheet.under(load, 0, sheet.standing[0])
    assert state.tension_kpa <= 50
    mirrored = sheet.under(300 * axle_at(sheet, 18.0), 0, sheet.standing[0])
    count = sheet.sites.joint_count
    assert mirrored.values[:count][::-1] * (1, 1, -1) == pytest.approx(state.values[:count], abs=3)
    assert mirrored.values[sheet.sites.bonds][::-1] == pytest.approx(state.values[sheet.sites.bonds], abs=3)
    # The backing presses on the ring.
    assert np.all(state.values[sheet.sites.bonds, 0] > 0)


def test_the_factor_is_the_true_multiplier_on_traffic():
    sheet = built(LONG_ARCH)
    [placed] = plane_stress.search(replace(sheet.model, families=sheet.model.families[:1]), sheet)
    case, factor = placed.solution.case, placed.solution.factor
    states = [
        sheet.under(share * factor * placed.load, case, sheet.standing[case]) for share in (0.5, 0.99, 1.01)
    ]
    assert [sheet.is_within_limits(state) for state in states] == [True, True, False]


def test_a_short_backing_shears_off_first():
    result = rated(arch(backing_height_m=0.5, **BONDED), rules=RULES)
    bond = check(result, "ring_backing_bond", "60")
    assert bond.rating_factor == method_factor(result, METHOD, "60")
    assert step(bond, "V(RF)") == pytest.approx(step(bond, "V_perm(RF)"))


@pytest.mark.slow
@pytest.mark.parametrize("seed", [0, 7])
def test_a_mesh_twice_as_fine_agrees_within_2_per_cent(seed):
    usual, fine = (
        min(placed.solution.factor for placed in plane_stress.search(sheet.model, sheet))
        for sheet in (built(random_arch(seed), fineness=fineness) for fineness in (1, 2))
    )
    assert usual == pytest.approx(fine, rel=0.02)


@pytest.mark.slow
@pytest.mark.parametrize("seed", [0, 2, 5])
def test_no_position_exceeds_a_limit_below_the_factor(seed):
    sheet = built(random_arch(seed))
    placed = plane_stress.search(sheet.model, sheet)[0]
    state = placed.solution.state
    for index, load in enumerate(placings(sheet.unit, placed.family, 15)):
        state = sheet.under(0.99 * placed.solution.factor * load, index % len(sheet.standing), state)
        assert sheet.is_within_limits(state)


@pytest.mark.slow
def test_a_mirrored_ring_has_the_same_factor():
    leaning = random_arch(0)
    mirrored = {**leaning, "points_m": [[-x, y] for x, y in leaning["points_m"][::-1]]}
    one, other = (method_factor(rated(each, rules=RULES), METHOD, "60") for each in (leaning, mirrored))
    assert one == pytest.approx(other, rel=0.005)
