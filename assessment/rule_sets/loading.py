"""A stored rule set, ready for the engine."""

from dataclasses import replace
from functools import lru_cache

from assessment.engine import RuleSet
from assessment.models.rule_sets import StoredRuleSet
from assessment.rules.first_values import completed

from .confirmations import in_force, unchecked_keys
from .store import as_rule_set


def load_rule_set(stored_fingerprint: str) -> RuleSet:
    """With the rules that it predates, and with today's confirmations, which cost one small query."""
    return _confirmed(*_unchanging(stored_fingerprint))


def with_confirmations(rule_set: RuleSet) -> RuleSet:
    return _confirmed(rule_set, unchecked_keys(rule_set))


def _confirmed(rule_set: RuleSet, unchecked: dict[str, str]) -> RuleSet:
    keys = [unchecked[each] for each in in_force().values_list("fingerprint", flat=True) if each in unchecked]
    confirmed = {key: replace(rule_set.rules[key], status="confirmed") for key in keys}
    return replace(rule_set, rules={**rule_set.rules, **confirmed})


@lru_cache(maxsize=16)
def _unchanging(stored_fingerprint: str) -> tuple[RuleSet, dict[str, str]]:
    rule_set = completed(as_rule_set(StoredRuleSet.objects.get(fingerprint=stored_fingerprint)))
    return rule_set, unchecked_keys(rule_set)
