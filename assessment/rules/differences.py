"""What differs between two rule sets, value by value, in the reader's language."""

from collections.abc import Iterator
from dataclasses import dataclass

from django.utils.translation import gettext as _

from assessment.engine import Rule, RuleSet

from .catalogue import in_order, title_of, topic_of
from .display import NOTHING, Line, lines_of
from .first_values import completed
from .shapes import Place


@dataclass(frozen=True)
class Difference:
    """`title` names rule and value. `before` and `after` carry their unit; a dash stands for none."""

    key: str
    topic: str
    title: str
    before: str
    after: str
    # Of the rule as it is afterwards.
    source: str
    # The way into the rule's value, as in a file.
    path: str = ""


def differences(before: RuleSet, after: RuleSet) -> list[Difference]:
    old, new = completed(before).rules, completed(after).rules
    return [each for key in in_order({**old, **new}) for each in _of_rule(key, old.get(key), new.get(key))]


def _of_rule(key: str, before: Rule | None, after: Rule | None) -> Iterator[Difference]:
    if before == after:
        return
    old, new = _lines(key, before), _lines(key, after)
    topic, title, source = topic_of(key), title_of(key), after.source if after else ""
    changed = [
        place
        for place in old | new
        if place not in old or place not in new or old[place].value != new[place].value
    ]
    for place in changed:
        texts = [lines[place].text if place in lines else NOTHING for lines in (old, new)]
        if texts[0] == texts[1] and place in old and place in new:
            # They differ beyond the digits that are shown.
            texts = [str(lines[place].value) for lines in (old, new)]
        name = f"{title}: {(old | new)[place].title}".removesuffix(": ")
        yield Difference(key, topic, name, texts[0], texts[1], source, ".".join(map(str, place)))
    if not changed and before and after and before.source != after.source:
        yield Difference(key, topic, f"{title}: {_('Source')}", before.source, source, source)


def _lines(key: str, rule: Rule | None) -> dict[Place, Line]:
    return {line.place: line for line in lines_of(key, rule.value)} if rule else {}
