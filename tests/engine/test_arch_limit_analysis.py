"""Rigid-block limit analysis of arches: when it counts, and that its factor is the least."""

from dataclasses import replace

import numpy as np
import pytest

from assessment.engine.raters.arch.refined import limit_analysis
from assessment.engine.raters.arch.refined.collapse import Blocks, PartialFactors, read_resistances
from assessment.engine.raters.arch.refined.search import Failure
from assessment.rules.errors import InvalidRuleSet
from assessment.rules.validation import validated
from tests.engine.collapse_tests import BRIDGES, calculated_kn
from tests.engine.refined_arches import FACTORS, ONES, model_of, placings, random_arch, refined, unmet
from tests.rating import arch, check, codes, method_factor, only, rated, reader, step
from tests.validation import sources

METHOD = "limit_analysis"
ALONE = {"arch.admitted_methods": ["elastic", "thrust_line"]}


def result_of(structure, damage=(), name="60", **factors):
    return rated(
        structure, damage, refined(name, changes=ALONE | ({FACTORS: ONES | factors} if factors else {}))
    )


def collapse(structure, damage=(), name="60", **factors):
    return check(result_of(structure, damage, name, **factors), "ring_collapse", name)


def test_the_standard_rules_run_neither_refined_method():
    result = rated(arch(backing_height_m=1.2, backing_bonded=True, backing_length_m=1), rules=only("60"))
    assert {each.method for each in result.conditions} == {"thrust_line"}
    assert {each.method for each in result.checks} == {"elastic", "thrust_line", "wheel_perimeter"}
    assert "further" not in result.drawing


def test_without_partial_factors_it_is_shown_and_decides_nothing():
    result = result_of(arch())
    assert not check(result, "ring_collapse", "60").admitted
    assert unmet(result, METHOD) == ["partial_factors_entered"]
    assert result.load_models == rated(arch(), rules=only("60")).load_models
    assert len(result.drawing["further"]["60"]["mechanism"]["hinges_m"]) == 4


def test_with_partial_factors_it_supports_a_class_in_any_rule_set():
    thin = arch(crown_thickness_m=0.3, springing_thickness_m=0.35, cover_m=0.8)
    assert not rated(thin, rules=only("60")).load_models["60"].passed
    verdict = rated(thin, rules=only("60", changes={FACTORS: ONES | {"traffic": 1.5}})).load_models["60"]
    assert (verdict.passed, verdict.method) == (True, METHOD)
    assert verdict.rating_factor == pytest.approx(collapse(thin).rating_factor / 1.5, abs=2e-4)


@pytest.mark.parametrize(
    "factors", [{"strength": 2}, {"friction": 4}, {"passive_pressure": 2}, {"permanent_favourable": 0.8}]
)
def test_each_partial_factor_lowers_the_rating_factor(factors):
    assert collapse(arch(), **factors).rating_factor < 0.98 * collapse(arch()).rating_factor


def test_the_upper_factor_on_permanent_load_governs_a_ring_that_crushes():
    weak = arch(cover_m=3, ring={"unit_weight_kn_m3": 24, "permissible_stress_mpa": 0.9})
    [last] = (s for s in collapse(weak, permanent_unfavourable=1.5).steps if s.symbol == "RF")
    assert last.inputs["γ_G"] == 1.5


def test_partial_factors_are_entered_all_or_none():
    assert validated(refined("60", changes={FACTORS: ONES}).rules)
    with pytest.raises(InvalidRuleSet) as raised:
        validated(refined("60", changes={FACTORS: ONES | {"friction": None}}).rules)
    assert [fault.place[-1] for fault in raised.value.faults] == ["friction"]


@pytest.mark.parametrize(
    ("structure", "damage", "code"),
    [
        (arch(rise_m=0.8), [], "least_rise"),
        (arch(span_m=26, rise_m=6, crown_thickness_m=1, springing_thickness_m=1.5), [], "greatest_span"),
        (arch(), [{"type": "joint_weathering", "depth_m": 0.24, "from_m": 3.3, "to_m": 3.5}], "least_depth"),
        (random_arch(0), [{"type": "deformed_ring"}], "no_deformation"),
    ],
)
def test_it_supports_no_class_where_the_ring_may_snap_through(structure, damage, code):
    result = result_of(structure, damage, traffic=1.5)
    assert unmet(result, METHOD) == [code]
    assert not any(each.admitted for each in result.checks if each.method == METHOD)


def test_the_fill_resists_only_while_it_is_held():
    detached = result_of(arch(), [{"type": "spandrel_detached", "width_m": 0.3}])
    switched_off = collapse(arch(fill={"unit_weight_kn_m3": 19, "earth_pressure": False}))
    assert "no_passive_pressure" in codes(detached.assumptions)
    assert step(check(detached, "ring_collapse", "60"), "W_E") == step(switched_off, "W_E") == 0
    assert switched_off.rating_factor < collapse(arch()).rating_factor


def test_the_printed_hinges_and_rotations_form_a_closed_chain():
    found = collapse(arch(), name="12/12")
    x, y, turn = (np.array([step(found, f"{symbol}_{n}") for n in (1, 2, 3, 4)]) for symbol in "xyθ")
    turn *= (1, -1, 1, -1)
    assert [turn.sum(), turn @ x, turn @ y] == pytest.approx([0, 0, 0], abs=1e-6)


def test_with_the_limits_of_the_thrust_line_method_it_gives_no_less():
    like = {"arch.limit_analysis.strength_to_permissible": 1.0, "arch.limit_analysis.passive_share": 0.0}
    rules = refined("60/30", "12/12", changes=ALONE | like | {FACTORS: ONES | {"friction": 1.5}})
    for seed in (1, 2, 4, 6):
        result = rated(random_arch(seed), rules=rules)
        for name in result.load_models:
            assert method_factor(result, METHOD, name) >= method_factor(result, "thrust_line", name) > 0


def test_a_mirrored_ring_has_the_same_factor():
    leaning = random_arch(0)
    mirrored = {**leaning, "points_m": [[-x, y] for x, y in leaning["points_m"][::-1]]}
    assert collapse(mirrored).rating_factor == pytest.approx(collapse(leaning).rating_factor, rel=0.005)


@pytest.mark.slow
@pytest.mark.parametrize("seed", [0, 1, 4])
def test_no_position_and_no_permanent_case_gives_less(seed):
    rules, factors = refined("60"), PartialFactors(1.35, 0.9)
    model = model_of(random_arch(seed), rules)
    blocks = Blocks(model, read_resistances(model, 30, factors, reader(rules)), factors)
    [placed] = limit_analysis.search(replace(model, families=model.families[:1]), blocks)

    def factor(load, case):
        return blocks.solve(load, (None, Failure(None, case, None))).factor

    anywhere = [factor(load, placed.solution.case) for load in placings(blocks.unit, placed.family, 30)]
    any_case = [factor(placed.load, case) for case in range(len(blocks.cases))]
    assert placed.solution.factor <= 1.005 * min(anywhere + any_case)


def test_prestwood_agrees_with_an_independent_calculation(compare):
    found_kn = calculated_kn(BRIDGES["Prestwood"])
    compare(sources.WORKED_COLLAPSE, "Prestwood: collapse load, kN", found_kn, 157, rel=0.03)


@pytest.mark.parametrize("name", BRIDGES)
def test_only_two_collapse_tests_are_overestimated(name, compare):
    bridge = BRIDGES[name]
    found_kn = calculated_kn(bridge)
    case = f"{name} (assumed: {bridge.assumed})" if bridge.assumed else name
    compare(sources.COLLAPSE_TESTS, case, found_kn, bridge.collapse_kn)
    # The docs name these two.
    assert (found_kn > bridge.collapse_kn) == (name in ("Bolton 5-1", "Strathmashie"))
