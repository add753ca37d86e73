"""The bridges that the filters in a page's address select. All pages of the stock share them."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from django import forms
from django.core.paginator import Page, Paginator
from django.db.models import QuerySet
from django.http import HttpRequest, QueryDict

from assessment.filters import BridgeFilterSet
from assessment.stock import bridges_with_ratings
from assessment.wording import label
from inventory.models import Bridge

_ROWS_PER_PAGE = 50
_UNLISTED = ("structure", "damage", "extra", "open_findings", "search_text")
_ALWAYS_SHOWN = ("q", "kind", "bridge_class", "meets_target", "condition", "inspection")


@dataclass(frozen=True)
class Selection:
    form: forms.Form
    bridges: QuerySet[Bridge]
    # The filters that are set.
    parameters: QueryDict

    @property
    def query(self) -> str:
        return self.parameters.urlencode()

    def narrowed(self, filters: Mapping[str, str]) -> str:
        parameters = self.parameters.copy()
        for name, value in filters.items():
            parameters[name] = value
        return parameters.urlencode()

    @property
    def main_fields(self) -> list[forms.BoundField]:
        return [self.form[name] for name in _ALWAYS_SHOWN]

    @property
    def further_fields(self) -> list[forms.BoundField]:
        return [field for field in self.form.visible_fields() if field.name not in _ALWAYS_SHOWN]

    @property
    def further_chips(self) -> list[tuple[str, str]]:
        """For each filter that is set but out of sight: its words, and the query without it."""
        chips = []
        for name in self.parameters:
            if name not in _ALWAYS_SHOWN:
                field, others = self.form[name], self.parameters.copy()
                words = dict(getattr(field.field, "choices", ()))
                values = ", ".join(str(words.get(value) or label(value)) for value in others.pop(name))
                chips.append((f"{field.label}: {values}", others.urlencode()))
        return chips

    @property
    def stock_is_empty(self) -> bool:
        return not Bridge.objects.exists()


def selection(request: HttpRequest) -> Selection:
    filters = BridgeFilterSet(request.GET, bridges_with_ratings())
    parameters = QueryDict(mutable=True)
    for name in filters.filters:
        if (values := list(filter(None, request.GET.getlist(name)))) and (name, values) != (
            "archived",
            ["false"],
        ):
            parameters.setlist(name, values)
    return Selection(filters.form, filters.qs if filters.is_valid() else filters.qs.none(), parameters)


def page_of(request: HttpRequest, bridges: QuerySet[Bridge]) -> "Page[Any]":
    """Sorts ids alone, and then reads the rows of one page."""
    page: Page[Any] = Paginator(bridges.values_list("pk", flat=True), _ROWS_PER_PAGE).get_page(
        request.GET.get("page")
    )
    page.object_list = list(bridges.filter(pk__in=list(page.object_list)).defer(*_UNLISTED))
    return page
