"""A stored rule set, ready for the engine."""

from functools import lru_cache

from assessment.engine import RuleSet
from assessment.models.rule_sets import StoredRuleSet

from .store import as_rule_set


@lru_cache(maxsize=16)
def load_rule_set(stored_fingerprint: str) -> RuleSet:
    return as_rule_set(StoredRuleSet.objects.get(fingerprint=stored_fingerprint))
