"""The crossing of one bridge: hand calculations, and load models that say the same by other means."""

import json
from random import Random

import pytest

from assessment.drawings import result_drawing
from assessment.engine import check_crossing, rate
from assessment.report import build_report
from assessment.wording import message_text
from inventory.descriptions import KINDS, parse_vehicle
from tests.rating import STANDARD, arch, bt_70, check, codes, only, rules_with, step
from tests.vehicles import CRANE, case, example, outline, slw_60, vehicle

CONDITIONS = ["none", "distance", "alone", "centre", "walking_speed"]
CALCULATED = [kind for kind in KINDS if kind != "outline"]


def crossing(structure, own, distance_m=50, rules=STANDARD, **more):
    return check_crossing(case(structure, **more), own, rules, distance_m=distance_m)


def test_the_slw_60_just_passes_a_bridge_designed_for_it():
    found = crossing(outline(10, "60"), slw_60())
    assert (found.outcome, found.condition, found.method, found.factor) == ("passes", "none", "comparison", 1)


def test_alone_at_walking_speed_only_the_axles_remain():
    """1.2 times the SLW 60 on 10 m: 240 · (2.5 + 2 · 1.75). The short member has φ = 1.4 − 0.008 · 3."""
    found = crossing(outline(10, "60"), slw_60(1.2))
    assert found.condition == "walking_speed"
    assert list(found.factors.values()) == pytest.approx([1 / 1.2] * 4 + [1.376 / 1.2], abs=1e-3)
    assert check(found.result, "bending", "Own").forces == pytest.approx(
        {"m_knm": 1440, "m_design_knm": 1.32 * (1200 + 15 * 2) + 12 * 12.5}, rel=1e-3
    )
    at_kerb, in_centre = 5.5 / 7, 4 / 7
    design_knm = at_kerb * 1.32 * (1200 + 15 * 2) + 3 * (3.5 - 3 * at_kerb) * 12.5
    assert check(found.result, "bending_edge_girder", "Own").forces == pytest.approx(
        {"m_knm": in_centre * 1440, "m_design_knm": design_knm}, rel=1e-3
    )


def test_a_distance_clears_the_lane_over_just_that_length():
    """Five axles of 150 kN on 40 m. With 10 m kept clear, p1 is left on 7 m at each end."""
    long = vehicle([150] * 5, [1.5] * 4)
    found = crossing(outline(40, "60"), long, distance_m=10)
    assert found.condition == "distance"
    moment_knm = 1.08 * (150 * (10 + 2 * 9.25 + 2 * 8.5) + 15 * 7**2 / 2) + 12 * 40**2 / 8
    assert check(found.result, "bending", "Own").forces["m_knm"] == pytest.approx(moment_knm, rel=1e-3)
    assert crossing(outline(40, "60"), long, distance_m=2).condition == "alone"


def test_a_wide_deck_does_not_hide_a_heavy_axle():
    found = crossing(outline(60, "30", width_m=20), vehicle([200]))
    assert check(found.result, "bending", "Own").rating_factor > 10
    assert (found.outcome, found.factor) == ("fails", pytest.approx(1.376 * 100 / 200, abs=1e-3))


@pytest.mark.parametrize("kind", CALCULATED)
def test_each_condition_is_the_load_model_that_it_means(kind):
    """The SLW 60 against 60/30 as it is, without p1, and with nothing but its vehicle."""
    standard = STANDARD.rules["load_model.60/30"].value
    bare = {"vehicle": "SLW 60", "area_kn_m2": 0.0}
    meant = {
        "none": standard,
        "distance": {**standard, "lanes": [bare, standard["lanes"][1]]},
        "alone": {**standard, "lanes": [bare], "residual_kn_m2": 0.0},
    }
    names = dict(zip(meant, ("60/30", "60", "45"), strict=True))
    changes = {f"load_model.{names[each]}": meant[each] for each in meant}
    changes["girder_row.catalogue_covers"] = {"60": list(names.values())}
    changes["girder_row.catalogue_series"] = []
    rules = only(*names.values(), changes=changes)
    verdicts = rate(case(example(kind)), rules).load_models
    found = crossing(example(kind), slw_60(), distance_m=1000)
    factors = [verdicts[name].rating_factor for name in names.values()]
    if kind == "frame":
        # A load model without p1 leaves p2 on a frame's strip even under the vehicle, so it is only a bound.
        assert factors[1] < found.factors["distance"] < factors[2]
        factors[1] = found.factors["distance"]
    expected = [min(factors[index:]) for index in range(len(factors))]
    assert [found.factors[each] for each in names] == pytest.approx(expected, rel=3e-3)


@pytest.mark.parametrize("kind", KINDS)
def test_an_overload_fails_with_the_working_of_the_strictest_condition(kind):
    structure = arch(crown_thickness_m=0.35) if kind == "arch" else example(kind)
    found = crossing(structure, vehicle([600] * 6, [0.6] * 5, contact_width_m=0.3))
    result = found.result.to_data()

    assert (found.outcome, found.condition) == ("fails", None)
    assert list(found.factors) == CONDITIONS
    assert found.factor == found.factors["walking_speed"] == result["load_models"]["Own"]["rating_factor"] < 1
    assert {each["load_model"] for each in result["checks"]} == set(result["load_models"]) == {"Own"}
    assert "\\u0002" not in json.dumps(found.as_dict(), allow_nan=False)
    lanes_m = [
        each.position["main_lane_y_m"] for each in found.result.checks if "main_lane_y_m" in each.position
    ]
    assert max(lanes_m, default=0) - min(lanes_m, default=0) <= 1 + 1e-6
    report = build_report(result, "Own")
    assert (report.headline, report.signs) == ("Pre-check of one vehicle", [])
    assert any(line.governs and line.steps for line in report.checks)
    assert result_drawing(result, "Own")
    assert "Governing check" in message_text(found.as_dict()["reasons"][0], kind)


def test_at_walking_speed_an_arch_takes_the_bare_axle_on_its_least_width():
    """BASt B 5, Table 2, example 1: B_M = 4 m for one lane, and φ = 1.30."""
    alone = crossing(arch(), slw_60()).factors["alone"]
    found = crossing(arch(), slw_60(1.1 * alone))
    governing = next(each for each in found.result.checks if each.steps and each.mode == "ring")
    assert found.condition == "walking_speed"
    assert step(governing, "P") == pytest.approx(200 * 1.1 * alone / 4)
    assert found.factor == pytest.approx(1.3002 / 1.1, rel=2e-3)


@pytest.mark.parametrize("seed", range(12))
def test_a_stricter_condition_never_gives_a_lower_factor(seed):
    random = Random(seed)
    count = random.randint(1, 10)
    own = vehicle(
        [random.uniform(40, 300) for _ in range(count)],
        [random.choice([1.3, 1.5, 4.1, 12.0]) for _ in range(count - 1)],
        track_m=random.uniform(1.6, 3.6),
    )
    structure = example(("arch", "frame", "girder_row", "outline")[seed % 4])
    found = crossing(structure, own, distance_m=random.uniform(0, 60))
    factors = list(found.factors.values())
    assert factors == sorted(factors)
    assert found.condition == next((name for name in CONDITIONS if found.factors[name] >= 1), None)
    assert found.factor == found.result.load_models["Own"].rating_factor


def test_the_crossing_in_traffic_is_the_vehicle_in_the_rating():
    crane = parse_vehicle(CRANE)
    rated = rate(case(example("frame"), crane), only("60/30")).load_models[crane.name]
    assert crossing(example("frame"), crane).factors["none"] == rated.rating_factor


def test_a_catalogue_class_does_not_pass_a_vehicle():
    assert rate(case(bt_70()), STANDARD).load_models["60"].method == "catalogue"
    found = crossing(bt_70(), slw_60())
    assert found.factors["none"] < 1
    assert found.result.load_models["Own"].method != "catalogue"


def test_damage_lowers_the_factors():
    finding = {"number": 1, "stability": 3, "damage": {"type": "joint_weathering", "depth_m": 0.08}}
    intact, found = crossing(arch(), slw_60(0.5)), crossing(arch(), slw_60(0.5), findings=[finding])
    assert found.outcome == "passes"
    assert all(found.factors[name] < intact.factors[name] for name in CONDITIONS)


@pytest.mark.parametrize(
    ("structure", "finding", "outcome"),
    [
        (arch(), {"stability": 1}, "passes"),
        (arch(), {"stability": 2}, "refer_to_engineer"),
        (arch(), {"stability": 2, "needs_no_damage": True}, "passes"),
        (arch(), {"stability": 4, "needs_no_damage": True}, "refer_to_engineer"),
        (outline(10, "60"), {"stability": 2}, "refer_to_engineer"),
        (None, {"stability": 3}, "refer_to_engineer"),
        (bt_70(), {"stability": 2, "damage": {"type": "stirrup_loss", "fraction": 0.3}}, "refer_to_engineer"),
        (bt_70(), {"stability": 1, "damage": {"type": "shear_cracks"}}, "refer_to_engineer"),
    ],
)
def test_a_finding_outside_the_calculation_is_referred(structure, finding, outcome):
    lenient = rules_with({"findings.warning_from_stability": 4})
    found = crossing(structure, vehicle([20]), rules=lenient, findings=[{"number": 7, **finding}])
    assert found.outcome == outcome
    assert (found.condition is None) == (found.factor is None) == bool(found.reasons) == (outcome != "passes")


@pytest.mark.parametrize("structure", [None, arch(cover_m=None), outline(10, "18"), {"kind": "slab"}])
def test_a_bridge_that_cannot_be_rated_lacks_data(structure):
    found = crossing(structure, vehicle([20]))
    assert (found.outcome, found.factor, set(found.factors.values())) == ("data_lacking", None, {None})
    assert found.reasons


def test_a_vehicle_wider_than_the_road_fails():
    found = crossing(outline(10, "60", width_m=3.5), vehicle([10], track_m=3.2))
    assert (found.outcome, codes(found.reasons)) == ("fails", ["vehicle_too_wide"])


@pytest.mark.parametrize("distance_m", [-1, 1001, float("nan")])
def test_an_impossible_distance_is_refused(distance_m):
    with pytest.raises(ValueError, match="distance_m"):
        crossing(arch(), slw_60(), distance_m)


def test_unknown_continuity_is_checked_both_ways_for_deck_and_edge_girder():
    def found(**system):
        return crossing({**outline(10, "60"), "spans_m": [8, 14, 8], **system}, slw_60(1.2))

    both, each = found(continuity_unknown=True), [found(continuous=True), found(continuous=False)]
    assert both.factors == {name: min(one.factors[name] for one in each) for name in CONDITIONS}
    assert "screened_system" in check(both.result, "bending_edge_girder", "Own").position
    assert codes(both.result.assumptions).count("continuity_unknown") == 1
