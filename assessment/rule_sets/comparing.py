from assessment.models.rule_sets import RuleSetDraft, StoredRuleSet
from assessment.rules.differences import Difference, differences

from .store import as_rule_set


def differences_between(
    before: StoredRuleSet | RuleSetDraft, after: StoredRuleSet | RuleSetDraft
) -> list[Difference]:
    """Each has the texts `topic`, `title`, `before`, `after` and `source`, in the reader's language."""
    return differences(as_rule_set(before), as_rule_set(after))
