"""A page starts after the last row of the one before, so that others' writes do not shift it."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass, replace
from datetime import date
from typing import Any

from django.core import signing
from django.db.models import QuerySet
from rest_framework import serializers
from rest_framework.exceptions import ValidationError
from rest_framework.utils.urls import replace_query_param

from api.keyset import Column, columns_of, following

_MAX_PAGE_SIZE = 1000


class PageQuery(serializers.Serializer[None]):
    page_size = serializers.IntegerField(
        min_value=1, default=100, help_text="The rows of a page. More than 1,000 count as 1,000."
    )
    cursor = serializers.CharField(required=False, help_text="Only as `next` and `previous` give it.")


@dataclass(frozen=True)
class Cursor:
    # Taken before the first page was read, and handed on to the others.
    next_modified_since: str = ""
    # The values of the row at the page's edge, or its place in a calculated list. None is the list's end.
    edge: list[Any] | None = None
    backwards: bool = False
    order: str = ""

    @classmethod
    def read(cls, text: str) -> "Cursor":
        try:
            return cls(**signing.Signer(salt=__name__).unsign_object(text))
        except signing.BadSignature:
            raise _bad_cursor() from None

    def link(self, address: str) -> str:
        return replace_query_param(address, "cursor", signing.Signer(salt=__name__).sign_object(asdict(self)))


@dataclass(frozen=True)
class Page:
    count: int
    rows: list[Any]
    next: Cursor | None
    previous: Cursor | None


def page_of(rows: QuerySet[Any] | Sequence[Any], cursor: Cursor, size: int) -> Page:
    """A calculated list is paged by place, and so may grow at its end only."""
    size = min(size, _MAX_PAGE_SIZE)
    if not isinstance(rows, QuerySet):
        return _calculated_page(rows, _for_order(cursor, "place"), size)
    columns = columns_of(rows)
    cursor = _for_order(cursor, ",".join([rows.model.__name__, *(column.name for column in columns)]))
    walk = [column.reversed() for column in columns] if cursor.backwards else columns
    ahead = rows.filter(following(walk, cursor.edge)) if cursor.edge else rows
    found = list(ahead.order_by(*(column.order() for column in walk))[: size + 1])
    found, has_more = found[:size], len(found) > size
    onward = replace(cursor, edge=_edge(found[-1], columns)) if has_more else None
    turned = replace(cursor, edge=_edge(found[0], columns) if found else None, backwards=not cursor.backwards)
    back = turned if cursor.edge else None
    if cursor.backwards:
        return Page(rows.count(), found[::-1], back, onward)
    return Page(rows.count(), found, onward, back)


def _calculated_page(rows: Sequence[Any], cursor: Cursor, size: int) -> Page:
    start = cursor.edge[0] if cursor.edge else 0
    onward = replace(cursor, edge=[start + size]) if start + size < len(rows) else None
    back = replace(cursor, edge=[max(start - size, 0)]) if start else None
    return Page(len(rows), list(rows[start : start + size]), onward, back)


def _edge(row: object, columns: Sequence[Column]) -> list[Any]:
    values = (getattr(row, column.name) for column in columns)
    return [value.isoformat() if isinstance(value, date) else value for value in values]


def _for_order(cursor: Cursor, order: str) -> Cursor:
    if cursor.order not in ("", order):
        raise _bad_cursor()
    return replace(cursor, order=order)


def _bad_cursor() -> ValidationError:
    return ValidationError({"cursor": ["This is no cursor of this list. Follow `next` as it is given."]})
