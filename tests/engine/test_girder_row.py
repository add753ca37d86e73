"""Whole rows of BT girders: the catalogue route, the calculation, and what each finding does."""

import pytest

from tests.rating import bt_50, bt_70, check, codes, method_factor, only, rated, step
from tests.validation import sources

SIXTY = only("60")
GOVERNING = "principal_stress_combined_ultimate"
TENDONS = {"area_mm2": 2000, "depth_m": 0.6, "top_slab_m": 0.2, "stress_mpa": 800}


def calculated(structure, *damage, rules=SIXTY):
    return method_factor(rated(structure, damage, rules), "every_girder", "60")


def unmet(result):
    return [each.condition.code for each in result.conditions if not each.met]


@pytest.mark.parametrize(
    ("transverse", "expected"), [({"BT 70": 0.092}, (0.68, 0.87, 1.04)), ({}, (0.52, 0.66, 0.77))]
)
def test_the_reports_bridge_agrees_with_an_independent_plate_model(transverse, expected, compare):
    names = ("60", "45", "30/30")
    result = rated(bt_70(), rules=only(*names, changes={"girder_row.transverse_stiffness": transverse}))
    found = [method_factor(result, "every_girder", name) for name in names]
    case = f"{'stiff' if transverse else 'hinged'} joints: factor for principal stress, classes 60; 45; 30/30"
    compare(sources.WORKED_PLATE, case, found, expected, rel=0.06)


def test_the_catalogue_class_stands_although_the_calculation_does_not_prove_it():
    result = rated(bt_70())
    verdict = result.load_models["60"]

    assert (result.status, result.bridge_class, unmet(result)) == ("rated", "60", [])
    assert (verdict.passed, verdict.method, verdict.rating_factor) == (True, "catalogue", None)
    assert check(result, GOVERNING, "60").rating_factor < 1
    assert result.load_models["60/30"].passed is False


def test_the_catalogue_covers_neither_a_higher_class_nor_30_30():
    result = rated(
        bt_70(catalogue_class="45"),
        rules=only("60", "45", "30/30", changes={"girder_row.transverse_stiffness": {}}),
    )
    assert [verdict.passed for verdict in result.load_models.values()] == [False, True, False]


@pytest.mark.parametrize(
    ("changes", "damage", "condition"),
    [
        ({"catalogue_conditions_met": False}, [], "catalogue_conditions"),
        ({"catalogue_conditions_met": None}, [], "catalogue_conditions"),
        ({"permanent_load_increased": True}, [], "load_not_increased"),
        ({"extra_surfacing": {"thickness_m": 0.04}}, [], "load_not_increased"),
        ({"series": "bt700"}, [], "catalogue_series"),
        ({}, [{"type": "joint_leak", "joint": 2}], "no_other_damage"),
        ({}, [{"type": "stirrup_loss", "fraction": 0.1}], "no_other_damage"),
    ],
)
def test_each_condition_ends_the_catalogue_route(changes, damage, condition):
    result = rated(bt_70(**changes), damage, SIXTY)
    assert (result.status, result.bridge_class, unmet(result)) == ("rated", None, [condition])


@pytest.mark.parametrize(
    ("changes", "damage", "reason"),
    [
        ({}, [{"type": "shear_cracks"}], "shear_cracks"),
        ({"crossing_angle_gon": 70}, [], "too_skew"),
        ({"span_m": 28}, [], "span_outside_series"),
    ],
)
def test_what_the_model_does_not_cover_gets_no_class(changes, damage, reason):
    result = rated(bt_70(**changes), damage, SIXTY)
    assert (result.status, result.bridge_class, result.checks) == ("not_rated", None, ())
    assert reason in codes(result.reasons)


def test_without_tendons_or_catalogue_class_the_stresses_are_shown_but_no_class():
    result = rated(bt_70(catalogue_class=None), rules=only("60", "30"))

    assert (result.status, codes(result.missing)) == ("not_rated", ["missing_bending_basis"])
    assert [verdict.passed for verdict in result.load_models.values()] == [False, None]


def test_only_intact_bt_70_joints_are_stiff():
    hinged = only("60", changes={"girder_row.transverse_stiffness": {}})
    assert (
        calculated(bt_70(), {"type": "joint_crack"})
        == calculated(bt_70(), rules=hinged)
        < calculated(bt_70())
    )
    assert calculated(bt_50(), {"type": "joint_crack"}) == calculated(bt_50())


def test_a_failed_joint_does_more_harm_than_a_cracked_one_and_the_same_on_either_side():
    failed, mirrored, cracked = (
        calculated(bt_70(), {"type": name, "joint": joint})
        for name, joint in (("joint_failure", 3), ("joint_failure", 6), ("joint_crack", 3))
    )
    assert failed == mirrored
    assert failed < cracked < calculated(bt_70())


def test_extra_surfacing_and_lost_prestress_enter_the_stresses():
    structure = bt_70(extra_surfacing={"thickness_m": 0.1, "unit_weight_kn_m3": 24})
    found = check(rated(structure, [{"type": "tendon_loss", "fraction": 0.2}], SIXTY), GOVERNING, "60")
    inputs = {name: value for each in found.steps for name, value in each.inputs.items()}

    assert inputs["Q_g"] == pytest.approx(72.6 + 43 + 17 + 2.4 * (8.1 - 1.1))
    assert inputs["Q_v"] == pytest.approx(0.8 * -42.7)
    assert inputs["σ_v"] == pytest.approx(0.8 * (-11.35 + 12.49 * 0.36 / 0.7))
    assert step(found, "σ_I(RF)") == pytest.approx(2.0)


def test_the_gdr_code_has_its_own_limits():
    found = check(
        rated(bt_70(), rules=only("60", changes={"girder_row.stress_code": "tgl_0_4227"})), GOVERNING, "60"
    )
    assert found.rating_factor > 1
    assert found.details["required_safety"] == 1.7


def test_the_mean_safety_counts_only_where_the_rule_set_says_so():
    structure = bt_70(catalogue_conditions_met=False)
    by_mean = only("60", changes={"girder_row.admitted_methods": ["every_girder", "mean_safety"]})
    details = check(rated(structure, rules=SIXTY), GOVERNING, "60").details

    assert details["worst_safety"] == min(details["girder_safety"]) < 1.75 < details["mean_safety"]
    assert (rated(structure, rules=SIXTY).bridge_class, rated(structure, rules=by_mean).bridge_class) == (
        None,
        "60",
    )


def test_the_comparison_of_moments_gives_the_catalogue_class_exactly_and_none_above():
    result = rated(bt_50(catalogue_class="45"), rules=only("60", "45"))
    assert (check(result, "bending", "45").rating_factor, check(result, "bending", "45").admitted) == (
        1,
        True,
    )
    assert not check(result, "bending", "60").admitted


def test_the_comparison_falls_in_proportion_to_a_loss_of_tendons():
    found = check(rated(bt_50(), [{"type": "tendon_loss", "fraction": 0.1}], SIXTY), "bending", "60")
    m_g = (37.7 + 20.7 + 10.3) / (11.5 / 2 - 1.2) * 11.5**2 / 8
    assert found.rating_factor == pytest.approx(0.9 - 0.1 * m_g / found.forces["m_p_knm"], abs=1e-4)


def test_bending_with_known_tendons_by_hand():
    found = check(rated(bt_70(tendons=TENDONS, catalogue_class=None), rules=SIXTY), "bending", "60")
    force_kn = 2000 * 0.95 * 1370 / 1.15 / 1000
    m_rd = force_kn * (0.6 - 99 / 238 * force_kn / (17 / 21 * 0.85 * 34_800 / 1.5))
    m_g = 132.6 / 7 * 16.2**2 / 8

    assert found.method == "strain_compatibility"
    assert found.rating_factor == pytest.approx(
        (m_rd - 1.35 * m_g) / (1.5 * found.forces["m_p_knm"]), abs=3e-4
    )


def test_another_length_says_what_it_borrows_and_own_values_replace_them():
    def borrowed(**changes):
        warnings = rated(bt_70(**changes), rules=SIXTY).warnings
        return [each.params["field"] for each in warnings if each.code == "values_borrowed"]

    prestress = {"top_stress_mpa": 1, "bottom_stress_mpa": -9, "shear_kn": -30}
    assert borrowed() == []
    assert borrowed(span_m=13.7, prestress=prestress) == [
        "structure.section",
        "structure.permanent_load_kn_m",
    ]
    assert calculated(bt_70(span_m=13.7, prestress=prestress)) < calculated(bt_70(span_m=13.7))


def test_the_printed_girder_entered_by_hand_rates_as_the_built_in_one():
    section = {
        "height_m": 0.7,
        "centroid_m": 0.36,
        "second_moment_m4": 0.0244,
        "torsion_constant_m4": 0.04,
        "torsion_modulus_m3": 0.110084,
        "shear_area_m2": 0.1364,
        "transition_m": 1.1,
    }
    # The printed section moduli put the centroid 2 cm lower than the printed height does.
    entered = bt_70(section=section, permanent_load_kn_m=132.6 / 7)
    assert calculated(entered) == pytest.approx(calculated(bt_70()), rel=0.05)


@pytest.mark.parametrize(
    ("origin", "flags"),
    [(None, ["stress_corrosion_possible"]), ("hennigsdorf", ["stress_corrosion_known"]), ("other_works", [])],
)
def test_the_steel_is_flagged_until_its_origin_is_recorded(origin, flags):
    warnings = codes(rated(bt_70(steel_origin=origin), rules=SIXTY).warnings)
    assert [code for code in warnings if "corrosion" in code] == flags
