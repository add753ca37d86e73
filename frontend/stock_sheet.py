"""The list of bridges as a workbook for people: in their language, class first, and without codes."""

from collections.abc import Iterator, Sequence
from typing import IO, Any

from django.db.models import QuerySet
from django.utils.text import capfirst
from django.utils.translation import gettext as _

from assessment.spreadsheets import write_rows
from assessment.standing.classes import Basis, class_of_record
from assessment.standing.consequences import in_place_of_signs, indicative_index, signs_of
from assessment.standing.doubts import doubts_of
from assessment.standing.proposals import proposed_target
from assessment.stock import current_rating
from assessment.wording import label
from frontend.verdict import approval_text, class_text, target_text
from inventory.descriptions.labels import unit_of
from inventory.inspections.due import due_inspections
from inventory.models import Bridge
from inventory.naming import NAMING_FIELDS, display_name
from inventory.presumptions import WEAKNESSES, presume
from inventory.presumptions.priority import in_order_of_recalculation
from inventory.presumptions.words import design_text, kinds_text, points_text

# A title, the width of its column in characters, and the value.
_Cell = tuple[str, int, object]
_RECORD_FIELDS = {
    "condition_grade": 10,
    "load_index": 10,
    "design_class": 12,
    "posted_weight_limit_t": 14,
    "posted_axle_limit_t": 14,
    "road": 10,
    "road_class": 14,
    "place": 20,
    "district": 24,
    "structure_type": 30,
    "material": 18,
    "year_built": 9,
    "length_m": 9,
    "width_m": 9,
}


def write_stock_sheet(bridges: QuerySet[Bridge], output: IO[bytes]) -> None:
    """Takes rows of `bridges_with_ratings()`, at least one, and keeps their order."""
    in_service = in_order_of_recalculation(Bridge.objects.filter(archived=False)).values_list("pk", flat=True)
    places = {pk: place for place, pk in enumerate(in_service, start=1)}
    rows = (list(_cells(bridge, places.get(bridge.pk))) for bridge in bridges.defer("extra").iterator())
    first = next(rows)
    write_rows(
        _with_header(first, rows), "xlsx", output, title=_("Bridges"), widths=[cell[1] for cell in first]
    )


def _with_header(first: list[_Cell], others: Iterator[list[_Cell]]) -> Iterator[Sequence[object]]:
    yield [title for title, _width, _value in first]
    yield [value for _title, _width, value in first]
    yield from ([value for _title, _width, value in row] for row in others)


def _cells(bridge: Any, place: int | None) -> Iterator[_Cell]:
    # No title but that of the design class may be one that the import reads as the design class.
    yield _("Number"), 14, bridge.number
    yield _("Class today"), 16, class_text(bridge)
    yield _("The class rests on"), 22, "" if bridge.basis == Basis.NONE else str(Basis(bridge.basis).label)
    yield _("Doubts"), 50, " ".join(each.text for each in doubts_of(bridge))
    yield _("Name or place"), 40, display_name(*(getattr(bridge, name) for name in NAMING_FIELDS))
    yield from _target_cells(bridge)
    yield from _rating_cells(bridge)
    for name, width in _RECORD_FIELDS.items():
        field, value = getattr(Bridge, name).field, getattr(bridge, name)
        title = capfirst(str(field.verbose_name)) + (f" ({unit_of(name)})" if unit_of(name) else "")
        yield title, width, str(dict(field.choices)[value]) if field.choices and value else value
    yield _("Next inspection due"), 14, next((due.on for due in due_inspections(bridge)), None)
    yield from _presumed_cells(bridge, place)
    marks = {_("synthetic"): bridge.synthetic, _("archived"): bridge.archived}
    yield _("Remarks"), 14, ", ".join(word for word, holds in marks.items() if holds)


def _target_cells(bridge: Any) -> Iterator[_Cell]:
    proposal = proposed_target(bridge)
    yield _("Target load level"), 12, bridge.target_load_level
    yield _("Target met"), 20, target_text(bridge)
    yield _("Proposed target"), 12, proposal and proposal.load_level
    yield (
        _("Proposed sign"),
        34,
        "; ".join(sign.text for sign in signs_of(bridge)) or in_place_of_signs(bridge),
    )
    yield _("Indicative index"), 10, indicative_index(bridge).numeral


def _rating_cells(bridge: Any) -> Iterator[_Cell]:
    of_record, rating = class_of_record(bridge), current_rating(bridge)
    rated = rating if bridge.basis == Basis.RATING else None
    yield _("Class of record"), 12, of_record and (of_record.bridge_class or _("passes no class"))
    yield _("It rests on"), 22, of_record and str(of_record.basis.label)
    yield _("It dates from"), 12, of_record and of_record.date
    yield _("External class"), 10, bridge.external_class
    yield _("Approval"), 16, approval_text(bridge)
    yield _("Governing check"), 30, rated and capfirst(label(rated.governing_check))
    yield _("Governing load model"), 12, rated and rated.governing_load_model
    yield _("Rating factor"), 10, rated and rated.governing_factor
    yield _("Described as"), 20, label(bridge.kind)


def _presumed_cells(bridge: Any, place: int | None) -> Iterator[_Cell]:
    presumed = presume(bridge)
    yield _("Place in the order of recalculation"), 14, place
    yield _("Points"), 8, presumed.points
    yield _("Points for"), 50, points_text(presumed, bridge)
    yield _("Presumed weaknesses"), 50, "; ".join(str(WEAKNESSES[flag].title) for flag in presumed.flags)
    yield (
        _("Presumably designed for"),
        22,
        design_text(presumed.design_loads.range) if presumed.design_loads else "",
    )
    yield _("Could be rated as"), 24, kinds_text(presumed)
