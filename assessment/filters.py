"""The filters of a list, shared by its page and the API."""

import re
from typing import Any

import django_filters
from django import forms
from django.db.models import Q, QuerySet
from django.utils.choices import CallableChoiceIterator
from django.utils.translation import gettext_lazy as _

from assessment.models.ratings import Rating, RatingStatus
from inventory.bridge_numbers import normalise_number
from inventory.descriptions import KINDS
from inventory.models import Bridge

_NONE = "none"
_ALL = _("all")
_YES_NO = [("true", _("yes")), ("false", _("no"))]


def _choice(label: Any, choices: Any, method: str, empty_label: Any = _ALL) -> Any:
    return django_filters.ChoiceFilter(label=label, choices=choices, method=method, empty_label=empty_label)


def _classes_in_stock() -> list[tuple[str, Any]]:
    current = Rating.objects.filter(current__isnull=False).exclude(bridge_class="")
    names = list(current.order_by().values_list("bridge_class", flat=True).distinct())
    names.sort(key=lambda name: [int(tonnes) for tonnes in re.findall(r"\d+", name)], reverse=True)
    return [("", _ALL), *((name, name) for name in names), (_NONE, _("passes no class"))]


class BridgeFilterSet(django_filters.FilterSet):  # type: ignore[misc]
    """Filters `bridges_with_ratings()`. Archived bridges are left out unless asked for."""

    q = django_filters.CharFilter(label=_("Search"), method="_search", max_length=200)
    kind = _choice(
        _("Kind"),
        [*((name, _(kind.label)) for name, kind in KINDS.items()), (_NONE, _("not described"))],
        "_by_kind",
    )
    status = _choice(_("Rating"), [*RatingStatus.choices, (_NONE, _("no rating yet"))], "_by_status")
    # Any text is valid: a class that no bridge has gives an empty list.
    bridge_class = django_filters.CharFilter(
        label=_("Bridge class"),
        method="_by_class",
        widget=forms.Select(choices=CallableChoiceIterator(_classes_in_stock)),
    )
    stale = _choice(_("Stale"), _YES_NO, "_by_staleness")
    synthetic = _choice(_("Synthetic"), _YES_NO, "_by_flag")
    archived = _choice(_("Archived"), [*_YES_NO, ("any", _ALL)], "_by_flag", empty_label=None)

    def __init__(self, data: Any = None, *args: Any, **kwargs: Any) -> None:
        data = data.copy() if data else {}
        data["archived"] = data.get("archived") or "false"
        super().__init__(data, *args, **kwargs)

    def _search(self, bridges: QuerySet[Bridge], name: str, text: str) -> QuerySet[Bridge]:
        words = Q(*(("search_text__contains", word) for word in text.casefold().split()))
        return bridges.filter(words | Q(number=normalise_number(text)))

    def _by_kind(self, bridges: QuerySet[Bridge], name: str, kind: str) -> QuerySet[Bridge]:
        return bridges.filter(kind="" if kind == _NONE else kind)

    def _by_status(self, bridges: QuerySet[Bridge], name: str, status: str) -> QuerySet[Bridge]:
        if status == _NONE:
            return bridges.filter(current__isnull=True)
        return bridges.filter(current__rating__status=status)

    def _by_class(self, bridges: QuerySet[Bridge], name: str, bridge_class: str) -> QuerySet[Bridge]:
        if bridge_class == _NONE:
            return bridges.filter(
                current__rating__status=RatingStatus.RATED, current__rating__bridge_class=""
            )
        return bridges.filter(current__rating__bridge_class=bridge_class)

    def _by_staleness(self, bridges: QuerySet[Bridge], name: str, value: str) -> QuerySet[Bridge]:
        return self._by_flag(bridges.filter(current__isnull=False), name, value)

    def _by_flag(self, bridges: QuerySet[Bridge], name: str, value: str) -> QuerySet[Bridge]:
        return bridges if value == "any" else bridges.filter(**{name: value == "true"})


class _IdFilter(django_filters.Filter):  # type: ignore[misc]
    field_class = forms.IntegerField


class RatingFilterSet(django_filters.FilterSet):  # type: ignore[misc]
    bridge = django_filters.CharFilter(method="_by_bridge")
    run = _IdFilter(field_name="run_id", min_value=1, max_value=2**63 - 1)
    status = django_filters.ChoiceFilter(choices=RatingStatus.choices)

    def _by_bridge(self, ratings: QuerySet[Rating], name: str, number: str) -> QuerySet[Rating]:
        return ratings.filter(bridge__number=normalise_number(number))
