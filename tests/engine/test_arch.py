"""Whole arches: the worked case, closed forms, and what the methods must refuse."""

import math

import numpy as np
import pytest

from tests.rating import STANDARD, arch, check, codes, factors, method_factor, only, rated, step
from tests.validation import sources

SIXTY = only("60")
SEMICIRCLE = arch(span_m=10, rise_m=5, crown_thickness_m=0.6, springing_thickness_m=0.8, cover_m=0.8)


def masonry(**values):
    return {"material": "masonry", "unit_weight_kn_m3": 24, **values}


def unmet(result):
    return [each.condition.code for each in result.conditions if each.met is False]


@pytest.mark.parametrize(("name", "elastic", "thrust_line"), [("60/30", 0.85, 1.46), ("30/30", 1.67, 2.89)])
def test_the_worked_case_agrees_with_an_independent_force_method(name, elastic, thrust_line, compare):
    without_single_axle = {**STANDARD.rules[f"load_model.{name}"].value, "single_axle": None}
    result = rated(arch(), rules=only(name, changes={f"load_model.{name}": without_single_axle}))

    found = [method_factor(result, method, name) for method in ("elastic", "thrust_line")]
    compare(
        sources.WORKED_ARCH,
        f"masonry, class {name}: elastic; thrust line",
        found,
        (elastic, thrust_line),
        rel=0.03,
    )


def test_the_better_method_decides_and_is_named():
    result = rated(arch())
    verdict = result.load_models["60/30"]

    assert (result.status, result.bridge_class) == ("rated", "60/30")
    assert (verdict.method, verdict.governing) == ("thrust_line", "ring_eccentricity")
    assert " ".join(result.load_models) == "60/30 60 45 30/30 30 24 16/16 12/12 9/9 6/6 3/3 LM1 LMM"


def test_a_method_that_is_not_admitted_is_shown_but_does_not_decide():
    result = rated(arch(), rules=only("60", changes={"arch.admitted_methods": ["elastic"]}))

    assert (result.bridge_class, result.load_models["60"].method) == (None, "elastic")
    assert not check(result, "ring_eccentricity", "60", "thrust_line").admitted


def test_punching_by_hand():
    # A three-hinged parabola, whose thrust is the beam's moment over the rise. A hinge has no bond.
    structure = arch(
        shape="parabola", supports="three_hinged", span_m=8, rise_m=1.2, springing_thickness_m=0.45
    )
    found = check(rated(structure, rules=SIXTY), "punching", "60")
    x = np.linspace(0, 4, 4001)
    secant = np.hypot(1, 4 * 1.2 * (8 - 2 * x) / 64)
    load = 24 * 0.45 * secant + 19 * (1.2 + 0.225 + 0.45 - 4 * 1.2 * x * (8 - x) / 64 - 0.225 * secant)
    permanent_kn = np.trapezoid(load * x, x) / 1.2
    phi, spread = 1.4 - 0.064 - 0.045, 0.675 * math.tan(math.pi / 6)
    traffic_kn = phi * 200 / 4 * (8 / 4 - (0.2 + 2 * spread) / 8) / 1.2
    shear_kpa = phi * 100 / (2 * (0.2 + 0.6 + 4 * spread) * 0.45)

    assert found.forces["n_kn_m"] == pytest.approx(permanent_kn + traffic_kn, rel=0.003)
    expected = (0.2 * permanent_kn / 0.45) / (shear_kpa - 0.2 * traffic_kn / 0.45)
    assert found.rating_factor == pytest.approx(expected, rel=0.005)


def test_punching_counts_on_the_bond_of_the_mortar():
    found = check(
        rated(arch(ring=masonry(permissible_stress_mpa=6, mortar_group="IIa")), rules=SIXTY), "punching", "60"
    )
    assert step(found, "τ_perm") == pytest.approx(90 + 0.2 * found.forces["n_kn_m"] / 0.45)


def test_a_relieving_axle_is_left_off_in_the_thrust_line_method(compare):
    # An independent calculation with HiGHS gives 1.04 for the whole vehicle and 0.967 for two axles.
    structure = arch(
        shape="parabola",
        span_m=7,
        rise_m=1.05,
        cover_m=0.3,
        width_m=9,
        crown_thickness_m=0.38,
        springing_thickness_m=0.38,
        ring=masonry(unit_weight_kn_m3=22, permissible_stress_mpa=7),
    )
    found = check(rated(structure, rules=SIXTY), "ring_eccentricity", "60", "thrust_line")
    compare(
        sources.WORKED_ARCH,
        "a flat parabola, class 60 with an axle left off: thrust line",
        found.rating_factor,
        0.967,
        rel=0.015,
    )
    assert found.position["axles_left_off"] == 1


def test_backing_never_clamps_a_ring_into_a_flat_one():
    result = rated(arch(span_m=10, rise_m=1.5, backing_height_m=1.1), rules=SIXTY)
    [limited] = (each for each in result.assumptions if each.code == "backing_limited")

    assert limited.params["height_m"] < 0.5
    assert "least_rise" not in unmet(result)


def test_punching_limits_both_methods():
    ring = masonry(permissible_stress_mpa=6, mortar_group="I")
    result = rated(arch(span_m=2.5, rise_m=0.6, crown_thickness_m=0.3, cover_m=0.1, ring=ring), rules=SIXTY)
    assert result.load_models["60"].governing == "punching"
    assert factors(result)["60"] < method_factor(result, "thrust_line", "60")


def test_a_circle_measured_at_the_intrados_is_the_concentric_circle_of_the_axis():
    # Radius 5 m at the intrados and 5.25 m at the axis, both over ±53.13°.
    ring = {"crown_thickness_m": 0.5, "springing_thickness_m": 0.5}
    at_intrados = rated(arch(span_m=8, rise_m=2, measured_at="intrados", **ring))
    assert factors(at_intrados) == pytest.approx(
        factors(rated(arch(span_m=8.4, rise_m=2.1, **ring))), rel=0.003
    )


def test_surveyed_points_on_a_parabola_rate_as_the_parabola():
    points = [[100 + x, 250 + 4 * 1.7 * x * (6.85 - x) / 6.85**2] for x in np.linspace(0, 6.85, 13).tolist()]
    surveyed = rated(arch(shape="surveyed", points_m=points, span_m=None, rise_m=None))
    assert factors(surveyed) == pytest.approx(factors(rated(arch(shape="parabola"))), rel=0.005)


def test_an_unsymmetric_ring_rates_as_its_mirror_image():
    points = [[0, 0], [1, 1.0], [2, 1.55], [3.2, 1.8], [4.5, 1.65], [6, 1.05], [7, 0.3]]
    mirrored = [[7 - x, y] for x, y in reversed(points)]
    first, second = (
        rated(arch(shape=None, points_m=each, span_m=None, rise_m=None)) for each in (points, mirrored)
    )
    assert factors(first) == pytest.approx(factors(second), rel=0.003)


def test_a_catenary_follows_its_load_better_than_a_parabola():
    def permanent_warnings(shape):
        structure = arch(shape=shape, span_m=20, rise_m=7, crown_thickness_m=0.6, springing_thickness_m=0.6)
        return set(codes(rated(structure, rules=SIXTY).warnings)) - {"unchecked_rules"}

    assert permanent_warnings("parabola")
    assert not permanent_warnings("catenary")


def test_a_bare_semicircle_is_not_explained_rather_than_failing_every_class():
    result = rated(SEMICIRCLE)
    [reason] = result.reasons

    assert (result.status, result.bridge_class, result.load_models) == ("not_rated", None, {})
    assert reason.code == "model_does_not_explain"
    assert "survey_backing" in codes(result.missing)


@pytest.mark.parametrize(
    "support", [{"backing_height_m": 2.5}, {"fill": {"unit_weight_kn_m3": 19, "earth_pressure": True}}]
)
def test_backing_or_earth_pressure_makes_the_semicircle_stand(support):
    result = rated({**SEMICIRCLE, **support}, rules=SIXTY)
    assert method_factor(result, "elastic", "60") > 0


@pytest.mark.parametrize(
    ("changes", "condition"),
    [
        ({"rise_m": 0.95}, "least_rise"),
        ({"crown_thickness_m": 0.21, "springing_thickness_m": 0.4}, "least_depth"),
        ({"span_m": 26, "rise_m": 5, "crown_thickness_m": 1, "springing_thickness_m": 1.4}, "greatest_span"),
        (
            {"span_m": 16, "rise_m": 3, "crown_thickness_m": 0.7, "width_m": 3.9, "carriageway_width_m": 3},
            "least_width",
        ),
        ({"supports": "three_hinged"}, "ring_is_indeterminate"),
    ],
)
def test_each_condition_closes_the_thrust_line_method(changes, condition):
    result = rated(arch(**changes), rules=SIXTY)

    assert (result.status, unmet(result)) == ("rated", [condition])
    assert "thrust_line" not in {each.method for each in result.checks}


@pytest.mark.parametrize(
    ("ring", "stress_mpa"),
    [
        (masonry(masonry="brick", stone_strength_mpa=25, mortar_group="IIa"), 1.9),
        (masonry(masonry="brick", stone_strength_mpa=36, mortar_group="II"), 1.8),
        (masonry(masonry="coursed", stone="granite", mortar_group="II"), 2.5),
        (masonry(masonry="ashlar", stone_strength_mpa=60, mortar_group="I", joint_width_mm=50), 0.8 * 2.0),
        ({"material": "concrete", "concrete": "B 25"}, 17.5 / 3),
        ({"material": "concrete", "concrete": "b225"}, 10.5 / 3),
    ],
)
def test_permissible_stress_from_the_tables_of_din_1053_and_din_1075(ring, stress_mpa):
    [derived] = (
        each for each in rated(arch(ring=ring), rules=SIXTY).assumptions if each.code == "stress_derived"
    )
    assert derived.params["stress_mpa"] == pytest.approx(stress_mpa)


def test_weak_masonry_is_governed_by_its_edge_stress():
    result = rated(arch(ring=masonry(permissible_stress_mpa=0.8)), rules=SIXTY)
    found = check(result, "ring_stress", "60", "thrust_line")

    assert result.load_models["60"].governing == "ring_stress"
    assert step(found, "σ(RF)") == pytest.approx(0.8, rel=0.01)


def test_an_unknown_unit_weight_takes_the_worse_end_of_its_range():
    def factor(weight):
        fill = {"type": "loose", "unit_weight_kn_m3": weight}
        ring = {"masonry": "brick", "permissible_stress_mpa": 6, "unit_weight_kn_m3": weight}
        return factors(rated(arch(fill=fill, ring=ring), rules=SIXTY))["60"]

    assert factor(None) == min(factor(18), factor(20))


@pytest.mark.parametrize(
    ("changes", "fields"),
    [
        ({"rise_m": None, "cover_m": None}, {"structure.rise_m", "structure.cover_m"}),
        ({"ring": masonry()}, {"structure.ring.permissible_stress_mpa"}),
        ({"ring": masonry(masonry="ashlar", stone="granite")}, {"structure.ring.mortar_group"}),
        (
            {"ring": masonry(masonry="rubble", stone_strength_mpa=9, mortar_group="I")},
            {"structure.ring.permissible_stress_mpa"},
        ),
        ({"shape": "surveyed"}, {"structure.points_m"}),
    ],
)
def test_no_input_is_invented(changes, fields):
    result = rated(arch(**changes))

    assert (result.status, result.bridge_class) == ("not_rated", None)
    assert {each.params["field"] for each in result.missing} == fields


def test_the_steps_derive_the_span_of_the_axis_from_the_clear_span():
    # Radius 5 m at the intrados and 5.25 m at the axis, both over ±53.13°.
    ring = {"crown_thickness_m": 0.5, "springing_thickness_m": 0.5}
    result = rated(arch(span_m=8, rise_m=2, measured_at="intrados", **ring), rules=SIXTY)
    steps = {each.symbol: each for each in check(result, "ring_eccentricity", "60", "elastic").steps}

    assert steps["L"].value == pytest.approx(8.4)
    assert steps["L"].inputs == pytest.approx({"l_w": 8, "d_s": 0.5, "β_l": 53.13}, rel=1e-4)
    assert steps["p"].inputs.keys() & steps["p_0"].inputs.keys() == {"φ", "B_M"}
