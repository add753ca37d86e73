"""What a rater hands back, before the verdict is formed."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, TypeVar

from .result import Check, Condition, Message, Step, message

_Value = TypeVar("_Value", float, str, bool)


@dataclass(frozen=True)
class Entry:
    """A check whose steps and picture are only worked out if it governs."""

    check: Check
    explain: Callable[[], Iterable[Step]]
    draw: Callable[[], Mapping[str, Any]] | None = None
    # Its picture is wanted even where another method decides.
    always_drawn: bool = False


def rank(entry: Entry) -> float:
    return entry.check.rating_factor


def check_key(entry: Entry) -> tuple[str, str, str]:
    return entry.check.check, entry.check.method, entry.check.load_model


def lowest_of_each_check(entries: Iterable[Entry]) -> list[Entry]:
    """One for each check, method and load model, in the order in which the kept ones came."""
    lowest: dict[tuple[str, str, str], Entry] = {}
    for entry in entries:
        key = check_key(entry)
        if key not in lowest or rank(entry) < rank(lowest[key]):
            lowest.pop(key, None)
            lowest[key] = entry
    return list(lowest.values())


@dataclass
class Outcome:
    """Filled in by a rater as it goes."""

    entries: list[Entry] = field(default_factory=list)
    conditions: list[Condition] = field(default_factory=list)
    reasons: list[Message] = field(default_factory=list)
    assumptions: list[Message] = field(default_factory=list)
    warnings: list[Message] = field(default_factory=list)
    missing: list[Message] = field(default_factory=list)
    not_covered: list[Message] = field(default_factory=list)
    drawing: dict[str, Any] = field(default_factory=dict)
    # For load models that hold without a calculation, the method that says so.
    proofs: dict[str, str] = field(default_factory=dict)
    # Set by a screening, whose class is not calculated.
    design_class: str | None = None

    @property
    def is_blocked(self) -> bool:
        return bool(self.reasons or self.missing)

    def need(self, path: str, value: _Value | None, stand_in: _Value) -> _Value:
        """Notes a value as missing. The stand-in only lets the caller go on to find the other gaps."""
        if value is None:
            self.lack(path)
        return stand_in if value is None else value

    def lack(self, path: str) -> None:
        self.missing.append(message("missing_input", field=path))

    def assume(self, path: str, value: _Value | None, default: _Value) -> _Value:
        if value is None:
            self.assumptions.append(message("default_used", field=path, value=default))
        return default if value is None else value

    def leave_uncovered(self, *subjects: str) -> None:
        self.not_covered.extend(message(f"not_covered_{subject}") for subject in subjects)
