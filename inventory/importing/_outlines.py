"""Gives a beam or slab bridge an outline from the spans and the carriageway width of a stock list."""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from typing import Any

from django.utils.translation import gettext as _

from inventory.descriptions import InvalidDescription, parse_structure
from inventory.descriptions.problems import quoted
from inventory.models import Bridge
from inventory.presumptions.listed import form_of

from ._cells import BadCell, Cell, as_text, is_filled
from ._columns import Column, is_set_aside
from ._description_cells import as_field_value
from ._description_columns import field_named, fields_of, gives_kinds
from ._headers import key
from ._record import Completion, StructureData, keep_as_text, structure_after
from ._report import Log
from ._span_counts import counts_among, names_other_count, other_count
from ._static_systems import System, as_system, is_beam_or_slab, names_hinges, names_no_beam
from ._table import Row, Table
from ._units import factor_between, scaled, split_unit

SPANS, WIDTH, SYSTEM = "outline_spans_m", "outline_carriageway_width_m", "static_system"
_FOOTWAY, _CONTINUOUS = "outline_footway_width_m", "outline_continuous"
# Of several headers for one role, a field's own name wins, and then the earliest here.
_NAMES = {
    SPANS: "outlinespans einzelstuetzweiten stuetzweiten einzelstuetzweite feldweiten feldlaengen "
    "spannweiten spans spanlengths stuetzweite spannweite",
    WIDTH: "outlinecarriagewaywidth fahrbahnbreite breitezwischendenborden breitezwischenborden "
    "breitezwborden breitezwdenborden breitezwischendenschrammborden nutzbarefahrbahnbreite "
    "carriagewaywidth widthbetweenkerbs roadwaywidth",
    SYSTEM: "staticsystem structuralsystem statischessystem statischessysteminbauwerksachse "
    "statischessystemlaengs statsystem tragsystem syslachs",
    _CONTINUOUS: "durchlaufend durchlaufwirkung durchlauftraeger",
}
_ROLES = {name: (role, rank) for role, names in _NAMES.items() for rank, name in enumerate(names.split())}
_FIELDS = {SPANS: "spans_m", WIDTH: "carriageway_width_m", _FOOTWAY: "footway_width_m"}
_BY_PATH = {f"structure.{name}": role for role, name in {**_FIELDS, _CONTINUOUS: "continuous"}.items()}
# With one dash it may be a range.
_BETWEEN_DASHES = re.compile(r"[\d.,m ]+([-–][\d.,m ]+){2,}")
# A bridge is a little longer than its spans. Beyond this share, some of them are probably lacking.
_LEAST_SHARE_OF_LENGTH, _ABUTMENTS_M = 0.7, 6
# A list may give the clear width as the length, which is a little less than the spans.
_GREATEST_SHARE_OF_LENGTH, _BEARINGS_M = 1.1, 2


@dataclass(frozen=True)
class OutlineColumns:
    columns: Mapping[str, Column]
    # The sheet is no stock list: it only names fields of descriptions, and so changes those of any kind.
    amends: bool

    def completions(
        self, row: Row, decimals: Mapping[int, str | None], names: Mapping[int, str], log: Log
    ) -> list[Completion]:
        """`names` are those of the columns in `extra`."""
        cells = {
            role: cell for role, column in self.columns.items() if is_filled(cell := row.cells[column.index])
        }
        return [_ListedRow(self, row.number, cells, decimals, names, log).complete] if cells else []


def find_outline_columns(
    table: Table, taken: Collection[int], fields: Collection[str], log: Log
) -> OutlineColumns | None:
    """None for a sheet that gives the kinds itself. `fields` are the bridge's own that it has."""
    if gives_kinds(table):
        return None
    found = [
        (*match[:2], Column(index, table.headers[index], match[2]))
        for index, name in enumerate(table.names)
        if index not in taken and (match := _match(name))
    ]
    columns: dict[str, Column] = {}
    for role, _rank, column in sorted(found, key=lambda each: each[1]):
        columns.setdefault(role, column)
    has_class = "design_class" in fields
    is_list = (
        any(rank >= 0 for _role, rank, column in found if column in columns.values())
        or "structure_type" in fields
        or (has_class and bool(columns))
    )
    names_class = any(field_named(name)[0] == "structure.design_class" for name in table.names)
    if len(columns.keys() & {SPANS, WIDTH}) == 1:
        log.notes.append(
            _("A new outline needs both spans and carriageway width, and the file has only one.")
        )
    return OutlineColumns(columns, amends=not is_list and has_class == names_class)


def is_fuller(structure: StructureData | None) -> bool:
    """Whether a description says more than a list can."""
    return structure is not None and (structure["kind"] != "outline" or bool(structure.get("hinges_m")))


def _match(header: str) -> tuple[str, int, float] | None:
    """The role, its rank, which is -1 for a field's own name, and the factor for the unit."""
    if is_set_aside(header) or len(header) > 100:
        return None
    path, path_factor = field_named(header)
    if path in _BY_PATH:
        return _BY_PATH[path], -1, path_factor
    name, unit = split_unit(header)
    role, rank = _ROLES.get(key(name), ("", 0))
    factor = factor_between(unit or "m", "m")
    return (role, rank, factor) if role and factor else None


@dataclass(frozen=True)
class _ListedRow:
    sheet: OutlineColumns
    number: int
    cells: Mapping[str, Cell]
    decimals: Mapping[int, str | None]
    names: Mapping[int, str]
    log: Log

    @property
    def _first_role(self) -> str:
        return min(self.cells, key=lambda role: self.sheet.columns[role].index)

    def complete(self, values: dict[str, Any], existing: Bridge | None) -> None:
        stored = structure_after(values, existing)
        if self.sheet.amends and is_fuller(stored):
            return
        unused = set(self.cells)
        if stored or {SPANS, WIDTH} <= self.sheet.columns.keys() or self.sheet.amends:
            listed_type = values.get("structure_type", existing.structure_type if existing else "")
            if (
                self._suits(stored, listed_type)
                and (outline := self._outline(stored, unused))
                and self._has_all_spans(outline, listed_type, self._counts(values, existing))
            ):
                values["structure"] = outline
                self._compare_length(outline, values.get("length_m", existing and existing.length_m))
            else:
                unused = set(self.cells)
        for role in sorted(unused):
            keep_as_text(values, self.names[self.sheet.columns[role].index], as_text(self.cells[role]))

    def _suits(self, stored: StructureData | None, listed_type: str) -> bool:
        is_unknown = form_of(listed_type) is None and not names_no_beam(listed_type)
        if is_fuller(stored):
            message = _("The bridge has a fuller description, which a list does not change.")
        elif stored and self.sheet.amends:
            return True
        elif names_hinges(listed_type):
            message = _("%(value)s is no plain beam or slab. An engineer must describe this system.")
        elif is_beam_or_slab(listed_type) or (stored and is_unknown):
            return True
        elif listed_type:
            message = _("No outline: %(value)s is not known to be a beam or slab bridge.")
        else:
            message = _("No outline: the type of structure is not known. Give it in a column “Bauwerksart”.")
        self._warn(self._first_role, message, value=quoted(listed_type))
        return False

    def _counts(self, values: Mapping[str, Any], existing: Bridge | None) -> dict[str, str]:
        """Like the type, the number of spans may have come with another list."""
        earlier = existing.extra if existing and not self.sheet.amends else {}
        return counts_among(values.get("extra", {})) or counts_among(earlier)

    def _has_all_spans(self, outline: StructureData, listed_type: str, counts: Mapping[str, str]) -> bool:
        if SPANS not in self.cells or not (count := len(outline.get("spans_m", ()))):
            return True
        texts = (as_text(self.cells.get(SYSTEM, "")), "" if self.sheet.amends else listed_type)
        named = next((text for text in texts if names_other_count(count, text)), None)
        if other := other_count(count, counts) or named:
            message = _("No outline: the number of span lengths is %(count)s, but the list says %(value)s.")
            self._warn(SPANS, message, count=count, value=quoted(other))
        return not other

    def _outline(self, stored: StructureData | None, unused: set[str]) -> StructureData | None:
        """Takes what it uses out of `unused`."""
        outline = dict(stored or {"kind": "outline"})
        for role in (each for each in _FIELDS if each in self.cells):
            try:
                outline[_FIELDS[role]] = self._dimension(role)
                unused.remove(role)
            except BadCell as error:
                self._warn(role, _("This cell cannot be used for an outline: %(cause)s"), cause=error)
        if not stored and (lacking := [each for each in (SPANS, WIDTH) if _FIELDS[each] not in outline]):
            if unused.isdisjoint(lacking):
                self._warn(self._first_role, _("No outline: it needs spans and carriageway width."))
            return None
        return self._with_continuity(outline, stored, unused)

    def _with_continuity(
        self, outline: StructureData, stored: StructureData | None, unused: set[str]
    ) -> StructureData | None:
        role, system = self._system()
        count = len(outline.get("spans_m", ()))
        # An engineer's outline that leaves continuity open stays so, unless a list gives it other spans.
        brings_spans = not stored or (
            outline.get("spans_m") != stored.get("spans_m") and not self.sheet.amends
        )
        if system == "other":
            message = _("%(value)s is no plain beam or slab. An engineer must describe this system.")
        elif system == "continuous" and count == 1 and role == SYSTEM:
            message = _("No outline: %(value)s needs several spans, and the list gives one.")
        else:
            if system != "open":
                unused.remove(role)
                outline["continuous"] = system == "continuous"
                outline.pop("continuity_unknown", None)
            elif count > 1 and "continuous" not in outline and brings_spans:
                outline["continuity_unknown"] = True
            return outline
        self._warn(role, message, value=quoted(as_text(self.cells[role])))
        if not stored:
            return None
        # What was screened as a plain beam for want of knowledge now waits for an engineer.
        unused.update(self.cells)
        return {name: value for name, value in stored.items() if name != "continuity_unknown"}

    def _system(self) -> tuple[str, System]:
        for role in (each for each in (SYSTEM, _CONTINUOUS) if each in self.cells):
            try:
                return role, as_system(self.cells[role], is_flag=role == _CONTINUOUS)
            except BadCell as error:
                self._warn(role, _("This cell cannot be used for an outline: %(cause)s"), cause=error)
        return "", "open"

    def _dimension(self, role: str) -> Any:
        cell, column, name = self.cells[role], self.sheet.columns[role], _FIELDS[role]
        if role == SPANS and isinstance(cell, str) and _BETWEEN_DASHES.fullmatch(cell):
            cell = re.sub("[-–]", ";", cell)
        annotation, unit = fields_of("outline")[f"structure.{name}"].annotation, "m" * (column.factor == 1)
        value = scaled(as_field_value(cell, annotation, self.decimals[column.index], unit), column.factor)
        try:
            parse_structure({"kind": "outline", name: value})
        except InvalidDescription as invalid:
            raise BadCell(f"{quoted(as_text(self.cells[role]))}: {invalid.problems[0].text(_)}") from None
        return value

    def _compare_length(self, outline: StructureData, length_m: float | None) -> None:
        total_m = round(sum(outline.get("spans_m", ())), 3)
        if SPANS not in self.cells or not total_m or not length_m:
            return
        if total_m < _LEAST_SHARE_OF_LENGTH * length_m - _ABUTMENTS_M:
            message = _(
                "The spans add up to %(total)s m, but the bridge is %(length)s m long. Are some lacking?"
            )
        elif total_m > _GREATEST_SHARE_OF_LENGTH * length_m + _BEARINGS_M:
            message = _("The spans add up to %(total)s m, but the bridge is only %(length)s m long.")
        else:
            return
        self.log.warn(self.number, self.sheet.columns[SPANS].header, message, total=total_m, length=length_m)

    def _warn(self, role: str, message: str, **params: object) -> None:
        kept = _("The cells are kept as further columns.")
        self.log.warn(self.number, self.sheet.columns[role].header, f"{message} {kept}", **params)
