from collections.abc import Iterable
from dataclasses import dataclass
from typing import Self

from inventory.descriptions import BridgeInput, Damage, OpenFinding, Structure, Vehicle


@dataclass(frozen=True)
class Case:
    """All that is known of one bridge."""

    structure: Structure | None
    damage: tuple[Damage, ...] = ()
    findings: tuple[OpenFinding, ...] = ()
    # Each is rated as a further load model, in ordinary traffic.
    vehicles: tuple[Vehicle, ...] = ()

    @classmethod
    def of(cls, bridge: BridgeInput, vehicles: Iterable[Vehicle] = ()) -> Self:
        return cls(bridge.structure, bridge.damage, bridge.findings, tuple(vehicles))

    @property
    def all_damage(self) -> tuple[Damage, ...]:
        """The description's own, then that of the findings."""
        return (*self.damage, *(finding.damage for finding in self.findings if finding.damage))
