"""One rater per kind of structure: it joins loads, mechanics and checks."""

from collections.abc import Callable, Mapping
from typing import Any

from ..outcome import Outcome
from ..rule_set import RuleReader
from .arch import rate_arch
from .frame import rate_frame
from .girder import rate_girder
from .girder_row import rate_girder_row
from .outline import rate_outline

# Each takes the description and the damage of its own kind.
RATERS: Mapping[str, Callable[[Any, Any, RuleReader], Outcome]] = {
    "arch": rate_arch,
    "frame": rate_frame,
    "box_girder": rate_girder,
    "t_beam": rate_girder,
    "girder_row": rate_girder_row,
    "outline": rate_outline,
}
