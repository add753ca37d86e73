"""The four military classes of a bridge: how they are found, what limits them, and what always holds."""

from dataclasses import replace
from random import Random

import pytest

from assessment.engine import Case, military, rate
from assessment.engine.loads.military import class_numbers, least_carriageway_m
from assessment.engine.military_search import below_any_failure, next_to_try
from assessment.engine.verdict import lowest_of_each_method, modes_by_load_model
from assessment.rules import shipped_rule_set
from assessment.rules.errors import InvalidRuleSet
from assessment.rules.validation import validated
from assessment.wording import with_texts
from inventory.demo import _frames, _girders, _slabs, _structures
from inventory.descriptions import parse_input
from tests.engine.test_results import DAMAGE, evaluated
from tests.military import CROSSING, MILITARY, classes, entries, model, with_military
from tests.rating import STANDARD, arch, codes, only, rated, reader
from tests.stock import example

NUMBERS = [4, 8, 12, 16, 20, 24, 30, 40, 50, 60, 70, 80, 90, 100, 120, 150]
QUICK = [
    _structures.arch,
    _structures.reinforced_arch,
    _structures.girder_row,
    _structures.outline,
    _frames.frame,
]
SLOW = [_structures.arch_row, _slabs.slab, _girders.t_beam, _girders.box_girder]


def outline(**changes):
    return {"kind": "outline", "spans_m": [20], "carriageway_width_m": 9, "design_class": "60", **changes}


def searched(factor_of):
    factors, rounds = {}, 0
    while wanted := next_to_try(below_any_failure(NUMBERS, factors), factors):
        factors |= {number: factor_of(number) for number in wanted}
        rounds += 1
    return max(below_any_failure(NUMBERS, factors), default=None), len(factors), rounds


@pytest.mark.parametrize("power", [0.6, 1.0, 1.2])
@pytest.mark.parametrize("limit", [2, 5, 11, 23, 30, 49, 65, 99, 130, 400])
def test_a_few_classes_find_the_limit(limit, power):
    found, tried, rounds = searched(lambda number: (limit / number) ** power)

    assert found == max((number for number in NUMBERS if number <= limit), default=None)
    assert tried <= 7
    assert rounds <= 5


def test_a_class_is_not_issued_above_a_lighter_one_that_fails():
    assert searched(lambda number: {150: 1.05, 120: 0.98}.get(number, 200 / number))[0] == 100


@pytest.mark.parametrize(("beyond", "last"), [(None, 24), (None, 0), (0.0, 0), (0.0, 70), (None, 120)])
def test_the_search_ends_where_classes_are_undecided_or_have_no_factor(beyond, last):
    assert searched(lambda number: 5.0 if number <= last else beyond)[0] == (last or None)


def test_an_outline_of_class_60_gets_the_classes_that_its_forces_allow():
    # Class 60 on 20 m and 9 m of road: M = 1.24 · (200 · 13.5 + 15 · 24.5) + 18 · 50 = 4704 kNm.
    # The published moments are 3311 kNm for MLC 100 wheeled and 3839 tracked, 1895 and 2005 for MLC 50.
    result = rated(outline(), rules=MILITARY)
    proofs = result.military_proofs

    assert classes(result) == {
        "wheeled_one_way": 100,
        "wheeled_two_way": 50,
        "tracked_one_way": 100,
        "tracked_two_way": 50,
    }
    assert proofs["tracked_one_way"].verified.rating_factor == pytest.approx(4704 / (1.1 * 3839), rel=0.005)
    assert proofs["tracked_two_way"].verified.rating_factor == pytest.approx(4704 / (2.1 * 2005), rel=0.005)
    assert {proof.limit.code for proof in proofs.values()} == {"military_fails"}
    assert all(proof.failing.rating_factor < 1 for proof in proofs.values())


@pytest.mark.parametrize(
    ("width_m", "one_way", "two_way"),
    [
        (2.7, 0, 0),
        (2.75, 12, 0),
        (3.35, 30, 0),
        (4, 60, 0),
        (4.5, 100, 0),
        (5.5, 150, 30),
        (7.3, 150, 60),
        (9, 150, 100),
    ],
)
def test_the_carriageway_limits_a_strong_bridge(width_m, one_way, two_way):
    found = classes(result := rated(arch(carriageway_width_m=width_m, cover_m=1.5), rules=MILITARY))

    assert list(found.values()) == [one_way, two_way] * 2
    limit = result.military_proofs["tracked_two_way"].limit.code
    assert limit == ("military_no_higher_class" if two_way == 100 else "military_too_narrow")


def test_where_no_class_holds_the_lightest_shows_why():
    tracked = STANDARD.rules["military.tracked"].value
    rules = with_military(tracked={name: {**row, "mass_t": 300} for name, row in tracked.items()})
    result = rated(outline(design_class="3/3"), rules=rules)
    proof = result.military_proofs["tracked_one_way"]

    assert (result.military_class.tracked_one_way, proof.verified) == (None, None)
    assert (proof.failing.load_model, bool(proof.failing.steps)) == ("MLC 4 T1", True)


def test_an_assumed_width_is_named_until_it_is_entered():
    result = rated(outline(), rules=MILITARY)
    assumed = [dict(each.params) for each in result.assumptions if each.code == "military_assumed_width"]
    assert assumed == [{"number": "100", "size_m": 3.96}, {"number": "50", "size_m": 3.25}]
    assert {"military.partial_factor_as", "military.greatest_impact"} <= {
        each.key for each in result.unchecked_rules
    }

    rows = {name: {**row, "width_m": 4.6} for name, row in STANDARD.rules["military.wheeled"].value.items()}
    entered = rated(outline(), rules=with_military(wheeled=rows))
    assert "military_assumed_width" not in codes(entered.assumptions)
    assert entered.military_class.wheeled_two_way is None


def test_they_come_only_where_the_rule_set_asks_and_change_nothing_else():
    without, found = (rated(arch(), rules=rules) for rules in (only("3/3"), MILITARY))

    assert (without.military_class, without.military_proofs) == (None, {})
    assert (found.load_models, found.checks) == (without.load_models, without.checks)
    assert [shipped_rule_set(name).rules["military.enabled"].value for name in ("standard", "refined")] == [
        False,
        True,
    ]


@pytest.mark.parametrize(
    "data",
    [
        {"structure": arch(cover_m=None)},
        {"structure": arch(), "findings": [{"number": 1, "stability": 4}]},
        {"structure": example("girder_row"), "damage": [{"type": "shear_cracks"}]},
    ],
)
def test_a_bridge_that_is_not_rated_has_none(data):
    result = rate(Case.of(parse_input(data)), MILITARY).to_data()
    assert (result["status"], result["military_class"]) == ("not_rated", dict.fromkeys(CROSSING))


def test_plane_stress_is_tried_only_where_it_is_needed_and_can_raise_a_class(monkeypatch):
    passes, original = [], military.rate_extra
    monkeypatch.setattr(military, "rate_extra", lambda *values: passes.append(values[3]) or original(*values))
    changes = {"military.enabled": True, "arch.admitted_methods": ["elastic", "plane_stress"]}
    backed = example("arch", backing_bonded=True, backing_length_m=1.0, carriageway_width_m=3.4)
    thin = {**backed, "backing_height_m": 2.6, "crown_thickness_m": 0.25, "springing_thickness_m": 0.3}
    thin["cover_m"] = 0.3

    assert rated(backed, rules=only("3/3", changes=changes)).military_class.wheeled_one_way == 30
    assert set(passes) == {"none"}
    elastic = rated(thin, rules=only("3/3", changes={**changes, "arch.admitted_methods": ["elastic"]}))
    result = rated(thin, rules=only("3/3", changes=changes))
    assert classes(result)["wheeled_one_way"] > classes(elastic)["wheeled_one_way"]
    assert "admitted" in passes


@pytest.mark.parametrize(
    ("key", "row", "field"),
    [
        ("tracked", {"contact_width_m": 1.0}, "width_m"),
        ("wheeled", {"contact_width_m": 1.0}, "width_m"),
        ("wheeled", {"axle_spacings_m": [2.0]}, "axle_spacings_m"),
    ],
)
def test_an_impossible_vehicle_is_refused_with_its_place(key, row, field):
    rule = STANDARD.rules[f"military.{key}"]
    changed = replace(rule, value={**rule.value, "4": {**rule.value["4"], **row}})
    with pytest.raises(InvalidRuleSet) as raised:
        validated({**STANDARD.rules, f"military.{key}": changed})
    assert raised.value.faults[0].place[1:] == (f"military.{key}", "value", "4", field)


def seeded(quick, slow):
    cases = [(kind, seed) for kind in QUICK for seed in range(quick)]
    return cases + [pytest.param(kind, seed, marks=pytest.mark.slow) for kind in SLOW for seed in range(slow)]


@pytest.mark.parametrize(("kind", "seed"), seeded(3, 2))
def test_each_class_has_steps_that_recalculate_and_two_way_is_never_higher(kind, seed):
    result = rated(kind(Random(seed))["structure"], rules=MILITARY)
    found = classes(result)

    assert found["wheeled_two_way"] <= found["wheeled_one_way"]
    assert found["tracked_two_way"] <= found["tracked_one_way"]
    for key, proof in with_texts(result.to_data())["military_proofs"].items():
        assert proof["limit"]["text"]
        assert bool(found[key]) == bool(proof["verified"])
        if check := proof["verified"]:
            assert check["load_model"] == CROSSING[key].model_name(found[key])
            assert check["rating_factor"] >= 1
            assert check["steps"]
            for step in (step for step in check["steps"] if step["expression"]):
                assert evaluated(step) == pytest.approx(step["value"], rel=1e-3, abs=1e-3), step


@pytest.mark.parametrize(("kind", "seed"), seeded(1, 1))
def test_the_search_finds_what_trying_every_class_finds(kind, seed):
    structure, rules = kind(Random(seed + 10))["structure"], reader(MILITARY)
    result = rated(structure, rules=MILITARY)
    assert result.status != "not_rated"

    for key, crossing in CROSSING.items():
        room_m = structure["carriageway_width_m"]
        numbers = [
            n
            for n in class_numbers(crossing, rules)
            if (least_carriageway_m(crossing, n, rules) or 99) <= room_m
        ]
        every = entries(structure, *(model(key, number) for number in numbers)) if numbers else []
        modes = modes_by_load_model(lowest_of_each_method(every))
        factors = {n: modes[crossing.model_name(n)].deciding[0].check.rating_factor for n in numbers}
        assert classes(result)[key] == max(below_any_failure(numbers, factors), default=0)


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("kind", [_structures.arch, _structures.girder_row, _frames.frame])
def test_damage_never_raises_a_class(kind, seed):
    random = Random(seed)
    structure = kind(random)["structure"]
    damage = random.sample(DAMAGE[kind](random, structure), 2)
    intact, once, twice = (classes(rated(structure, damage[:count], MILITARY)) for count in range(3))

    assert all(intact[key] >= once[key] >= twice[key] for key in CROSSING)
