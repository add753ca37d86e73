"""The one check of the values of inspections and findings. It makes no query."""

from collections.abc import Mapping
from datetime import date
from functools import partial
from typing import Any

from django.core.exceptions import ValidationError
from django.db import models
from django.utils import timezone
from django.utils.translation import gettext as _

from inventory.cleaning import (
    FIRST_YEAR,
    Cleaners,
    Refused,
    clean_choice,
    clean_extra,
    clean_past_date,
    clean_quantity,
    clean_values,
    clean_whole_number,
    text_cleaner,
)
from inventory.descriptions import InvalidDescription, parse_structure, problems, to_data
from inventory.descriptions.parsing import parse_one_damage
from inventory.models import Bridge, Inspection, Observation
from inventory.models.inspections import ComponentGroup, Extent, InspectionType

MAX_FINDING_NUMBER = 999_999
_SCORES = ("stability", "traffic_safety", "durability")


def clean_inspection_values(values: Mapping[str, Any], existing: Inspection | None) -> dict[str, Any]:
    """The given fields in their stored form; a date sets the year. Raises a `ValidationError` by field."""
    cleaned, errors = clean_values(values, _INSPECTION, INSPECTION_FIELDS)
    year, day, closed_on = (
        cleaned.get(name, getattr(existing, name, None)) for name in ("year", "date", "closed_on")
    )
    if day and cleaned.get("year") not in (None, day.year):
        errors["year"] = [_("The year does not fit the date.")]
    elif day or year:
        cleaned["year"] = day.year if day else year
        if closed_on and closed_on < (day or date(cleaned["year"], 1, 1)):
            errors["closed_on"] = [_("An inspection cannot be closed before it began.")]
    elif not errors.keys() & {"date", "year"}:
        errors["date"] = [_("Give the date, or at least the year.")]
    if errors:
        raise ValidationError(errors)
    return cleaned


def clean_observation_values(values: Mapping[str, Any], existing: Observation | None) -> dict[str, Any]:
    cleaned, errors = clean_values(values, _OBSERVATION, (*OBSERVATION_FIELDS, *FINDING_FIELDS))
    for name in ("component_group", *_SCORES):
        if name not in errors and cleaned.get(name, getattr(existing, name, None)) in (None, ""):
            errors[name] = [_(problems.REQUIRED)]
    if errors:
        raise ValidationError(errors)
    return cleaned


def clean_finding_values(values: Mapping[str, Any], bridge: Bridge) -> dict[str, Any]:
    """What a finding keeps over all its inspections. Its damage must fit the bridge."""
    cleaned, errors = clean_values(values, _FINDING, (*OBSERVATION_FIELDS, *FINDING_FIELDS))
    if "damage" in values:
        try:
            cleaned["damage"] = _damage(values["damage"], bridge)
        except InvalidDescription as invalid:
            for problem in invalid.problems:
                errors.setdefault(problem.path, []).append(problem.text(_))
    if errors:
        raise ValidationError(errors)
    return cleaned


def clean_field(model: type[models.Model], name: str, text: object) -> str:
    try:
        return text_cleaner(model, name)(text)
    except Refused as refusal:
        raise ValidationError({name: [str(refusal)]}) from None


def _damage(data: object, bridge: Bridge) -> dict[str, Any] | None:
    return None if data is None else to_data(parse_one_damage(data, parse_structure(bridge.structure)))


def _grade(value: object) -> float | None:
    if (grade := clean_quantity(value, low=1, high=4)) and grade != round(grade, 1):
        raise Refused(_("A grade has one decimal."))
    return grade


def _group_grades(value: object) -> dict[str, float]:
    if not isinstance(value, dict | None):
        raise Refused(_(problems.NOT_AN_OBJECT))
    grades = {_group(name): _grade(grade) for name, grade in (value or {}).items()}
    return {name: grade for name, grade in grades.items() if name and grade}


_group = partial(clean_choice, choices=ComponentGroup.values)
_INSPECTION: Cleaners = {
    "type": partial(clean_choice, choices=InspectionType.values),
    "year": lambda value: clean_whole_number(value, low=FIRST_YEAR, high=timezone.localdate().year),
    "date": clean_past_date,
    "closed_on": clean_past_date,
    **{name: text_cleaner(Inspection, name) for name in ("inspector", "remarks")},
    "official_grade": _grade,
    "official_substance_index": _grade,
    "official_group_grades": _group_grades,
}
_OBSERVATION: Cleaners = {
    "component_group": _group,
    **{name: text_cleaner(Observation, name) for name in ("component", "defect", "place")},
    "extent": partial(clean_choice, choices=Extent.values),
    **{name: partial(clean_whole_number, low=0, high=4) for name in _SCORES},
    "text": text_cleaner(Observation, "text"),
    "extra": clean_extra,
}
_FINDING: Cleaners = {
    "number": partial(clean_whole_number, low=1, high=MAX_FINDING_NUMBER),
    "repaired_on": clean_past_date,
}
INSPECTION_FIELDS = tuple(_INSPECTION)
OBSERVATION_FIELDS = tuple(_OBSERVATION)
FINDING_FIELDS = (*_FINDING, "damage")
