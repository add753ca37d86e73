"""What a rule's value looks like: titles, units and limits. Validation, pages and forms follow from it."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass
from typing import Any

# The way into a value: names of fields, and indices.
Place = tuple[str | int, ...]
# The values of a whole rule set, by key.
Values = Mapping[str, Any]
Options = Sequence[str] | Callable[[Values], Sequence[str]]
# Gives what is wrong with a value, as place and text. It runs once every value has its right shape.
Check = Callable[[Any, Values], Iterable[tuple[Place, str]]]

MPA = "N/mm²"


@dataclass(frozen=True)
class Shape:
    """`title` and `hint` are English, and marked for translation."""

    title: str
    _: KW_ONLY
    hint: str = ""
    # Only on a whole rule.
    check: Check | None = None
    # May be null.
    optional: bool = False


@dataclass(frozen=True)
class Number(Shape):
    """The range is physical: it catches a wrong unit, and keeps the engine away from the impossible."""

    low: float
    high: float
    unit: str = ""
    whole: bool = False


@dataclass(frozen=True)
class Flag(Shape):
    pass


@dataclass(frozen=True)
class Text(Shape):
    pass


@dataclass(frozen=True)
class Choice(Shape):
    options: Options


@dataclass(frozen=True)
class Selection(Shape):
    """A list of options, each at most once."""

    options: Options
    least: int = 0
    most: int = 40
    ordered: bool = False


@dataclass(frozen=True)
class Series(Shape):
    """A list of numbers or of records, of varying length."""

    item: Shape
    least: int
    most: int


@dataclass(frozen=True)
class Row(Shape):
    """A list in which each position has its own meaning."""

    items: Sequence[Shape]
    rising: bool = False


@dataclass(frozen=True)
class Record(Shape):
    fields: Mapping[str, Shape]
    # Pairs of fields, of which the first must not exceed the second.
    rising: Sequence[tuple[str, str]] = ()
    may_omit: Sequence[str] = ()


@dataclass(frozen=True)
class Table(Shape):
    """Rows that users name, add and remove. `names` is a pattern with an example, or else the options."""

    name_title: str
    item: Shape
    names: "Pattern | Options"
    least: int = 1
    most: int = 100


@dataclass(frozen=True)
class Pattern:
    regex: str
    example: str


def members(family: str) -> Callable[[Values], list[str]]:
    """The names of a family of rules, such as `vehicle`, as options."""
    return lambda values: [key.partition(".")[2] for key in values if key.startswith(f"{family}.")]


def rows_of(*keys: str) -> Callable[[Values], list[str]]:
    """The names in these tables, as options."""
    return lambda values: [name for key in keys if isinstance(values.get(key), dict) for name in values[key]]


def offered(options: Options, values: Values) -> Sequence[str]:
    return options(values) if callable(options) else options


LOAD_MODELS = members("load_model")
