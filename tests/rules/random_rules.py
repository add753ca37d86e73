"""Random rule sets, drawn from the shapes, with a liking for the ends of each range."""

import random
from dataclasses import replace

from assessment.engine import Rule
from assessment.rules import shipped_rule_set
from assessment.rules.catalogue import shape_of
from assessment.rules.errors import InvalidRuleSet
from assessment.rules.shapes import Choice, Flag, Number, Record, Row, Selection, Series, Table, offered
from assessment.rules.validation import validated

# Tables whose rows other rules name.
_NAMED = ("concrete.f_ck_mpa", "prestressing_steel.strengths_mpa", "military.tracked")


def random_rule_set(seed, load_models=2):
    chance, base = random.Random(seed), shipped_rule_set("refined")
    rules, boldness = dict(base.rules), chance.choice([0.05, 0.2, 0.6])
    values = {key: rule.value for key, rule in rules.items()}
    for key, rule in base.rules.items():
        if not key.startswith("classes."):
            rules[key] = replace(rule, value=_varied(chance, boldness, shape_of(key), rule.value, values))
    rules["vehicle.own"] = Rule(_vehicle(chance), "test", "unchecked")
    lanes = [
        {"vehicle": chance.choice(["own", "SLW 30", "TS 100"]), "area_kn_m2": chance.choice([0, 5, 100])}
        for _ in range(chance.randint(1, 4))
    ]
    rules["load_model.OWN"] = Rule(
        {**values["load_model.60"], "lanes": lanes, "placing": chance.choice(["din_1072", "LMM"])},
        "test",
        "unchecked",
    )
    order = ["OWN", *chance.sample([*values["classes.order"], "LM1", "LMM", "16"], load_models - 1)]
    rules["classes.order"] = Rule(order, "test", "unchecked")
    rules["classes.further_models"] = Rule([], "test", "unchecked")
    return replace(base, rules=_repaired(rules, base.rules))


def _repaired(rules, original):
    """Takes back what the validation refuses."""
    for _ in range(4):
        try:
            return validated(rules)
        except InvalidRuleSet as error:
            for fault in error.faults:
                kept_apart = ("vehicle.", "placing.") if fault.place[1].startswith("load_model.") else _NAMED
                rules |= {
                    key: rule
                    for key, rule in original.items()
                    if key == fault.place[1] or key.startswith(kept_apart)
                }
    return validated(rules)


def _vehicle(chance):
    axles = chance.choice([1, 2, 5, 12, 80])
    return {
        "axle_loads_kn": [chance.choice([1, 120, 3000, chance.uniform(10, 300)]) for _ in range(axles)],
        "axle_spacings_m": [chance.choice([0.3, 1.35, 30, chance.uniform(1, 5)]) for _ in range(axles - 1)],
        "contact_widths_m": [chance.choice([0.1, 0.4, 0.7]) for _ in range(axles)],
        "contact_length_m": chance.choice([0.1, 0.25, 1]),
        "track_m": chance.choice([1, 1.85, 2.3]),
        "overhang_m": chance.choice([0, 1.5, 10]),
    }


def _varied(chance, boldness, shape, value, values):
    def inner(part, each):
        return _varied(chance, boldness, part, each, values)

    match shape:
        case Record():
            return {name: inner(shape.fields[name], each) for name, each in value.items()}
        case Row():
            return [inner(*pair) for pair in zip(shape.items, value, strict=True)]
        case Series():
            return [inner(shape.item, each) for each in value]
        case Table():
            return {
                name: inner(shape.item, each)
                for name, each in value.items()
                if chance.random() > boldness / 10
            }
    if chance.random() > boldness:
        return value
    match shape:
        case Number():
            drawn = chance.choice([shape.low, shape.high, chance.uniform(shape.low, shape.high)])
            return round(drawn) if shape.whole else drawn
        case Flag():
            return not value
        case Choice():
            return chance.choice(offered(shape.options, values))
        case Selection():
            options = offered(shape.options, values)
            return chance.sample(options, chance.randint(shape.least, len(options)))
    return value
