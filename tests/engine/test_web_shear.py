"""The web shear of whole girders, against a scalar calculation by hand."""

import math

import pytest
from scipy.optimize import brentq

from tests.engine.test_results import evaluated
from tests.girders import PLAIN_BOX, PLAIN_T_BEAM, changed, example_girder
from tests.rating import STANDARD, check, codes, only, rated, step
from tests.validation import sources

# An SLW 60 with no area loads, so that its worst position is plain to see.
SLW_ALONE = {
    "load_model.60": {
        **STANDARD.rules["load_model.60"].value,
        "lanes": [{"vehicle": "SLW 60", "area_kn_m2": 0.0}],
        "residual_kn_m2": 0.0,
    }
}
RULES = only("60", changes=SLW_ALONE)
CODE, LEVELS = "din_en_1992", ("hars_level_1", "hars_level_2", "hars_level_3")
TENDONS = {**PLAIN_BOX["tendons"][0], "profile_m": [[0, 0.8], [15, 0.3], [30, 0.8]]}
SPAN = changed(
    PLAIN_BOX,
    spans_m=[30],
    tendons=[TENDONS],
    supports=PLAIN_BOX["supports"][:2],
    stirrups=[{"diameter_mm": 12, "legs": 2, "spacing_mm": 200}],
)
REINFORCED = changed(
    PLAIN_T_BEAM,
    spans_m=[20],
    tendons=[],
    supports=SPAN["supports"],
    bars=[{"face": "bottom", "count": 30, "diameter_mm": 28, "axis_cover_mm": 100}, PLAIN_BOX["bars"][1]],
)
F_CD, F_YD, F_PD = 17.0, 500 / 1.15, 1500 / 1.15
STIRRUPS_KN_M = 2 * math.pi * 6**2 * F_YD / 200
BARS_MM2 = 12 * math.pi * 10**2
# 6 m² of concrete, surfacing, caps and edges, on each of the two webs.
WEIGHT_KN_M = (6.0 * 25 + 8 * 0.08 * 24 + 3 * 5 + 2 * 2) / 2
SECTIONS_M = [1.8, *(1.5 * part for part in range(2, 11))]


def tendon(x_m):
    """Height, and the horizontal and vertical force."""
    angle = math.atan((15 - x_m) / 225)
    return 0.3 + (15 - x_m) ** 2 / 450, 7200 * math.cos(angle), 7200 * math.sin(angle)


def net_shear_kn(x_m, factor):
    """The vehicle stands at the kerb, 2.5 m off the axis, with its first axle on the section. φ = 1.16."""
    vehicle_kn = 1.5 * factor * 1.16 * 600 * (30 - x_m - 1.5) / 30
    return 1.35 * WEIGHT_KN_M * (15 - x_m) + vehicle_kn * (1 / 2 + 2.5 / (2 * 5.5)) - tendon(x_m)[2]


def lowest_factor(resistance_kn):
    def limit(x_m):
        return brentq(lambda f: net_shear_kn(x_m, f) - resistance_kn(x_m, net_shear_kn(x_m, f)), 1e-3, 50)

    return min((limit(x_m), x_m) for x_m in SECTIONS_M)


def plain_kn(x_m):
    k, rho = 1 + math.sqrt(200 / 1940), (BARS_MM2 + 7200) / (500 * 1940)
    stress_mpa = 0.1 * k * (100 * rho * 30) ** (1 / 3) + 0.12 * tendon(x_m)[1] / 3000
    return stress_mpa * (500 - 0.5 * 140) * 1.94


def code_kn(x_m, shear_kn):
    z_m, ratio = 0.9 * 1.94, tendon(x_m)[1] / 3000 / F_CD
    friction_kn = 0.24 * 30 ** (1 / 3) * (1 - 1.2 * ratio) * 430 * z_m
    cot = 1.75 if shear_kn <= friction_kn else min(1.75, (1.2 + 1.4 * ratio) / (1 - friction_kn / shear_kn))
    return max(min(STIRRUPS_KN_M * z_m * cot, 430 * z_m * 0.75 * F_CD / (cot + 1 / cot)), plain_kn(x_m))


# The chord at yield is balanced in the deck, of which all 5.5 m act.
D_V_M = 1.94 - (BARS_MM2 * F_YD + 7200 * F_PD) / (F_CD * 5.5e6) / 2


def assert_governs(found, factor, x_m, method, compare):
    case = f"a prestressed box, from the loads to the rating factor: {method}"
    compare(sources.WORKED_WEB, case, found.rating_factor, factor, abs=3e-4)
    assert min(found.location["x_m"], 30 - found.location["x_m"]) == pytest.approx(x_m)


def test_the_code_value_from_the_loads_to_the_rating_factor(compare):
    found = check(rated(SPAN, rules=RULES), "web_shear", "60", CODE)
    assert_governs(found, *lowest_factor(code_kn), "the code's method", compare)
    demand_kn, tendons_kn = net_shear_kn(1.8, 1), tendon(1.8)[2]
    expected = (demand_kn + tendons_kn) / (code_kn(1.8, demand_kn) + tendons_kn)
    assert found.utilisation == pytest.approx(expected, rel=1e-4)


def test_level_1_from_the_loads_to_the_rating_factor(compare):
    # With so few stirrups the angle is at its limit of 25°, whether the chord is plastic or not.
    expected = lowest_factor(lambda *_: STIRRUPS_KN_M * D_V_M / math.tan(math.radians(25)))
    assert_governs(
        check(rated(SPAN, rules=RULES), "web_shear", "60", LEVELS[0]), *expected, "level 1", compare
    )


def test_the_chord_takes_bending_shear_and_the_torsion_of_web_and_slab():
    def excess_kn(x_m, factor, axles_m):
        axle_kn, (height_m, thrust_kn, _) = 1.5 * factor * 1.16 * 200, tendon(x_m)
        moment_knm = 1.35 * WEIGHT_KN_M * x_m * (30 - x_m) / 2
        moment_knm += sum(axle_kn / 2 * min(at, x_m) * (30 - max(at, x_m)) / 30 for at in axles_m)
        vehicle_kn = sum(axle_kn * ((at >= x_m) - at / 30) for at in axles_m)
        web_kn = abs(net_shear_kn(x_m, 0) + vehicle_kn * (1 / 2 + 2.5 / 11))
        slab_kn = abs(vehicle_kn) * 2.5 / (2 * 1.75)
        cot = min(max(web_kn / (STIRRUPS_KN_M * 0.9 * 1.94), 1), 1.75)
        tendon_kn = (1 - (height_m - 0.06) / D_V_M) * F_PD * thrust_kn / 1000
        return moment_knm / D_V_M + (web_kn + slab_kn) * cot / 2 - BARS_MM2 * F_YD / 1000 - tendon_kn

    # Every position with an axle on the section, in which the forces act together.
    expected = min(
        brentq(lambda f, x=x_m, at=at_m: excess_kn(x, f, [x + at + each for each in (0, 1.5, 3)]), 0, 50)
        for x_m in SECTIONS_M[1:]
        for at_m in (0, -1.5, -3)
    )
    found = check(rated(SPAN, rules=RULES), "web_shear_chord", "60", CODE)
    assert (found.rating_factor, found.location["chord"]) == (
        pytest.approx(expected, abs=3e-4),
        "bottom_chord",
    )


def short_beam_factor():
    """Without stirrups, at 1.8 m. The web takes 1/2 + 2.5 / 5.5 of the vehicle, and φ = 1.336."""
    k, rho = 1 + math.sqrt(200 / 1900), 30 * math.pi * 14**2 / (500 * 1900)
    resistance_kn = 0.1 * k * (100 * rho * 30) ** (1 / 3) * 500 * 1.9
    traffic_kn = 1.5 * 1.336 * 600 * (8 - 3.3) / 8 * (1 / 2 + 2.5 / 5.5)
    return (resistance_kn - 1.35 * (WEIGHT_KN_M - 12.5) * 2.2) / traffic_kn


@pytest.mark.parametrize("stirrups", [[], [{"diameter_mm": 8, "legs": 2, "spacing_mm": 300}]])
def test_a_web_below_the_minimum_of_stirrups_is_checked_as_one_without(stirrups):
    result = rated(changed(REINFORCED, spans_m=[8], stirrups=stirrups), rules=RULES)
    for method in (CODE, *LEVELS):
        found = check(result, "web_shear", "60", method)
        assert found.rating_factor == pytest.approx(short_beam_factor(), abs=3e-4)
    assert "web_shear_below_least_stirrups" in codes(result.warnings)


def test_stirrups_lost_next_to_a_bearing_count_with_the_shear_further_out():
    loss = {"type": "stirrup_loss", "fraction": 0.9, "from_m": 0, "to_m": 1, "web": 2}
    found = check(rated(changed(REINFORCED, spans_m=[8]), [loss], RULES), "web_shear", "60", CODE)
    assert found.rating_factor == pytest.approx(short_beam_factor(), abs=3e-4)
    assert (found.location["x_m"] <= 1, found.location["web"]) == (True, 2)


def test_the_levels_decide_only_where_the_rule_set_admits_them():
    few = changed(SPAN, stirrups=[{"diameter_mm": 10, "legs": 2, "spacing_mm": 300}])
    standard = rated(few, rules=RULES)
    assert [check(standard, "web_shear", "60", each).admitted for each in (CODE, *LEVELS)] == [1, 0, 0, 0]
    assert (standard.load_models["60"].method, "web_shear_research" in codes(standard.warnings)) == (
        CODE,
        True,
    )

    admitting = only("60", changes={**SLW_ALONE, "web_shear.admitted_methods": [CODE, LEVELS[1]]})
    result = rated(few, rules=admitting)
    assert result.load_models["60"].rating_factor > standard.load_models["60"].rating_factor
    assert "web_shear_research_admitted" in codes(result.warnings)


def test_ungrouted_ducts_take_more_of_the_web():
    result = rated(SPAN, [{"type": "ungrouted_ducts", **end} for end in ({"to_m": 4}, {"from_m": 26})], RULES)
    found = check(result, "web_shear", "60", CODE)
    assert next(each for each in found.steps if each.symbol == "V_w").inputs["b_n"] == pytest.approx(
        500 - 1.2 * 140
    )
    assert "web_shear_ungrouted" in codes(result.warnings)


@pytest.mark.parametrize(("above_m", "ratio"), [(0.03, 0.42), (0.2, 0.28)])
def test_ducts_of_two_groups_add_up_only_at_the_same_height(above_m, ratio):
    profile_m = [[x_m, height_m + above_m] for x_m, height_m in TENDONS["profile_m"]]
    second = {**TENDONS, "count": 1, "side_by_side": 1, "profile_m": profile_m}
    found = check(rated(changed(SPAN, tendons=[TENDONS, second]), rules=RULES), "web_shear", "60", LEVELS[0])
    assert next(each for each in found.steps if each.symbol == "f_ce").inputs["δ"] == pytest.approx(ratio)


@pytest.mark.parametrize("changes", [{"concrete": "B 160"}, {"tendons": [{**TENDONS, "side_by_side": 5}]}])
def test_outside_their_range_the_levels_are_not_shown_and_cannot_give_a_class(changes):
    result = rated(changed(SPAN, **changes), rules=RULES)
    assert {each.method for each in result.checks if each.mode == "web_shear"} == {CODE}
    assert "web_shear_levels_out_of_range" in codes(result.warnings)
    levels_only = only("60", changes={"web_shear.admitted_methods": list(LEVELS)})
    assert "web_shear_no_method" in codes(rated(changed(SPAN, **changes), rules=levels_only).reasons)


def test_without_its_stirrups_the_family_is_not_checked_and_the_others_are():
    result = rated(changed(SPAN, stirrups=None), rules=RULES)
    assert (result.status, [each.params["field"] for each in result.missing]) == (
        "not_rated",
        ["structure.stirrups"],
    )
    assert {"bending", "web_shear"} & {each.mode for each in result.checks} == {"bending"}


def test_shear_cracks_in_a_web_without_stirrups_give_no_class():
    result = rated(changed(SPAN, stirrups=[]), [{"type": "shear_cracks"}], RULES)
    assert (result.bridge_class, "web_shear_cracked_without_stirrups" in codes(result.reasons)) == (
        None,
        True,
    )


def test_a_reinforced_t_beam_shares_the_vehicle_by_the_lever_rule():
    found = check(rated(REINFORCED, rules=RULES), "web_shear", "60", CODE)
    # The stirrups give out at V = 1.2 · f_w · z + V_cc, which Eq. (6.107aDE) gives for σ_cp = 0.
    z_m, stirrups_kn_m = 0.9 * 1.9, 2 * math.pi * 8**2 * F_YD / 125
    resistance_kn = (1.2 * stirrups_kn_m + 0.24 * 30 ** (1 / 3) * 500) * z_m
    traffic_kn = 1.5 * 1.24 * 600 * (20 - 3.3) / 20 * (1 / 2 + 2.5 / 5.5)
    expected = (resistance_kn - 1.35 * (WEIGHT_KN_M - 12.5) * 8.2) / traffic_kn
    assert (found.rating_factor, found.forces["t_knm"]) == (pytest.approx(expected, abs=3e-4), 0)


def test_the_drawing_shows_the_governing_demand_and_resistance():
    result = rated(SPAN, rules=RULES)
    drawing, found = result.drawing["web_shear"], check(result, "web_shear", "60", CODE)
    at = drawing["x_m"].index(1.8)
    shown = [drawing["load_models"]["60"][name][at] for name in ("demand_kn", "resistance_kn")]
    assert shown == pytest.approx([step(found, "V_net"), step(found, "V_w")], abs=0.5)


@pytest.mark.parametrize(
    "structure",
    [SPAN, changed(SPAN, stirrups=[]), PLAIN_BOX, example_girder("box_girder"), example_girder("t_beam")],
)
def test_every_step_can_be_recalculated_and_factor_and_utilisation_agree(structure):
    rules = only("60/30", "3/3", "LMM", changes={"web_shear.admitted_methods": [CODE, *LEVELS]})
    for found in rated(structure, rules=rules).to_data()["checks"]:
        if found["check"].startswith(("web_shear", "indirect_support")):
            assert found["rating_factor"] == 0 or (found["rating_factor"] >= 1) == (found["utilisation"] <= 1)
            for each in (each for each in found["steps"] if each["expression"]):
                assert evaluated(each) == pytest.approx(each["value"], rel=1e-3, abs=0.05), each


def code_factor(structure, *damage, name="web_shear"):
    return check(rated(structure, damage, RULES), name, "60", CODE).rating_factor


def test_a_loss_of_tendons_next_to_a_bearing_counts_as_one_that_reaches_the_design_section():
    structure = changed(SPAN, stirrups=[{"diameter_mm": 12, "legs": 2, "spacing_mm": 200}])
    loss = {"type": "tendon_loss", "fraction": 0.5, "from_m": 0, "member": "girder"}
    short, reaching = (code_factor(structure, {**loss, "to_m": to_m}) for to_m in (1.0, 1.81))

    assert short == pytest.approx(reaching, abs=1e-3)
    assert short < code_factor(structure)


def test_a_loss_of_bars_next_to_a_bearing_weakens_the_chord():
    loss = {"type": "bar_loss", "fraction": 0.8, "from_m": 0, "to_m": 1.0, "member": "girder"}
    assert (
        code_factor(REINFORCED, loss, name="web_shear_chord")
        < 1
        < code_factor(REINFORCED, name="web_shear_chord")
    )


def test_the_web_is_checked_where_a_tendon_stops_sloping():
    profile_m = [[0, 1.2], [2.55, 0.75], [5.1, 0.3], [15, 0.3], [24.9, 0.3], [27.45, 0.75], [30, 1.2]]
    stirrups = [{"diameter_mm": 12, "legs": 2, "spacing_mm": 200}]
    structure = changed(SPAN, stirrups=stirrups, tendons=[{**TENDONS, "profile_m": profile_m}])
    x_m = check(rated(structure, rules=RULES), "web_shear", "60", CODE).location["x_m"]
    assert min(x_m, 30 - x_m) == pytest.approx(5.1, abs=0.02)


def test_the_grade_of_the_stirrups_is_listed_where_it_is_assumed():
    assumed = [each.params.get("field") for each in rated(SPAN, rules=RULES).assumptions]
    assert "structure.stirrup_steel" in assumed
