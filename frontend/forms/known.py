"""What the record and an earlier description already tell of a new description."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from django.utils.translation import gettext as _

from frontend.forms.generated import Shape, structure_shape
from inventory.models import Bridge

# Their spans lie between the axes of the supports. Those of an arch or a frame do not.
_ON_SUPPORTS = ("outline", "slab", "box_girder", "t_beam", "girder_row")


@dataclass(frozen=True)
class Known:
    value: Any
    # Where it comes from, and what to check.
    note: str


def known_values(bridge: Bridge, kind: str) -> dict[str, Known]:
    """By the fields of the kind. The length is no span, and so is not among them."""
    notes = {
        "width_m": _("From the record, which may give the width between the railings. Check it."),
        "design_year": _("From the record: the year built. The design may be older. Check it."),
        "design_class": _("From the record. Check it: a change here also changes the record."),
    }
    values = {
        "width_m": bridge.width_m,
        "design_year": bridge.year_built,
        "design_class": bridge.design_class,
    }
    candidates = [(name, Known(value, notes[name])) for name, value in values.items()]
    # Whoever chooses the same kind again wants to start afresh.
    if bridge.structure and bridge.kind != kind:
        note = _("From the present description. Check it.")
        candidates += [(name, Known(value, note)) for name, value in _carried(bridge.structure, kind).items()]
    fields = structure_shape(kind).members
    return {name: each for name, each in candidates if name in fields and _fits(each.value, fields[name])}


def _carried(earlier: Mapping[str, Any], kind: str) -> dict[str, Any]:
    values = {name: earlier.get(name) for name in ("width_m", "carriageway_width_m", "design_year")}
    if earlier["kind"] in _ON_SUPPORTS and kind in _ON_SUPPORTS:
        spans = earlier.get("spans_m") or ([earlier["span_m"]] if earlier.get("span_m") else [])
        values |= {"spans_m": spans, "span_m": spans[0] if len(set(spans)) == 1 else None}
        # No other kind has hinges, and without them the beam would be another one.
        if not earlier.get("hinges_m"):
            values["continuous"] = earlier.get("continuous")
    return values


def _fits(value: Any, shape: Shape) -> bool:
    if value in (None, "", []):
        return False
    if shape.low is None or shape.high is None:
        return True
    return all(shape.low <= each <= shape.high for each in (value if isinstance(value, list) else [value]))
