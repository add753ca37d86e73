"""What differs between two rule sets, value by value, in the reader's language."""

from dataclasses import dataclass

from assessment.engine import RuleSet


@dataclass(frozen=True)
class Difference:
    """`title` names rule and value. `before` and `after` carry their unit; a dash stands for none."""

    key: str
    topic: str
    title: str
    before: str
    after: str
    source: str


def differences(before: RuleSet, after: RuleSet) -> list[Difference]:
    return [
        Difference(key, "", key, str(before.rules[key].value), str(rule.value), rule.source)
        for key, rule in after.rules.items()
        if key in before.rules and before.rules[key].value != rule.value
    ]
