"""What each finding does to an arch (BASt B 5, part 1, sections 2.3 and 2.4)."""

import pytest

from tests.rating import arch, check, codes, factors, method_factor, only, rated, step

SIXTY = only("60")


def damaged(*damage, **changes):
    return rated(arch(**changes), damage, SIXTY)


def factor(*damage, **changes):
    return factors(damaged(*damage, **changes))["60"]


def weathering(depth_m, **more):
    return {"type": "joint_weathering", "depth_m": depth_m, **more}


def test_weathering_thins_the_joints():
    found = check(damaged(weathering(0.08), springing_thickness_m=0.45), "ring_eccentricity", "60", "elastic")
    assert step(found, "d") == pytest.approx(0.37)
    assert factor(weathering(0.12)) < factor(weathering(0.08)) < factor()


def test_a_local_loss_does_the_same_harm_on_either_side():
    left = factor({"type": "masonry_loss", "depth_m": 0.1, "from_m": 1.5, "to_m": 2.5})
    right = factor({"type": "masonry_loss", "depth_m": 0.1, "from_m": 4.35, "to_m": 5.35})
    assert left < factor()
    assert left == pytest.approx(right, rel=0.002)


@pytest.mark.parametrize(
    ("damage", "width_m"),
    [
        ([{"type": "longitudinal_crack", "offset_m": x} for x in (3.0, 5.5)], 2.5),
        ([{"type": "spandrel_detached", "width_m": 3.2}], 3.0),
    ],
)
def test_cracks_limit_the_effective_width(damage, width_m):
    found = check(damaged(*damage), "ring_eccentricity", "60", "elastic")
    assert found.position["effective_width_m"] == pytest.approx(width_m)
    assert step(found, "P") == pytest.approx(1.3 * 200 / width_m, rel=0.001)


def test_a_built_in_joint_acts_like_a_crack():
    assert factor(longitudinal_joints_m=[3.0, 5.5]) == factor(
        *({"type": "longitudinal_crack", "offset_m": x} for x in (3.0, 5.5))
    )


@pytest.mark.parametrize("damage", [{"type": "transverse_crack"}, {"type": "open_joint", "at": "crown"}])
def test_a_cracked_crown_has_no_bond_against_punching(damage):
    [resistance] = (
        each for each in check(damaged(damage), "punching", "60").steps if each.symbol == "τ_perm"
    )
    assert resistance.inputs["τ_0"] == 0


def test_the_thrust_passes_an_open_joint_towards_its_closed_face():
    # Open to a fifth of its depth, the joint bears on a triangle whose centroid is 0.12 m below the extrados.
    result = damaged({"type": "open_joint", "at": "crown", "face": "intrados", "depth_m": 0.09})
    hinge = [3.425, 1.7 + 0.225 - 0.12]

    assert result.drawing["hinges_m"] == [pytest.approx(hinge)]
    assert result.drawing["permanent_thrust_m"][20] == pytest.approx(hinge)
    assert method_factor(result, "thrust_line", "60") < method_factor(damaged(), "thrust_line", "60")


@pytest.mark.parametrize(
    ("damage", "changes", "reason"),
    [
        ({"type": "open_joint", "at": "left_quarter"}, {"supports": "three_hinged"}, "arch_is_mechanism"),
        (weathering(0.45), {}, "ring_worn_through"),
        ({"type": "open_joint", "at": "crown", "depth_m": 0.3}, {}, "model_does_not_explain"),
    ],
)
def test_grave_damage_gives_no_class_and_says_why(damage, changes, reason):
    result = damaged(damage, **changes)
    assert (result.status, result.bridge_class) == ("not_rated", None)
    assert codes(result.reasons) == [reason, "damage_is_the_cause"]


def test_a_deformed_ring_needs_a_survey_and_loses_the_thrust_line_method():
    assert codes(damaged({"type": "deformed_ring"}).missing) == ["survey_deformed_ring"]
    points = [[0, 0], [1.7, 1.3], [3.4, 1.7], [5.1, 1.25], [6.85, 0]]
    result = damaged({"type": "deformed_ring"}, shape="surveyed", points_m=points)
    assert result.load_models["60"].method == "elastic"


def test_damage_without_its_quantity_gives_no_class():
    [missing] = damaged({"type": "joint_weathering"}).missing
    assert missing.params == {"field": "damage.0.depth_m"}


def cracks(*offsets_m):
    return [{"type": "longitudinal_crack", "offset_m": offset_m} for offset_m in offsets_m]


def test_a_crack_between_the_wheels_does_not_spread_their_load():
    assert factor(*cracks(4.7), carriageway_width_m=3.0) <= factor(carriageway_width_m=3.0)


def test_a_sliver_between_two_cracks_takes_only_its_share_of_a_wheel():
    found = check(damaged(*cracks(4.0, 4.02)), "ring_eccentricity", "60", "elastic")
    assert step(found, "P") == pytest.approx(1.3 * 100 / 0.6, rel=0.001)


def test_a_strip_that_is_too_narrow_closes_the_thrust_line_method():
    assert damaged(*cracks(4.0, 5.5)).load_models["60"].method == "elastic"


def test_punching_takes_the_thinnest_joint_within_its_perimeter():
    beside_crown = {"type": "masonry_loss", "depth_m": 0.1, "from_m": 3.6, "to_m": 4.2}
    [shear] = (each for each in check(damaged(beside_crown), "punching", "60").steps if each.symbol == "τ")
    assert shear.inputs["d"] == pytest.approx(0.358, abs=0.001)


def test_a_fifth_loss_does_not_help():
    losses = [weathering(0.05, from_m=x_m, to_m=x_m + 0.5) for x_m in (2, 4.5, 6, 1)]
    assert factor(*losses, weathering(0.05)) <= factor(*losses)
