"""Short ways to rate a description in a test."""

from dataclasses import replace

from assessment.engine import Case, rate
from assessment.engine.rule_set import RuleReader
from assessment.rules import shipped_rule_set
from inventory.descriptions import parse_input

STANDARD = shipped_rule_set()

# BASt B 5, part 1, Table 2, example 1. Rise, carriageway and materials are assumed.
TABLE_2_ARCH = {
    "kind": "arch",
    "span_m": 6.85,
    "rise_m": 1.7,
    "measured_at": "axis",
    "shape": "circle",
    "supports": "fixed",
    "crown_thickness_m": 0.45,
    "springing_thickness_m": 0.6,
    "cover_m": 0.45,
    "width_m": 9.4,
    "carriageway_width_m": 6.5,
    "ring": {"material": "masonry", "unit_weight_kn_m3": 24, "permissible_stress_mpa": 6.0},
    "fill": {"type": "loose", "unit_weight_kn_m3": 19},
}


def rules_with(changes):
    changed = {key: replace(STANDARD.rules[key], value=value) for key, value in changes.items()}
    return replace(STANDARD, rules={**STANDARD.rules, **changed})


def only(*names, changes=None):
    """A rule set that rates just these load models, which is quicker."""
    return rules_with({"classes.order": list(names), "classes.further_models": [], **(changes or {})})


def reader(rules=STANDARD):
    return RuleReader(rules)


def rated(structure, damage=(), rules=STANDARD):
    bridge = parse_input({"structure": structure, "damage": list(damage)})
    return rate(Case(bridge.structure, bridge.damage), rules)


def arch(**changes):
    return {name: value for name, value in {**TABLE_2_ARCH, **changes}.items() if value is not None}


def check(result, name, load_model, method=None):
    [found] = (
        each
        for each in result.checks
        if (each.check, each.load_model) == (name, load_model) and method in (None, each.method)
    )
    return found


def method_factor(result, method, load_model):
    return min(c.rating_factor for c in result.checks if (c.method, c.load_model) == (method, load_model))


def factors(result):
    return {name: verdict.rating_factor for name, verdict in result.load_models.items()}


def step(found, symbol):
    return next(each.value for each in found.steps if each.symbol == symbol)


def codes(messages):
    return [message.code for message in messages]
