"""The form for a bridge's description and its own damage."""

import json
from collections.abc import Mapping
from functools import cache
from importlib.resources import files
from typing import Any, Self

from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy

from frontend.forms.bridge import BridgeForm, Section
from frontend.forms.generated import Node, Shape, Texts, damage_shape, structure_shape
from frontend.forms.known import Known, known_values
from inventory.descriptions import KINDS
from inventory.models import Bridge


class DescriptionForm(BridgeForm):
    names = ("structure", "damage")

    def __init__(self, kind: str, texts: Texts) -> None:
        super().__init__(_shape(kind), texts)
        self.kind = kind

    def showing(self, values: Mapping[str, Any]) -> Self:
        kind = values["structure"]["kind"] if values["structure"] else self.kind
        return type(self)(kind, self.texts_for(_shape(kind), {**values, "damage": values["damage"] or None}))

    def values(self) -> dict[str, Any]:
        data = self.root.value
        return {
            "structure": {"kind": self.kind, **data.get("structure", {})},
            "damage": data.get("damage", []),
        }

    def sections(self) -> list[Section]:
        structure, *damage = self.root.children
        return [
            Section("general", str(_("General")), structure.inputs),
            *(
                Section(part.path.replace(".", "-"), part.label, [], part)
                for part in (*structure.parts, *damage)
            ),
        ]

    def mark(self, known: Mapping[str, Known]) -> list[Node]:
        """Notes the origin at each field that still holds its known value, and gives those fields."""
        fields = {name: self.root.nearest(f"structure.{name}") for name in known}
        marked = {name: node for name, node in fields.items() if node.value == known[name].value}
        for name, node in marked.items():
            node.note = node.note or known[name].note
        return list(marked.values())


def starting_values(bridge: Bridge, kind: str, *, from_example: bool) -> dict[str, Any]:
    """A fresh description of the kind, with the stored damage if the kind has the same types of it."""
    structure = {"kind": kind, **{name: each.value for name, each in known_values(bridge, kind).items()}}
    if from_example:
        text = (files("inventory") / "examples" / f"{kind}.json").read_text(encoding="utf-8")
        # The example's dimensions fit only each other, but its design class would replace that on record.
        kept = {name: value for name, value in structure.items() if name == "design_class"}
        structure = json.loads(text)["structure"] | kept
    fits = bridge.kind and KINDS[bridge.kind].damage_types == KINDS[kind].damage_types
    return {"structure": structure, "damage": bridge.damage if fits else []}


@cache
def _shape(kind: str) -> Shape:
    members = {"structure": structure_shape(kind)}
    if KINDS[kind].damage_types:
        title = pgettext_lazy("for the calculation", "Damage")
        hint = _("Only what no finding carries. The damage of the open findings is applied as well.")
        # No tick for an empty list: here that is the same as none.
        members["damage"] = Shape("rows", title, hint, item=damage_shape(kind), least=1)
    return Shape("group", members=members)
