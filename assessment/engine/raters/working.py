"""Writes a calculation line by line, and repeats it at the rating factor."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import lru_cache
from typing import SupportsFloat

from ..result import FACTOR_CAP, Step

_INPUT = re.compile(r"\{([^{}]+)\}")
# A check that has this much left at its rating factor ends in a jump.
_NEARLY_FULL = 0.995


class Working:
    """The lines so far, and the values that further lines can name."""

    def __init__(self, source: str, known: Mapping[str, SupportsFloat] | None = None) -> None:
        self.source, self.known, self.steps = source, dict(known or {}), list[Step]()

    def add(
        self, symbol: str, expression: str, value: SupportsFloat, unit: str = "", source: str = ""
    ) -> None:
        inputs = {name: float(self.known[name]) for name in _names(expression)}
        self.known[symbol] = value
        self.steps.append(Step(symbol, expression, inputs, float(value), unit, source or self.source))


def leading_to(steps: Sequence[Step], earlier: Sequence[Step]) -> list[Step]:
    """The steps, after those of the earlier ones that they rest on."""
    wanted, kept = {name for step in steps for name in step.inputs}, []
    for step in reversed(earlier):
        if step.symbol in wanted:
            wanted.update(step.inputs)
            kept.append(step)
    return [*reversed(kept), *steps]


def is_reached(factor: float) -> bool:
    """Whether a limit lies at this rating factor."""
    return 0 < factor < FACTOR_CAP


def repeated(first: Iterable[Step], again: Sequence[Step], always: int = 0) -> Iterator[Step]:
    """The lines of `again` that are not in `first`, and `always` the last ones, marked (RF).

    So is an input that has another value than it had, as the bars have once the other face is stretched.
    """
    before, marked = {step.symbol: step for step in first}, dict[str, str]()
    given = {name: value for step in before.values() for name, value in step.inputs.items()}
    with_line = before.keys() | {step.symbol for step in again}
    for index, step in enumerate(again):
        if before.get(step.symbol) == step and index < len(again) - always:
            continue
        for name, value in step.inputs.items():
            if name not in with_line and given.get(name, value) != value and not name.startswith("rule_"):
                marked[name] = f"{name}(RF)"
        expression = step.expression
        for name in marked.keys() & step.inputs.keys():
            expression = expression.replace(f"{{{name}}}", f"{{{marked[name]}}}")
        inputs = {marked.get(name, name): value for name, value in step.inputs.items()}
        marked[step.symbol] = f"{step.symbol}(RF)"
        yield Step(marked[step.symbol], expression, inputs, step.value, step.unit, step.source)


def ends_in_a_jump(demand: float, resistance: float) -> bool:
    return demand < _NEARLY_FULL * resistance


def just_beyond(factor: float) -> float:
    """By more than the search leaves open."""
    return factor + 1e-5 * (1 + factor) ** 2


@lru_cache(maxsize=1024)
def _names(expression: str) -> tuple[str, ...]:
    return tuple(dict.fromkeys(_INPUT.findall(expression)))
