"""Finds the inspection that each visit means, although a file may know it by its year alone."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

from inventory.inspections.validation import clean_inspection_values
from inventory.models import Inspection
from inventory.models.inspections import MAIN_TYPES, UNGRADED_TYPES

from ..visits import Sighting, Visit
from .ledger import Ledger, Records

_Values = Mapping[str, Any]


@dataclass
class Match:
    """All that a file says of one inspection."""

    inspection: Inspection
    row: int | None
    values: dict[str, Any] = field(default_factory=dict)
    sightings: list[Sighting] = field(default_factory=list)
    # The earlier values of the fields that the file changes.
    before: dict[str, Any] = field(default_factory=dict)


def match_inspections(records: Records, visits: Sequence[Visit], ledger: Ledger) -> list[Match]:
    """Adds and changes inspections. Returns them from the oldest on."""
    cleaned = []
    for visit in visits:
        try:
            cleaned.append((visit, clean_inspection_values(visit.values, None)))
        except ValidationError as error:
            ledger.refuse(visit.row, error)
    dated = [values for _visit, values in cleaned if values.get("date")]
    matches: dict[int, Match] = {}
    # The better a visit is known, the sooner it takes its inspection.
    for visit, values in sorted(cleaned, key=lambda each: ("date" not in each[1], "type" not in each[1])):
        try:
            inspection = _find(records.inspections, values, dated) or _corrected(records, values, ledger)
            inspection = inspection or _add(records, ledger)
            match = matches.setdefault(id(inspection), Match(inspection, visit.row))
            _agree(match, values)
            if inspection.pk:
                clean_inspection_values(values, inspection)
        except ValidationError as error:
            ledger.refuse(visit.row, error)
        else:
            match.before = ledger.change(inspection, _news(inspection, values), visit.row) | match.before
            match.sightings += visit.sightings
    return sorted(matches.values(), key=lambda each: each.inspection.first_day)


def _corrected(records: Records, values: _Values, ledger: Ledger) -> Inspection | None:
    return next((each for each in records.inspections if each.pk and ledger.was_once(each, values)), None)


def _add(records: Records, ledger: Ledger) -> Inspection:
    records.inspections.append(inspection := Inspection(bridge=records.bridge))
    ledger.add(inspection)
    return inspection


def _find(inspections: Sequence[Inspection], values: _Values, dated: Sequence[_Values]) -> Inspection | None:
    day, kind = values.get("date"), values.get("type", "")
    of_year = [each for each in inspections if each.year == values["year"]]
    found = [each for each in of_year if each.date == day and each.type == kind]
    if day and not found:
        found = [each for each in of_year if each.date == day and _may_be(each.type, kind)]
    if not found:
        found = [each for each in of_year if not (day and each.date) and _may_be_in_year(each.type, kind)]
        if day and found and _has_rival(found[0], values, dated, of_year):
            message = _(
                "The stock knows an inspection of %(year)s by its year alone, and the file has several "
                "in that year. First enter that inspection's date."
            )
            raise ValidationError({"date": message % values})
    if len(found) > 1:
        message = _("The bridge has several inspections in %(year)s. Give the date and type of this one.")
        raise ValidationError({"date": message % values})
    return found[0] if found else None


def _has_rival(
    undated: Inspection, values: _Values, dated: Sequence[_Values], of_year: Sequence[Inspection]
) -> bool:
    days = {
        other["date"]
        for other in dated
        if other["year"] == undated.year and _may_be_in_year(undated.type, other.get("type", ""))
    }
    return bool(days - {values["date"], *(each.date for each in of_year)})


def _may_be(first: str, second: str) -> bool:
    return first == second or "" in (first, second) or ("H" in (first, second) and _both_main(first, second))


def _both_main(first: str, second: str) -> bool:
    return first in MAIN_TYPES and second in MAIN_TYPES


def _may_be_in_year(first: str, second: str) -> bool:
    """Nearly every year has a viewing, which a list of findings without a type does not mean."""
    return _may_be(first, second) and (first in UNGRADED_TYPES) == (second in UNGRADED_TYPES)


def _news(inspection: Inspection, values: _Values) -> _Values:
    """A plain main inspection says less than H1 or H2."""
    if values.get("type") == "H" and inspection.type in MAIN_TYPES:
        return {name: value for name, value in values.items() if name != "type"}
    return values


def _agree(match: Match, values: _Values) -> None:
    groups = {f"official_group_grades.{k}": v for k, v in values.get("official_group_grades", {}).items()}
    for name, value in {**values, **groups}.items():
        if name not in ("type", "official_group_grades") and match.values.setdefault(name, value) != value:
            message = _("An earlier row gives this inspection another value: %(value)s.")
            raise ValidationError({name: message % {"value": str(match.values[name])[:60]}})
