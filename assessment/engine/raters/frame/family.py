"""What the search for the rating factor needs of a family of checks."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Protocol

from ...arrays import Floats, Ints
from ...result import Step


@dataclass(frozen=True)
class Row:
    """One check at one section, for one sign of its force."""

    check: str
    section: int
    sign: int
    location: Mapping[str, float | str]
    details: Mapping[str, float] = field(default_factory=dict)
    # False where the engineer must judge the place as soon as the force takes this sign.
    is_covered: bool = True


class Family(Protocol):
    """`rows` are indices, and `forces` holds the M, V and N that act together at each of them."""

    @property
    def rows(self) -> Sequence[Row]: ...

    @property
    def force(self) -> int:
        """M or V: the one that is checked."""

    def weights(self, n_kn: Floats) -> Floats:
        """Options × rows × (M, V, N): sums that rise as the reserve falls. The first holds near this N."""

    def resistance(self, rows: Ints, forces: Floats) -> Floats:
        """To the force in the row's own sign."""

    def steps(self, row: int, forces: Floats) -> Iterator[Step]:
        """The last is the resistance."""


MODES = {
    "bending": ("bending", "strain_compatibility"),
    "shear": ("shear", "frame_shear_rule"),
    "corner": ("corner", "frame_corner_model"),
}
