"""A rule set as staff read it: topic by topic, with each rule's standing."""

from dataclasses import dataclass

from assessment.engine import RuleSet
from assessment.models.rule_sets import Confirmation
from assessment.rules.catalogue import family_of, in_order, title_of, topic_of
from assessment.rules.display import Line, lines_of
from assessment.rules.first_values import completed

from .confirmations import confirmations_of


@dataclass(frozen=True)
class ListedRule:
    key: str
    topic: str
    title: str
    lines: list[Line]
    source: str
    status: str
    confirmation: Confirmation | None
    # The set predates it.
    is_supplied: bool
    # A load model that only serves as a design class.
    is_not_rated: bool

    @property
    def family(self) -> str | None:
        return family_of(self.key)

    def matches(self, search: str) -> bool:
        words = (
            self.key,
            self.topic,
            self.title,
            self.source,
            *(f"{each.title} {each.text}" for each in self.lines),
        )
        text = " ".join(words).casefold()
        return all(word in text for word in search.casefold().split())


def listed_rules(rule_set: RuleSet) -> list[ListedRule]:
    whole = completed(rule_set)
    rules, confirmed = whole.rules, {each.key: each for each in confirmations_of(whole)}
    rated = {
        f"load_model.{name}"
        for key in ("classes.order", "classes.further_models")
        for name in rules[key].value
    }
    return [
        ListedRule(
            key=key,
            topic=topic_of(key),
            title=title_of(key),
            lines=lines_of(key, rules[key].value),
            source=rules[key].source,
            status="confirmed" if key in confirmed else rules[key].status,
            confirmation=confirmed.get(key),
            is_supplied=key in whole.supplied,
            is_not_rated=family_of(key) == "load_model" and key not in rated,
        )
        for key in in_order(rules)
    ]
