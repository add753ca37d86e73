"""Finds the rows that follow a given one in an order, without counting off those before it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from django.db.models import F, OrderBy, Q, QuerySet


@dataclass(frozen=True)
class Column:
    name: str
    descending: bool
    # None for a column that is never null.
    nulls_last: bool | None = None

    def reversed(self) -> "Column":
        nulls_last = None if self.nulls_last is None else not self.nulls_last
        return replace(self, descending=not self.descending, nulls_last=nulls_last)

    def order(self) -> OrderBy:
        nulls = {} if self.nulls_last is None else {"nulls_last" if self.nulls_last else "nulls_first": True}
        return OrderBy(F(self.name), descending=self.descending, **nulls)  # type: ignore[arg-type]

    def beyond(self, value: object, *, or_at: bool = False) -> Q:
        is_null = Q((f"{self.name}__isnull", True))
        if value is None:
            later = Q(pk__in=[]) if self.nulls_last else ~is_null
            return later | is_null if or_at else later
        later = Q((f"{self.name}__{'lt' if self.descending else 'gt'}{'e' * or_at}", value))
        return later | is_null if self.nulls_last else later


def columns_of(rows: QuerySet[Any]) -> list[Column]:
    """The order must name the model's own columns or annotations, and say where nulls go. The id ends it."""
    terms = rows.query.order_by or rows.model._meta.ordering
    columns = [_column(term) for term in terms]
    return columns if columns and columns[-1].name in ("id", "pk") else [*columns, Column("id", False)]


def _column(term: Any) -> Column:
    if isinstance(term, str):
        return Column(term.removeprefix("-"), term.startswith("-"))
    return Column(term.expression.name, term.descending, bool(term.nulls_last))


def following(columns: Sequence[Column], values: Sequence[object]) -> Q:
    """In the form "a ≥ x and (a > x or …)", with which a database starts at x in its index."""
    first, value = columns[0], values[0]
    if len(columns) == 1:
        return first.beyond(value)
    return first.beyond(value, or_at=True) & (first.beyond(value) | following(columns[1:], values[1:]))
