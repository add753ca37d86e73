from dataclasses import dataclass

from inventory.descriptions import Damage, Structure


@dataclass(frozen=True)
class Case:
    """All that is known of one bridge."""

    structure: Structure | None
    damage: tuple[Damage, ...] = ()
