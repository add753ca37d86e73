"""The fields that a column can be read as, with their labels."""

from collections.abc import Mapping
from typing import Any

from django.utils.translation import gettext as _
from django.utils.translation import pgettext

from inventory.classifications import CLASSIFICATION_FIELDS
from inventory.descriptions import KINDS
from inventory.descriptions.labels import unit_of
from inventory.models import Bridge, Classification, Finding, Inspection, Observation
from inventory.validation import WRITABLE_FIELDS

from ._description_columns import fields_of
from ._outlines import SPANS, SYSTEM, WIDTH


def bridge_fields() -> dict[str, str]:
    own = {name: _label(Bridge, name) for name in WRITABLE_FIELDS if name not in ("extra", "structure")}
    return {
        "number": own.pop("number"),
        "part": _("partial structure"),
        **own,
        SPANS: _with_unit(_("spans, for screening"), SPANS),
        WIDTH: _with_unit(_("carriageway width, for screening"), WIDTH),
        SYSTEM: _("static system"),
        "x": _("easting"),
        "y": _("northing"),
    }


def description_fields(kind: str | None = None) -> dict[str, str]:
    """By path, of one kind or of all."""
    labels: dict[str, str] = {}
    for fields in map(fields_of, [kind] if kind else KINDS):
        for path in fields:
            steps = [_(fields[step].title or step) for step in fields if f"{path}.".startswith(f"{step}.")]
            labels.setdefault(path, _with_unit(" › ".join(steps), path))
    return labels


def inspection_fields() -> dict[str, str]:
    names: Mapping[Any, str] = {
        Inspection: "date year type closed_on inspector remarks official_grade official_substance_index",
        Observation: "component_group component defect place extent stability traffic_safety durability text",
        Finding: "repaired_on damage",
    }
    inspection, observation, finding = (
        {name: _label(model, name) for name in text.split()} for model, text in names.items()
    )
    return {
        "bridge": _("number of the bridge"),
        "part": _("partial structure"),
        **inspection,
        "level": _("what the grade is of"),
        "finding": _("number of the finding"),
        **observation,
        **finding,
        "member": pgettext("ASB-ING", "member"),
        "member_detail": pgettext("ASB-ING", "detail of the member"),
        "crack": pgettext("ASB-ING", "type of crack"),
        "crack_width": pgettext("ASB-ING", "class of crack width"),
    }


def classification_fields() -> dict[str, str]:
    own = {name: _label(Classification, name) for name in CLASSIFICATION_FIELDS if name != "document"}
    return {"bridge": _("number of the bridge"), "part": _("partial structure"), **own}


def _label(model: Any, name: str) -> str:
    return _with_unit(str(model._meta.get_field(name).verbose_name), name)


def _with_unit(label: str, path: str) -> str:
    return f"{label} ({unit})" if (unit := unit_of(path)) else label
