"""What the forms for a bridge's record and its description share."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Self

from django.core import signing
from django.core.exceptions import BadRequest, ValidationError
from django.utils.translation import gettext as _

from frontend.forms.generated import Node, Shape, Texts, bind, texts_of
from inventory.differences import Difference, differences
from inventory.editing import Overtaken
from inventory.models import Bridge
from inventory.validation import clean_bridge_values

_ROOT = "bridge"


@dataclass(frozen=True)
class Seen:
    """The bridge as it was when the form was opened. It travels with the form."""

    bridge_id: int
    history_id: int
    values: dict[str, Any]

    @classmethod
    def of(cls, bridge_id: int, names: tuple[str, ...]) -> Self:
        # The history is read first, so that no change can slip in unlisted.
        history = Bridge.history.filter(id=bridge_id).order_by("-history_id")
        latest = history.values_list("history_id", flat=True).first() or 0
        return cls(bridge_id, latest, dict(Bridge.objects.values(*names).get(pk=bridge_id)))

    @classmethod
    def from_token(cls, token: str, names: tuple[str, ...]) -> Self:
        try:
            seen = cls(*signing.loads(token, salt=__name__))
        except signing.BadSignature:
            raise BadRequest from None
        if seen.values.keys() != set(names):
            raise BadRequest
        return seen

    @property
    def token(self) -> str:
        return signing.dumps([self.bridge_id, self.history_id, self.values], salt=__name__, compress=True)


@dataclass(frozen=True)
class Section:
    id: str
    title: str
    inputs: list[Node]
    part: Node | None = None


class BridgeForm:
    # The fields of the bridge that it writes.
    names: tuple[str, ...]

    def __init__(self, shape: Shape, texts: Texts) -> None:
        self.texts = texts
        self.root = bind(shape, texts, _ROOT, "")

    @staticmethod
    def texts_for(shape: Shape, data: Mapping[str, Any]) -> Texts:
        return texts_of(shape, data, _ROOT)

    def values(self) -> dict[str, Any]:
        """What could be read, by the bridge's fields, and not yet checked."""
        raise NotImplementedError

    def showing(self, values: Mapping[str, Any]) -> Self:
        """The same form, filled with other values."""
        raise NotImplementedError

    def sections(self) -> list[Section]:
        raise NotImplementedError

    def faults(self) -> list[Node]:
        return [node for node in self.root.walk() if node.errors]

    def clean(self, bridge: Bridge | None) -> dict[str, Any] | None:
        """None if there are errors, which then stand at their fields."""
        try:
            cleaned = clean_bridge_values(self.values(), bridge)
        except ValidationError as error:
            self.add_errors(error.message_dict)
            return None
        return None if self.faults() else {name: cleaned[name] for name in self.names}

    def add_errors(self, errors: Mapping[str, list[str]]) -> None:
        self.root.add_errors(errors)

    def own_changes(self, overtaken: Overtaken) -> list[tuple[Difference, bool]]:
        """What saving would now change, and whether that overwrites the other's change. Those are marked."""
        clashes = tuple(f"{path}." for path in overtaken.merge.clashes)
        found = differences(overtaken.stored, overtaken.merge.values)
        changes = [(each, f"{each.path}.".startswith(clashes)) for each in found]
        for each in (each for each, clashes in changes if clashes):
            if (node := self.root.nearest(each.path)).shape.is_input:
                node.note = _("Meanwhile changed to: %(value)s") % {"value": each.before}
        return changes
