"""The form for a bridge's description and its own damage."""

import json
from collections.abc import Mapping
from functools import cache
from importlib.resources import files
from typing import Any, Self

from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy

from frontend.forms.bridge import BridgeForm, Section
from frontend.forms.generated import Shape, Texts, damage_shape, structure_shape
from inventory.descriptions import KINDS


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


def starting_values(stored: Mapping[str, Any], kind: str, *, from_example: bool) -> dict[str, Any]:
    """A fresh description of the kind, with the stored damage if the kind has the same types of it."""
    structure = {"kind": kind}
    if from_example:
        text = (files("inventory") / "examples" / f"{kind}.json").read_text(encoding="utf-8")
        structure = json.loads(text)["structure"]
    fits = stored["structure"] and KINDS[stored["structure"]["kind"]].damage_types == KINDS[kind].damage_types
    return {"structure": structure, "damage": stored["damage"] if fits else []}


@cache
def _shape(kind: str) -> Shape:
    members = {"structure": structure_shape(kind)}
    if KINDS[kind].damage_types:
        title = pgettext_lazy("for the calculation", "Damage")
        hint = _("Only what no finding carries. The damage of the open findings is applied as well.")
        # No tick for an empty list: here that is the same as none.
        members["damage"] = Shape("rows", title, hint, item=damage_shape(kind), least=1)
    return Shape("group", members=members)
