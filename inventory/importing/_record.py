"""One bridge as a file gives it, between the readers and the stock."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

StructureData = dict[str, Any]
Amendment = Callable[[StructureData | None], StructureData | None]


@dataclass(frozen=True, slots=True)
class Record:
    row: int | None
    # By field of the bridge. What the file leaves empty is absent.
    values: Mapping[str, Any]
    # The file's name for a field, by path, where it has its own.
    headers: Mapping[str, str] = field(default_factory=dict)
    # Turns the stored description into the new one, for a file that gives only parts of it.
    amend_structure: Amendment | None = None

    def column(self, path: str) -> str:
        """The column that holds a path: `structure.spans_m.2` stands in that of `structure.spans_m`."""
        start = path
        while start and start not in self.headers:
            start = start.rpartition(".")[0]
        return self.headers.get(start, path)
