"""The values with which each rule was first shipped. A rule set that is older than a rule takes them.

`shipped.json` keeps them, with the digest of each shipped version. See `assessment.rules.record`.
"""

import json
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any

from assessment.engine import Rule, RuleSet

from .catalogue import FAMILIES, family_of, standard_rules

RECORD = Path(__file__).with_name("shipped.json")


def read_record() -> dict[str, Any]:
    record: dict[str, Any] = json.loads(RECORD.read_text(encoding="utf-8"))
    return record


@cache
def first_rules() -> Mapping[str, Rule]:
    recorded = read_record()["first_values"]
    return {key: Rule(**recorded[key]) if key in recorded else rule for key, rule in standard_rules().items()}


def missing_rules(rules: Mapping[str, Rule]) -> dict[str, Rule]:
    """A vehicle or load model may have been removed on purpose: it only comes with a rule that names it."""
    first, missing = first_rules(), {}
    wanted = [key for key in first if not family_of(key)]
    while wanted:
        key = wanted.pop(0)
        if key in first and key not in rules and key not in missing:
            missing[key] = first[key]
            wanted += [f"{family}.{name}" for name in _names(first[key].value) for family in FAMILIES]
    return missing


def completed(rule_set: RuleSet) -> RuleSet:
    missing = missing_rules(rule_set.rules)
    return replace(rule_set, rules={**rule_set.rules, **missing}, supplied=rule_set.supplied.union(missing))


def _names(value: Any) -> Iterator[str]:
    if isinstance(value, str):
        yield value
    elif isinstance(value, list | dict):
        for each in value.values() if isinstance(value, dict) else value:
            yield from _names(each)
