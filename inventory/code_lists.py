"""A few codes in one column, as in `|30|24|`, so that any database can look one up."""

from collections.abc import Iterable

from django.db.models import Q, Value
from django.db.models.functions import StrIndex
from django.db.models.lookups import GreaterThan


def between_bars(names: Iterable[str]) -> str:
    return "|" + "".join(f"{name}|" for name in dict.fromkeys(names))


def names_in(column: str) -> list[str]:
    return [name for name in column.split("|") if name]


def lists(column: str, *codes: str) -> Q:
    """Whether the column holds one of these. Quicker than `contains`, which is matched as a pattern."""
    return Q(*(GreaterThan(StrIndex(column, Value(f"|{code}|")), 0) for code in codes), _connector=Q.OR)
