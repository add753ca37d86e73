"""The columns of the list of bridges."""

from typing import Any

import django_tables2 as tables
from django.db.models import Case, F, QuerySet, When
from django.urls import reverse
from django.utils.formats import number_format
from django.utils.html import format_html
from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy

from assessment.stock import current_rating
from assessment.wording import label
from frontend.templatetags.ratings import governing
from inventory.models.bridges import LOAD_LEVELS, Bridge

_NUMERIC = {"td": {"class": "text-end pe-3"}, "th": {"class": "text-end pe-3"}}


class _Column(tables.Column):  # type: ignore[misc]
    def key(self) -> Any:
        return F(self.accessor)

    def order(self, queryset: QuerySet[Bridge], is_descending: bool) -> tuple[QuerySet[Bridge], bool]:
        """Unknown values last, and ties by number, so that paging neither skips nor repeats a bridge."""
        order = self.key().desc(nulls_last=True) if is_descending else self.key().asc(nulls_last=True)
        return queryset.order_by(order, "number"), True


class _TemplateColumn(_Column, tables.TemplateColumn):  # type: ignore[misc]
    pass


class _LoadLevelColumn(_TemplateColumn):
    def key(self) -> Any:
        """From no class up."""
        levels = (When(**{self.accessor: name}, then=rank) for rank, name in enumerate(LOAD_LEVELS[::-1]))
        return Case(*levels, When(**{self.accessor: "", "rating_status": "rated"}, then=-1))


def _address(record: Bridge) -> str:
    return reverse("bridge", args=[record.number])


class BridgeTable(tables.Table):  # type: ignore[misc]
    tick = tables.CheckBoxColumn(
        accessor="number",
        attrs={
            "th__input": {"id": "tick-all", "class": "form-check-input", "aria-label": _("Tick all rows")}
        },
    )
    number = _Column(
        accessor="number", verbose_name=_("Number"), linkify=_address, attrs={"td": {"class": "text-nowrap"}}
    )
    name = _TemplateColumn(accessor="name", verbose_name=_("Name"), template_name="frontend/_name.html")
    kind = _Column(accessor="kind", verbose_name=_("Kind"))
    length_m = _Column(accessor="length_m", verbose_name=_("Length (m)"), attrs=_NUMERIC)
    year_built = _Column(accessor="year_built", verbose_name=_("Built"), attrs=_NUMERIC)
    condition_grade = _Column(
        accessor="condition_grade", verbose_name=pgettext_lazy("column", "Grade"), attrs=_NUMERIC
    )
    bridge_class = _LoadLevelColumn(
        accessor="bridge_class", verbose_name=_("Bridge class"), template_name="frontend/_class_cell.html"
    )
    target_load_level = _LoadLevelColumn(
        accessor="target_load_level",
        verbose_name=_("Target"),
        template_name="frontend/_target_cell.html",
        attrs={"td": {"class": "pe-3"}},
    )
    check = _Column(_("Governing check"), accessor="current__rating__governing_check", empty_values=())

    class Meta:
        attrs = {"class": "table table-sm table-hover small align-middle"}
        template_name = "frontend/_table.html"

    def render_tick(self, value: str) -> str:
        tick = '<input type="checkbox" class="form-check-input" name="bridge" value="{0}" aria-label="{0}">'
        return format_html(tick, value)

    def render_kind(self, value: str) -> str:
        return label(value)

    def render_length_m(self, value: float) -> str:
        return number_format(round(value, 2), 2)

    def render_check(self, record: Bridge) -> str:
        return governing(rating) if (rating := current_rating(record)) else "—"
