"""The bands into which filters, dashboard and map sort a grade or a factor."""

from collections.abc import Mapping
from dataclasses import dataclass

from django.db.models import Q
from django.utils.translation import pgettext_lazy

NONE = "none"
FACTOR_COLUMN = "current__rating__top_class_factor"


@dataclass(frozen=True)
class Band:
    start: float
    below: float


# RI-EBW-PRÜF.
CONDITION_BANDS = {
    "very_good": Band(1.0, 1.5),
    "good": Band(1.5, 2.0),
    "satisfactory": Band(2.0, 2.5),
    "adequate": Band(2.5, 3.0),
    "inadequate": Band(3.0, 3.5),
    "insufficient": Band(3.5, 4.1),
}
CONDITION_LABELS = {
    "very_good": pgettext_lazy("condition", "very good"),
    "good": pgettext_lazy("condition", "good"),
    "satisfactory": pgettext_lazy("condition", "satisfactory"),
    "adequate": pgettext_lazy("condition", "adequate"),
    "inadequate": pgettext_lazy("condition", "inadequate"),
    "insufficient": pgettext_lazy("condition", "insufficient"),
    NONE: pgettext_lazy("condition", "no grade"),
}
FACTOR_BANDS = {
    "0-0.5": Band(0.0, 0.5),
    "0.5-0.75": Band(0.5, 0.75),
    "0.75-1": Band(0.75, 1.0),
    "1-1.25": Band(1.0, 1.25),
    "1.25-2": Band(1.25, 2.0),
    "2-99": Band(2.0, 100.0),
}


def band_of(value: float | None, bands: Mapping[str, Band]) -> str:
    if value is None:
        return NONE
    return next((name for name, band in bands.items() if band.start <= value < band.below), NONE)


def in_band(column: str, name: str, bands: Mapping[str, Band]) -> Q:
    if name == NONE:
        return Q((f"{column}__isnull", True))
    return Q((f"{column}__gte", bands[name].start), (f"{column}__lt", bands[name].below))
