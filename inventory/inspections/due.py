"""When the next inspections after DIN 1076 are due. Both count from the last main inspection."""

from dataclasses import dataclass
from datetime import date

from django.conf import settings
from django.db.models import Case, CharField, F, IntegerField, Q, QuerySet, When
from django.db.models.functions import Cast, Substr
from django.utils import timezone

from inventory.models import Bridge
from inventory.models.inspections import InspectionType

# As ISO text. On SQLite, Django would extract the year in Python, row by row.
_LAST_MAIN = Cast("last_main_on", CharField())


@dataclass(frozen=True)
class Due:
    type: InspectionType
    on: date

    @property
    def is_overdue(self) -> bool:
        return self.on < timezone.localdate()


def due_inspections(bridge: Bridge) -> list[Due]:
    """The earliest first. Empty if no main inspection is on record."""
    if bridge.last_main_on is None:
        return []
    main = Due(InspectionType.MAIN, years_later(bridge.last_main_on, settings.TRAGLAST_MAIN_INSPECTION_YEARS))
    simple_on = years_later(bridge.last_main_on, settings.TRAGLAST_SIMPLE_INSPECTION_YEARS)
    # Once the main inspection is overdue as well, it is the one to make.
    if bridge.last_simple_on or simple_on >= main.on or main.is_overdue:
        return [main]
    return [Due(InspectionType.SIMPLE, simple_on), main]


def due_before(day: date) -> Q:
    main, simple = (
        years_later(day, -years)
        for years in (settings.TRAGLAST_MAIN_INSPECTION_YEARS, settings.TRAGLAST_SIMPLE_INSPECTION_YEARS)
    )
    return Q(last_main_on__lt=main) | Q(last_main_on__lt=simple, last_simple_on=None)


def overdue() -> Q:
    return due_before(timezone.localdate())


def with_due_year(bridges: QuerySet[Bridge]) -> QuerySet[Bridge]:
    """Adds `due_year`, that of the first of `due_inspections`, or None."""
    main, simple = settings.TRAGLAST_MAIN_INSPECTION_YEARS, settings.TRAGLAST_SIMPLE_INSPECTION_YEARS
    simple_is_next = Q(last_simple_on=None, last_main_on__gte=years_later(timezone.localdate(), -main))
    years = Case(When(simple_is_next, then=min(simple, main)), default=main, output_field=IntegerField())
    return bridges.annotate(due_year=Cast(Substr(_LAST_MAIN, 1, 4), IntegerField()) + years)


def by_due_date(bridges: QuerySet[Bridge]) -> QuerySet[Bridge]:
    by_year = F("due_year").asc(nulls_last=True)
    return with_due_year(bridges).order_by(by_year, Substr(_LAST_MAIN, 6), "number")


def years_later(day: date, years: int) -> date:
    if (day.month, day.day) == (2, 29):
        # Forwards the 28th and backwards the 1st: both err on the early side.
        return date(day.year + years, 2, 28) if years > 0 else date(day.year + years, 3, 1)
    return day.replace(year=day.year + years)
