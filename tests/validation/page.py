"""The text of docs/validation.md."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from textwrap import fill

from assessment.engine import RuleSet
from assessment.rules import DEFAULT_RULE_SET
from assessment.rules.catalogue import in_order, topic_of

from .comparison import Comparison
from .sources import METHODS, Kind, Method, Source
from .tables import agreement_table, load_test_table, rule_table, table

_INTRODUCTION = """# Validation

What the product has been compared with, where it deviates, and what nobody has checked. `make validation`
writes this page from the tests' own cases and the shipped rule sets. Do not edit it.

- **No published rating of a whole bridge has been reproduced.** The publications back single formulas and
  steps. From the loads to the rating factor, the only references are independent calculations.
- An *independent* calculation was written for this project, apart from the engine, with the same reading of
  the sources. It finds faults of programming, but not a misread source or a wrong rule value. No checking
  engineer has reviewed either.
- Some published values are [not met](#where-we-deviate), and some failure loads are
  [overestimated](#load-tests).
- Many [rule values](#rule-values-not-checked-against-the-standards) are not checked against the standards.

A deviation is ours minus theirs, and the greatest of its row. It is in the row's unit, or in per cent. The
tolerance is what the test allows."""
_HEADINGS = {
    Kind.PUBLICATION: "Publication",
    Kind.CALCULATION: "Independent calculation",
    Kind.CLOSED_FORM: "Closed form",
}


def page(comparisons: Sequence[Comparison], rule_sets: Mapping[str, RuleSet]) -> str:
    ordered = sorted(comparisons, key=lambda each: METHODS.index(each.source.method))
    load_tests = [each for each in ordered if each.source.kind is Kind.LOAD_TEST]
    agreeing = [each for each in ordered if each.source.kind is not Kind.LOAD_TEST and not each.differs]
    blocks = [
        _INTRODUCTION,
        *_overview(ordered),
        *_deviations([each for each in ordered if each.differs]),
        *_load_tests(load_tests),
        *_agreement(agreeing),
        *_unchecked_rules(rule_sets),
    ]
    return "\n\n".join(blocks) + "\n"


def _grouped(items, key: Callable) -> dict:
    groups = defaultdict(list)
    for item in items:
        groups[key(item)].append(item)
    return groups


def _paragraph(text: str) -> str:
    return fill(text, 110, break_long_words=False, break_on_hyphens=False)


def _cited(source: Source) -> str:
    return f"{source.title}. {source.note}".strip()


def _overview(comparisons: Sequence[Comparison]) -> Iterator[str]:
    def row(method: Method, own: Sequence[Comparison]) -> list[object]:
        counts = Counter("not met" if each.differs else each.source.kind for each in own for _ in each.ours)
        anchor = method.title.lower().replace(" ", "-")
        columns = (Kind.PUBLICATION, "not met", Kind.LOAD_TEST, Kind.CALCULATION, Kind.CLOSED_FORM)
        return [f"[{method.title}](#{anchor})", *(counts[each] or "–" for each in columns), method.not_backed]

    yield "## What backs each method"
    yield "The columns count single figures."
    yield table(
        ("method", "published, met", "not met", "load tests", "independent", "closed form", "the gap"),
        (row(*each) for each in _grouped(comparisons, lambda each: each.source.method).items()),
    )


def _deviations(comparisons: Sequence[Comparison]) -> Iterator[str]:
    yield "## Where we deviate"
    yield "These lie outside the tolerance that their neighbours meet. The sources stand under each method."
    for (method, reason), own in _grouped(comparisons, lambda c: (c.source.method, c.differs)).items():
        yield _paragraph(f"**{method.title}.** {reason}")
        yield agreement_table(own)


def _load_tests(comparisons: Sequence[Comparison]) -> Iterator[str]:
    yield "## Load tests"
    yield "Failure loads in kN. A bold ratio is on the unsafe side."
    for source, own in _grouped(comparisons, lambda each: each.source).items():
        yield _paragraph(f"**{source.method.title}.** {_cited(source)}")
        yield load_test_table(own)


def _agreement(comparisons: Sequence[Comparison]) -> Iterator[str]:
    for method, of_method in _grouped(comparisons, lambda each: each.source.method).items():
        yield f"## {method.title}"
        yield f"[The method and its limits]({method.page})."
        by_kind = sorted(of_method, key=lambda each: list(Kind).index(each.source.kind))
        for source, own in _grouped(by_kind, lambda each: each.source).items():
            yield _paragraph(f"**{_HEADINGS[source.kind]}.** {_cited(source)}")
            yield agreement_table(own)


def _unchecked_rules(rule_sets: Mapping[str, RuleSet]) -> Iterator[str]:
    default = rule_sets[DEFAULT_RULE_SET].rules
    counts = Counter(rule.status for rule in default.values())
    yield "## Rule values not checked against the standards"
    yield _paragraph(
        f"Of the {len(default)} rules of `{DEFAULT_RULE_SET}`, {counts['confirmed']} were seen in their "
        f"source, and {counts['added']} are the program's own choices. These {counts['unchecked']} are "
        "recalled or taken from secondary sources, as are the other sets' values that stand among them. Each "
        "result lists those that it used, until an engineer "
        "[confirms](rule-sets.md#after-a-code-change) them."
    )
    keys = in_order(dict.fromkeys(key for each in rule_sets.values() for key in each.rules))
    unchecked = [
        (key, rule, "" if name == DEFAULT_RULE_SET else f", in `{name}`")
        for key in keys
        for name, rule_set in rule_sets.items()
        if (rule := rule_set.rules.get(key)) and rule.status == "unchecked"
        if name == DEFAULT_RULE_SET or rule != default.get(key)
    ]
    for topic, own in _grouped(unchecked, lambda each: topic_of(each[0])).items():
        yield f"### Rules: {topic}"
        yield rule_table(own)
