"""Rule sets in the database: by reference, as drafts, and with their confirmations."""

from assessment.rules import UnknownRuleSet

from .comparing import differences_between
from .loading import load_rule_set
from .store import (
    default_fingerprint,
    rule_set_choices,
    rule_set_of_option,
    store_shipped_rule_sets,
    stored_rule_set,
)

__all__ = [
    "UnknownRuleSet",
    "default_fingerprint",
    "differences_between",
    "load_rule_set",
    "rule_set_choices",
    "rule_set_of_option",
    "store_shipped_rule_sets",
    "stored_rule_set",
]
