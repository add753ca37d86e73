"""Rule sets by name, and the stored copies that ratings refer to."""

import json
from functools import cache

from assessment.engine import RuleSet
from assessment.models.rule_sets import StoredRuleSet
from assessment.rules import DEFAULT_RULE_SET, shipped_rule_set, shipped_rule_sets
from inventory.models import fingerprint


def stored_rule_set(name: str | None = None) -> StoredRuleSet:
    """The named rule set, or the default, which is stored on first use. Raises `UnknownRuleSet`."""
    data = shipped_rule_set(DEFAULT_RULE_SET if name is None else name).to_data()
    values = {"name": data["name"], "version": data["version"], "rules_json": json.dumps(data["rules"])}
    return StoredRuleSet.objects.get_or_create(fingerprint=fingerprint(data), defaults=values)[0]


def store_shipped_rule_sets() -> None:
    for name in shipped_rule_sets():
        stored_rule_set(name)


@cache
def default_fingerprint() -> str:
    return fingerprint(shipped_rule_set(DEFAULT_RULE_SET).to_data())


@cache
def load_rule_set(stored_fingerprint: str) -> RuleSet:
    stored = StoredRuleSet.objects.get(fingerprint=stored_fingerprint)
    return RuleSet.from_data({"name": stored.name, "version": stored.version, "rules": stored.rules})
