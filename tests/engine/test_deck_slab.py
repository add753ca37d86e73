"""The rating of a deck slab, against statics, a brute-force search and the formulas worked on their own."""

import json
import math
from itertools import permutations
from pathlib import Path

import numpy as np
import pytest

from assessment.engine.mechanics.folded_plate import Cell, CrossSection, deck_influence
from assessment.wording import with_texts
from tests.engine.decks import BARS, RAISED, box, checked, entry, known, t_beam
from tests.engine.test_results import evaluated
from tests.rating import STANDARD, check, codes, only, rated
from tests.validation import sources

AREA_MM2_M = math.pi * 10**2 / 0.15
TENDONS = {
    "steel": "St 1570/1770",
    "spacing_m": 0.5,
    "area_mm2": 420,
    "force_kn": 420,
    "depth_at_webs_mm": 100,
    "depth_in_middle_mm": 200,
}
FLAT = {"tip_thickness_m": 0.3, "web_face_thickness_m": 0.3, "haunch_length_m": 0}


def factor(outcome, name, method=None):
    return entry(outcome, name, method).check.rating_factor


class BruteForce:
    """Every wheel of every position, on a fine and even grid of the shear surface of the report's box."""

    def __init__(self, at_m, side, contact_m, clear_m=0.0):
        corners_m = (0, 3.3, 3.7, 4.85, 9.4, 10.55, 10.95, 14.25)
        thicknesses_m = (0.25, 0.55, 0.55, 0.3, 0.3, 0.55, 0.55, 0.25)
        section = CrossSection(
            corners_m, thicknesses_m, ((3.3, 3.7), (10.55, 10.95)), Cell(2.15, 0.4, 0.4), 0.2
        )
        influence = deck_influence(section, 40, shear_at_m=[at_m], moment_at_m=[])
        self.y_m = np.arange(0.0125, 14.25, 0.025)

        def grid(x_m, length_m):
            rows = side * influence.ordinates(x_m, length_m)[:, :, 0]
            return np.array([np.interp(self.y_m, influence.y_m, row) for row in rows])

        self.wheel_x_m, self.area_x_m = np.arange(-60, 61) * 0.05, np.arange(-19.95, 20, 0.1)
        self.wheels = grid(self.wheel_x_m, contact_m[0])
        self.areas = grid(self.area_x_m, 0.1).clip(0) * 0.1 * 0.025
        self.width_m, self.strip_m = contact_m[1], sorted((at_m, at_m + side * clear_m))

    def wheel(self, y_m):
        left_m, right_m = y_m - self.width_m / 2, y_m + self.width_m / 2
        if min(right_m, self.strip_m[1]) - max(left_m, self.strip_m[0]) > 1e-6:
            return 0 * self.wheel_x_m
        a_v_m = min(max(3.3 - right_m, left_m - 3.7), max(10.55 - right_m, left_m - 10.95))
        return min(max(a_v_m / 1.0, 0), 1) * self.wheels[:, abs(self.y_m - y_m) < self.width_m / 2].mean(
            axis=1
        )

    def lane(self, y_m):
        return self.areas[:, (abs(self.y_m - y_m) < 1.5) & (abs(self.y_m - 7.125) < 6.125)].sum(axis=1)


# The cantilever is cut d = 0.38 m in front of the wheel at the kerb.
@pytest.mark.parametrize(
    ("name", "at_m", "side", "clear_m", "length_m"),
    [("cantilever", 1.98, -1, 0.38, 3.3), ("inner", 4.2, 1, 0, 7.25), ("kink", 4.85, 1, 0.25, 7.25)],
)
def test_the_search_finds_the_worst_place_of_slw_60(name, at_m, side, clear_m, length_m, compare):
    surface, phi, effects = BruteForce(at_m, side, (0.2, 0.6), clear_m), 1.4 - 0.008 * length_m, []
    for centre_m in np.arange(2.3, 7.2, 0.025):
        line = surface.wheel(centre_m - 1).clip(0) + surface.wheel(centre_m + 1).clip(0)
        lane = surface.lane(centre_m)
        for node in range(30, 61):
            beside = lane[abs(surface.area_x_m - surface.wheel_x_m[node]) > 3].sum()
            main = 100 * line[[node - 30, node, node + 30]].sum() + 5 * beside
            effects.append(phi * main + 3 * (surface.areas.sum() - lane.sum()))
    found = known(entry(checked(box(), "60"), f"deck_shear_{name}"))
    assert found["φ"] == pytest.approx(phi)
    compare(
        sources.EVERY_POSITION, f"class 60, {name} section: shear, kN/m", found["v_q"], max(effects), rel=0.01
    )


@pytest.mark.parametrize(("name", "at_m", "clear_m"), [("inner", 4.2, 0), ("kink", 4.85, 0.25)])
def test_the_search_finds_the_worst_order_and_place_of_the_lanes_of_lmm(name, at_m, clear_m, compare):
    surface = BruteForce(at_m, 1, (0.4, 0.4), clear_m)

    def lane(centre_m, wheel_kn, extra_kn_m2):
        if not 2.5 - 1e-6 <= centre_m <= 11.75 + 1e-6:
            return 0.0
        line = surface.wheel(centre_m - 1) + surface.wheel(centre_m + 1)
        return wheel_kn * (line[24:] + line[:-24]).max() + extra_kn_m2 * surface.lane(centre_m).sum()

    loads = ((150, 9), (100, 3), (50, 0))
    worst = max(
        sum(lane(first_m + 3 * slot, *each) for slot, each in enumerate(order))
        for first_m in np.arange(-0.5, 7, 0.025)
        for order in permutations(loads)
    )
    found = known(entry(checked(box(), "LMM"), f"deck_shear_{name}", "deck_plain_rule"))
    expected = worst + 3 * surface.areas.sum()
    compare(sources.EVERY_POSITION, f"LMM, {name} section: shear, kN/m", found["v_q"], expected, rel=0.01)


def test_the_kink_from_its_loads_to_the_rating_factor():
    outcome, k = checked(box(), "LMM"), 1 + math.sqrt(200 / 250)
    for method, c in (("deck_plain_rule", 0.10), ("deck_b181", 0.15)):
        found = entry(outcome, "deck_shear_kink", method)
        v_rd_kn_m = c * k * (100 * AREA_MM2_M / 250_000 * 45) ** (1 / 3) * 250
        # The slab between the kinks is 4.55 m wide, and hangs on them half each.
        permanent_kn_m = (0.3 * 25 + 2.3) * 4.55 / 2
        expected = (v_rd_kn_m - 1.35 * permanent_kn_m) / (1.35 * known(found)["v_q"])
        assert found.check.rating_factor == pytest.approx(expected, rel=2e-3)


def test_the_cantilever_carries_its_permanent_load_by_statics():
    found = known(entry(checked(box(), "60"), "deck_bending_cantilever"))
    assert found["m_g1"] == pytest.approx(25 * 3.3**2 * (0.25 / 2 + 0.3 / 6), rel=0.02)
    assert found["m_g2"] == pytest.approx(3.7 * 3.3 + 3.75 * 2.8 + 2.3 * 2.3**2 / 2, rel=0.02)
    steel_kn = AREA_MM2_M * 500 / 1.15 / 1000
    # A rectangular stress block.
    assert found["m_Rd"] == pytest.approx(steel_kn * (0.5 - steel_kn / 25_500 / 2), rel=0.003)


def test_a_single_axle_against_the_kerb_bends_a_cantilever_as_the_closed_form_says():
    # Jaramillo (1950): 0.509 P for a point load on the free edge, ν = 0.3, and less for one further in.
    slab = {
        **FLAT,
        "cantilever_m": 1.9,
        "tip_thickness_m": 0.1,
        "middle_thickness_m": 0.1,
        "web_face_thickness_m": 0.1,
    }
    structure = t_beam(slab, spans_m=[16], carriageway_width_m=15.05, surfacing={"thickness_m": 0})
    found = entry(checked(structure, "9/9", changes={"deck.poisson": 0.3}), "deck_bending_cantilever")
    wheel_kn = 45 * (1.4 - 0.008 * 1.9)
    assert found.check.position["case"] == "single_axle"
    assert found.draw()["deck"]["wheels"][0] == pytest.approx(
        {"y_m": 0.15, "width_m": 0.3, "load_kn": wheel_kn}
    )
    assert 0.42 < known(found)["m_q"] / wheel_kn < 0.509


def test_the_raised_factor_is_for_lmm_only_and_says_that_it_is_research():
    outcome = checked(box(), "60/30", "LM1", "LMM")
    raised = {
        (each.check.load_model, each.check.admitted)
        for each in outcome.entries
        if each.check.method == "deck_b181"
    }
    assert raised == {("LMM", True)}
    assert "deck_raised_factor_is_research" in codes(outcome.warnings)


def test_the_standard_rules_only_show_the_raised_factor():
    outcome = checked(box(), "LMM", changes={key: STANDARD.rules[key].value for key in RAISED})
    assert not entry(outcome, "deck_shear_kink", "deck_b181").check.admitted
    assert "deck_raised_factor_only_shown" in codes(outcome.warnings)


HEAVIER = {"vehicle.TS 300": {**STANDARD.rules["vehicle.TS 300"].value, "axle_loads_kn": [360.0, 360.0]}}


@pytest.mark.parametrize(
    ("structure", "changes", "unmet"),
    [
        (t_beam(web_count=3), None, "deck_has_two_webs"),
        (box(crossing_angle_gon=95), None, "deck_is_square"),
        (box({"bars_ribbed": False}), None, "deck_bars_are_ribbed"),
        (box({"bars_ribbed": None}), None, "deck_bars_are_ribbed"),
        (box(), HEAVIER, "deck_wheel_as_calibrated"),
    ],
)
def test_outside_its_conditions_the_raised_factor_does_not_decide(structure, changes, unmet):
    outcome = checked(structure, "LMM", changes=changes)
    assert [each.condition.code for each in outcome.conditions if not each.met] == [unmet]
    assert not entry(outcome, "deck_shear_kink", "deck_b181").check.admitted
    assert "deck_raised_factor_is_research" not in codes(outcome.warnings)


@pytest.mark.parametrize(
    ("structure", "name"),
    [
        pytest.param(box({"middle_thickness_m": 0.19}), "kink", id="thinner-than-the-tests"),
        pytest.param(box(carriageway_width_m=7.25), "cantilever", id="no-wheel-on-the-cantilever"),
    ],
)
def test_a_section_unlike_the_tests_keeps_the_plain_factor(structure, name):
    assert known(entry(checked(structure, "LMM"), f"deck_shear_{name}", "deck_b181"))["C"] == 0.10


def test_a_thin_cantilever_is_checked_in_front_of_the_wheel_at_the_kerb():
    structure = box({"tip_thickness_m": 0.15, "web_face_thickness_m": 0.8}, carriageway_width_m=14.05)
    found = entry(checked(structure, "60"), "deck_shear_cantilever")
    # The wheel covers 0.1 to 0.7 m, and d = 0.10 + 0.65 y / 3.3.
    assert found.check.location["y_m"] == pytest.approx(0.8 / (1 - 0.65 / 3.3), abs=1e-3)


def test_a_short_haunch_moves_neither_the_section_nor_the_wheels_away_from_the_web():
    found = entry(checked(box({"haunch_length_m": 0.1}), "60"), "deck_shear_inner")
    assert found.check.location["y_m"] == pytest.approx(3.7 + 0.25)


def test_the_face_in_tension_gives_the_bars_and_the_weaker_one_does_in_doubt():
    light = {"bottom_bars": [{**BARS, "diameter_mm": 10}]}
    assert known(entry(checked(box(light), "LMM"), "deck_shear_inner", "deck_b181"))["a_sl"] == pytest.approx(
        AREA_MM2_M
    )
    # A long haunch ends where the slab sags under the wheels.
    found = entry(checked(box({**light, "haunch_length_m": 2.2}), "LMM"), "deck_shear_kink", "deck_b181")
    assert found.check.location["tension_face"] == "bottom"
    assert known(found)["a_sl"] == pytest.approx(AREA_MM2_M / 4)


def test_curtailed_bars_count_only_where_they_are_anchored():
    top = [{**BARS, "diameter_mm": 10}, {**BARS, "to_m": 4.9}, {**BARS, "from_m": 9.35}]
    outcome = checked(box({"top_bars": top}), "60")
    assert known(entry(outcome, "deck_shear_kink"))["a_sl"] == pytest.approx(AREA_MM2_M / 4)
    hogging = entry(outcome, "deck_bending_hogging")
    assert known(hogging)["a_s"] == pytest.approx(AREA_MM2_M / 4)
    assert hogging.check.rating_factor < factor(checked(box(), "60"), "deck_bending_hogging")


def test_a_mirrored_deck_has_the_same_factors():
    left, right = (
        checked(box(carriageway_width_m=10, carriageway_offset_m=y_m), "30/30") for y_m in (0.5, 3.75)
    )
    for one, other in zip(left.entries, right.entries, strict=True):
        assert one.check.rating_factor == pytest.approx(other.check.rating_factor, rel=2e-3)
        assert one.check.location["y_m"] == pytest.approx(14.25 - other.check.location["y_m"], abs=2e-3)


def test_a_continuous_t_beam_is_no_better_than_either_substitute_span():
    whole = checked(t_beam(spans_m=[30, 20, 30], continuous=True), "60")
    alone = [checked(t_beam(spans_m=[span_m]), "60") for span_m in (14, 30)]
    for name in ("deck_shear_inner", "deck_bending_sagging", "deck_bending_hogging"):
        assert factor(whole, name) == pytest.approx(min(factor(each, name) for each in alone), rel=0.01)


def test_transverse_prestress_adds_its_stress_to_the_shear_resistance():
    plain, stressed = (
        known(entry(checked(box(deck), "60"), "deck_shear_kink")) for deck in ({}, {"tendons": TENDONS})
    )
    assert stressed["v_Rd"] - plain["v_Rd"] == pytest.approx(0.12 * 840 / 300 * 250)


def test_webs_that_clamp_the_slab_restrain_its_prestress():
    # A straight tendon 0.05 m above the centre: a clamped slab cannot curve, so the restraint is −P · e.
    tendons = {**TENDONS, "depth_in_middle_mm": 100}
    structure = t_beam({**FLAT, "tendons": tendons}, spans_m=[30], web_thickness_m=4, depth_m=15)
    outcome = checked(structure, "60")
    assert known(entry(outcome, "deck_bending_sagging"))["m_p"] == pytest.approx(-840 * 0.05, rel=0.03)
    assert known(entry(outcome, "deck_bending_cantilever")).get("m_p", 0) == pytest.approx(0, abs=0.5)


def loss(fraction, **place):
    return {"type": "bar_loss", "fraction": fraction, **place}


@pytest.mark.parametrize(
    ("damage", "top_left", "bottom_left"),
    [
        ([loss(0.3)], 0.7, 0.7),
        ([loss(0.3, member="deck", face="top")], 0.7, 1),
        ([loss(0.3, member="girder"), loss(0.3, web=1)], 1, 1),
        ([loss(0.3, to_m=10), loss(0.2, from_m=20)], 0.7, 0.7),
        ([loss(0.5, to_m=10), loss(0.2, from_m=5)], 0.4, 0.4),
        ([loss(1)], 0, 0),
    ],
)
def test_loss_of_bars(damage, top_left, bottom_left):
    outcome = checked(box(), "60", damage=damage)
    assert known(entry(outcome, "deck_bending_cantilever"))["a_s"] == pytest.approx(top_left * AREA_MM2_M)
    assert known(entry(outcome, "deck_bending_sagging"))["a_s"] == pytest.approx(bottom_left * AREA_MM2_M)
    assert (factor(outcome, "deck_bending_cantilever") == 0) == (top_left == 0)


def test_loss_of_transverse_tendons_takes_force_and_area():
    damage = [{"type": "tendon_loss", "fraction": 0.25, "member": "deck"}]
    outcome = checked(box({"tendons": TENDONS}), "60", damage=damage)
    assert known(entry(outcome, "deck_shear_kink"))["n_p"] == pytest.approx(630)
    assert known(entry(outcome, "deck_bending_sagging"))["a_p"] == pytest.approx(630)


def example(**deck):
    structure = json.loads((Path(__file__).parents[2] / "inventory/examples/box_girder.json").read_text())[
        "structure"
    ]
    return {**structure, "deck": {**structure["deck"], **deck}}


@pytest.mark.parametrize(
    ("deck", "field"),
    [
        ({"top_bars": None}, "top_bars"),
        ({"top_bars": []}, "top_bars"),
        ({"bottom_bars": [{"diameter_mm": 12, "spacing_mm": 100}]}, "bottom_bars.0.axis_cover_mm"),
        ({"tendons": {**TENDONS, "force_kn": None}}, "tendons.force_kn"),
    ],
)
def test_a_deck_that_lacks_data_is_named_as_not_checked_and_blocks_the_class(deck, field):
    result = rated(example(**deck), rules=only("60"))
    assert [each.params["field"] for each in result.missing] == [f"structure.deck.{field}"]
    assert [each.params for each in result.reasons] == [{"check": "deck_slab"}]
    assert (result.status, result.bridge_class) == ("not_rated", None)
    assert result.checks
    assert not any(each.check.startswith("deck") for each in result.checks)


@pytest.mark.parametrize(
    ("deck", "code"),
    [
        ({"tendons": {**TENDONS, "force_kn": 700}}, "deck_tendons_overstressed"),
        ({"tendons": {**TENDONS, "depth_at_webs_mm": 500}}, "deck_bars_outside"),
        ({"bottom_bars": [{**BARS, "from_m": 20}]}, "deck_bars_outside"),
    ],
)
def test_impossible_steel_is_refused(deck, code):
    outcome = checked(box(deck), "60")
    assert (codes(outcome.reasons), outcome.entries) == ([code], [])


def test_a_whole_bridge_is_worded_and_its_deck_can_be_recalculated():
    result = rated(example(tendons=TENDONS), rules=only("30/30", "LMM", changes=RAISED))
    assert check(result, "deck_shear_kink", "LMM", "deck_b181").admitted
    assert result.drawing["deck_wheels"].keys() == {"30/30", "LMM"}
    checks = [each for each in with_texts(result.to_data())["checks"] if each["check"].startswith("deck")]
    steps = [step for each in checks for step in each["steps"] if step["expression"]]
    assert {"v_Rd", "σ_cp", "m_Rd", "RF"} <= {step["symbol"] for step in steps}
    for step in steps:
        assert evaluated(step) == pytest.approx(step["value"], rel=1e-3, abs=1e-3), step


def test_cross_girders_within_the_span_clamp_the_webs_and_draw_shear():
    def factor(**changes):
        structure = t_beam(spans_m=[30], web_thickness_m=0.5, carriageway_width_m=12.45, **changes)
        return entry(checked(structure, "60"), "deck_shear_kink").check.rating_factor

    assert factor(span_cross_girders=[{"x_m": x_m, "weight_kn": 50} for x_m in (10, 20)]) < factor()


def test_plain_steel_closes_the_raised_factor_whatever_is_entered_for_its_ribs():
    outcome = checked(box(reinforcing_steel="BSt 22/34"), "LMM")
    assert not all(each.met for each in outcome.conditions)
