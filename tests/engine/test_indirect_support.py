"""The supports of whole girders, against calculations by hand."""

import math

import pytest

from inventory.descriptions import InvalidDescription, parse_structure
from tests.engine.test_results import evaluated
from tests.engine.test_web_shear import F_YD, SLW_ALONE, SPAN, WEIGHT_KN_M
from tests.girders import PLAIN_BOX, PLAIN_T_BEAM, changed
from tests.rating import check, codes, only, rated, step

HANGERS = {
    "member": "cross_girder",
    "distance_m": 0.6,
    "legs": 24,
    "diameter_mm": 16,
    "form": "closed_stirrups",
}
CROSS_GIRDER = {
    "depth_m": 2.0,
    "thickness_m": 1.2,
    "edge_distance_m": 0.1,
    "top_bars_mm2": 9000,
    "bottom_bars_mm2": 4000,
    "stirrups": {"legs": 4, "diameter_mm": 16, "spacing_m": 0.15},
}
TIE_BACKS = {
    "legs": 2,
    "diameter_mm": 12,
    "spacing_m": 0.2,
    "layers": 8,
    "from_height_m": 0.2,
    "to_height_m": 1.8,
}
TENDON = {
    "force_kn": 2000,
    "height_at_web_m": 0.5,
    "height_at_bearing_m": 0.5,
    "slope_at_web_deg": 0,
    "ducts_width_mm": 100,
    "grouted_steel_ducts": True,
    "direct_strut": True,
}
# The webs are at ±2.75 m, and so 1.5 m from their bearings.
INDIRECT = {
    "bearings_y_m": [-1.25, 1.25],
    "bearing_length_m": 0.5,
    "bearing_width_m": 0.6,
    "cross_girder": CROSS_GIRDER,
    "hangers": [HANGERS],
    "anchored_bottom_bars_mm2": 3700,
    "web_bars_mm2": 4000,
    "web_bars_at_tendon_mm2": 2000,
}
HANGERS_KN = 24 * math.pi * 8**2 * F_YD / 1000
# On one web of the simple span, with the SLW 60 at the kerb and its first axle on the support. φ = 1.16.
STANDING_KN = 1.35 * WEIGHT_KN_M * 15
VEHICLE_KN = 1.5 * 1.16 * 600 * 28.5 / 30
TRAFFIC_KN = VEHICLE_KN * (1 / 2 + 2.5 / 11)
# The cross-girder also takes the half of the torque that comes in along the slabs.
WITH_SLABS_KN = VEHICLE_KN * (1 / 2 + 2.5 / 5.5)
OWN_WEIGHT_KN = 1.35 * 25 * 2.0 * 1.2 * 2.75


BOTH_LEVELS = {"indirect_support.admitted_methods": ["full_suspension", "combined_paths"]}
RULES = only("60", changes={**SLW_ALONE, **BOTH_LEVELS})


def span(damage=(), rules=RULES, **changes):
    structure = changed(
        SPAN, stirrups=PLAIN_BOX["stirrups"], supports=[changed(INDIRECT, **changes), SPAN["supports"][1]]
    )
    return rated(structure, damage, rules)


def factor(result, name):
    return check(result, f"indirect_support_{name}", "60").rating_factor


def reaching(resistance_kn, standing_kn=STANDING_KN, traffic_kn=TRAFFIC_KN):
    return pytest.approx((resistance_kn - standing_kn) / traffic_kn, abs=3e-4)


def support_checks(result):
    return {each.check for each in result.checks if each.check.startswith("indirect_support")}


def test_direct_supports_are_screened_and_need_no_check():
    result = rated(changed(SPAN, supports=[{"bearings_y_m": [-2.5, 3.0]}] * 2), rules=RULES)
    assert [each.met for each in result.conditions if each.method == "support_screening"] == [True, True]
    assert (result.status, support_checks(result)) == ("rated", set())


def test_level_a_from_the_loads_to_the_rating_factors():
    result = span()
    assert factor(result, "hangers") == reaching(HANGERS_KN)
    assert result.load_models["60"].governing == "indirect_support_hangers"
    # Eq. (6.107aDE) of DIN EN 1992-2/NA gives V = 1.2 · f_w · z + V_cc.
    stirrups_kn_m = 4 * math.pi * 8**2 * F_YD / 150
    assert factor(result, "cross_girder_web") == reaching(
        (1.2 * stirrups_kn_m + 0.24 * 30 ** (1 / 3) * 1200) * 1.8
    )
    # The girder's stirrups let its struts stand at 45° up to 2.6 MN. The foot is 1.2 + 0.12 / 2 long.
    fan = check(result, "indirect_support_fan_foot", "60")
    assert check(
        span(anchored_bottom_bars_mm2=2500), "indirect_support_anchorage", "60"
    ).rating_factor == reaching(2 * 2.5 * F_YD)
    assert fan.utilisation == pytest.approx(
        (STANDING_KN + TRAFFIC_KN) / (0.43 * 1.26 * 0.8 * 12_750), rel=0.01
    )


def test_the_cross_girder_carries_the_webs_to_the_bearings():
    result, bars_kn = span(), 9 * F_YD
    moment_knm = bars_kn * (1.9 - bars_kn / (17_000 * 1.2) / 2)
    assert factor(result, "cross_girder_bending") == reaching(
        moment_knm / 1.5, STANDING_KN + OWN_WEIGHT_KN, WITH_SLABS_KN
    )
    # The vehicle is 2.5 m off the axis, and the bearings are 2.5 m apart: A = P / 2 ± P.
    spare_kn = 1.1 * 17_000 * 0.3 - STANDING_KN - OWN_WEIGHT_KN
    assert factor(result, "bearing_node") == pytest.approx(spare_kn / (1.5 * VEHICLE_KN), abs=3e-4)
    assert factor(result, "lift_off") == pytest.approx(STANDING_KN / 1.35 / (0.5 * VEHICLE_KN), abs=3e-4)
    # Between the bearings V = T · (1 / s − 1 / 2b). Each web brings its own extreme, which is more:
    # the far one is lifted by the outer wheels alone, 3.5 m off the axis.
    shear_kn = check(result, "indirect_support_cross_girder_shear", "60").forces["v_kn"]
    assert shear_kn > 2.5 * VEHICLE_KN * (1 / 2.5 - 1 / 11)
    assert shear_kn == pytest.approx(0.85 * (WITH_SLABS_KN + VEHICLE_KN / 2 * (3.5 / 5.5 - 1 / 2)))


def test_bearings_so_close_that_one_lifts_fail_the_load_model():
    result = span(bearings_y_m=[-0.4, 0.4])
    assert factor(result, "lift_off") == pytest.approx(STANDING_KN / 1.35 / (2.625 * VEHICLE_KN), abs=3e-4)
    assert result.load_models["60"].passed is False


def test_a_plate_counts_only_as_far_as_the_cross_girder_is_thick():
    assert factor(span(bearing_length_m=1.6), "bearing_node") == factor(
        span(bearing_length_m=1.2), "bearing_node"
    )


def test_level_b_adds_the_parallel_field_and_the_tendon():
    field_kn = 8 * 2 * math.pi * 6**2 * F_YD / 1000
    hangers = [{**HANGERS, "legs": 12}]
    result = span(hangers=hangers, cross_girder={**CROSS_GIRDER, "tie_backs": TIE_BACKS, "tendon": TENDON})
    resistance_kn = HANGERS_KN / 2 + field_kn + 2000 * 0.4 / 1.5
    paths = check(result, "indirect_support_paths", "60")
    assert paths.rating_factor == reaching(resistance_kn)
    assert paths.utilisation == pytest.approx((STANDING_KN + TRAFFIC_KN) / resistance_kn, rel=1e-4)
    assert step(paths, "R_Rd") == pytest.approx(resistance_kn, rel=1e-4)
    assert {"indirect_support_needs_ductility", "indirect_support_not_verified"} <= set(
        codes(result.warnings)
    )


def test_level_b_decides_only_where_it_is_admitted():
    given = {"cross_girder": {**CROSS_GIRDER, "tie_backs": TIE_BACKS}}
    standard = span(rules=only("60", changes=SLW_ALONE), **given)
    assert standard.load_models["60"].rating_factor == reaching(HANGERS_KN)
    assert "indirect_support_level_b_only_shown" in codes(standard.warnings)
    assert span(**given).load_models["60"].rating_factor > (HANGERS_KN - STANDING_KN) / TRAFFIC_KN + 0.1


def test_the_force_on_a_pier_is_that_of_both_spans():
    supports = [
        SPAN["supports"][0],
        changed(INDIRECT, hangers=[{**HANGERS, "legs": 60}]),
        SPAN["supports"][0],
    ]
    found = check(
        rated(changed(PLAIN_BOX, supports=supports, tendons=[]), rules=RULES),
        "indirect_support_hangers",
        "60",
    )
    # Two equal spans: 1.25 · g · l, and the ordinate ξ · (3 − ξ²) / 2. Torque is shared as by simple spans.
    ordinates = 1 + 2 * 0.95 * (3 - 0.95**2) / 2
    traffic_kn = 1.5 * 1.16 * 200 * (ordinates / 2 + 2.9 * 2.5 / 11)
    assert next(each for each in found.steps if each.symbol == "R_Ed").inputs["R_Q"] == pytest.approx(
        traffic_kn / 1.5
    )
    # A warmer soffit presses the girder on the pier, by little.
    assert 1 < (step(found, "R_Ed") - traffic_kn) / (1.35 * 1.25 * WEIGHT_KN_M * 30) < 1.03


def test_undocumented_hangers_are_never_a_pass():
    result = span(hangers=None, rules=only("3/3"), cross_girder={**CROSS_GIRDER, "tie_backs": TIE_BACKS})
    assert (result.status, result.bridge_class, result.load_models["3/3"].passed) == ("not_rated", None, None)
    assert [each.params["field"] for each in result.missing] == ["structure.supports.0.hangers"]
    assert "hangers_undocumented" in codes(result.warnings)


@pytest.mark.parametrize("supports", [None, [{}, SPAN["supports"][1]]])
def test_unknown_bearings_give_no_class(supports):
    result = rated(changed(SPAN, stirrups=PLAIN_BOX["stirrups"], supports=supports), rules=only("3/3"))
    assert (result.status, result.load_models["3/3"].passed) == ("not_rated", None)


def test_drawings_that_show_no_hangers_fail():
    assert factor(span(hangers=[]), "hangers") == 0


@pytest.mark.parametrize(
    "changes", [{"distance_m": 0.96}, {"form": "bent_up_bars"}, {"form": "open_stirrups"}]
)
def test_only_closed_stirrups_within_half_the_effective_depth_count(changes):
    result = span(hangers=[HANGERS, {**HANGERS, **changes}])
    assert factor(result, "hangers") == reaching(HANGERS_KN)
    assert "hangers_not_counted" in codes(result.warnings)


def test_hangers_in_the_girder_count_in_part():
    assert factor(span(hangers=[HANGERS, {**HANGERS, "member": "girder"}]), "hangers") == reaching(
        HANGERS_KN / 0.7
    )


@pytest.mark.parametrize(
    ("place", "left"),
    [({}, 0.95), ({"from_m": 0.2, "to_m": 0.3}, 0.95), ({"from_m": 5}, 1), ({"member": "girder"}, 1)],
)
def test_stirrup_loss_at_the_joint_weakens_the_hangers(place, left):
    result = span([{"type": "stirrup_loss", "fraction": 0.05, **place}])
    assert factor(result, "hangers") == reaching(left * HANGERS_KN)


def test_a_damaged_joint_gives_no_class():
    for result in (span(joint_damaged=True), span([{"type": "shear_cracks", "to_m": 2}])):
        assert (result.status, "indirect_support_damaged" in codes(result.reasons)) == ("not_rated", True)
    assert span([{"type": "shear_cracks", "from_m": 5}]).status == "rated"


def test_a_bearing_within_half_the_depth_makes_a_corbel_that_needs_no_hangers():
    result = span(bearings_y_m=[-1.75, 1.75], hangers=None)
    assert (result.status, "indirect_support_hangers" in support_checks(result)) == ("rated", False)
    tie_knm = 9 * F_YD * 0.85 * 1.9
    assert factor(result, "cross_girder_bending") == reaching(
        tie_knm / 1.0, STANDING_KN + OWN_WEIGHT_KN, WITH_SLABS_KN
    )


def test_the_middle_web_of_three_hangs_between_two_bearings():
    support = changed(INDIRECT, bearings_y_m=[-3.0, 3.0], cross_girder={**CROSS_GIRDER, "tendon": TENDON})
    deck = {**PLAIN_BOX["deck"], "clear_span_m": 2.5, "cantilever_m": 2.25}
    result = rated(changed(PLAIN_T_BEAM, web_count=3, deck=deck, supports=[support] * 3), rules=RULES)
    assert check(result, "indirect_support_hangers", "60").location == {"x_m": 30, "support": 2, "web": 2}
    assert check(result, "indirect_support_cross_girder_bending", "60").location["from_axis_m"] == 0
    # No anchor lies beyond this web, so a level tendon lifts nothing.
    assert step(check(result, "indirect_support_paths", "60"), "V_p,max") == 0
    for found in result.to_data()["checks"]:
        for each in (each for each in found["steps"] if each["expression"]):
            assert evaluated(each) == pytest.approx(each["value"], rel=1e-3, abs=0.05), each


@pytest.mark.parametrize(("y_m", "status"), [(0.0, "rated"), (0.5, "not_rated")])
def test_a_single_bearing_must_stand_on_the_axis(y_m, status):
    supports = [SPAN["supports"][0], changed(INDIRECT, bearings_y_m=[y_m]), SPAN["supports"][0]]
    assert rated(changed(PLAIN_BOX, supports=supports), rules=RULES).status == status


def test_the_web_is_checked_up_to_an_indirect_support():
    assert check(span(), "web_shear", "60", "din_en_1992").location["x_m"] <= 0.6


@pytest.mark.parametrize(
    "changes",
    [
        {"bearings_y_m": [1.0, 1.0]},
        {"cross_girder": {**CROSS_GIRDER, "edge_distance_m": 0.7}},
        {"cross_girder": {**CROSS_GIRDER, "tendon": {**TENDON, "height_at_web_m": 2.1}}},
        {"cross_girder": {**CROSS_GIRDER, "tie_backs": {**TIE_BACKS, "from_height_m": 1.9}}},
    ],
)
def test_a_support_that_cannot_be_built_is_refused(changes):
    with pytest.raises(InvalidDescription, match=r"supports\.0\."):
        parse_structure(changed(SPAN, supports=[changed(INDIRECT, **changes)] * 2))
