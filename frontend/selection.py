"""The bridges that the filters in a page's address select. All pages of the stock share them."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from html import escape
from typing import Any

from django import forms
from django.core.paginator import Page, Paginator
from django.db.models import QuerySet
from django.forms.utils import flatatt
from django.http import HttpRequest, QueryDict
from django.urls import reverse
from django.utils.html import format_html
from django.utils.safestring import SafeString, mark_safe
from django.utils.translation import gettext as _

from assessment.bands import NONE
from assessment.facets import facets
from assessment.filters import BridgeFilterSet
from assessment.stock import bridges_with_ratings
from assessment.wording import label
from inventory.models import Bridge

_ROWS_PER_PAGE = 50
_UNLISTED = ("damage", "extra", "search_text")
_ALWAYS_SHOWN = ("q", "district", "road", "material", "bridge_class", "meets_target", "condition")


class _QuickSelect(forms.Select):
    """A national stock has thousands of roads, and Django renders a template for each option."""

    def __init__(self, values: Sequence[str], none: str) -> None:
        super().__init__()
        self._texts = {"": _("all"), **{value: value for value in values}, NONE: none}

    def render(self, name: str, value: Any, attrs: Any = None, renderer: Any = None) -> SafeString:
        texts = {**self._texts, **({value: value} if value and value not in self._texts else {})}
        options = mark_safe(
            "".join(
                f'<option value="{escape(each)}"{" selected" * (each == value)}>{escape(text)}</option>'
                for each, text in texts.items()
            )
        )
        return format_html('<select name="{}"{}>{}</select>', name, flatatt(attrs or {}), options)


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

    def list_address(self, filters: Mapping[str, str]) -> str:
        return f"{self._list}?{self.narrowed(filters)}"

    @cached_property
    def _list(self) -> str:
        return reverse("bridge_list")

    @cached_property
    def _offering_form(self) -> forms.Form:
        """Only a page that shows the filters needs their choices."""
        for name, values in facets().items():
            none = _("passes no class") if name == "bridge_class" else _("not known")
            self.form.fields[name].widget = _QuickSelect(values, none)
        return self.form

    @property
    def main_fields(self) -> list[forms.BoundField]:
        return [self._offering_form[name] for name in _ALWAYS_SHOWN]

    @property
    def further_fields(self) -> list[forms.BoundField]:
        return [field for field in self._offering_form.visible_fields() if field.name not in _ALWAYS_SHOWN]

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
    """Sorts ids alone, and then reads the rows of one page. Counting apart would filter the stock twice."""
    page: Page[Any] = Paginator(list(bridges.values_list("pk", flat=True)), _ROWS_PER_PAGE).get_page(
        request.GET.get("page")
    )
    page.object_list = rows_of(bridges, page.object_list)
    return page


def rows_of(bridges: QuerySet[Bridge], ids: Iterable[int]) -> list[Bridge]:
    return list(bridges.filter(pk__in=list(ids)).defer(*_UNLISTED))
