"""What is checked at a group of cuts.

Each cut has two effects. Every limit applies to a mix of them, which is again a linear effect with an
influence surface of its own: m_i ± m_12 for bending, and the shear in one direction.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from ...arrays import Bools, Floats
from ...mechanics.skew_plate import Cuts
from ...result import Step


@dataclass(frozen=True)
class Limit:
    mix: Floats
    resistance: float
    # The last is the resistance.
    steps: Callable[[], Sequence[Step]]
    location: Mapping[str, float | str]
    # The mix as a formula with a %s for each effect, and the inputs that it needs besides them.
    expression: str
    inputs: Mapping[str, float]
    has_bars: bool = True


@dataclass(frozen=True, eq=False)
class Sites:
    mode: str
    method: str
    cuts: Cuts
    # Two rows of weights on the plate's resultants, and their symbols.
    effects: Floats
    symbols: tuple[str, str]
    # Mixes × 2.
    mixes: Floats
    # The check of each mix.
    checks: Sequence[str]
    # Cuts × mixes.
    resistances: Floats
    # What is searched exactly once a cut and a mix are chosen.
    limits: Callable[[int, int], Sequence[Limit]]
    # Cuts × mixes: a top face without bars. It is a check of its own, so that it hides no place with bars.
    is_bare: Bools

    def check(self, mix: int, *, is_bare: bool) -> str:
        return self.checks[mix] + "_bare" * is_bare
