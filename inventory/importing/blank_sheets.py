"""Workbooks to fill in and import. Those for the kinds of structure follow from their descriptions."""

import io
import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import reduce
from importlib.resources import files
from typing import Any, Literal, get_args, get_origin

from django.utils.text import capfirst
from django.utils.translation import gettext as _
from openpyxl import Workbook
from openpyxl.comments import Comment
from openpyxl.styles import Alignment, Font
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation
from pydantic.fields import FieldInfo

from inventory.descriptions import KINDS
from inventory.descriptions.fields import nested_model, plain_type
from inventory.load_classes import CLASSES, LOAD_LEVELS
from inventory.models.bridges import RoadClass, RoadLayout, TrafficType
from inventory.models.classifications import ClassificationBasis
from inventory.models.inspections import ComponentGroup, Extent, InspectionType

from ._description_columns import fields_of
from .fields import bridge_fields, classification_fields, description_fields, inspection_fields

_OF_BRIDGES = (
    "number name place district state latitude longitude structure_type material length_m width_m year_built "
    "condition_grade target_load_level heavy_vehicles_per_day traffic_type road_layout load_index "
    "road road_class design_class posted_weight_limit_t posted_axle_limit_t "
    "outline_spans_m outline_carriageway_width_m static_system"
)
_OF_FINDINGS = (
    "bridge date type finding component_group component defect place extent stability traffic_safety "
    "durability text repaired_on damage"
)
_OF_INSPECTIONS = "bridge date type closed_on inspector official_grade official_substance_index remarks"
_OF_CLASSIFICATIONS = (
    "bridge bridge_class basis date author checker stage verification_class end_year restrictions note"
)
_NOT_TEXTS = {
    *("latitude", "longitude", "length_m", "width_m", "year_built", "condition_grade", "date", "closed_on"),
    *("heavy_vehicles_per_day", "finding", "repaired_on", "official_grade", "official_substance_index"),
    *("stability", "traffic_safety", "durability", "stage", "end_year"),
    *("posted_weight_limit_t", "posted_axle_limit_t", "outline_carriageway_width_m"),
}
# What Excel takes as the list of a cell's choices.
_MAX_LIST_LENGTH = 255
_LAST_ROW = 1_048_576


@dataclass(frozen=True)
class _Heading:
    name: str
    label: str
    # As text, a spreadsheet makes no date of 12/12 and no quantity of a number.
    is_text: bool
    choices: Sequence[str] = ()
    help: str = ""


def blank_sheet_labels() -> dict[str, str]:
    general = {"bridges": _("Bridges"), "inspections": _("Inspections"), "findings": _("Findings")}
    general["classifications"] = _("Recalculations and load tests")
    return general | {name: _(kind.label) for name, kind in KINDS.items()}


def blank_sheet(name: str) -> bytes:
    """XLSX with labels in the first row, and in the second the names that the import reads."""
    book = Workbook()
    sheet = book.worksheets[0]
    sheet.title, sheet.freeze_panes = name, "B3"
    sheet.row_dimensions[1].height = 48
    for index, heading in enumerate(_headings(name), start=1):
        label, letter = sheet.cell(1, index, capfirst(heading.label)), get_column_letter(index)
        label.font, label.alignment = Font(bold=True), Alignment(wrap_text=True, vertical="top")
        sheet.cell(2, index, heading.name).font = Font(size=8, color="666666")
        sheet.column_dimensions[letter].width = 24
        if heading.is_text:
            sheet.column_dimensions[letter].number_format = "@"
        listed, lines = ",".join(heading.choices), [heading.help, " | ".join(heading.choices)]
        if any(lines):
            label.comment = Comment("\n".join(filter(None, lines)), "traglast", height=160, width=360)
        if 0 < len(listed) < _MAX_LIST_LENGTH:
            choice = DataValidation("list", f'"{listed}"', allow_blank=True)
            choice.add(f"{letter}3:{letter}{_LAST_ROW}")
            sheet.add_data_validation(choice)
    book.save(file := io.BytesIO())
    return file.getvalue()


def _headings(name: str) -> list[_Heading]:
    if name == "bridges":
        return _plain(_OF_BRIDGES, bridge_fields())
    if name == "classifications":
        return _plain(_OF_CLASSIFICATIONS, classification_fields())
    if name not in KINDS:
        return _plain({"findings": _OF_FINDINGS, "inspections": _OF_INSPECTIONS}[name], inspection_fields())
    example = json.loads(files("inventory").joinpath("examples", f"{name}.json").read_bytes())
    fields, labels = fields_of(name), description_fields(name)
    leaves = [path for path in fields if not any(other.startswith(f"{path}.") for other in fields)]
    leaves.sort(key=lambda path: path != "structure.kind")
    described = [_described(path, labels[path], fields[path], example) for path in leaves]
    return [*_plain("number name", bridge_fields()), *described]


def _plain(names: str, labels: Mapping[str, str]) -> list[_Heading]:
    choices: Mapping[str, Sequence[object]] = {
        "target_load_level": LOAD_LEVELS,
        "traffic_type": TrafficType.labels,
        "road_layout": RoadLayout.labels,
        "road_class": RoadClass.labels,
        "static_system": (_("continuous beam"), _("simple spans")),
        **dict.fromkeys(("design_class", "bridge_class"), CLASSES),
        "basis": ClassificationBasis.labels,
        "stage": range(1, 5),
        "verification_class": "ABC",
        "type": InspectionType.labels,
        "component_group": ComponentGroup.labels,
        "extent": Extent.labels,
        **dict.fromkeys(("stability", "traffic_safety", "durability"), range(5)),
    }
    examples = {
        "damage": _example({"type": "joint_weathering", "depth_m": 0.08}),
        "road": _example("B 5"),
        "outline_spans_m": _example([30, 40, 30]),
    }
    return [
        _Heading(
            name,
            labels[name],
            name not in _NOT_TEXTS,
            [*map(str, choices.get(name, ()))],
            examples.get(name, ""),
        )
        for name in names.split()
    ]


def _described(path: str, label: str, field: FieldInfo, example: Any) -> _Heading:
    wanted = plain_type(field.annotation)
    choices = [*map(str, get_args(wanted))] if get_origin(wanted) is Literal else []
    value = reduce(lambda data, step: (data or {}).get(step), path.split("."), example)
    lines = [_(field.description) if field.description else ""]
    if value is not None and not choices and wanted is not bool:
        lines.append(_example(value))
    elif model := nested_model(wanted):
        lines.append(f"JSON: [{json.dumps(dict.fromkeys(model.model_fields))}]")
    choices = [_("yes"), _("no")] if wanted is bool else choices
    return _Heading(path, label, wanted not in (int, float), choices, "\n".join(filter(None, lines)))


def _example(value: object) -> str:
    if isinstance(value, list) and value and all(isinstance(each, int | float) for each in value):
        value = "; ".join(map(str, value))
    return _("Example: %(value)s") % {"value": value if isinstance(value, str) else json.dumps(value)}
