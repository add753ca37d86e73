"""One bridge as a file gives it, between the readers and the stock."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal

from inventory.models import Bridge

StructureData = dict[str, Any]
Amendment = Callable[[StructureData | None], StructureData | None]
# Adds to the values of a record what depends on the stored bridge.
Completion = Callable[[dict[str, Any], Bridge | None], None]


@dataclass(frozen=True, slots=True)
class Record:
    row: int | None
    # By field of the bridge. What the file leaves empty is absent.
    values: Mapping[str, Any]
    # The file's name for a field, by path, where it has its own.
    headers: Mapping[str, str] = field(default_factory=dict)
    # Turns the stored description into the new one, for a file that gives only parts of it.
    amend_structure: Amendment | None = None
    completions: Sequence[Completion] = ()
    # Whether the file has a place for the road class, even an empty one.
    has_road_class: bool = True
    # When an outline with a design class is queued: after any change, or once it first has that class.
    screens: Literal["changed", "first", "never"] = "never"

    def column(self, path: str) -> str:
        """The column that holds a path: `structure.spans_m.2` stands in that of `structure.spans_m`."""
        start = path
        while start and start not in self.headers:
            start = start.rpartition(".")[0]
        return self.headers.get(start, path)


def structure_after(values: Mapping[str, Any], existing: Bridge | None) -> StructureData | None:
    structure: StructureData | None = values.get("structure", existing.structure if existing else None)
    return structure


def keep_as_text(values: dict[str, Any], name: str, text: str) -> None:
    """As a further column."""
    values["extra"] = {**values.get("extra", {}), name: text}
