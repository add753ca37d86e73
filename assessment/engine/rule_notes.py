"""What a result says about the rule set itself."""

from collections.abc import Iterator

from .case import Case
from .result import Message, message
from .rule_set import RuleReader, RuleSet

_WITH_TGL_RULES = ("arch", "girder_row")


def rule_set_warnings(case: Case, rules: RuleSet, reader: RuleReader) -> Iterator[Message]:
    """Call it once the rating has read all that it needs."""
    if case.structure and reader["for_comparison_with_tgl"]:
        kind = case.structure.kind
        yield message("tgl_for_comparison")
        yield message(f"tgl_{kind}" if kind in _WITH_TGL_RULES else "tgl_unknown")
    if supplied := sorted(rules.supplied & reader.used.keys()):
        yield message("rules_supplied", names=", ".join(supplied))
