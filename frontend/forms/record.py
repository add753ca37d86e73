"""The form for what is on record of a bridge."""

from collections import Counter
from collections.abc import Mapping
from functools import cache
from typing import Any, Self

from django.db import models
from django.utils.translation import gettext_lazy as _

from frontend.forms.bridge import BridgeForm, Section
from frontend.forms.generated import Shape, Texts
from inventory.descriptions.labels import unit_of
from inventory.models import Bridge

_SECTIONS = {
    "name": (_("Number and name"), ("number", "name")),
    "place": (_("Location"), ("road", "road_class", "place", "district", "state", "latitude", "longitude")),
    "build": (
        _("Construction and condition"),
        ("structure_type", "material", "length_m", "width_m", "year_built", "condition_grade", "load_index"),
    ),
    "class": (_("Design class and signs"), ("design_class", "posted_weight_limit_t", "posted_axle_limit_t")),
    "traffic": (
        _("Target and traffic"),
        ("target_load_level", "heavy_vehicles_per_day", "traffic_type", "road_layout"),
    ),
}
_HINTS = {
    "number": _("Required. Such as 1019500-0 or BW 12."),
    "latitude": _("In decimal degrees north (WGS 84)."),
    "longitude": _("In decimal degrees east (WGS 84)."),
    "condition_grade": _("From 1 to 4, as in the bridge book."),
    "road": _("The road that it carries, such as B 5."),
    "design_class": _("From the bridge book, such as 60/30, 30 or LM1."),
    "posted_weight_limit_t": _("Sign 262, as it stands today."),
    "posted_axle_limit_t": _("Sign 263, as it stands today."),
    "load_index": _("I to V."),
    "target_load_level": _("What the road needs. Motorways take LM1."),
}
_PLAIN_NAMES = tuple(name for _title, names in _SECTIONS.values() for name in names)
# The rows that stand for `extra`.
_COLUMNS = "columns"


class RecordForm(BridgeForm):
    names = (*_PLAIN_NAMES, "extra")

    def __init__(self, texts: Texts) -> None:
        super().__init__(_shape(), texts)

    def showing(self, values: Mapping[str, Any]) -> Self:
        columns = [{"name": name, "value": text} for name, text in values["extra"].items()]
        return type(self)(self.texts_for(_shape(), {**values, _COLUMNS: columns or None}))

    def values(self) -> dict[str, Any]:
        extra = {row.get("name", ""): row.get("value", "") for row in self._columns()}
        return {**{name: self.root.value.get(name) for name in _PLAIN_NAMES}, "extra": extra}

    def clean(self, bridge: Bridge | None) -> dict[str, Any] | None:
        cleaned = super().clean(bridge)
        counts = Counter(row.get("name", "") for row in self._columns())
        twice = {
            f"extra.{name}": [str(_("Two columns have this name."))] for name in counts if counts[name] > 1
        }
        self.add_errors(twice)
        return None if twice else cleaned

    def add_errors(self, errors: Mapping[str, list[str]]) -> None:
        rows = self.root.value.get(_COLUMNS, ())
        places = {
            f"extra.{row.get('name', '')}": f"{_COLUMNS}.{at}.name" for at, row in enumerate(rows) if row
        }
        places["extra"] = places.get("extra.", _COLUMNS)
        for path, messages in errors.items():
            super().add_errors({places.get(path, _COLUMNS if path.startswith("extra.") else path): messages})

    def sections(self) -> list[Section]:
        nodes = {node.path: node for node in self.root.children}
        return [
            *(
                Section(key, str(title), [nodes[n] for n in names])
                for key, (title, names) in _SECTIONS.items()
            ),
            Section(_COLUMNS, nodes[_COLUMNS].label, [], nodes[_COLUMNS]),
        ]

    def _columns(self) -> list[dict[str, str]]:
        return [row for row in self.root.value.get(_COLUMNS, ()) if row]


@cache
def _shape() -> Shape:
    column = {"name": Shape("text", _("Name of the column")), "value": Shape("lines", _("Value"))}
    columns = Shape(
        "rows",
        _("further columns"),
        _("Whatever else is to be kept with the bridge. A column without a value is dropped."),
        item=Shape("group", members=column),
        # No tick for an empty list: here that is the same as none.
        least=1,
    )
    return Shape("group", members={**{name: _field_shape(name) for name in _PLAIN_NAMES}, _COLUMNS: columns})


def _field_shape(name: str) -> Shape:
    field = getattr(Bridge, name).field
    title, hint = field.verbose_name, _HINTS.get(name, "")
    if field.choices:
        return Shape("choice", title, hint, choices=dict(field.choices))
    if isinstance(field, models.CharField):
        return Shape("text", title, hint)
    return Shape("number" if isinstance(field, models.FloatField) else "whole", title, hint, unit_of(name))
