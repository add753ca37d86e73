"""One damage for the engine, as a part of another form."""

from typing import Any

from django.http import QueryDict
from django.utils.translation import gettext as _

from frontend.forms.generated import Shape, bind, damage_shape, texts_of
from inventory.descriptions import InvalidDescription, parse_structure, to_data
from inventory.descriptions.parsing import parse_one_damage


class DamageForm:
    """Shown by `frontend/editing/_damage.html`. Where it is not offered, it is valid and has no damage."""

    def __init__(
        self,
        structure_data: dict[str, Any] | None,
        data: QueryDict | None = None,
        *,
        initial: dict[str, Any] | None = None,
        prefix: str = "damage",
    ) -> None:
        structure = parse_structure(structure_data)
        shape = damage_shape(structure.kind) if structure else Shape("tagged")
        self.is_bound = data is not None
        self.is_offered = bool(shape.members)
        self.cleaned: dict[str, Any] | None = None
        texts = texts_of(shape, initial, prefix) if data is None else {key: str(data[key]) for key in data}
        self.node = bind(shape, texts if self.is_offered else {}, prefix, "damage")
        if self.is_bound and self.node.value:
            try:
                damage = parse_one_damage(self.node.value, structure)
            except InvalidDescription as invalid:
                self.node.add_errors({problem.path: [problem.text(_)] for problem in invalid.problems})
            else:
                self.cleaned = to_data(damage) if self.is_valid() else None

    def is_valid(self) -> bool:
        return self.is_bound and not any(node.errors for node in self.node.walk())
