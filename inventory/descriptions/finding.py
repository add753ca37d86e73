"""What a rating needs to know of an open finding."""

from dataclasses import dataclass

from .kinds import Damage


@dataclass(frozen=True)
class OpenFinding:
    number: int
    # S of RI-EBW-PRÜF, from 0 to 4.
    stability: int
    damage: Damage | None = None
    # An engineer has recorded that it does not change the calculation.
    needs_no_damage: bool = False
