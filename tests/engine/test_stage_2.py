"""The rules of stage 2 in `refined`, against closed forms, and what `historic-tgl` says."""

import math
from dataclasses import replace

import pytest
from scipy.optimize import brentq

from assessment.rules import shipped_rule_set
from assessment.wording import with_texts
from tests.engine.test_results import evaluated
from tests.girders import PLAIN_BOX, PLAIN_T_BEAM, changed
from tests.rating import arch, bt_70, check, codes, method_factor, only, rated, step
from tests.stock import example

BARS = [{"face": "bottom", "count": 16, "diameter_mm": 28, "axis_cover_mm": 100}]
SPAN = {"spans_m": [20], "tendons": [], "bars": BARS, "supports": [{"bearings_y_m": [-2.75, 2.75]}] * 2}


def shipped(name, *load_models):
    rules, few = shipped_rule_set(name), only(*load_models).rules
    return replace(
        rules, rules={**rules.rules, **{key: few[key] for key in few if key.startswith("classes.")}}
    )


@pytest.fixture(scope="module")
def t_beam():
    return rated(changed(PLAIN_T_BEAM, **SPAN), rules=shipped("refined", "60"))


def test_the_lower_factor_on_bars_comes_with_2_cm_less_depth(t_beam):
    force_kn, d_m = 16 * math.pi * 14**2 * 500 / 1.05 / 1000, 1.9 - 0.02
    # The bars reach 25 ‰ while the flange is still on the parabola of EN 1992-1-1, 3.1.7.
    strain = brentq(lambda e: (e / 2 - e**2 / 12) * 17_000 * 5.5 * d_m * e / (e + 25) - force_kn, 0, 2)
    expected = force_kn * d_m * (1 - (8 - strain) / (24 - 4 * strain) * strain / (strain + 25))
    assert step(check(t_beam, "bending", "60", "shifted_steel"), "M_Rd") == pytest.approx(expected, rel=1e-4)


def test_so_it_does_in_the_deck_slab(t_beam):
    force_kn_m = math.pi * 10**2 * 10 * 500 / 1.05 / 1000
    # The full parabola-rectangle: its mean is 17/21 of f_cd, at 99/238 of its depth.
    x_m = force_kn_m / (17 / 21 * 17_000)
    expected = force_kn_m * (0.3 - 0.045 - 0.02 - 99 / 238 * x_m)
    found = check(t_beam, "deck_bending_sagging", "60", "shifted_steel")
    assert -1e-3 < found.forces["m_rd_knm_m"] / expected - 1 < 1e-3


def test_tendons_take_1_10_with_1_cm_less_depth():
    found = check(
        rated(example("girder_row"), rules=shipped("refined", "60")), "bending", "60", "shifted_steel"
    )
    assert step(found, "f_pd") == pytest.approx(0.95 * 1370 / 1.10)
    assert next(each for each in found.steps if each.symbol == "M_R").inputs["d_p"] == pytest.approx(0.59)


@pytest.mark.parametrize(
    ("name", "surveyed", "concrete_kn_m3"),
    [("refined", 26, 1.2 * 26), ("refined", None, 1.35 * 25), ("standard", 26, 1.35 * 26)],
)
def test_only_surveyed_concrete_takes_1_20(name, surveyed, concrete_kn_m3):
    result = rated(changed(PLAIN_BOX, **SPAN, surveyed_unit_weight_kn_m3=surveyed), rules=shipped(name, "60"))
    found = check(result, "bending", "60", "strain_compatibility")
    area_m2, laid_on_kn_m = 11 * 0.3 + 2 * 0.5 * 1.5 + 6 * 0.2, 0.08 * 24 * 8 + 5 * 3 + 2 * 2
    x_m, web_kn_m = found.location["x_m"], (concrete_kn_m3 * area_m2 + 1.35 * laid_on_kn_m) / 2
    assert step(found, "M_0") == pytest.approx(web_kn_m * x_m * (20 - x_m) / 2)


@pytest.mark.slow
@pytest.mark.parametrize("kind", ["box_girder", "t_beam", "girder_row"])
def test_refined_admits_all_that_is_shown_and_its_steps_can_be_recalculated(kind):
    structure = example(kind, **({} if kind == "girder_row" else {"surveyed_unit_weight_kn_m3": 25}))
    standard, refined = (
        rated(structure, rules=shipped(name, "60", "LMM")) for name in ("standard", "refined")
    )
    assert not all(each.admitted for each in standard.checks)
    assert all(each.admitted for each in refined.checks)
    for each in standard.checks:
        assert check(
            refined, each.check, each.load_model, each.method
        ).rating_factor >= each.rating_factor * (
            # Flatter struts pull more on the chords.
            "chord" not in each.check
        )
    for each in with_texts(refined.to_data())["checks"]:
        for line in (line for line in each["steps"] if line["expression"]):
            assert evaluated(line) == pytest.approx(line["value"], rel=1e-3, abs=1e-3), line


@pytest.mark.parametrize(
    ("structure", "code"),
    [(arch(), "tgl_arch"), (bt_70(), "tgl_girder_row"), (example("outline"), "tgl_unknown")],
)
def test_the_historic_set_says_how_much_of_a_result_is_historic(structure, code):
    assert codes(rated(structure, rules=shipped("historic-tgl", "60")).warnings)[:2] == [
        "tgl_for_comparison",
        code,
    ]
    assert code not in codes(rated(structure, rules=only("60")).warnings)


def test_the_limits_of_tgl_0_4227_are_more_generous_than_those_of_din_4227():
    din, tgl = (rated(bt_70(), rules=shipped(name, "60")) for name in ("standard", "historic-tgl"))
    assert method_factor(tgl, "every_girder", "60") > method_factor(din, "every_girder", "60")
