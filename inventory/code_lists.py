"""A few codes in one column, as in `|30|24|`, so that any database can look one up."""

from collections.abc import Iterable


def between_bars(names: Iterable[str]) -> str:
    return "|" + "".join(f"{name}|" for name in dict.fromkeys(names))


def names_in(column: str) -> list[str]:
    return [name for name in column.split("|") if name]
