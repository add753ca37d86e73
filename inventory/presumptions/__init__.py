"""What year, type and material in a stock list suggest. A presumption is never a class.

See docs/presumptions.md for the tables and their sources.
"""

from dataclasses import dataclass
from typing import Any

from .design_loads import DesignLoads, likely_design_loads
from .kinds import kinds_that_could_rate
from .listed import Listed
from .priority import Summand, summands
from .weaknesses import WEAKNESSES, possible_weaknesses

__all__ = ["WEAKNESSES", "Presumption", "presume"]


@dataclass(frozen=True)
class Presumption:
    # The kinds that may be able to rate it from its drawings, the likeliest first.
    kinds: tuple[str, ...]
    # None once the design class is entered.
    design_loads: DesignLoads | None
    flags: tuple[str, ...]
    summands: tuple[Summand, ...]
    # The fields that were empty, and so met every condition.
    lacking: tuple[str, ...]

    @property
    def kind(self) -> str | None:
        return self.kinds[0] if self.kinds else None

    @property
    def design_classes(self) -> tuple[str, ...]:
        return self.design_loads.classes if self.design_loads else ()

    @property
    def points(self) -> int:
        return sum(each.points for each in self.summands)


def presume(bridge: Any) -> Presumption:
    """Reads the fields of a bridge, and makes no query."""
    listed = Listed.of(bridge)
    flags = possible_weaknesses(listed, bridge.structure)
    return Presumption(
        kinds=kinds_that_could_rate(listed, may_be_bt_girders="bt_girders" in flags),
        design_loads=None if bridge.design_class else likely_design_loads(listed),
        flags=flags,
        summands=summands(listed, flags),
        lacking=listed.lacking,
    )
