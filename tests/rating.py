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

# Midspan moment in kNm of a simply supported deck with a 7 m carriageway, impact included. For 60/30 at 10 m:
# 1.32 · (200 · 6 + 15 · 2) + 100 · 6 + 9 · 2 + 3 · 12.5 = 2279.
MODELS = ("LMM", "LM1", "60/30", "60", "45", "30/30", "30")
MIDSPAN_KNM = {
    10: (2912, 2222, 2279, 1774, 1378, 1487, 982),
    20: (7550, 5610, 5524, 4404, 3567, 3850, 2730),
    40: (21100, 15160, 13247, 10897, 9358, 10169, 7819),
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
    return rate(Case.of(bridge), rules)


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


def bt_70(**changes):
    """The BT 70 bridge of BASt B 5, part 2. The carriageway is assumed."""
    values = {
        "kind": "girder_row",
        "series": "BT 70",
        "span_m": 16.2,
        "girder_count": 9,
        "carriageway_width_m": 7.5,
        "catalogue_class": "60",
        "catalogue_conditions_met": True,
        "permanent_load_increased": False,
    }
    return {name: value for name, value in {**values, **changes}.items() if value is not None}


def bt_50(**changes):
    return bt_70(**{"series": "BT 50", "span_m": 11.5, "girder_count": 11, **changes})
