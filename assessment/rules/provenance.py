"""An edited value keeps neither its status nor a source that no longer holds."""

import hashlib
import json
from typing import Any

from assessment.engine import Rule

from .validation import MAX_TEXT

# Before a source from which the value departs. It reads the same in any language.
_DEPARTS = "≠ "


def digest(data: Any) -> str:
    """The same for 200 and 200.0, and for fields in any order."""
    canonical = json.loads(json.dumps(data), parse_int=float)
    return hashlib.sha256(json.dumps(canonical, sort_keys=True).encode()).hexdigest()


def departed(source: str) -> str:
    return f"{_DEPARTS}{source.removeprefix(_DEPARTS)}"[:MAX_TEXT]


def edited(before: Rule | None, value: Any, source: str, original: Rule | None) -> Rule:
    """Going back to the `original` value restores that rule."""
    if before is None or source != before.source:
        return Rule(value, source, "unchecked")
    if value == before.value:
        return before
    if original is not None and value == original.value:
        return original
    return Rule(value, departed(before.source), "unchecked")


def seal(key: str, rule: Rule) -> str:
    """Stands beside a rule in a file, so that an edit is noticed. It is no signature."""
    return f"{digest([key, rule.value])[:10]}-{digest(rule.source)[:6]}-{digest(rule.status)[:4]}"


def as_sealed(key: str, rule: Rule, known_seals: list[str]) -> Rule:
    """The rule from a file, unchecked unless one of the seals fits it whole."""
    own = seal(key, rule)
    if own in known_seals:
        return rule
    value, source, _status = own.split("-")
    values_of_source = [each.split("-")[0] for each in known_seals if f"-{source}-" in each]
    departs = values_of_source and value not in values_of_source
    return Rule(rule.value, departed(rule.source) if departs else rule.source, "unchecked")
