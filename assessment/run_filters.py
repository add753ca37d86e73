"""The filters of runs and ratings, shared by pages and API."""

import django_filters
from django import forms
from django.db.models import QuerySet

from assessment.models.approvals import Decision
from assessment.models.ratings import Rating, RatingStatus
from assessment.models.runs import Run
from assessment.progress import open_runs
from inventory.bridge_numbers import normalise_number

_NONE = "none"


class _IdFilter(django_filters.Filter):  # type: ignore[misc]
    field_class = forms.IntegerField


class _FlagFilter(django_filters.TypedChoiceFilter):  # type: ignore[misc]
    """Refuses all but true and false, where a boolean filter would silently match everything."""

    def __init__(self, **options: str) -> None:
        choices = [("true", "true"), ("false", "false")]
        super().__init__(choices=choices, coerce=lambda text: text == "true", **options)


class RunFilterSet(django_filters.FilterSet):  # type: ignore[misc]
    single = _FlagFilter(method="_by_size", help_text="Runs over one bridge, or all the others.")
    trial = _FlagFilter()
    open = _FlagFilter(method="_by_openness", help_text="Runs that are pending or running.")
    bridge = django_filters.CharFilter(method="_by_bridge", help_text="Runs that took this bridge.")

    def _by_size(self, runs: QuerySet[Run], name: str, value: bool) -> QuerySet[Run]:
        return runs.filter(size=1) if value else runs.exclude(size=1)

    def _by_openness(self, runs: QuerySet[Run], name: str, value: bool) -> QuerySet[Run]:
        return (runs.filter if value else runs.exclude)(pk__in=open_runs())

    def _by_bridge(self, runs: QuerySet[Run], name: str, number: str) -> QuerySet[Run]:
        return runs.filter(jobs__bridge__number=normalise_number(number))


class RatingFilterSet(django_filters.FilterSet):  # type: ignore[misc]
    """Filters `rating_summaries()`."""

    bridge = django_filters.CharFilter(method="_by_bridge")
    run = _IdFilter(field_name="run_id", min_value=1, max_value=2**63 - 1)
    status = django_filters.ChoiceFilter(choices=RatingStatus.choices)
    current = _FlagFilter(field_name="is_current", method="_by_annotation")
    stale = _FlagFilter(method="_by_annotation")
    trial = _FlagFilter(field_name="run__trial")
    approval = django_filters.ChoiceFilter(choices=[*Decision.choices, (_NONE, _NONE)], method="_by_approval")
    modified_since = django_filters.IsoDateTimeFilter(
        field_name="modified_at", lookup_expr="gte", help_text="Made, approved or rejected since then."
    )

    def _by_bridge(self, ratings: QuerySet[Rating], name: str, number: str) -> QuerySet[Rating]:
        return ratings.filter(bridge__number=normalise_number(number))

    def _by_annotation(self, ratings: QuerySet[Rating], name: str, value: bool) -> QuerySet[Rating]:
        return ratings.filter(**{name: value})

    def _by_approval(self, ratings: QuerySet[Rating], name: str, decision: str) -> QuerySet[Rating]:
        return ratings.filter(**{name: None if decision == _NONE else decision})
