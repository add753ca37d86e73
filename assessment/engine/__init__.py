"""Rates one bridge: `rate(case, rules)`. Pure and deterministic, with no Django, files or global state."""

from .case import Case
from .crossing import Crossing, check_crossing
from .rating import ENGINE_VERSION, rate
from .result import Result
from .rule_set import Rule, RuleSet

__all__ = ["ENGINE_VERSION", "Case", "Crossing", "Result", "Rule", "RuleSet", "check_crossing", "rate"]
