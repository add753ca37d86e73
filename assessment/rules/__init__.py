"""The rule sets that come with the product."""

from collections.abc import Mapping

from assessment.engine import RuleSet

from . import shipped
from .errors import UnknownRuleSet

__all__ = ["DEFAULT_RULE_SET", "SHIPPED_NAMES", "UnknownRuleSet", "shipped_rule_set", "shipped_rule_sets"]

DEFAULT_RULE_SET = "standard"
SHIPPED_NAMES = tuple(shipped.VERSIONS)


def shipped_rule_set(name: str = DEFAULT_RULE_SET) -> RuleSet:
    if name not in SHIPPED_NAMES:
        raise UnknownRuleSet.among(name, SHIPPED_NAMES)
    return shipped.build(name)


def shipped_rule_sets() -> Mapping[str, RuleSet]:
    return {name: shipped.build(name) for name in SHIPPED_NAMES}
