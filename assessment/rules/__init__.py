"""The rule sets that come with the product."""

from collections.abc import Mapping

from assessment.engine import RuleSet

from . import arch, materials, outline, traffic

__all__ = ["DEFAULT_RULE_SET", "shipped_rule_sets"]

DEFAULT_RULE_SET = "standard"
# A published version never changes: raise this with any change to a rule.
_STANDARD_VERSION = 1


def shipped_rule_sets() -> Mapping[str, RuleSet]:
    rules = {**traffic.rules(), **materials.rules(), **outline.rules(), **arch.rules()}
    return {DEFAULT_RULE_SET: RuleSet(DEFAULT_RULE_SET, _STANDARD_VERSION, rules)}
