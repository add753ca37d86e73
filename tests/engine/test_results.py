"""What must hold for every result, on seeded random bridges of the demo stock's kinds."""

import json
import math
import re
from itertools import pairwise
from random import Random

import pytest

from assessment.engine import Case, rate
from assessment.engine.result import Verdict, reported_factor
from assessment.engine.verdict import bridge_class
from assessment.wording import with_texts
from assessment.wording.symbols import symbol_meaning
from inventory.demo import _frames, _girders, _structures
from tests.rating import STANDARD, arch, factors, only, rated, reader

FEW = only("60/30", "12/12", "LMM")
DAMAGE = {
    _structures.arch: lambda random, structure: [
        {
            "type": "joint_weathering",
            "depth_m": random.uniform(0, 0.06),
            "face": random.choice(["intrados", "extrados"]),
        },
        {
            "type": "masonry_loss",
            "depth_m": 0.07,
            "from_m": 0.3,
            "to_m": random.uniform(0.4, structure["span_m"]),
        },
        {"type": "longitudinal_crack", "offset_m": random.uniform(0.3, structure["width_m"] - 0.3)},
        {"type": "open_joint", "at": random.choice(["crown", "springing", "left_springing"])},
        {"type": "transverse_crack"},
    ],
    _structures.girder_row: lambda random, structure: [
        {"type": "joint_failure", "joint": random.randint(0, structure["girder_count"])},
        {"type": "joint_crack", "joint": random.randint(0, structure["girder_count"])},
        {"type": "tendon_loss", "fraction": random.uniform(0, 0.4)},
        {"type": "prestress_loss", "fraction": random.uniform(0, 0.4), "girder": 2},
    ],
}


def girder_damage(random, structure):
    start_m = random.uniform(0, sum(structure["spans_m"]) - 5)
    place = {"from_m": start_m, "to_m": start_m + random.uniform(1, 30), "web": random.randint(1, 2)}
    losses = [
        {"type": f"{steel}_loss", "fraction": random.uniform(0, 0.4)}
        for steel in ("tendon", "stirrup", "bar")
    ]
    return [{**each, **random.choice([{}, place])} for each in (*losses, {"type": "ungrouted_ducts"})]


DAMAGE |= {_girders.box_girder: girder_damage, _girders.t_beam: girder_damage}
DAMAGE[_structures.arch_row] = lambda random, structure: [
    {**each, "span": random.choice([None, 1, 2])}
    for each in DAMAGE[_structures.arch](random, {**structure, "span_m": structure["spans_m"][0]})
]
DAMAGE[_structures.reinforced_arch] = lambda random, structure: [
    {"type": "bar_loss", "fraction": random.uniform(0, 0.5)},
    {"type": "bar_loss", "fraction": 0.6, "face": "extrados", "from_m": 1, "to_m": random.uniform(2, 8)},
    {"type": "masonry_loss", "depth_m": random.uniform(0, 0.06), "from_m": 3, "to_m": 5},
    {"type": "transverse_crack"},
]
DAMAGE[_frames.frame] = lambda random, structure: [
    {"type": "bar_loss", "fraction": random.uniform(0, 0.5)},
    {"type": "bar_loss", "fraction": random.uniform(0, 0.5), "member": "walls", "face": "outer"},
    {"type": "stirrup_loss", "fraction": random.uniform(0, 1)},
]
KINDS = [*DAMAGE, _structures.outline]


def seeded(kinds, count):
    """Some take ten times as long as the others, so they get fewer seeds."""
    slow = {_girders.box_girder, _girders.t_beam, _structures.arch_row, _structures.reinforced_arch}
    return [(kind, seed) for kind in kinds for seed in range(3 if kind in slow else count)]


def evaluated(step):
    """As with a pocket calculator."""
    text = step["expression"].format_map({name: f"({value})" for name, value in step["inputs"].items()})
    text = re.sub(r"\|([^|]+)\|", r"abs(\1)", text)
    keys = {"·": "*", "−": "-", ";": ",", "°": "*pi/180", "²": "**2", "^": "**", "√": "sqrt", "π": "pi"}
    return eval(text.translate(str.maketrans(keys)), vars(math).copy())


@pytest.mark.parametrize(("kind", "seed"), seeded(KINDS, 8))
def test_a_result_is_finite_worded_and_can_be_recalculated_from_its_steps(kind, seed):
    values = kind(Random(seed))
    result = with_texts(rated(values["structure"], values.get("damage", []), FEW).to_data())

    json.dumps(result, allow_nan=False)
    assert result["load_models"] or result["missing"] or result["reasons"]
    for name, verdict in result["load_models"].items():
        if verdict["rating_factor"] is None:
            continue
        [governing] = (
            each
            for each in result["checks"]
            if (each["load_model"], each["check"], each["method"])
            == (name, verdict["governing"], verdict["method"])
        )
        assert governing["steps"]
        assert governing["rating_factor"] == verdict["rating_factor"]
    for step in (step for check in result["checks"] for step in check["steps"] if step["expression"]):
        assert evaluated(step) == pytest.approx(step["value"], rel=1e-3, abs=1e-3), step


@pytest.mark.parametrize(("kind", "seed"), seeded([_girders.box_girder, _girders.t_beam], 8))
def test_a_symbol_is_explained_and_keeps_its_value_throughout_a_check(kind, seed):
    random = Random(seed)
    structure = kind(random)["structure"]
    damage = random.sample(DAMAGE[kind](random, structure), 2)

    for check in rated(structure, damage, only("60/30")).to_data()["checks"]:
        values = {}
        for step in check["steps"]:
            for name, value in (*step["inputs"].items(), (step["symbol"], step["value"])):
                if not name.startswith("rule_"):
                    assert values.setdefault(name, value) == pytest.approx(value, rel=1e-4, abs=1e-6), name
                    assert symbol_meaning(name, check["check"])[0], name


@pytest.mark.parametrize(("kind", "seed"), seeded(DAMAGE, 12))
def test_each_further_damage_never_helps(kind, seed):
    random = Random(seed)
    structure = kind(random)["structure"]
    damage = random.sample(DAMAGE[kind](random, structure), 2)
    results = [rated(structure, damage[:count], only("60/30", "30/30")) for count in range(3)]

    for before, after in pairwise(results):
        # An undecided bridge may become one that surely fails.
        assert before.status == "rated" or after.bridge_class is None
        for name, verdict in after.load_models.items():
            assert before.load_models[name].passed or not verdict.passed
            assert (verdict.rating_factor or 0) <= (before.load_models[name].rating_factor or 99)


def test_the_same_case_gives_the_same_result():
    assert rated(arch()).to_data() == rated(arch()).to_data()


def test_heavier_vehicles_in_the_rule_set_lower_the_factor_in_proportion():
    vehicle, model = (STANDARD.rules[key].value for key in ("vehicle.SLW 60", "load_model.60"))
    lanes = [{"vehicle": "SLW 60", "area_kn_m2": 10.0}]
    doubled = {
        "vehicle.SLW 60": {**vehicle, "axle_loads_kn": [400.0] * 3},
        "load_model.60": {**model, "lanes": lanes, "residual_kn_m2": 6.0},
    }
    heavy, usual = (
        factors(rated(arch(), rules=only("60", changes=changes)))["60"] for changes in (doubled, {})
    )
    assert heavy == pytest.approx(usual / 2, abs=1e-4)


def test_only_the_unchecked_rules_that_were_used_are_listed():
    keys = {rule.key for rule in rated(arch(), rules=only("45")).unchecked_rules}
    assert {"vehicle.SLW 45", "arch.punching_bond_mpa"} <= keys
    assert not keys & {"vehicle.SLW 24", "arch.permissible_stress_mpa.ashlar", "arch.spread_deg"}


def test_a_bridge_without_a_description_is_not_rated():
    result = rate(Case(None), STANDARD)
    assert (result.status, [each.code for each in result.missing]) == ("not_rated", ["missing_description"])


@pytest.mark.parametrize(
    ("failing", "expected"),
    [
        ([], "60/30"),
        (["60/30", "60", "30/30"], "45"),
        (["60/30", "60", "45", "30/30", "16/16", "12/12"], "9/9"),
        (["3/3"], None),
    ],
)
def test_the_class_is_the_first_that_passes_along_with_the_light_classes(failing, expected):
    verdicts = {
        name: Verdict(name not in failing, 1, "", "") for name in STANDARD.rules["classes.order"].value
    }
    assert bridge_class(verdicts, reader()) == expected


@pytest.mark.parametrize(("factor", "shown"), [(0.99999, 0.9999), (1 - 1e-14, 1), (-2, 0), (math.inf, 99)])
def test_factors_are_rounded_down_and_capped(factor, shown):
    assert reported_factor(factor) == shown
