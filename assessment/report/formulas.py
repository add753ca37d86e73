"""A step's formula as it is printed: with subscripts, powers and the reader's decimal sign."""

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import Literal

from assessment.wording.numbers import localised, number_text

# Enough for a pocket calculator to arrive at the printed result.
DIGITS = 5

_INPUT = re.compile(r"\{([^{}]+)\}")
_POWER = re.compile(r"\^(\([^()]*\)|[\d.]+)")
_SUBSCRIPT = re.compile(r"_([^\s(/]+)")


@dataclass(frozen=True)
class Span:
    text: str
    level: Literal["base", "sub", "super"] = "base"


@dataclass(frozen=True)
class Formula:
    spans: tuple[Span, ...]

    def __bool__(self) -> bool:
        return bool(self.spans)

    def __str__(self) -> str:
        """For a terminal."""
        return "".join(map(_typed, self.spans))


def symbol_formula(symbol: str) -> Formula:
    return Formula(tuple(_symbol(symbol)))


def in_symbols(expression: str, inputs: Mapping[str, float]) -> Formula:
    """A constant of the rule set has no symbol, and stands as its number."""
    return _filled(expression, inputs, lambda name: name.startswith("rule_"))


def in_numbers(expression: str, inputs: Mapping[str, float]) -> Formula:
    return _filled(expression, inputs, lambda name: True)


def symbols_in(expression: str) -> list[str]:
    return [name for name in _INPUT.findall(expression) if not name.startswith("rule_")]


def _filled(expression: str, inputs: Mapping[str, float], as_number: Callable[[str], bool]) -> Formula:
    parts = _INPUT.split(expression)
    spans = list(_operators(parts[0]))
    for before, name, after in zip(parts[::2], parts[1::2], parts[2::2], strict=False):
        if as_number(name):
            text = number_text(inputs[name], DIGITS)
            leads = (not before or before.endswith(("(", "|", "; "))) and not after.startswith(
                ("²", "³", "^")
            )
            spans.append(Span(f"({text})" if text.startswith("−") and not leads else text))
        else:
            spans += _symbol(name)
        spans += _operators(after)
    return Formula(tuple(spans))


def _symbol(symbol: str) -> Iterator[Span]:
    # In brackets stands a load model's name, whose underscores mean nothing.
    name, bracket, rest = symbol.partition("(")
    for index, text in enumerate(_SUBSCRIPT.split(name)):
        if text:
            yield Span(text, "sub" if index % 2 else "base")
    if bracket:
        yield Span(bracket + rest)


def _operators(text: str) -> Iterator[Span]:
    for index, part in enumerate(_POWER.split(text)):
        if part:
            yield Span(localised(part.strip("()")), "super") if index % 2 else Span(localised(part))


def _typed(span: Span) -> str:
    if span.level == "super":
        return f"^({span.text})" if "/" in span.text else f"^{span.text}"
    return f"_{span.text}" if span.level == "sub" else span.text
