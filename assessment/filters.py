"""The filters on the stock, shared by list, dashboard, map, work list, runs, export and API."""

from typing import Any

import django_filters
from django import forms
from django.db.models import Q, QuerySet
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from assessment.bands import CONDITION_BANDS, CONDITION_LABELS, FACTOR_BANDS, FACTOR_COLUMN, NONE, in_band
from assessment.models.approvals import Decision
from assessment.models.ratings import RatingStatus
from assessment.standing.classes import Agreement, Basis
from assessment.standing.doubt_words import DOUBTS
from assessment.standing.doubts import has_doubt
from assessment.work_list import Reason, has_reason
from inventory.bridge_numbers import normalise_number
from inventory.code_lists import lists
from inventory.descriptions import KINDS
from inventory.inspections.due import due_before, overdue, with_due_year, years_later
from inventory.load_classes import LOAD_LEVELS
from inventory.models import Bridge
from inventory.models.bridges import RoadClass
from inventory.presumptions import WEAKNESSES
from inventory.spelling import folded, normalise_road

_Bridges = QuerySet[Bridge]
_ALL = _("all")
_YES_NO = [("true", _("yes")), ("false", _("no"))]
_NOT_KNOWN = (NONE, _("not known"))
_MAX_NUMBERS = 1000
ANY = "any"
# A bridge can have several values of these.
SEVERAL_VALUED = ("doubt", "weakness")


def _choice(label: Any, choices: Any, method: str, empty_label: Any = _ALL) -> Any:
    return django_filters.ChoiceFilter(label=label, choices=choices, method=method, empty_label=empty_label)


class _YearFilter(django_filters.NumberFilter):  # type: ignore[misc]
    field_class = forms.IntegerField

    def __init__(self, label: Any, **options: Any) -> None:
        super().__init__(label=label, min_value=0, max_value=9999, **options)


class _NumbersField(forms.MultipleChoiceField):
    widget = forms.MultipleHiddenInput

    def validate(self, value: list[str]) -> None:
        if len(value) > _MAX_NUMBERS or not all(number.isprintable() for number in value):
            raise forms.ValidationError(_("Give at most 1,000 bridge numbers."))


class _NumbersFilter(django_filters.MultipleChoiceFilter):  # type: ignore[misc]
    field_class = _NumbersField


class BridgeFilterSet(django_filters.FilterSet):  # type: ignore[misc]
    """Filters `bridges_with_ratings()`. Archived bridges are left out unless asked for."""

    q = django_filters.CharFilter(label=_("Search"), method="_search", max_length=200)
    kind = _choice(
        _("Kind"),
        [*((name, _(kind.label)) for name, kind in KINDS.items()), (NONE, _("not described"))],
        "_by_text",
    )
    status = _choice(_("Rating"), [*RatingStatus.choices, (NONE, _("no rating yet"))], "_by_status")
    # For these any text is valid: a value that no bridge has gives an empty list.
    bridge_class = django_filters.CharFilter(label=_("Bridge class"), method="_by_class")
    district = django_filters.CharFilter(label=_("District"), method="_by_text")
    road = django_filters.CharFilter(label=_("Road"), method="_by_road")
    material = django_filters.CharFilter(label=_("Material"), method="_by_text")
    design_class = django_filters.CharFilter(label=_("Design class"), method="_by_text")
    road_class = _choice(_("Road class"), [*RoadClass.choices, _NOT_KNOWN], "_by_text")
    basis = _choice(_("The class rests on"), Basis.choices, "_by_annotation")
    doubt = _choice(
        _("Doubt"),
        [
            (ANY, _("any doubt")),
            (NONE, _("no doubt")),
            *((str(code), each.title) for code, each in DOUBTS.items()),
        ],
        "_by_doubt",
    )
    weakness = _choice(
        _("Presumed weakness"), [(code, each.title) for code, each in WEAKNESSES.items()], "_by_weakness"
    )
    presumed_kind = _choice(
        _("Could be rated as"),
        [
            *((name, _(kind.label)) for name, kind in KINDS.items() if name != "girder_row"),
            (NONE, _("no kind fits")),
        ],
        "_by_text",
    )
    agreement = _choice(_("Against the external class"), Agreement.choices, "_by_annotation")
    meets_target = _choice(_("Meets its target"), [*_YES_NO, _NOT_KNOWN], "_by_target")
    condition = _choice(_("Condition"), list(CONDITION_LABELS.items()), "_by_condition")
    inspection = _choice(
        _("Inspection"),
        [
            ("overdue", _("overdue")),
            ("soon", _("due within a year")),
            (NONE, _("no main inspection on record")),
        ],
        "_by_inspection",
    )
    reason = _choice(_("Reason to act"), Reason.choices, "_by_reason")
    target_load_level = _choice(
        _("Target load level"), [*((name, name) for name in LOAD_LEVELS), _NOT_KNOWN], "_by_text"
    )
    stale = _choice(_("Stale"), _YES_NO, "_by_staleness")
    approval = _choice(_("Approval"), [*Decision.choices, (NONE, _("not decided"))], "_by_approval")
    built_from = _YearFilter(_("Built from"), field_name="year_built", lookup_expr="gte")
    built_to = _YearFilter(_("Built until"), field_name="year_built", lookup_expr="lte")
    synthetic = _choice(_("Synthetic"), _YES_NO, "_by_flag")
    archived = _choice(_("Archived"), [*_YES_NO, ("any", _ALL)], "_by_flag", empty_label=None)

    # These are set by the links of the dashboard, and by ticking rows.
    bridge = _NumbersFilter(label=_("Bridges"), method="_by_numbers")
    decade = _YearFilter(_("Decade built"), method="_by_decade", widget=forms.HiddenInput)
    due_year = _YearFilter(_("Next inspection falls due in"), method="_by_due_year", widget=forms.HiddenInput)
    presumed_design = django_filters.CharFilter(label=_("Presumed design class"), widget=forms.HiddenInput)
    external_class = django_filters.CharFilter(label=_("External class"), widget=forms.HiddenInput)
    governing_check = django_filters.CharFilter(
        "current__rating__governing_check", label=_("Governing check"), widget=forms.HiddenInput
    )
    factor = django_filters.ChoiceFilter(
        label=_("Factor of the highest class"),
        choices=[(name, name) for name in FACTOR_BANDS],
        method="_by_factor",
        widget=forms.HiddenInput,
    )

    def __init__(self, data: Any = None, *args: Any, **kwargs: Any) -> None:
        data = data.copy() if data else {}
        data["archived"] = data.get("archived") or "false"
        super().__init__(data, *args, **kwargs)

    def _search(self, bridges: _Bridges, name: str, text: str) -> _Bridges:
        words = Q(*(("search_text__contains", word) for word in folded(text).split()))
        return bridges.filter(words | Q(number=normalise_number(text)))

    def _by_numbers(self, bridges: _Bridges, name: str, numbers: list[str]) -> _Bridges:
        return bridges.filter(number__in=[normalise_number(number) for number in numbers])

    def _by_text(self, bridges: _Bridges, name: str, value: str) -> _Bridges:
        return bridges.filter(**{name: "" if value == NONE else value})

    def _by_road(self, bridges: _Bridges, name: str, road: str) -> _Bridges:
        return self._by_text(bridges, name, normalise_road(road))

    def _by_annotation(self, bridges: _Bridges, name: str, value: str) -> _Bridges:
        return bridges.filter(**{name: value})

    def _by_doubt(self, bridges: _Bridges, name: str, code: str) -> _Bridges:
        if code == NONE:
            return bridges.filter(Q(doubt_bits=0))
        return bridges.filter(has_doubt(DOUBTS if code == ANY else [code]))

    def _by_weakness(self, bridges: _Bridges, name: str, code: str) -> _Bridges:
        return bridges.filter(lists("presumed_flags", code))

    def _by_flag(self, bridges: _Bridges, name: str, value: str) -> _Bridges:
        return bridges if value == "any" else bridges.filter(**{name: value == "true"})

    def _by_status(self, bridges: _Bridges, name: str, status: str) -> _Bridges:
        return bridges.filter(
            Q(current__isnull=True) if status == NONE else Q(current__rating__status=status)
        )

    def _by_class(self, bridges: _Bridges, name: str, bridge_class: str) -> _Bridges:
        if bridge_class == NONE:
            return bridges.filter(Q(shown_class="", basis__in=(Basis.RATING, Basis.APPROVED)))
        return bridges.filter(Q(shown_class=bridge_class))

    def _by_target(self, bridges: _Bridges, name: str, value: str) -> _Bridges:
        return bridges.filter(
            Q(meets_target__isnull=True) if value == NONE else Q(meets_target=value == "true")
        )

    def _by_staleness(self, bridges: _Bridges, name: str, value: str) -> _Bridges:
        return self._by_flag(bridges.filter(current__isnull=False), name, value)

    def _by_approval(self, bridges: _Bridges, name: str, value: str) -> _Bridges:
        undecided = Q(current__isnull=False, approval__isnull=True)
        return bridges.filter(undecided if value == NONE else Q(approval=value))

    def _by_condition(self, bridges: _Bridges, name: str, band: str) -> _Bridges:
        return bridges.filter(in_band("condition_grade", band, CONDITION_BANDS))

    def _by_factor(self, bridges: _Bridges, name: str, band: str) -> _Bridges:
        return bridges.filter(in_band(FACTOR_COLUMN, band, FACTOR_BANDS))

    def _by_reason(self, bridges: _Bridges, name: str, reason: str) -> _Bridges:
        return bridges.filter(has_reason(reason))

    def _by_decade(self, bridges: _Bridges, name: str, year: int) -> _Bridges:
        return bridges.filter(year_built__gte=year, year_built__lt=year + 10)

    def _by_inspection(self, bridges: _Bridges, name: str, value: str) -> _Bridges:
        soon = due_before(years_later(timezone.localdate(), 1))
        return bridges.filter({"overdue": overdue(), "soon": soon, NONE: Q(last_main_on=None)}[value])

    def _by_due_year(self, bridges: _Bridges, name: str, year: int) -> _Bridges:
        return with_due_year(bridges).filter(~overdue(), Q(due_year=year))
