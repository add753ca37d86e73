import django_tables2 as tables
from django.db.models import F, QuerySet
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from assessment.stock import current_rating
from assessment.wording import factor_text, label
from inventory.models import Bridge

_NUMERIC = {"td": {"class": "text-end pe-3"}, "th": {"class": "text-end pe-3"}}


class _Column(tables.Column):  # type: ignore[misc]
    def order(self, queryset: QuerySet[Bridge], is_descending: bool) -> tuple[QuerySet[Bridge], bool]:
        """Unknown values last, and ties by number, so that paging neither skips nor repeats a bridge."""
        field = F(self.accessor)
        order = field.desc(nulls_last=True) if is_descending else field.asc(nulls_last=True)
        return queryset.order_by(order, "number"), True


class _NameColumn(_Column, tables.TemplateColumn):  # type: ignore[misc]
    pass


def _address(record: Bridge) -> str:
    return reverse("bridge", args=[record.number])


class BridgeTable(tables.Table):  # type: ignore[misc]
    number = _Column(
        accessor="number", verbose_name=_("Number"), linkify=_address, attrs={"td": {"class": "text-nowrap"}}
    )
    name = _NameColumn(accessor="name", verbose_name=_("Name"), template_name="frontend/_name.html")
    kind = _Column(accessor="kind", verbose_name=_("Kind"))
    length_m = _Column(accessor="length_m", verbose_name=_("Length (m)"), attrs=_NUMERIC)
    year_built = _Column(accessor="year_built", verbose_name=_("Built"), attrs=_NUMERIC)
    condition_grade = _Column(accessor="condition_grade", verbose_name=_("Condition grade"), attrs=_NUMERIC)
    bridge_class = tables.TemplateColumn(
        verbose_name=_("Bridge class"), template_name="frontend/_class_cell.html", orderable=False
    )
    governing = _Column(_("Governing check"), empty_values=(), orderable=False)

    class Meta:
        attrs = {"class": "table table-sm table-hover small align-middle"}
        template_name = "frontend/_table.html"

    def render_kind(self, value: str) -> str:
        return label(value)

    def render_governing(self, record: Bridge) -> str:
        rating = current_rating(record)
        if rating is None or rating.status != "rated" or not rating.governing_check:
            return "—"
        factor = factor_text(rating.governing_factor)
        return f"{label(rating.governing_check)} ({rating.governing_load_model}: {factor})"
