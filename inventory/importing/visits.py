"""Inspections and findings as a file gives them, between the reader and the stock."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any


@dataclass(frozen=True, slots=True)
class Sighting:
    """A finding at one inspection. What the file leaves empty is absent."""

    row: int | None
    finding: Mapping[str, Any]
    observation: Mapping[str, Any]


@dataclass(frozen=True, slots=True)
class Visit:
    """Rows that say the same of an inspection. Several visits may turn out to be one inspection."""

    row: int | None
    values: Mapping[str, Any]
    sightings: list[Sighting] = field(default_factory=list)


# By the bridge's number.
Histories = Mapping[str, Sequence[Visit]]
